import type { Core, DigestMethod } from '../../../core/dispatch/core.js';
import type { EcGroup } from '../../../ec/group.js';
import type { EcKey } from '../../../ec/key.js';
import type { Param } from '../../../params/param.js';
import type { ParamDeclarations } from '../../../params/types.js';
import type { GroupCheck } from './key-data.js';

/** What a curve is wanted for. */
export type EcUse = 'import' | 'generate' | 'sign' | 'verify' | 'derive';

/** What a provider allows of EC. Each `approve…` throws to refuse. */
export interface EcPolicy {
  /** Parameters that the policy adds to keys, and to operations. */
  readonly keyParams: ParamDeclarations;
  readonly operationParams: ParamDeclarations;
  /** The check of a key that asks for none, or for `default`. */
  readonly groupCheck: GroupCheck;
  /** The values of the policy's own gettable parameters. */
  describe(group: EcGroup): Readonly<Record<string, number>>;
  approveGroup(group: EcGroup, use: EcUse, params: readonly Param[]): void;
  /** `digest` is the method, or the length of a digest whose method the caller did not name. */
  approveDigest(digest: DigestMethod | number, use: 'sign' | 'verify'): void;
  approveExchange(group: EcGroup, usesCofactor: boolean): void;
  approveNewKey(key: EcKey, core: Core): void;
}

const allow = (): void => undefined;

export const unrestrictedEc: EcPolicy = {
  keyParams: {},
  operationParams: {},
  groupCheck: 'default',
  describe: () => ({}),
  approveGroup: allow,
  approveDigest: allow,
  approveExchange: allow,
  approveNewKey: allow,
};
