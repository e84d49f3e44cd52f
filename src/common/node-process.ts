/** Node's `process`, on a runtime that has it. A bundler sees no import in what its `getBuiltinModule` gives. */
export function nodeProcess(): Partial<NodeJS.Process> | undefined {
  return (globalThis as { process?: Partial<NodeJS.Process> }).process;
}
