// The operations of an EVP_PKEY_CTX: EVP_PKEY_sign(3), EVP_PKEY_derive(3), EVP_PKEY_check(3) and their kin.
import { EvpError } from '../common/errors.js';
import {
  type CheckKind,
  Digest,
  type Encapsulation,
  type FetchOptions,
  type KeyOperation,
  Param,
  type PKey,
} from '../index.js';
import { OSSL_KEYMGMT_SELECT_KEYPAIR } from './constants/numbers.js';
import { expectInt, isNull, queued, status, verdict } from './conventions.js';
import { ignore } from './ignored.js';
import { compared, isUnsupported, managerOf } from './key-managers.js';
import type { ParamList } from './param-lists.js';
import { type EVP_PKEY_CTX, expectCtx, type Purpose } from './pkey-ctx-state.js';
import { expectKey } from './pkey.js';

/** Makes a context ready. Throws `ERR_UNSUPPORTED_ALGORITHM` if its key has no such operation. @internal */
export function beginOperation(
  ctx: EVP_PKEY_CTX,
  purpose: Purpose,
  operation: KeyOperation,
  params: ParamList | undefined,
  other?: PKey,
): void {
  expectCtx(ctx).begin(purpose, () => ctx.key.operationParams(operation, ctx.content.options), params);
  ctx.setOther(other);
}

/** @__NO_SIDE_EFFECTS__ */
function initializer(purpose: Purpose, operation: KeyOperation): (ctx: EVP_PKEY_CTX, params?: ParamList) => 1 {
  return status((ctx: EVP_PKEY_CTX, params?: ParamList) => beginOperation(ctx, purpose, operation, params));
}

/** HKDF's first step alone gives as much as its digest does, and there C's `keylen` is only the room for it. */
function extractedLength({ content: { params, options } }: EVP_PKEY_CTX): number | undefined {
  const [mode, digest] = ['mode', 'digest'].map((key) => Param.locate(params, key)?.value);
  return mode === 'EXTRACT_ONLY' && typeof digest === 'string' ? Digest.fetch(digest, options).size : undefined;
}

/** As in C, a key passes if its key manager has no `validate`, unless another provider can find fault with it. */
function check(key: PKey, kind: CheckKind | undefined, options: FetchOptions, quick = false): void {
  try {
    key.check(kind, { ...options, quick });
  } catch (error) {
    if (!isUnsupported(error) || managerOf(key, options)?.validates !== false) throw error;
  }
}

/** Checks a peer under the context's query, or failing that in its own provider. As in C, it passes if neither has a check. */
function checkPeer(peer: PKey, options: FetchOptions): void {
  for (const where of [options, undefined]) {
    try {
      peer.check('public', where);
      return;
    } catch (error) {
      if (!isUnsupported(error)) throw error;
    }
  }
}

/** @__NO_SIDE_EFFECTS__ */
function checker(kind: CheckKind, quick = false): (ctx: EVP_PKEY_CTX) => boolean {
  return verdict((ctx: EVP_PKEY_CTX) => check(expectCtx(ctx).key, kind, ctx.content.options, quick));
}

/** Not needed. */
export const EVP_PKEY_sign_init = initializer('sign', 'signature');
/** Not needed. */
export const EVP_PKEY_sign_init_ex = EVP_PKEY_sign_init;

/** `key.signDigest(digest, params)` */
export const EVP_PKEY_sign = queued((ctx: EVP_PKEY_CTX, tbs: Uint8Array): Uint8Array => {
  const { params, options, purpose } = expectCtx(ctx).readyFor('sign', 'sign_message');
  return ctx.key[purpose === 'sign' ? 'signDigest' : 'sign'](tbs, params, options);
});

/** Not needed. */
export const EVP_PKEY_verify_init = initializer('verify', 'signature');
/** Not needed. */
export const EVP_PKEY_verify_init_ex = EVP_PKEY_verify_init;

/** `key.verifyDigest(digest, signature, params)` */
export const EVP_PKEY_verify = queued((ctx: EVP_PKEY_CTX, sig: Uint8Array, tbs: Uint8Array): boolean => {
  const { params, options, purpose } = expectCtx(ctx).readyFor('verify', 'verify_message');
  return ctx.key[purpose === 'verify' ? 'verifyDigest' : 'verify'](tbs, sig, params, options);
});

/** Not needed. */
export const EVP_PKEY_verify_recover_init = initializer('verify_recover', 'signature');
/** Not needed. */
export const EVP_PKEY_verify_recover_init_ex = EVP_PKEY_verify_recover_init;

/** `key.verifyRecover(signature, params)`. Throws `ERR_INVALID_ARGUMENT` for a wrong signature. */
export const EVP_PKEY_verify_recover = queued((ctx: EVP_PKEY_CTX, sig: Uint8Array): Uint8Array => {
  const { params, options } = expectCtx(ctx).readyFor('verify_recover');
  const digest = ctx.key.verifyRecover(sig, params, options);
  if (digest) return digest;
  throw new EvpError('ERR_INVALID_ARGUMENT', 'The input is no signature of this key');
});

/** Not needed. */
export const EVP_PKEY_derive_init = status((ctx: EVP_PKEY_CTX, params?: ParamList) => {
  const { kdf } = expectCtx(ctx).content;
  if (kdf) ctx.begin('derive', () => kdf.settableParams(), params);
  else beginOperation(ctx, 'derive', 'keyexch', params);
});
/** Not needed. */
export const EVP_PKEY_derive_init_ex = EVP_PKEY_derive_init;

