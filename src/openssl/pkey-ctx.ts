// EVP_PKEY_CTX_new(3) and EVP_PKEY_CTX_set_params(3).
import { expectString } from '../common/arguments.js';
import {
  Kdf,
  KeyMgmt,
  type KeyOperation,
  type LibContext,
  Param,
  type Params,
  type PKey,
  type ProviderHandle,
  Selection,
} from '../index.js';
import {
  OSSL_EXCHANGE_PARAM_EC_ECDH_COFACTOR_MODE,
  OSSL_PKEY_PARAM_USE_COFACTOR_ECDH,
} from './constants/param-names.js';
import { queued, status } from './conventions.js';
import { freeHandle } from './handle.js';
import { optionsOf } from './lib-ctx.js';
import { keyTypeOf } from './obj.js';
import {
  answerRequests,
  type OSSL_PARAM,
  type OSSL_PARAM_DESCRIPTOR,
  type ParamList,
  withFields,
} from './param-lists.js';
import { EVP_PKEY_CTX, expectCtx, type PKeyContent, type Purpose } from './pkey-ctx-state.js';
import { expectKey } from './pkey.js';

/** The KDFs that libcrypto offers as key exchanges too. */
const KDF_NAMES = /^(hkdf|(id-)?scrypt)$/i;

/** The operation of each purpose that starts from a key, and how much of the key its provider must get. */
const WORK: Record<Exclude<Purpose, 'fromdata'>, readonly [KeyOperation | 'keymgmt', Selection]> = {
  keygen: ['keymgmt', Selection.parameters],
  paramgen: ['keymgmt', Selection.parameters],
  sign: ['signature', Selection.keypair],
  sign_message: ['signature', Selection.keypair],
  verify: ['signature', Selection.publicKey],
  verify_message: ['signature', Selection.publicKey],
  verify_recover: ['signature', Selection.publicKey],
  derive: ['keyexch', Selection.keypair],
  encapsulate: ['kem', Selection.publicKey],
  decapsulate: ['kem', Selection.keypair],
  encrypt: ['asymCipher', Selection.publicKey],
  decrypt: ['asymCipher', Selection.keypair],
};

/** Parameters can be set for any purpose, but not for none. @internal */
export function readied(ctx: EVP_PKEY_CTX): PKeyContent {
  const { purpose } = expectCtx(ctx).content;
  return purpose ? ctx.content : ctx.readyFor();
}

/** Sets parameters, each of which must be known. @internal */
export function setOnCtx(ctx: EVP_PKEY_CTX, input: Params): void {
  const { settable, params } = readied(ctx);
  const changes = Param.from(settable, input);
  ctx.change({ params: [...params.filter(({ key }) => !Param.locate(changes, key)), ...changes] });
}

/** Unless it has been set, the cofactor mode is the key's flag. */
function cofactorMode({ key, settable, params }: PKeyContent): Param[] {
  const name = OSSL_EXCHANGE_PARAM_EC_ECDH_COFACTOR_MODE;
  if (!key || !Param.locate(settable, name) || (Param.locate(params, name)?.value ?? -1) !== -1) return [];
  const hasFlag = Param.locate(key.gettableParams(), OSSL_PKEY_PARAM_USE_COFACTOR_ECDH);
  return [Param.integer(name, hasFlag ? key.getIntParam(OSSL_PKEY_PARAM_USE_COFACTOR_ECDH) : 0)];
}

/** The `type` and `options` of `PKey.generate` or `PKey.fromData`. For HKDF and SCRYPT, `Kdf.fetch(name)`. */
export const EVP_PKEY_CTX_new_from_name = queued(
  (libctx: LibContext | null, name: string, propquery: string | null): EVP_PKEY_CTX => {
    const options = optionsOf(libctx, propquery);
    if (KDF_NAMES.test(expectString(name, 'key type')))
      return new EVP_PKEY_CTX(name, options, undefined, Kdf.fetch(name.replace(/^id-/i, ''), options));
    KeyMgmt.fetch(name, options);
    return new EVP_PKEY_CTX(name, options);
  },
);

