import type { Task } from '../../common/task.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { Param } from '../../params/param.js';
import { allow, type KeyPolicy, type SignatureUse, unrestrictedKeys } from '../shared/policy.js';
import type { RsaKey } from './key.js';
import type { RsaNumbers } from './numbers.js';

/** What a key is wanted for. Encapsulating counts as encrypting. */
export type RsaUse = 'generate' | 'sign' | 'verify' | 'encrypt' | 'decrypt';

/** What can be said of a key before it is made. */
export type RsaShape = Pick<RsaKey, 'bits' | 'e' | 'primeCount'>;

/** What a provider allows of RSA. Each `approve…` throws to refuse. */
export interface RsaPolicy extends KeyPolicy {
  /** The values of the policy's own gettable parameters. */
  describe(key: RsaKey): Readonly<Record<string, number>>;
  approveKey(key: RsaShape, use: RsaUse, params: readonly Param[], core: Core): void;
  approvePadding(mode: string, use: RsaUse): void;
  approveSalt(length: number, digest: DigestMethod, use: SignatureUse, core: Core): void;
  approveNewKey?(key: RsaKey, core: Core): Task<void>;
  /** What the policy adds to a key check: it throws `ERR_INVALID_KEY`. */
  checkKey(numbers: RsaNumbers): void;
}

export const unrestrictedRsa: RsaPolicy = {
  ...unrestrictedKeys,
  describe: () => ({}),
  approveKey: allow,
  approvePadding: allow,
  approveSalt: allow,
  checkKey: allow,
};
