import { copyBytes, isBytes } from '../common/bytes.js';
import { expectOptions } from '../common/option-names.js';
import { runSync, type Task } from '../common/task.js';
import { type Mode, runCall } from '../core/fetch/invoke.js';
import type { Registry } from '../core/fetch/registry.js';
import { LibContext } from '../core/lib-context.js';
import { mapParamValues } from '../params/convert.js';
import type { Params } from '../params/types.js';
import { ALL_OPTIONS, checkStrays, type OptionRules, TAKES } from './option-table.js';

/** The context of every call that names no other. It starts with the default provider. */
export const defaultContext: LibContext = new LibContext();

/** Where to look for an implementation. */
export interface FetchOptions {
  /** By default the key's own context, or `defaultContext`. */
  readonly context?: LibContext | undefined;
  /** A property query, merged with the context's defaults. */
  readonly properties?: string | undefined;
}

/** What the async form of a call takes besides. */
export interface Abortable {
  /** Rejects the call with `ERR_ABORTED`. */
  readonly signal?: AbortSignal | undefined;
}

/** One call's options, checked and with defaults filled in. */
export interface Call extends Mode {
  readonly context: LibContext;
  readonly registry: Registry;
  readonly properties: string;
}

export function callOf(
  options: (FetchOptions & Abortable) | undefined,
  fallback: LibContext = defaultContext,
  rules: OptionRules = TAKES.fetch,
  isAsync = false,
): Call {
  const names = options === undefined ? undefined : expectOptions(options, ALL_OPTIONS);
  const context = options?.context ?? fallback;
  const registry = LibContext.registryOf(context);
  if (names) checkStrays(options as object, names, rules, isAsync, registry.onWarning);
  return {
    context,
    registry,
    properties: options?.properties ?? '',
    isAsync,
    signal: isAsync ? options?.signal : undefined,
    // Named here, since adding a property to a copy of this object would triple the cost of an async call.
    held: undefined,
  };
}

/** Runs a task to its end. */
export function perform<Result>(
  rules: OptionRules,
  options: FetchOptions | undefined,
  fallback: LibContext,
  task: (call: Call) => Task<Result>,
): Result {
  return runSync(task(callOf(options, fallback, rules)));
}

/** Runs a task with the providers' async twins. `discard` gets a result that came after an abort. */
export async function performAsync<Result>(
  rules: OptionRules,
  options: (FetchOptions & Abortable) | undefined,
  fallback: LibContext,
  task: (call: Call) => Task<Result>,
  discard?: (result: Result) => void,
): Promise<Result> {
  const call = callOf(options, fallback, rules, true);
  return runCall(call, task(call), discard);
}

/** The caller's parameters. An async call may read them again after a wait, so it copies them. Checking comes later. */
export function takeParams<Given extends Params | undefined>(call: Call, params: Given): Given {
  return call.isAsync ? mapParamValues(params, (value) => (isBytes(value) ? copyBytes(value) : value)) : params;
}
