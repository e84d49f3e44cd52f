// RFC 8032, 5.1.2, 5.1.3, 5.2.2 and 5.2.3: y in little-endian bytes, with the lowest bit of x on top.
import { equalBytes } from '../../common/bytes.js';
import type { Engine, Register } from '../../math/field.js';
import { coordinateIn } from './coordinates.js';
import type { EdwardsCurve, EdwardsRoutine } from './edwards-formulas.js';

/**
 * Which encodings are read. `canonical` is the RFC's rule, and `nonzero x` also refuses both points with x = 0.
 * Under `lenient`, y may be unreduced, and x = 0 may have its sign bit set.
 */
export type Decoding = 'lenient' | 'canonical' | 'nonzero x';

/** Between points in an engine's registers and their bytes. */
export class PointEncoding {
  readonly #engine: Engine<EdwardsRoutine>;
  readonly #curve: EdwardsCurve;
  readonly #length: number;
  readonly #registers: Register[];

  constructor(engine: Engine<EdwardsRoutine>, curve: EdwardsCurve) {
    this.#engine = engine;
    this.#curve = curve;
    this.#length = (curve.field.degree >> 3) + 1;
    const first = engine.reserve(9);
    this.#registers = Array.from({ length: 9 }, (_, i) => first + i * engine.stride);
  }

  /** Uses up the point, whose coordinates may be secret. */
  encode(point: Register): Uint8Array {
    const engine = this.#engine;
    const [X, Y, Z] = [point, point + engine.stride, point + 2 * engine.stride];
    engine.invert(Z, Z);
    engine.routines.product(X, X, Z, 0);
    engine.routines.product(Y, Y, Z, 0);
    const [x, y] = [engine.read(X), engine.read(Y)];
    const bytes = new Uint8Array(this.#length);
    bytes.set(y.reverse());
    bytes[this.#length - 1] |= x[x.length - 1] << 7;
    return bytes;
  }

  /** Whether public `bytes` are a point, which is then in `result`. */
  decode(result: Register, bytes: Uint8Array, decoding: Decoding): boolean {
    const engine = this.#engine;
    const { field } = this.#curve;
    const [y, u, , uv, power, kept, x, minusX, error] = this.#registers;
    const last = bytes[this.#length - 1];
    const isOdd = last >> 7;
    if (this.#length > field.byteLength && last & 0x7f) return false;
    const coordinate = coordinateIn(field, bytes);
    engine.write(y, coordinate);
    if (decoding !== 'lenient' && !equalBytes(engine.read(y), coordinate)) return false;

    engine.routines.fraction(u, y, 0, 0);
    this.#raise(power, uv, kept);
    engine.routines.candidate(x, u, power, 0);
    if (!engine.isZero(error)) return false;
    if (engine.isZero(x) && (decoding === 'nonzero x' || (decoding === 'canonical' && isOdd))) return false;
    engine.routines.fromXY(result, (engine.read(x)[field.byteLength - 1] & 1) === isOdd ? x : minusX, y, 0);
    return true;
  }

  #raise(power: Register, x: Register, kept: Register): void {
    const engine = this.#engine;
    const { eightSquarings, square, product } = engine.routines;
    engine.copy(power, x, 1);
    for (const link of this.#curve.root.chain) {
      if (link === 'keep') {
        engine.copy(kept, power, 1);
        continue;
      }
      const [count, factor] = link;
      for (let i = 0; i < count >> 3; i++) eightSquarings(power, power, 0, 0);
      for (let i = 0; i < count % 8; i++) square(power, power, 0, 0);
      product(power, power, factor === 'x' ? x : kept, 0);
    }
  }
}
