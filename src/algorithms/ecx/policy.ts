import type { Core } from '../../core/dispatch/core.js';
import { allow, type RawKeyPolicy, unrestrictedRawKeys } from '../shared/policy.js';
import type { EddsaInstance, EddsaScheme } from './eddsa-schemes.js';

/** What a provider allows of EdDSA. Each `approve…` throws to refuse. */
export interface EddsaPolicy extends RawKeyPolicy {
  approveInstance(instance: EddsaInstance): void;
  approveNewKey(scheme: EddsaScheme, priv: Uint8Array, pub: Uint8Array, core: Core): void;
}

export const unrestrictedEddsa: EddsaPolicy = {
  ...unrestrictedRawKeys,
  approveInstance: allow,
  approveNewKey: allow,
};
