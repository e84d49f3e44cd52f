import type { Bytes } from '../../common/bytes.js';
import type { Param } from '../../params/param.js';
import type { Selection } from '../../params/selection.js';
import type { ParamDescriptor } from '../../params/types.js';
import type { Core } from './core.js';

/** A passphrase or PIN. Text is used as UTF-8. */
export type Passphrase = string | Uint8Array;

/** What a key's file said of it. Nothing here is verified. */
export interface KeyMetadata {
  /** Its `kid`, PKCS#12 alias or SSH comment. */
  readonly name?: string;
  /** A JWK's `alg`, such as `PS256`. */
  readonly alg?: string;
  /** A JWK's `use`, such as `sig`. */
  readonly use?: string;
  /** A JWK's `key_ops`. */
  readonly keyOps?: readonly string[];
  /** The chain as DER, with this key's own certificate first. */
  readonly certificates?: readonly Bytes[];
}

/** Signing or encryption, by the names of a JWK's `use`. */
export type KeyPurpose = 'sig' | 'enc';

/** What becomes `key.metadata`. A member with no value is left out, and is not `undefined`. */
export interface SourceMetadata extends Omit<KeyMetadata, 'certificates'> {
  /** Gives `certificates` whenever they are asked for. `isOwn` tells whether a certificate holds the key. */
  readonly chain?: (isOwn: (certificate: Uint8Array) => boolean) => readonly Uint8Array[];
}

/** What every kind of source may have. */
export interface DescribedSource {
  /** Holds for each key inside. Where two layers state one thing, the outer one wins. */
  readonly metadata?: SourceMetadata | undefined;
}

/** A key as parameters, for any provider to import. */
export interface KeyParamsSource extends DescribedSource {
  readonly type: string;
  readonly params: readonly Param[];
  /** Set if damage to the private half would go unseen. The key must then pass the quick pairwise check. */
  readonly needsCheck?: boolean | undefined;
}

/** A key that stays in the provider that found it, for that provider's `load`. */
export interface KeyReferenceSource extends DescribedSource {
  readonly type: string;
  readonly reference: unknown;
}

/** Data that decoders have yet to read. */
export interface EncodedSource extends DescribedSource {
  readonly data: Uint8Array | object;
  /** Matched against the decoders' `input` property and names, such as `der`; by default all are tried. */
  readonly input?: string | undefined;
  /** What the data's container calls it, such as a PEM label. It may be wrong. */
  readonly label?: string | undefined;
}

/** The keys of a file in its order, with their names. It answers a request that has `wantsAll` or a `name`. */
export interface KeyListSource extends DescribedSource {
  readonly entries: readonly { readonly name?: string | undefined; readonly source: KeySource }[];
  /** Leaves out an entry of a type that no decoder reads, with the repair `unread-keys`, unless all are such. */
  readonly skipsUnknown?: boolean | undefined;
}

/** What a store or a decoder found: provider-object(7). */
export type KeySource = KeyParamsSource | KeyReferenceSource | EncodedSource | KeyListSource;

/** A departure from its format that an input was read in spite of. */
export interface Repair {
  /** Stable, such as `byte-order-mark`. docs/reference/key-files.md lists those of the built-in decoders. */
  readonly name: string;
  /** For people. It never quotes the key. */
  readonly message: string;
}

/** The key derivation that one call may do in all. Each function throws `ERR_LIMIT_EXCEEDED` past the limit. */
export interface KdfBudget {
  /** Call it before running a KDF for this many rounds. */
  spendIterations(count: number): void;
  /** Call it before running scrypt, with the bytes that it will fill over all its passes. */
  spendScryptBytes(count: number): void;
}

/** What the caller of `PKey.decode` or `PKey.open` offers. */
export interface ReadRequest extends KdfBudget {
  /** Asks for the passphrase or PIN, at most once. Throws `ERR_PASSPHRASE_REQUIRED` if there is none. */
  passphrase(): Uint8Array;
  /** Whether `passphrase` will answer without asking anybody. */
  readonly hasPassphrase: boolean;
  /** Which to prefer where there is a choice: a private key, a public key or parameters. */
  readonly selection: Selection;
  /** Whether the caller takes every key. */
  readonly wantsAll?: boolean | undefined;
  /** The name of the key that the caller takes. Keys of other names need not be listed. */
  readonly name?: string | undefined;
  /** What the caller wants a key for. A decoder passes over the keys that their file marks for something else. */
  readonly use?: KeyPurpose | undefined;
  /** Whether the query allows a decoder of this `input`, to hand data on to. */
  readonly canRead?: ((input: string) => boolean) | undefined;
  /** Notes a repair. The caller hears of it only if this decoder's result leads to a key. */
  readonly repair: (name: string, message: string) => void;
  /** The file codecs of the key types that the query allows, for a container to find one among. */
  readonly codecs?: readonly OfferedCodec[] | undefined;
}

