import { RSA_CIPHER_PARAMS } from '../../algorithms/rsa/cipher.js';
import { RSA_NAMES } from '../../algorithms/rsa/params.js';
import { bigIntToBytes } from '../../common/bytes.js';
import { runAsync } from '../../common/task.js';
import type { AsymCipherDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { planRsaKey, rsaKeyType, sharedRsaSignature } from '../../kit/backed/rsa.js';
import { checkedOaep, type OaepApi } from '../../kit/platform/oaep.js';
import { planRsaSignature } from '../../kit/platform/rsa.js';
import { cryptoKeyOf, type CryptoKeys, source, WEBCRYPTO, type WebKey, withSubtle } from './key.js';
import { webKeyManagement } from './keymgmt.js';
import { DIGEST_NAMES, digests, type WebPlanner, webSignature } from './signature.js';

const [PKCS1, PSS, OAEP] = ['RSASSA-PKCS1-v1_5', 'RSA-PSS', 'RSA-OAEP'];

const signature: WebPlanner = (use, key, params, core) => {
  const job = planRsaSignature(digests, use, key, params, core);
  const { hash, salt } = job;
  if (!salt) return { ...job, purpose: { name: PKCS1, hash } };
  // WebCrypto checks one length of salt.
  return { ...job, purpose: { name: PSS, hash }, options: { saltLength: salt.length }, isPartial: salt.isAnyAccepted };
};

const oaep: OaepApi<CryptoKeys> = {
  digests,
  async run({ use, key, hash, label, core }, input) {
    const cryptoKey = await cryptoKeyOf(key, use === 'decrypt' ? 'private' : 'public', { name: OAEP, hash }, core);
    const algorithm = { name: OAEP, label: source(label) };
    return new Uint8Array(await withSubtle((subtle) => subtle[use](algorithm, cryptoKey, source(input))));
  },
};

const cipher: AsymCipherDispatch<WebKey> = {
  settableCtxParams: () => RSA_CIPHER_PARAMS.list(),
  encryptAsync: (key, plaintext, params, core) => runAsync(checkedOaep(oaep, 'encrypt', key, plaintext, params, core)),
  decryptAsync: (key, ciphertext, params, core) =>
    runAsync(checkedOaep(oaep, 'decrypt', key, ciphertext, params, core)),
};

/** WebCrypto has PSS as a use of plain RSA keys, and no key type RSA-PSS. */
export function webRsa(): Algorithms {
  const purposes = [PKCS1, PSS, OAEP].flatMap((name) => Object.values(DIGEST_NAMES).map((hash) => ({ name, hash })));
  return {
    keymgmt: [
      webKeyManagement({
        type: rsaKeyType('RSA'),
        purposes: () => purposes,
        plan({ params }) {
          const { bits, e, order } = planRsaKey(WEBCRYPTO, params);
          return { algorithm: { ...purposes[0], modulusLength: bits, publicExponent: bigIntToBytes(e) }, order };
        },
      }),
    ],
    signature: [{ names: RSA_NAMES, dispatch: webSignature(sharedRsaSignature(), signature) }],
    asymCipher: [{ names: RSA_NAMES, dispatch: cipher }],
  };
}
