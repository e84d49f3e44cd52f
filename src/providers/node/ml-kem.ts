import crypto, { type KeyObject } from 'node:crypto';
import type { KemDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { mlKemAlgorithms } from '../algorithms/ml-kem/index.js';
import { ML_KEM_OPERATION_PARAMS } from '../algorithms/ml-kem/params.js';
import { ML_KEM_VARIANTS, type MlKemVariant } from '../algorithms/ml-kem/variants.js';
import { sized } from '../algorithms/raw-keys.js';
import { honourOnly } from '../backed/decline.js';
import { KeyType } from '../backed/key-type.js';
import { keyObjectOf, NODE, type NodeKey, plain } from './key.js';
import { nodeKeyManagement, withoutOptions } from './keymgmt.js';

/** What Node 24.7 added. */
interface NodeKem {
  encapsulate(key: KeyObject): { sharedKey: Buffer; ciphertext: Buffer };
  decapsulate(key: KeyObject, ciphertext: Uint8Array): Buffer;
}

function encapsulation(node: NodeKem, { name, ciphertextLength }: MlKemVariant): KemDispatch<NodeKey> {
  return {
    settableCtxParams: () => ML_KEM_OPERATION_PARAMS.list(),
    encapsulate(key, params, core) {
      honourOnly(NODE, params, []);
      const { sharedKey, ciphertext } = node.encapsulate(keyObjectOf(key, 'public', core));
      return { ciphertext: plain(ciphertext), secret: plain(sharedKey) };
    },
    decapsulate(key, ciphertext, _params, core) {
      sized(ciphertext, ciphertextLength, `${name} ciphertext`, 'ERR_INVALID_ARGUMENT');
      return plain(node.decapsulate(keyObjectOf(key, 'private', core), ciphertext));
    },
  };
}

/** Nothing, unless this Node has ML-KEM. */
export function nodeMlKem(): Algorithms {
  const [major, minor] = process.versions.openssl.split('.').map(Number);
  if (!('encapsulate' in crypto) || major < 3 || (major === 3 && minor < 5)) return {};
  const node = crypto as unknown as NodeKem;
  return {
    keymgmt: ML_KEM_VARIANTS.map(({ name }) =>
      nodeKeyManagement({ type: new KeyType(name, mlKemAlgorithms()), plan: withoutOptions }),
    ),
    kem: ML_KEM_VARIANTS.map((variant) => ({ names: variant.names, dispatch: encapsulation(node, variant) })),
  };
}
