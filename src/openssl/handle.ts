import { EvpError } from '../common/errors.js';
import { expectType, isNull } from './conventions.js';

/** One of C's mutable objects: a place that holds an immutable value. */
export abstract class Handle<Content> {
  readonly #name: string;
  readonly #isConst: boolean;
  #content: Content;
  #isFreed = false;

  /** @internal */
  constructor(name: string, content: Content, isConst: boolean) {
    this.#name = name;
    this.#content = content;
    this.#isConst = isConst;
  }

  /** @internal */
  get isFreed(): boolean {
    return this.#isFreed;
  }

  /** @internal */
  get content(): Content {
    if (this.#isFreed) throw new EvpError('ERR_INVALID_STATE', `This ${this.#name} has been freed`);
    return this.#content;
  }

  /** @internal */
  change(changes: Partial<Content>): void {
    if (this.#isConst) {
      // The change would not reach the owner, as it does in C once the const is cast away.
      throw new EvpError(
        'ERR_INVALID_STATE',
        `This ${this.#name} came from a get0 function and is const. Change a copy from ${this.#name}_dup`,
      );
    }
    this.#content = { ...this.content, ...changes };
  }

  /** @internal */
  free(): void {
    this.#isFreed = true;
  }
}

/** What every `_free` function of a handle does. */
export function freeHandle(handle: Handle<unknown> | null, type: object, name: string): void {
  if (!isNull(handle)) expectType(handle, type, name).free();
}
