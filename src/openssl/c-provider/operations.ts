// The operations of a C provider. Each of ours is one call, so it makes a C context, uses it and frees it.
import {
  type AsymCipherDispatch,
  type Core,
  type DigestDispatch,
  type KemDispatch,
  type KeyExchangeDispatch,
  Param,
  type ParamDescriptor,
  type SignatureDispatch,
} from '../../entries/provider.js';
import * as F from '../constants/dispatch.js';
import { OSSL_DIGEST_PARAM_BLOCK_SIZE, OSSL_DIGEST_PARAM_SIZE } from '../constants/param-names.js';
import { type Table, toC } from './table.js';

const DIGEST: ParamDescriptor = { key: 'digest', type: 'utf8-string' };

/** Runs `use` on a new context that the function `init` has been given `args` for. */
type Session = <Result>(init: number, args: readonly unknown[], use: (ctx: unknown) => Result, core?: Core) => Result;

/** `ids` are the numbers of `newctx` and `freectx`, under their names. */
function sessions(table: Table, ids: Readonly<Record<string, number>>): Session {
  table.require(ids);
  const [newctx, freectx] = Object.values(ids);
  return (init, args, use, core) => {
    // Only a signature's newctx has the second argument, a property query.
    const ctx: unknown = table.get(newctx, table.provctx, core?.properties === '' ? null : (core?.properties ?? null));
    try {
      table.run(init, ctx, ...args);
      return use(ctx);
    } finally {
      table.call(freectx, ctx);
    }
  };
}

/** provider-signature(7). The library keeps a streamed message until it is whole. */
export function signatureFrom(table: Table): SignatureDispatch {
  const { OSSL_FUNC_SIGNATURE_NEWCTX, OSSL_FUNC_SIGNATURE_FREECTX } = F;
  const session = sessions(table, { OSSL_FUNC_SIGNATURE_NEWCTX, OSSL_FUNC_SIGNATURE_FREECTX });
  const named = (key: unknown, params: readonly Param[]): unknown[] => [
    Param.locate(params, DIGEST.key)?.value ?? null,
    key,
    toC(params),
  ];
  return {
    ...table.adapt<SignatureDispatch>({
      sign: [
        F.OSSL_FUNC_SIGNATURE_SIGN,
        (id) => (key, tbs, params, core) =>
          session(F.OSSL_FUNC_SIGNATURE_SIGN_INIT, [key, toC(params)], (ctx) => table.get(id, ctx, tbs), core),
      ],
      verify: [
        F.OSSL_FUNC_SIGNATURE_VERIFY,
        (id) => (key, tbs, sig, params, core) =>
          session(F.OSSL_FUNC_SIGNATURE_VERIFY_INIT, [key, toC(params)], (ctx) => table.test(id, ctx, sig, tbs), core),
      ],
      digestSign: [
        F.OSSL_FUNC_SIGNATURE_DIGEST_SIGN_INIT,
        (init) => (key, tbs, params, core) =>
          session(
            init,
            named(key, params),
            (ctx) => {
              if (table.has(F.OSSL_FUNC_SIGNATURE_DIGEST_SIGN))
                return table.get(F.OSSL_FUNC_SIGNATURE_DIGEST_SIGN, ctx, tbs);
              table.run(F.OSSL_FUNC_SIGNATURE_DIGEST_SIGN_UPDATE, ctx, tbs);
              return table.get(F.OSSL_FUNC_SIGNATURE_DIGEST_SIGN_FINAL, ctx);
            },
            core,
          ),
      ],
      digestVerify: [
        F.OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_INIT,
        (init) => (key, tbs, sig, params, core) =>
          session(
            init,
            named(key, params),
            (ctx) => {
              if (table.has(F.OSSL_FUNC_SIGNATURE_DIGEST_VERIFY))
                return table.test(F.OSSL_FUNC_SIGNATURE_DIGEST_VERIFY, ctx, sig, tbs);
              table.run(F.OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_UPDATE, ctx, tbs);
              return table.test(F.OSSL_FUNC_SIGNATURE_DIGEST_VERIFY_FINAL, ctx, sig);
            },
            core,
          ),
      ],
    }),
    settableCtxParams() {
      // In C the digest's name is an argument, so a provider need not list it.
      const listed = table.list(F.OSSL_FUNC_SIGNATURE_SETTABLE_CTX_PARAMS, null, table.provctx);
      return Param.locate(listed, DIGEST.key) ? listed : [...listed, DIGEST];
    },
  };
}

function settable(table: Table, id: number): { settableCtxParams(): ParamDescriptor[] } {
  return { settableCtxParams: () => table.list(id, null, table.provctx) };
}

