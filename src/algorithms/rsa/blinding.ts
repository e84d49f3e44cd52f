import { bigIntToBytes, bytesToBigInt, copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { RandomSource } from '../../common/random.js';
import type { Task } from '../../common/task.js';
import { modInverseInSlices } from '../../math/integers.js';
import type { OddModulus } from '../../math/mod-exp.js';

/** A pair is squared after each use, and drawn anew after this many, as in libcrypto. */
const USES = 32;

/** Only under a toy modulus does a random number ever lack an inverse. */
const TRIES = 200;

interface Factors {
  /** r^e and 1/r. */
  readonly pair: readonly Uint8Array[];
  readonly usesLeft: number;
}

const NONE: Factors = { pair: [], usesLeft: 0 };

/** Kocher's base blinding: the private exponent meets x * r^e, which nobody can choose, and r is divided out after. */
export class Blinding {
  readonly #modulus: OddModulus;
  readonly #n: bigint;
  readonly #e: bigint;
  #factors = NONE;

  constructor(modulus: OddModulus, n: bigint, e: bigint) {
    this.#modulus = modulus;
    this.#n = n;
    this.#e = e;
  }

  /** The e-th root of `input`, by a task that sees only a blinded one. */
  *root(input: Uint8Array, random: RandomSource, rootOf: (blinded: Uint8Array) => Task<Uint8Array>): Task<Uint8Array> {
    const modulus = this.#modulus;
    const { pair: last, usesLeft } = this.#factors;
    const pair = usesLeft > 0 ? last.map((value) => modulus.multiply(value, value)) : yield* this.#draw(random);
    this.#replace({ pair, usesLeft: (usesLeft || USES) - 1 });
    // Another call may move on to the next pair while this one pauses.
    const secrets = [modulus.multiply(input, pair[0]), copyBytes(pair[1])];
    try {
      secrets.push(yield* rootOf(secrets[0]));
      return modulus.multiply(secrets[2], secrets[1]);
    } finally {
      wipe(...secrets);
    }
  }

  wipe(): void {
    this.#replace(NONE);
  }

  #replace(factors: Factors): void {
    const { pair } = this.#factors;
    this.#factors = factors;
    wipe(...pair);
  }

  *#draw(random: RandomSource): Task<Uint8Array[]> {
    const modulus = this.#modulus;
    for (let attempt = 0; attempt < TRIES; attempt++) {
      // Euclid's algorithm is not constant-time, so it gets r under a mask of its own.
      const [r, mask] = [random(modulus.byteLength + 8), random(modulus.byteLength + 8)];
      try {
        const inverse = yield* modInverseInSlices(bytesToBigInt(modulus.multiply(r, mask)), this.#n);
        if (inverse === 0n) continue;
        return [modulus.powPublic(r, this.#e), modulus.multiply(bigIntToBytes(inverse), mask)];
      } finally {
        wipe(r, mask);
      }
    }
    throw new EvpError('ERR_PROVIDER_FAILED', 'The source of random bytes gives no usable blinding factor');
  }
}
