import { EvpError } from '../../common/errors.js';
import type { DigestMethod } from '../../core/dispatch/core.js';
import { SIGNATURE_FORMATS } from '../../encoding/dss-signature.js';
import { FLAG } from '../../params/table.js';

/** The digest that DSA and ECDSA use unless told otherwise. */
export const DSS_DEFAULT_DIGEST = 'SHA256';

/** What DSA and ECDSA signatures have in common. */
export const DSS_PARAMS = {
  digest: {
    type: 'utf8-string',
    description: `The digest's name; by default ${DSS_DEFAULT_DIGEST}. With a ready digest, it fixes the length.`,
  },
  properties: { type: 'utf8-string', description: 'A property query for fetching the digest.' },
  'nonce-type': { ...FLAG, description: '0 mixes the key, the digest and fresh randomness; 1 is RFC 6979.' },
  'signature-format': {
    type: 'utf8-string',
    values: SIGNATURE_FORMATS,
    description: 'How r and s are written; by default `der`.',
  },
} as const;

/** Throws `ERR_INVALID_PARAM` unless `digest` has the length that `method` gives. */
export function checkDigestLength(method: Pick<DigestMethod, 'name' | 'size'>, digest: Uint8Array): void {
  if (digest.length === method.size) return;
  throw new EvpError(
    'ERR_INVALID_PARAM',
    `The digest has ${digest.length} bytes, but one from ${method.name} has ${method.size}. Set "digest" to the one that made it`,
  );
}
