import { BigIntEngine } from './bigint-engine.js';
import type { BinaryField } from './binary-field.js';
import type { Engine, Program } from './field.js';
import type { PrimeField } from './prime-field.js';
import { WasmEngine } from './wasm/engine.js';
import { canCompile } from './wasm/module.js';

export type EngineName = 'webassembly' | 'bigint';

/** The engine that this platform gets. */
export function engineName(): EngineName {
  return canCompile() ? 'webassembly' : 'bigint';
}

/** Makes an engine that runs `program` over `field`. */
export type EngineFactory = <Name extends string>(
  field: PrimeField | BinaryField,
  program: Program<Name>,
) => Engine<Name>;

export const createEngine: EngineFactory = (field, program) =>
  canCompile() ? new WasmEngine(field, program) : new BigIntEngine(field, program);
