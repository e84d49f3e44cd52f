import type { Core } from '../../../core/dispatch/core.js';
import type { ParamDeclarations, ParamRecord } from '../../../params/types.js';
import type { MlKemVariant } from './variants.js';

/** What a provider demands of ML-KEM. */
export interface MlKemPolicy {
  /** Parameters that the policy adds to keys, and the values of those that are gettable. */
  readonly keyParams: ParamDeclarations;
  readonly keyValues: ParamRecord;
  /** Throws to refuse. */
  approveNewKey(variant: MlKemVariant, priv: Uint8Array, pub: Uint8Array, core: Core): void;
}

export const unrestrictedMlKem: MlKemPolicy = { keyParams: {}, keyValues: {}, approveNewKey: () => undefined };