/** What a decoder's `codec` function gave, and whose it is. */
export interface OfferedCodec {
  readonly provider: string;
  readonly codec: object;
}

/** What the caller of `key.encode` asks for. */
export interface WriteRequest extends KdfBudget {
  /** The parts that `params` hold. */
  readonly selection: Selection;
  /** Whether the caller named a cipher or gave a passphrase. The call fails unless the encoder then asks for it. */
  readonly isEncrypted: boolean;
  readonly cipher: string | undefined;
  /** Asks for the passphrase, at most once. Throws `ERR_PASSPHRASE_REQUIRED` if there is none. */
  passphrase(): Uint8Array;
  /** The caller's parameters, converted by `descriptors`. Throws `ERR_UNKNOWN_PARAM` for any other. */
  params(descriptors: readonly ParamDescriptor[]): readonly Param[];
  /** What the key's own file said of it. */
  readonly metadata?: Omit<KeyMetadata, 'certificates'> | undefined;
  /**
   * For a format that holds certificates: the caller's, or else those of the key's file, with the key's own first.
   * `read` splits each of the caller's files into DER. Throws `ERR_INVALID_ARGUMENT` if none is this key's.
   */
  readonly chain?: ((read: (file: Uint8Array) => readonly Uint8Array[]) => readonly Uint8Array[]) | undefined;
  /**
   * For a container: what the key type's own encoder writes, in the clear. `descriptors` are the caller's parameters
   * that the container may take. A container that returns this very value leaves the work to the next one.
   */
  readonly inner?: ((descriptors?: readonly ParamDescriptor[]) => string | Uint8Array | object) | undefined;
}

/** The name of an encoder that is a container for keys of every type. @internal */
export const ANY_KEY_TYPE = '*';

/**
 * An encoder, by provider-encoder(7). It is named for a key type, with `output` and `structure` properties. One named
 * `*` is a container: it wraps what any type's encoder writes in the format that its `input` property names. One with
 * `nested=yes` writes only for containers.
 */
export interface EncoderDispatch {
  /** Whether it writes a key that holds these parts. */
  doesSelection(selection: Selection): boolean;
  encode(params: readonly Param[], request: WriteRequest, core: Core): string | Uint8Array | object;
  /** What an async call uses in place of `encode`. `encodingWithAsyncKdfs` makes one. */
  encodeAsync?(params: readonly Param[], request: WriteRequest, core: Core): Promise<string | Uint8Array | object>;
}

/**
 * A decoder, by provider-decoder(7). Its `input` property says what it reads. One with `nested=yes` is never given the
 * caller's input, but only what another decoder hands to it by that name. One with `unlisted` is left out of the
 * formats that an error names.
 */
export interface DecoderDispatch {
  /**
   * What `source` holds, or `undefined` if that is not in this decoder's format. After `ERR_DECODE_FAILED` the
   * decoders of other names are still tried, and after `ERR_UNSUPPORTED_ALGORITHM` all the others are.
   */
  decode(source: EncodedSource, request: ReadRequest, core: Core): KeySource | undefined;
  /** What an async call uses in place of `decode`, unless the caller gave an object. `decodingWithAsyncKdfs` makes one. */
  decodeAsync?(source: EncodedSource, request: ReadRequest, core: Core): Promise<KeySource | undefined>;
  /** A key type's `KeyCodec`, for the containers. `defineKeyCodec` makes such a decoder. */
  codec?(): object;
}

/** What the caller of `PKey.list` or `PKey.delete` offers. */
export type StoreRequest = Pick<ReadRequest, 'passphrase' | 'hasPassphrase'>;

/** A key that a store holds. */
export interface StoreEntry {
  /** What `PKey.open` takes for this key alone. It holds no PIN. */
  readonly uri: string;
  /** What people call it, such as a label, an alias or a comment. */
  readonly name?: string | undefined;
  /** The key type, such as `EC`, if the store knows it without opening the key. */
  readonly type?: string | undefined;
  /** Whatever else the store tells. */
  readonly [detail: string]: unknown;
}

/** A store, by provider-storemgmt(7). It is named for its URI scheme. */
export interface StoreDispatch {
  open?(uri: string, request: ReadRequest, core: Core): KeySource;
  openAsync?(uri: string, request: ReadRequest, core: Core): Promise<KeySource>;
  /** The keys that `uri` matches, which may be none. */
  list?(uri: string, request: StoreRequest, core: Core): readonly StoreEntry[];
  listAsync?(uri: string, request: StoreRequest, core: Core): Promise<readonly StoreEntry[]>;
  /** Destroys the one key at `uri`. Throws `ERR_NOT_FOUND` for none, and `ERR_INVALID_URI` for several. */
  delete?(uri: string, request: StoreRequest, core: Core): void;
  deleteAsync?(uri: string, request: StoreRequest, core: Core): Promise<void>;
}
