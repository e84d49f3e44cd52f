import { expectString } from '../common/arguments.js';
import { isBytes } from '../common/bytes.js';
import type { Task } from '../common/task.js';
import type { StoreEntry, StoreRequest } from '../core/dispatch/key-files.js';
import { invoke } from '../core/fetch/invoke.js';
import type { Ranking } from '../core/fetch/ranking.js';
import { firstWilling } from './candidates.js';
import type { Call, FetchOptions } from './options.js';
import { protection, type ProtectionOptions } from './protection.js';

/** Options of `PKey.list` and `PKey.delete`. */
export interface StoreOptions extends FetchOptions, Pick<ProtectionOptions, 'passphrase'> {}

const SCHEME = /^([a-z][a-z0-9+.-]{1,63}):/i;

/** The stores for a URI's scheme. A plain path is a `file:`. */
export function storesFor(call: Call, uri: string): Ranking<'store'> {
  return call.registry.rank('store', SCHEME.exec(expectString(uri, 'URI'))?.[1] ?? 'file', call.properties);
}

export function* listKeys(call: Call, uri: string, options: StoreOptions | undefined): Task<StoreEntry[]> {
  const request = requestOf(options);
  const entries = yield* firstWilling(storesFor(call, uri), (store) =>
    invoke(call, store, 'list', uri, request, store.owner.core(call)),
  );
  return entries.map((entry) => ({ ...entry }));
}

export function deleteKey(call: Call, uri: string, options: StoreOptions | undefined): Task<void> {
  const request = requestOf(options);
  return firstWilling(storesFor(call, uri), (store) =>
    invoke(call, store, 'delete', uri, request, store.owner.core(call)),
  );
}

function requestOf(options: StoreOptions | undefined): StoreRequest {
  const given = options?.passphrase;
  return {
    passphrase: protection({ passphrase: given }, true).passphrase,
    hasPassphrase: typeof given === 'string' || isBytes(given),
  };
}
