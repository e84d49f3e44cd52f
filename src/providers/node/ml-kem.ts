import crypto, { type KeyObject } from 'node:crypto';
import { mlKem } from '../../algorithms/ml-kem/index.js';
import { ML_KEM_OPERATION_PARAMS } from '../../algorithms/ml-kem/params.js';
import { ML_KEM_VARIANTS, type MlKemVariant, SEED_LENGTH } from '../../algorithms/ml-kem/variants.js';
import { sized } from '../../algorithms/shared/raw-keys.js';
import { equalBytes } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KemDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { runSync, type Task } from '../../core/task.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import { honourOnly } from '../../kit/backed/decline.js';
import { KeyType } from '../../kit/backed/key-type.js';
import { ask } from '../../kit/backed/platform-call.js';
import { TrackRecord } from '../../kit/backed/track-record.js';
import { Param } from '../../params/param.js';
import { keyObjectOf, NODE, type NodeKey, plain } from './key.js';
import { nodeKeyManagement, withoutOptions } from './keymgmt.js';

/** What Node 24.7 added. */
interface NodeKem {
  encapsulate(key: KeyObject): { sharedKey: Buffer; ciphertext: Buffer };
  decapsulate(key: KeyObject, ciphertext: Uint8Array): Buffer;
}

/** Each direction against the shared code, and implicit rejection too (FIPS 203, 6.3), under a key that is no secret. */
function* agrees(node: NodeKem, type: KeyType, { kem }: MlKemVariant, core: Core): Task<boolean> {
  const seed = new Uint8Array(SEED_LENGTH);
  const key: NodeKey = new BackedKey(type, type.import([Param.octetString('seed', seed)], core));
  const { secretKey } = kem.keygen(seed);
  const { sharedKey, ciphertext } = yield* ask(NODE, () => node.encapsulate(keyObjectOf(key, 'public', core)));
  for (const input of [ciphertext, new Uint8Array(ciphertext.length)]) {
    const secret = yield* ask(NODE, () => node.decapsulate(keyObjectOf(key, 'private', core), input));
    if (!equalBytes(secret, kem.decapsulate(input, secretKey))) return false;
  }
  return equalBytes(sharedKey, kem.decapsulate(ciphertext, secretKey));
}

function encapsulation(node: NodeKem, variant: MlKemVariant): KemDispatch<NodeKey> {
  const { name, ciphertextLength } = variant;
  function* checked<Result>({ type }: NodeKey, core: Core, call: () => Result): Task<Result> {
    yield* TrackRecord.of(NODE, `use ${name}`).establish(() => agrees(node, type, variant, core));
    return yield* ask(NODE, call);
  }
  return {
    settableCtxParams: () => ML_KEM_OPERATION_PARAMS.list(),
    encapsulate(key, params, core) {
      honourOnly(NODE, params, []);
      const { sharedKey, ciphertext } = runSync(
        checked(key, core, () => node.encapsulate(keyObjectOf(key, 'public', core))),
      );
      return { ciphertext: plain(ciphertext), secret: plain(sharedKey) };
    },
    decapsulate(key, ciphertext, _params, core) {
      sized(ciphertext, ciphertextLength, `${name} ciphertext`, 'ERR_INVALID_ARGUMENT');
      return plain(runSync(checked(key, core, () => node.decapsulate(keyObjectOf(key, 'private', core), ciphertext))));
    },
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