/** The `peer` argument of `key.derive`. Throws `ERR_INVALID_KEY` for another type or other parameters. */
export const EVP_PKEY_derive_set_peer = status((ctx: EVP_PKEY_CTX, peer: PKey) => {
  const { options } = expectCtx(ctx).readyFor('derive');
  // Where the two cannot be compared, the exchange itself must judge, as it does in C.
  if (compared(() => ctx.key.parametersEqual(expectKey(peer))) === false)
    throw new EvpError('ERR_INVALID_KEY', "The peer key has another type or other parameters than the context's key");
  checkPeer(peer, options);
  ctx.setOther(peer);
});

/** `key.derive(peer, params)`, or for a KDF `kdf.derive(keylen, params)`. Only a KDF takes `keylen`. */
export const EVP_PKEY_derive = queued((ctx: EVP_PKEY_CTX, keylen?: number): Uint8Array => {
  const { other, params, options, kdf } = expectCtx(ctx).readyFor('derive');
  if (kdf) return kdf.derive(extractedLength(ctx) ?? expectInt(keylen, 'length to derive'), params);
  if (!other)
    throw new EvpError('ERR_INVALID_STATE', 'This EVP_PKEY_CTX has no peer. Call EVP_PKEY_derive_set_peer first');
  const secret = ctx.key.derive(other, params, options);
  if (!isNull(keylen) && keylen < secret.length) ignore(options, 'keylen', 'a key exchange gives its whole secret');
  return secret;
});

/** Not needed. */
export const EVP_PKEY_encapsulate_init = initializer('encapsulate', 'kem');

/** The `sender` option of `key.encapsulate`. */
export const EVP_PKEY_auth_encapsulate_init = status((ctx: EVP_PKEY_CTX, authpriv: PKey, params: ParamList) =>
  beginOperation(ctx, 'encapsulate', 'kem', params, expectKey(authpriv)),
);

/** `key.encapsulate(params)`. The two outputs have C's names, and those of `Encapsulation` too. */
export const EVP_PKEY_encapsulate = queued(
  (ctx: EVP_PKEY_CTX): Encapsulation & { wrappedkey: Uint8Array; genkey: Uint8Array } => {
    const { other, params, options } = expectCtx(ctx).readyFor('encapsulate');
    const { ciphertext, secret } = ctx.key.encapsulate(params, { ...options, sender: other });
    return { wrappedkey: ciphertext, genkey: secret, ciphertext, secret };
  },
);

/** Not needed. */
export const EVP_PKEY_decapsulate_init = initializer('decapsulate', 'kem');

/** The `sender` option of `key.decapsulate`. */
export const EVP_PKEY_auth_decapsulate_init = status((ctx: EVP_PKEY_CTX, authpub: PKey, params: ParamList) =>
  beginOperation(ctx, 'decapsulate', 'kem', params, expectKey(authpub)),
);

/** `key.decapsulate(ciphertext, params)` */
export const EVP_PKEY_decapsulate = queued((ctx: EVP_PKEY_CTX, wrapped: Uint8Array): Uint8Array => {
  const { other, params, options } = expectCtx(ctx).readyFor('decapsulate');
  return ctx.key.decapsulate(wrapped, params, { ...options, sender: other });
});

/** Not needed. */
export const EVP_PKEY_encrypt_init = initializer('encrypt', 'asymCipher');
/** Not needed. */
export const EVP_PKEY_encrypt_init_ex = EVP_PKEY_encrypt_init;

/** `key.encrypt(plaintext, params)` */
export const EVP_PKEY_encrypt = queued((ctx: EVP_PKEY_CTX, input: Uint8Array): Uint8Array => {
  const { params, options } = expectCtx(ctx).readyFor('encrypt');
  return ctx.key.encrypt(input, params, options);
});

/** Not needed. */
export const EVP_PKEY_decrypt_init = initializer('decrypt', 'asymCipher');
/** Not needed. */
export const EVP_PKEY_decrypt_init_ex = EVP_PKEY_decrypt_init;

/** `key.decrypt(ciphertext, params)` */
export const EVP_PKEY_decrypt = queued((ctx: EVP_PKEY_CTX, input: Uint8Array): Uint8Array => {
  const { params, options } = expectCtx(ctx).readyFor('decrypt');
  return ctx.key.decrypt(input, params, options);
});

/** `key.check()`, but as in C a key that lacks either half fails. */
export const EVP_PKEY_check = verdict((ctx: EVP_PKEY_CTX) => {
  const { key, content } = expectCtx(ctx);
  check(key, key.has(OSSL_KEYMGMT_SELECT_KEYPAIR) ? undefined : 'pairwise', content.options);
});

/** `key.check('pairwise')` */
export const EVP_PKEY_pairwise_check = checker('pairwise');
/** `key.check('parameters')` */
export const EVP_PKEY_param_check = checker('parameters');
/** `key.check('parameters', { quick: true })` */
export const EVP_PKEY_param_check_quick = checker('parameters', true);
/** `key.check('public')` */
export const EVP_PKEY_public_check = checker('public');
/** `key.check('public', { quick: true })` */
export const EVP_PKEY_public_check_quick = checker('public', true);
/** `key.check('private')` */
export const EVP_PKEY_private_check = checker('private');
