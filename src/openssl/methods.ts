// Fetched methods: EVP_KEYMGMT(3), EVP_MD_fetch(3) and EVP_CIPHER_fetch(3).
import { expectString } from '../common/arguments.js';
import { digestInSignature } from '../common/old-names.js';
import {
  AsymCipher,
  Cipher,
  Digest,
  type Fetcher,
  Kem,
  KeyExchange,
  KeyMgmt,
  type MethodInfo,
  type ParamDescriptor,
  Signature,
} from '../index.js';
import { queued } from './conventions.js';
import {
  describer,
  doAll,
  expectMethod,
  type Family,
  fetcher,
  freer,
  isA,
  namer,
  namesDoAll,
  providerOf,
  settable,
  upRef,
} from './method-families.js';
import { type OSSL_PARAM_DESCRIPTOR, withFields } from './param-lists.js';

const KEYMGMT: Family<KeyMgmt> = { name: 'EVP_KEYMGMT', methods: KeyMgmt };
const SIGNATURE: Family<Signature> = { name: 'EVP_SIGNATURE', methods: Signature };
const KEYEXCH: Family<KeyExchange> = { name: 'EVP_KEYEXCH', methods: KeyExchange };
const KEM: Family<Kem> = { name: 'EVP_KEM', methods: Kem };
const ASYM_CIPHER: Family<AsymCipher> = { name: 'EVP_ASYM_CIPHER', methods: AsymCipher };
const MD: Family<Digest> = { name: 'EVP_MD', methods: Digest };
const CIPHER: Family<Cipher> = { name: 'EVP_CIPHER', methods: Cipher };

/** @internal */
export function expectDigest(md: Digest): Digest {
  return expectMethod(MD, md);
}

/** @internal */
export function expectCipher(cipher: Cipher): Cipher {
  return expectMethod(CIPHER, cipher);
}

/** `null` for a name that no loaded provider has. @__NO_SIDE_EFFECTS__ */
function finder<Method extends MethodInfo>(methods: Fetcher<Method>): (name: string) => Method | null {
  return queued((name: string) => {
    const wanted = digestInSignature(expectString(name, 'name')) ?? name;
    return methods.list().some((method) => method.isA(wanted)) ? methods.fetch(wanted) : null;
  });
}

/** @__NO_SIDE_EFFECTS__ */
function lister(list: (keymgmt: KeyMgmt) => readonly ParamDescriptor[]): (keymgmt: KeyMgmt) => OSSL_PARAM_DESCRIPTOR[] {
  return queued((keymgmt: KeyMgmt) => list(expectMethod(KEYMGMT, keymgmt)).map(withFields));
}

/** `KeyMgmt.fetch(name, options)` */
export const EVP_KEYMGMT_fetch = fetcher(KEYMGMT);
/** `KeyMgmt.list(options)` */
export const EVP_KEYMGMT_do_all_provided = doAll(KEYMGMT);
/** Not needed. */
export const EVP_KEYMGMT_up_ref = upRef(KEYMGMT);
/** Not needed. */
export const EVP_KEYMGMT_free = freer(KEYMGMT);
/** `method.provider` */
export const EVP_KEYMGMT_get0_provider = providerOf(KEYMGMT);
/** `method.isA(name)` */
export const EVP_KEYMGMT_is_a = isA(KEYMGMT);
/** `method.name` */
export const EVP_KEYMGMT_get0_name = namer(KEYMGMT);
/** `method.description` */
export const EVP_KEYMGMT_get0_description = describer(KEYMGMT);
/** `method.names` */
export const EVP_KEYMGMT_names_do_all = namesDoAll(KEYMGMT);

/** `Signature.fetch(name, options)` */
export const EVP_SIGNATURE_fetch = fetcher(SIGNATURE);
/** `Signature.list(options)` */
export const EVP_SIGNATURE_do_all_provided = doAll(SIGNATURE);
/** Not needed. */
export const EVP_SIGNATURE_up_ref = upRef(SIGNATURE);
/** Not needed. */
export const EVP_SIGNATURE_free = freer(SIGNATURE);
/** `method.provider` */
export const EVP_SIGNATURE_get0_provider = providerOf(SIGNATURE);
/** `method.isA(name)` */
export const EVP_SIGNATURE_is_a = isA(SIGNATURE);
/** `method.name` */
export const EVP_SIGNATURE_get0_name = namer(SIGNATURE);
/** `method.description` */
export const EVP_SIGNATURE_get0_description = describer(SIGNATURE);
/** `method.names` */
export const EVP_SIGNATURE_names_do_all = namesDoAll(SIGNATURE);
/** `method.settableParams()` */
export const EVP_SIGNATURE_settable_ctx_params = settable(SIGNATURE);

