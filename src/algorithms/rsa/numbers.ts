// The integers of an RSA key, as parameters and files hold them. All of this is on BigInt, and not constant-time.
import { EvpError } from '../../common/errors.js';
import { gcd, modInverse } from '../../math/integers.js';
import type { Param } from '../../params/param.js';
import { type DeclaredValues, requireParam } from '../../params/table.js';
import { PRIME_NUMBERS, RSA_PSS_PARAMS } from './params.js';

export type RsaValues = DeclaredValues<typeof RSA_PSS_PARAMS.declarations>;

/** A prime with its CRT values (RFC 8017, 3.2). The first has no coefficient, and the second has qInv. */
export interface Factor {
  readonly prime: bigint;
  readonly exponent?: bigint | undefined;
  readonly coefficient?: bigint | undefined;
}

export interface RsaNumbers {
  readonly n: bigint;
  readonly e: bigint;
  readonly d?: bigint | undefined;
  readonly factors?: readonly Factor[] | undefined;
}

const namesOf = (number: number): Record<keyof Factor, string> => ({
  prime: `rsa-factor${number}`,
  exponent: `rsa-exponent${number}`,
  coefficient: `rsa-coefficient${number - 1}`,
});

export function invalidKey(reason: string): EvpError {
  return new EvpError('ERR_INVALID_KEY', `Bad RSA key: ${reason}`);
}

/** Throws `ERR_MISSING_PARAM` for a value that is needed and cannot be derived. */
export function readNumbers(values: RsaValues): RsaNumbers & { readonly factors: readonly Factor[] } {
  const [n, e] = (['n', 'e'] as const).map((name) => requireParam(values[name], name, 'An RSA key'));
  const integers = values as Record<string, bigint | undefined>;
  const names = PRIME_NUMBERS.map(namesOf);
  const count = 1 + names.findLastIndex((group) => Object.values(group).some((name) => integers[name] !== undefined));
  if (count === 0) return { n, e, d: values.d, factors: [] };

  const purpose = 'An RSA key with CRT values';
  const factors = names.slice(0, Math.max(2, count)).map(({ prime, exponent, coefficient }) => ({
    prime: requireParam(integers[prime], prime, purpose),
    exponent: integers[exponent],
    coefficient: integers[coefficient],
  }));
  return { n, e, d: requireParam(values.d, 'd', purpose), factors };
}

export function numberValues({ n, e, d, factors = [] }: RsaNumbers): RsaValues {
  if (factors.length > PRIME_NUMBERS.length) throw tooManyPrimes();
  const entries = factors.flatMap(({ prime, exponent, coefficient }, i) => {
    const names = namesOf(i + 1);
    return Object.entries({ [names.prime]: prime, [names.exponent]: exponent, [names.coefficient]: coefficient });
  });
  return { n, e, ...(d !== undefined && { d }), ...Object.fromEntries(entries) };
}

export function numberParams(numbers: RsaNumbers): Param[] {
  return RSA_PSS_PARAMS.write(numberValues(numbers));
}

export function tooManyPrimes(): EvpError {
  return new EvpError('ERR_LIMIT_EXCEEDED', `The RSA key has more primes than the limit of ${PRIME_NUMBERS.length}`);
}

export function productOf(values: readonly bigint[]): bigint {
  return values.reduce((product, value) => product * value, 1n);
}

/** Carmichael's function of the product of distinct `primes`. */
export function lambdaOf(primes: readonly bigint[]): bigint {
  return primes.reduce((multiple, prime) => (multiple / gcd(multiple, prime - 1n)) * (prime - 1n), 1n);
}

/** Fills in the CRT values that `factors` lack. */
export function withCrtValues(d: bigint, factors: readonly Factor[]): Factor[] {
  const primes = factors.map(({ prime }) => prime);
  const coefficientOf = (i: number): bigint =>
    i === 1 ? modInverse(primes[1], primes[0]) : modInverse(productOf(primes.slice(0, i)), primes[i]);
  return factors.map(({ prime, exponent, coefficient }, i) => ({
    prime,
    exponent: exponent ?? d % (prime - 1n),
    coefficient: i === 0 ? undefined : (coefficient ?? coefficientOf(i)),
  }));
}
