import { EDDSA_SCHEMES } from '../../algorithms/ecx/eddsa-schemes.js';
import { MONTGOMERY_CURVES } from '../../algorithms/ecx/montgomery.js';
import { dsaAndDh } from '../../algorithms/ffc/index.js';
import { expectChoice } from '../../common/arguments.js';
import { ecKeyType } from './ec.js';
import { edwardsKeyType, montgomeryKeyType } from './ecx.js';
import { KeyType } from './key-type.js';
import { rsaKeyType } from './rsa.js';

/** The key types that `backedKeyType` has. */
export const BACKED_TYPES = ['EC', 'RSA', 'RSA-PSS', 'DSA', 'ED25519', 'ED448', 'X25519', 'X448'] as const;

/** A built-in key type, for `backedKeyManagement`. */
export function backedKeyType(name: (typeof BACKED_TYPES)[number]): KeyType {
  expectChoice(name, BACKED_TYPES, 'key type');
  const scheme = EDDSA_SCHEMES.find(({ type }) => type.name === name);
  if (scheme) return edwardsKeyType(scheme);
  const curve = MONTGOMERY_CURVES.find(({ type }) => type.name === name);
  if (curve) return montgomeryKeyType(curve);
  if (name === 'DSA') return new KeyType(name, dsaAndDh);
  return name === 'EC' ? ecKeyType() : rsaKeyType(name);
}
