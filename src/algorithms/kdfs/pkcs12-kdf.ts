import { concatBytes, wipe } from '../../common/bytes.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { requireParam } from '../../params/table.js';
import { requireDigest } from '../shared/digest-params.js';
import { slicedKdf } from '../shared/sliced-kdf.js';
import { joinSlowBlocks } from '../shared/slow-blocks.js';
import { checkOutputLength, DEFAULT_ITERATIONS, ITERATED_KDF_PARAMS } from './kdf-params.js';
import { type HashFinder, Rounds } from './rounds.js';

const PKCS12KDF_PARAMS = ITERATED_KDF_PARAMS.extend({
  id: { type: 'integer', min: 0, max: 255, description: 'What the output is for: 1 a key, 2 an IV, 3 a MAC key.' },
});

/** `bytes`, repeated to fill whole blocks. */
function fillBlocks(bytes: Uint8Array, blockSize: number): Uint8Array {
  return new Uint8Array(blockSize * Math.ceil(bytes.length / blockSize)).map((_, index) => bytes[index % bytes.length]);
}

/** Steps 6.B and 6.C: adds `A`, repeated, and 1 to each block of `I`. */
function advance(I: Uint8Array, A: Uint8Array, v: number): void {
  for (let start = 0; start < I.length; start += v) {
    for (let i = v - 1, carry = 1; i >= 0; i--) {
      carry += I[start + i] + A[i % A.length];
      I[start + i] = carry;
      carry >>= 8;
    }
  }
}

/** RFC 7292, appendix B.2. As in OpenSSL, `pass` is already a BMPString. */
export function pkcs12KdfOver(hashOf?: HashFinder): Algorithm<KdfDispatch> {
  return {
    names: 'PKCS12KDF',
    dispatch: {
      settableCtxParams: () => PKCS12KDF_PARAMS.list(),
      ...slicedKdf(function* (length, params, core) {
        const values = PKCS12KDF_PARAMS.read(params);
        const digest = requireDigest(values, 'PKCS12KDF', core);
        const pass = requireParam(values.pass, 'pass', 'PKCS12KDF');
        const salt = requireParam(values.salt, 'salt', 'PKCS12KDF');
        checkOutputLength('PKCS12KDF', length);
        const v = digest.blockSize;
        const D = new Uint8Array(v).fill(values.id ?? 0);
        const I = concatBytes(fillBlocks(salt, v), fillBlocks(pass, v));
        const { iter = DEFAULT_ITERATIONS } = values;
        const rounds = new Rounds(digest, iter * Math.ceil(length / digest.size), hashOf);
        try {
          return yield* joinSlowBlocks(length, (counter, A) => {
            if (counter > 1) advance(I, A, v);
            return rounds.hash(iter, D, I);
          });
        } finally {
          wipe(I);
        }
      }),
    },
  };
}
