// EC_KEY_new(3). An EC_KEY is an EcKey.
import { expectBigInt, expectBytes } from '../common/arguments.js';
import { EcKey } from '../entries/ec.js';
import { EC_PKEY_NO_PUBKEY } from './constants/numbers.js';
import { expectCallback, expectInt, expectType, isNull, queued, status, verdict } from './conventions.js';
import { encodingOf, formatOf, FORMS } from './ec-forms.js';
import { type ConstGroup, type ConstPoint, EC_GROUP, EC_POINT, groupHandle, pointIn } from './ec-handles.js';
import { EC_KEY_get_default_method, EC_KEY_set_method, expectEcKey } from './ec-key-method.js';
import { curveOf } from './obj.js';
import { release, retain } from './references.js';

/** Gives a key that the C names have made the default method. @internal */
export function withDefaultMethod(key: EcKey): EcKey {
  EC_KEY_set_method(key, EC_KEY_get_default_method());
  return key;
}

/** `new EcKey()` */
export const EC_KEY_new = (): EcKey => withDefaultMethod(new EcKey());

/** `new EcKey(name)` */
export const EC_KEY_new_by_curve_name = queued((nid: number): EcKey => withDefaultMethod(new EcKey(curveOf(nid))));

/** None: `key.free()` frees at once, whatever the count. */
export const EC_KEY_up_ref = status((key: EcKey) => retain(expectEcKey(key)));

/** `key.free()`, when the last reference goes. */
export const EC_KEY_free = queued((key: EcKey | null): void =>
  release(isNull(key) ? undefined : expectType(key, EcKey, 'EC_KEY')),
);

/** `dst.copyFrom(src)` */
export const EC_KEY_copy = queued((dst: EcKey, src: EcKey): EcKey => expectEcKey(dst).copyFrom(src));

/** `key.dup()` */
export const EC_KEY_dup = queued((src: EcKey): EcKey => expectEcKey(src).dup());

/** `key.flags` */
export const EC_KEY_get_flags = queued((key: EcKey): number => expectEcKey(key).flags);

/** `key.flags`, or `key.cofactorEcdh` and `key.groupCheck` */
export const EC_KEY_set_flags = queued((key: EcKey, flags: number): void => {
  expectEcKey(key).flags |= expectInt(flags, 'flags');
});

/** `key.flags`, or `key.cofactorEcdh` and `key.groupCheck` */
export const EC_KEY_clear_flags = queued((key: EcKey, flags: number): void => {
  expectEcKey(key).flags &= ~expectInt(flags, 'flags');
});

/** `key.includePublic` */
export const EC_KEY_get_enc_flags = queued((key: EcKey): number =>
  expectEcKey(key).includePublic ? 0 : EC_PKEY_NO_PUBKEY,
);

/** `key.includePublic` */
export const EC_KEY_set_enc_flags = queued((key: EcKey, flags: number): void => {
  expectEcKey(key).includePublic = (expectInt(flags, 'flags') & EC_PKEY_NO_PUBKEY) === 0;
});

/** `key.group` */
export const EC_KEY_get0_group = queued((key: EcKey): EC_GROUP | null => {
  const { hasGroup, encoding, pointFormat } = expectEcKey(key);
  return hasGroup ? new EC_GROUP(key.group, { encoding, pointFormat }, true) : null;
});

/** `key.setGroup(group)` */
export const EC_KEY_set_group = status((key: EcKey, group: ConstGroup) => {
  const { value, content } = groupHandle(group);
  expectEcKey(key).setGroup(value).encoding = content.encoding;
});

/** `key.privateKey()` */
export const EC_KEY_get0_private_key = queued((key: EcKey): bigint | null =>
  expectEcKey(key).hasPrivateKey ? key.privateKey() : null,
);

/** `key.setPrivateKey(value, { keepPublicKey: true })` */
export const EC_KEY_set_private_key = status((key: EcKey, prv: bigint) =>
  expectEcKey(key).setPrivateKey(expectBigInt(prv, 'private key'), { keepPublicKey: true }),
);

/** `key.publicKey` */
export const EC_KEY_get0_public_key = queued((key: EcKey): EC_POINT | null => {
  const { publicKey } = expectEcKey(key);
  return publicKey ? new EC_POINT(publicKey, true) : null;
});

/** `key.setPublicKey(point)` */
export const EC_KEY_set_public_key = status((key: EcKey, pub: ConstPoint) =>
  expectEcKey(key).setPublicKey(pointIn(key.group, pub)),
);

/** `key.setPublicCoordinates(x, y)` */
export const EC_KEY_set_public_key_affine_coordinates = status((key: EcKey, x: bigint, y: bigint) =>
  expectEcKey(key).setPublicCoordinates(x, y),
);

/** `key.pointFormat` */
export const EC_KEY_get_conv_form = queued((key: EcKey): number => FORMS[expectEcKey(key).pointFormat]);

/** `key.pointFormat` */
export const EC_KEY_set_conv_form = queued((key: EcKey, cform: number): void => {
  expectEcKey(key).pointFormat = formatOf(cform);
});

/** `key.encoding` */
export const EC_KEY_set_asn1_flag = queued((key: EcKey, asn1_flag: number): void => {
  expectEcKey(key).encoding = encodingOf(asn1_flag);
});

/** `key.group.precompute()` */
export const EC_KEY_precompute_mult = status((key: EcKey) => expectEcKey(key).group.precompute());

/** `key.generate()` */
export const EC_KEY_generate_key = status((key: EcKey) => expectEcKey(key).generate());

/** `key.check()` */
export const EC_KEY_check_key = verdict((key: EcKey) => expectEcKey(key).check());

/** `key.setPublicKey(bytes)` */
export const EC_KEY_oct2key = status((key: EcKey, buf: Uint8Array) =>
  expectEcKey(key).setPublicKey(expectBytes(buf, 'public key')),
);

/** `key.publicKeyBytes(format)` */
export const EC_KEY_key2buf = queued((key: EcKey, form: number): Uint8Array =>
  expectEcKey(key).publicKeyBytes(formatOf(form)),
);

/** `key.setPrivateKey(bytes, { keepPublicKey: true })` */
export const EC_KEY_oct2priv = status((key: EcKey, buf: Uint8Array) =>
  expectEcKey(key).setPrivateKey(expectBytes(buf, 'private key'), { keepPublicKey: true }),
);

/** `key.privateKeyBytes()` */
export const EC_KEY_priv2oct = queued((key: EcKey): Uint8Array => expectEcKey(key).privateKeyBytes());

/** `key.privateKeyBytes()` */
export const EC_KEY_priv2buf = EC_KEY_priv2oct;

/** `key.publicKeyBytes()` */
export const i2o_ECPublicKey = queued((key: EcKey): Uint8Array => expectEcKey(key).publicKeyBytes());

/** `key.setPublicKey(bytes)`. The key stays an argument, because it gives the curve. */
export const o2i_ECPublicKey = (key: EcKey, buf: Uint8Array): EcKey => {
  EC_KEY_oct2key(key, buf);
  return key;
};

/** `key.deriveSecret(peer)`, passed through `KDF` if there is one. */
export const ECDH_compute_key = queued(
  (pub_key: ConstPoint, ecdh: EcKey, KDF?: ((secret: Uint8Array) => Uint8Array) | null): Uint8Array => {
    const secret = expectEcKey(ecdh).deriveSecret(pointIn(ecdh.group, pub_key));
    return isNull(KDF) ? secret : expectBytes(expectCallback(KDF)(secret), "KDF's result");
  },
);
