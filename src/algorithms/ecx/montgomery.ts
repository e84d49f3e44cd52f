import { montgomery, type MontgomeryECDH } from '@noble/curves/abstract/montgomery.js';
import { EvpError } from '../../common/errors.js';
import { modPow } from '../../math/integers.js';
import { clamp25519, clamp448, type EcxType, P25519, P448, X25519, X448 } from './curves.js';

/** One of the two functions of RFC 7748. Every argument must have the type's `keyLength`. */
export class MontgomeryCurve {
  readonly type: EcxType;
  readonly clamp: (scalar: Uint8Array) => Uint8Array;
  readonly #p: bigint;
  #built: MontgomeryECDH | undefined;

  constructor(type: EcxType, p: bigint, clamp: (scalar: Uint8Array) => Uint8Array) {
    this.type = type;
    this.clamp = clamp;
    this.#p = p;
  }

  /** Throws `ERR_INVALID_KEY` for the one X448 scalar that is a multiple of the group's order. */
  publicKey(priv: Uint8Array): Uint8Array {
    return this.#multiply(priv, this.#ladder().GuBytes, "private key is a multiple of the group's order");
  }

  /** Throws `ERR_INVALID_KEY` in place of giving zeros (RFC 7748, section 6), as OpenSSL does. */
  sharedSecret(priv: Uint8Array, pub: Uint8Array): Uint8Array {
    return this.#multiply(priv, pub, 'public key has a small order');
  }

  #multiply(scalar: Uint8Array, u: Uint8Array, reasonForZero: string): Uint8Array {
    const ladder = this.#ladder();
    try {
      return ladder.scalarMult(scalar, u);
    } catch (cause) {
      const message = `The ${this.type.name} ${reasonForZero}, so anyone could compute the shared secret`;
      throw new EvpError('ERR_INVALID_KEY', message, { cause });
    }
  }

  #ladder(): MontgomeryECDH {
    const p = this.#p;
    return (this.#built ??= montgomery({
      P: p,
      type: this.type === X25519 ? 'x25519' : 'x448',
      adjustScalarBytes: (scalar) => this.clamp(scalar) as Uint8Array<ArrayBuffer>,
      powPminus2: (value) => modPow(value, p - 2n, p),
    }));
  }
}

export const CURVE25519 = new MontgomeryCurve(X25519, P25519, clamp25519);
export const CURVE448 = new MontgomeryCurve(X448, P448, clamp448);
export const MONTGOMERY_CURVES = [CURVE25519, CURVE448] as const;
