// ECDSA_SIG_new(3) and ECDSA_sign(3). Each operation goes through the key's method.
import { expectBytes } from '../common/arguments.js';
import { EcdsaSignature, type EcKey } from '../entries/ec.js';
import { expectType, queued, status } from './conventions.js';
import { type ConstSignature, ECDSA_SIG, signatureHandle } from './ec-handles.js';
import { answerOf, expectEcKey, methodOf } from './ec-key-method.js';
import { freeHandle } from './handle.js';

/** Not needed: an `EcdsaSignature` is made whole. */
export const ECDSA_SIG_new = (): ECDSA_SIG => new ECDSA_SIG();

/** Not needed. Any later use of the handle throws `ERR_INVALID_STATE`. */
export const ECDSA_SIG_free = queued((sig: ECDSA_SIG | null): void => freeHandle(sig, ECDSA_SIG, 'ECDSA_SIG'));

/** `new EcdsaSignature(r, s)` */
export const ECDSA_SIG_set0 = status((sig: ECDSA_SIG, r: bigint, s: bigint) =>
  expectType(sig, ECDSA_SIG, 'ECDSA_SIG').change({ signature: new EcdsaSignature(r, s) }),
);

/** `signature.r` and `signature.s` */
export const ECDSA_SIG_get0 = queued((sig: ConstSignature): { r: bigint | null; s: bigint | null } => {
  const { r = null, s = null } = signatureHandle(sig).content.signature ?? {};
  return { r, s };
});

/** `signature.r` */
export const ECDSA_SIG_get0_r = (sig: ConstSignature): bigint | null => ECDSA_SIG_get0(sig).r;

/** `signature.s` */
export const ECDSA_SIG_get0_s = (sig: ConstSignature): bigint | null => ECDSA_SIG_get0(sig).s;

/** `signature.toDer()` */
export const i2d_ECDSA_SIG = queued((sig: ConstSignature): Uint8Array => signatureHandle(sig).value.toDer());

/** `EcdsaSignature.fromDer(bytes)` */
export const d2i_ECDSA_SIG = queued((der: Uint8Array): ECDSA_SIG => new ECDSA_SIG(EcdsaSignature.fromDer(der)));

/** `EcdsaSignature.maxSize(key.group)` */
export const ECDSA_size = queued((eckey: EcKey): number => EcdsaSignature.maxSize(expectEcKey(eckey).group));

/** `key.signSetup()`. The values sign once. */
export const ECDSA_sign_setup = queued((eckey: EcKey): { kinv: bigint; rp: bigint } =>
  methodOf(eckey, 'sign_setup')(eckey),
);

/** `key.sign(digest, { setup })`. Values that have been used throw `ERR_INVALID_STATE`. */
export const ECDSA_do_sign_ex = queued(
  (dgst: Uint8Array, kinv: bigint | null, rp: bigint | null, eckey: EcKey): ECDSA_SIG =>
    signatureHandle(methodOf(eckey, 'sign_sig')(expectBytes(dgst, 'digest'), kinv, rp, eckey)),
);

/** `key.sign(digest)` */
export const ECDSA_do_sign = (dgst: Uint8Array, eckey: EcKey): ECDSA_SIG => ECDSA_do_sign_ex(dgst, null, null, eckey);

/** `key.sign(digest, { setup }).toDer()`. Values that have been used throw `ERR_INVALID_STATE`. */
export const ECDSA_sign_ex = queued(
  (type: number, dgst: Uint8Array, kinv: bigint | null, rp: bigint | null, eckey: EcKey): Uint8Array =>
    expectBytes(
      methodOf(eckey, 'sign')(type, expectBytes(dgst, 'digest'), kinv, rp, eckey),
      "result of the method's sign",
    ),
);

/** `key.sign(digest).toDer()` */
export const ECDSA_sign = (type: number, dgst: Uint8Array, eckey: EcKey): Uint8Array =>
  ECDSA_sign_ex(type, dgst, null, null, eckey);

/** `key.verify(digest, signature)` */
export const ECDSA_do_verify = queued((dgst: Uint8Array, sig: ConstSignature, eckey: EcKey): boolean =>
  answerOf(methodOf(eckey, 'verify_sig')(expectBytes(dgst, 'digest'), signatureHandle(sig), eckey)),
);

/** `key.verify(digest, EcdsaSignature.fromDer(bytes))`, except that malformed DER is `false`. */
export const ECDSA_verify = queued((type: number, dgst: Uint8Array, sig: Uint8Array, eckey: EcKey): boolean =>
  answerOf(methodOf(eckey, 'verify')(type, expectBytes(dgst, 'digest'), expectBytes(sig, 'signature'), eckey)),
);
