// The encryption of OpenSSH's private keys: PROTOCOL.key.
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KdfBudget } from '../../core/dispatch/key-files.js';
import { TAG_BYTES } from './openssh-aeads.js';
import { badPassphrase, fetchFor } from './scheme.js';
import { spendBcrypt } from './ssh-costs.js';

/** Lengths are in bytes. A ciphertext ends in its tag, if the cipher has one. */
export interface SshCipher {
  readonly name: string;
  /** OpenSSL's name for it. */
  readonly alias: string;
  readonly blockSize: number;
  readonly tagLength: number;
}

const CIPHERS: readonly SshCipher[] = [
  ...[128, 192, 256].flatMap((bits) =>
    ['ctr', 'cbc'].map((mode) => ({
      name: `aes${bits}-${mode}`,
      alias: `AES-${bits}-${mode.toUpperCase()}`,
      blockSize: 16,
      tagLength: 0,
    })),
  ),
  { name: '3des-cbc', alias: 'DES-EDE3-CBC', blockSize: 8, tagLength: 0 },
  { name: 'aes128-gcm@openssh.com', alias: 'AES-128-GCM', blockSize: 16, tagLength: TAG_BYTES },
  { name: 'aes256-gcm@openssh.com', alias: 'AES-256-GCM', blockSize: 16, tagLength: TAG_BYTES },
  { name: 'chacha20-poly1305@openssh.com', alias: 'CHACHA20-POLY1305', blockSize: 8, tagLength: TAG_BYTES },
];

/** By OpenSSH's name or OpenSSL's. */
export function sshCipher(name: string): SshCipher {
  const found = CIPHERS.find((cipher) => cipher.name === name || cipher.alias === name.toUpperCase());
  if (found) return found;
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    `OpenSSH keys have no cipher ${quote(name)} here. On offer: ${CIPHERS.map((cipher) => cipher.name).join(', ')}`,
  );
}

/** Encrypts or decrypts under the passphrase, which is asked for only once all else is known to be allowed. */
export function underBcrypt(
  direction: 'encrypt' | 'decrypt',
  data: Uint8Array,
  { cipher, salt, rounds }: { cipher: SshCipher; salt: Uint8Array; rounds: number },
  request: KdfBudget & { passphrase(): Uint8Array },
  core: Core,
): Uint8Array {
  const kdf = fetchFor(core, 'kdf', 'BCRYPT-PBKDF');
  // OpenSSL's ciphers of those names keep their tags apart, and its ChaCha20-Poly1305 is another construction.
  const method = fetchFor(core, 'cipher', cipher.tagLength > 0 ? cipher.name : cipher.alias);
  const { keyLength, ivLength } = method;
  const params = method.blockSize > 1 ? { padding: 0 } : undefined;
  spendBcrypt(request, rounds);
  const pass = request.passphrase();
  if (pass.length === 0 && direction === 'decrypt') throw badPassphrase();
  if (pass.length === 0) throw new EvpError('ERR_INVALID_ARGUMENT', 'OpenSSH cannot encrypt under an empty passphrase');
  return wiping([kdf.derive(keyLength + ivLength, { pass, salt, rounds })], (secret) => {
    try {
      return method[direction](secret.subarray(0, keyLength), secret.subarray(keyLength), data, params);
    } catch (error) {
      throw error instanceof EvpError && error.code === 'ERR_DECRYPT_FAILED' ? badPassphrase() : error;
    }
  });
}
