import { constants, type KeyObject, privateDecrypt, publicEncrypt, webcrypto } from 'node:crypto';
import { RSA_CIPHER_PARAMS } from '../../algorithms/rsa/cipher.js';
import { keyOf, type RsaKeyData } from '../../algorithms/rsa/key-data.js';
import { copyBytes, wipe } from '../../common/bytes.js';
import { runAsync, runSync } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { AsymCipherDispatch } from '../../core/dispatch/key-operations.js';
import { twins } from '../../core/dispatch/twins.js';
import { unlessDeclined } from '../../kit/backed/decline.js';
import type { PlatformDigests } from '../../kit/backed/support.js';
import { checkedOaep, type OaepApi, type OaepJob } from '../../kit/platform/oaep.js';
import type { Param } from '../../params/param.js';
import { keyObjectOf, type NodeKey, plain } from './key.js';

/** Under a key of up to this many bits, a decryption holds the thread for a few milliseconds. */
const QUICK_BITS = 4096;

function atOnce({ use, key, hash, label, core }: OaepJob<KeyObject>, input: Uint8Array): Uint8Array {
  const object = keyObjectOf(key, use === 'decrypt' ? 'private' : 'public', core);
  const options = { key: object, padding: constants.RSA_PKCS1_OAEP_PADDING, oaepHash: hash, oaepLabel: label };
  return plain((use === 'decrypt' ? privateDecrypt : publicEncrypt)(options, input));
}

/** `privateDecrypt` takes no callback, so only Node's WebCrypto decrypts on the thread pool. It has four digests. */
async function decryptLater({ key, hash, label, core }: OaepJob<KeyObject>, input: Uint8Array): Promise<Uint8Array> {
  const { subtle } = webcrypto;
  const algorithm = { name: 'RSA-OAEP', hash: hash.replace(/^sha(?:2-|-)?/, 'SHA-'), label: copyBytes(label) };
  const der = keyObjectOf(key, 'private', core).export({ format: 'der', type: 'pkcs8' });
  try {
    const imported = await subtle.importKey('pkcs8', der, algorithm, false, ['decrypt']);
    return new Uint8Array(await subtle.decrypt(algorithm, imported, copyBytes(input)));
  } finally {
    wipe(der);
  }
}

export function nodeOaep(digests: PlatformDigests): AsymCipherDispatch<NodeKey> {
  type Arguments = [key: NodeKey, ciphertext: Uint8Array, params: readonly Param[], core: Core];
  const now: OaepApi<KeyObject> = { digests, run: atOnce };
  const later: OaepApi<KeyObject> = { digests, form: 'in the background', run: decryptLater };
  const decrypt = (...args: Arguments): Uint8Array => runSync(checkedOaep(now, 'decrypt', ...args));
  return {
    settableCtxParams: () => RSA_CIPHER_PARAMS.list(),
    encrypt: (key, plaintext, params, core) => runSync(checkedOaep(now, 'encrypt', key, plaintext, params, core)),
    ...twins('decrypt', decrypt, async (...args: Arguments) => {
      const isSlow = keyOf(args[0].portable as RsaKeyData).bits > QUICK_BITS;
      return (isSlow && (await runAsync(unlessDeclined(checkedOaep(later, 'decrypt', ...args))))) || decrypt(...args);
    }),
  };
}
