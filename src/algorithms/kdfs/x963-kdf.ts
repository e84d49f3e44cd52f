import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { counterBytes, hashParts } from '../../core/methods/digest-blocks.js';
import { requireParam } from '../../params/table.js';
import { DIGEST_PARAMS, requireDigest } from '../shared/digest-params.js';
import { slicedKdf } from '../shared/sliced-kdf.js';
import { atOnce, joinSlowBlocks } from '../shared/slow-blocks.js';
import { checkOutputLength } from './kdf-params.js';

const X963KDF_PARAMS = DIGEST_PARAMS.extend({
  key: { type: 'octet-string', description: 'The shared secret.' },
  secret: { type: 'octet-string', description: 'Another name for `key`.' },
  info: { type: 'octet-string', description: 'The shared information. By default empty.' },
});

/** SEC 1 v2, section 3.6.1. */
export const x963KdfAlgorithm: Algorithm<KdfDispatch> = {
  names: 'X963KDF:X942KDF-CONCAT',
  dispatch: {
    settableCtxParams: () => X963KDF_PARAMS.list(),
    ...slicedKdf((length, params, core) => {
      const values = X963KDF_PARAMS.read(params);
      const { info = new Uint8Array(0) } = values;
      const digest = requireDigest(values, 'X963KDF', core);
      const secret = requireParam(values.secret ?? values.key, 'key', 'X963KDF');
      checkOutputLength('X963KDF', length);
      return joinSlowBlocks(length, (counter) => atOnce(hashParts(digest, secret, counterBytes(counter), info)));
    }),
  },
};
