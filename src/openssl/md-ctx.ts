// EVP_DigestInit(3), EVP_DigestSignInit(3) and EVP_DigestVerifyInit(3).
import { EvpError } from '../common/errors.js';
import { Digest, type DigestStream, type LibContext, Param, type PKey, type Signer, type Verifier } from '../index.js';
import { expectType, isNull, queued, status } from './conventions.js';
import { freeHandle, Handle } from './handle.js';
import { ignore } from './ignored.js';
import { optionsOf } from './lib-ctx.js';
import { expectDigest } from './methods.js';
import type { ParamList } from './param-lists.js';
import type { EVP_PKEY_CTX } from './pkey-ctx-state.js';
import { EVP_PKEY_CTX_new_from_pkey, setOnCtx } from './pkey-ctx.js';
import { beginOperation } from './pkey-operations.js';

/** The stream that each initializing function opens. */
export interface Streams {
  EVP_DigestInit_ex: DigestStream;
  EVP_DigestSignInit_ex: Signer;
  EVP_DigestVerifyInit_ex: Verifier;
}

type Init = keyof Streams;

/** What an `EVP_MD_CTX` holds once it is ready. */
export interface Work {
  readonly init: Init;
  readonly pctx: EVP_PKEY_CTX | undefined;
  readonly open: () => Streams[Init];
  stream: Streams[Init];
  /** The parameters that the stream was opened with. */
  params: readonly Param[] | undefined;
  isStarted: boolean;
}

/** A digest, a signature or a verification in progress. */
export class EVP_MD_CTX extends Handle<{ readonly work: Work | undefined }> {
  /** @internal */
  constructor() {
    super('EVP_MD_CTX', { work: undefined }, false);
  }

  /** @internal */
  begin(init: Init, open: Work['open'], pctx?: EVP_PKEY_CTX): void {
    const work = { init, pctx, open, stream: open(), params: pctx?.content.params, isStarted: false };
    if (this.content.work?.pctx !== pctx) this.reset();
    this.change({ work });
  }

  /** The stream, if one of `inits` opened it. Throws `ERR_INVALID_STATE`. @internal */
  stream<Name extends Init>(...inits: Name[]): Streams[Name] {
    const { work } = this.content;
    if (!work || !inits.includes(work.init as Name))
      throw new EvpError('ERR_INVALID_STATE', `This EVP_MD_CTX is not ready. Call ${inits.join(' or ')} first`);
    // C sets parameters on the EVP_PKEY_CTX after the stream has been opened.
    const params = work.pctx?.content.params;
    if (params !== work.params) {
      if (work.isStarted)
        throw new EvpError('ERR_INVALID_STATE', 'A parameter was set after the first update. Set it before');
      Object.assign(work, { stream: work.open(), params });
    }
    work.isStarted = true;
    return work.stream as Streams[Name];
  }

  /** @internal */
  reset(): void {
    this.content.work?.pctx?.free();
    this.change({ work: undefined });
  }

  /** @internal */
  override free(): void {
    if (!this.isFreed) this.reset();
    super.free();
  }
}

/** libcrypto passes over a digest that is named with one of these keys. */
const MACS_WITHOUT_DIGEST = ['CMAC', 'POLY1305', 'SIPHASH'];

/** The library would refuse a digest only at the end of the message, and C's init does at once. */
function takesNoDigest(key: PKey): boolean {
  if (!Param.locate(key.gettableParams(), 'mandatory-digest')) return false;
  return key.getParams(['mandatory-digest']).at(0)?.value === '';
}

function digestOf(pctx: EVP_PKEY_CTX): string | undefined {
  return Param.locate(pctx.content.params, 'digest')?.value as string | undefined;
}

/** As in C, the name of a digest wins over the parameter. */
function setDigest(pctx: EVP_PKEY_CTX, digest: string): void {
  const { key, content } = pctx;
  if (MACS_WITHOUT_DIGEST.includes(key.type)) {
    ignore(content.options, 'digest', `${key.type} uses none`);
    return;
  }
  const given = digestOf(pctx);
  if (given && given !== digest && !Digest.fetch(digest, { context: content.options.context }).isA(given))
    ignore(content.options, 'parameter "digest"', 'the init names another digest');
  setOnCtx(pctx, { digest });
}

function expectMdCtx(ctx: EVP_MD_CTX): EVP_MD_CTX {
  return expectType(ctx, EVP_MD_CTX, 'EVP_MD_CTX');
}

/** `EVP_DigestSignInit_ex` or its twin. It returns `pctx`, which belongs to `ctx`. With no `pkey`, the last one signs again. */
export type SignatureInit = (
  ctx: EVP_MD_CTX,
  mdname: string | null,
  libctx: LibContext | null,
  props: string | null,
  pkey: PKey | null,
  params: ParamList,
) => EVP_PKEY_CTX;

