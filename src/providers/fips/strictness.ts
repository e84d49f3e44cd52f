// What the `pedantic` setting decides: the checks that `openssl fipsinstall -pedantic` turns on.
import { allow } from '../../algorithms/shared/policy.js';
import { EvpError } from '../../common/errors.js';
import type { ProviderConfig } from '../../core/provider.js';
import { notApproved } from './policy.js';

/** What becomes of a use that is not approved, and that the provider allows unless it is pedantic. */
export interface Strictness {
  /** The value that `provider.getParams()` reports. */
  readonly pedantic: 0 | 1;
  /** Throws to refuse. */
  unapproved(reason: string): void;
}

export const tolerant: Strictness = { pedantic: 0, unapproved: allow };

const pedantic: Strictness = {
  pedantic: 1,
  unapproved(reason) {
    throw notApproved(`with the setting "pedantic", ${reason}`);
  },
};

/** Throws `ERR_INVALID_CONFIG` for a value that is neither yes nor no, which must not pass for no. */
export function readStrictness({ pedantic: setting = 0 }: ProviderConfig): Strictness {
  const text = ['string', 'number', 'bigint', 'boolean'].includes(typeof setting) ? String(setting) : '';
  if (/^(?:1|y|yes|true|on)$/i.test(text)) return pedantic;
  if (/^(?:0|n|no|false|off)$/i.test(text)) return tolerant;
  throw new EvpError('ERR_INVALID_CONFIG', 'The setting "pedantic" of the fips provider must be 1 or 0');
}
