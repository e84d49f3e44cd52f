import { bigIntToBytes, copyBytes, wipe } from '../../common/bytes.js';
import type { EngineFactory } from '../../math/engine.js';
import type { Engine, Program, Register } from '../../math/field.js';
import { PrimeField } from '../../math/prime-field.js';

export const SCALAR_PROGRAM: Program<'multiplyAdd'> = {
  lookupWidths: [],
  neverInverts: true,
  formulas: { multiplyAdd: { widths: [2, 1], compute: (f, [a, c], [b]) => [f.add(f.multiply(a, b), c)] } },
};

/** EdDSA's arithmetic modulo the order L. A scalar is big-endian, below L, and as long as L. */
export class Scalars {
  readonly #engine: Engine<'multiplyAdd'>;
  readonly #order: Uint8Array;
  /** One digit of a long number. It is a byte shorter than L, and so below it. */
  readonly #digit: Uint8Array;
  readonly #sum: Register;
  readonly #addend: Register;
  readonly #factor: Register;
  readonly #radix: Register;

  constructor(createEngine: EngineFactory, order: bigint) {
    const engine = (this.#engine = createEngine(new PrimeField(order), SCALAR_PROGRAM));
    this.#order = bigIntToBytes(order);
    this.#digit = new Uint8Array(this.#order.length - 1);
    this.#sum = engine.allocate(2);
    this.#addend = this.#sum + engine.stride;
    this.#factor = engine.allocate(1);
    this.#radix = engine.reserve(1);
    engine.write(this.#radix, bigIntToBytes(1n << BigInt(8 * this.#digit.length)));
  }

  /** Little-endian bytes modulo L, by Horner's rule. */
  reduce(bytes: Uint8Array): Uint8Array {
    const [engine, digit] = [this.#engine, this.#digit];
    const top = Math.ceil(bytes.length / digit.length) - 1;
    for (let place = top; place >= 0; place--) {
      for (let i = digit.length - 1, from = place * digit.length; i >= 0; i--, from++)
        digit[i] = from < bytes.length ? bytes[from] : 0;
      engine.write(place === top ? this.#sum : this.#addend, digit);
      if (place < top) engine.routines.multiplyAdd(this.#sum, this.#sum, this.#radix, 0);
    }
    wipe(digit);
    return this.#finish();
  }

  /** a * b + c */
  multiplyAdd(a: Uint8Array, b: Uint8Array, c: Uint8Array): Uint8Array {
    const engine = this.#engine;
    engine.write(this.#sum, a);
    engine.write(this.#factor, b);
    engine.write(this.#addend, c);
    engine.routines.multiplyAdd(this.#sum, this.#sum, this.#factor, 0);
    return this.#finish();
  }

  /** The scalar that public little-endian bytes spell, or `undefined` unless they are below L. */
  decode(encoded: Uint8Array): Uint8Array | undefined {
    const order = this.#order;
    for (let i = order.length; i < encoded.length; i++) if (encoded[i] !== 0) return undefined;
    const scalar = copyBytes(encoded.subarray(0, order.length)).reverse();
    const first = scalar.findIndex((byte, i) => byte !== order[i]);
    return first >= 0 && scalar[first] < order[first] ? scalar : undefined;
  }

  #finish(): Uint8Array {
    const scalar = this.#engine.read(this.#sum);
    this.#engine.wipe();
    return scalar;
  }
}
