import { expectChoice } from '../common/arguments.js';
import { type ErrorCode, EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { offers } from '../core/dispatch/contracts.js';
import type { Core } from '../core/dispatch/core.js';
import type { TakesParams } from '../core/dispatch/key-operations.js';
import { KEY_OPERATIONS, type KeyOperation } from '../core/dispatch/keymgmt.js';
import type { Operation } from '../core/dispatch/operations.js';
import { type Implementation, type Owner, releaseQuietly } from '../core/fetch/implementation.js';
import { lacks } from '../core/fetch/invoke.js';
import type { Ranking } from '../core/fetch/ranking.js';
import { convertParams, copyParam, findByKey } from '../params/convert.js';
import type { Param } from '../params/param.js';
import type { Selection } from '../params/selection.js';
import type { ParamDescriptor, Params } from '../params/types.js';
import type { KeyManager, KeyObject } from './key-object.js';
import type { KeyState } from './key-state.js';
import { type Note, observe, type Subject, type Work } from './observe.js';
import { type Call, takeParams } from './options.js';

/** "I do not have that": the next candidate is tried. */
const LACKING: readonly ErrorCode[] = ['ERR_UNSUPPORTED_ALGORITHM', 'ERR_UNKNOWN_PARAM'];

/** "I will not do that": final from the key's own provider, whose policy the key lives under. */
const DECLINING: readonly ErrorCode[] = ['ERR_NOT_APPROVED', 'ERR_ASYNC_ONLY', 'ERR_NOT_EXPORTABLE'];

/** These end a call even when they come up while a key is moved. */
const FATAL: readonly ErrorCode[] = ['ERR_ABORTED', 'ERR_KEY_FREED', 'ERR_SELF_TEST_FAILED'];

/** Errors from moving a key, which rule out only the candidate that it was moving to. */
const transferFailures = new WeakSet<EvpError>();

/** Gives the work to each eligible candidate in turn, until one does not refuse it. */
export function* firstWilling<Op extends Operation, Result>(
  ranking: Ranking<Op>,
  attempt: (candidate: Implementation<Op>) => Task<Result>,
  home?: Owner,
): Task<Result> {
  let refusals: Map<Implementation, EvpError> | undefined;
  for (const candidate of ranking.eligible) {
    candidate.owner.retain();
    try {
      return yield* attempt(candidate);
    } catch (error) {
      if (!(error instanceof EvpError) || !isRefusal(error, candidate.owner, home)) throw error;
      (refusals ??= new Map()).set(candidate, error);
    } finally {
      releaseQuietly(candidate.owner);
    }
  }
  throw ranking.failure(refusals);
}

function isRefusal(error: EvpError, owner: Owner, home: Owner | undefined): boolean {
  // A candidate may have been torn down while the call waited for an earlier one.
  if (error.code === 'ERR_INVALID_STATE' && !owner.handle.running) return true;
  return (
    LACKING.includes(error.code) || transferFailures.has(error) || (owner !== home && DECLINING.includes(error.code))
  );
}

/** `key.objectIn`, for use inside `firstWilling`: a failure passes the work to the next candidate. */
export function* bring(call: Call, key: KeyState, manager: KeyManager, selection: Selection): Task<KeyObject> {
  try {
    return yield* key.objectIn(call, manager, selection);
  } catch (error) {
    if (error instanceof EvpError && !FATAL.includes(error.code)) transferFailures.add(error);
    throw error;
  }
}

/** An operation that a caller wants done with a key. */
export interface KeyJob<Op extends KeyOperation | 'keymgmt'> {
  readonly operation: Op;
  /** The dispatch functions that would do, the usual one first. */
  readonly functions: readonly string[];
  readonly key: KeyState;
  /** How much of the key a provider needs to see. */
  readonly selection: Selection;
  /** A second key, such as the peer in a key exchange. */
  readonly other?: { readonly key: KeyState; readonly selection: Selection } | undefined;
  readonly params?: Params | undefined;
}

/** A candidate, with the keys and parameters as its provider takes them. */
export interface Assignment<Op extends Operation> extends Work {
  readonly method: Implementation<Op>;
  readonly other: unknown;
  readonly core: Core;
}

/** Does a job in the key's own provider, or moves the key to the one that the query prefers. */
export function withKey<Op extends KeyOperation | 'keymgmt', Result>(
  call: Call,
  subject: Subject | undefined,
  job: KeyJob<Op>,
  work: (assignment: Assignment<Op>) => Task<Result>,
): Task<Result> {
  const ranking = rankFor(call, job.key, job.operation);
  const params = takeParams(call, job.params);
  return observe(call, subject, (note) =>
    firstWilling(ranking, (method) => attempt(call, job, params, method, work, note), job.key.manager.owner),
  );
}

/** The parameters that any eligible candidate takes for an operation with this key. */
export function operationParams(call: Call, key: KeyState, operation: KeyOperation): ParamDescriptor[] {
  const ranking = rankFor(call, key, expectChoice(operation, KEY_OPERATIONS, 'operation'));
  if (ranking.eligible.length === 0) throw ranking.failure();
  const all = ranking.eligible.flatMap(({ dispatch }) => dispatch.settableCtxParams?.() ?? []);
  return all.filter((descriptor) => findByKey(all, descriptor.key) === descriptor);
}

/** What the key adds to a call that gives no parameters. */
export function operationDefaults(key: KeyState, operation: KeyOperation): Param[] {
  return defaultsOf(key.home, expectChoice(operation, KEY_OPERATIONS, 'operation'), [])?.map(copyParam) ?? [];
}

/** What the key adds to a call that gives only `params`. */
function defaultsOf(
  { manager, data }: KeyObject,
  operation: KeyOperation,
  params: readonly Param[],
  use?: string,
): readonly Param[] | undefined {
  return manager.dispatch.operationDefaults?.(data, operation, params, use);
}

function paramsFor({ dispatch }: Implementation, params: Params): Param[] {
  return convertParams(params, (dispatch as TakesParams).settableCtxParams?.() ?? []);
}

function rankFor<Op extends KeyOperation | 'keymgmt'>(call: Call, key: KeyState, operation: Op): Ranking<Op> {
  return call.registry.rankForKey(operation, key.home.manager, call.properties, call.context === key.context);
}

function* attempt<Op extends KeyOperation | 'keymgmt', Result>(
  call: Call,
  job: KeyJob<Op>,
  given: Params | undefined,
  method: Implementation<Op>,
  work: (assignment: Assignment<Op>) => Task<Result>,
  note: Note | undefined,
): Task<Result> {
  const home = job.key.keep(call);
  job.other?.key.keep(call);
  // Whatever can rule a candidate out comes first, so that no key moves in vain.
  const { dispatch, owner } = method;
  if (!job.functions.some((name) => offers(dispatch, name))) throw lacks(method, job.functions[0]);
  let params = given === undefined ? [] : paramsFor(method, given);
  const defaults = job.operation === 'keymgmt' ? undefined : defaultsOf(home, job.operation, params, job.functions[0]);
  if (defaults?.length) params = paramsFor(method, [...params, ...defaults]);
  const manager = job.operation === 'keymgmt' ? (method as KeyManager) : managerIn(owner, job.key.manager, method);

  const key = job.key.heldBy(call, manager, job.selection) ?? (yield* bring(call, job.key, manager, job.selection));
  let other: KeyObject | undefined;
  try {
    if (job.other) other = yield* bring(call, job.other.key, manager, job.other.selection);
    const assignment = { method, manager, key: key.data, other: other?.data, params, core: owner.core(call) };
    note?.(assignment);
    return yield* work(assignment);
  } finally {
    other?.release();
    key.release();
  }
}

/** The key manager that makes the key objects of `owner`'s operations. */
function managerIn(owner: Owner, home: KeyManager, method: Implementation): KeyManager {
  if (owner === home.owner) return home;
  const manager = owner.implementations('keymgmt').find((candidate) => candidate.isSameAlgorithm(home));
  if (manager) return manager;
  throw lacks(method, 'keymgmt');
}
