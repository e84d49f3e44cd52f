import { expectChoice } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { invoke } from '../core/fetch/invoke.js';
import { KeyPart } from '../params/selection.js';
import { withKey } from './candidates.js';
import type { KeyState } from './key-state.js';
import type { Call, FetchOptions } from './options.js';

/** What `key.check` looks at. */
export type CheckKind = 'parameters' | 'public' | 'private' | 'pairwise';

/** Options of `key.check`. */
export interface CheckOptions extends FetchOptions {
  /** Skips the costly tests, as `EVP_PKEY_public_check_quick` and `EVP_PKEY_param_check_quick` do. */
  readonly quick?: boolean | undefined;
}

const PARTS: Record<CheckKind, number> = {
  parameters: KeyPart.allParameters,
  public: KeyPart.publicKey,
  private: KeyPart.privateKey,
  pairwise: KeyPart.keypair,
};

export function check(call: Call, key: KeyState, kind: CheckKind | undefined, quick: boolean | undefined): Task<void> {
  const held = [KeyPart.publicKey, KeyPart.privateKey].reduce<number>(
    (parts, half) => (key.home.has(half) ? parts | half : parts),
    KeyPart.allParameters,
  );
  const parts =
    kind === undefined ? held : PARTS[expectChoice(kind, Object.keys(PARTS) as CheckKind[], 'kind of check')];
  const missing = parts & ~held;
  if (missing !== 0) {
    const half = missing & KeyPart.privateKey ? 'private' : 'public';
    throw new EvpError('ERR_INVALID_KEY', `The ${kind} check needs a ${half} key, and this key has none`);
  }
  const job = { operation: 'keymgmt', functions: ['validate'], key, selection: parts | KeyPart.allParameters } as const;
  return withKey(call, 'check', job, (to) =>
    invoke(call, to.method, 'validate', to.key, parts, quick ? 'quick' : 'full', to.core),
  );
}
