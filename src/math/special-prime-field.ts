import { PrimeField } from './prime-field.js';
import type { Kernel, Layout, StaticMemory } from './wasm/kernel.js';
import type { ModuleBuilder } from './wasm/module.js';
import { specialKernel } from './wasm/special-kernel.js';
import { SHAPE_25519, SHAPE_448, type Shape } from './wasm/special-products.js';

/** A prime so near a power of two that products reduce with no Montgomery form. */
export class SpecialPrimeField extends PrimeField {
  readonly #shape: Shape;

  constructor(modulus: bigint, shape: Shape) {
    super(modulus);
    this.#shape = shape;
  }

  /** The field brings its own kernel, so that a bundle without these primes leaves it out. */
  kernelIn(module: ModuleBuilder): [Layout, (memory: StaticMemory) => Kernel] {
    return [this.#shape, (memory) => specialKernel(module, this.modulus, this.#shape, memory)];
  }
}

export const FIELD_25519 = new SpecialPrimeField(2n ** 255n - 19n, SHAPE_25519);
export const FIELD_448 = new SpecialPrimeField(2n ** 448n - 2n ** 224n - 1n, SHAPE_448);
