// The rules of SP 800-131A rev. 2 that hold for every key type.
import { FIPS_KEY_PARAMS, FIPS_OPERATION_PARAMS } from '../../algorithms/shared/key-params.js';
import type { KeyPolicy, RawKeyPolicy, SignatureUse } from '../../algorithms/shared/policy.js';
import { EvpError } from '../../common/errors.js';
import type { DigestMethod } from '../../core/dispatch/core.js';
import { findByKey } from '../../params/convert.js';
import type { Param } from '../../params/param.js';

export const MINIMUM_STRENGTH = 112;

export function notApproved(reason: string): EvpError {
  return new EvpError('ERR_NOT_APPROVED', `Not approved under the FIPS policy: ${reason}`);
}

/** The value of `fips-indicator` for a key of this strength. */
export function indicatorFor(securityBits: number): { 'fips-indicator': number } {
  return { 'fips-indicator': Number(securityBits >= MINIMUM_STRENGTH) };
}

export function waivesKeyCheck(params: readonly Param[]): boolean {
  return findByKey(params, 'key-check')?.value === 0;
}

/** Refuses to protect anything new with a weak key, unless `params` set `key-check` to 0. */
export function approveStrength(what: string, securityBits: number, params: readonly Param[]): void {
  if (securityBits >= MINIMUM_STRENGTH || waivesKeyCheck(params)) return;
  throw notApproved(
    `${what} has ${securityBits} bits of strength, under the ${MINIMUM_STRENGTH} needed for anything but verifying. Use a stronger key, or set "key-check" to 0`,
  );
}

/** A digest resists collisions with half its bits, so SHA-1 only verifies. `digest` may be just a length. */
export function approveSignatureDigest(digest: DigestMethod | number, use: SignatureUse): void {
  const [name, size] =
    typeof digest === 'number' ? [`a digest of ${digest} bytes`, digest] : [digest.name, digest.size];
  if (use === 'sign' && 4 * size < MINIMUM_STRENGTH)
    throw notApproved(`${name} may only verify. Sign with SHA-2 or SHA-3`);
}

export const fipsKeyPolicy: KeyPolicy = {
  keyParams: FIPS_KEY_PARAMS,
  operationParams: FIPS_OPERATION_PARAMS,
  approveDigest: approveSignatureDigest,
};

/** These types have no weak keys. */
export const fipsRawKeyPolicy: RawKeyPolicy = {
  keyParams: { 'fips-indicator': FIPS_KEY_PARAMS['fips-indicator'] },
  keyValues: { 'fips-indicator': 1 },
};
