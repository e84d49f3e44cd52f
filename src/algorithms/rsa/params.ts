import { KeyPart } from '../../params/selection.js';
import { declareParams } from '../../params/table.js';
import { DEFAULT_DIGEST_PARAM, KEY_SIZE_PARAMS } from '../shared/key-params.js';

export const RSA_NAMES = 'RSA:rsaEncryption:1.2.840.113549.1.1.1:2.5.8.1.1';
export const RSA_PSS_NAMES = 'RSA-PSS:RSASSA-PSS:rsassaPss:1.2.840.113549.1.1.10';

/** The numbers in the names of the primes and their exponents. Each prime after the first has a coefficient. */
const COEFFICIENT_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9] as const;
export const PRIME_NUMBERS = [...COEFFICIENT_NUMBERS, 10] as const;

const KEY_USES = ['get', 'import', 'export'] as const;
const PUBLIC = { type: 'unsigned-integer', part: KeyPart.keypair, uses: KEY_USES } as const;
const PRIVATE = { ...PUBLIC, part: KeyPart.privateKey } as const;
const RESTRICTION = { part: KeyPart.otherParameters, uses: [...KEY_USES, 'generate'] } as const;

function numbered<Stem extends string, Numbers extends number>(
  stem: Stem,
  numbers: readonly Numbers[],
  describe: (number: number) => string,
): Record<`${Stem}${Numbers}`, typeof PRIVATE> {
  const entries = numbers.map((number) => [`${stem}${number}`, { ...PRIVATE, description: describe(number) }]);
  return Object.fromEntries(entries) as Record<`${Stem}${Numbers}`, typeof PRIVATE>;
}

/** EVP_PKEY-RSA(7). */
export const RSA_PARAMS = declareParams({
  ...KEY_SIZE_PARAMS,
  bits: { type: 'integer', uses: ['get', 'generate'], description: 'The size of the modulus; by default 2048.' },
  primes: { type: 'integer', uses: ['generate'], description: 'How many primes to make; by default 2.' },
  'default-digest': DEFAULT_DIGEST_PARAM,

  n: { ...PUBLIC, description: 'The modulus.' },
  e: { ...PUBLIC, uses: [...KEY_USES, 'generate'], description: 'The public exponent; by default 65537.' },
  d: { ...PRIVATE, description: 'The private exponent.' },
  ...numbered('rsa-factor', PRIME_NUMBERS, (i) => `Prime ${i} of the modulus; derived if none is given.`),
  ...numbered('rsa-exponent', PRIME_NUMBERS, (i) => `\`d\` modulo one less than prime ${i}; derived if absent.`),
  ...numbered('rsa-coefficient', COEFFICIENT_NUMBERS, (i) =>
    i === 1
      ? 'The inverse of prime 2 modulo prime 1; derived if absent.'
      : `The inverse, modulo prime ${i + 1}, of the product of the primes before it; derived if absent.`,
  ),
});

/** An RSA-PSS key may bind its signatures to one set of parameters. Giving any of them restricts it. */
export const RSA_PSS_PARAMS = RSA_PARAMS.extend({
  digest: { type: 'utf8-string', ...RESTRICTION, description: 'The only digest allowed; by default SHA1.' },
  mgf: { type: 'utf8-string', values: ['MGF1'], ...RESTRICTION, description: 'The mask generation function.' },
  'mgf1-digest': {
    type: 'utf8-string',
    ...RESTRICTION,
    description: 'The only digest allowed in MGF1; by default SHA1.',
  },
  saltlen: { type: 'integer', ...RESTRICTION, description: 'The shortest salt allowed, in bytes; by default 20.' },
  'mandatory-digest': { type: 'utf8-string', uses: ['get'], description: 'The digest of a restricted key.' },
});
