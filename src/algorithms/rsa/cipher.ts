import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { AsymCipherDispatch } from '../../core/dispatch/key-operations.js';
import { sliced } from '../../core/dispatch/twins.js';
import { randomSource } from '../../core/methods/random-source.js';
import type { Param } from '../../params/param.js';
import { type DeclaredValues, declareParams } from '../../params/table.js';
import { keyOf, type RsaKeyData } from './key-data.js';
import type { RsaKey } from './key.js';
import { decodeOaep, encodeOaep, oaepOverhead, type OaepScheme } from './padding/oaep.js';
import { encodePkcs1Message, PKCS1_OVERHEAD } from './padding/pkcs1.js';
import type { RsaPolicy } from './policy.js';
import { refuseStrays } from './signature-params.js';

/** EVP_ASYM_CIPHER-RSA(7). */
export const RSA_CIPHER_PARAMS = declareParams({
  'pad-mode': {
    type: 'utf8-string',
    values: ['oaep', 'pkcs1', 'none'],
    description: 'The padding; by default `oaep`. `pkcs1` only encrypts.',
  },
  digest: { type: 'utf8-string', description: "OAEP: the digest's name; by default SHA1." },
  'digest-props': { type: 'utf8-string', description: 'OAEP: a property query for fetching the digest.' },
  'mgf1-digest': { type: 'utf8-string', description: 'OAEP: the digest in MGF1; by default the same as `digest`.' },
  'mgf1-properties': { type: 'utf8-string', description: 'OAEP: a property query for fetching that digest.' },
  'oaep-label': { type: 'octet-string', description: 'OAEP: data that the ciphertext is bound to; by default none.' },
});

type Values = DeclaredValues<typeof RSA_CIPHER_PARAMS.declarations>;

/** A key and parameters that the policy has approved. */
interface Job {
  readonly key: RsaKey;
  readonly padding: NonNullable<Values['pad-mode']>;
  readonly oaep?: OaepScheme;
}

/** RSA encryption, under a policy. */
export function rsaCipher(policy: RsaPolicy): AsymCipherDispatch<RsaKeyData> {
  const table = RSA_CIPHER_PARAMS.extend(policy.operationParams);
  return {
    settableCtxParams: () => table.list(),
    encrypt: (data, plaintext, params, core) =>
      encrypt(prepareCipher(policy, 'encrypt', data, params, core), plaintext, core),
    ...sliced('decrypt', (data: RsaKeyData, ciphertext: Uint8Array, params: readonly Param[], core: Core) =>
      decrypt(prepareCipher(policy, 'decrypt', data, params, core), ciphertext, core),
    ),
  };
}

export function prepareCipher(
  policy: RsaPolicy,
  use: 'encrypt' | 'decrypt',
  data: RsaKeyData,
  params: readonly Param[],
  core: Core,
): Job {
  const key = keyOf(data);
  if (use === 'decrypt') key.requirePrivateKey(use);
  const values = RSA_CIPHER_PARAMS.read(params);
  const { 'pad-mode': padding = 'oaep', digest = 'SHA1', 'digest-props': properties } = values;
  policy.approveKey(key, use, params, core);
  policy.approvePadding(padding, use);
  if (padding !== 'oaep') {
    refuseStrays(values, ['digest', 'digest-props', 'mgf1-digest', 'mgf1-properties', 'oaep-label'], 'oaep');
    return { key, padding };
  }
  const oaep = {
    method: core.fetch('digest', digest, properties),
    maskMethod: core.fetch('digest', values['mgf1-digest'] ?? digest, values['mgf1-properties'] ?? properties),
    label: values['oaep-label'] ?? new Uint8Array(),
  };
  if (oaepOverhead(oaep) <= key.byteLength) return { key, padding, oaep };
  throw new EvpError('ERR_INVALID_PARAM', `A key of ${key.bits} bits is too small for OAEP with ${oaep.method.name}`);
}

function pad({ key, padding, oaep }: Job, plaintext: Uint8Array, core: Core): Uint8Array {
  if (padding === 'none') {
    if (key.contains(plaintext)) return copyBytes(plaintext);
    throw new EvpError(
      'ERR_INVALID_ARGUMENT',
      `Without padding, the plaintext must be a number below n in ${key.byteLength} bytes`,
    );
  }
  const room = key.byteLength - (oaep ? oaepOverhead(oaep) : PKCS1_OVERHEAD);
  if (plaintext.length > room) {
    throw new EvpError(
      'ERR_INVALID_ARGUMENT',
      `The plaintext has ${plaintext.length} bytes, and this key and padding take at most ${Math.max(0, room)}. ` +
        'Encrypt a symmetric key with RSA, and the data with that',
    );
  }
  const random = randomSource(core);
  if (!oaep) return encodePkcs1Message(key.byteLength, plaintext, random);
  const seed = random(oaep.method.size);
  const block = encodeOaep(oaep, key.byteLength, plaintext, seed);
  wipe(seed);
  return block;
}

function encrypt(job: Job, plaintext: Uint8Array, core: Core): Uint8Array {
  const block = pad(job, plaintext, core);
  const ciphertext = job.key.publicOperation(block);
  wipe(block);
  return ciphertext;
}

/** RSADP, after the checks of a ciphertext that anyone could make. */
export function decryptBlock(key: RsaKey, ciphertext: Uint8Array, core: Core): Task<Uint8Array> {
  if (key.contains(ciphertext)) return key.privateTask(ciphertext, randomSource(core));
  throw new EvpError(
    'ERR_DECRYPT_FAILED',
    `The ciphertext is not for this key: it must be a number below n in ${key.byteLength} bytes`,
  );
}

function* decrypt({ key, padding, oaep }: Job, ciphertext: Uint8Array, core: Core): Task<Uint8Array> {
  if (padding === 'pkcs1') {
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      'PKCS#1 v1.5 decryption is refused, because whoever can tell whether its padding was right, if only by the time ' +
        'taken, can decrypt and sign with the key (the Bleichenbacher and Marvin attacks). Use OAEP',
    );
  }
  const block = yield* decryptBlock(key, ciphertext, core);
  if (!oaep) return block;
  const plaintext = decodeOaep(oaep, block);
  wipe(block);
  if (plaintext) return plaintext;
  throw new EvpError(
    'ERR_DECRYPT_FAILED',
    'OAEP decryption failed: the ciphertext is damaged, or was made with another key, digest, label or padding ' +
      "(OpenSSL's default, PKCS#1 v1.5, is not decrypted)",
  );
}
