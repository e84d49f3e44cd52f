import { bitLength } from '../../common/bytes.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { recoverPrimes } from './factoring.js';
import { DEFAULT_DIGEST, type RsaKeyData } from './key-data.js';
import { RsaKey } from './key.js';
import {
  type Factor,
  invalidKey,
  numberValues,
  productOf,
  readNumbers,
  type RsaValues,
  withCrtValues,
} from './numbers.js';
import { RSA_PSS_PARAMS } from './params.js';
import { readRestrictions, unusualRestrictions } from './restrictions.js';

/** Above this size of modulus the public exponent is limited too, or a stranger's key could make verifying slow. */
const ANY_EXPONENT_UP_TO = 3072;
export const LONGEST_EXPONENT = 256;

export function enforceSizeLimit(bits: number): void {
  enforceLimit('size of the RSA modulus, in bits,', bits, LIMITS.rsaModulusBits);
}

/** Checks each value's range. Whether the values belong together is for `validate` to say. */
export function* importKey(data: RsaKeyData, selection: Selection, params: readonly Param[], core: Core): Task<void> {
  const values = RSA_PSS_PARAMS.read(params);
  if (data.type === 'RSA-PSS') data.restrictions = readRestrictions(values);
  if (!(selection & KeyPart.keypair)) return;
  const { n, e, d, factors } = readNumbers(values);
  checkPublicRanges(n, e);
  if (d === undefined || !(selection & KeyPart.privateKey)) {
    data.key = new RsaKey({ n, e });
    return;
  }
  if (d === 0n || d >= n) throw invalidKey('"d" must be from 1 to n - 1');
  if (factors.length > 0) checkFactorRanges(n, factors);
  const known =
    factors.length > 0 ? factors : (yield* recoverPrimes(n, e, d, randomSource(core)))?.map((prime) => ({ prime }));
  data.key = new RsaKey({ n, e, d, factors: known && withCrtValues(d, known) });
}

function checkPublicRanges(n: bigint, e: bigint): void {
  const bits = bitLength(n);
  enforceSizeLimit(bits);
  if (n % 2n === 0n) throw invalidKey('"n" must be odd');
  if (e < 3n || e >= n || e % 2n === 0n) throw invalidKey('"e" must be odd, and from 3 to n - 1');
  if (bits > ANY_EXPONENT_UP_TO)
    enforceLimit('size of the RSA public exponent, in bits,', bitLength(e), LONGEST_EXPONENT);
}

function checkFactorRanges(n: bigint, factors: readonly Factor[]): void {
  factors.forEach(({ prime, exponent = 1n, coefficient = 1n }, i) => {
    if (prime < 3n || prime >= n) throw invalidKey(`"rsa-factor${i + 1}" must be from 3 to n - 1`);
    if (exponent === 0n || exponent >= prime) throw invalidKey(`"rsa-exponent${i + 1}" must be from 1 to its prime`);
    if (coefficient === 0n || coefficient >= n) throw invalidKey(`"rsa-coefficient${i}" must be from 1 to n - 1`);
  });
  const primes = factors.map(({ prime }) => prime);
  if (productOf(primes) !== n) throw invalidKey('"n" is not the product of the primes');
  if (new Set(primes).size < primes.length) throw invalidKey('two of the primes are equal');
}

export function exportedValues({ key, restrictions }: RsaKeyData, selection: Selection): RsaValues {
  return {
    ...(key && numberValues(key.numbers((selection & KeyPart.privateKey) !== 0))),
    // As in libcrypto, the salt length is always there, so that a key restricted to the defaults stays restricted.
    ...(restrictions && { ...unusualRestrictions(restrictions), saltlen: restrictions.saltlen }),
  };
}

/** The values that `getParams` can give. The private ones are there only if `names` has one. */
export function gettableValues({ key, restrictions }: RsaKeyData, names: readonly string[]): RsaValues {
  const wantsSecret = names.some((name) => name === 'd' || name.startsWith('rsa-'));
  return {
    ...(key && numberValues(key.numbers(wantsSecret))),
    ...(key && { bits: key.bits, 'max-size': key.byteLength }),
    ...(key && names.includes('security-bits') && { 'security-bits': key.securityBits }),
    ...(restrictions && { ...restrictions, mgf: 'MGF1', 'mandatory-digest': restrictions.digest }),
    'default-digest': restrictions?.digest ?? DEFAULT_DIGEST,
  };
}
