import { constants, privateDecrypt, publicEncrypt, type RsaPrivateKey } from 'node:crypto';
import type { Core } from '../../core/dispatch/core.js';
import type { AsymCipherDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { Param } from '../../params/param.js';
import { RSA_CIPHER_PARAMS } from '../algorithms/rsa/cipher.js';
import { readNewRestrictions } from '../algorithms/rsa/generate.js';
import { rsaAlgorithms } from '../algorithms/rsa/index.js';
import { RSA_NAMES, RSA_PSS_PARAMS } from '../algorithms/rsa/params.js';
import { RSA_SIGNATURE_PARAMS } from '../algorithms/rsa/signature-params.js';
import { type Generation, KeyType } from '../backed/key-type.js';
import { oaepFailure, planOaep, planRsaKey, planRsaSignature } from '../backed/rsa.js';
import { halfFor } from '../backed/signatures.js';
import type { PlatformDigests } from '../backed/support.js';
import { keyObjectOf, NODE, type NodeKey, plain } from './key.js';
import { nodeKeyManagement, type Plan } from './keymgmt.js';
import { hashedSignature, type Planner } from './signature.js';

const RESTRICTIONS = ['digest', 'mgf', 'mgf1-digest', 'saltlen'];

/** An RSA-PSS key is generated bare, and gets its restrictions as it is imported. */
function plan({ params }: Generation, core: Core): Plan {
  const { bits, e } = planRsaKey(NODE, params, RESTRICTIONS);
  const settings = RSA_PSS_PARAMS.write({ ...readNewRestrictions(bits, RSA_PSS_PARAMS.read(params), core) });
  return { options: { modulusLength: bits, publicExponent: Number(e) }, settings };
}

function signature(digests: PlatformDigests): Planner {
  return (use, key, params, core) => {
    const { hash, salt, form } = planRsaSignature(digests, use, key, params, core);
    const padding = salt && {
      padding: constants.RSA_PKCS1_PSS_PADDING,
      saltLength: salt.isAnyAccepted ? constants.RSA_PSS_SALTLEN_AUTO : salt.length,
    };
    return { digest: hash, input: { key: keyObjectOf(key, halfFor(use), core), ...padding }, form };
  };
}

function cipher(digests: PlatformDigests): AsymCipherDispatch<NodeKey> {
  const inputFor = (
    use: 'encrypt' | 'decrypt',
    key: NodeKey,
    data: Uint8Array,
    params: readonly Param[],
    core: Core,
  ): RsaPrivateKey => {
    const { hash, label } = planOaep(digests, use, key, data, params, core);
    const object = keyObjectOf(key, use === 'decrypt' ? 'private' : 'public', core);
    return { key: object, padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: hash, oaepLabel: label };
  };
  return {
    settableCtxParams: () => RSA_CIPHER_PARAMS.list(),
    encrypt: (key, plaintext, params, core) =>
      plain(publicEncrypt(inputFor('encrypt', key, plaintext, params, core), plaintext)),
    decrypt(key, ciphertext, params, core) {
      const input = inputFor('decrypt', key, ciphertext, params, core);
      try {
        return plain(privateDecrypt(input, ciphertext));
      } catch {
        throw oaepFailure();
      }
    },
  };
}

export function nodeRsa(digests: PlatformDigests): Algorithms {
  return {
    keymgmt: ['RSA', 'RSA-PSS'].map((name) => nodeKeyManagement({ type: new KeyType(name, rsaAlgorithms()), plan })),
    signature: [{ names: RSA_NAMES, dispatch: hashedSignature(RSA_SIGNATURE_PARAMS, signature(digests)) }],
    asymCipher: [{ names: RSA_NAMES, dispatch: cipher(digests) }],
  };
}
