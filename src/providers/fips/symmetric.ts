import { hexToBytes } from '@noble/hashes/utils.js';
import { aes } from '../../algorithms/ciphers/aes.js';
import type { Direction } from '../../algorithms/ciphers/block-cipher.js';
import { hkdfAlgorithm } from '../../algorithms/kdfs/hkdf.js';
import { pbkdf2Algorithm } from '../../algorithms/kdfs/pbkdf2.js';
import { x963KdfAlgorithm } from '../../algorithms/kdfs/x963-kdf.js';
import type { KnownAnswerTest } from '../../algorithms/shared/self-test.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { approveKdfDigest, checkedKdf } from './keyed.js';
import type { ApprovedFamily } from './self-test.js';

// SP 800-38A, F.2.1 and F.2.2, first block.
const AES_KEY = '2b7e151628aed2a6abf7158809cf4f3c';
const AES_IV = '000102030405060708090a0b0c0d0e0f';
const AES_PLAINTEXT = '6bc1bee22e409f96e93d7e117393172a';
const AES_CIPHERTEXT = '7649abac8119b246cee98e9b12e9197d';

function aesTest(direction: Direction, input: string, expected: string): KnownAnswerTest {
  return {
    name: `AES-128-CBC ${direction}`,
    expected,
    run(core) {
      const cipher = core.fetch('cipher', 'AES-128-CBC');
      return cipher[direction](hexToBytes(AES_KEY), hexToBytes(AES_IV), hexToBytes(input), { padding: 0 });
    },
  };
}

export const approvedSymmetric: ApprovedFamily = {
  algorithms: () => ({
    ...aes,
    kdf: [
      pbkdf2Algorithm({ pkcs5: 0, refusal: 'ERR_NOT_APPROVED' }),
      checkedKdf(hkdfAlgorithm),
      checkedKdf(x963KdfAlgorithm, (params, core) => approveKdfDigest('digest', params, core)),
    ],
  }),
  knownAnswerTests: [
    aesTest('encrypt', AES_PLAINTEXT, AES_CIPHERTEXT),
    aesTest('decrypt', AES_CIPHERTEXT, AES_PLAINTEXT),
    {
      // RFC 6070, the case of two rounds.
      name: 'PBKDF2',
      expected: 'ea6c014dc72d6f8ccd1ed92ace1d41f0d8de8957',
      run: (core) =>
        core
          .fetch('kdf', 'PBKDF2')
          .derive(20, { digest: 'SHA1', pass: utf8ToBytes('password'), salt: utf8ToBytes('salt'), iter: 2, pkcs5: 1 }),
    },
    {
      // RFC 5869, A.1.
      name: 'HKDF',
      expected: '3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf34007208d5b887185865',
      run: (core) =>
        core.fetch('kdf', 'HKDF').derive(42, {
          digest: 'SHA256',
          key: new Uint8Array(22).fill(0x0b),
          salt: hexToBytes('000102030405060708090a0b0c'),
          info: hexToBytes('f0f1f2f3f4f5f6f7f8f9'),
        }),
    },
    {
      // NIST's CAVP vectors for ANS X9.63, the first case of SHA-256.
      name: 'X963KDF',
      expected: '443024c3dae66b95e6f5670601558f71',
      run: (core) =>
        core
          .fetch('kdf', 'X963KDF')
          .derive(16, { digest: 'SHA256', key: hexToBytes('96c05619d56c328ab95fe84b18264b08725b85e33fd34f08') }),
    },
  ],
};
