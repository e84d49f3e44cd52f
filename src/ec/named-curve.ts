import { hexToBytes } from '@noble/hashes/utils.js';
import { bigIntToBytes } from '../common/bytes.js';
import { Curve } from './curve.js';
import type { EcCurve } from './curves/constants.js';
import { createEquation } from './equation.js';

/** An entry in the table of curves. Nothing is computed until it is used. */
export class NamedCurve {
  readonly constants: EcCurve;
  #curve: Curve | undefined;

  constructor(constants: EcCurve) {
    this.constants = constants;
  }

  get names(): string[] {
    const { name, nistName, secgName, oid } = this.constants;
    return [name, nistName, secgName, oid].filter((alias) => alias !== undefined);
  }

  get seed(): Uint8Array | undefined {
    return this.constants.seed === undefined ? undefined : hexToBytes(this.constants.seed);
  }

  get curve(): Curve {
    if (!this.#curve) {
      const { family, p, a, b, x, y, order, cofactor } = this.constants;
      const equation = createEquation(family, p, a, b);
      const width = equation.field.byteLength;
      this.#curve = new Curve(
        equation,
        { x: bigIntToBytes(x, width), y: bigIntToBytes(y, width) },
        order,
        cofactor,
        true,
      );
    }
    return this.#curve;
  }
}
