// OpenSSH's ciphers that have a tag, as its key files use them: with no associated data, and the tag after the ciphertext.
import { Poly1305 } from '@noble/ciphers/_poly1305.js';
import { gcm } from '@noble/ciphers/aes.js';
import { chacha20 } from '@noble/ciphers/chacha.js';
import { concatBytes, copyBytes, equalBytes, joinParts } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { wiping } from '../../common/wiping.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { CipherDispatch } from '../../core/dispatch/primitives.js';
import { Param } from '../../params/param.js';

export const TAG_BYTES = 16;

/** Lengths are in bytes. `open` gives `undefined` if the tag is wrong. */
interface Aead {
  readonly keyLength: number;
  readonly ivLength: number;
  seal(key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array;
  open(key: Uint8Array, iv: Uint8Array, data: Uint8Array): Uint8Array | undefined;
}

/** Nothing comes out before the tag has been checked, so the whole input is kept until the end. */
interface State {
  readonly direction: 'seal' | 'open';
  readonly key: Uint8Array;
  readonly iv: Uint8Array;
  readonly pieces: Uint8Array[];
}

function aesGcm(keyLength: number): Aead {
  return {
    keyLength,
    ivLength: 12,
    seal: (key, iv, data) => gcm(key, iv).encrypt(data),
    open(key, iv, data) {
      try {
        return gcm(key, iv).decrypt(data);
      } catch {
        return undefined;
      }
    },
  };
}

function keyStream(key: Uint8Array, input: Uint8Array, counter: number): Uint8Array {
  return chacha20(key.subarray(0, 32), new Uint8Array(12), input, undefined, counter);
}

function polyTag(key: Uint8Array, ciphertext: Uint8Array): Uint8Array {
  return wiping([keyStream(key, new Uint8Array(32), 0)], (once) => new Poly1305(once).update(ciphertext).digest());
}

/** PROTOCOL.chacha20poly1305, for packet 0, so a key serves one message. With no packet length, half the key is idle. */
const chachaPoly: Aead = {
  keyLength: 64,
  ivLength: 0,
  seal(key, _iv, data) {
    const body = keyStream(key, data, 1);
    return concatBytes(body, polyTag(key, body));
  },
  open(key, _iv, data) {
    const body = data.subarray(0, -TAG_BYTES);
    return equalBytes(polyTag(key, body), data.subarray(-TAG_BYTES)) ? keyStream(key, body, 1) : undefined;
  },
};

function cipherOf(name: string, aead: Aead): Algorithm<CipherDispatch<State>> {
  const { keyLength, ivLength } = aead;
  const start = (direction: State['direction'], key: Uint8Array, iv: Uint8Array): State => {
    if (key.length === keyLength && iv.length === ivLength)
      return { direction, key: copyBytes(key), iv: copyBytes(iv), pieces: [] };
    throw new EvpError('ERR_INVALID_ARGUMENT', `${name} takes a key of ${keyLength} bytes and an IV of ${ivLength}`);
  };
  return {
    names: name,
    dispatch: {
      settableCtxParams: () => [],
      getParams: () => [
        Param.integer('keylen', keyLength),
        Param.integer('ivlen', ivLength),
        Param.integer('blocksize', 1),
      ],
      encryptInit: (key, iv) => start('seal', key, iv),
      decryptInit: (key, iv) => start('open', key, iv),
      update({ pieces }, data) {
        pieces.push(copyBytes(data));
        return new Uint8Array(0);
      },
      final({ direction, key, iv, pieces }) {
        const output = wiping([joinParts(pieces), key, ...pieces], (data) => aead[direction](key, iv, data));
        if (output) return output;
        throw new EvpError(
          'ERR_DECRYPT_FAILED',
          'The tag is wrong: the key is not the right one, or the data is damaged',
        );
      },
    },
  };
}

/** They are listed like any other cipher, so that a query or a policy decides on them too. */
export const opensshAeads = [
  cipherOf('aes128-gcm@openssh.com', aesGcm(16)),
  cipherOf('aes256-gcm@openssh.com', aesGcm(32)),
  cipherOf('chacha20-poly1305@openssh.com', chachaPoly),
];
