import { wiping } from '../../common/wiping.js';
import type { DigestMethod } from '../../core/dispatch/core.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { joinBlocks } from '../../core/methods/digest-blocks.js';
import { requireParam } from '../../params/table.js';
import { DIGEST_PARAMS, requireDigest } from '../shared/digest-params.js';
import { computeHmac } from '../shared/hmac.js';
import { checkOutputLength } from './kdf-params.js';

const HKDF_PARAMS = DIGEST_PARAMS.extend({
  mode: {
    type: 'utf8-string',
    values: ['EXTRACT_AND_EXPAND', 'EXTRACT_ONLY', 'EXPAND_ONLY'],
    description: 'Which steps run. By default both. EXTRACT_ONLY gives exactly as many bytes as the digest.',
  },
  key: { type: 'octet-string', description: 'The input keying material; for EXPAND_ONLY, the pseudorandom key.' },
  salt: { type: 'octet-string', description: 'The salt of the extract step. By default empty.' },
  info: { type: 'octet-string', description: 'The context of the expand step. By default empty.' },
});

const EMPTY = new Uint8Array(0);

/** RFC 5869, section 2.3. */
function expand(digest: DigestMethod, prk: Uint8Array, info: Uint8Array, length: number): Uint8Array {
  return joinBlocks(length, (counter, previous) => computeHmac(digest, prk, previous, info, Uint8Array.of(counter)));
}

/** RFC 5869. */
export const hkdfAlgorithm: Algorithm<KdfDispatch> = {
  names: 'HKDF',
  dispatch: {
    settableCtxParams: () => HKDF_PARAMS.list(),
    derive(length, params, core) {
      const values = HKDF_PARAMS.read(params);
      const { mode, salt = EMPTY, info = EMPTY } = values;
      const digest = requireDigest(values, 'HKDF', core);
      const key = requireParam(values.key, 'key', 'HKDF');
      const unused = mode === 'EXTRACT_ONLY' ? 'info' : mode === 'EXPAND_ONLY' && 'salt';
      if (unused && values[unused]?.length)
        core.warn('WARN_UNUSED_PARAM', `HKDF ignores "${unused}" in the mode ${mode}`);
      if (mode === 'EXTRACT_ONLY') {
        checkOutputLength('HKDF', length, digest.size, digest.size);
        return computeHmac(digest, salt, key);
      }
      checkOutputLength('HKDF', length, 255 * digest.size);
      if (mode === 'EXPAND_ONLY') return expand(digest, key, info, length);
      return wiping([computeHmac(digest, salt, key)], (prk) => expand(digest, prk, info, length));
    },
  },
};
