import type { Core } from '../../core/dispatch/core.js';
import { allow, type RawKeyPolicy, unrestrictedRawKeys } from '../shared/policy.js';
import type { MlKemVariant } from './variants.js';

/** What a provider demands of ML-KEM. */
export interface MlKemPolicy extends RawKeyPolicy {
  /** Throws to refuse. */
  approveNewKey(variant: MlKemVariant, priv: Uint8Array, pub: Uint8Array, core: Core): void;
}

export const unrestrictedMlKem: MlKemPolicy = { ...unrestrictedRawKeys, approveNewKey: allow };
