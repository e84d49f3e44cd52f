import des from 'des.js';
import { concatBytes } from '../../common/bytes.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { BlockCipher } from './block-cipher.js';
import { cipherAlgorithm, inMode } from './cipher-algorithm.js';
import { CBC, CFB, CFB1, CFB8, ECB, OFB } from './modes.js';

/** FIPS 46-3: single DES with a key of 8 bytes, and triple DES with one of 16 or 24. */
export const DES: BlockCipher = {
  blockSize: 8,
  create(key, direction) {
    // The library's own unpadding accepts a pad byte of zero, so it gets bare blocks.
    const engine = (key.length === 8 ? des.DES : des.EDE).create({
      type: direction,
      key: key.length === 16 ? concatBytes(key, key.subarray(0, 8)) : key,
      padding: false,
    });
    return (block) => Uint8Array.from(engine.final(block));
  },
};

/** Triple DES, which older key files use. */
export const tripleDes: Algorithms = {
  cipher: [
    inMode('DES-EDE3-CBC:DES3:1.2.840.113549.3.7', DES, 24, CBC),
    inMode('DES-EDE3-ECB:DES-EDE3', DES, 24, ECB),
    inMode('DES-EDE3-OFB', DES, 24, OFB),
    inMode('DES-EDE3-CFB', DES, 24, CFB),
    inMode('DES-EDE3-CFB1', DES, 24, CFB1),
    inMode('DES-EDE3-CFB8', DES, 24, CFB8),
    inMode('DES-EDE-CBC', DES, 16, CBC),
    inMode('DES-EDE-OFB', DES, 16, OFB),
    inMode('DES-EDE-CFB', DES, 16, CFB),
  ].map(cipherAlgorithm),
};
