import { expectString } from '../../common/arguments.js';
import { BoundedCache } from '../../common/bounded-cache.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import type { WarningHook } from '../../common/warnings.js';
import type { KeyOperation } from '../dispatch/keymgmt.js';
import type { Operation } from '../dispatch/operations.js';
import { mergeQueries } from '../properties/match.js';
import { parseQuery, type Query } from '../properties/syntax.js';
import type { Implementation, Owner } from './implementation.js';
import { Ranking, type Request } from './ranking.js';

const CACHED_QUERIES = 64;
const CACHED_NAMES = 64;

/** The answers under one query. They are found by parts, since joining those into a key would cost more than all the rest of a fetch. */
interface Answers {
  readonly query: Query;
  readonly byName: BoundedCache<string, Ranking<Operation>[]>;
  readonly byKey: WeakMap<Implementation, Ranking<Operation>[]>;
  readonly ofAll: Ranking<Operation>[];
}

/** The loaded providers and default properties of one context, and the answers to its fetches. */
export class Registry {
  onWarning: WarningHook | undefined;
  readonly #cache = new BoundedCache<string, Answers>(CACHED_QUERIES);
  #providers: readonly Owner[] = [];
  #defaults: Query = [];

  get providers(): readonly Owner[] {
    return this.#providers;
  }

  set providers(providers: readonly Owner[]) {
    // In this order, so that a call which is cut short leaves no stale answer.
    this.invalidate();
    this.#providers = providers;
  }

  get defaults(): Query {
    return this.#defaults;
  }

  set defaults(defaults: Query) {
    this.invalidate();
    this.#defaults = defaults;
  }

  /** Forgets every cached answer. */
  invalidate(): void {
    this.#cache.clear();
  }

  /** Ranks the implementations of `name`. `home` is a candidate even when it is not loaded. */
  rank<Op extends Operation>(operation: Op, name: string, properties: string, home?: Owner): Ranking<Op> {
    const { query, byName } = this.#answers(properties);
    enforceLimit('length of the algorithm name', expectString(name, 'algorithm name').length, LIMITS.queryBytes);
    const known = byName.get(name, () => []);
    return (
      recall(known, operation, home) ??
      this.#learn(known, { operation, name, query, home }, (providers) => named(providers, operation, [name]))
    );
  }

  /** Ranks every implementation of `operation`, whatever its name. */
  rankAll<Op extends Operation>(operation: Op, properties: string): Ranking<Op> {
    const { query, ofAll } = this.#answers(properties);
    return (
      recall(ofAll, operation, undefined) ??
      this.#learn(ofAll, { operation, name: '*', query, home: undefined }, (providers) =>
        providers.flatMap((provider) => provider.implementations(operation)),
      )
    );
  }

  /** Ranks the implementations of `operation` for the keys of `keymgmt`. With `isHome`, its provider wins a tie. */
  rankForKey<Op extends KeyOperation | 'keymgmt'>(
    operation: Op,
    keymgmt: Implementation<'keymgmt'>,
    properties: string,
    isHome: boolean,
  ): Ranking<Op> {
    const { query, byKey } = this.#answers(properties);
    const home = isHome ? keymgmt.owner : undefined;
    let known = byKey.get(keymgmt);
    if (!known) byKey.set(keymgmt, (known = []));
    return (
      recall(known, operation, home) ??
      this.#learn(known, { operation, name: keymgmt.name, query, home }, (providers) =>
        forKey(providers, operation, keymgmt),
      )
    );
  }

  #answers(properties: string): Answers {
    return this.#cache.get(properties, () => ({
      query: mergeQueries(this.#defaults, parseQuery(properties)),
      byName: new BoundedCache(CACHED_NAMES),
      byKey: new WeakMap(),
      ofAll: [],
    }));
  }

  #learn<Op extends Operation>(
    known: Ranking<Operation>[],
    request: Omit<Request, 'providers'>,
    find: (providers: readonly Owner[]) => readonly Implementation<Op>[],
  ): Ranking<Op> {
    const { home } = request;
    const providers = !home || this.#providers.includes(home) ? this.#providers : [...this.#providers, home];
    const ranking = new Ranking({ ...request, providers }, find(providers));
    known.push(ranking);
    return ranking;
  }
}

function recall<Op extends Operation>(
  known: readonly Ranking<Operation>[],
  operation: Op,
  home: Owner | undefined,
): Ranking<Op> | undefined {
  return known.find((ranking) => ranking.answers(operation, home)) as Ranking<Op> | undefined;
}

/** The implementations of `operation` for a key type. Each provider's own key manager says which algorithm that is. */
function forKey<Op extends KeyOperation | 'keymgmt'>(
  providers: readonly Owner[],
  operation: Op,
  keymgmt: Implementation<'keymgmt'>,
): Implementation<Op>[] {
  const found = named(providers, 'keymgmt', keymgmt.names).flatMap((manager) => {
    // A provider in its error state cannot be asked, but must stay a candidate so that its refusal is heard.
    const adviser = manager.owner.handle.running ? manager : keymgmt;
    const advice = operation === 'keymgmt' ? undefined : adviser.dispatch.queryOperationName?.(operation);
    return named([manager.owner], operation, advice ? [advice] : manager.names);
  });
  return [...new Set(found)];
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
