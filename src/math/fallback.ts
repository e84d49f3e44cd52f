// The choice between WebAssembly and BigInt. It is made for each engine by itself, since a platform that compiled one
// may refuse the next: a Cloudflare Worker compiles only while it starts, and under `ulimit -v` the room runs out.
import { mayFallBack } from '../common/engine-demand.js';
import { canInstantiate, hasInstantiated, WebAssemblyUnavailable } from './wasm/platform.js';

export type EngineName = 'webassembly' | 'bigint';

let hasFallenBack = false;

/** What `compile` makes, or else what `fallBack` makes. A call that insists gets `ERR_PROVIDER_FAILED` instead. */
export function compileOrFallBack<Result>(compile: () => Result, fallBack: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    if (!mayFallBack() || !(error instanceof WebAssemblyUnavailable)) throw error;
    hasFallenBack = true;
    return fallBack();
  }
}

/** `bigint` once any engine that the present call could use has fallen back, or if the first one would. */
export function engineName(): EngineName {
  if (hasFallenBack && mayFallBack()) return 'bigint';
  return hasInstantiated() || canInstantiate() ? 'webassembly' : 'bigint';
}
