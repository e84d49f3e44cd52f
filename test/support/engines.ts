import { WasmEngine } from '../../src/math/wasm/engine.js';

/** An engine factory that notes every call with its registers, leaving out values, flags and indexes. */
export function recorder() {
  const calls = [];
  const noting =
    (name, action, publicCount) =>
    (...args) => {
      calls.push([name, ...args.slice(0, publicCount)].join());
      return action(...args);
    };
  const factory = (field, program) => {
    const engine = new WasmEngine(field, program);
    const PUBLIC_ARGUMENTS = {
      allocate: 1,
      reserve: 1,
      write: 1,
      read: 1,
      copy: 3,
      invert: 2,
      isZero: 1,
      lookup: 4,
      wipe: 0,
    };
    const methods = Object.entries(PUBLIC_ARGUMENTS).map(([name, count]) => [
      name,
      noting(name, engine[name].bind(engine), count),
    ]);
    const routines = Object.entries(engine.routines).map(([name, routine]) => [name, noting(name, routine, 3)]);
    return { stride: engine.stride, ...Object.fromEntries(methods), routines: Object.fromEntries(routines) };
  };
  const record = (action) => {
    calls.length = 0;
    action();
    return calls.join('\n');
  };
  return { factory, record };
}

/** What `build` makes with an engine factory, and the memory of the last engine. */
export function withMemory(build) {
  const { Instance } = WebAssembly;
  let memory;
  WebAssembly.Instance = function (module) {
    const instance = new Instance(module);
    memory = instance.exports.memory;
    return instance;
  };
  try {
    return [build((field, program) => new WasmEngine(field, program)), memory];
  } finally {
    WebAssembly.Instance = Instance;
  }
}
