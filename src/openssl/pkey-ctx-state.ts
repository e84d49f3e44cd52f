import { expectBytes } from '../common/arguments.js';
import { joinParts } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { type FetchOptions, type Kdf, KeyMgmt, Param, type ParamDescriptor, type PKey } from '../index.js';
import { expectType } from './conventions.js';
import { Handle } from './handle.js';
import { takenItems } from './ignored.js';
import type { ParamList } from './param-lists.js';
import { overridden } from './queries.js';
import { release, retain } from './references.js';

/** What a context can be made ready for, each by the function `EVP_PKEY_NAME_init`. */
export type Purpose =
  | 'fromdata'
  | 'keygen'
  | 'paramgen'
  | 'sign'
  | 'verify'
  | 'sign_message'
  | 'verify_message'
  | 'verify_recover'
  | 'derive'
  | 'encapsulate'
  | 'decapsulate'
  | 'encrypt'
  | 'decrypt';

/** What an `EVP_PKEY_CTX` holds. */
export interface PKeyContent {
  readonly type: string;
  readonly options: FetchOptions;
  readonly key: PKey | undefined;
  /** Set for a context that has a KDF in the place of a key. */
  readonly kdf?: Kdf | undefined;
  readonly purpose?: Purpose | undefined;
  /** The parameters that the purpose takes, and those that have been set. */
  readonly settable: readonly ParamDescriptor[];
  readonly params: readonly Param[];
  /** The peer of a key exchange, or the sender in an authenticated KEM. */
  readonly other?: PKey | undefined;
  /** The message so far, and the signature to verify it by. */
  readonly pieces: Uint8Array[];
  readonly signature?: Uint8Array | undefined;
  /** What the provider said of the last key generated. */
  readonly reported?: readonly Param[];
}

/** The arguments of one `PKey` call, gathered over several C calls. It holds a reference to each key. */
export class EVP_PKEY_CTX extends Handle<PKeyContent> {
  /** Those that it was made with. An init may narrow them, until the next. */
  #options: FetchOptions;

  /** @internal */
  constructor(type: string, options: FetchOptions, key?: PKey, kdf?: Kdf) {
    super('EVP_PKEY_CTX', { type, options, key: key && retain(key), kdf, settable: [], params: [], pieces: [] }, false);
    this.#options = options;
  }

  /** The context's key. Throws `ERR_INVALID_STATE` if it was made without one. @internal */
  get key(): PKey {
    if (this.content.key) return this.content.key;
    throw new EvpError('ERR_INVALID_STATE', 'This EVP_PKEY_CTX has no key. Make it with EVP_PKEY_CTX_new_from_pkey');
  }

  /** What `list` gives in all the key managers that might get the work, the best one first. @internal */
  descriptors(list: (keymgmt: KeyMgmt) => readonly ParamDescriptor[]): ParamDescriptor[] {
    const { type, options } = this.content;
    const best = KeyMgmt.fetch(type, options);
    const all = [best, ...KeyMgmt.list(options).filter((other) => other.isA(best.name))].flatMap(list);
    return all.filter(({ key }, index) => all.findIndex((other) => other.key === key) === index);
  }

  /** Puts a library context and a query on top of those that it was made with, from the next init on. @internal */
  addOptions(options: FetchOptions): void {
    this.#options = overridden(this.#options, options);
  }

  /** @internal */
  dup(): EVP_PKEY_CTX {
    const { type, key, kdf, other, pieces } = this.content;
    const copy = new EVP_PKEY_CTX(type, this.#options, key, kdf);
    copy.change({ ...this.content, other: other && retain(other), pieces: [...pieces] });
    return copy;
  }

  /** Forgets the last purpose, even if `list` then throws, and starts on another. @internal */
  begin(purpose: Purpose, list: () => readonly ParamDescriptor[], given?: ParamList): void {
    this.setOther(undefined);
    this.change({ purpose: undefined, options: this.#options, reported: [], pieces: [], signature: undefined });
    const settable = list();
    this.change({ purpose, settable, params: Param.from(settable, this.known(given, settable)) });
  }

  /** The items of a list that the context takes. As in C, a KDF joins those named `info`. @internal */
  known(list: ParamList | undefined, settable: readonly ParamDescriptor[]): Param[] {
    const items = takenItems(this.content.options, list, settable);
    const infos = this.content.kdf ? items.filter(({ key }) => key === 'info') : [];
    if (infos.length < 2) return items;
    const info = joinParts(infos.map(({ value }) => expectBytes(value, 'info')));
    return [...items.filter((item) => !infos.includes(item)), Param.octetString('info', info)];
  }

  /** @internal */
  setOther(other: PKey | undefined): void {
    const previous = this.content.other;
    this.change({ other: other && retain(other) });
    release(previous);
  }

  /** The content, if the context is ready for one of `purposes`. Throws `ERR_INVALID_STATE`. @internal */
  readyFor(...purposes: Purpose[]): PKeyContent {
    const { purpose } = this.content;
    if (purpose && purposes.includes(purpose)) return this.content;
    const state = purpose ? `was made ready by EVP_PKEY_${purpose}_init` : 'has not been made ready';
    const needed =
      purposes.map((each) => `EVP_PKEY_${each}_init`).join(' or ') || 'one of the EVP_PKEY_*_init functions';
    throw new EvpError('ERR_INVALID_STATE', `This EVP_PKEY_CTX ${state}. Call ${needed} first`);
  }

  /** @internal */
  override free(): void {
    if (this.isFreed) return;
    const { key, other } = this.content;
    super.free();
    release(key);
    release(other);
  }
}

export function expectCtx(ctx: EVP_PKEY_CTX): EVP_PKEY_CTX {
  return expectType(ctx, EVP_PKEY_CTX, 'EVP_PKEY_CTX');
}
