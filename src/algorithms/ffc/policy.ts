import type { Core } from '../../core/dispatch/core.js';
import type { Param } from '../../params/param.js';
import { allow, type KeyPolicy, unrestrictedKeys } from '../shared/policy.js';
import type { Domain } from './domain.js';
import type { FfcKey } from './key.js';
import type { FfcType, Method } from './params.js';

/** What a domain is wanted for. */
export type FfcUse = 'import' | 'check' | 'generate' | 'sign' | 'verify' | 'derive';

/** What is known of a domain even before it has been generated. */
export type DomainShape = Pick<Domain, 'type' | 'bits' | 'orderBits' | 'group'>;

/** What a provider allows of DSA and DH. Each `approve…` throws to refuse. */
export interface FfcPolicy extends KeyPolicy {
  /** The values of the policy's own gettable parameters. */
  describe(key: FfcKey): Readonly<Record<string, number>>;
  /** How to make domain parameters, given the way that the caller asked for, if any. */
  chooseMethod(type: FfcType, pbits: number, asked: Method | undefined): Method;
  /** Whether the parameter check retraces the generation from the seed. */
  checksSeed(domain: Domain, isQuick: boolean): boolean;
  approveDomain(domain: DomainShape, use: FfcUse, params: readonly Param[], core: Core): void;
  /** Judges the KDF that the parameters of an exchange ask for. */
  approveKdf(params: readonly Param[], core: Core): void;
  approveNewKey(key: FfcKey, core: Core): void;
}

export const unrestrictedFfc: FfcPolicy = {
  ...unrestrictedKeys,
  describe: () => ({}),

  chooseMethod(type, pbits, asked) {
    if (asked) return asked;
    if (type === 'DH') return 'generator';
    return type === 'DSA' && pbits >= 2048 ? 'fips186_4' : 'fips186_2';
  },

  // An X9.42 file holds a seed, but not the standard or digest that it went through. So for DH the seed counts only
  // together with something that no file holds, which shows that the caller knows how the parameters were made.
  checksSeed({ type, origin }, isQuick) {
    if (isQuick || !origin.seed) return false;
    const { digest, gindex, hindex, 'validate-legacy': legacy } = origin;
    return type === 'DSA' || digest !== undefined || gindex >= 0 || hindex > 0 || legacy === 1;
  },

  approveDomain: allow,
  approveKdf: allow,
  approveNewKey: allow,
};
