import type { Transform } from './block-cipher.js';

/** The 16-bit words of `bytes`. */
export function toWords(bytes: Uint8Array, isLittleEndian: boolean): Uint16Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Uint16Array.from({ length: bytes.length / 2 }, (_, index) => view.getUint16(2 * index, isLittleEndian));
}

/** A block transform from one that changes 16-bit words in place. */
export function overWords(isLittleEndian: boolean, permute: (words: Uint16Array) => void): Transform {
  return (block) => {
    const words = toWords(block, isLittleEndian);
    permute(words);
    const view = new DataView(new ArrayBuffer(block.length));
    words.forEach((word, index) => view.setUint16(2 * index, word, isLittleEndian));
    return new Uint8Array(view.buffer);
  };
}
