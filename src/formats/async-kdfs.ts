// The async twin of a container that is written as one synchronous function. Where that function calls a KDF, it is
// stopped, the KDF's async form is awaited, and the function starts again, to find the answer waiting.
import { immediate, runSync, type Task } from '../common/task.js';
import type { Core } from '../core/dispatch/core.js';
import type { DecoderDispatch, EncoderDispatch, KeySource } from '../core/dispatch/key-files.js';
import { twins } from '../core/dispatch/twins.js';
import { Journal } from './journal.js';
import type { PausingDecode } from './pausing-decoder.js';

/** More than a file with one key needs. */
const FREE_RESTARTS = 8;

/** Restarts take quadratic time. Once the further ones have cost this much, KDFs run where they are called. */
const MOST_REPEATED_MILLISECONDS = 250;

/**
 * Gives a decoder its `decodeAsync`, in which each KDF from `core.fetch` runs by its async form. `decode` then runs
 * once more for each derivation, so it must make the same calls each time and change nothing outside itself.
 */
export function decodingWithAsyncKdfs(dispatch: DecoderDispatch): DecoderDispatch {
  return {
    ...dispatch,
    async decodeAsync(source, request, core) {
      // In a copy of this table, a wrapper may have put a function that cannot be run twice.
      if (this.decode !== dispatch.decode) return this.decode(source, request, core);
      return restarting(request, core, (...services) => immediate(() => this.decode(source, ...services)));
    },
  };
}

/** The same as `decodingWithAsyncKdfs`, for an encoder. Its salts must come from `core.fetch('rand', …)`. */
export function encodingWithAsyncKdfs(dispatch: EncoderDispatch): EncoderDispatch {
  return {
    ...dispatch,
    async encodeAsync(params, request, core) {
      if (this.encode !== dispatch.encode) return this.encode(params, request, core);
      return restarting(request, core, (...services) => immediate(() => this.encode(params, ...services)));
    },
  };
}

/** The table of a decoder that has pauses of its own too. */
export function pausingDecoderWithKdfs(decode: PausingDecode): DecoderDispatch {
  return twins<'decode', Parameters<PausingDecode>, KeySource | undefined>(
    'decode',
    (...args) => runSync(decode(...args)),
    (source, request, core) => restarting(request, core, (...services) => decode(source, ...services)),
  );
}

async function restarting<Request extends object, Result>(
  request: Request,
  core: Core,
  work: (request: Request, core: Core) => Task<Result>,
): Promise<Result> {
  const journal = new Journal(core);
  const services = [journal.request(request), journal.core] as const;
  try {
    for (let restarts = 0, repeated = 0; ; restarts++) {
      const start = performance.now();
      const outcome = await journal.run(work(...services), repeated < MOST_REPEATED_MILLISECONDS);
      if (outcome) return outcome();
      if (restarts >= FREE_RESTARTS) repeated += performance.now() - start;
      await journal.derive();
    }
  } finally {
    journal.wipe();
  }
}
