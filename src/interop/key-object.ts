import type { KeyObject } from 'node:crypto';
import { notAKey } from '../common/arguments.js';
import { wipe } from '../common/bytes.js';
import { LibContext } from '../core/lib-context.js';
import type { FetchOptions } from '../evp/options.js';
import { PKey } from '../evp/pkey.js';
import node from '../providers/node/index.js';
import { exportKeyObject } from '../providers/node/keymgmt.js';
import { withDefaultProvider } from './default-context.js';

/** Lets keys convert whether or not their own context has the provider. */
let ownContext: LibContext | undefined;

/**
 * The key for `node:crypto`, `node:tls` or jose: a private `KeyObject` if it has that half, or else a public one.
 * Throws `ERR_NOT_EXPORTABLE`, or `ERR_UNSUPPORTED_ALGORITHM` for a key that Node has no use for. An EC key always gets
 * a named curve and an uncompressed point. Neither conversion needs a provider loaded.
 */
export function toKeyObject(key: PKey): KeyObject {
  if (!(key instanceof PKey)) throw notAKey('key', key, PKey);
  return key.toReference({ context: (ownContext ??= new LibContext({ providers: [node] })) }) as KeyObject;
}

/**
 * A private or public `KeyObject` as a key of whichever provider the query picks, which need not be `node`.
 * Throws `ERR_PARAM_TYPE` for anything else.
 */
export function fromKeyObject(keyObject: KeyObject, options?: FetchOptions): PKey {
  const { der } = exportKeyObject(keyObject);
  try {
    return PKey.decode(der, { ...withDefaultProvider(options), format: 'der' });
  } finally {
    wipe(der);
  }
}
