// EVP_PKEY_new(3), EVP_PKEY_copy_parameters(3) and EVP_PKEY_set1_RSA(3). An EVP_PKEY is a PKey.
import { notAKey } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { EcKey } from '../entries/ec.js';
import { type Cipher, type FetchOptions, type LibContext, PKey, type ProviderHandle, Selection } from '../index.js';
import {
  EVP_PKEY_NONE,
  OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS,
  OSSL_KEYMGMT_SELECT_PRIVATE_KEY,
  OSSL_KEYMGMT_SELECT_PUBLIC_KEY,
} from './constants/numbers.js';
import { isNull, queued, status } from './conventions.js';
import { expectEcKey } from './ec-key-method.js';
import { EC_KEY_free, withDefaultMethod } from './ec-key.js';
import { compared, managerOf, settingsReset } from './key-managers.js';
import { optionsOf } from './lib-ctx.js';
import { expectCipher } from './methods.js';
import { KEY_TYPE_IDS, keyTypeOf } from './obj.js';
import { knownItems } from './param-lists.js';
import { release, retain } from './references.js';

/** `EVP_PKEY_KEYMGMT`: the id of a key type that only a provider knows. */
const PROVIDED_TYPE = -1;

function expectAnyKey(pkey: PKey): PKey {
  if (pkey instanceof PKey) return pkey;
  throw notAKey('argument', pkey, PKey, 'an EVP_PKEY');
}

/** Returns `pkey` if it is an `EVP_PKEY`, empty or not, that has not been freed. @internal */
export function expectKey(pkey: PKey): PKey {
  // Asking for no part only finds out whether the key is still there.
  if (!expectAnyKey(pkey).isEmpty) pkey.has(0);
  return pkey;
}

/** The context of a key that has one, for what is to take its place. @internal */
export function optionsOfKey(pkey: PKey): FetchOptions | undefined {
  return expectKey(pkey).isEmpty ? undefined : { context: pkey.context };
}

/** A fact about a key, and what C gives for an empty one. @__NO_SIDE_EFFECTS__ */
function fact<Value>(ifEmpty: Value, read: (pkey: PKey) => Value): (pkey: PKey) => Value {
  return queued((pkey: PKey) => (expectKey(pkey).isEmpty ? ifEmpty : read(pkey)));
}

function hasHalf(key: PKey): boolean {
  return !key.isEmpty && (key.has(OSSL_KEYMGMT_SELECT_PUBLIC_KEY) || key.has(OSSL_KEYMGMT_SELECT_PRIVATE_KEY));
}

/** None: a `PKey` is made whole. Until it is filled, using this one throws `ERR_INVALID_KEY`. */
export const EVP_PKEY_new = (): PKey => PKey.empty();

/** None. It empties the key and gives it a type. With no `pkey`, it only finds out whether the type is known. */
export const EVP_PKEY_set_type_str = status((pkey: PKey | null, str: string) => {
  const typed = PKey.fromParts(str, 0, undefined, isNull(pkey) ? undefined : optionsOfKey(pkey));
  if (isNull(pkey)) typed.free();
  else pkey.adopt(typed);
});

/** None. It is `EVP_PKEY_set_type_str` for a number. */
export const EVP_PKEY_set_type = status((pkey: PKey | null, type: number) =>
  EVP_PKEY_set_type_str(pkey, keyTypeOf(type)),
);

/** None: `key.free()` frees at once, whatever the count. */
export const EVP_PKEY_up_ref = status((key: PKey) => retain(expectKey(key)));

/** `key.free()`, when the last reference goes. */
export const EVP_PKEY_free = queued((key: PKey | null): void => release(isNull(key) ? undefined : expectAnyKey(key)));

/** `key.dup()` */
export const EVP_PKEY_dup = queued((key: PKey): PKey => (expectKey(key).isEmpty ? PKey.empty() : key.dup()));

/** `PKey.fromRawPrivateKey(type, bytes, options)` */
export const EVP_PKEY_new_raw_private_key_ex = queued(
  (libctx: LibContext | null, keytype: string, propq: string | null, key: Uint8Array): PKey =>
    PKey.fromRawPrivateKey(keytype, key, optionsOf(libctx, propq)),
);

/** `PKey.fromRawPublicKey(type, bytes, options)` */
export const EVP_PKEY_new_raw_public_key_ex = queued(
  (libctx: LibContext | null, keytype: string, propq: string | null, key: Uint8Array): PKey =>
    PKey.fromRawPublicKey(keytype, key, optionsOf(libctx, propq)),
);

/** `PKey.fromRawPrivateKey(type, bytes)` */
export const EVP_PKEY_new_raw_private_key = queued((type: number, key: Uint8Array): PKey =>
  PKey.fromRawPrivateKey(keyTypeOf(type), key),
);

/** `PKey.fromRawPrivateKey(type, bytes)` */
export const EVP_PKEY_new_mac_key = EVP_PKEY_new_raw_private_key;

/** `PKey.fromRawPublicKey(type, bytes)` */
export const EVP_PKEY_new_raw_public_key = queued((type: number, key: Uint8Array): PKey =>
  PKey.fromRawPublicKey(keyTypeOf(type), key),
);

