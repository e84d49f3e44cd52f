import { decodeBase64, encodeBase64Url } from '../common/base64.js';
import { bigIntToBytes, bytesToBigInt } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { kindOf } from '../common/text.js';

/** A JSON Web Key as a stranger sent it. */
export type Jwk = Readonly<Record<string, unknown>>;

/** The error for a faulty member. `reason` reads like "is missing", and never shows a secret value. */
export function jwkFailure(name: string, reason: string): EvpError {
  return new EvpError('ERR_DECODE_FAILED', `Bad JWK: the member "${name}" ${reason}`);
}

const lacks = new WeakSet<object>();

/** The error for a member that is required, and is not there or is empty. */
function lacking(name: string, reason: string): EvpError {
  const error = jwkFailure(name, reason);
  lacks.add(error);
  return error;
}

/** Whether `error` says that a JWK lacks a member. */
export function isIncomplete(error: unknown): error is EvpError {
  return lacks.has(error as object);
}

/** Whether the member is there. Some libraries write `null` for one that is not. */
export function jwkHas(jwk: Jwk, name: string): boolean {
  return jwk[name] !== undefined && jwk[name] !== null;
}

/** A member that must be a string. */
export function jwkString(jwk: Jwk, name: string): string {
  const value = jwk[name];
  if (typeof value === 'string') return value;
  throw jwkHas(jwk, name) ? jwkFailure(name, `must be a string, not ${kindOf(value)}`) : lacking(name, 'is missing');
}

/** A member that must be base64url. Padding and the plain base64 alphabet are accepted too. */
export function jwkBytes(jwk: Jwk, name: string): Uint8Array {
  const bytes = decodeBase64(jwkString(jwk, name));
  if (bytes?.length) return bytes;
  throw bytes ? lacking(name, 'is empty') : jwkFailure(name, 'is not base64url');
}

/** A member that must be a Base64urlUInt (RFC 7518, section 2). Leading zeros are accepted. */
export function jwkInteger(jwk: Jwk, name: string): bigint {
  return bytesToBigInt(jwkBytes(jwk, name));
}

/** The same, for a member that may be absent. */
export function jwkOptionalInteger(jwk: Jwk, name: string): bigint | undefined {
  return jwkHas(jwk, name) ? jwkInteger(jwk, name) : undefined;
}

/** The value of a member: bytes, or an integer in `length` bytes or as few as it needs. Absent stays absent. */
export function toJwkMember(value: Uint8Array | bigint | undefined, length?: number): string | undefined {
  if (value === undefined) return undefined;
  return encodeBase64Url(
    typeof value === 'bigint' ? bigIntToBytes(value, length ?? (value === 0n ? 1 : undefined)) : value,
  );
}
