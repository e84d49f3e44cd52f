// Public scalars on a Koblitz curve, after Solinas ("Efficient arithmetic on Koblitz curves"). There the Frobenius
// map τ, which squares both coordinates, satisfies τ^2 = μτ - 2 and takes the place of doubling.

/** r0 + r1 τ */
type Element = readonly [bigint, bigint];

/** The width of the form that a scalar gets. Its digits are odd and below 2^(width-1). */
const WIDTH = 5;

/** So many digits are found at a time from the low bits alone, which with `WIDTH` more fit small integers. */
const BATCH = 22;

/** For digits of one width: the integer that τ is congruent to modulo τ^width, and what the digits 1, 3, 5… stand for. */
interface DigitSet {
  readonly width: number;
  readonly tau: number;
  readonly values: readonly (readonly [number, number])[];
}

/** Writes scalars in powers of τ. It is not constant-time. */
export class TauAdic {
  /** What the digits 1, 3, 5… of a `form` stand for, each in digits of 0, 1 and -1. */
  readonly digitForms: readonly (readonly number[])[];
  readonly #mu: number;
  readonly #digits: DigitSet;
  /** τ^m - 1, which takes every point of the curve to infinity, and not only those of the subgroup. */
  readonly #period: Element;
  /** 2^(BATCH + WIDTH) / τ^BATCH */
  readonly #batchFactor: Element;

  /** For y^2 + xy = x^3 + ax^2 + 1 over the field of 2^degree elements, where a is 0 or 1. */
  constructor(a: bigint, degree: number) {
    this.#mu = a === 1n ? 1 : -1;
    const [r0, r1] = this.#power([0n, 1n], degree);
    this.#period = [r0 - 1n, r1];
    this.#batchFactor = this.#multiply([1n << BigInt(WIDTH), 0n], this.#power(this.#conjugate([0n, 1n]), BATCH));
    this.#digits = this.#digitSet(WIDTH);
    const plain = this.#digitSet(2);
    this.digitForms = this.#digits.values.map(([v0, v1]) => this.#expand([BigInt(v0), BigInt(v1)], plain));
  }

  /** About `degree` digits, lowest first, of which one in six is not 0. */
  form(scalar: bigint): number[] {
    const conjugate = this.#conjugate(this.#period);
    const [norm] = this.#multiply(this.#period, conjugate);
    // Any quotient leaves an equivalent scalar, and one near the true quotient leaves a short one.
    const [m0, m1] = this.#multiply(this.#period, [(scalar * conjugate[0]) / norm, (scalar * conjugate[1]) / norm]);
    return this.#expand([scalar - m0, -m1], this.#digits);
  }

  #expand([r0, r1]: Element, { width, tau, values }: DigitSet): number[] {
    const digits: number[] = [];
    const bits = BATCH + WIDTH;
    while (r0 !== 0n || r1 !== 0n) {
      const [low0, low1] = [BigInt.asIntN(bits, r0), BigInt.asIntN(bits, r1)];
      let [s0, s1] = [Number(low0), Number(low1)];
      for (let i = 0; i < BATCH; i++) {
        const digit = s0 & 1 ? ((s0 + Math.imul(s1, tau)) << (32 - width)) >> (32 - width) : 0;
        if (digit !== 0) {
          const sign = Math.sign(digit);
          const value = values[(sign * digit) >> 1];
          s0 -= sign * value[0];
          s1 -= sign * value[1];
        }
        digits.push(digit);
        // Division by τ.
        const half = s0 >> 1;
        s0 = (s1 + this.#mu * half) | 0;
        s1 = -half | 0;
      }
      const high = this.#multiply([(r0 - low0) >> BigInt(bits), (r1 - low1) >> BigInt(bits)], this.#batchFactor);
      [r0, r1] = [high[0] + BigInt(s0), high[1] + BigInt(s1)];
    }
    while (digits.at(-1) === 0) digits.pop();
    return digits;
  }

  /** Each digit stands for the element of least norm in its class modulo τ^width, which makes every expansion end. */
  #digitSet(width: number): DigitSet {
    const mask = (1 << width) - 1;
    let tau = 0;
    while ((tau * tau - this.#mu * tau + 2) & mask) tau += 2;
    const norm = ([v0, v1]: readonly number[]): number => v0 * v0 + this.#mu * v0 * v1 + 2 * v1 * v1;
    const small = Array.from({ length: 2 * width + 1 }, (_, i) => i - width);
    const candidates = small.flatMap((v0) => small.map((v1) => [v0, v1] as const)).sort((u, v) => norm(u) - norm(v));
    const values = Array.from(
      { length: 1 << (width - 2) },
      (_, i) => candidates.filter(([v0, v1]) => ((v0 + v1 * tau) & mask) === 2 * i + 1)[0],
    );
    return { width, tau, values };
  }

  #multiply([u0, u1]: Element, [v0, v1]: Element): Element {
    const top = u1 * v1;
    return [u0 * v0 - 2n * top, u0 * v1 + u1 * v0 + (this.#mu > 0 ? top : -top)];
  }

  #conjugate([r0, r1]: Element): Element {
    return [this.#mu > 0 ? r0 + r1 : r0 - r1, -r1];
  }

  #power(base: Element, exponent: number): Element {
    let power: Element = [1n, 0n];
    for (let i = 0; i < exponent; i++) power = this.#multiply(power, base);
    return power;
  }
}
