import { copyBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { type AttributeName, type Attributes, CKA, CKO, type Handle, template, type Values } from './cryptoki.js';
import type { SessionPool } from './session-pool.js';
import { type Step, step } from './steps.js';
import type { Token } from './token.js';
import { formatUri, type Pkcs11Uri, showUri } from './uri.js';

export type ObjectType = 'private' | 'public' | 'cert';

/** A handle, and the sessions that gave it. To later ones it may mean another object. */
export interface ObjectHandle {
  readonly handle: Handle;
  readonly sessions: SessionPool;
}

/** An object on a token, with what a URI knows it by. */
export interface TokenObject extends ObjectHandle {
  readonly type: ObjectType;
  readonly id: Uint8Array | undefined;
  readonly label: string | undefined;
  /** The attributes that tell whether the handle still means this object. */
  readonly marks: Attributes;
}

export function* attributesOf(
  mode: Mode,
  { handle, sessions }: ObjectHandle,
  names: readonly AttributeName[],
): Task<Attributes> {
  const types = names.map((name) => CKA[name]);
  const values = yield* sessions.run(mode, (session) => [step('read', session, handle, types)]);
  return Object.fromEntries(values.flatMap((value, i) => (value?.length ? [[names[i], copyBytes(value)]] : [])));
}

export function* objectAt(mode: Mode, object: ObjectHandle, type: ObjectType): Task<TokenObject> {
  const { id, label, class: objectClass } = yield* attributesOf(mode, object, ['class', 'id', 'label']);
  const marks = { class: objectClass, ...(id ? { id } : { label }) };
  return { ...object, type, id, label: label && Buffer.from(label).toString(), marks };
}

export function* findObjects(mode: Mode, token: Token, type: ObjectType, values: Values): Task<TokenObject[]> {
  const wanted = template({ class: CKO[type], ...values });
  const found: TokenObject[] = [];
  const { sessions } = token;
  for (const handle of yield* sessions.run(mode, (session) => [step('find', session, wanted)]))
    found.push(yield* objectAt(mode, { handle, sessions }, type));
  if (found.length === 0 && type === 'private') yield* token.expectLogin(mode);
  return found;
}

/** The objects of one type that belong with `object`: those of its id, or if it has none, those of its label that have none. */
export function* relativesOf(
  mode: Mode,
  token: Token,
  { id, label }: TokenObject,
  type: ObjectType,
): Task<TokenObject[]> {
  if (id) return yield* findObjects(mode, token, type, { id });
  return (yield* findObjects(mode, token, type, { label })).filter((other) => !other.id && other.label === label);
}

/** The objects of one type that a URI names. */
export function* objectsNamed(
  mode: Mode,
  token: Token,
  { id, object: label }: Pkcs11Uri,
  type: ObjectType,
): Task<TokenObject[]> {
  // A temporary key must not make a URI ambiguous that names no key at all.
  const found = yield* findObjects(mode, token, type, { id, label, token: id || label ? undefined : true });
  if (found.length > 0 || !label || type === 'cert') return found;
  // NSS puts a key's nickname on its certificate alone.
  const certificates = yield* findObjects(mode, token, 'cert', { id, label });
  const byId = new Map(certificates.filter((each) => each.id).map((each) => [String(each.id), each]));
  for (const certificate of byId.values()) found.push(...(yield* relativesOf(mode, token, certificate, type)));
  return found;
}

/** The step that fails unless the handle still means `object`. */
export function expecting(session: Handle, { handle, marks }: TokenObject): Step {
  return step('expectObject', session, handle, template(marks));
}

export function destroy(mode: Mode, object: TokenObject): Task<void> {
  return object.sessions.run(mode, (session) => [
    expecting(session, object),
    step('C_DestroyObject', session, object.handle),
  ]);
}

export function uriOf({ facts }: Token, { id, label, type }: TokenObject): Pkcs11Uri {
  return { token: facts.token, serial: facts.serial, id, object: label, type };
}

export function typeIn({ type }: Pkcs11Uri): ObjectType | undefined {
  if (type === undefined || type === 'private' || type === 'public' || type === 'cert') return type;
  throw new EvpError('ERR_INVALID_URI', 'The "type" in the pkcs11: URI must be private, public or cert');
}

/** Enough to show what an ambiguous URI matches. */
const MOST_SHOWN = 8;

export function ambiguous(found: readonly TokenObject[]): EvpError {
  const shown = found.slice(0, MOST_SHOWN).map(({ id, label }) => formatUri({ id, object: label }));
  const more = found.length > MOST_SHOWN ? ` and ${found.length - MOST_SHOWN} more` : '';
  return new EvpError('ERR_INVALID_URI', `The URI is ambiguous. Say which key it means: ${shown.join(' and ')}${more}`);
}

export function notFound({ facts }: Token, uri: Pkcs11Uri, advice = ''): EvpError {
  const wanted = showUri({ ...uri, token: facts.token });
  return new EvpError('ERR_NOT_FOUND', `No key matches ${wanted}. Check its "object" and "id"${advice}`);
}
