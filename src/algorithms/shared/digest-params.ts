import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import { type DeclaredValues, declareParams, requireParam } from '../../params/table.js';

/** What HMAC and every KDF over a digest take. */
export const DIGEST_PARAMS = declareParams({
  digest: { type: 'utf8-string', description: 'The name of the digest.' },
  properties: { type: 'utf8-string', description: 'A property query for fetching the digest.' },
});

/** The digest that `values` name. Throws `ERR_MISSING_PARAM`, naming `owner`, if they name none. */
export function requireDigest(
  { digest, properties }: DeclaredValues<typeof DIGEST_PARAMS.declarations>,
  owner: string,
  core: Core,
): DigestMethod {
  return core.fetch('digest', requireParam(digest, 'digest', owner), properties);
}
