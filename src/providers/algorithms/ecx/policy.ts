import type { Core } from '../../../core/dispatch/core.js';
import type { ParamDeclarations, ParamRecord } from '../../../params/types.js';
import type { EddsaInstance, EddsaScheme } from './eddsa-schemes.js';

/** What a provider allows of EdDSA. Each `approve…` throws to refuse. */
export interface EddsaPolicy {
  /** Parameters that the policy adds to keys, and the values of those that are gettable. */
  readonly keyParams: ParamDeclarations;
  readonly keyValues: ParamRecord;
  approveInstance(instance: EddsaInstance): void;
  approveNewKey(scheme: EddsaScheme, priv: Uint8Array, pub: Uint8Array, core: Core): void;
}

export const unrestrictedEddsa: EddsaPolicy = {
  keyParams: {},
  keyValues: {},
  approveInstance: () => undefined,
  approveNewKey: () => undefined,
};
