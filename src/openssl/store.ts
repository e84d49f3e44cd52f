// OSSL_STORE_open(3) and OSSL_STORE_INFO(3), for the stores that are synchronous.
import { EvpError } from '../common/errors.js';
import { declareParams } from '../entries/provider.js';
import { type LibContext, PKey } from '../index.js';
import { asker, firstPart, type Part, type pem_password_cb } from './coder-state.js';
import { OSSL_STORE_INFO_PARAMS, OSSL_STORE_INFO_PKEY, OSSL_STORE_INFO_PUBKEY } from './constants/numbers.js';
import { expectCallback, expectType, isNull, nameOf, queued, status } from './conventions.js';
import { freeHandle, Handle } from './handle.js';
import { takenItems } from './ignored.js';
import { optionsOf } from './lib-ctx.js';
import type { ParamList } from './param-lists.js';
import { overridden } from './queries.js';
import { release, retain } from './references.js';

const INFO_TYPES: Record<Part, number> = {
  'private key': OSSL_STORE_INFO_PKEY,
  'public key': OSSL_STORE_INFO_PUBKEY,
  parameters: OSSL_STORE_INFO_PARAMS,
};

const STORE_PARAMS = declareParams({ properties: { type: 'utf8-string' }, expect: { type: 'integer' } });

/** What may be wrong with the URI or its store. C reports any other fault when it loads. */
const OPENING_FAULTS = [
  'ERR_NOT_FOUND',
  'ERR_IO',
  'ERR_INVALID_URI',
  'ERR_PARAM_TYPE',
  'ERR_ASYNC_ONLY',
  'ERR_UNSUPPORTED_ALGORITHM',
];

/** A key that a store gave. It holds a reference to it. */
export class OSSL_STORE_INFO extends Handle<{ readonly key: PKey; readonly part: Part }> {
  /** @internal */
  constructor(key: PKey) {
    super('OSSL_STORE_INFO', { key, part: firstPart((bits) => key.has(bits)) ?? 'parameters' }, false);
  }

  /** @internal */
  override free(): void {
    if (!this.isFreed) release(this.content.key);
    super.free();
  }
}

/** Gives what to load in the place of `info`, or `null` to pass it over. */
export type OSSL_STORE_post_process_info_fn<Data> = (info: OSSL_STORE_INFO, data: Data) => OSSL_STORE_INFO | null;

/** What an `OSSL_STORE_CTX` holds. */
export interface StoreContent {
  readonly finish: (info: OSSL_STORE_INFO) => OSSL_STORE_INFO | null;
  /** What the loads have yet to give or throw. */
  readonly left: (OSSL_STORE_INFO | EvpError)[];
  readonly expected?: Part | undefined;
  readonly isStarted?: boolean;
  readonly hasFailed?: boolean;
}

/** An open URI, with the keys that have not been loaded. */
export class OSSL_STORE_CTX extends Handle<StoreContent> {
  /** @internal */
  constructor(content: StoreContent) {
    super('OSSL_STORE_CTX', content, false);
  }

  /** @internal */
  override free(): void {
    if (!this.isFreed) for (const info of this.content.left) if (info instanceof OSSL_STORE_INFO) info.free();
    super.free();
  }
}

function expectedPart(type: number): Part | undefined {
  return type === 0 ? undefined : nameOf(INFO_TYPES, type, 'OSSL_STORE_INFO_PKEY, _PUBKEY or _PARAMS');
}

function expectStore(ctx: OSSL_STORE_CTX): OSSL_STORE_CTX {
  return expectType(ctx, OSSL_STORE_CTX, 'OSSL_STORE_CTX');
}

function expectInfo(info: OSSL_STORE_INFO): OSSL_STORE_INFO['content'] {
  return expectType(info, OSSL_STORE_INFO, 'OSSL_STORE_INFO').content;
}

/** @__NO_SIDE_EFFECTS__ */
function lender(wanted: Part): (info: OSSL_STORE_INFO) => PKey | null {
  return queued((info: OSSL_STORE_INFO) => (expectInfo(info).part === wanted ? info.content.key : null));
}

/** @__NO_SIDE_EFFECTS__ */
function giver(wanted: Part): (info: OSSL_STORE_INFO) => PKey {
  return queued((info: OSSL_STORE_INFO) => {
    const { key, part } = expectInfo(info);
    if (part === wanted) return retain(key);
    throw new EvpError('ERR_INVALID_ARGUMENT', `This OSSL_STORE_INFO holds no ${wanted}, but the ${part}`);
  });
}

