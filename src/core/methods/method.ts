import { expectString } from '../../common/arguments.js';
import { convertParams, findByKey } from '../../params/convert.js';
import type { Param } from '../../params/param.js';
import type { ParamDescriptor, Params } from '../../params/types.js';
import type { Core, MethodInfo, ProviderHandle } from '../dispatch/core.js';
import { providerFailure } from '../dispatch/guard.js';
import type { TakesParams } from '../dispatch/key-operations.js';
import type { Operation } from '../dispatch/operations.js';
import type { Implementation } from '../fetch/implementation.js';
import type { Mode } from '../fetch/invoke.js';

/** What all fetched methods have in common. */
export class Method<Op extends Operation> implements MethodInfo {
  readonly #implementation: Implementation<Op>;
  readonly #query: string;

  /** @internal */
  constructor(implementation: Implementation<Op>, query: string) {
    this.#implementation = implementation;
    this.#query = query;
  }

  get operation(): Op {
    return this.#implementation.operation;
  }

  get name(): string {
    return this.#implementation.name;
  }

  get names(): readonly string[] {
    return this.#implementation.names;
  }

  get description(): string | undefined {
    return this.#implementation.description;
  }

  get properties(): string {
    return this.#implementation.properties;
  }

  get provider(): ProviderHandle {
    return this.#implementation.owner.handle;
  }

  isA(name: string): boolean {
    return this.#implementation.isA(expectString(name, 'algorithm name'));
  }

  /** The parameters that its operation takes. */
  settableParams(): readonly ParamDescriptor[] {
    return (this.#implementation.dispatch as TakesParams).settableCtxParams?.() ?? [];
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Method { operation: '${this.operation}', name: '${this.name}', provider: '${this.provider.name}' }`;
  }

  /** @internal */
  protected get implementation(): Implementation<Op> {
    return this.#implementation;
  }

  /** @internal */
  protected core(mode?: Mode): Core {
    return this.#implementation.owner.core({ properties: this.#query, signal: mode?.signal, held: mode?.held });
  }

  /** @internal */
  protected convert(params: Params | undefined): Param[] {
    return params === undefined ? [] : convertParams(params, this.settableParams());
  }

  /** One of the sizes that a table's `getParams` must report. @internal */
  protected sizeIn(params: readonly Param[], key: string): number {
    const value = findByKey(params, key)?.value;
    if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
    const { owner, operation } = this.#implementation;
    throw providerFailure(owner.name, `${operation} getParams`, new TypeError(`it gave no integer "${key}"`));
  }
}
