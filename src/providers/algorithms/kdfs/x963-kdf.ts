import type { Algorithm } from '../../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../../core/dispatch/primitives.js';
import { requireParam } from '../../../params/table.js';
import { counterBytes, iterateDigest, joinBlocks } from './blocks.js';
import { checkOutputLength, DIGEST_KDF_PARAMS } from './kdf-params.js';

const X963KDF_PARAMS = DIGEST_KDF_PARAMS.extend({
  key: { type: 'octet-string', description: 'The shared secret.' },
  secret: { type: 'octet-string', description: 'Another name for `key`.' },
  info: { type: 'octet-string', description: 'The shared information. By default empty.' },
});

/** SEC 1 v2, section 3.6.1. */
export const x963KdfAlgorithm: Algorithm<KdfDispatch> = {
  names: 'X963KDF:X942KDF-CONCAT',
  dispatch: {
    settableCtxParams: () => X963KDF_PARAMS.list(),
    derive(length, params, core) {
      const values = X963KDF_PARAMS.read(params);
      const { info = new Uint8Array(0) } = values;
      const digest = core.fetch('digest', requireParam(values.digest, 'digest', 'X963KDF'), values.properties);
      const secret = requireParam(values.secret ?? values.key, 'key', 'X963KDF');
      checkOutputLength('X963KDF', length);
      return joinBlocks(length, (counter) => iterateDigest(digest, 1, secret, counterBytes(counter), info));
    },
  },
};
