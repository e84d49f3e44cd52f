import { EvpError } from '../../common/errors.js';
import type { RsaKey } from './key.js';
import type { Restrictions } from './restrictions.js';

/** The provider's key object. */
export interface RsaKeyData {
  readonly type: 'RSA' | 'RSA-PSS';
  key?: RsaKey | undefined;
  restrictions?: Restrictions | undefined;
}

export const DEFAULT_DIGEST = 'SHA256';

export function keyOf({ key, type }: RsaKeyData): RsaKey {
  if (key) return key;
  throw new EvpError('ERR_INVALID_KEY', `The ${type} key is empty`);
}
