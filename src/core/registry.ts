import { expectString } from '../common/arguments.js';
import { BoundedCache } from '../common/bounded-cache.js';
import type { KeyOperation } from './dispatch/keymgmt.js';
import type { Operation } from './dispatch/operations.js';
import type { Implementation, Owner } from './implementation.js';
import { mergeQueries } from './property-match.js';
import { parseQuery, type Query } from './property-syntax.js';
import { Ranking } from './ranking.js';

const CACHED_FETCHES = 512;

/** The loaded providers and default properties of one context, and the answers to its fetches. */
export class Registry {
  readonly #cache = new BoundedCache<string, object>(CACHED_FETCHES);
  #providers: readonly Owner[] = [];
  #defaults: Query = [];

  get providers(): readonly Owner[] {
    return this.#providers;
  }

  set providers(providers: readonly Owner[]) {
    this.#providers = providers;
    this.invalidate();
  }

  get defaults(): Query {
    return this.#defaults;
  }

  set defaults(defaults: Query) {
    this.#defaults = defaults;
    this.invalidate();
  }

  /** Forgets every cached answer. */
  invalidate(): void {
    this.#cache.clear();
  }

  /** Ranks the implementations of `name`. `home` is a candidate even when it is not loaded. */
  rank<Op extends Operation>(operation: Op, name: string, properties: string, home?: Owner): Ranking<Op> {
    expectString(name, 'algorithm name');
    const question = `${operation} ${home?.id ?? ''} ${name.length} ${name}`;
    return this.#ranked(question, operation, name, properties, home, (providers) =>
      named(providers, operation, [name]),
    );
  }

  /** Ranks every implementation of `operation`, whatever its name. */
  rankAll<Op extends Operation>(operation: Op, properties: string): Ranking<Op> {
    return this.#ranked(`all ${operation}`, operation, '*', properties, undefined, (providers) =>
      providers.flatMap((provider) => provider.implementations(operation)),
    );
  }

  /**
   * Ranks the implementations of `operation` for keys of the type that `keymgmt` manages. Each
   * provider's own key manager says which algorithm that is. With `isHome`, its provider wins a tie.
   */
  rankForKey<Op extends KeyOperation | 'keymgmt'>(
    operation: Op,
    keymgmt: Implementation<'keymgmt'>,
    properties: string,
    isHome: boolean,
  ): Ranking<Op> {
    const home = isHome ? keymgmt.owner : undefined;
    return this.#ranked(
      `key ${operation} ${keymgmt.id} ${isHome}`,
      operation,
      keymgmt.name,
      properties,
      home,
      (providers) => {
        const found = named(providers, 'keymgmt', keymgmt.names).flatMap((manager) => {
          // The home manager is asked in place of one that has failed, whose refusal belongs in the error.
          const adviser = manager.owner.handle.running ? manager : keymgmt;
          const advice = operation === 'keymgmt' ? undefined : adviser.dispatch.queryOperationName?.(operation);
          return named([manager.owner], operation, advice ? [advice] : manager.names);
        });
        return [...new Set(found)];
      },
    );
  }

  #ranked<Op extends Operation>(
    question: string,
    operation: Op,
    name: string,
    properties: string,
    home: Owner | undefined,
    find: (providers: readonly Owner[]) => readonly Implementation<Op>[],
  ): Ranking<Op> {
    return this.#cache.get(`${question} ${expectString(properties, 'property query')}`, () => {
      const query = mergeQueries(this.#defaults, parseQuery(properties));
      const providers = !home || this.#providers.includes(home) ? this.#providers : [...this.#providers, home];
      return new Ranking({ operation, name, query, providers, home }, find(providers));
    }) as Ranking<Op>;
  }
}

/** The implementations that have one of `names`, or an alias that any of the providers gives it. */
export function named<Op extends Operation>(
  providers: readonly Owner[],
  operation: Op,
  names: readonly string[],
): Implementation<Op>[] {
  const all = providers.flatMap((provider) => provider.implementations(operation));
  const having = (wanted: ReadonlySet<string>): Implementation<Op>[] =>
    all.filter(({ foldedNames }) => foldedNames.some((name) => wanted.has(name)));
  const direct = having(new Set(names.map((name) => name.toLowerCase())));
  return having(new Set(direct.flatMap(({ foldedNames }) => foldedNames)));
}
