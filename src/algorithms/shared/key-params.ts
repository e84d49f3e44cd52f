import { FLAG } from '../../params/table.js';

/** What every key type reports: provider-keymgmt(7), "Common Information Parameters". */
export const KEY_SIZE_PARAMS = {
  bits: { type: 'integer', uses: ['get'], description: "The key's size in bits." },
  'security-bits': { type: 'integer', uses: ['get'], description: "The key's strength in bits, by SP 800-57." },
  'max-size': {
    type: 'integer',
    uses: ['get'],
    description: 'The most bytes that a signature, secret or ciphertext takes.',
  },
} as const;

/** The declaration of `default-digest`. */
export const DEFAULT_DIGEST_PARAM = {
  type: 'utf8-string',
  uses: ['get'],
  description: 'The digest that signatures use unless told otherwise.',
} as const;

/** What the FIPS provider adds to a key type. */
export const FIPS_KEY_PARAMS = {
  'key-check': {
    ...FLAG,
    uses: ['generate'],
    description: 'FIPS provider only: 0 allows a key of under 112 bits of strength.',
  },
  'fips-indicator': {
    ...FLAG,
    uses: ['get'],
    description: 'FIPS provider only: 1 if the key has an approved strength, form and use.',
  },
} as const;

/** What the FIPS provider adds to an operation on a key. */
export const FIPS_OPERATION_PARAMS = { 'key-check': { ...FIPS_KEY_PARAMS['key-check'], uses: ['set'] } } as const;
