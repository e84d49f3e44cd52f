import { constants, type KeyObject, privateDecrypt, publicEncrypt } from 'node:crypto';
import { RSA_CIPHER_PARAMS } from '../../algorithms/rsa/cipher.js';
import { readNewRestrictions } from '../../algorithms/rsa/generate.js';
import { RSA_NAMES, RSA_PSS_PARAMS } from '../../algorithms/rsa/params.js';
import type { Core } from '../../core/dispatch/core.js';
import type { AsymCipherDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { runSync } from '../../core/task.js';
import type { Generation } from '../../kit/backed/key-type.js';
import { checkedOaep, type OaepApi } from '../../kit/backed/oaep.js';
import { planRsaKey, planRsaSignature, rsaKeyType, sharedRsaSignature } from '../../kit/backed/rsa.js';
import { halfFor } from '../../kit/backed/signatures.js';
import type { PlatformDigests } from '../../kit/backed/support.js';
import { keyObjectOf, NODE, type NodeKey, plain } from './key.js';
import { nodeKeyManagement, type Plan } from './keymgmt.js';
import { hashedSignature, type NodePlanner } from './signature.js';

const RESTRICTIONS = ['digest', 'mgf', 'mgf1-digest', 'saltlen'];

/** An RSA-PSS key is generated bare, and gets its restrictions as it is imported. */
function plan({ params }: Generation, core: Core): Plan {
  const { bits, e, order } = planRsaKey(NODE, params, RESTRICTIONS);
  const settings = RSA_PSS_PARAMS.write({ ...readNewRestrictions(bits, RSA_PSS_PARAMS.read(params), core) });
  return { options: { modulusLength: bits, publicExponent: Number(e) }, settings, order };
}

function signature(digests: PlatformDigests): NodePlanner {
  return (use, key, params, core) => {
    const job = planRsaSignature(digests, use, key, params, core);
    const { hash, salt } = job;
    const object = keyObjectOf(key, halfFor(use), core);
    const saltLength = salt?.isAnyAccepted ? constants.RSA_PSS_SALTLEN_AUTO : salt?.length;
    const input = salt ? { key: object, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength } : object;
    return Object.assign(job, { digest: hash, input });
  };
}

function cipher(digests: PlatformDigests): AsymCipherDispatch<NodeKey> {
  const api: OaepApi<KeyObject> = {
    digests,
    run({ use, key, hash, label, core }, input) {
      const object = keyObjectOf(key, use === 'decrypt' ? 'private' : 'public', core);
      const options = { key: object, padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: hash, oaepLabel: label };
      return plain((use === 'decrypt' ? privateDecrypt : publicEncrypt)(options, input));
    },
  };
  return {
    settableCtxParams: () => RSA_CIPHER_PARAMS.list(),
    encrypt: (key, plaintext, params, core) => runSync(checkedOaep(api, 'encrypt', key, plaintext, params, core)),
    decrypt: (key, ciphertext, params, core) => runSync(checkedOaep(api, 'decrypt', key, ciphertext, params, core)),
  };
}

export function nodeRsa(digests: PlatformDigests): Algorithms {
  return {
    keymgmt: ['RSA', 'RSA-PSS'].map((name) => nodeKeyManagement({ type: rsaKeyType(name), plan })),
    signature: [{ names: RSA_NAMES, dispatch: hashedSignature(sharedRsaSignature(), signature(digests)) }],
    asymCipher: [{ names: RSA_NAMES, dispatch: cipher(digests) }],
  };
}
