import { bigIntToBytes, bitLength, bytesToBigInt, copyBytes, equalBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { type RandomSource, systemRandom } from '../../common/random.js';
import { runSync, type Task } from '../../common/task.js';
import { type OddModulus, oddModulus, powInSlices } from '../../math/mod-exp.js';
import { Blinding } from './blinding.js';
import { searchPrimes } from './factoring.js';
import { type Factor, invalidKey, type RsaNumbers, withCrtValues } from './numbers.js';

interface SecretFactor {
  readonly prime: Uint8Array;
  /** As wide as the prime, so that its own length does not show. */
  readonly exponent: Uint8Array;
  /** Empty for the first prime. */
  readonly coefficient: Uint8Array;
  modulus?: OddModulus;
}

function toSecret({ prime, exponent = 0n, coefficient = 0n }: Factor): SecretFactor {
  const bytes = bigIntToBytes(prime);
  return { prime: bytes, exponent: bigIntToBytes(exponent, bytes.length), coefficient: bigIntToBytes(coefficient) };
}

/** The most primes that leave a modulus of this size its full strength, by libcrypto's table. */
export function mostPrimesFor(bits: number): number {
  return 2 + [1024, 4096, 8192].filter((size) => bits >= size).length;
}

/** The cost of the number field sieve, to the nearest 8 bits (SP 800-56B rev. 2, appendix D). */
export function strengthOf(bits: number): number {
  const size = bits * Math.LN2;
  const estimate = (1.923 * Math.cbrt(size * Math.log(size) ** 2) - 4.69) / Math.LN2;
  // SP 800-57 rates 7680 and 15360 bits a step lower than the formula does.
  const ceiling = bits <= 7680 ? 192 : bits <= 15_360 ? 256 : Infinity;
  return Math.min(8 * Math.round(Math.max(0, estimate) / 8), ceiling);
}

/** An RSA key and its two primitives (RFC 8017, section 5). The private half is held as bytes, which `free` wipes. */
export class RsaKey {
  readonly n: bigint;
  readonly e: bigint;
  readonly bits: number;
  /** The length of n, and of each signature and ciphertext. */
  readonly byteLength: number;
  readonly #d: Uint8Array | undefined;
  #knownFactors: readonly SecretFactor[];
  #modulus: OddModulus | undefined;
  #blinding: Blinding | undefined;

  /** A private key comes with all its CRT values, each in range, or with none: then their first use searches for them. */
  constructor({ n, e, d, factors = [] }: RsaNumbers) {
    this.n = n;
    this.e = e;
    this.bits = bitLength(n);
    this.byteLength = Math.ceil(this.bits / 8);
    this.#d = d === undefined ? undefined : bigIntToBytes(d);
    this.#knownFactors = factors.map(toSecret);
  }

  get #factors(): readonly SecretFactor[] {
    if (this.#knownFactors.length === 0) runSync(this.findFactors());
    return this.#knownFactors;
  }

  /** Searches for the primes if the key came without them. A long task calls it before it reads the private half. */
  *findFactors(): Task<void> {
    if (!this.#d || this.#knownFactors.length > 0) return;
    const d = bytesToBigInt(this.#d);
    const search = searchPrimes(this.n, this.e, d, systemRandom);
    const found = (yield* search).map((prime) => ({ prime }));
    // Another call may have found them meanwhile.
    if (this.#knownFactors.length === 0) this.#knownFactors = withCrtValues(d, found).map(toSecret);
  }

  get hasPrivateKey(): boolean {
    return this.#d !== undefined;
  }

  /** 0 for a public key. */
  get primeCount(): number {
    return this.#factors.length;
  }

  get securityBits(): number {
    return this.primeCount > mostPrimesFor(this.bits) ? 0 : strengthOf(this.bits);
  }

  /** Arithmetic modulo n. */
  get modulus(): OddModulus {
    return (this.#modulus ??= oddModulus(this.n));
  }

  /** The key's integers; the private ones only if asked for, since a `BigInt` cannot be wiped. */
  numbers(withPrivateKey: boolean): RsaNumbers {
    const { n, e } = this;
    if (!withPrivateKey || !this.#d) return { n, e };
    const factors = this.#factors.map(({ prime, exponent, coefficient }, i) => ({
      prime: bytesToBigInt(prime),
      exponent: bytesToBigInt(exponent),
      coefficient: i === 0 ? undefined : bytesToBigInt(coefficient),
    }));
    return { n, e, d: bytesToBigInt(this.#d), factors };
  }

  /** Whether `bytes` are as long as n and below it. No branch depends on their value. */
  contains(bytes: Uint8Array): boolean {
    if (bytes.length !== this.byteLength) return false;
    const reduced = this.modulus.reduce(bytes);
    const isBelow = equalBytes(reduced, bytes);
    wipe(reduced);
    return isBelow;
  }

  /** RSAEP and RSAVP1, of an input below n. */
  publicOperation(input: Uint8Array): Uint8Array {
    return this.modulus.powPublic(input, this.e);
  }

  /** RSADP and RSASP1, of an input that the key `contains`. It is blinded, and the result is checked. */
  privateOperation(input: Uint8Array, random: RandomSource): Uint8Array {
    return runSync(this.privateTask(input, random));
  }

  /** `privateOperation`, with pauses under a large key. */
  *privateTask(input: Uint8Array, random: RandomSource): Task<Uint8Array> {
    yield* this.findFactors();
    this.#blinding ??= new Blinding(this.modulus, this.n, this.e);
    const result = yield* this.#blinding.root(input, random, (blinded) => this.#rootByCrt(blinded));
    // A result that is wrong modulo one prime alone gives that prime away (Boneh, DeMillo and Lipton).
    if (equalBytes(this.publicOperation(result), input)) return result;
    wipe(result);
    this.#blinding.wipe();
    throw invalidKey('a private operation gave a wrong result, which was withheld. Check the key to find the damage');
  }

  /** Throws `ERR_INVALID_KEY` for a public key. `verb` reads like "sign". */
  requirePrivateKey(verb: string): void {
    if (this.hasPrivateKey) return;
    throw new EvpError('ERR_INVALID_KEY', `To ${verb} takes a private key, and this RSA key has none`);
  }

  free(): void {
    wipe(this.#d);
    this.#blinding?.wipe();
    for (const { prime, exponent, coefficient, modulus } of this.#knownFactors) {
      wipe(prime, exponent, coefficient);
      modulus?.wipe();
    }
  }

  /** RFC 8017, 5.1.2, step 2.b. With q taken before p, every prime after it joins in the same way. */
  *#rootByCrt(input: Uint8Array): Task<Uint8Array> {
    const [p, q, ...others] = this.#factors;
    const n = this.modulus;
    const modulo = (factor: SecretFactor): OddModulus => (factor.modulus ??= oddModulus(factor.prime));
    const secrets: Uint8Array[] = [];
    const secret = (value: Uint8Array): Uint8Array => secrets[secrets.push(value) - 1];

    try {
      let root = secret(yield* powInSlices(modulo(q), input, q.exponent));
      let product = q.prime;
      for (const [i, factor] of [p, ...others].entries()) {
        const r = modulo(factor);
        const difference = secret(r.subtract(secret(yield* powInSlices(r, input, factor.exponent)), root));
        const h = secret(r.multiply(difference, (i === 0 ? q : factor).coefficient));
        root = secret(n.add(root, secret(n.multiply(product, h))));
        if (i < others.length) product = secret(n.multiply(product, factor.prime));
      }
      return copyBytes(root);
    } finally {
      wipe(...secrets);
    }
  }
}
