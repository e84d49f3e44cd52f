import { EvpError } from '../../common/errors.js';
import { quote, quotePath, shown } from '../../common/text.js';
import type { Operation } from '../dispatch/operations.js';
import { grade, type Grade } from '../properties/match.js';
import { formatQuery, type Query } from '../properties/syntax.js';
import type { Implementation, Owner } from './implementation.js';
import { notOffered } from './not-offered.js';
import { mostTelling } from './refusals.js';

/** How one implementation fared in a fetch. */
export interface CandidateReport {
  readonly provider: string;
  readonly name: string;
  readonly properties: string;
  readonly chosen: boolean;
  /** Why it won or lost, in words. */
  readonly reason: string;
}

/** What a fetch would pick, and why. `String(explanation)` says it in words. */
export interface Explanation {
  readonly operation: Operation;
  readonly name: string;
  /** The query in force: the call's clauses merged with the context's defaults. */
  readonly query: string;
  /** The providers that were asked, in the order they were loaded. */
  readonly providers: readonly string[];
  /** The provider that wins, if any does. */
  readonly chosen: string | undefined;
  readonly candidates: readonly CandidateReport[];
  toString(): string;
}

/** What was asked for, and of whom. */
export interface Request {
  readonly operation: Operation;
  readonly name: string;
  readonly query: Query;
  readonly providers: readonly Owner[];
  /** The provider that wins a tie: the one that holds the key, or that is fetching. */
  readonly home: Owner | undefined;
}

/** Why a candidate that the query allows could not do the work. */
export type Refusals = ReadonlyMap<Implementation, EvpError>;

/** The implementations of one algorithm, in the order that a query prefers them. */
export class Ranking<Op extends Operation> {
  /** Those that meet every mandatory clause: most optional clauses first, then by load order. */
  readonly eligible: readonly Implementation<Op>[];
  readonly #request: Request;
  readonly #grades: ReadonlyMap<Implementation<Op>, Grade>;

  constructor(request: Request, candidates: readonly Implementation<Op>[]) {
    this.#request = request;
    this.#grades = new Map(candidates.map((candidate) => [candidate, grade(candidate.definition, request.query)]));
    const atHome = ({ owner }: Implementation<Op>): number => Number(owner === request.home);
    this.eligible = [...this.#grades]
      .filter(([, { unmet }]) => unmet.length === 0)
      .sort(([a, gradeA], [b, gradeB]) => gradeB.score - gradeA.score || atHome(b) - atHome(a))
      .map(([candidate]) => candidate);
  }

  answers(operation: Operation, home: Owner | undefined): boolean {
    return this.#request.operation === operation && this.#request.home === home;
  }

  /** The winner. Throws `ERR_UNSUPPORTED_ALGORITHM` if there is none. */
  get best(): Implementation<Op> {
    if (this.eligible.length === 0) throw this.failure();
    return this.eligible[0];
  }

  /** Whether the query prefers neither of two candidates. */
  isTie(left: Implementation<Op>, right: Implementation<Op>): boolean {
    return this.#grades.get(left)?.score === this.#grades.get(right)?.score;
  }

  /** `told` is a refusal that the reader has been given already. */
  explain(refusals: Refusals = new Map(), told?: EvpError): Explanation {
    const { operation, name, query, providers } = this.#request;
    const winner = this.eligible.find((candidate) => !refusals.has(candidate));
    const facts = {
      operation,
      name,
      query: formatQuery(query),
      providers: providers.map((provider) => provider.name),
      chosen: winner?.owner.name,
      candidates: [...this.#grades].map(([candidate, result]) => ({
        provider: candidate.owner.name,
        name: candidate.name,
        properties: candidate.properties,
        chosen: candidate === winner,
        reason:
          told && refusals.get(candidate) === told
            ? 'refuses as above'
            : (refusals.get(candidate)?.message ?? this.#reason(candidate, result, winner)),
      })),
    };
    return Object.defineProperty(facts, 'toString', { value: () => describe(facts) });
  }

  /** The error for a fetch that nobody could serve. It takes the code of the provider that understood the request best. */
  failure(refusals: Refusals = new Map()): EvpError {
    if (this.#grades.size === 0) return notOffered(this.#request);
    const errors = [...refusals.values()];
    const own = [...refusals].find(([{ owner }]) => owner === this.#request.home)?.[1];
    const cause = mostTelling(errors, own);
    if (errors.length === 1 && errors[0].code !== 'ERR_UNSUPPORTED_ALGORITHM') return errors[0];
    // That a key cannot move matters only because its own provider refused it.
    const reason = own ?? cause;
    return new EvpError(
      cause?.code ?? 'ERR_UNSUPPORTED_ALGORITHM',
      `${reason ? `${reason.message}. ` : ''}${this.explain(refusals, reason).toString()}`,
      cause && { cause, advice: errors.find(({ advice }) => advice)?.advice },
    );
  }

  #reason(candidate: Implementation<Op>, { unmet, score }: Grade, winner: Implementation<Op> | undefined): string {
    if (unmet.length > 0) return `has ${candidate.properties}, which does not meet ${shown(formatQuery(unmet))}`;
    const optional = this.#request.query.filter((clause) => clause.optional).length;
    const merit = `meets every mandatory clause${optional > 0 ? ` and ${score} of ${optional} optional ones` : ''}`;
    if (!winner || candidate === winner) return merit;
    return `${merit}, but ${winner.owner.name} ${this.isTie(winner, candidate) ? 'was loaded first' : 'meets more'}`;
  }
}

function describe({ operation, name, query, providers, chosen, candidates }: Omit<Explanation, 'toString'>): string {
  const subject = `${operation} ${quote(name)} under ${query ? `the query ${quotePath(query)}` : 'an empty query'}`;
  const verdict =
    chosen === undefined ? `No provider can serve ${subject}` : `The provider ${chosen} serves ${subject}`;
  const reasons = providers.flatMap((provider) => {
    const own = candidates.filter((candidate) => candidate.provider === provider);
    return own.length === 0 ? [`${provider}: does not offer it`] : own.map(({ reason }) => `${provider}: ${reason}`);
  });
  return `${verdict}. ${[...new Set(reasons)].join('; ') || 'The context has no providers'}`;
}
