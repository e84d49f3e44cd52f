import type { Algorithms } from '../../core/dispatch/operations.js';
import { cipherAlgorithm, type CipherSpec, inMode, RC2_PARAMS } from './cipher-algorithm.js';
import { DES } from './des.js';
import { IDEA } from './idea.js';
import { CBC, CFB, CFB1, CFB8, type Mode, OFB } from './modes.js';
import { RC2 } from './rc2.js';
import { startRc4 } from './rc4.js';

function rc2(names: string, keyLength: number, mode: Mode): CipherSpec {
  return { ...inMode(names, RC2, keyLength, mode), longestKey: 128, params: RC2_PARAMS };
}

function rc4(names: string, keyLength: number): CipherSpec {
  return { names, keyLength, longestKey: 256, ivLength: 0, blockSize: 1, start: startRc4 };
}

/** Ciphers that are broken or retired, and that old key files still use. */
export const legacyCiphers: Algorithms = {
  cipher: [
    inMode('DES-CBC:DES:1.3.14.3.2.7', DES, 8, CBC),
    inMode('DES-OFB:1.3.14.3.2.8', DES, 8, OFB),
    inMode('DES-CFB:1.3.14.3.2.9', DES, 8, CFB),
    inMode('DES-CFB1', DES, 8, CFB1),
    inMode('DES-CFB8', DES, 8, CFB8),
    inMode('IDEA-CBC:IDEA:1.3.6.1.4.1.188.7.1.1.2', IDEA, 16, CBC),
    inMode('IDEA-OFB:IDEA-OFB64', IDEA, 16, OFB),
    inMode('IDEA-CFB:IDEA-CFB64', IDEA, 16, CFB),
    rc2('RC2-CBC:RC2:RC2-128:1.2.840.113549.3.2', 16, CBC),
    rc2('RC2-40-CBC:RC2-40', 5, CBC),
    rc2('RC2-64-CBC:RC2-64', 8, CBC),
    rc2('RC2-OFB', 16, OFB),
    rc2('RC2-CFB', 16, CFB),
    rc4('RC4:1.2.840.113549.3.4', 16),
    rc4('RC4-40', 5),
  ].map(cipherAlgorithm),
};
