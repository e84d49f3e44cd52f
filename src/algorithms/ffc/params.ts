import { KeyPart } from '../../params/selection.js';
import { type DeclaredValues, declareParams, FLAG } from '../../params/table.js';
import { DEFAULT_DIGEST_PARAM, KEY_SIZE_PARAMS } from '../shared/key-params.js';
import { GROUP_NAMES } from './named-groups.js';

/** DH is PKCS #3, whose files hold no q; DHX is ANS X9.42. */
export type FfcType = 'DSA' | 'DH' | 'DHX';

export const FFC_NAMES: Readonly<Record<FfcType, string>> = {
  DSA: 'DSA:dsaEncryption:1.2.840.10040.4.1',
  DH: 'DH:dhKeyAgreement:1.2.840.113549.1.3.1',
  DHX: 'DHX:X9.42 DH:dhpublicnumber:1.2.840.10046.2.1',
};

const HELD = ['get', 'import', 'export'] as const;
const NUMBER = { type: 'unsigned-integer', part: KeyPart.domainParameters, uses: HELD } as const;
const GENERATED = { part: KeyPart.domainParameters, uses: [...HELD, 'generate'] } as const;
const CHECK_OPTION = { ...FLAG, part: KeyPart.domainParameters, uses: HELD } as const;
const SIZE = { type: 'unsigned-integer', uses: ['generate'] } as const;
const SEEDED_METHODS = ['default', 'fips186_4', 'fips186_2'] as const;
const METHOD = { type: 'utf8-string', uses: ['generate'], description: 'How domain parameters are made.' } as const;

/** EVP_PKEY-FFC(7). */
const FFC_PARAMS = declareParams({
  ...KEY_SIZE_PARAMS,

  p: { ...NUMBER, description: 'The prime modulus.' },
  q: { ...NUMBER, description: "The generator's prime order." },
  g: { ...NUMBER, description: 'The generator.' },
  j: { ...NUMBER, description: 'The cofactor (p - 1) / q; for information only.' },
  gindex: {
    type: 'integer',
    min: -1,
    max: 255,
    ...GENERATED,
    description: 'The index that g is derived from, with the seed; -1 for a g that cannot be verified.',
  },
  pcounter: {
    type: 'integer',
    min: -1,
    ...GENERATED,
    description: 'Which of the candidates from the seed p is; -1 if unknown. Generation overwrites it.',
  },
  hindex: {
    type: 'integer',
    min: 0,
    ...GENERATED,
    description: 'The h for which g = h^j, without a `gindex`; 0 if unknown. Generation overwrites it.',
  },
  seed: { type: 'octet-string', ...GENERATED, description: 'The seed that p and q come from; by default random.' },
  'validate-pq': { ...CHECK_OPTION, description: '0 makes the parameter check skip p and q.' },
  'validate-g': { ...CHECK_OPTION, description: '0 makes the parameter check skip g, which may then be left out.' },
  'validate-legacy': { ...CHECK_OPTION, description: '1 checks by FIPS 186-2, and 0 by FIPS 186-4.' },
  digest: {
    type: 'utf8-string',
    ...GENERATED,
    description: 'The digest that the seed goes through; by default the SHA-1 or SHA-2 of the size of q.',
  },
  properties: { type: 'utf8-string', ...GENERATED, description: 'A property query for fetching the digest.' },

  'allow-no-domain': {
    ...FLAG,
    part: KeyPart.domainParameters,
    uses: ['import'],
    description:
      '1 takes a key without p, q or g, for `EVP_PKEY_copy_parameters` to complete. `EVP_PKEY_fromdata` sets it.',
  },

  pbits: { ...SIZE, description: 'The size of p; by default 2048.' },
  qbits: { ...SIZE, description: 'The size of q: 160, 224 or 256.' },

  priv: { ...NUMBER, part: KeyPart.privateKey, description: 'The private key.' },
  pub: { ...NUMBER, part: KeyPart.publicKey, description: 'The public key.' },
});

/** EVP_PKEY-DSA(7). */
export const DSA_PARAMS = FFC_PARAMS.extend({
  type: { ...METHOD, values: SEEDED_METHODS },
  'default-digest': DEFAULT_DIGEST_PARAM,
});

/** EVP_PKEY-DH(7). */
export const DHX_PARAMS = FFC_PARAMS.extend({
  type: { ...METHOD, values: [...SEEDED_METHODS, 'group'] },
  group: { type: 'utf8-string', values: GROUP_NAMES, ...GENERATED, description: 'A named group.' },
  priv_len: {
    type: 'integer',
    min: 0,
    ...GENERATED,
    description: "The most bits in a new private key; by default, or with 0, the group's usual length.",
  },
  'encoded-pub-key': {
    type: 'octet-string',
    part: KeyPart.publicKey,
    uses: ['get', 'set', 'import'],
    description: 'The public key, big-endian; read at the length of p.',
  },
});

/** EVP_PKEY-DH(7): those of `DHX_PARAMS`, and the generation of safe primes. */
export const DH_PARAMS = declareParams({
  ...DHX_PARAMS.declarations,
  type: { ...METHOD, values: [...SEEDED_METHODS, 'group', 'generator'] },
  'safeprime-generator': {
    type: 'integer',
    min: 2,
    uses: ['generate'],
    description: 'The g that a new safe prime is made for; by default 2.',
  },
});

/** The values of any of the three types. Those of DH include all that callers can give to the others. */
export type FfcValues = DeclaredValues<typeof DH_PARAMS.declarations>;
export type Method = Exclude<FfcValues['type'], 'default' | undefined>;

export const FFC_TABLES = { DSA: DSA_PARAMS, DH: DH_PARAMS, DHX: DHX_PARAMS } as const;
