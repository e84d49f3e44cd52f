// The encryption of OpenSSH's private keys: PROTOCOL.key.
import { Poly1305 } from '@noble/ciphers/_poly1305.js';
import { gcm } from '@noble/ciphers/aes.js';
import { chacha20 } from '@noble/ciphers/chacha.js';
import { concatBytes, equalBytes, localBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KdfBudget } from '../../core/dispatch/key-files.js';
import { badPassphrase, fetchFor } from './scheme.js';
import { spendBcrypt } from './ssh-costs.js';

const TAG = 16;

type Direction = 'encrypt' | 'decrypt';

/** `secret` is the key and then the IV. A ciphertext ends in its tag, if the cipher has one. */
type Transform = (direction: Direction, secret: Uint8Array, data: Uint8Array) => Uint8Array;

/** Lengths are in bytes. */
export interface SshCipher {
  readonly name: string;
  /** OpenSSL's name for it. */
  readonly alias: string;
  readonly secretLength: number;
  readonly blockSize: number;
  readonly tagLength: number;
  prepare(core: Core): Transform;
}

function fetched(name: string, alias: string, keyLength: number, blockSize: number): SshCipher {
  const prepare = (core: Core): Transform => {
    const cipher = fetchFor(core, 'cipher', alias);
    const params = cipher.blockSize > 1 ? { padding: 0 } : undefined;
    return (direction, secret, data) =>
      cipher[direction](secret.subarray(0, keyLength), secret.subarray(keyLength), data, params);
  };
  return { name, alias, secretLength: keyLength + blockSize, blockSize, tagLength: 0, prepare };
}

// A fetched cipher has no tag, so the next two come straight from noble. A query still refuses them with bcrypt.
function aesGcm(bits: number): SshCipher {
  const transform: Transform = (direction, secret, data) => {
    try {
      return gcm(secret.subarray(0, bits / 8), secret.subarray(bits / 8))[direction](data);
    } catch (error) {
      throw direction === 'decrypt' ? badPassphrase() : error;
    }
  };
  const names = { name: `aes${bits}-gcm@openssh.com`, alias: `AES-${bits}-GCM` };
  return { ...names, secretLength: bits / 8 + 12, blockSize: 16, tagLength: TAG, prepare: () => transform };
}

/** PROTOCOL.chacha20poly1305, for packet 0. There is no packet length, so the second half of the key is not used. */
const chachaPoly: Transform = (direction, secret, data) => {
  const stream = (input: Uint8Array, counter: number): Uint8Array =>
    chacha20(secret.subarray(0, 32), new Uint8Array(12), input, undefined, counter);
  const tagOf = (ciphertext: Uint8Array): Uint8Array =>
    wiping([stream(new Uint8Array(32), 0)], (key) => new Poly1305(key).update(ciphertext).digest());
  const body = direction === 'encrypt' ? stream(data, 1) : data.subarray(0, -TAG);
  if (direction === 'encrypt') return concatBytes(body, tagOf(body));
  if (equalBytes(tagOf(body), data.subarray(-TAG))) return stream(body, 1);
  throw badPassphrase();
};

const CIPHERS: readonly SshCipher[] = [
  ...[128, 192, 256].flatMap((bits) =>
    ['ctr', 'cbc'].map((mode) => fetched(`aes${bits}-${mode}`, `AES-${bits}-${mode.toUpperCase()}`, bits / 8, 16)),
  ),
  fetched('3des-cbc', 'DES-EDE3-CBC', 24, 8),
  aesGcm(128),
  aesGcm(256),
  {
    name: 'chacha20-poly1305@openssh.com',
    alias: 'CHACHA20-POLY1305',
    secretLength: 64,
    blockSize: 8,
    tagLength: TAG,
    prepare: () => chachaPoly,
  },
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
  direction: Direction,
  data: Uint8Array,
  { cipher, salt, rounds }: { cipher: SshCipher; salt: Uint8Array; rounds: number },
  request: KdfBudget & { passphrase(): Uint8Array },
  core: Core,
): Uint8Array {
  const [kdf, transform] = [fetchFor(core, 'kdf', 'BCRYPT-PBKDF'), cipher.prepare(core)];
  spendBcrypt(request, rounds);
  const pass = request.passphrase();
  if (pass.length === 0 && direction === 'decrypt') throw badPassphrase();
  if (pass.length === 0) throw new EvpError('ERR_INVALID_ARGUMENT', 'OpenSSH cannot encrypt under an empty passphrase');
  return wiping([kdf.derive(cipher.secretLength, { pass, salt, rounds })], (secret) =>
    transform(direction, localBytes(secret), localBytes(data)),
  );
}
