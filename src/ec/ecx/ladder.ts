// RFC 7748, section 5.
import type { EngineFactory } from '../../math/engine.js';
import type { Engine, Program, Register } from '../../math/field.js';
import type { PrimeField } from '../../math/prime-field.js';
import { coordinateIn } from './coordinates.js';

const ZERO = Uint8Array.of(0);
const ONE = Uint8Array.of(1);

type LadderRoutine = 'step' | 'product';

export function ladderProgram(a24: number): Program<LadderRoutine> {
  return {
    lookupWidths: [],
    formulas: {
      step: {
        widths: [4, 1],
        compute(f, state, [x1], swap) {
          const [x2, z2, x3, z3] = state.map((value, i) => f.select(swap, state[i ^ 2], value));
          const [A, B, C, D] = [f.add(x2, z2), f.subtract(x2, z2), f.add(x3, z3), f.subtract(x3, z3)];
          const [AA, BB, DA, CB] = [f.square(A), f.square(B), f.multiply(D, A), f.multiply(C, B)];
          const E = f.subtract(AA, BB);
          const [sum, difference] = [f.square(f.add(DA, CB)), f.square(f.subtract(DA, CB))];
          return [f.multiply(AA, BB), f.multiply(E, f.add(AA, f.scale(E, a24))), sum, f.multiply(x1, difference)];
        },
      },
      product: { widths: [1, 1], compute: (f, [a], [b]) => [f.multiply(a, b)] },
    },
  };
}

/** Montgomery's ladder, in one sequence of calls for every scalar and every u. */
export class Ladder {
  readonly #engine: Engine<LadderRoutine>;
  readonly #field: PrimeField;
  readonly #registers: Register;

  constructor(createEngine: EngineFactory, field: PrimeField, a24: number) {
    this.#engine = createEngine(field, ladderProgram(a24));
    this.#field = field;
    this.#registers = this.#engine.allocate(5);
  }

  /** All three are little-endian. The scalar must be even, as a clamped one is, so that no swap is left at the end. */
  multiply(scalar: Uint8Array, u: Uint8Array): Uint8Array {
    const engine = this.#engine;
    const { step, product } = engine.routines;
    const [x2, z2, x3, z3, x1] = [0, 1, 2, 3, 4].map((i) => this.#registers + i * engine.stride);
    engine.write(x1, coordinateIn(this.#field, u));
    engine.write(x2, ONE);
    engine.write(z2, ZERO);
    engine.copy(x3, x1, 1);
    engine.copy(z3, x2, 1);
    for (let t = this.#field.degree - 1, previous = 0; t >= 0; t--) {
      const bit = (scalar[t >> 3] >> (t & 7)) & 1;
      step(x2, x2, x1, bit ^ previous);
      previous = bit;
    }
    engine.invert(z2, z2);
    product(x2, x2, z2, 0);
    const result = engine.read(x2);
    engine.wipe();
    return result.reverse();
  }
}
