import { expectString, wrongType } from '../common/arguments.js';
import type { Bytes } from '../common/bytes.js';
import { type Advice, EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import type { WriteRequest } from '../core/dispatch/key-files.js';
import type { Implementation } from '../core/implementation.js';
import type { Task } from '../core/task.js';
import { convertParams } from '../params/convert.js';
import type { Param } from '../params/param.js';
import { expectSelection, KeyPart, Selection } from '../params/selection.js';
import type { Params } from '../params/types.js';
import type { KeyState } from './key-state.js';
import type { Call, FetchOptions } from './options.js';
import { protection, type ProtectionOptions } from './protection.js';

/** What each format encodes to. Add a format by declaration merging. */
export interface Encodings {
  pem: string;
  text: string;
  der: Bytes;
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
  /** For this call alone: settings such as `point-format`, and how the passphrase is stretched. */
  readonly params?: Params | undefined;
}

type Encoder = Implementation<'encoder'>;

/** What can be written, from the most to the least. */
const EXTENTS = [
  { name: 'private key', part: KeyPart.privateKey, selection: Selection.keypair },
  { name: 'public key', part: KeyPart.publicKey, selection: Selection.publicKey },
  { name: 'parameters', part: KeyPart.allParameters, selection: Selection.parameters },
] as const;

type Extent = (typeof EXTENTS)[number];

const PUBLIC_ONLY: Advice = { kind: 'public-only', text: 'pass selection: Selection.publicKey' };

export function* encode<Format extends keyof Encodings>(
  call: Call,
  key: KeyState,
  options: EncodeOptions<Format>,
): Task<Encodings[Format]> {
  if (!(options as unknown)) throw wrongType('options', 'an object with a format', options);
  const { selection, encoders } = choose(call, key, options);
  const params = yield* exportFor(call, key, selection);
  const offer = protection(options);
  const isEncrypted = options.cipher !== undefined || options.passphrase !== undefined;
  let timesAsked = 0;
  const request: WriteRequest = {
    ...offer,
    selection,
    isEncrypted,
    cipher: options.cipher === undefined ? undefined : expectString(options.cipher, 'cipher'),
    passphrase() {
      timesAsked++;
      return offer.passphrase();
    },
    params: (descriptors) => convertParams(options.params, descriptors),
  };
  const output = firstOutput(encoders, ({ dispatch, owner }) => {
    timesAsked = 0;
    return dispatch.encode(params, request, owner.core(call));
  });
  if (!isEncrypted || timesAsked > 0) return output as Encodings[Format];
  // Whoever asked for encryption must never get a key in the clear.
  throw new EvpError(
    'ERR_INVALID_ARGUMENT',
    `This ${options.format} output cannot be encrypted. Choose a structure that can be, or leave out the cipher and passphrase`,
  );
}

/** How much of the key to write, and the encoders that write that much in one and the same structure. */
function choose(call: Call, key: KeyState, options: EncodeOptions): { selection: Selection; encoders: Encoder[] } {
  const named = matching(call, key, options);
  const writers = ({ selection }: Extent): Encoder[] =>
    named.filter(({ dispatch }) => dispatch.doesSelection(selection));
  const asked = options.selection === undefined ? undefined : expectSelection(options.selection);
  const wanted = asked === undefined ? EXTENTS : [EXTENTS.find(({ part }) => part & asked) ?? EXTENTS[2]];
  const held = wanted.filter(({ part }) => key.home.has(part));
  // Only a structure that the caller named may leave a part of the key out.
  const extent = options.structure === undefined ? held.at(0) : held.find((each) => writers(each).length > 0);
  const encoders = extent ? writers(extent) : [];
  if (extent && encoders.length > 0) {
    const structure = encoders[0].definition.get('structure');
    return {
      selection: extent.selection,
      encoders: encoders.filter(({ definition }) => definition.get('structure') === structure),
    };
  }
  const missing = extent ? undefined : wanted.findLast((each) => writers(each).length > 0);
  if (missing) throw new EvpError('ERR_INVALID_KEY', `This ${key.manager.name} key holds no ${missing.name} to write`);
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    `No encoder writes the ${(extent ?? wanted[0]).name} of this ${key.manager.name} key as ${options.structure ?? options.format}`,
  );
}

/** The encoders of the key's type that the query allows, and that write the format and structure. */
function matching(call: Call, key: KeyState, { format, structure }: EncodeOptions): readonly Encoder[] {
  const { name, owner } = key.home.manager;
  const ranking = call.registry.rank(
    'encoder',
    name,
    call.properties,
    call.context === key.context ? owner : undefined,
  );
  if (ranking.eligible.length === 0) throw ranking.failure();
  const narrow = (encoders: readonly Encoder[], property: string, what: string, value: unknown): Encoder[] => {
    const wanted = expectString(value, what).toLowerCase();
    const found = encoders.filter(({ definition }) => definition.get(property) === wanted);
    if (found.length > 0) return found;
    const offered = [...new Set(encoders.flatMap(({ definition }) => definition.get(property) ?? []))];
    const wayOut =
      offered.length > 0
        ? `On offer: ${offered.join(', ')}`
        : `Leave out the ${what}. For the public part alone, ${PUBLIC_ONLY.text}`;
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      `No encoder that the query allows writes ${name} keys in the ${what} ${quote(wanted)}. ${wayOut}`,
      { advice: PUBLIC_ONLY },
    );
  };
  const encoders = narrow(ranking.eligible, 'output', 'format', format);
  return structure === undefined ? encoders : narrow(encoders, 'structure', 'structure', structure);
}

function* exportFor(call: Call, key: KeyState, selection: Selection): Task<Param[]> {
  try {
    return yield* key.home.export(call, selection);
  } catch (error) {
    if (!(error instanceof EvpError) || error.code !== 'ERR_NOT_EXPORTABLE' || selection !== Selection.keypair)
      throw error;
    const message = `${error.message}. For its public part, ${PUBLIC_ONLY.text}`;
    throw new EvpError(error.code, message, { cause: error, advice: PUBLIC_ONLY });
  }
}

function firstOutput(encoders: readonly Encoder[], write: (encoder: Encoder) => unknown): unknown {
  let refusal: unknown;
  for (const encoder of encoders) {
    try {
      return write(encoder);
    } catch (error) {
      if (!(error instanceof EvpError) || error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}
