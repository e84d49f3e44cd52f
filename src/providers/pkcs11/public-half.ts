// A private object need not hold its public key, and PKCS #11 joins the two halves by their names alone.
import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { EcGroup } from '../../ec/built-in-curves.js';
import { type IdentifiedKey, readCertificateKey, readSpki } from '../../formats/key-info.js';
import type { Attributes } from './cryptoki.js';
import { EC, type KeyKind, kindOfType, KINDS } from './key-kinds.js';
import { attributesOf, relativesOf, type TokenObject } from './objects.js';
import type { Token } from './token.js';

/** What one object tells of its key. */
export interface Contents {
  readonly kind: KeyKind;
  readonly attributes: Attributes;
  readonly publicKey: IdentifiedKey | undefined;
}

/** `undefined` for a key of a type that the provider lacks, and for a certificate that cannot be read. */
export function* contentsOf(mode: Mode, object: TokenObject): Task<Contents | undefined> {
  if (object.type === 'cert') {
    const { value } = yield* attributesOf(mode, object, ['value']);
    const publicKey = value && unlessMalformed(() => readSpki(readCertificateKey(value)));
    const kind = KINDS.find(({ oid }) => oid === publicKey?.oid);
    return kind && { kind, attributes: {}, publicKey };
  }
  const kind = kindOfType((yield* attributesOf(mode, object, ['keyType'])).keyType);
  if (!kind) return undefined;
  const attributes = yield* attributesOf(mode, object, kind.attributes);
  if (kind.accepts?.(attributes) === false) return undefined;
  const own = unlessMalformed(() => kind.publicKey(attributes));
  if (own) return { kind, attributes, publicKey: { ...own, oid: kind.oid } };
  const { publicKeyInfo } = yield* attributesOf(mode, object, ['publicKeyInfo']);
  return { kind, attributes, publicKey: publicKeyInfo && unlessMalformed(() => readSpki(publicKeyInfo)) };
}

/** The public key of a private object: its own, or that of the public object with its id, or that of the certificate. */
export function* publicHalfOf(
  mode: Mode,
  token: Token,
  object: TokenObject,
  own: Contents,
): Task<IdentifiedKey | undefined> {
  if (own.publicKey) return own.publicKey;
  for (const type of ['public', 'cert'] as const) {
    const offers: { label: string | undefined; publicKey: IdentifiedKey }[] = [];
    for (const relative of yield* relativesOf(mode, token, object, type)) {
      const publicKey = (yield* contentsOf(mode, relative))?.publicKey;
      if (publicKey && fits(publicKey, own)) offers.push({ label: relative.label, publicKey });
    }
    // Other tools let keys share an id, and then only the label can tell.
    for (const some of [offers, offers.filter(({ label }) => label === object.label)]) {
      if (some.length > 0 && some.every(({ publicKey }) => isSameKey(publicKey, some[0].publicKey)))
        return some[0].publicKey;
    }
  }
  return undefined;
}

export function isSameKey(left: IdentifiedKey, right: IdentifiedKey): boolean {
  return left.oid === right.oid && equalBytes(left.key, right.key);
}

function fits({ oid, parameters }: IdentifiedKey, { kind, attributes: { ecParams } }: Contents): boolean {
  if (oid !== kind.oid) return false;
  if (kind !== EC || !parameters || !ecParams) return true;
  return unlessMalformed(() => EcGroup.fromDer(parameters).equals(EcGroup.fromDer(ecParams))) === true;
}

/** One damaged object must not hide the others. */
function unlessMalformed<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof EvpError) return undefined;
    throw error;
  }
}