/** `PKey.open(uri, options)`. `ui_method` is a `pem_password_cb`; with none, `ui_data` is the passphrase. */
export const OSSL_STORE_open_ex = queued(
  <U, Data>(
    uri: string,
    libctx: LibContext | null,
    propq: string | null,
    ui_method?: pem_password_cb<U> | null,
    ui_data?: U,
    params?: ParamList,
    post_process?: OSSL_STORE_post_process_info_fn<Data> | null,
    post_process_data?: Data,
  ): OSSL_STORE_CTX => {
    const given = optionsOf(libctx, propq);
    const { properties, expect = 0 } = STORE_PARAMS.read(takenItems(given, params, STORE_PARAMS.list()));
    const options = { ...overridden(given, { properties }), passphrase: asker(0, ui_method, ui_data as U) };
    const expected = expectedPart(expect);
    const finish: StoreContent['finish'] = (info) =>
      isNull(post_process) ? info : expectCallback(post_process)(info, post_process_data as Data);
    try {
      return new OSSL_STORE_CTX({
        finish,
        expected,
        left: PKey.openAll(uri, options).map(({ key }) => new OSSL_STORE_INFO(key)),
      });
    } catch (error) {
      if (!(error instanceof EvpError) || OPENING_FAULTS.includes(error.code)) throw error;
      return new OSSL_STORE_CTX({ finish, left: [error] });
    }
  },
);

/** `PKey.open(uri)` */
export const OSSL_STORE_open = <U, Data>(
  uri: string,
  ui_method?: pem_password_cb<U> | null,
  ui_data?: U,
  post_process?: OSSL_STORE_post_process_info_fn<Data> | null,
  post_process_data?: Data,
): OSSL_STORE_CTX => OSSL_STORE_open_ex(uri, null, null, ui_method, ui_data, null, post_process, post_process_data);

/** The option `selection`. */
export const OSSL_STORE_expect = status((ctx: OSSL_STORE_CTX, expected_type: number) => {
  if (expectStore(ctx).content.isStarted)
    throw new EvpError('ERR_INVALID_STATE', 'Call OSSL_STORE_expect before the first OSSL_STORE_load');
  ctx.change({ expected: expectedPart(expected_type) });
});

/** The next key of `PKey.decodeAll`, or `null` after the last. */
export const OSSL_STORE_load = queued((ctx: OSSL_STORE_CTX): OSSL_STORE_INFO | null => {
  const { left, expected, finish } = expectStore(ctx).content;
  ctx.change({ isStarted: true, hasFailed: left.at(0) instanceof EvpError });
  for (let next; (next = left.shift());) {
    if (next instanceof EvpError) throw next;
    const isExpected = next.content.part === (expected ?? next.content.part);
    const info = isExpected ? finish(next) : null;
    if (info) return info;
    if (!isExpected) next.free();
  }
  return null;
});

/** Not needed. */
export const OSSL_STORE_eof = queued((ctx: OSSL_STORE_CTX): boolean => expectStore(ctx).content.left.length === 0);

/** Not needed: `PKey.open` rejects. */
export const OSSL_STORE_error = queued((ctx: OSSL_STORE_CTX): boolean => expectStore(ctx).content.hasFailed === true);

/** Not needed. */
export const OSSL_STORE_close = status((ctx: OSSL_STORE_CTX | null) =>
  freeHandle(ctx, OSSL_STORE_CTX, 'OSSL_STORE_CTX'),
);

/** `key.has(selection)` */
export const OSSL_STORE_INFO_get_type = queued((info: OSSL_STORE_INFO): number => INFO_TYPES[expectInfo(info).part]);

/** The key itself, or `null` for an `OSSL_STORE_INFO` of another type. */
export const OSSL_STORE_INFO_get0_PKEY = lender('private key');
/** The key itself, or `null` for an `OSSL_STORE_INFO` of another type. */
export const OSSL_STORE_INFO_get0_PUBKEY = lender('public key');
/** The key itself, or `null` for an `OSSL_STORE_INFO` of another type. */
export const OSSL_STORE_INFO_get0_PARAMS = lender('parameters');

/** The key itself, with one more reference. */
export const OSSL_STORE_INFO_get1_PKEY = giver('private key');
/** The key itself, with one more reference. */
export const OSSL_STORE_INFO_get1_PUBKEY = giver('public key');
/** The key itself, with one more reference. */
export const OSSL_STORE_INFO_get1_PARAMS = giver('parameters');

/** Not needed. It gives up its reference to the key. */
export const OSSL_STORE_INFO_free = queued((info: OSSL_STORE_INFO | null): void =>
  freeHandle(info, OSSL_STORE_INFO, 'OSSL_STORE_INFO'),
);
