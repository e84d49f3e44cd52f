// Modular exponentiation for RSA, DSA and DH.
import { bigIntToBytes, bitLength, bytesToBigInt, copyBytes, wipe } from '../common/bytes.js';
import { mayFallBack } from '../common/engine-demand.js';
import { EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { compileOrFallBack } from './fallback.js';
import { mod, modPow } from './integers.js';
import type { OddModulus } from './odd-modulus.js';
import { WasmModulus } from './wasm/wide-modulus.js';

export type { OddModulus };

/**
 * Prepares arithmetic modulo `value`, at the cost of a few dozen products: keep the result with the key.
 * Throws `ERR_INVALID_KEY` unless `value` is odd and at least 3. The caller enforces its limit on the size.
 */
export function oddModulus(value: bigint | Uint8Array): OddModulus {
  if (typeof value === 'bigint') {
    const bytes = bigIntToBytes(value);
    try {
      return oddModulus(bytes);
    } finally {
      wipe(bytes);
    }
  }
  const bits = bitLengthOfBytes(value);
  if (bits < 2 || value[value.length - 1] % 2 === 0) {
    throw new EvpError('ERR_INVALID_KEY', 'The modulus must be odd and at least 3');
  }
  return new AdaptiveModulus(value, bits);
}

/** `base` to the power `exponent`, where all is public and `BigInt` is the handier form. */
export function powPublic(base: bigint, exponent: bigint, modulus: OddModulus): bigint {
  return bytesToBigInt(modulus.powPublic(bigIntToBytes(base), exponent));
}

/** Under a modulus of 8192 bits, this many bytes of exponent take about 15 ms. The time goes with the square of the size. */
const SLICE_BYTES_AT_8192 = 36;

function sliceFor({ bits }: OddModulus): number {
  return Math.ceil(SLICE_BYTES_AT_8192 * (8192 / bits) ** 2);
}

/** `modulus.pow`, for a long task: `yield*` it. Up to 2048 bits it never pauses. Where it does depends on the sizes alone. */
export function* powInSlices(modulus: OddModulus, base: Uint8Array, exponent: Uint8Array): Task<Uint8Array> {
  const slice = sliceFor(modulus);
  if (exponent.length <= slice) return modulus.pow(base, exponent);
  // Their key may be replaced, and so wiped, during a pause.
  const [x, digits] = [copyBytes(base), copyBytes(exponent)];
  let power: Uint8Array | undefined;
  try {
    for (let start = 0; start < digits.length; start += slice) {
      yield;
      const previous = power;
      power = modulus.pow(x, digits.subarray(start, start + slice), previous);
      wipe(previous);
    }
    return copyBytes(power as Uint8Array);
  } finally {
    wipe(x, digits, power);
  }
}

/** `powPublic`, for a long task. */
export function* powPublicInSlices(base: bigint, exponent: bigint, modulus: OddModulus): Task<bigint> {
  if (bitLength(exponent) <= 8 * sliceFor(modulus)) return powPublic(base, exponent, modulus);
  return bytesToBigInt(yield* powInSlices(modulus, bigIntToBytes(base), bigIntToBytes(exponent)));
}

function bitLengthOfBytes(bytes: Uint8Array): number {
  const first = bytes.findIndex((byte) => byte !== 0);
  return first < 0 ? 0 : 8 * (bytes.length - first) + 24 - Math.clz32(bytes[first]);
}

/** Chooses the engine at each call, since a key outlives the machine that it first ran on if that is evicted. */
class AdaptiveModulus implements OddModulus {
  readonly bits: number;
  readonly byteLength: number;
  #current: WasmModulus | BigIntModulus;
  #wiped = false;

  constructor(value: Uint8Array, bits: number) {
    this.bits = bits;
    this.byteLength = Math.ceil(bits / 8);
    this.#current = compileOrFallBack<WasmModulus | BigIntModulus>(
      () => new WasmModulus(value, bits),
      () => new BigIntModulus(bytesToBigInt(value)),
    );
  }

  pow(base: Uint8Array, exponent: Uint8Array, soFar?: Uint8Array): Uint8Array {
    return this.#run((modulus) => modulus.pow(base, exponent, soFar));
  }

  powPublic(base: Uint8Array, exponent: bigint): Uint8Array {
    return this.#run((modulus) => modulus.powPublic(base, exponent));
  }

  multiply(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#run((modulus) => modulus.multiply(a, b));
  }

  add(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#run((modulus) => modulus.add(a, b));
  }

  subtract(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#run((modulus) => modulus.subtract(a, b));
  }

  reduce(a: Uint8Array): Uint8Array {
    return this.#run((modulus) => modulus.reduce(a));
  }

  wipe(): void {
    this.#wiped = true;
    this.#current.wipe();
  }

  #run(work: (modulus: OddModulus) => Uint8Array): Uint8Array {
    if (this.#wiped) throw new EvpError('ERR_KEY_FREED', 'The key has been freed');
    if (this.#current instanceof BigIntModulus && !mayFallBack())
      this.#change((value) => new WasmModulus(value, this.bits));
    return compileOrFallBack(
      () => work(this.#current),
      () => work(this.#change((value) => new BigIntModulus(bytesToBigInt(value)))),
    );
  }

  #change(create: (value: Uint8Array) => WasmModulus | BigIntModulus): OddModulus {
    const previous = this.#current;
    const value = previous.value();
    try {
      this.#current = create(value);
    } finally {
      wipe(value);
    }
    previous.wipe();
    return this.#current;
  }
}

/** The fallback where WebAssembly is unavailable. It is not constant-time, and cannot wipe what it held. */
export class BigIntModulus implements OddModulus {
  readonly bits: number;
  readonly byteLength: number;
  #value: bigint;

  constructor(value: bigint) {
    this.bits = bitLength(value);
    this.byteLength = Math.ceil(this.bits / 8);
    this.#value = value;
  }

  value(): Uint8Array {
    return bigIntToBytes(this.#value);
  }

  pow(base: Uint8Array, exponent: Uint8Array, soFar?: Uint8Array): Uint8Array {
    if (!soFar) return this.powPublic(base, bytesToBigInt(exponent));
    const factor = bytesToBigInt(base) % this.#value;
    let result = bytesToBigInt(soFar);
    for (let bit = 0; bit < 8 * exponent.length; bit++) {
      result = (result * result) % this.#value;
      if (exponent[bit >> 3] & (0x80 >> (bit & 7))) result = (result * factor) % this.#value;
    }
    return this.#residue(result);
  }

  powPublic(base: Uint8Array, exponent: bigint): Uint8Array {
    return this.#residue(modPow(bytesToBigInt(base), exponent, this.#value));
  }

  multiply(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#residue(bytesToBigInt(a) * bytesToBigInt(b));
  }

  add(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#residue(bytesToBigInt(a) + bytesToBigInt(b));
  }

  subtract(a: Uint8Array, b: Uint8Array): Uint8Array {
    return this.#residue(bytesToBigInt(a) - bytesToBigInt(b));
  }

  reduce(a: Uint8Array): Uint8Array {
    return this.#residue(bytesToBigInt(a));
  }

  wipe(): void {
    this.#value = 0n;
  }

  #residue(value: bigint): Uint8Array {
    return bigIntToBytes(mod(value, this.#value), this.byteLength);
  }
}
