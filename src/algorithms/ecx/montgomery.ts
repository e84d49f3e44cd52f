import { copyBytes, equalBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { Ladder } from '../../ec/ecx/ladder.js';
import { EngineCache } from '../../ec/engine-cache.js';
import type { PrimeField } from '../../math/prime-field.js';
import { FIELD_25519, FIELD_448 } from '../../math/special-prime-field.js';
import { clamp25519, clamp448, type EcxType, X25519, X448 } from './curves.js';

/** RFC 7748, sections 4 and 5. */
interface Constants {
  readonly field: PrimeField;
  readonly a24: number;
  /** The u of the base point. */
  readonly base: number;
  readonly clamp: (scalar: Uint8Array) => Uint8Array;
}

/** One of the two functions of RFC 7748. Every argument must have the type's `keyLength`. */
export class MontgomeryCurve {
  readonly type: EcxType;
  readonly field: PrimeField;
  readonly a24: number;
  readonly clamp: (scalar: Uint8Array) => Uint8Array;
  readonly #base: Uint8Array;
  readonly #engines = new EngineCache<Ladder>(1);

  constructor(type: EcxType, { field, a24, base, clamp }: Constants) {
    this.type = type;
    this.field = field;
    this.a24 = a24;
    this.clamp = clamp;
    this.#base = Uint8Array.of(base);
  }

  /** Throws `ERR_INVALID_KEY` for the one X448 scalar that is a multiple of the group's order. */
  publicKey(priv: Uint8Array): Uint8Array {
    return this.#multiply(priv, this.#base, "private key is a multiple of the group's order");
  }

  /** Throws `ERR_INVALID_KEY` in place of giving zeros (RFC 7748, section 6), as OpenSSL does. */
  sharedSecret(priv: Uint8Array, pub: Uint8Array): Uint8Array {
    return this.#multiply(priv, pub, 'public key has a small order');
  }

  #multiply(priv: Uint8Array, u: Uint8Array, reasonForZero: string): Uint8Array {
    const ladder = this.#engines.get('', (createEngine) => new Ladder(createEngine, this.field, this.a24));
    const scalar = this.clamp(copyBytes(priv));
    const product = ladder.multiply(scalar, u);
    wipe(scalar);
    if (!equalBytes(product, new Uint8Array(product.length))) return product;
    const message = `The ${this.type.name} ${reasonForZero}, so anyone could compute the shared secret`;
    throw new EvpError('ERR_INVALID_KEY', message);
  }
}

export const CURVE25519 = new MontgomeryCurve(X25519, { field: FIELD_25519, a24: 121_665, base: 9, clamp: clamp25519 });
export const CURVE448 = new MontgomeryCurve(X448, { field: FIELD_448, a24: 39_081, base: 5, clamp: clamp448 });
export const MONTGOMERY_CURVES = [CURVE25519, CURVE448] as const;
