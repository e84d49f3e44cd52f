import { expectChoice, expectFunction, expectString, wrongType } from '../common/arguments.js';
import { isBytes } from '../common/bytes.js';
import { EvpError, quietly } from '../common/errors.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import type { Task } from '../common/task.js';
import { kindOf, quote } from '../common/text.js';
import { utf8ToBytes } from '../common/unicode.js';
import { offers } from '../core/dispatch/contracts.js';
import type {
  EncodedSource,
  KeyParamsSource,
  KeyPurpose,
  KeyReferenceSource,
  KeySource,
  ReadRequest,
  Repair,
  SourceMetadata,
} from '../core/dispatch/key-files.js';
import type { Owner } from '../core/fetch/implementation.js';
import { invoke } from '../core/fetch/invoke.js';
import { expectSelection, Selection } from '../params/selection.js';
import { firstWilling } from './candidates.js';
import { check } from './check.js';
import { fromSource } from './create.js';
import { type Decoder, Decoders, namesOf } from './decoders.js';
import type { KeyState } from './key-state.js';
import type { Call, FetchOptions } from './options.js';
import { type Protection, protection, type ProtectionOptions } from './protection.js';
import { storesFor } from './store.js';

/** Text, bytes or a JWK. */
export type DecodeInput = string | Uint8Array | object;

/** Options of `PKey.decode` and `PKey.open`. */
export interface DecodeOptions extends FetchOptions, ProtectionOptions {
  /**
   * Reads this format alone: `pem`, `der`, `pkcs12` (or `p12`), `jwk`, `openssh`, `ppk`, `cose` or a third party's.
   * `base64` is a format too, and `der` takes PKCS#12 too.
   */
  readonly format?: string | undefined;
  /** Which to prefer in a bundle: a private key (the default), a public key or parameters. It removes no part. */
  readonly selection?: Selection | undefined;
  /** Takes the key of this `kid`, PKCS#12 alias or SSH comment. Throws `ERR_NOT_FOUND` with the names that there are. */
  readonly name?: string | undefined;
  /**
   * Passes over the keys whose `use`, `key_ops` or `alg` is for something else. With none left, `ERR_NOT_FOUND`.
   * `decodeAll` then gives an empty list. A key that states none of them is kept.
   */
  readonly use?: KeyPurpose | undefined;
  /** Refuses an input that needs any repair, with `ERR_DECODE_FAILED`. */
  readonly strict?: boolean | undefined;
  /** Hears once of each kind of repair that the input needed. */
  readonly onRepair?: ((repair: Repair) => void) | undefined;
}

/** A key that is ready for a key manager. */
interface Found {
  readonly source: KeyParamsSource | KeyReferenceSource;
  readonly finder: Owner;
  readonly metadata: SourceMetadata | undefined;
}

/** One short line with none of a key's long runs of digits, and with a folder, a scheme or a key file's kind of name. */
const PATH = /^(?=.{1,1024}$)(?!.*(?:[a-z\d+]{40}|---|[{}]|AAAA)).*(?:[/\\]|^[a-z][\w+-]+:\S|^id_|\.[a-z]\w{1,7}$)/i;
const MOST_LAYERS = 8;

/** Objects that would otherwise be taken for a damaged JWK. */
const MISTAKEN_INPUTS: Partial<Record<string, string>> = {
  'a Promise': 'await it first',
  'a URL': 'PKey.open takes its href',
  'a Blob': 'pass its arrayBuffer()',
  'a File': 'pass its arrayBuffer()',
  'a CryptoKey': 'evpkit/providers/webcrypto has fromCryptoKey',
  'a KeyObject': 'evpkit/providers/node has fromKeyObject',
};

export function* decode(call: Call, input: DecodeInput, options: DecodeOptions | undefined): Task<KeyState> {
  return (yield* decodeAll(call, input, options, false))[0];
}

export function* decodeAll(
  call: Call,
  input: DecodeInput,
  options: DecodeOptions | undefined,
  wantsAll = true,
): Task<KeyState[]> {
  const reading = new Reading(call, options, wantsAll);
  const given = dataOf(input);
  // The caller may wipe its bytes as soon as it has the promise.
  const data = call.isAsync && isBytes(given) && typeof input !== 'string' ? given.slice() : given;
  try {
    yield* reading.decode({ data, input: reading.format }, 0);
  } catch (error) {
    // Base64 has slashes too, so only what is no key is taken for a path. It may be a secret even so, and is not shown.
    if ((error as EvpError).code !== 'ERR_DECODE_FAILED' || typeof input !== 'string' || !PATH.test(input.trim()))
      throw error;
    throw new EvpError(
      'ERR_DECODE_FAILED',
      "Expected a key, but the input looks like a file's name or a URI. PKey.open reads those",
    );
  }
  return yield* reading.finish();
}