/** provider-keyexch(7) */
export function keyexchFrom(table: Table): KeyExchangeDispatch {
  const { OSSL_FUNC_KEYEXCH_NEWCTX, OSSL_FUNC_KEYEXCH_FREECTX, OSSL_FUNC_KEYEXCH_DERIVE } = F;
  const session = sessions(table, { OSSL_FUNC_KEYEXCH_NEWCTX, OSSL_FUNC_KEYEXCH_FREECTX, OSSL_FUNC_KEYEXCH_DERIVE });
  return {
    ...settable(table, F.OSSL_FUNC_KEYEXCH_SETTABLE_CTX_PARAMS),
    derive: (key, peer, params) =>
      session(F.OSSL_FUNC_KEYEXCH_INIT, [key, toC(params)], (ctx) => {
        table.run(F.OSSL_FUNC_KEYEXCH_SET_PEER, ctx, peer);
        return table.get(OSSL_FUNC_KEYEXCH_DERIVE, ctx);
      }),
  };
}

/** provider-kem(7) */
export function kemFrom(table: Table): KemDispatch {
  const { OSSL_FUNC_KEM_NEWCTX, OSSL_FUNC_KEM_FREECTX } = F;
  const session = sessions(table, { OSSL_FUNC_KEM_NEWCTX, OSSL_FUNC_KEM_FREECTX });
  return {
    ...settable(table, F.OSSL_FUNC_KEM_SETTABLE_CTX_PARAMS),
    ...table.adapt<KemDispatch>({
      encapsulate: [
        F.OSSL_FUNC_KEM_ENCAPSULATE,
        (id) => (key, params) =>
          session(F.OSSL_FUNC_KEM_ENCAPSULATE_INIT, [key, toC(params)], (ctx) => {
            const { out, secret }: Record<string, Uint8Array> = table.get(id, ctx);
            return { ciphertext: out, secret };
          }),
      ],
      decapsulate: [F.OSSL_FUNC_KEM_DECAPSULATE, transform(table, session, F.OSSL_FUNC_KEM_DECAPSULATE_INIT)],
    }),
  };
}

/** provider-asym_cipher(7) */
export function asymCipherFrom(table: Table): AsymCipherDispatch {
  const { OSSL_FUNC_ASYM_CIPHER_NEWCTX, OSSL_FUNC_ASYM_CIPHER_FREECTX } = F;
  const session = sessions(table, { OSSL_FUNC_ASYM_CIPHER_NEWCTX, OSSL_FUNC_ASYM_CIPHER_FREECTX });
  return {
    ...settable(table, F.OSSL_FUNC_ASYM_CIPHER_SETTABLE_CTX_PARAMS),
    ...table.adapt<AsymCipherDispatch>({
      encrypt: [F.OSSL_FUNC_ASYM_CIPHER_ENCRYPT, transform(table, session, F.OSSL_FUNC_ASYM_CIPHER_ENCRYPT_INIT)],
      decrypt: [F.OSSL_FUNC_ASYM_CIPHER_DECRYPT, transform(table, session, F.OSSL_FUNC_ASYM_CIPHER_DECRYPT_INIT)],
    }),
  };
}

/** An operation that makes bytes from bytes. */
function transform(
  table: Table,
  session: Session,
  init: number,
): (id: number) => (key: unknown, input: Uint8Array, params: readonly Param[]) => Uint8Array {
  return (id) => (key, input, params) => session(init, [key, toC(params)], (ctx) => table.get(id, ctx, input));
}

/** provider-digest(7) */
export function digestFrom(table: Table): DigestDispatch {
  const sizes = [OSSL_DIGEST_PARAM_SIZE, OSSL_DIGEST_PARAM_BLOCK_SIZE].map((key) => ({
    key,
    type: 'integer' as const,
  }));
  return table.adapt<DigestDispatch>({
    getParams: [F.OSSL_FUNC_DIGEST_GET_PARAMS, (id) => () => table.getParams(id, sizes)],
    newctx: [
      F.OSSL_FUNC_DIGEST_NEWCTX,
      (id) => () => {
        const ctx: unknown = table.get(id, table.provctx);
        table.run(F.OSSL_FUNC_DIGEST_INIT, ctx, []);
        return ctx;
      },
    ],
    update: [F.OSSL_FUNC_DIGEST_UPDATE, (id) => (ctx, data) => table.run(id, ctx, data)],
    final: [
      F.OSSL_FUNC_DIGEST_FINAL,
      (id) => (ctx) => {
        try {
          return table.get(id, ctx);
        } finally {
          table.call(F.OSSL_FUNC_DIGEST_FREECTX, ctx);
        }
      },
    ],
    dupctx: [F.OSSL_FUNC_DIGEST_DUPCTX, (id) => (ctx) => table.get(id, ctx)],
  });
}
