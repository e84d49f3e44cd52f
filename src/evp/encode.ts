import { utf8ToBytes } from '@noble/hashes/utils.js';
import { EvpError } from '../common/errors.js';
import type { Passphrase } from '../core/dispatch/key-files.js';
import type { Task } from '../core/task.js';
import { KeyPart, Selection } from '../params/selection.js';
import type { KeyState } from './key-state.js';
import type { Call, FetchOptions } from './options.js';

/** What each format encodes to. Add a format by declaration merging. */
export interface Encodings {
  pem: string;
  text: string;
  der: Uint8Array;
  jwk: Record<string, string>;
}

/** Options of `key.encode`. */
export interface EncodeOptions<Format extends keyof Encodings = keyof Encodings> extends FetchOptions {
  readonly format: Format;
  readonly structure?: string | undefined;
  readonly cipher?: string | undefined;
  readonly passphrase?: Passphrase | undefined;
}

export function* encode<Format extends keyof Encodings>(
  call: Call,
  key: KeyState,
  options: EncodeOptions<Format>,
): Task<Encodings[Format]> {
  const { format, structure, cipher, passphrase } = options;
  const encoders = call.registry
    .rank('encoder', key.home.manager.name, call.properties)
    .eligible.filter(
      ({ definition }) =>
        definition.get('output') === format && (!structure || definition.get('structure') === structure),
    );
  for (const selection of [Selection.keypair, Selection.publicKey, Selection.parameters]) {
    const encoder =
      key.home.has(selection & KeyPart.keypair) && encoders.find(({ dispatch }) => dispatch.doesSelection(selection));
    if (!encoder) continue;
    const request = {
      selection,
      cipher,
      passphrase: typeof passphrase === 'string' ? utf8ToBytes(passphrase) : passphrase,
    };
    return encoder.dispatch.encode(
      yield* key.home.export(call, selection),
      request,
      encoder.owner.core(call),
    ) as Encodings[Format];
  }
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `No loaded encoder writes this ${key.manager.name} key as ${format}`);
}
