import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { requireParam } from '../../params/table.js';
import { requireDigest } from '../shared/digest-params.js';
import { slicedKdf } from '../shared/sliced-kdf.js';
import { joinSlowBlocks } from '../shared/slow-blocks.js';
import { checkOutputLength, DEFAULT_ITERATIONS, ITERATED_KDF_PARAMS } from './kdf-params.js';
import { Rounds } from './rounds.js';

/** RFC 8018, section 5.1. */
export const pbkdf1Algorithm: Algorithm<KdfDispatch> = {
  names: 'PBKDF1',
  dispatch: {
    settableCtxParams: () => ITERATED_KDF_PARAMS.list(),
    ...slicedKdf((length, params, core) => {
      const values = ITERATED_KDF_PARAMS.read(params);
      const digest = requireDigest(values, 'PBKDF1', core);
      const pass = requireParam(values.pass, 'pass', 'PBKDF1');
      const salt = requireParam(values.salt, 'salt', 'PBKDF1');
      checkOutputLength('PBKDF1', length, digest.size);
      const { iter = DEFAULT_ITERATIONS } = values;
      return joinSlowBlocks(length, () => new Rounds(digest, iter).hash(iter, pass, salt));
    }),
  },
};
