import { notAKey } from '../common/arguments.js';
import { wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { warnOfOptions } from '../common/option-names.js';
import { LibContext } from '../core/lib-context.js';
import { type Abortable, defaultContext, type FetchOptions } from '../evp/options.js';
import { PKey } from '../evp/pkey.js';
import webcrypto from '../providers/webcrypto/index.js';
import type { WebReference } from '../providers/webcrypto/keymgmt.js';
import { exportDer, halvesOf } from '../providers/webcrypto/load.js';
import { withDefaultProvider } from './default-context.js';

// Node's types have no global `CryptoKey`, so a project without the DOM library finds it through `crypto`.
type CryptoKey = Parameters<typeof crypto.subtle.sign>[1];
interface CryptoKeyPair {
  privateKey: CryptoKey;
  publicKey: CryptoKey;
}

/** What a `CryptoKey` is to be for. */
export interface CryptoKeyPurpose {
  /** The WebCrypto algorithm, such as `ECDH` or `RSA-PSS`. By default the key type's usual signature algorithm. */
  readonly name?: string | undefined;
  /** The digest that an RSA key is bound to. By default `SHA-256`. */
  readonly hash?: string | undefined;
}

/** Lets keys convert whether or not their own context has the provider. */
let ownContext: LibContext | undefined;

/**
 * The key for `crypto.subtle` or jose: a private `CryptoKey` if it has that half, or else a public one. It is
 * extractable if the key is. Throws `ERR_NOT_EXPORTABLE` for a key that another provider keeps to itself, and
 * `ERR_UNSUPPORTED_ALGORITHM` for one that WebCrypto has no use for.
 */
export async function toCryptoKey(key: PKey, purpose?: CryptoKeyPurpose): Promise<CryptoKey> {
  if (!(key instanceof PKey)) throw notAKey('key', key, PKey);
  warnOfOptions(purpose, ['name', 'hash'], key.context.onWarning);
  const context =
    key.provider.name === webcrypto.name ? key.context : (ownContext ??= new LibContext({ providers: [webcrypto] }));
  const usual = (await key.toReferenceAsync({ context, properties: `provider=${webcrypto.name}` })) as WebReference;
  const { privateKey, publicKey } = purpose ? await usual.halvesFor(purpose) : usual;
  return privateKey ?? publicKey;
}

/**
 * A `CryptoKey` or a pair of them as a key. An extractable one goes to whichever provider the query picks. Any other
 * stays in `webcrypto`, which the context must have, and unless it is for ECDSA must come with its public half. Throws
 * `ERR_NOT_EXPORTABLE` otherwise, and `ERR_INVALID_KEY` if those halves do not match. A key that stays keeps to the
 * algorithm that it was made for. A lone ECDSA key's public half is worked out from two signatures of random bytes.
 */
export async function fromCryptoKey(key: CryptoKey | CryptoKeyPair, options?: FetchOptions & Abortable): Promise<PKey> {
  const { main } = halvesOf(key);
  if (main.extractable || main.type === 'public') {
    const der = await exportDer(main);
    return PKey.decodeAsync(der, { ...withDefaultProvider(options), format: 'der' }).finally(() => wipe(der));
  }
  if ((options?.context ?? defaultContext).providers.some(({ name }) => name === webcrypto.name)) {
    const { name } = main.algorithm;
    return PKey.fromReferenceAsync(/^(EC|RSA)/.exec(name)?.[0] ?? name, key, options);
  }
  throw new EvpError('ERR_NOT_EXPORTABLE', 'This CryptoKey is not extractable. Load the webcrypto provider to use it');
}
