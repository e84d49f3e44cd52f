import { EvpError, quietly } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { offers } from '../core/dispatch/contracts.js';
import type { Implementation } from '../core/fetch/implementation.js';
import { invoke } from '../core/fetch/invoke.js';
import { copyParam } from '../params/convert.js';
import type { Param } from '../params/param.js';
import type { Selection } from '../params/selection.js';
import type { Call } from './options.js';

export type KeyManager = Implementation<'keymgmt'>;

/**
 * A provider's own key object. It keeps its provider alive, and counts its users so that
 * `key.free()` cannot wipe it under an async operation.
 */
export class KeyObject {
  readonly manager: KeyManager;
  readonly data: unknown;
  #references = 1;

  constructor(manager: KeyManager, data: unknown) {
    this.manager = manager;
    this.data = data;
    manager.owner.retain();
  }

  /** A new key object, filled from `params`. */
  static *import(call: Call, manager: KeyManager, selection: Selection, params: readonly Param[]): Task<KeyObject> {
    const core = manager.owner.core(call);
    const object = new KeyObject(manager, manager.dispatch.new?.(core));
    try {
      yield* invoke(call, manager, 'import', object.data, selection, params, core);
      return object;
    } catch (error) {
      object.release();
      throw error;
    }
  }

  /** Whether a call is using it, besides the key that owns it. */
  get isShared(): boolean {
    return this.#references > 1;
  }

  has(selection: Selection): boolean {
    return this.manager.dispatch.has(this.data, selection);
  }

  /** The selected parts, sharing no memory with the key. */
  *export(call: Call, selection: Selection): Task<Param[]> {
    const { manager } = this;
    if (!offers(manager.dispatch, 'export')) {
      throw new EvpError(
        'ERR_NOT_EXPORTABLE',
        `The provider "${manager.owner.name}" does not export ${manager.name} keys`,
      );
    }
    this.retain();
    try {
      const core = manager.owner.core(call);
      const params = yield* invoke(call, manager, 'export', this.data, selection, core);
      return params.map(copyParam);
    } finally {
      this.release();
    }
  }

  retain(): this {
    this.#references++;
    return this;
  }

  /** Lets go in passing, where a provider's failure to clean up must not take the place of a result. */
  release(): void {
    quietly(() => this.drop());
  }

  /** Lets go, and throws what the provider's `free` or `teardown` throws. */
  drop(): void {
    if (--this.#references > 0) return;
    try {
      this.manager.dispatch.free(this.data);
    } finally {
      this.manager.owner.release();
    }
  }
}
