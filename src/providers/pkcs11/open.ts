import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { KeySource, ReadRequest } from '../../core/dispatch/key-files.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { type IdentifiedKey, writeSpki } from '../../formats/key-info.js';
import { cannot } from '../../kit/backed/decline.js';
import type { Param } from '../../params/param.js';
import { KeyPart } from '../../params/selection.js';
import type { Access, Reach } from './access.js';
import { recoveredPublicKey } from './ec.js';
import { PKCS11 } from './failures.js';
import { EC, type KeyKind } from './key-kinds.js';
import {
  ambiguous,
  attributesOf,
  notFound,
  objectsNamed,
  type ObjectType,
  type TokenObject,
  typeIn,
} from './objects.js';
import { PrivateObject } from './private-object.js';
import { contentsOf, publicHalfOf } from './public-half.js';
import type { Token } from './token.js';
import type { Pkcs11Uri } from './uri.js';

/** What the store hands to the key manager's `load`. */
export class FoundKey {
  readonly kind: KeyKind;
  readonly object: PrivateObject;
  readonly publicParams: readonly Param[];

  constructor(kind: KeyKind, object: PrivateObject, publicKey: IdentifiedKey) {
    this.kind = kind;
    this.object = object;
    this.publicParams = paramsOf(kind, publicKey);
  }
}

export function* openKey(mode: Mode, access: Access, uri: Pkcs11Uri, request: ReadRequest): Task<KeySource> {
  const type = typeIn(uri);
  const prefersPrivate = (request.selection & KeyPart.privateKey) !== 0;
  const types: ObjectType[] = type
    ? [type]
    : prefersPrivate
      ? ['private', 'public', 'cert']
      : ['public', 'cert', 'private'];
  const reach = yield* access.reach(mode, uri, request);
  return yield* reach.token.recovering(mode, function* () {
    return yield* sourceOf(mode, reach.token, yield* locate(mode, reach, uri, types));
  });
}

/** The one object of the first of `types` that the URI names. A PIN is sent only if that cannot be found without. */
function* locate(mode: Mode, { token, pins }: Reach, uri: Pkcs11Uri, types: readonly ObjectType[]): Task<TokenObject> {
  function* firstOf(some: readonly ObjectType[]): Task<TokenObject | undefined> {
    for (const type of some) {
      const found = yield* objectsNamed(mode, token, uri, type);
      if (found.length > 1) throw ambiguous(found);
      if (found.length === 1) return found[0];
    }
    return undefined;
  }
  const visible = types[0] === 'private' ? undefined : yield* firstOf(types.filter((type) => type !== 'private'));
  if (visible) return visible;
  // A public object may be marked private too.
  const isLoggedIn = yield* token.login(mode, pins, types.includes('private'));
  const found = yield* firstOf(types);
  if (found) return found;
  throw notFound(
    token,
    uri,
    isLoggedIn || !token.needsLogin ? '' : ', or give the PIN if the object is marked private',
  );
}

function* sourceOf(mode: Mode, token: Token, found: TokenObject): Task<KeySource> {
  if (found.type === 'cert') {
    const { value = new Uint8Array() } = yield* attributesOf(mode, found, ['value']);
    return { data: value, input: 'der' };
  }
  const contents = yield* contentsOf(mode, found);
  if (!contents) throw cannot(PKCS11, 'use this key, which is not an EC, RSA or Ed25519 key');
  const { kind, attributes } = contents;
  if (found.type === 'public') {
    if (contents.publicKey) return { type: kind.name, params: paramsOf(kind, contents.publicKey) };
    throw new EvpError('ERR_INVALID_KEY', "The token's public key object holds no key that can be read");
  }

  const object = yield* PrivateObject.of(mode, token, found, kind);
  object.publicKey = yield* publicHalfOf(mode, token, found, contents);
  const mayRecover = kind === EC && object.usages.includes('sign');
  if (mayRecover && attributes.ecParams)
    object.publicKey ??= yield* recoveredPublicKey(mode, object, attributes.ecParams);
  if (object.publicKey) return { type: kind.name, reference: new FoundKey(kind, object, object.publicKey) };
  const message = 'The token has no public key for this private key. Store one, or a certificate, with the same id';
  throw new EvpError('ERR_NOT_FOUND', message);
}

function paramsOf(kind: KeyKind, publicKey: IdentifiedKey): Param[] {
  return kind.type().readDer(writeSpki(publicKey), 'public');
}
