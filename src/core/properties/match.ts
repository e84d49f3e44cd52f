import type { Clause, Definition, Query } from './syntax.js';

/** The query in force: each local clause replaces the default of its name, and `-name` removes it. */
export function mergeQueries(defaults: Query, local: Query): Query {
  const overridden = new Set(local.map(({ name }) => name));
  return [...local, ...defaults.filter(({ name }) => !overridden.has(name))].filter(
    ({ operator }) => operator !== 'ignore',
  );
}

/** Whether an implementation meets a clause. */
export function meets(definition: Definition, { name, operator, value }: Clause): boolean {
  // As in libcrypto, an undefined property reads as "no", and fails every test against a number.
  if (typeof value === 'bigint' && !definition.has(name)) return false;
  return ((definition.get(name) ?? 'no') === value) === (operator === '=');
}

/** How an implementation fares under a query. */
export interface Grade {
  /** The mandatory clauses that rule it out. */
  readonly unmet: Query;
  /** How many optional clauses it meets. */
  readonly score: number;
}

export function grade(definition: Definition, query: Query): Grade {
  return {
    unmet: query.filter((clause) => !clause.optional && !meets(definition, clause)),
    score: query.filter((clause) => clause.optional && meets(definition, clause)).length,
  };
}