/** The `type` of `PKey.generate` or `PKey.fromData`. */
export const EVP_PKEY_CTX_new_id = queued((id: number): EVP_PKEY_CTX =>
  EVP_PKEY_CTX_new_from_name(null, keyTypeOf(id), null),
);

/** The key itself, and the `options` of its methods. With no `libctx`, the key's own context is used. */
export const EVP_PKEY_CTX_new_from_pkey = queued(
  (libctx: LibContext | null, pkey: PKey, propquery: string | null): EVP_PKEY_CTX => {
    const { context = expectKey(pkey).context, properties } = optionsOf(libctx, propquery);
    return new EVP_PKEY_CTX(expectKey(pkey).type, { context, properties }, pkey);
  },
);

/** The key itself. */
export const EVP_PKEY_CTX_new = (pkey: PKey): EVP_PKEY_CTX => EVP_PKEY_CTX_new_from_pkey(null, pkey, null);

/** Not needed: the arguments of a call can be used again. The copy holds references of its own to the keys. */
export const EVP_PKEY_CTX_dup = queued((ctx: EVP_PKEY_CTX): EVP_PKEY_CTX => expectCtx(ctx).dup());

/** Not needed. It gives up the context's references to its keys. */
export const EVP_PKEY_CTX_free = queued((ctx: EVP_PKEY_CTX | null): void =>
  freeHandle(ctx, EVP_PKEY_CTX, 'EVP_PKEY_CTX'),
);

/** `key.operationParams(operation)` or `keymgmt.genSettableParams()` */
export const EVP_PKEY_CTX_settable_params = queued((ctx: EVP_PKEY_CTX): OSSL_PARAM_DESCRIPTOR[] =>
  readied(ctx).settable.map(withFields),
);

/** The `params` argument. */
export const EVP_PKEY_CTX_set_params = status((ctx: EVP_PKEY_CTX, params: ParamList) =>
  setOnCtx(ctx, expectCtx(ctx).known(params, readied(ctx).settable)),
);

/** None. It lists what can be set, and after a generation `fips-indicator`. */
export const EVP_PKEY_CTX_gettable_params = queued((ctx: EVP_PKEY_CTX): OSSL_PARAM_DESCRIPTOR[] => {
  const { settable, reported = [] } = readied(ctx);
  return [...settable, ...reported.map(({ key, type }) => ({ key, type }))].map(withFields);
});

/** None. It gives what has been set, the ECDH cofactor mode, and after a generation `fips-indicator`. */
export const EVP_PKEY_CTX_get_params = queued((ctx: EVP_PKEY_CTX, params: ParamList): OSSL_PARAM[] => {
  const content = readied(ctx);
  return answerRequests(params, [...cofactorMode(content), ...(content.reported ?? []), ...content.params]);
});

/** `context.explain(operation, name, query)`. It is `null` before an init. */
export const EVP_PKEY_CTX_get0_provider = queued((ctx: EVP_PKEY_CTX): ProviderHandle | null => {
  const { type, options, key, kdf, purpose } = expectCtx(ctx).content;
  if (!purpose) return null;
  if (kdf) return kdf.provider;
  if (!key || purpose === 'fromdata') return KeyMgmt.fetch(type, options).provider;
  const [operation, selection] = WORK[purpose];
  return key.providerFor(operation, selection, options);
});

/** The key itself, or `null`. */
export const EVP_PKEY_CTX_get0_pkey = queued((ctx: EVP_PKEY_CTX): PKey | null => expectCtx(ctx).content.key ?? null);

/** The peer itself, or `null`. */
export const EVP_PKEY_CTX_get0_peerkey = queued(
  (ctx: EVP_PKEY_CTX): PKey | null => expectCtx(ctx).content.other ?? null,
);
