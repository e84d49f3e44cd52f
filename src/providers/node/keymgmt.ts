import { generateKeyPair, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { promisify, types } from 'node:util';
import { wrongType } from '../../common/arguments.js';
import { isBytes, wipe } from '../../common/bytes.js';
import { runAsync, runSync, type Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import { paired } from '../../core/dispatch/twins.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import { cannot, honourOnly, refusal } from '../../kit/backed/decline.js';
import type { Generation, Half, KeyOrder, KeyType } from '../../kit/backed/key-type.js';
import { backedKeyManagement } from '../../kit/backed/keymgmt.js';
import { checkedGeneration } from '../../kit/platform/checked-generation.js';
import { type Answer, callPlatform } from '../../kit/platform/platform-call.js';
import type { Param } from '../../params/param.js';
import { KeyPart } from '../../params/selection.js';
import { keyObjectOf, NODE, type NodeKey } from './key.js';

/** What node:crypto does with one key type. */
export interface NodeKeyType {
  readonly type: KeyType;
  /** Declines a key that node:crypto has no use for. */
  accept?(portable: unknown): void;
  /** Declines domain parameters that would take a search. Any others are the shared manager's to look up. */
  checkParameters?(generation: Generation): void;
  /** Declines what node:crypto cannot generate. */
  plan(generation: Generation, core: Core): Plan;
}

/** The options for `generateKeyPair`, and the parameters that the new key has besides. */
export interface Plan {
  readonly options: object;
  readonly settings?: readonly Param[];
  readonly order?: KeyOrder;
}

/** The plan for a type whose keys have nothing to choose. */
export function withoutOptions({ params }: Generation): Plan {
  honourOnly(NODE, params, []);
  return { options: {} };
}

const AS_DER = {
  publicKeyEncoding: { type: 'spki', format: 'der' },
  privateKeyEncoding: { type: 'pkcs8', format: 'der' },
} as const;

// The declarations have an overload for each key type, and none for a type that is a variable.
type PairMaker = (type: string, options: object) => Answer<{ privateKey: Buffer }>;
const generateNow = generateKeyPairSync as unknown as PairMaker;
const generateLater: PairMaker = (type, options) => (promisify(generateKeyPair) as unknown as PairMaker)(type, options);

export function nodeKeyManagement(kind: NodeKeyType): Algorithm<KeyMgmtDispatch<NodeKey, Generation>> {
  const { type } = kind;
  const nodeName = type.name.toLowerCase();

  const adopt = (portable: unknown): NodeKey => {
    kind.accept?.(portable);
    return new BackedKey(type, portable);
  };
  const parametersFor = (generation: Generation, core: Core): NodeKey => {
    kind.checkParameters?.(generation);
    return adopt(type.parametersFor(generation, core));
  };
  const fromDer = (der: Uint8Array, half: Half, core: Core, settings: readonly Param[] = []): NodeKey => {
    try {
      return adopt(type.import([...settings, ...type.readDer(der, half)], core));
    } finally {
      wipe(der);
    }
  };
  function* generate(makePair: PairMaker, generation: Generation, core: Core): Task<NodeKey> {
    if (!(generation.selection & KeyPart.keypair)) return parametersFor(generation, core);
    const { options, settings, order = {} } = kind.plan(generation, core);
    const make = function* (): Task<NodeKey> {
      const { privateKey } = yield* callPlatform(NODE, () => makePair(nodeName, { ...options, ...AS_DER }));
      if (!isBytes(privateKey)) throw cannot(NODE, `make ${type.name} keys: this platform gives no DER`);
      return fromDer(privateKey, 'private', core, settings);
    };
    return yield* checkedGeneration(NODE, type, order, make, core);
  }

  const dispatch = paired<KeyMgmtDispatch<NodeKey, Generation>>({
    ...backedKeyManagement<KeyObject>(type, { provider: NODE, accept: (portable) => kind.accept?.(portable) }),
    gen: (generation, _onProgress, core) => runSync(generate(generateNow, generation, core)),
    genAsync: (generation, _onProgress, core) => runAsync(generate(generateLater, generation, core)),
    load(reference, core) {
      const { der, half } = exportKeyObject(reference);
      const key = fromDer(der, half, core);
      key.handles[half] = reference as KeyObject;
      return key;
    },
    reference: (key, core) => keyObjectOf(key, key.has(KeyPart.privateKey) ? 'private' : 'public', core),
  });
  return { names: type.names, description: `${type.name} keys in node:crypto`, dispatch };
}

/** The PKCS#8 or SubjectPublicKeyInfo of what should be an asymmetric `KeyObject`. */
export function exportKeyObject(value: unknown): { der: Uint8Array; half: Half } {
  if (!types.isKeyObject(value) || value.type === 'secret')
    throw wrongType('key', 'a private or public KeyObject', value);
  try {
    return {
      der: value.export({ format: 'der', type: value.type === 'private' ? 'pkcs8' : 'spki' }),
      half: value.type,
    };
  } catch (cause) {
    throw refusal(NODE, cause);
  }
}
