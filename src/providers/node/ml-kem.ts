import crypto, { type KeyObject } from 'node:crypto';
import { mlKem } from '../../algorithms/ml-kem/index.js';
import { ML_KEM_OPERATION_PARAMS } from '../../algorithms/ml-kem/params.js';
import { ML_KEM_VARIANTS, type MlKemVariant, SEED_LENGTH } from '../../algorithms/ml-kem/variants.js';
import { sized } from '../../algorithms/shared/raw-keys.js';
import { equalBytes } from '../../common/bytes.js';
import { runAsync, runSync, type Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Encapsulation, KemDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { twins, type Twins } from '../../core/dispatch/twins.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import { honourOnly } from '../../kit/backed/decline.js';
import { KeyType } from '../../kit/backed/key-type.js';
import { type Answer, callPlatform } from '../../kit/platform/platform-call.js';
import { TrackRecord } from '../../kit/platform/track-record.js';
import { Param } from '../../params/param.js';
import { inBackground } from './background.js';
import { keyObjectOf, NODE, type NodeKey, plain } from './key.js';
import { nodeKeyManagement, withoutOptions } from './keymgmt.js';

interface Encapsulated {
  readonly sharedKey: Buffer;
  readonly ciphertext: Buffer;
}

/** What Node 24.7 added. */
interface NodeKem {
  readonly encapsulate: (key: KeyObject) => Encapsulated;
  readonly decapsulate: (key: KeyObject, ciphertext: Uint8Array) => Buffer;
}

/** The same, in either of its forms. */
interface KemApi {
  readonly form: string;
  encapsulate(key: KeyObject): Answer<Encapsulated>;
  decapsulate(key: KeyObject, ciphertext: Uint8Array): Answer<Buffer>;
}

/** Each direction against the shared code, and implicit rejection too (FIPS 203, 6.3), under a key that is no secret. */
function* agrees(node: KemApi, type: KeyType, { kem }: MlKemVariant, core: Core): Task<boolean> {
  const seed = new Uint8Array(SEED_LENGTH);
  const key: NodeKey = new BackedKey(type, type.import([Param.octetString('seed', seed)], core));
  const { secretKey } = kem.keygen(seed);
  const { sharedKey, ciphertext } = yield* callPlatform(NODE, () => node.encapsulate(keyObjectOf(key, 'public', core)));
  for (const input of [ciphertext, new Uint8Array(ciphertext.length)]) {
    const secret = yield* callPlatform(NODE, () => node.decapsulate(keyObjectOf(key, 'private', core), input));
    if (!equalBytes(secret, kem.decapsulate(input, secretKey))) return false;
  }
  return equalBytes(sharedKey, kem.decapsulate(ciphertext, secretKey));
}

function encapsulation(node: NodeKem, variant: MlKemVariant): KemDispatch<NodeKey> {
  const { name, ciphertextLength } = variant;
  const now: KemApi = { form: 'at once', encapsulate: node.encapsulate, decapsulate: node.decapsulate };
  const later: KemApi = {
    form: 'in the background',
    encapsulate: (key) => inBackground(node.encapsulate, key),
    decapsulate: (key, ciphertext) => inBackground(node.decapsulate, key, ciphertext),
  };
  function* checked<Result>(api: KemApi, { type }: NodeKey, core: Core, call: () => Answer<Result>): Task<Result> {
    yield* TrackRecord.of(NODE, `use ${name} ${api.form}`).establish(() => agrees(api, type, variant, core));
    return yield* callPlatform(NODE, call);
  }
  function* encapsulate(api: KemApi, key: NodeKey, params: readonly Param[], core: Core): Task<Encapsulation> {
    honourOnly(NODE, params, []);
    const made = yield* checked(api, key, core, () => api.encapsulate(keyObjectOf(key, 'public', core)));
    return { ciphertext: plain(made.ciphertext), secret: plain(made.sharedKey) };
  }
  function* decapsulate(
    api: KemApi,
    key: NodeKey,
    ciphertext: Uint8Array,
    _: readonly Param[],
    core: Core,
  ): Task<Uint8Array> {
    sized(ciphertext, ciphertextLength, `${name} ciphertext`, 'ERR_INVALID_ARGUMENT');
    return plain(yield* checked(api, key, core, () => api.decapsulate(keyObjectOf(key, 'private', core), ciphertext)));
  }
  const both = <Name extends string, Args extends unknown[], Result>(
    member: Name,
    work: (api: KemApi, ...args: Args) => Task<Result>,
  ): Twins<Name, Args, Result> =>
    twins<Name, Args, Result>(
      member,
      (...args) => runSync(work(now, ...args)),
      (...args) => runAsync(work(later, ...args)),
    );
  return {
    settableCtxParams: () => ML_KEM_OPERATION_PARAMS.list(),
    ...both('encapsulate', encapsulate),
    ...both('decapsulate', decapsulate),
  };
}

/** Nothing, unless node:crypto has functions for a KEM. If they lack ML-KEM, each call is declined. */
export function nodeMlKem(): Algorithms {
  if (!('encapsulate' in crypto)) return {};
  const node = crypto as unknown as NodeKem;
  return {
    keymgmt: ML_KEM_VARIANTS.map(({ name }) =>
      nodeKeyManagement({ type: new KeyType(name, mlKem), plan: withoutOptions }),
    ),
    kem: ML_KEM_VARIANTS.map((variant) => ({ names: variant.names, dispatch: encapsulation(node, variant) })),
  };
}
