import { concatBytes, copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { firstName } from '../../core/dispatch/names.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { CipherDispatch } from '../../core/dispatch/primitives.js';
import { Param } from '../../params/param.js';
import { declareParams, FLAG, type ParamTable } from '../../params/table.js';
import type { BlockCipher, Direction, Transform } from './block-cipher.js';
import type { Mode } from './modes.js';

const CIPHER_PARAMS = declareParams({
  padding: { ...FLAG, description: 'Whether CBC and ECB pad as PKCS#7 does. By default 1.' },
});

export const RC2_PARAMS = CIPHER_PARAMS.extend({
  keybits: { type: 'integer', min: 1, max: 1024, description: "The key's effective bits. By default all of them." },
});

/** A cipher in one mode. Lengths are in bytes. */
export interface CipherSpec {
  readonly names: string;
  readonly keyLength: number;
  /** If present, a key may have any length from 1 to this. */
  readonly longestKey?: number;
  readonly ivLength: number;
  /** 1 for a stream. */
  readonly blockSize: number;
  readonly params?: ParamTable;
  /** `key` and `iv` are copies. The transform gets whole blocks. */
  start(key: Uint8Array, iv: Uint8Array, direction: Direction, keyBits: number): Transform;
}

interface CipherState {
  readonly transform: Transform;
  readonly direction: Direction;
  readonly isPadded: boolean;
  readonly key: Uint8Array;
  pending: Uint8Array;
}

/** `cipher` in `mode`. */
export function inMode(names: string, cipher: BlockCipher, keyLength: number, mode: Mode): CipherSpec {
  return {
    names,
    keyLength,
    ivLength: mode.takesIv ? cipher.blockSize : 0,
    blockSize: mode.isStream ? 1 : cipher.blockSize,
    start: (key, iv, direction, keyBits) =>
      mode.start((way) => cipher.create(key, way, keyBits), cipher.blockSize, iv, direction),
  };
}

/** Adds the checks, the buffering and the padding that all ciphers share. */
export function cipherAlgorithm(spec: CipherSpec): Algorithm<CipherDispatch<CipherState>> {
  const { names, keyLength, ivLength, blockSize, params = CIPHER_PARAMS } = spec;
  return {
    names,
    dispatch: {
      settableCtxParams: () => params.list(),
      getParams: () => [
        Param.integer('keylen', keyLength),
        Param.integer('ivlen', ivLength),
        Param.integer('blocksize', blockSize),
      ],
      encryptInit: (key, iv, given) => start(spec, 'encrypt', copyBytes(key), iv, given),
      decryptInit: (key, iv, given) => start(spec, 'decrypt', copyBytes(key), iv, given),
      update: (state, data) => update(state, data, blockSize),
      final(state) {
        try {
          return finish(state, blockSize);
        } finally {
          wipe(state.key, state.pending);
        }
      },
    },
  };
}

function start(
  spec: CipherSpec,
  direction: Direction,
  key: Uint8Array,
  iv: Uint8Array,
  params: readonly Param[],
): CipherState {
  const { names, keyLength, longestKey, ivLength } = spec;
  const wrongLength = (what: string, expected: number | string, actual: number): EvpError =>
    new EvpError('ERR_INVALID_ARGUMENT', `${firstName(names)} takes ${what} of ${expected} bytes, not ${actual}`);
  if (longestKey ? key.length < 1 || key.length > longestKey : key.length !== keyLength) {
    throw wrongLength('a key', longestKey ? `1 to ${longestKey}` : keyLength, key.length);
  }
  if (iv.length !== ivLength) throw wrongLength('an IV', ivLength, iv.length);
  const { padding = 1, keybits = 8 * key.length } = RC2_PARAMS.read(params);
  const transform = spec.start(key, copyBytes(iv), direction, keybits);
  return { transform, direction, isPadded: padding === 1 && spec.blockSize > 1, key, pending: new Uint8Array(0) };
}

function update(state: CipherState, data: Uint8Array, blockSize: number): Uint8Array {
  const input = concatBytes(state.pending, data);
  // The last block may turn out to hold the padding.
  const heldBack = state.isPadded && state.direction === 'decrypt' ? 1 : 0;
  const end = Math.max(0, Math.floor((input.length - heldBack) / blockSize) * blockSize);
  state.pending = input.slice(end);
  const output = end > 0 ? state.transform(input.subarray(0, end)) : new Uint8Array(0);
  wipe(input);
  return output;
}

/** RFC 5652, section 6.3. */
function finish({ transform, direction, isPadded, pending }: CipherState, blockSize: number): Uint8Array {
  if (isPadded && direction === 'encrypt') {
    const last = new Uint8Array(blockSize).fill(blockSize - pending.length);
    last.set(pending);
    return transform(last);
  }
  if (pending.length !== (isPadded ? blockSize : 0)) {
    const code = direction === 'encrypt' ? 'ERR_INVALID_ARGUMENT' : 'ERR_DECRYPT_FAILED';
    throw new EvpError(code, `The data must be a whole number of ${blockSize}-byte blocks`);
  }
  if (!isPadded) return new Uint8Array(0);
  const last = transform(pending);
  const count = last[blockSize - 1];
  // Every byte is looked at, so that the time taken does not say where the padding went wrong.
  let fault = ((count - 1) | (blockSize - count)) >> 8;
  for (let i = 0; i < blockSize; i++) fault |= ((blockSize - 1 - i - count) >> 8) & (last[i] ^ count);
  if (fault === 0) return last.subarray(0, blockSize - count);
  throw new EvpError(
    'ERR_DECRYPT_FAILED',
    'The padding is wrong: the key or IV is not the right one, or the data is damaged',
  );
}
