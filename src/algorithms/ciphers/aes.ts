import { cbc, ecb } from '@noble/ciphers/aes.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { BlockCipher } from './block-cipher.js';
import { cipherAlgorithm, type CipherSpec, inMode } from './cipher-algorithm.js';
import { CBC, CFB, CFB1, CFB8, CTR, ECB, OFB } from './modes.js';

const NIST_AES = '2.16.840.1.101.3.4.1';
const UNPADDED = { disablePadding: true };

const AES: BlockCipher = {
  blockSize: 16,
  create: (key, direction) => (block) => ecb(key, UNPADDED)[direction](block),
};

/** noble expands the key in every call, so the mode that carries bulk data hands it many blocks at once. */
const startBulkCbc: CipherSpec['start'] = (key, iv, direction) => (input) => {
  const output = cbc(key, iv, UNPADDED)[direction](input);
  iv.set((direction === 'encrypt' ? output : input).subarray(-AES.blockSize));
  return output;
};

function aesModes(bits: number, arc: number): CipherSpec[] {
  const name = `AES-${bits}`;
  const length = bits / 8;
  return [
    { ...inMode(`${name}-CBC:AES${bits}:${NIST_AES}.${arc + 2}`, AES, length, CBC), start: startBulkCbc },
    inMode(`${name}-ECB:${NIST_AES}.${arc + 1}`, AES, length, ECB),
    inMode(`${name}-OFB:${NIST_AES}.${arc + 3}`, AES, length, OFB),
    inMode(`${name}-CFB:${NIST_AES}.${arc + 4}`, AES, length, CFB),
    inMode(`${name}-CFB1`, AES, length, CFB1),
    inMode(`${name}-CFB8`, AES, length, CFB8),
    inMode(`${name}-CTR`, AES, length, CTR),
  ];
}

/** AES, of FIPS 197, in the modes of SP 800-38A. */
export const aes: Algorithms = {
  cipher: [...aesModes(128, 0), ...aesModes(192, 20), ...aesModes(256, 40)].map(cipherAlgorithm),
};
