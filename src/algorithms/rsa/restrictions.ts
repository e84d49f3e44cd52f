import { restrictionDigest } from './digest-ids.js';
import type { RsaValues } from './numbers.js';

/** What an RSA-PSS key demands of its signatures (RFC 4055, 3.1), under the parameters' names. */
export type Restrictions = Required<Pick<RsaValues, 'digest' | 'mgf1-digest' | 'saltlen'>>;

export const DEFAULT_RESTRICTIONS: Restrictions = { digest: 'SHA1', 'mgf1-digest': 'SHA1', saltlen: 20 };

/** `undefined` for a key that is not restricted. Digests get their first names. */
export function readRestrictions(values: RsaValues): Restrictions | undefined {
  if ((values.digest ?? values.mgf ?? values['mgf1-digest'] ?? values.saltlen) === undefined) return undefined;
  const { digest, 'mgf1-digest': maskDigest, saltlen } = { ...DEFAULT_RESTRICTIONS, ...values };
  return { digest: restrictionDigest(digest).name, 'mgf1-digest': restrictionDigest(maskDigest).name, saltlen };
}

/** Those that differ from their defaults. */
export function unusualRestrictions(restrictions: Restrictions): Partial<Restrictions> {
  const defaults: Record<string, unknown> = DEFAULT_RESTRICTIONS;
  return Object.fromEntries(Object.entries(restrictions).filter(([name, value]) => value !== defaults[name]));
}