/** @__NO_SIDE_EFFECTS__ */
function initializer(init: Init, purpose: 'sign' | 'verify', create: 'createSigner' | 'createVerifier'): SignatureInit {
  return queued((ctx, mdname, libctx, props, pkey, params) => {
    const { work } = expectMdCtx(ctx).content;
    const kept = isNull(pkey) ? work?.pctx : undefined;
    const pctx = kept ?? EVP_PKEY_CTX_new_from_pkey(libctx, pkey as PKey, props);
    // As in C, the digest outlasts an init for the same operation, and no other parameter does.
    const digest = mdname ?? (work?.init === init ? digestOf(pctx) : undefined);
    try {
      kept?.addOptions(optionsOf(libctx, props));
      beginOperation(pctx, purpose, 'signature', params);
      if (!isNull(digest) && !(isNull(mdname) && digestOf(pctx))) setDigest(pctx, digest);
      if (mdname && takesNoDigest(pctx.key))
        throw new EvpError('ERR_INVALID_PARAM', `${pctx.key.type} hashes the message itself. Name no digest`);
      ctx.begin(init, () => pctx.key[create](pctx.content.params, pctx.content.options), pctx);
      return pctx;
    } catch (error) {
      if (kept) ctx.reset();
      pctx.free();
      throw error;
    }
  });
}

/** @__NO_SIDE_EFFECTS__ */
function byMethod(init: SignatureInit): (ctx: EVP_MD_CTX, type: Digest | null, pkey: PKey | null) => EVP_PKEY_CTX {
  return queued((ctx, type, pkey) => init(ctx, isNull(type) ? null : expectDigest(type).name, null, null, pkey, null));
}

/** Not needed. */
export const EVP_MD_CTX_new = (): EVP_MD_CTX => new EVP_MD_CTX();

/** Not needed. It gives up the context's reference to its key. */
export const EVP_MD_CTX_reset = status((ctx: EVP_MD_CTX) => expectMdCtx(ctx).reset());

/** Not needed. It gives up the context's reference to its key. */
export const EVP_MD_CTX_free = queued((ctx: EVP_MD_CTX | null): void => freeHandle(ctx, EVP_MD_CTX, 'EVP_MD_CTX'));

/** The `pctx` that the last init returned, or `null`. */
export const EVP_MD_CTX_get_pkey_ctx = queued(
  (ctx: EVP_MD_CTX): EVP_PKEY_CTX | null => expectMdCtx(ctx).content.work?.pctx ?? null,
);

/** `digest.create()`. With no `type`, the context's last work starts again. */
export const EVP_DigestInit_ex = status((ctx: EVP_MD_CTX, type: Digest | null) => {
  const { work } = expectMdCtx(ctx).content;
  if (!isNull(type) || !work) ctx.begin('EVP_DigestInit_ex', () => expectDigest(type as Digest).create());
  else if (work.init === 'EVP_DigestInit_ex') ctx.begin(work.init, work.open);
  else (work.init === 'EVP_DigestSignInit_ex' ? EVP_DigestSignInit : EVP_DigestVerifyInit)(ctx, null, null);
});

/** `stream.update(data)`. As in C, it feeds a signature or a verification too. */
export const EVP_DigestUpdate = status((ctx: EVP_MD_CTX, d: Uint8Array) =>
  expectMdCtx(ctx).stream('EVP_DigestInit_ex', 'EVP_DigestSignInit_ex', 'EVP_DigestVerifyInit_ex').update(d),
);

/** `stream.final()` */
export const EVP_DigestFinal_ex = queued((ctx: EVP_MD_CTX): Uint8Array =>
  expectMdCtx(ctx).stream('EVP_DigestInit_ex').final(),
);

/** `key.createSigner({ digest }, options)` */
export const EVP_DigestSignInit_ex = initializer('EVP_DigestSignInit_ex', 'sign', 'createSigner');

/** `key.createSigner({ digest })` */
export const EVP_DigestSignInit = byMethod(EVP_DigestSignInit_ex);

/** `signer.update(data)` */
export const EVP_DigestSignUpdate = status((ctx: EVP_MD_CTX, d: Uint8Array) =>
  expectMdCtx(ctx).stream('EVP_DigestSignInit_ex').update(d),
);

/** `signer.sign()` */
export const EVP_DigestSignFinal = queued((ctx: EVP_MD_CTX): Uint8Array =>
  expectMdCtx(ctx).stream('EVP_DigestSignInit_ex').sign(),
);

/** `key.sign(message, params)` */
export const EVP_DigestSign = queued((ctx: EVP_MD_CTX, tbs: Uint8Array): Uint8Array =>
  expectMdCtx(ctx).stream('EVP_DigestSignInit_ex').update(tbs).sign(),
);

/** `key.createVerifier({ digest }, options)` */
export const EVP_DigestVerifyInit_ex = initializer('EVP_DigestVerifyInit_ex', 'verify', 'createVerifier');

/** `key.createVerifier({ digest })` */
export const EVP_DigestVerifyInit = byMethod(EVP_DigestVerifyInit_ex);

/** `verifier.update(data)` */
export const EVP_DigestVerifyUpdate = status((ctx: EVP_MD_CTX, d: Uint8Array) =>
  expectMdCtx(ctx).stream('EVP_DigestVerifyInit_ex').update(d),
);

/** `verifier.verify(signature)` */
export const EVP_DigestVerifyFinal = queued((ctx: EVP_MD_CTX, sig: Uint8Array): boolean =>
  expectMdCtx(ctx).stream('EVP_DigestVerifyInit_ex').verify(sig),
);

/** `key.verify(message, signature, params)` */
export const EVP_DigestVerify = queued((ctx: EVP_MD_CTX, sigret: Uint8Array, tbs: Uint8Array): boolean =>
  expectMdCtx(ctx).stream('EVP_DigestVerifyInit_ex').update(tbs).verify(sigret),
);
