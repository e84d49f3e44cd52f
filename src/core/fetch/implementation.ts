import { quietly } from '../../common/errors.js';
import type { WarningHook } from '../../common/warnings.js';
import type { Core, ProviderHandle } from '../dispatch/core.js';
import { enclosed, type Enclosure } from '../dispatch/enclosure.js';
import { guardDispatch, type Guarded } from '../dispatch/guard.js';
import type { Algorithm, Dispatches, Operation } from '../dispatch/operations.js';
import { type Definition, formatValue, parseDefinition } from '../properties/syntax.js';

/** What a provider's own fetches and waits inherit from the call that it serves. */
export interface Caller {
  readonly properties: string;
  readonly signal?: AbortSignal | undefined;
  /** While an async call runs, the providers and keys that it has reached. None is torn down before it ends. */
  held?: { release(): void }[] | undefined;
}

/** A provider as loaded into one context. */
export interface Owner extends Guarded {
  readonly handle: ProviderHandle;
  /** The properties that all its algorithms have. */
  readonly definition: Definition;
  /** Whether anything is lost if a key is dropped without `free`. */
  readonly holdsResources: boolean;
  /** That of its context. */
  readonly onWarning: WarningHook | undefined;
  enclosure?: Enclosure;
  implementations<Op extends Operation>(operation: Op): readonly Implementation<Op>[];
  /** What the provider gets in a call. An async call holds the provider from then on. */
  core(caller: Caller): Core;
  retain(): void;
  release(): void;
}

/** One algorithm of one loaded provider. Its parts are built on first use, to keep loading quick. */
export class Implementation<Op extends Operation = Operation> {
  readonly owner: Owner;
  readonly operation: Op;
  readonly names: readonly string[];
  /** `names` in lower case. */
  readonly foldedNames: readonly string[];
  readonly #algorithm: Algorithm<Dispatches[Op]>;
  #definition: Definition | undefined;
  #dispatch: Dispatches[Op] | undefined;

  constructor(owner: Owner, operation: Op, algorithm: Algorithm<Dispatches[Op]>) {
    this.owner = owner;
    this.operation = operation;
    this.names = Object.freeze(algorithm.names.split(':'));
    this.foldedNames = algorithm.names.toLowerCase().split(':');
    this.#algorithm = algorithm;
  }

  get name(): string {
    return this.names[0];
  }

  /** The table as its provider listed it, to know it by. Calls go through `dispatch`. */
  get table(): object {
    return this.#algorithm.dispatch;
  }

  get description(): string | undefined {
    return this.#algorithm.description;
  }

  get definition(): Definition {
    return (this.#definition ??= new Map([
      ...this.owner.definition,
      ...parseDefinition(this.#algorithm.properties ?? ''),
    ]));
  }

  /** The definition as text. */
  get properties(): string {
    return [...this.definition].map(([name, value]) => `${name}=${formatValue(value)}`).join(',');
  }

  /** The provider's functions, behind the guard. */
  get dispatch(): Dispatches[Op] {
    return (this.#dispatch ??= guardDispatch(
      this.owner,
      this.operation,
      enclosed(this.#algorithm.dispatch, this.owner.enclosure),
    ));
  }

  isA(name: string): boolean {
    return this.foldedNames.includes(name.toLowerCase());
  }

  /** Whether the two have a name in common. */
  isSameAlgorithm(other: Implementation): boolean {
    return this === other || this.foldedNames.some((name) => other.foldedNames.includes(name));
  }
}

/** Keeps `owner` from being torn down until the caller's async call ends. */
export function hold({ held }: Pick<Caller, 'held'>, owner: Owner): void {
  if (!owner.holdsResources || !held || held.includes(owner)) return;
  owner.retain();
  held.push(owner);
}

/** Lets go of something, `quietly`. */
export function releaseQuietly(held: { release(): void }): void {
  quietly(() => held.release());
}