export function* open(call: Call, uri: string, options: DecodeOptions | undefined): Task<KeyState> {
  return (yield* openAll(call, uri, options, false))[0];
}

export function* openAll(
  call: Call,
  uri: string,
  options: DecodeOptions | undefined,
  wantsAll = true,
): Task<KeyState[]> {
  const stores = storesFor(call, uri);
  const reading = new Reading(call, options, wantsAll);
  const { source, finder, repairs } = yield* firstWilling(stores, function* (store) {
    const made: Repair[] = [];
    const opened = yield* invoke(call, store, 'open', uri, reading.request(made), store.owner.core(call));
    return { source: opened, finder: store.owner, repairs: made };
  });
  // The store has done its part: what the decoders lack is no reason to blame it, or to ask the next.
  const restricted = 'data' in source ? { ...source, input: source.input ?? reading.format } : source;
  yield* reading.follow(restricted, finder, repairs, 0);
  return yield* reading.finish();
}

function dataOf(input: unknown): Uint8Array | object {
  if (typeof input === 'string') {
    enforceSize(input.length);
    return utf8ToBytes(input);
  }
  if (typeof input !== 'object' || input === null) throw wrongType('input', 'a string, bytes or a JWK', input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // What WebCrypto's exportKey gives.
  const kind = kindOf(input);
  if (kind === 'an ArrayBuffer') return new Uint8Array(input as ArrayBuffer);
  const wayOut = MISTAKEN_INPUTS[kind];
  if (wayOut) throw wrongType('input', `a string, bytes or a JWK (${wayOut})`, input);
  return input;
}

function enforceSize(bytes: number): void {
  enforceLimit('size of the key file, in bytes,', bytes, LIMITS.fileBytes);
}

/** One call's way through the decoders. Each takes off a layer, until one finds a key. */
class Reading {
  readonly format: string | undefined;
  /** The bytes of all the layers that every decoder has had to search. */
  #searched = 0;
  readonly #call: Call;
  readonly #isStrict: boolean;
  readonly #onRepair: DecodeOptions['onRepair'];
  readonly #decoders: Decoders;
  readonly #protection: Protection;
  readonly #hasPassphrase: boolean;
  readonly #selection: Selection;
  readonly #wantsAll: boolean;
  readonly #name: string | undefined;
  readonly #use: KeyPurpose | undefined;
  readonly #found: Found[] = [];
  readonly #repairs: Repair[] = [];

  constructor(call: Call, given: DecodeOptions | undefined, wantsAll = false) {
    const options = given ?? {};
    const { format, selection = Selection.keypair, passphrase, name, use, onRepair } = options;
    if (onRepair !== undefined) expectFunction(onRepair, 'onRepair option');
    this.format = format === undefined ? undefined : expectString(format, 'format');
    this.#call = call;
    this.#isStrict = Boolean(options.strict);
    this.#onRepair = onRepair?.bind(options);
    this.#decoders = Decoders.under(call);
    this.#protection = protection(options, call.isAsync);
    this.#hasPassphrase = typeof passphrase === 'string' || isBytes(passphrase);
    this.#selection = expectSelection(selection);
    this.#wantsAll = wantsAll;
    this.#name = name === undefined ? name : expectString(name, 'name');
    this.#use = use === undefined ? use : expectChoice<KeyPurpose>(use, ['sig', 'enc'], 'use option');
  }

  /** Each decoder gets one, and a spread would cost more than most decoders take to pass. */
  request(repairs: Repair[]): ReadRequest {
    const { passphrase, spendIterations, spendScryptBytes } = this.#protection;
    return {
      passphrase,
      spendIterations,
      spendScryptBytes,
      codecs: this.#decoders.codecs,
      hasPassphrase: this.#hasPassphrase,
      selection: this.#selection,
      wantsAll: this.#wantsAll,
      name: this.#name,
      use: this.#use,
      canRead: this.#decoders.canRead,
      repair: (name, message) => void repairs.push({ name, message }),
    };
  }

  *decode(source: EncodedSource, layer: number, metadata?: SourceMetadata): Task<void> {
    enforceLimit('number of encodings around the key', layer, MOST_LAYERS);
    if (isBytes(source.data)) enforceSize(source.data.length);
    if (isBytes(source.data) && source.input === undefined) {
      this.#searched += source.data.length;
      enforceLimit('size of all the encodings around the key, in bytes,', this.#searched, 2 * LIMITS.fileBytes);
    }
    const decoders = this.#decoders.reading(source.input, layer > 0);
    // The caller's own object is read before the caller can change it.
    const mode = layer > 0 || isBytes(source.data) ? this.#call : { ...this.#call, isAsync: false };
    // Two providers' decoders of one name would fail alike, and double the work at every layer.
    const failed: Decoder[] = [];
    const lengths = [this.#found.length, this.#repairs.length];
    let failure: EvpError | undefined;
    for (const decoder of decoders) {
      if (failed.some((other) => other.isSameAlgorithm(decoder))) continue;
      const repairs: Repair[] = [];
      let inner: KeySource | undefined;
      try {
        inner = yield* invoke(mode, decoder, 'decode', source, this.request(repairs), decoder.owner.core(this.#call));
        if (inner) return yield* this.follow(inner, decoder.owner, repairs, layer + 1, metadata);
      } catch (error) {
        [this.#found.length, this.#repairs.length] = lengths;
        if (!(error instanceof EvpError)) throw error;
        if (error.code !== 'ERR_DECODE_FAILED' && error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
        if (inner || error.code === 'ERR_DECODE_FAILED') failed.push(decoder);
        failure ??= error;
      }
    }
    throw failure ?? unrecognised(source, decoders);
  }

  *follow(
    source: KeySource,
    finder: Owner,
    repairs: readonly Repair[],
    layer: number,
    outer?: SourceMetadata,
  ): Task<void> {
    const metadata = source.metadata ? Object.assign({}, source.metadata, outer) : outer;
    for (const repair of repairs) this.#repairs.push(repair);
    if ('entries' in source) {
      let left = source.entries.length;
      for (const { name, source: entry } of source.entries) {
        try {
          yield* this.follow(
            entry,
            finder,
            [],
            layer,
            name === undefined ? metadata : Object.assign({}, metadata, { name }),
          );
        } catch (error) {
          const { code, message } = error as EvpError;
          if (!source.skipsUnknown || code !== 'ERR_UNSUPPORTED_ALGORITHM' || --left === 0) throw error;
          this.#repairs.push({ name: 'unread-keys', message: `a part was left out. ${message}` });
        }
      }
    } else if ('data' in source) {
      // The decoders of text share one reading of each object that they are handed, so a reused one would be stale.
      const own = source.input === undefined ? { ...source, data: source.data, label: source.label } : source;
      yield* this.decode(own, layer, metadata);
    } else this.#found.push({ source, finder, metadata });
  }

  *finish(): Task<KeyState[]> {
    const [wantsAll, name] = [this.#wantsAll, this.#name];
    const kinds = [...new Map(this.#repairs.map((repair) => [repair.name, repair])).values()];
    if (this.#isStrict && kinds.length > 0) {
      const list = kinds.map(({ name, message }) => `${name} (${message})`).join(', ');
      throw new EvpError('ERR_DECODE_FAILED', `The input needs repairs, which the strict option refuses: ${list}`);
    }
    for (const repair of kinds) this.#onRepair?.(repair);
    // A retired key is no member of a list, even if it is all that the file has.
    const isRetired = (wantsAll || name !== undefined) && kinds.some((kind) => kind.name === 'commented-out');
    const found = this.#found.filter(({ metadata }) => !isRetired && (name === undefined || name === metadata?.name));
    if (found.length === 0 && (!wantsAll || name !== undefined))
      throw new EvpError('ERR_NOT_FOUND', `The input has no key named ${quote(name ?? '')}`);
    const keys: KeyState[] = [];
    try {
      for (const key of wantsAll ? found : [found[0]]) {
        const state = yield* fromSource(this.#call, key.source, key.finder);
        state.metadata = key.metadata && Object.freeze(key.metadata);
        keys.push(state);
        // A provider that cannot check is taken at its word.
        if ((key.source as KeyParamsSource).needsCheck && offers(state.manager.dispatch, 'validate'))
          yield* check(this.#call, state, 'pairwise', true);
      }
      return keys;
    } catch (error) {
      freeAll(keys);
      throw error;
    }
  }
}

export function freeAll(keys: readonly KeyState[]): void {
  for (const state of keys) quietly(() => state.free());
}

function unrecognised({ data, label }: EncodedSource, decoders: readonly Decoder[]): EvpError {
  const place = label === undefined ? 'the input' : `the block ${quote(label)}`;
  const finding = isBytes(data) && data.length === 0 ? 'is empty' : 'is none of these';
  return new EvpError('ERR_DECODE_FAILED', `Expected a key as ${namesOf(decoders)}, but ${place} ${finding}`);
}
