import { bitLength } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import { type OddModulus, oddModulus } from '../../math/mod-exp.js';
import { requireParam } from '../../params/table.js';
import { findGroup, type NamedGroup, namedGroup } from './named-groups.js';
import type { FfcType, FfcValues } from './params.js';

/** The least p that OpenSSL computes with. */
export const SMALLEST_PRIME_BITS = 512;

/** SP 800-57 part 1, table 2: the least size of p for each strength. */
const STRENGTHS = [
  [7680, 192],
  [3072, 128],
  [2048, 112],
  [1024, 80],
] as const;

export function invalidKey(reason: string): EvpError {
  return new EvpError('ERR_INVALID_KEY', reason);
}

export function enforceSizeLimit(what: string, bits: number | bigint): void {
  enforceLimit(`size of ${what}, in bits,`, bits, LIMITS.ffcPrimeBits);
}

type OptionalOrigin = { readonly [Name in 'j' | 'seed' | 'digest' | 'properties']: FfcValues[Name] | undefined };
type DefaultedOrigin = 'gindex' | 'pcounter' | 'hindex' | 'validate-pq' | 'validate-g' | 'validate-legacy';

/** What only the parameter check needs: how the numbers were made, and what to check. */
type Origin = OptionalOrigin & Readonly<Record<DefaultedOrigin, number>>;

/** The defaults are OpenSSL's. */
function originOf(values: FfcValues): Origin {
  const { j, seed, digest, properties, gindex = -1, pcounter = -1, hindex = 0 } = values;
  return {
    j,
    seed: seed?.length ? seed : undefined,
    digest,
    properties,
    gindex,
    pcounter,
    hindex,
    'validate-pq': values['validate-pq'] ?? 1,
    'validate-g': values['validate-g'] ?? 1,
    'validate-legacy': values['validate-legacy'] ?? 0,
  };
}

/**
 * Domain parameters, which never change. Making them checks only that they are whole and within the limit,
 * so that the parameter check can say what is wrong with a bad set.
 */
export class Domain {
  readonly type: FfcType;
  readonly p: bigint;
  readonly q: bigint | undefined;
  readonly bits: number;
  /** The size of q, or 0 if it is unknown. */
  readonly orderBits: number;
  readonly group: NamedGroup | undefined;
  /** `priv_len`, if one is set. */
  readonly privateLength: number | undefined;
  readonly origin: Origin;
  readonly #g: bigint | undefined;
  #modulus: OddModulus | undefined;

  constructor(type: FfcType, values: FfcValues) {
    for (const name of ['p', 'q', 'g', 'j'] as const) enforceSizeLimit(name, bitLength(values[name] ?? 0n));
    enforceSizeLimit('the seed', 8 * (values.seed?.length ?? 0));
    const named = values.group && namedGroup(values.group);
    const conflict = named && (['p', 'q', 'g'] as const).find((name) => (values[name] ?? named[name]) !== named[name]);
    if (conflict)
      throw new EvpError('ERR_INVALID_PARAM', `The parameter "${conflict}" is not that of the group ${named.name}`);

    const { p, q, g } = named ?? values;
    const purpose = type === 'DSA' ? 'A DSA key' : `A ${type} key with no "group"`;
    this.type = type;
    this.p = requireParam(p, 'p', purpose);
    this.#g = values['validate-g'] === 0 ? g : requireParam(g, 'g', purpose);
    this.group = type === 'DSA' ? undefined : (named ?? findGroup(this.p, q, g));
    this.q = this.group?.q ?? (type === 'DH' ? q : requireParam(q, 'q', purpose));
    this.bits = bitLength(this.p);
    this.orderBits = bitLength(this.q ?? 0n);
    this.privateLength = values.priv_len === 0 ? undefined : values.priv_len;
    this.origin = originOf(values);
  }

  get hasGenerator(): boolean {
    return this.#g !== undefined;
  }

  /** Throws unless there is one, and it lies in [2, p - 2]. */
  get g(): bigint {
    return this.inRange(requireParam(this.#g, 'g', `Using ${this.type} parameters`), 'generator g');
  }

  /** Arithmetic modulo p. Throws `ERR_INVALID_KEY` for a p or q that is plainly of no use. */
  get modulus(): OddModulus {
    if (this.#modulus) return this.#modulus;
    const { p, q, bits } = this;
    if (bits < SMALLEST_PRIME_BITS) throw invalidKey(`p has ${bits} bits, and needs at least ${SMALLEST_PRIME_BITS}`);
    if (p % 2n === 0n) throw invalidKey('p is not prime: it is even');
    if (q !== undefined && (q < 3n || q >= p || q % 2n === 0n)) throw invalidKey('q is not an odd prime below p');
    return (this.#modulus = oddModulus(p));
  }

  /** What a power of g needs. Throws if either is of no use. */
  requireUsable(): { modulus: OddModulus; g: bigint } {
    return { modulus: this.modulus, g: this.g };
  }

  get byteLength(): number {
    return Math.ceil(this.bits / 8);
  }

  /** The lesser of the strengths against a sieve on p and against Pollard's methods on the exponent. */
  get securityBits(): number {
    const ofPrime = STRENGTHS.find(([bits]) => this.bits >= bits)?.[1] ?? 0;
    const ofExponent = (this.orderBits || (this.privateLength ?? this.bits)) >> 1;
    return ofExponent < 80 ? 0 : Math.min(ofPrime, ofExponent);
  }

  /** All that makes this domain again. */
  get values(): FfcValues {
    const values = { p: this.p, q: this.q, g: this.#g, group: this.group?.name, priv_len: this.privateLength };
    return { ...values, ...this.origin } as FfcValues;
  }

  /** Returns `value` if it lies in [2, p - 2]. The numbers beside those have order 1 or 2. */
  inRange(value: bigint, what: string): bigint {
    if (value >= 2n && value <= this.p - 2n) return value;
    throw invalidKey(`The ${what} is out of range: it must be from 2 to p - 2`);
  }

  /** A PKCS #3 file loses q, so it counts only where both know it. */
  equals(other: Domain): boolean {
    return this.p === other.p && this.#g === other.#g && (this.q ?? other.q) === (other.q ?? this.q);
  }
}
