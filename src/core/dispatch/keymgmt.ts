import type { Progress } from '../../common/task.js';
import type { Param } from '../../params/param.js';
import type { Selection } from '../../params/selection.js';
import type { ParamDescriptor } from '../../params/types.js';
import type { Core } from './core.js';

/** The operations that work on a provider's key objects. */
export type KeyOperation = 'signature' | 'keyexch' | 'kem' | 'asymCipher';

/** @internal */
export const KEY_OPERATIONS: readonly KeyOperation[] = ['signature', 'keyexch', 'kem', 'asymCipher'];

export type { Progress };

/**
 * Key management, by provider-keymgmt(7). `Key` is the provider's own key object, and `Generation`
 * the state of one generation. `free`, `has` and one of `new`, `gen` and `load` are mandatory.
 */
export interface KeyMgmtDispatch<Key = unknown, Generation = unknown> {
  /** An empty key, for `import` to fill. */
  'new'?(core: Core): Key;
  /** Wipes and releases a key. Called once. */
  free(key: Key): void;

  /** The state of one generation. */
  genInit?(selection: Selection, params: readonly Param[], core: Core): Generation;
  /** Takes the domain parameters of `template`. */
  genSetTemplate?(generation: Generation, template: Key): void;
  /** If present, it gets the caller's parameters after any template, and `genInit` gets none. */
  genSetParams?(generation: Generation, params: readonly Param[]): void;
  genSettableParams?(): readonly ParamDescriptor[];
  gen?(generation: Generation, onProgress: (progress: Progress) => void, core: Core): Key;
  genAsync?(generation: Generation, onProgress: (progress: Progress) => void, core: Core): Promise<Key>;
  /** Runs whether or not `gen` succeeded. What it throws is dropped. */
  genCleanup?(generation: Generation): void;

  /** A key for a reference that this provider's store or decoder made, or that a caller holds. Decline any other. */
  load?(reference: unknown, core: Core): Key;
  loadAsync?(reference: unknown, core: Core): Promise<Key>;
  /** The reverse of `load`, for a provider whose keys are of use outside evpkit. Not in OpenSSL. */
  reference?(key: Key, core: Core): unknown;
  referenceAsync?(key: Key, core: Core): Promise<unknown>;

  /** Those of `names` that have a value. `bits`, `security-bits` and `max-size` feed the key's getters. */
  getParams?(key: Key, names: readonly string[]): readonly Param[];
  gettableParams?(): readonly ParamDescriptor[];
  /** Must leave the key unchanged if it throws. */
  setParams?(key: Key, params: readonly Param[]): void;
  settableParams?(): readonly ParamDescriptor[];

  /** Whether the key holds every selected part. A part that the key type lacks counts as held. */
  has(key: Key, selection: Selection): boolean;
  /**
   * Whether the selected parts agree. Without it, exports are compared. If those agree and do not show the parts, the
   * call throws `ERR_NOT_EXPORTABLE`.
   */
  match?(left: Key, right: Key, selection: Selection): boolean;
  /** Throws `ERR_INVALID_KEY` with the reason, or returns. Selecting both halves checks the pair. */
  validate?(key: Key, selection: Selection, checkType: 'full' | 'quick', core: Core): void;
  validateAsync?(key: Key, selection: Selection, checkType: 'full' | 'quick', core: Core): Promise<void>;

  /** The algorithm for an operation, if its name is not the key type's: `ECDSA` for `EC`. */
  queryOperationName?(operation: KeyOperation): string | undefined;
  /**
   * Parameters that this key adds to a call which gives only `params`, whichever provider does the work. They must not
   * repeat a name. `use` is the work, such as `encrypt`, and is absent if the caller only asks for the defaults. Throw
   * to refuse that work on every provider. Not in OpenSSL.
   */
  operationDefaults?(key: Key, operation: KeyOperation, params: readonly Param[], use?: string): readonly Param[];

  /**
   * Fills an empty key with whichever selected parts `params` hold. If the key then lacks its domain parameters,
   * `EVP_PKEY_copy_parameters` may bring them in a second call.
   */
  import?(key: Key, selection: Selection, params: readonly Param[], core: Core): void;
  /** Concurrent first uses of a key share one call, whose signal fires once all are aborted. A failure is not remembered. */
  importAsync?(key: Key, selection: Selection, params: readonly Param[], core: Core): Promise<void>;
  importTypes?(selection: Selection): readonly ParamDescriptor[];
  /** Whichever selected parts the key holds. Throws `ERR_NOT_EXPORTABLE` for one that may not leave. */
  export?(key: Key, selection: Selection, core: Core): readonly Param[];
  exportAsync?(key: Key, selection: Selection, core: Core): Promise<readonly Param[]>;
  exportTypes?(selection: Selection): readonly ParamDescriptor[];

  /** An independent key. Without it, the key is exported and imported. */
  dup?(key: Key, selection: Selection): Key;
}
