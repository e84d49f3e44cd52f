import { isBytes, localBytes } from '../../common/bytes.js';
import type { ReadRequest } from '../../core/dispatch/key-files.js';
import { type Jwk, toJwkMember } from '../jwk-members.js';
import type { KeyCodec } from '../key-codec.js';

/** The members that Azure's SDK gives as bytes. */
const BINARY_MEMBERS = ['n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi', 'x', 'y'];

export function isJwkLike(value: unknown): value is Jwk {
  return typeof value === 'object' && value !== null;
}

/** The service and its SDK put the JWK beside the key's attributes. */
export function withoutAttributes(given: Jwk): Jwk {
  return given.kty === undefined && isJwkLike(given.key) && 'kty' in given.key ? given.key : given;
}

/** A key of Azure Key Vault as RFC 7517 has it. Any other JWK is returned itself. */
export function fromAzure(given: Jwk, { codecs = [], repair }: ReadRequest): Jwk {
  const jwk = withoutAttributes(given);
  const { kty, crv } = jwk;
  const changes: Record<string, unknown> = {};
  const isClaimed = (): boolean => codecs.some(({ codec }) => (codec as KeyCodec).jwk?.marks.kty === kty);
  if (typeof kty === 'string' && kty.endsWith('-HSM') && !isClaimed()) changes.kty = kty.slice(0, -'-HSM'.length);
  if (crv === 'P-256K') changes.crv = 'secp256k1';
  for (const name of BINARY_MEMBERS) {
    const value = jwk[name];
    if (isBytes(value)) changes[name] = toJwkMember(localBytes(value));
  }
  if (jwk === given && Object.keys(changes).length === 0) return given;
  repair('jwk-dialect', "it is a JWK in Azure Key Vault's dialect");
  return { ...jwk, ...changes };
}
