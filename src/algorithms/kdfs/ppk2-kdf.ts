import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { counterBytes, hashParts, joinBlocks } from '../../core/methods/digest-blocks.js';
import { declareParams, requireParam } from '../../params/table.js';
import { checkOutputLength, PASSPHRASE_DECLARATIONS } from './kdf-params.js';

const PPK2_PARAMS = declareParams({ pass: PASSPHRASE_DECLARATIONS.pass });

/** The PuTTY manual, C.5.1: SHA-1 of a counter and the passphrase. It is fetched so that a query can refuse it. */
export const ppk2KdfAlgorithm: Algorithm<KdfDispatch> = {
  names: 'PPK2KDF',
  dispatch: {
    settableCtxParams: () => PPK2_PARAMS.list(),
    derive(length, params, core) {
      const pass = requireParam(PPK2_PARAMS.read(params).pass, 'pass', 'PPK2KDF');
      checkOutputLength('PPK2KDF', length, 1024);
      const sha1 = core.fetch('digest', 'SHA1');
      return joinBlocks(length, (counter) => hashParts(sha1, counterBytes(counter - 1), pass));
    },
  },
};
