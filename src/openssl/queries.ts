// C gives one piece of work several property queries, and a call here takes one.
import { defaultContext, type FetchOptions } from '../index.js';

/** The clauses of a query, by the name of the property. */
export function clausesOf(query = ''): Map<string, string> {
  const clauses = (query.match(/(?:"[^"]*"|'[^']*'|[^,])+/g) ?? []).map((clause) => clause.trim()).filter(Boolean);
  return new Map(clauses.map((clause) => [/[\w.]+/.exec(clause)?.[0].toLowerCase() ?? '', clause]));
}

/** `options` with those of `later` on top. A clause stays unless a later one has its name. */
export function overridden(options: FetchOptions, later: FetchOptions): FetchOptions {
  const clauses = new Map([...clausesOf(options.properties), ...clausesOf(later.properties)]);
  return { context: later.context ?? options.context, properties: [...clauses.values()].join() };
}

/** `options` with the clauses of `wishes` as optional ones, where they displace no mandatory clause. */
export function preferring(options: FetchOptions, wishes: string | undefined): FetchOptions {
  const { defaultProperties } = options.context ?? defaultContext;
  const inForce = new Map([...clausesOf(defaultProperties), ...clausesOf(options.properties)]);
  const optional = [...clausesOf(wishes)]
    .filter(([name]) => /^[?-]/.test(inForce.get(name) ?? '?'))
    .map(([, clause]) => clause.replace(/^(?![?-])/, '?'));
  return overridden(options, { properties: optional.join() });
}
