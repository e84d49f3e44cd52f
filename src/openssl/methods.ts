// Fetched methods: EVP_KEYMGMT(3), EVP_MD_fetch(3) and EVP_CIPHER_fetch(3).
import {
  Cipher,
  defaultContext,
  Digest,
  KeyMgmt,
  type LibContext,
  type ParamDescriptor,
  type ProviderHandle,
} from '../index.js';
import { expectCallback, expectType, isNull, queued, status } from './conventions.js';
import { optionsOf } from './lib-ctx.js';
import { type OSSL_PARAM_DESCRIPTOR, withFields } from './param-lists.js';

/** @internal */
export function expectDigest(md: Digest): Digest {
  return expectType(md, Digest, 'EVP_MD');
}

/** @internal */
export function expectCipher(cipher: Cipher): Cipher {
  return expectType(cipher, Cipher, 'EVP_CIPHER');
}

function expectKeyMgmt(keymgmt: KeyMgmt): KeyMgmt {
  return expectType(keymgmt, KeyMgmt, 'EVP_KEYMGMT');
}

/** @__NO_SIDE_EFFECTS__ */
function lister(list: (keymgmt: KeyMgmt) => readonly ParamDescriptor[]): (keymgmt: KeyMgmt) => OSSL_PARAM_DESCRIPTOR[] {
  return queued((keymgmt: KeyMgmt) => list(expectKeyMgmt(keymgmt)).map(withFields));
}

/** A method holds nothing but memory, so freeing one only checks its type. @__NO_SIDE_EFFECTS__ */
function freer<Method>(expect: (method: Method) => Method): (method: Method | null) => void {
  return queued((method: Method | null) => {
    if (!isNull(method)) expect(method);
  });
}

/** `KeyMgmt.fetch(name, options)` */
export const EVP_KEYMGMT_fetch = queued(
  (ctx: LibContext | null, algorithm: string, properties: string | null): KeyMgmt =>
    KeyMgmt.fetch(algorithm, optionsOf(ctx, properties)),
);

/** Not needed. */
export const EVP_KEYMGMT_up_ref = status(expectKeyMgmt);

/** Not needed. */
export const EVP_KEYMGMT_free = freer(expectKeyMgmt);

/** `keymgmt.provider` */
export const EVP_KEYMGMT_get0_provider = queued((keymgmt: KeyMgmt): ProviderHandle => expectKeyMgmt(keymgmt).provider);

/** `keymgmt.isA(name)` */
export const EVP_KEYMGMT_is_a = queued((keymgmt: KeyMgmt, name: string): boolean => expectKeyMgmt(keymgmt).isA(name));

/** `keymgmt.name` */
export const EVP_KEYMGMT_get0_name = queued((keymgmt: KeyMgmt): string => expectKeyMgmt(keymgmt).name);

/** `keymgmt.description` */
export const EVP_KEYMGMT_get0_description = queued(
  (keymgmt: KeyMgmt): string | null => expectKeyMgmt(keymgmt).description ?? null,
);

/** `KeyMgmt.list(options)` */
export const EVP_KEYMGMT_do_all_provided = queued(
  <Arg>(libctx: LibContext | null, fn: (keymgmt: KeyMgmt, arg: Arg) => void, arg: Arg): void => {
    expectCallback(fn);
    const { context = defaultContext } = optionsOf(libctx, null);
    // C lists every implementation, whatever the default properties ask for.
    const clauses = context.defaultProperties.replace(/"[^"]*"|'[^']*'/g, '').match(/(?<=^|,)\??[\w.]+/g) ?? [];
    const properties = clauses.map((name) => `-${name.replace('?', '')}`).join();
    for (const keymgmt of KeyMgmt.list({ context, properties })) fn(keymgmt, arg);
  },
);

/** `keymgmt.names` */
export const EVP_KEYMGMT_names_do_all = status(
  <Data>(keymgmt: KeyMgmt, fn: (name: string, data: Data) => void, data: Data) => {
    for (const name of expectKeyMgmt(keymgmt).names) expectCallback(fn)(name, data);
  },
);

/** `keymgmt.gettableParams()` */
export const EVP_KEYMGMT_gettable_params = lister((keymgmt) => keymgmt.gettableParams());

/** `keymgmt.settableParams()` */
export const EVP_KEYMGMT_settable_params = lister((keymgmt) => keymgmt.settableParams());

/** `keymgmt.genSettableParams()` */
export const EVP_KEYMGMT_gen_settable_params = lister((keymgmt) => keymgmt.genSettableParams());

/** `Digest.fetch(name, options)` */
export const EVP_MD_fetch = queued((ctx: LibContext | null, algorithm: string, properties: string | null): Digest =>
  Digest.fetch(algorithm, optionsOf(ctx, properties)),
);

/** Not needed. */
export const EVP_MD_free = freer(expectDigest);

/** `digest.name` */
export const EVP_MD_get0_name = queued((md: Digest): string => expectDigest(md).name);

/** `digest.size` */
export const EVP_MD_get_size = queued((md: Digest): number => expectDigest(md).size);

/** `Digest.fetch('SHA1')` */
export const EVP_sha1 = (): Digest => EVP_MD_fetch(null, 'SHA1', null);
/** `Digest.fetch('SHA224')` */
export const EVP_sha224 = (): Digest => EVP_MD_fetch(null, 'SHA224', null);
/** `Digest.fetch('SHA256')` */
export const EVP_sha256 = (): Digest => EVP_MD_fetch(null, 'SHA256', null);
/** `Digest.fetch('SHA384')` */
export const EVP_sha384 = (): Digest => EVP_MD_fetch(null, 'SHA384', null);
/** `Digest.fetch('SHA512')` */
export const EVP_sha512 = (): Digest => EVP_MD_fetch(null, 'SHA512', null);

/** `digest.digest(data)` */
export const EVP_Digest = queued((data: Uint8Array, type: Digest): Uint8Array => expectDigest(type).digest(data));

/** `Cipher.fetch(name, options)` */
export const EVP_CIPHER_fetch = queued((ctx: LibContext | null, algorithm: string, properties: string | null): Cipher =>
  Cipher.fetch(algorithm, optionsOf(ctx, properties)),
);

/** Not needed. */
export const EVP_CIPHER_free = freer(expectCipher);

/** `Cipher.fetch('AES-128-CBC')` */
export const EVP_aes_128_cbc = (): Cipher => EVP_CIPHER_fetch(null, 'AES-128-CBC', null);
/** `Cipher.fetch('AES-256-CBC')` */
export const EVP_aes_256_cbc = (): Cipher => EVP_CIPHER_fetch(null, 'AES-256-CBC', null);
