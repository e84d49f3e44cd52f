import { bigIntToBytes } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import type { AsymCipherDispatch, SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { Param } from '../../params/param.js';
import { RSA_CIPHER_PARAMS } from '../algorithms/rsa/cipher.js';
import { rsaAlgorithms } from '../algorithms/rsa/index.js';
import { RSA_NAMES } from '../algorithms/rsa/params.js';
import { unrestrictedRsa } from '../algorithms/rsa/policy.js';
import { RSA_SIGNATURE_PARAMS } from '../algorithms/rsa/signature-params.js';
import { rsaSignature } from '../algorithms/rsa/signature.js';
import { KeyType } from '../backed/key-type.js';
import { oaepFailure, planOaep, planRsaKey, planRsaSignature } from '../backed/rsa.js';
import { cryptoKeyOf, isOperationError, source, WEBCRYPTO, type WebKey, withSubtle } from './key.js';
import { webKeyManagement } from './keymgmt.js';
import { DIGEST_NAMES, digests, type Planner, webSignature } from './signature.js';

const [PKCS1, PSS, OAEP] = ['RSASSA-PKCS1-v1_5', 'RSA-PSS', 'RSA-OAEP'];

const signature: Planner = (use, key, params, core) => {
  const { hash, salt, form } = planRsaSignature(digests, use, key, params, core);
  if (!salt) return { purpose: { name: PKCS1, hash }, form };
  const job = { purpose: { name: PSS, hash }, options: { saltLength: salt.length }, form };
  if (!salt.isAnyAccepted) return job;
  // WebCrypto checks one length of salt, so the shared code looks at a signature that may have another.
  const orElse = (message: Uint8Array, claim: Uint8Array): boolean => {
    const shared = rsaSignature(unrestrictedRsa) as Required<SignatureDispatch>;
    const stream = shared.digestVerifyInit(key.portable, params, core);
    shared.digestVerifyUpdate(stream, message);
    return shared.digestVerifyFinal(stream, claim, core);
  };
  return { ...job, orElse };
};

async function oaep(
  use: 'encrypt' | 'decrypt',
  key: WebKey,
  data: Uint8Array,
  params: readonly Param[],
  core: Core,
): Promise<Uint8Array> {
  const { hash, label } = planOaep(digests, use, key, data, params, core);
  const cryptoKey = await cryptoKeyOf(key, use === 'decrypt' ? 'private' : 'public', { name: OAEP, hash }, core);
  const algorithm = { name: OAEP, label: source(label) };
  return new Uint8Array(await withSubtle((subtle) => subtle[use](algorithm, cryptoKey, source(data))));
}

const cipher: AsymCipherDispatch<WebKey> = {
  settableCtxParams: () => RSA_CIPHER_PARAMS.list(),
  encryptAsync: (key, plaintext, params, core) => oaep('encrypt', key, plaintext, params, core),
  decryptAsync: (key, ciphertext, params, core) =>
    oaep('decrypt', key, ciphertext, params, core).catch((error: unknown) => {
      throw isOperationError(error) ? oaepFailure() : error;
    }),
};

/** WebCrypto has PSS as a use of plain RSA keys, and no key type RSA-PSS. */
export function webRsa(): Algorithms {
  const purposes = [PKCS1, PSS, OAEP].flatMap((name) => Object.values(DIGEST_NAMES).map((hash) => ({ name, hash })));
  return {
    keymgmt: [
      webKeyManagement({
        type: new KeyType('RSA', rsaAlgorithms()),
        purposes: () => purposes,
        plan({ params }) {
          const { bits, e } = planRsaKey(WEBCRYPTO, params);
          return { algorithm: { ...purposes[0], modulusLength: bits, publicExponent: bigIntToBytes(e) } };
        },
      }),
    ],
    signature: [{ names: RSA_NAMES, dispatch: webSignature(RSA_SIGNATURE_PARAMS, signature) }],
    asymCipher: [{ names: RSA_NAMES, dispatch: cipher }],
  };
}
