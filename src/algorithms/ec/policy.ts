import type { Core } from '../../core/dispatch/core.js';
import type { CurveSet } from '../../ec/curve-set.js';
import type { EcGroup } from '../../ec/group.js';
import type { EcKey } from '../../ec/key.js';
import type { Param } from '../../params/param.js';
import { allow, type KeyPolicy, unrestrictedKeys } from '../shared/policy.js';
import type { GroupCheck } from './key-data.js';

/** What a curve is wanted for. */
export type EcUse = 'import' | 'generate' | 'sign' | 'verify' | 'derive';

/** What a provider allows of EC. Each `approve…` throws to refuse. */
export interface EcPolicy extends KeyPolicy {
  readonly curves: CurveSet;
  /** The private key for `dhkem-ikm`. Without it, that parameter is declined. */
  derivePrivateKey?(group: EcGroup, ikm: Uint8Array, core: Core): Uint8Array;
  /** The check of a key that asks for none, or for `default`. */
  readonly groupCheck: GroupCheck;
  /** The values of the policy's own gettable parameters. */
  describe(group: EcGroup): Readonly<Record<string, number>>;
  approveGroup(group: EcGroup, use: EcUse, params: readonly Param[]): void;
  approveExchange(group: EcGroup, usesCofactor: boolean): void;
  approveNewKey(key: EcKey, core: Core): void;
}

export const unrestrictedEc: Omit<EcPolicy, 'curves'> = {
  ...unrestrictedKeys,
  groupCheck: 'default',
  describe: () => ({}),
  approveGroup: allow,
  approveExchange: allow,
  approveNewKey: allow,
};