/** `KeyExchange.fetch(name, options)` */
export const EVP_KEYEXCH_fetch = fetcher(KEYEXCH);
/** `KeyExchange.list(options)` */
export const EVP_KEYEXCH_do_all_provided = doAll(KEYEXCH);
/** Not needed. */
export const EVP_KEYEXCH_up_ref = upRef(KEYEXCH);
/** Not needed. */
export const EVP_KEYEXCH_free = freer(KEYEXCH);
/** `method.provider` */
export const EVP_KEYEXCH_get0_provider = providerOf(KEYEXCH);
/** `method.isA(name)` */
export const EVP_KEYEXCH_is_a = isA(KEYEXCH);
/** `method.name` */
export const EVP_KEYEXCH_get0_name = namer(KEYEXCH);
/** `method.description` */
export const EVP_KEYEXCH_get0_description = describer(KEYEXCH);
/** `method.names` */
export const EVP_KEYEXCH_names_do_all = namesDoAll(KEYEXCH);
/** `method.settableParams()` */
export const EVP_KEYEXCH_settable_ctx_params = settable(KEYEXCH);

/** `Kem.fetch(name, options)` */
export const EVP_KEM_fetch = fetcher(KEM);
/** `Kem.list(options)` */
export const EVP_KEM_do_all_provided = doAll(KEM);
/** Not needed. */
export const EVP_KEM_up_ref = upRef(KEM);
/** Not needed. */
export const EVP_KEM_free = freer(KEM);
/** `method.provider` */
export const EVP_KEM_get0_provider = providerOf(KEM);
/** `method.isA(name)` */
export const EVP_KEM_is_a = isA(KEM);
/** `method.name` */
export const EVP_KEM_get0_name = namer(KEM);
/** `method.description` */
export const EVP_KEM_get0_description = describer(KEM);
/** `method.names` */
export const EVP_KEM_names_do_all = namesDoAll(KEM);
/** `method.settableParams()` */
export const EVP_KEM_settable_ctx_params = settable(KEM);

/** `AsymCipher.fetch(name, options)` */
export const EVP_ASYM_CIPHER_fetch = fetcher(ASYM_CIPHER);
/** `AsymCipher.list(options)` */
export const EVP_ASYM_CIPHER_do_all_provided = doAll(ASYM_CIPHER);
/** Not needed. */
export const EVP_ASYM_CIPHER_up_ref = upRef(ASYM_CIPHER);
/** Not needed. */
export const EVP_ASYM_CIPHER_free = freer(ASYM_CIPHER);
/** `method.provider` */
export const EVP_ASYM_CIPHER_get0_provider = providerOf(ASYM_CIPHER);
/** `method.isA(name)` */
export const EVP_ASYM_CIPHER_is_a = isA(ASYM_CIPHER);
/** `method.name` */
export const EVP_ASYM_CIPHER_get0_name = namer(ASYM_CIPHER);
/** `method.description` */
export const EVP_ASYM_CIPHER_get0_description = describer(ASYM_CIPHER);
/** `method.names` */
export const EVP_ASYM_CIPHER_names_do_all = namesDoAll(ASYM_CIPHER);
/** `method.settableParams()` */
export const EVP_ASYM_CIPHER_settable_ctx_params = settable(ASYM_CIPHER);

/** `keymgmt.gettableParams()` */
export const EVP_KEYMGMT_gettable_params = lister((keymgmt) => keymgmt.gettableParams());

/** `keymgmt.settableParams()` */
export const EVP_KEYMGMT_settable_params = lister((keymgmt) => keymgmt.settableParams());

/** `keymgmt.genSettableParams()` */
export const EVP_KEYMGMT_gen_settable_params = lister((keymgmt) => keymgmt.genSettableParams());

/** `Digest.fetch(name, options)` */
export const EVP_MD_fetch = fetcher(MD);

/** Not needed. */
export const EVP_MD_free = freer(MD);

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

/** `Digest.fetch(name)`, or `null` if there is none. */
export const EVP_get_digestbyname = finder(Digest);

/** `digest.digest(data)` */
export const EVP_Digest = queued((data: Uint8Array, type: Digest): Uint8Array => expectDigest(type).digest(data));

/** `Cipher.fetch(name, options)` */
export const EVP_CIPHER_fetch = fetcher(CIPHER);

/** Not needed. */
export const EVP_CIPHER_free = freer(CIPHER);

/** `Cipher.fetch('AES-128-CBC')` */
export const EVP_aes_128_cbc = (): Cipher => EVP_CIPHER_fetch(null, 'AES-128-CBC', null);
/** `Cipher.fetch('AES-256-CBC')` */
export const EVP_aes_256_cbc = (): Cipher => EVP_CIPHER_fetch(null, 'AES-256-CBC', null);

/** `Cipher.fetch(name)`, or `null` if there is none. */
export const EVP_get_cipherbyname = finder(Cipher);
