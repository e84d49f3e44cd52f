import { copyBytes, isBytes } from '../common/bytes.js';
import { LibContext } from '../core/lib-context.js';
import { expectOptions } from '../core/option-names.js';
import type { Registry } from '../core/registry.js';
import { type Mode, runAsync, runSync, type Task } from '../core/task.js';
import { mapParamValues } from '../params/convert.js';
import type { Params } from '../params/types.js';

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

/** The options of all calls together, so that one object can serve several. */
const OPTION_NAMES = [
  'context',
  'properties',
  'signal',
  'template',
  'onProgress',
  'selection',
  'quick',
  'sender',
  'format',
  'structure',
  'cipher',
  'params',
  'passphrase',
  'maxKdfIterations',
  'maxScryptBytes',
  'name',
  'strict',
  'onRepair',
];

export function syncCall(options: FetchOptions | undefined, fallback: LibContext = defaultContext): Call {
  if (options !== undefined) expectOptions(options, OPTION_NAMES);
  const context = options?.context ?? fallback;
  return {
    context,
    registry: LibContext.registryOf(context),
    properties: options?.properties ?? '',
    isAsync: false,
    signal: undefined,
    // Named here, since adding a property to a copy of this object would triple the cost of an async call.
    held: undefined,
  };
}

/** Runs a task to its end. */
export function perform<Result>(
  options: FetchOptions | undefined,
  fallback: LibContext,
  task: (call: Call) => Task<Result>,
): Result {
  return runSync(task(syncCall(options, fallback)));
}

/** Runs a task with the providers' async twins. `discard` gets a result that came after an abort. */
export async function performAsync<Result>(
  options: (FetchOptions & Abortable) | undefined,
  fallback: LibContext,
  task: (call: Call) => Task<Result>,
  discard?: (result: Result) => void,
): Promise<Result> {
  const call = { ...syncCall(options, fallback), isAsync: true, signal: options?.signal };
  return runAsync(call, task(call), discard);
}

/** The caller's parameters. An async call may read them again after a wait, so it copies them. Checking comes later. */
export function takeParams<Given extends Params | undefined>(call: Call, params: Given): Given {
  return call.isAsync ? mapParamValues(params, (value) => (isBytes(value) ? copyBytes(value) : value)) : params;
}
