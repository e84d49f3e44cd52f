import { createHash } from 'node:crypto';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { SshReader } from '../../encoding/ssh-reader.js';
import { writeSsh } from '../../encoding/ssh-writer.js';
import { KEY_KINDS, type KeyKind } from './key-kinds.js';

export const SCHEME = 'ssh-agent';

const CERTIFICATE = /-cert-v01@openssh\.com$/;
const MOST_NAMED = 8;

/** A key, or a certificate of one, as an agent holds it. */
export interface Identity {
  /** What the agent knows it by. */
  readonly blob: Uint8Array;
  readonly comment: string;
  readonly isCertificate: boolean;
  /** The rest is of the key itself, for a certificate too. */
  readonly keyType: string;
  readonly publicKey: Uint8Array;
  readonly fields: readonly Uint8Array[];
  readonly fingerprint: string;
  /** Absent for a type that cannot be used. */
  readonly kind: KeyKind | undefined;
}

export type UsableIdentity = Identity & { readonly kind: KeyKind };

export function identityOf(blob: Uint8Array, comment: string): Identity {
  const reader = new SshReader(blob);
  const name = reader.text('the key type');
  const keyType = name.replace(CERTIFICATE, '');
  const [kind, isCertificate] = [KEY_KINDS.get(keyType), keyType !== name];
  // OpenSSH's PROTOCOL.certkeys: a nonce comes first, and then the fields of the key.
  if (kind && isCertificate) reader.bytes('the nonce');
  const fields = Array.from({ length: kind?.fieldCount ?? 0 }, () => reader.bytes('the public key'));
  const publicKey = kind ? writeSsh(keyType, ...fields) : blob;
  const fingerprint = `SHA256:${createHash('sha256').update(publicKey).digest('base64').replace(/=+$/, '')}`;
  return { blob, comment, isCertificate, keyType, publicKey, fields, fingerprint, kind };
}

/** The usable keys that `uri` names, in the agent's order. A key stands for its certificates. */
export function matching(identities: readonly Identity[], uri: string): UsableIdentity[] {
  const usable = identities.filter((identity): identity is UsableIdentity => identity.kind !== undefined);
  const keys = new Map<string, UsableIdentity>();
  for (const identity of usable.filter(isNamedBy(uri))) {
    if (keys.get(identity.fingerprint)?.isCertificate ?? true) keys.set(identity.fingerprint, identity);
  }
  return [...keys.values()];
}

/** Throws `ERR_NOT_FOUND` for no key, `ERR_INVALID_URI` for several, and `ERR_UNSUPPORTED_ALGORITHM` for one of no use. */
export function onlyMatch(identities: readonly Identity[], uri: string): UsableIdentity {
  const keys = matching(identities, uri);
  if (keys.length === 1) return keys[0];
  if (keys.length > 1) {
    throw new EvpError(
      'ERR_INVALID_URI',
      `${quote(uri)} matches ${keys.length} keys in the ssh-agent. Name one by its fingerprint: ${namesOf(keys)}`,
    );
  }
  const other = identities.find(isNamedBy(uri));
  if (other) {
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      `The key ${quote(other.comment)} in the ssh-agent has the type ${quote(other.keyType)}. Only Ed25519, ECDSA and RSA keys make ordinary signatures`,
    );
  }
  if (identities.length === 0) throw noKeys();
  const held = namesOf(matching(identities, `${SCHEME}:`)) || 'only keys of other types';
  throw new EvpError('ERR_NOT_FOUND', `The ssh-agent has no key ${quote(nameIn(uri))}. It has ${held}`);
}

/** An agent that is locked says only that it has no keys. */
export function noKeys(): EvpError {
  return new EvpError(
    'ERR_NOT_FOUND',
    'The ssh-agent is locked, or has no keys. Unlock it with ssh-add -X, or add a key with ssh-add',
  );
}

function nameIn(uri: string): string {
  return uri.slice(SCHEME.length + 1);
}

/** A comment may stand as it is or percent-encoded. No comment passes for a fingerprint. */
function isNamedBy(uri: string): (identity: Identity) => boolean {
  const name = nameIn(uri);
  if (name === '') return () => true;
  const decoded = percentDecoded(name);
  if (decoded.startsWith('SHA256:'))
    return ({ fingerprint }) => decoded === fingerprint || decoded === `${fingerprint}=`;
  return ({ comment }) => comment === name || comment === decoded;
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function namesOf(keys: readonly Identity[]): string {
  const names = keys.slice(0, MOST_NAMED).map(({ fingerprint, comment }) => `${fingerprint} (${quote(comment)})`);
  return `${names.join(', ')}${keys.length > MOST_NAMED ? ` and ${keys.length - MOST_NAMED} more` : ''}`;
}
