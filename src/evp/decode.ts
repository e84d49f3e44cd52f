import { utf8ToBytes } from '@noble/hashes/utils.js';
import { expectBytes, expectString } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import type { EncodedSource, KeySource, Passphrase, ReadRequest } from '../core/dispatch/key-files.js';
import type { Owner } from '../core/implementation.js';
import { invoke, type Task } from '../core/task.js';
import { firstWilling } from './candidates.js';
import { fromSource } from './create.js';
import type { KeyState } from './key-state.js';
import type { Call, FetchOptions } from './options.js';

/** Text, bytes or a JWK. */
export type DecodeInput = string | Uint8Array | object;

/** Options of `PKey.decode` and `PKey.open`. */
export interface DecodeOptions extends FetchOptions {
  /** The passphrase or PIN, or a function that is asked for it only if it is needed. */
  readonly passphrase?: Passphrase | (() => Passphrase) | undefined;
}

const SCHEME = /^([a-z][a-z0-9+.-]+):/i;

export function decode(call: Call, input: DecodeInput, options: DecodeOptions | undefined): Task<KeyState> {
  return read(call, { data: typeof input === 'string' ? utf8ToBytes(input) : input }, readRequest(options));
}

export function open(call: Call, uri: string, options: DecodeOptions | undefined): Task<KeyState> {
  const scheme = SCHEME.exec(expectString(uri, 'URI'))?.[1] ?? 'file';
  const request = readRequest(options);
  return firstWilling(call.registry.rank('store', scheme, call.properties), function* (store) {
    const source = yield* invoke(call, store, 'open', uri, request, store.owner.core(call));
    return yield* resolve(call, source, store.owner, request);
  });
}

function resolve(call: Call, source: KeySource, finder: Owner, request: ReadRequest): Task<KeyState> {
  return 'data' in source ? read(call, source, request) : fromSource(call, source, finder);
}

function read(call: Call, source: EncodedSource, request: ReadRequest): Task<KeyState> {
  const ranking = call.registry.rankAll('decoder', call.properties);
  if (ranking.eligible.length === 0) throw ranking.failure();
  for (const { definition, dispatch, owner } of ranking.eligible) {
    if (source.input !== undefined && definition.get('input') !== source.input) continue;
    const found = dispatch.decode(source, request, owner.core(call));
    if (found) return resolve(call, found, owner, request);
  }
  throw new EvpError('ERR_DECODE_FAILED', 'The input is in no format that a loaded decoder reads');
}

function readRequest(options: DecodeOptions | undefined): ReadRequest {
  let known: Uint8Array | undefined;
  const ask = (): Uint8Array => {
    const given = typeof options?.passphrase === 'function' ? options.passphrase() : options?.passphrase;
    if (given === undefined)
      throw new EvpError('ERR_PASSPHRASE_REQUIRED', 'The key is protected. Pass options.passphrase');
    return typeof given === 'string' ? utf8ToBytes(given) : expectBytes(given, 'passphrase');
  };
  return { passphrase: () => (known ??= ask()) };
}
