import type { Task } from '../../common/task.js';
import type { StoreEntry, StoreRequest } from '../../core/dispatch/key-files.js';
import type { Mode } from '../../core/fetch/invoke.js';
import type { Access, Reach } from './access.js';
import {
  attributesOf,
  objectsNamed,
  type ObjectType,
  relativesOf,
  type TokenObject,
  typeIn,
  uriOf,
} from './objects.js';
import { contentsOf } from './public-half.js';
import { formatUri, type Pkcs11Uri } from './uri.js';

/** One entry for each key that can be opened: its private object if that can be seen, or else a public one. */
export function* listKeys(mode: Mode, access: Access, uri: Pkcs11Uri, request: StoreRequest): Task<StoreEntry[]> {
  const type = typeIn(uri);
  const entries: StoreEntry[] = [];
  const all = yield* access.reachAll(mode, uri, request);
  if (all.length > 1 && (request.hasPassphrase || (uri['pin-value'] ?? uri['pin-source']) !== undefined))
    access.warn('The pkcs11: URI matches several tokens, so its PIN is sent to none, and only public keys are listed');
  for (const reach of all) entries.push(...(yield* reach.token.recovering(mode, () => keysOn(mode, reach, uri, type))));
  return entries;
}

function* keysOn(mode: Mode, { token, pins }: Reach, uri: Pkcs11Uri, only: ObjectType | undefined): Task<StoreEntry[]> {
  const wantsPrivate = only === undefined || only === 'private';
  const seesPrivate = wantsPrivate && ((yield* token.login(mode, pins, only === 'private')) || !token.needsLogin);
  const types: ObjectType[] = only ? [only] : seesPrivate ? ['private', 'public', 'cert'] : ['public', 'cert'];
  // An entry must open under the settings that the list was made with.
  const query = uri['module-path']
    ? `?module-path=${encodeURIComponent(uri['module-path']).replaceAll('%2F', '/')}`
    : '';
  const listed = new Map<string, ObjectType>();
  const entries: StoreEntry[] = [];
  for (const type of types) {
    for (const object of yield* objectsNamed(mode, token, uri, type)) {
      if ((listed.get(pairingOf(object)) ?? type) !== type) continue;
      const contents = yield* contentsOf(mode, object);
      if (!contents || (yield* attributesOf(mode, object, ['token'])).token?.[0] === 0) continue;
      listed.set(pairingOf(object), type);
      const name = object.label ?? (yield* relativesOf(mode, token, object, 'cert')).at(0)?.label;
      const place = formatUri(uriOf(token, object)) + query;
      entries.push({
        uri: place,
        name,
        type: contents.kind.name,
        token: token.facts.token,
        isPrivate: type === 'private',
      });
    }
  }
  return entries;
}

function pairingOf({ id, label }: TokenObject): string {
  return id ? `id ${id.join()}` : `label ${label ?? ''}`;
}
