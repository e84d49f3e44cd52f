import type { Direction, Transform } from './block-cipher.js';

/** A mode of operation from SP 800-38A. */
export interface Mode {
  /** Whether it takes input of any length, and so needs no padding. */
  readonly isStream: boolean;
  readonly takesIv: boolean;
  /** `block` gives the keyed cipher in either direction. The mode may overwrite `iv`. */
  start(block: (direction: Direction) => Transform, size: number, iv: Uint8Array, direction: Direction): Transform;
}

function xor(left: Uint8Array, right: Uint8Array): Uint8Array {
  return left.map((byte, index) => byte ^ right[index]);
}

function eachBlock(size: number, step: Transform): Transform {
  return (input) => {
    const output = new Uint8Array(input.length);
    for (let start = 0; start < input.length; start += size) {
      output.set(step(input.subarray(start, start + size)), start);
    }
    return output;
  };
}

/** Section 6.1. */
export const ECB: Mode = {
  isStream: false,
  takesIv: false,
  start: (block, size, _iv, direction) => eachBlock(size, block(direction)),
};

/** Section 6.2. */
export const CBC: Mode = {
  isStream: false,
  takesIv: true,
  start(block, size, previous, direction) {
    const permute = block(direction);
    return eachBlock(size, (input) => {
      const output = direction === 'encrypt' ? permute(xor(input, previous)) : xor(permute(input), previous);
      previous.set(direction === 'encrypt' ? output : input);
      return output;
    });
  },
};

/** A mode that masks each block with the encryption of a register. `advance` makes the next register. */
function keystream(advance: (register: Uint8Array, mask: Uint8Array, ciphertext: Uint8Array) => void): Mode {
  return {
    isStream: true,
    takesIv: true,
    start(block, size, register, direction) {
      const encrypt = block('encrypt');
      const ciphertext = new Uint8Array(size);
      let mask = encrypt(register);
      let used = 0;
      return (input) =>
        input.map((byte) => {
          if (used === size) {
            advance(register, mask, ciphertext);
            [mask, used] = [encrypt(register), 0];
          }
          const output = byte ^ mask[used];
          ciphertext[used++] = direction === 'encrypt' ? output : byte;
          return output;
        });
    },
  };
}

/** Section 6.3, with segments of a whole block. */
export const CFB: Mode = keystream((register, _mask, ciphertext) => register.set(ciphertext));

/** Section 6.4. */
export const OFB: Mode = keystream((register, mask) => register.set(mask));

/** Section 6.5, counting over the whole block as OpenSSL does. */
export const CTR: Mode = keystream((register) => {
  for (let i = register.length - 1, carry = 1; i >= 0; i--) {
    carry += register[i];
    register[i] = carry;
    carry >>= 8;
  }
});

/** Section 6.3, with segments of a bit or a byte. */
function shortFeedback(bits: 1 | 8): Mode {
  return {
    isStream: true,
    takesIv: true,
    start(block, size, register, direction) {
      const encrypt = block('encrypt');
      const segment = (input: number): number => {
        const output = input ^ (encrypt(register)[0] >> (8 - bits));
        for (let i = 0; i < size - 1; i++) register[i] = (register[i] << bits) | (register[i + 1] >> (8 - bits));
        register[size - 1] = (register[size - 1] << bits) | (direction === 'encrypt' ? output : input);
        return output;
      };
      return (input) =>
        input.map((byte) => {
          let output = 0;
          for (let shift = 8 - bits; shift >= 0; shift -= bits) {
            output |= segment((byte >> shift) & ((1 << bits) - 1)) << shift;
          }
          return output;
        });
    },
  };
}

export const CFB1: Mode = shortFeedback(1);
export const CFB8: Mode = shortFeedback(8);
