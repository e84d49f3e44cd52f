import { bitLength } from '../common/bytes.js';
import { BigIntField } from './bigint-field.js';
import { isProbablePrime, mod, modInverse, modPow, splitTwos } from './integers.js';

/** Half of all elements are non-squares, so only a composite modulus gets this far without one. */
const NON_SQUARE_SEARCH = 1000n;

/** The integers modulo an odd number. */
export class PrimeField extends BigIntField {
  readonly kind = 'prime';

  constructor(modulus: bigint) {
    super(modulus, bitLength(modulus));
  }

  get size(): bigint {
    return this.modulus;
  }

  isField(): boolean {
    return isProbablePrime(this.modulus);
  }

  reduce(value: bigint): bigint {
    return mod(value, this.modulus);
  }

  add(a: bigint, b: bigint): bigint {
    const sum = a + b;
    return sum < this.modulus ? sum : sum - this.modulus;
  }

  subtract(a: bigint, b: bigint): bigint {
    return a < b ? a - b + this.modulus : a - b;
  }

  scale(a: bigint, times: number): bigint {
    return this.reduce(a * BigInt(times));
  }

  multiply(a: bigint, b: bigint): bigint {
    return (a * b) % this.modulus;
  }

  square(a: bigint): bigint {
    return (a * a) % this.modulus;
  }

  invert(a: bigint): bigint {
    return modInverse(a, this.modulus);
  }

  /** A square root by Tonelli and Shanks, or `undefined` if there is none. It ends even if the modulus is composite. */
  squareRoot(a: bigint): bigint | undefined {
    if (a === 0n) return 0n;
    const { odd, twos } = splitTwos(this.modulus - 1n);
    const half = modPow(a, odd >> 1n, this.modulus);
    // Throughout, root^2 = a * error, and the order of error is a falling power of two.
    let root = this.multiply(half, a);
    let error = this.multiply(half, root);
    let unit = error === 1n || twos === 1 ? 1n : modPow(this.#nonSquare(), odd, this.modulus);
    for (let bound = twos; error !== 1n;) {
      let logOrder = 0;
      for (let power = error; power !== 1n && logOrder < bound; logOrder++) power = this.square(power);
      if (logOrder === bound) return undefined;
      for (; bound > logOrder + 1; bound--) unit = this.square(unit);
      root = this.multiply(root, unit);
      unit = this.square(unit);
      error = this.multiply(error, unit);
      bound = logOrder;
    }
    return root;
  }

  #nonSquare(): bigint {
    const squares: bigint[] = [];
    for (let candidate = 2n; candidate < NON_SQUARE_SEARCH; candidate++) {
      // A product of squares is one, so only primes need the power. A crafted modulus has hundreds of small squares.
      if (squares.some((square) => candidate % square === 0n)) continue;
      if (modPow(candidate, this.modulus >> 1n, this.modulus) !== 1n) return candidate;
      squares.push(candidate);
    }
    return NON_SQUARE_SEARCH;
  }
}
