import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { argon2Algorithms } from './argon2.js';
import { bcryptAlgorithm } from './bcrypt.js';
import { hkdfAlgorithm } from './hkdf.js';
import { pbkdf2Algorithm } from './pbkdf2.js';
import { pkcs12KdfOver } from './pkcs12-kdf.js';
import { ppk2KdfAlgorithm } from './ppk2-kdf.js';
import { scryptAlgorithm } from './scrypt.js';
import { x963KdfAlgorithm } from './x963-kdf.js';

/** PBKDF2, which encrypted key files use unless told otherwise. It needs a digest. */
export const pbkdf2: Algorithms = { kdf: [pbkdf2Algorithm({ pkcs5: 1, refusal: 'ERR_INVALID_PARAM' })] };

/** scrypt, of RFC 7914. */
export const scrypt: Algorithms = { kdf: [scryptAlgorithm] };

/** The KDF of PKCS#12 files. It needs a digest. */
export const pkcs12Kdf: Algorithms = { kdf: [pkcs12KdfOver()] };

/** HKDF, of RFC 5869. It needs a digest. */
export const hkdf: Algorithms = { kdf: [hkdfAlgorithm] };

/** The KDF that ECDH may put its secret through. It needs a digest. */
export const x963Kdf: Algorithms = { kdf: [x963KdfAlgorithm] };

/** The KDF of OpenSSH's private keys. */
export const bcryptPbkdf: Algorithms = { kdf: [bcryptAlgorithm] };

/** Argon2d, Argon2i and Argon2id, of RFC 9106, which PuTTY's keys of version 3 use. */
export const argon2: Algorithms = { kdf: argon2Algorithms };

/** The KDF of PuTTY's keys of version 2. It needs SHA-1. */
export const ppk2Kdf: Algorithms = { kdf: [ppk2KdfAlgorithm] };

/** All the KDFs. */
export const allKdfs: Algorithms = combineAlgorithms(
  pbkdf2,
  scrypt,
  pkcs12Kdf,
  hkdf,
  x963Kdf,
  bcryptPbkdf,
  argon2,
  ppk2Kdf,
);
