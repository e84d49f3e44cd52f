// The choice between WebAssembly and BigInt. It is made for each engine by itself, since a platform that compiled one
// may refuse the next: a Cloudflare Worker compiles only while it starts, and under `ulimit -v` the room runs out.
import { canInstantiate, hasInstantiated, WebAssemblyUnavailable } from './wasm/platform.js';

export type EngineName = 'webassembly' | 'bigint';

let insists = false;
let hasFallenBack = false;

/** Runs synchronous work in which the fallback is an error. Engines are shared, so the demand goes with the call. */
export function insistOnWebAssembly<Result>(work: () => Result): Result {
  const before = insists;
  insists = true;
  try {
    return work();
  } finally {
    insists = before;
  }
}

/** `work`, held to the present call's demand even if it runs after an `await`. */
export function keepingDemand<Result>(work: () => Result): () => Result {
  return insists ? () => insistOnWebAssembly(work) : work;
}

/** Whether the present call may use a fallback that an earlier one made. If not, it must try to compile again. */
export function mayFallBack(): boolean {
  return !insists;
}

/** What `compile` makes, or else what `fallBack` makes. A call that insists gets `ERR_PROVIDER_FAILED` instead. */
export function compileOrFallBack<Result>(compile: () => Result, fallBack: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    if (insists || !(error instanceof WebAssemblyUnavailable)) throw error;
    hasFallenBack = true;
    return fallBack();
  }
}

/** `bigint` once any engine that the present call could use has fallen back, or if the first one would. */
export function engineName(): EngineName {
  if (hasFallenBack && !insists) return 'bigint';
  return hasInstantiated() || canInstantiate() ? 'webassembly' : 'bigint';
}
