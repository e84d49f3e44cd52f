// What must not go out in a protected header, which anybody who sees the token can read.
import { decodeBase64 } from '../../common/base64.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { utf8ToText } from '../../common/unicode.js';
import { LibContext } from '../../core/lib-context.js';
import { startsLikePrivateKey } from '../../encoding/der-outline.js';
import type { Warn } from './algorithms.js';

/** The private members of a JWK: RFC 7518, sections 6.2.2, 6.3.2 and 6.4, and RFC 9964. */
const SECRET_MEMBERS = ['d', 'p', 'q', 'dp', 'dq', 'qi', 'k', 'priv'];

/** PEM, a text dump, PuTTY, the start of an OpenSSH private key in base64, or a private JWK as JSON. */
const SECRET_TEXT = new RegExp(
  `PRIVATE KEY ?-|Private-Key:|PuTTY-User-Key-File|^b3BlbnNzaC1rZXkt|^(?=[^]*"kty")[^]*"(?:${SECRET_MEMBERS.join('|')})"\\s*:\\s*"`,
);

const IN_OPTIONS = 'Options are the fourth argument';

/** What evpkit or jsonwebtoken takes as an option, and where it belongs. In a header it has no effect. */
const OPTIONS = new Map([
  ['context', IN_OPTIONS],
  ['properties', IN_OPTIONS],
  ['signal', IN_OPTIONS],
  ['algorithm', 'Name it "alg"'],
  ['keyid', 'Name it "kid"'],
  ['expiresIn', 'Give the claim "exp"'],
  ['notBefore', 'Give the claim "nbf"'],
  ['audience', 'Give the claim "aud"'],
  ['issuer', 'Give the claim "iss"'],
  ['subject', 'Give the claim "sub"'],
]);

/** Refuses secrets, and options that have strayed into the header. `json` is what is written of `given`. */
export function checkHeader(given: object, json: Record<string, unknown>, warn: Warn): void {
  if (given instanceof LibContext)
    throw new EvpError('ERR_PARAM_TYPE', `The header is a LibContext. ${IN_OPTIONS}, as in { context }`);
  if (json.b64 !== undefined && json.b64 !== true)
    throw new EvpError('ERR_INVALID_ARGUMENT', 'The payload is always in base64url, so "b64" must be true or absent');
  for (const [name, value] of Object.entries(json)) {
    if (holdsSecret(value, name === 'jwk') || (name === 'kty' && hasSecretMember(json))) {
      throw new EvpError(
        'ERR_INVALID_ARGUMENT',
        `The header's ${quote(name)} holds a private or secret key, which the token would publish. ` +
          'Encode the key with selection: Selection.publicKey',
      );
    }
    const advice = OPTIONS.get(name);
    if (!advice) continue;
    const message = `"${name}" has no effect in the header. ${advice}`;
    if (dropsProtection(name, Reflect.get(given, name))) throw new EvpError('ERR_INVALID_ARGUMENT', message);
    warn('WARN_UNUSED_OPTION', message);
  }
}

/** Whether the token would lack a time limit, or be signed outside a policy. */
function dropsProtection(name: string, value: unknown): boolean {
  const isQuery = name === 'properties' && typeof value === 'string' && value.includes('=');
  return isQuery || value instanceof LibContext || name === 'expiresIn' || name === 'notBefore';
}

function holdsSecret(value: unknown, isJwk = false): boolean {
  if (typeof value === 'string') {
    // A name of 43 random characters could start like a key. The shortest key has 64.
    const head = value.length >= 64 && /^(?:M|LS0t)/.test(value) && decodeBase64(value.slice(0, 48));
    return SECRET_TEXT.test(value) || (head ? isSecretFile(head) : false);
  }
  if (typeof value !== 'object' || value === null) return false;
  const members: unknown[] = Object.values(value);
  // JSON writes bytes as numbers.
  if (
    typeof members[0] === 'number' &&
    isSecretFile(Uint8Array.from(members, (byte) => (typeof byte === 'number' ? byte : 0)))
  )
    return true;
  return ((isJwk || 'kty' in value) && hasSecretMember(value)) || members.some((member) => holdsSecret(member));
}

function isSecretFile(bytes: Uint8Array): boolean {
  return startsLikePrivateKey(bytes) || SECRET_TEXT.test(utf8ToText(bytes));
}

function hasSecretMember(jwk: object): boolean {
  return SECRET_MEMBERS.some((name) => Reflect.get(jwk, name));
}
