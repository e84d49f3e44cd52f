// OSSL_DECODER_CTX_new_for_pkey(3) and OSSL_DECODER_from_bio(3).
import { expectString } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { type LibContext, type Passphrase, PKey } from '../index.js';
import {
  asker,
  callbackAsker,
  type CoderContent,
  firstPart,
  fixedAsker,
  folded,
  type OSSL_PASSPHRASE_CALLBACK,
  PARTS,
  type pem_password_cb,
  selectedPart,
} from './coder-state.js';
import { expectCallback, expectInt, expectType, isNull, queued, status } from './conventions.js';
import { freeHandle, Handle } from './handle.js';
import { optionsOf } from './lib-ctx.js';

/** What an `OSSL_DECODER_CTX` holds. */
export interface DecoderContent extends CoderContent {
  readonly type: string | undefined;
}

/** The options of one `PKey.decode`, and what the key must be. */
export class OSSL_DECODER_CTX extends Handle<DecoderContent> {
  /** @internal */
  constructor(content: DecoderContent) {
    super('OSSL_DECODER_CTX', content, false);
  }
}

function expectDecoder(ctx: OSSL_DECODER_CTX): OSSL_DECODER_CTX {
  return expectType(ctx, OSSL_DECODER_CTX, 'OSSL_DECODER_CTX');
}

/** The `options` of `PKey.decode`. C's `pkey` is what `OSSL_DECODER_from_data` returns. */
export const OSSL_DECODER_CTX_new_for_pkey = queued(
  (
    input_type: string | null,
    input_struct: string | null,
    keytype: string | null,
    selection: number,
    libctx: LibContext | null,
    propquery: string | null,
  ): OSSL_DECODER_CTX => {
    folded(input_struct, 'structure');
    return new OSSL_DECODER_CTX({
      options: optionsOf(libctx, propquery),
      selection: expectInt(selection, 'selection'),
      format: folded(input_type, 'input type'),
      type: isNull(keytype) ? undefined : expectString(keytype, 'key type'),
    });
  },
);

/** Not needed. */
export const OSSL_DECODER_CTX_free = queued((ctx: OSSL_DECODER_CTX | null): void =>
  freeHandle(ctx, OSSL_DECODER_CTX, 'OSSL_DECODER_CTX'),
);

/** The option `selection`. */
export const OSSL_DECODER_CTX_set_selection = status((ctx: OSSL_DECODER_CTX, selection: number) =>
  expectDecoder(ctx).change({ selection: expectInt(selection, 'selection') }),
);

/** The option `format`. */
export const OSSL_DECODER_CTX_set_input_type = status((ctx: OSSL_DECODER_CTX, input_type: string | null) =>
  expectDecoder(ctx).change({ format: folded(input_type, 'input type') }),
);

/** Not needed: the structure is detected. */
export const OSSL_DECODER_CTX_set_input_structure = status((ctx: OSSL_DECODER_CTX, input_structure: string | null) => {
  expectDecoder(ctx);
  folded(input_structure, 'structure');
});

/** The option `passphrase`. */
export const OSSL_DECODER_CTX_set_passphrase = status((ctx: OSSL_DECODER_CTX, kstr: Passphrase) =>
  expectDecoder(ctx).change({ passphrase: fixedAsker(kstr) }),
);

/** The option `passphrase`. */
export const OSSL_DECODER_CTX_set_pem_password_cb = status(
  <U>(ctx: OSSL_DECODER_CTX, cb: pem_password_cb<U>, cbarg: U) =>
    expectDecoder(ctx).change({ passphrase: asker(0, expectCallback(cb), cbarg) }),
);

/** The option `passphrase`. */
export const OSSL_DECODER_CTX_set_passphrase_cb = status(
  <Arg>(ctx: OSSL_DECODER_CTX, cb: OSSL_PASSPHRASE_CALLBACK<Arg>, cbarg: Arg) =>
    expectDecoder(ctx).change({ passphrase: callbackAsker(cb, cbarg) }),
);

/** `PKey.decode(input, options)`. Throws `ERR_DECODE_FAILED` for another type or part than was asked for. */
export const OSSL_DECODER_from_data = queued((ctx: OSSL_DECODER_CTX, data: string | Uint8Array): PKey => {
  const { options, selection, format, type, passphrase } = expectDecoder(ctx).content;
  const wanted = selectedPart(selection);
  const key = PKey.decode(data, { ...options, format, passphrase, selection: wanted && PARTS[wanted].selection });
  const held = firstPart((bits) => key.has(bits));
  if (key.isA(type ?? key.type) && held === (wanted ?? held)) return key;
  const message = `The input holds the ${held ?? 'data'} of ${key.type}, not the ${wanted ?? 'key'} of ${type === undefined ? key.type : quote(type)}`;
  key.free();
  throw new EvpError('ERR_DECODE_FAILED', message);
});

/** `PKey.decode(input, options)` */
export const OSSL_DECODER_from_bio = OSSL_DECODER_from_data;
/** `PKey.decode(input, options)` */
export const OSSL_DECODER_from_fp = OSSL_DECODER_from_data;
