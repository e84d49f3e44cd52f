// What the `pedantic` setting decides: the checks that `openssl fipsinstall -pedantic` turns on.
import { EvpError } from '../../common/errors.js';
import type { Core, ProviderHandle } from '../../core/dispatch/core.js';
import type { ProviderConfig } from '../../core/dispatch/provider.js';
import { notApproved } from './policy.js';

/** The setting goes with the loading and not with the table, so it holds in a wrapper's copy of the table too. */
const pedanticLoadings = new WeakSet<ProviderHandle>();

/** For `init`. Throws `ERR_INVALID_CONFIG` for a value that is neither yes nor no, which must not pass for no. */
export function applyPedanticSetting({ provider }: Core, { pedantic = 0 }: ProviderConfig): boolean {
  const text = ['string', 'number', 'bigint', 'boolean'].includes(typeof pedantic) ? String(pedantic) : '';
  if (/^(?:0|n|no|false|off)$/i.test(text)) return false;
  if (!/^(?:1|y|yes|true|on)$/i.test(text))
    throw new EvpError('ERR_INVALID_CONFIG', 'The setting "pedantic" of the fips provider must be 1 or 0');
  pedanticLoadings.add(provider);
  return true;
}

/** A fips provider from another copy of evpkit is known by what it reports. */
export function isPedantic(provider: ProviderHandle): boolean {
  return pedanticLoadings.has(provider) || provider.getParams().pedantic === 1;
}

/** For a use that is not approved, and that the provider allows unless it is pedantic. */
export function refuseIfPedantic({ provider }: Core, reason: string): void {
  if (pedanticLoadings.has(provider)) throw notApproved(`with the setting "pedantic", ${reason}`);
}
