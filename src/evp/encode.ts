import { expectBytes, expectString, wrongType } from '../common/arguments.js';
import { type Bytes, copyBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { utf8ToBytes } from '../common/unicode.js';
import type { EncoderDispatch, WriteRequest } from '../core/dispatch/key-files.js';
import { invoke } from '../core/fetch/invoke.js';
import { convertParams, findByKey } from '../params/convert.js';
import type { Param } from '../params/param.js';
import { Selection } from '../params/selection.js';
import type { ParamDescriptor, Params } from '../params/types.js';
import { chooseRoutes, type Encoder, PUBLIC_ONLY, type Route } from './encoders.js';
import type { KeyState } from './key-state.js';
import { chainOf, metadataOf } from './metadata.js';
import { type Call, type FetchOptions, takeParams } from './options.js';
import { protection, type ProtectionOptions } from './protection.js';

/** What each format encodes to. Add a format by declaration merging. */
export interface Encodings {
  pem: string;
  text: string;
  openssh: string;
  der: Bytes;
  pkcs12: Bytes;
  jwk: Record<string, string>;
}

/** Options of `key.encode`. */
export interface EncodeOptions<Format extends keyof Encodings = keyof Encodings>
  extends FetchOptions, ProtectionOptions {
  readonly format: Format;
  /**
   * `pkcs8`, `spki`, `parameters`, or `traditional` for the type's own form, which `sec1` and `pkcs1` also name.
   * By default `pkcs8` for a private key, `spki` for a public one and otherwise `parameters`.
   */
  readonly structure?: string | undefined;
  /** How much to write. By default as much as both the key and the structure hold. */
  readonly selection?: Selection | undefined;
  /** What to encrypt a private key with. With a passphrase alone, AES-256-CBC. */
  readonly cipher?: string | undefined;
  /** For `pkcs12`: the chain, as PEM or DER. One must be this key's. By default those of the key's metadata. */
  readonly certificates?: string | Uint8Array | readonly (string | Uint8Array)[] | undefined;
  /** For this call alone: settings such as `point-format`, and how the passphrase is stretched. */
  readonly params?: Params | undefined;
}

export function* encode<Format extends keyof Encodings>(
  call: Call,
  key: KeyState,
  options: EncodeOptions<Format>,
): Task<Encodings[Format]> {
  if (!(options as unknown)) throw wrongType('options', 'an object with a format', options);
  const { selection, routes } = chooseRoutes(call, key, options);
  // This reads the options, which the caller may change once the export waits.
  const writing = new Writing(call, key, options, selection);
  return (yield* writing.firstOutput(routes, yield* exportFor(call, key, selection))) as Encodings[Format];
}

function* exportFor(call: Call, key: KeyState, selection: Selection): Task<Param[]> {
  try {
    return yield* key.keep(call).export(call, selection);
  } catch (error) {
    if (!(error instanceof EvpError) || error.code !== 'ERR_NOT_EXPORTABLE' || selection !== Selection.keypair)
      throw error;
    const message = `${error.message}. For its public part, ${PUBLIC_ONLY.text}`;
    throw new EvpError(error.code, message, { cause: error, advice: PUBLIC_ONLY });
  }
}

function certificateFile(given: string | Uint8Array): Uint8Array {
  return typeof given === 'string'
    ? utf8ToBytes(given)
    : copyBytes(expectBytes(given, 'certificate, unless it is PEM,'));
}

type Output = ReturnType<EncoderDispatch['encode']>;

/** One call's way through the encoders. */
class Writing {
  readonly #call: Call;
  readonly #format: string;
  readonly #request: WriteRequest;
  #wasAsked = false;
  #hasUnreadCertificates: boolean;

  constructor(call: Call, key: KeyState, options: EncodeOptions, selection: Selection) {
    const params = takeParams(call, options.params);
    const offer = protection(options, call.isAsync);
    const files = options.certificates === undefined ? undefined : [options.certificates].flat().map(certificateFile);
    this.#hasUnreadCertificates = files !== undefined;
    this.#call = call;
    this.#format = options.format;
    this.#request = {
      ...offer,
      selection,
      isEncrypted: options.cipher !== undefined || options.passphrase !== undefined,
      cipher: options.cipher === undefined ? undefined : expectString(options.cipher, 'cipher'),
      passphrase: () => {
        this.#wasAsked = true;
        return offer.passphrase();
      },
      params: (descriptors) => convertParams(params, descriptors),
      metadata: key.metadata,
      chain: (read) => {
        this.#hasUnreadCertificates = false;
        return files ? chainOf(key, files.flatMap(read), call) : (metadataOf(key, call).certificates ?? []);
      },
    };
  }

  *firstOutput(routes: readonly Route[], key: readonly Param[]): Task<Output> {
    const { isEncrypted } = this.#request;
    let refusal: EvpError | undefined;
    let containersRefusal: EvpError | undefined;
    let isPlainOnly = false;
    for (const route of routes) {
      try {
        const output = yield* this.#follow(route, key);
        if (output === undefined) continue;
        if (this.#hasUnreadCertificates)
          throw new EvpError('ERR_INVALID_ARGUMENT', `The format ${this.#format} holds no certificates. Use pkcs12`);
        // Whoever asked for encryption must never get a key in the clear.
        if (!isEncrypted || this.#wasAsked) return output;
        isPlainOnly = true;
      } catch (error) {
        if (!(error instanceof EvpError)) throw error;
        // A parameter that the type does not know may be one of the encryption's.
        const isForContainer = isEncrypted && error.code === 'ERR_UNKNOWN_PARAM';
        if (!isForContainer && error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
        if (route.container?.definition.get('encrypts') === 'yes') containersRefusal ??= error;
        else refusal ??= error;
      }
    }
    throw containersRefusal ?? refusal ?? this.#failure(isPlainOnly);
  }

  #failure(isPlainOnly: boolean): EvpError {
    const format = this.#format;
    if (!isPlainOnly) return new EvpError('ERR_UNSUPPORTED_ALGORITHM', `No encoder writes this key as ${format}`);
    return new EvpError(
      'ERR_INVALID_ARGUMENT',
      `This ${format} output cannot be encrypted. Choose a structure that can be, or leave out the cipher and passphrase`,
    );
  }

  /** `undefined` if the container has no use for what the encoder writes. */
  *#follow({ encoder, container }: Route, key: readonly Param[]): Task<Output | undefined> {
    const request = this.#request;
    this.#wasAsked = false;
    if (!container) return yield* this.#run(encoder, key, request);
    // The two share the caller's parameters: each gets its own, and neither refuses the other's.
    const share = (own: readonly ParamDescriptor[], others: readonly ParamDescriptor[]): Param[] =>
      request.params([...own, ...others]).filter((param) => findByKey(own, param.key));
    let encoders: readonly ParamDescriptor[] = [];
    let inner: Output | undefined;
    const output = yield* this.#run(container, key, {
      ...request,
      params: (descriptors) => share(descriptors, encoders),
      inner: (containers = []) =>
        (inner = encoder.dispatch.encode(
          key,
          {
            ...request,
            ...protection({}),
            isEncrypted: false,
            cipher: undefined,
            params: (descriptors) => share((encoders = descriptors), containers),
          },
          encoder.owner.core(this.#call),
        )),
    });
    return output === inner ? undefined : output;
  }

  #run(encoder: Encoder, key: readonly Param[], request: WriteRequest): Task<Output> {
    return invoke(this.#call, encoder, 'encode', key, request, encoder.owner.core(this.#call));
  }
}
