// Every call to the platform's WebAssembly that it may refuse.
import { isLE } from '@noble/hashes/utils.js';
import { EvpError, isStackOverflow } from '../../common/errors.js';
import { i32, v128 } from './instructions.js';
import { ModuleBuilder } from './module.js';

export const PAGE_BYTES = 65_536;

const NOT_COMPILED =
  "this platform does not compile it now. A page's policy needs 'wasm-unsafe-eval', and a Cloudflare Worker must compile each curve and key size at start-up";
const NO_ROOM =
  'there is no room for its memory, which reserves gigabytes of addresses. Raise "ulimit -v", or start Node with --disable-wasm-trap-handler';
const BIG_ENDIAN = 'this processor is big-endian, which the WebAssembly engine does not support';

/** The platform's refusal. It reaches a caller only where the fallback is forbidden. */
export class WebAssemblyUnavailable extends EvpError {
  constructor(reason: string, options?: { cause: unknown }) {
    super('ERR_PROVIDER_FAILED', `The setting "engine" asks for WebAssembly, and ${reason}`, options);
  }
}

/** An exported function. */
export type Export = (...args: number[]) => number;

export interface Instance {
  readonly memory: WebAssembly.Memory;
  readonly functions: Readonly<Record<string, Export>>;
}

/** `null` if even this did not compile. It is tried once, because under a CSP each try is a violation report. */
let probe: WebAssembly.Module | null | undefined;
let instantiated = false;

/** Compiles a module, whose memory starts at one page. Throws `WebAssemblyUnavailable`. */
export function instantiate(module: ModuleBuilder): Instance {
  const compiled = compile(module);
  const { exports } = callOrRefuse(NO_ROOM, () => new WebAssembly.Instance(compiled));
  instantiated = true;
  return { memory: exports.memory as WebAssembly.Memory, functions: exports as Record<string, Export> };
}

/** Adds pages to a memory. Throws `WebAssemblyUnavailable`. */
export function grow(memory: WebAssembly.Memory, pages: number): void {
  callOrRefuse(NO_ROOM, () => memory.grow(pages));
}

/** What `build` makes, or `undefined` if the platform refuses: for what only adds speed, such as a table. */
export function unlessRefused<Result>(build: () => Result): Result | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof WebAssemblyUnavailable) return undefined;
    throw error;
  }
}

/** Throws `WebAssemblyUnavailable` unless new code has given the answer that is known to be right. */
export function requireKnownAnswer(isRight: boolean): void {
  if (!isRight) throw new WebAssemblyUnavailable('this platform got a known answer wrong with it');
}

/** Throws `WebAssemblyUnavailable` where there is no WebAssembly with SIMD at all, before the cost of emitting any. */
export function requireWebAssembly(): void {
  // WebAssembly's memory is little-endian everywhere, and the typed arrays that carry limbs to it follow the processor.
  if (!isLE) throw new WebAssemblyUnavailable(BIG_ENDIAN);
  if (!firstProbe()) throw new WebAssemblyUnavailable(NOT_COMPILED);
}

export function hasInstantiated(): boolean {
  return instantiated;
}

/** Whether a module would compile and have room at this moment. */
export function canInstantiate(): boolean {
  const compiled = probe === undefined ? firstProbe() : probe && compileProbe();
  return (
    isLE && compiled !== null && !!unlessRefused(() => callOrRefuse(NO_ROOM, () => new WebAssembly.Instance(compiled)))
  );
}

function firstProbe(): WebAssembly.Module | null {
  if (probe === undefined) probe = compileProbe();
  return probe;
}

function compileProbe(): WebAssembly.Module | null {
  const module = new ModuleBuilder();
  module.define('probe', 1, (body, address) => {
    body.emit(v128.store(address, 0, v128.splat32(i32.constant(0))));
  });
  return unlessRefused(() => compile(module)) ?? null;
}

function compile(module: ModuleBuilder): WebAssembly.Module {
  const bytes = module.toBytes();
  return callOrRefuse(NOT_COMPILED, () => new WebAssembly.Module(bytes));
}

/** A refusal is remembered, so a stack overflow must not pass for one. */
function callOrRefuse<Result>(reason: string, request: () => Result): Result {
  try {
    return request();
  } catch (cause) {
    throw isStackOverflow(cause) ? cause : new WebAssemblyUnavailable(reason, { cause });
  }
}
