import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { StoreRequest } from '../../core/dispatch/key-files.js';
import type { Mode } from '../../core/fetch/invoke.js';
import type { Access } from './access.js';
import { ambiguous, destroy, notFound, objectsNamed, relativesOf, type TokenObject, typeIn } from './objects.js';
import type { Token } from './token.js';
import type { Pkcs11Uri } from './uri.js';
import { unstoppable } from './work.js';

/** Destroys both halves of the one key that `uri` names. Its certificates stay. */
export function* deleteKey(mode: Mode, access: Access, uri: Pkcs11Uri, request: StoreRequest): Task<void> {
  if (typeIn(uri) === 'cert') throw refusal('names a certificate, and only keys are deleted');
  if (!uri.id?.length && !uri.object) throw refusal('names no key to delete. Give its "object" or "id"');
  const { token, pins } = yield* access.reach(mode, uri, request);
  // A retry must not choose again: once one key is gone, the URI may name another.
  let doomed: TokenObject[] | undefined;
  yield* token.recovering(mode, function* () {
    yield* token.login(doomed ? unstoppable(mode) : mode, pins, true);
    if (!doomed) {
      doomed = yield* halvesNamed(mode, token, uri);
      // The private half goes first. If the token will not part with it, the key is still whole.
      for (const object of doomed) yield* destroy(unstoppable(mode), object);
      return;
    }
    for (const old of doomed) {
      const left = (yield* relativesOf(unstoppable(mode), token, old, old.type)).filter(
        ({ label }) => label === old.label,
      );
      if (left.length > 1) throw ambiguous(left);
      if (left.length === 1) yield* destroy(unstoppable(mode), left[0]);
    }
  });
}

function* halvesNamed(mode: Mode, token: Token, uri: Pkcs11Uri): Task<TokenObject[]> {
  const privates = uri.type === 'public' ? [] : yield* objectsNamed(mode, token, uri, 'private');
  const publics = uri.type === 'private' ? [] : yield* objectsNamed(mode, token, uri, 'public');
  const keys = [...privates, ...publics.filter(({ id }) => !privates.some((other) => String(other.id) === String(id)))];
  if (keys.length === 0) throw notFound(token, uri);
  if (keys.length > 1) throw ambiguous(keys);

  const [key] = keys;
  const owners = yield* relativesOf(mode, token, key, 'private');
  if (key.type === 'public') {
    if (owners.length === 0) return [key];
    throw refusal('names only the public half of a key pair. To delete both halves, name the private one');
  }
  // Other tools let keys share an id. Then a public object goes only if its label shows whose it is.
  const twins = yield* relativesOf(mode, token, key, 'public');
  const isAlone = owners.length === 1 && twins.length === 1;
  return [key, ...twins.filter(({ label }) => isAlone || label === key.label)];
}

function refusal(reason: string): EvpError {
  return new EvpError('ERR_INVALID_URI', `The pkcs11: URI ${reason}`);
}
