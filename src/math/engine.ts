import { BigIntEngine } from './bigint-engine.js';
import type { BinaryField } from './binary-field.js';
import type { Engine, Program } from './field.js';
import type { PrimeField } from './prime-field.js';
import { WasmEngine } from './wasm/engine.js';

/** Makes an engine that runs `program` over `field`. */
export type EngineFactory = <Name extends string>(
  field: PrimeField | BinaryField,
  program: Program<Name>,
) => Engine<Name>;

export const createWasmEngine: EngineFactory = (field, program) => new WasmEngine(field, program);

export const createBigIntEngine: EngineFactory = (field, program) => new BigIntEngine(field, program);
