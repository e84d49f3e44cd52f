import { declareParams } from '../../params/table.js';
import { DHKEM_IKM } from '../shared/dhkem-params.js';
import { KEY_SIZE_PARAMS } from '../shared/key-params.js';
import { ENCODED_PUBLIC, RAW_PRIVATE, RAW_PUBLIC } from '../shared/raw-keys.js';

const HALVES = declareParams({
  ...KEY_SIZE_PARAMS,
  pub: { ...RAW_PUBLIC, description: 'The raw public key.' },
  priv: { ...RAW_PRIVATE, description: 'The raw private key.' },
});

/** EVP_PKEY-X25519(7), for X25519 and X448. */
export const MONTGOMERY_PARAMS = HALVES.extend({
  'encoded-pub-key': ENCODED_PUBLIC,
  group: {
    type: 'utf8-string',
    uses: ['generate'],
    description: 'Never needed; if given, `x25519` or `x448` as the type is.',
  },
  'dhkem-ikm': DHKEM_IKM,
});

/** EVP_PKEY-ED25519(7), for ED25519 and ED448. */
export const EDWARDS_PARAMS = HALVES.extend({
  'mandatory-digest': {
    type: 'utf8-string',
    uses: ['get'],
    description: 'Empty, which says that signatures take no digest.',
  },
});

/** EVP_SIGNATURE-ED25519(7). */
export const EDDSA_PARAMS = declareParams({
  instance: {
    type: 'utf8-string',
    values: ['Ed25519', 'Ed25519ctx', 'Ed25519ph', 'Ed448', 'Ed448ph'],
    description: 'The variant of RFC 8032; by default plain Ed25519 or Ed448.',
  },
  'context-string': {
    type: 'octet-string',
    description: 'Up to 255 bytes that the signature is bound to. Ed25519ctx needs some, and plain Ed25519 takes none.',
  },
  digest: { type: 'utf8-string', description: 'Must be empty or absent: EdDSA has its own hash.' },
});