/** `PKey.fromData('CMAC', { priv, cipher })` */
export const EVP_PKEY_new_CMAC_key = queued((priv: Uint8Array, cipher: Cipher): PKey =>
  PKey.fromData<string>('CMAC', { priv, cipher: expectCipher(cipher).name }),
);

/** `key.rawPrivateKey()` */
export const EVP_PKEY_get_raw_private_key = queued((pkey: PKey): Uint8Array => expectKey(pkey).rawPrivateKey());

/** `key.rawPublicKey()` */
export const EVP_PKEY_get_raw_public_key = queued((pkey: PKey): Uint8Array => expectKey(pkey).rawPublicKey());

/** `key.encodedPublicKey()` */
export const EVP_PKEY_get1_encoded_public_key = queued((pkey: PKey): Uint8Array => expectKey(pkey).encodedPublicKey());

/** `key.encodedPublicKey()` */
export const EVP_PKEY_get1_tls_encodedpoint = EVP_PKEY_get1_encoded_public_key;

/** `key.setEncodedPublicKey(bytes)` */
export const EVP_PKEY_set1_encoded_public_key = status((pkey: PKey, pub: Uint8Array) =>
  expectKey(pkey).setEncodedPublicKey(pub),
);

/** `key.setEncodedPublicKey(bytes)` */
export const EVP_PKEY_set1_tls_encodedpoint = EVP_PKEY_set1_encoded_public_key;

/** `!key.has(Selection.parameters)` */
export const EVP_PKEY_missing_parameters = fact(true, (pkey) => !pkey.has(OSSL_KEYMGMT_SELECT_DOMAIN_PARAMETERS));

/** `from.dup(Selection.parameters)`. If `to` has parameters already, they must be the same. */
export const EVP_PKEY_copy_parameters = status((to: PKey, from: PKey) => {
  if (EVP_PKEY_missing_parameters(from) || (expectKey(to).isEmpty && (from.isA('RSA') || from.isA('RSA-PSS'))))
    throw new EvpError('ERR_INVALID_KEY', 'The source key has no parameters');
  if (!to.isEmpty && !(EVP_PKEY_missing_parameters(to) && to.isA(from.type))) {
    if (EVP_PKEY_parameters_eq(to, from)) return;
    throw new EvpError('ERR_INVALID_KEY', 'The key has another type or other parameters already. Use an empty one');
  }
  if (to.isEmpty) to.adopt(from.dup(Selection.parameters));
  else
    to.addDomain(
      knownItems(from.toData(Selection.parameters), managerOf(to, { context: to.context })?.importTypes() ?? []),
    );
  // In C the flags of an EC key come along, and the way that it is written does not.
  to.setParams(
    settingsReset(to, to.settableParams()).filter(({ key }) => ['point-format', 'include-public'].includes(key)),
  );
});

/** `a.equals(b)`. As in C, two sets of parameters are not equal keys, nor are keys that cannot be compared. */
export const EVP_PKEY_eq = queued(
  (a: PKey, b: PKey): boolean =>
    expectKey(a) === expectKey(b) || (hasHalf(a) && hasHalf(b) && compared(() => a.equals(b)) === true),
);

/** `a.parametersEqual(b)` */
export const EVP_PKEY_parameters_eq = queued(
  (a: PKey, b: PKey): boolean =>
    ![a, b].map(expectKey).some((key) => key.isEmpty) && compared(() => a.parametersEqual(b)) === true,
);

/** `key.isA(name)` */
export const EVP_PKEY_is_a = queued((pkey: PKey, name: string): boolean => !expectKey(pkey).isEmpty && pkey.isA(name));

/** `key.type` */
export const EVP_PKEY_get0_type_name = fact<string | null>(null, (pkey) => pkey.type);

/** `key.type` as a number, or -1 for a type that has none. */
export const EVP_PKEY_get_id = fact<number>(EVP_PKEY_NONE, (pkey) => KEY_TYPE_IDS[pkey.type] ?? PROVIDED_TYPE);

/** `key.type` as a number, or -1 for a type that has none. */
export const EVP_PKEY_get_base_id = EVP_PKEY_get_id;

/** `key.provider` */
export const EVP_PKEY_get0_provider = fact<ProviderHandle | null>(null, (pkey) => pkey.provider);

/** `key.bits` */
export const EVP_PKEY_get_bits = fact<number>(0, (pkey) => pkey.bits);

/** `key.securityBits` */
export const EVP_PKEY_get_security_bits = fact<number>(0, (pkey) => pkey.securityBits);

/** `key.maxSize` */
export const EVP_PKEY_get_size = fact<number>(0, (pkey) => pkey.maxSize);

/** `EcKey.fromPKey(key)` */
export const EVP_PKEY_get1_EC_KEY = queued((pkey: PKey): EcKey => withDefaultMethod(EcKey.fromPKey(pkey)));

/** `ecKey.toPKey()`. It copies: a later change to one key does not reach the other. */
export const EVP_PKEY_set1_EC_KEY = status((pkey: PKey, key: EcKey) => {
  const options = optionsOfKey(pkey);
  pkey.adopt(expectEcKey(key).toPKey(options));
});

/** `ecKey.toPKey()`. It takes over the caller's reference to `key`, and so frees it unless there is another. */
export const EVP_PKEY_assign_EC_KEY = status((pkey: PKey, key: EcKey) => {
  EVP_PKEY_set1_EC_KEY(pkey, key);
  EC_KEY_free(key);
});
