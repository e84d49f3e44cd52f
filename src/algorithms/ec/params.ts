import { FIELD_TYPES } from '../../ec/equation.js';
import { GROUP_ENCODINGS } from '../../ec/group.js';
import { POINT_FORMATS } from '../../ec/point-encoding.js';
import { KeyPart } from '../../params/selection.js';
import { declareParams, FLAG } from '../../params/table.js';
import { DHKEM_IKM } from '../shared/dhkem-params.js';
import { DEFAULT_DIGEST_PARAM, KEY_SIZE_PARAMS } from '../shared/key-params.js';

export const EC_NAMES = 'EC:id-ecPublicKey:1.2.840.10045.2.1';

const DOMAIN = { part: KeyPart.domainParameters, uses: ['get', 'import', 'export', 'generate'] } as const;
const ANYWHERE = ['get', 'set', 'import', 'export', 'generate'] as const;
const SETTING = { part: KeyPart.otherParameters, uses: ANYWHERE } as const;
/** libcrypto keeps these with the curve. */
const OF_CURVE_TOO = { ...SETTING, part: KeyPart.allParameters } as const;
const COORDINATE = { type: 'unsigned-integer', part: KeyPart.publicKey, uses: ['get', 'import'] } as const;
const BASIS = { type: 'integer', uses: ['get'] } as const;

/** EVP_PKEY-EC(7). */
export const EC_PARAMS = declareParams({
  ...KEY_SIZE_PARAMS,
  'default-digest': DEFAULT_DIGEST_PARAM,

  group: { type: 'utf8-string', ...DOMAIN, description: 'The curve, by its OpenSSL, SECG or NIST name or its OID.' },
  'field-type': { type: 'utf8-string', values: FIELD_TYPES, ...DOMAIN, description: 'The kind of field.' },
  p: {
    type: 'unsigned-integer',
    ...DOMAIN,
    description: 'The prime, or the reduction polynomial with a bit for each term.',
  },
  a: { type: 'unsigned-integer', ...DOMAIN, description: 'The coefficient a.' },
  b: { type: 'unsigned-integer', ...DOMAIN, description: 'The coefficient b.' },
  generator: { type: 'octet-string', ...DOMAIN, description: 'The generator, as an encoded point.' },
  order: { type: 'unsigned-integer', ...DOMAIN, description: "The generator's order." },
  cofactor: { type: 'unsigned-integer', ...DOMAIN, description: 'The number of points divided by the order.' },
  seed: {
    type: 'octet-string',
    ...DOMAIN,
    uses: ANYWHERE,
    description: 'The seed that the curve was made from; for information only.',
  },
  'decoded-from-explicit': {
    ...FLAG,
    ...DOMAIN,
    uses: ['get', 'import', 'export'],
    description: 'Whether the curve came as explicit values.',
  },

  m: { ...BASIS, description: 'The degree of a binary field.' },
  'basis-type': {
    type: 'utf8-string',
    uses: ['get'],
    description: '`tpBasis` for a trinomial, `ppBasis` for a pentanomial.',
  },
  tp: { ...BASIS, description: "The trinomial's middle exponent." },
  k1: { ...BASIS, description: "The lowest of the pentanomial's middle exponents." },
  k2: { ...BASIS, description: "The second of the pentanomial's middle exponents." },
  k3: { ...BASIS, description: "The highest of the pentanomial's middle exponents." },

  encoding: {
    type: 'utf8-string',
    values: GROUP_ENCODINGS,
    ...OF_CURVE_TOO,
    description: 'How files give the curve.',
  },
  'point-format': {
    type: 'utf8-string',
    values: POINT_FORMATS,
    ...OF_CURVE_TOO,
    description: 'How `pub`, `generator` and files write points.',
  },
  'generator-format': {
    type: 'utf8-string',
    values: POINT_FORMATS,
    part: KeyPart.otherParameters,
    uses: ['import', 'export'],
    description: 'How files write the generator, if not as `point-format` says. Setting `point-format` clears it.',
  },
  'group-check': {
    type: 'utf8-string',
    values: ['default', 'named', 'named-nist'],
    ...SETTING,
    description: 'What the parameter check demands of the curve.',
  },
  'use-cofactor-flag': { ...FLAG, ...SETTING, description: 'Whether ECDH multiplies by the cofactor.' },
  'include-public': { ...FLAG, ...SETTING, description: 'Whether a private key file holds the public key too.' },

  pub: {
    type: 'octet-string',
    part: KeyPart.publicKey,
    uses: ['get', 'import', 'export'],
    description: 'The public key, as an encoded point.',
  },
  'encoded-pub-key': {
    type: 'octet-string',
    part: KeyPart.publicKey,
    uses: ['get', 'set', 'import'],
    description: 'The public key for a key exchange; read as an uncompressed point.',
  },
  qx: { ...COORDINATE, description: "The public key's x." },
  qy: { ...COORDINATE, description: "The public key's y." },
  priv: {
    type: 'unsigned-integer',
    part: KeyPart.privateKey,
    uses: ['get', 'import', 'export'],
    description: 'The private scalar.',
  },
  'dhkem-ikm': DHKEM_IKM,
});
