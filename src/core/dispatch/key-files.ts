import type { Param } from '../../params/param.js';
import type { Selection } from '../../params/selection.js';
import type { Core } from './core.js';

/** A passphrase or PIN. Text is used as UTF-8. */
export type Passphrase = string | Uint8Array;

/** A key as parameters, for any provider to import. */
export interface KeyParamsSource {
  readonly type: string;
  readonly params: readonly Param[];
}

/** A key that stays in the provider that found it, for that provider's `load`. */
export interface KeyReferenceSource {
  readonly type: string;
  readonly reference: unknown;
}

/** Data that decoders have yet to read. */
export interface EncodedSource {
  readonly data: Uint8Array | object;
  /** Matched against the decoders' `input` property, such as `der`; by default all are tried. */
  readonly input?: string | undefined;
}

/** What a store or a decoder found: provider-object(7). */
export type KeySource = KeyParamsSource | KeyReferenceSource | EncodedSource;

/** What the caller of `PKey.decode` or `PKey.open` offers. */
export interface ReadRequest {
  /** Asks for the passphrase or PIN, at most once. Throws `ERR_PASSPHRASE_REQUIRED` if there is none. */
  passphrase(): Uint8Array;
}

/** What the caller of `key.encode` asks for. */
export interface WriteRequest {
  /** The parts that `params` hold. */
  readonly selection: Selection;
  readonly cipher: string | undefined;
  readonly passphrase: Uint8Array | undefined;
}

/** An encoder, by provider-encoder(7). It is named for a key type, with `output` and `structure` properties. */
export interface EncoderDispatch {
  /** Whether it writes a key that holds these parts. */
  doesSelection(selection: Selection): boolean;
  encode(params: readonly Param[], request: WriteRequest, core: Core): string | Uint8Array | object;
}

/** A decoder, by provider-decoder(7). Its `input` property says what it reads. */
export interface DecoderDispatch {
  /** What `source` holds, or `undefined` if that is not in this decoder's format. */
  decode(source: EncodedSource, request: ReadRequest, core: Core): KeySource | undefined;
}

/** A store, by provider-storemgmt(7). It is named for its URI scheme. */
export interface StoreDispatch {
  open?(uri: string, request: ReadRequest, core: Core): KeySource;
  openAsync?(uri: string, request: ReadRequest, core: Core): Promise<KeySource>;
}
