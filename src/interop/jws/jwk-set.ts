import { expectArray, expectString, notAKey } from '../../common/arguments.js';
import { EvpError } from '../../common/errors.js';
import { expectOptions } from '../../common/option-names.js';
import { quote } from '../../common/text.js';
import { PKey } from '../../evp/pkey.js';
import { Selection } from '../../params/selection.js';
import { chooseAlgorithm, type JwsAlgorithm, warnerFor } from './algorithms.js';

/** A key to publish, with what its JWK is to say. */
export interface JwkSetEntry {
  readonly key: PKey;
  /** By default the key's thumbprint, `key.fingerprint('jwk')`. */
  readonly kid?: string | undefined;
  /** By default the one that `signJwt` would choose. */
  readonly alg?: JwsAlgorithm | (string & {}) | undefined;
}

/** A JWK Set (RFC 7517, section 5). */
export interface JwkSet {
  keys: (Record<string, string> & { kty: string; kid: string; alg: string; use: 'sig' })[];
}

type Member = JwkSet['keys'][number];

/**
 * The public halves of signing keys, for verifiers to fetch. Throws as `signJws` does for a key or an `alg` that cannot
 * sign, and `ERR_INVALID_ARGUMENT` for two keys that a verifier could not tell apart. A repeated entry is listed once.
 */
export function toJwkSet(keys: readonly (PKey | JwkSetEntry)[]): JwkSet {
  expectArray(keys, 'keys');
  const members = new Map<string, Member>();
  for (const entry of keys) {
    const jwk = memberOf(entryOf(entry));
    const id = `${jwk.alg} ${jwk.kid}`;
    if (JSON.stringify(members.get(id) ?? jwk) !== JSON.stringify(jwk))
      throw new EvpError('ERR_INVALID_ARGUMENT', `Two keys for ${jwk.alg} have the kid ${quote(jwk.kid)}`);
    members.set(id, jwk);
  }
  return { keys: [...members.values()] };
}

function entryOf(given: PKey | JwkSetEntry): JwkSetEntry {
  if (given instanceof PKey) return { key: given };
  if (!('key' in Object(given))) throw notAKey('entry', given, PKey, 'a PKey or { key, kid, alg }');
  expectOptions(given, ['key', 'kid', 'alg', 'name']);
  // As `PKey.decodeAll` gives it.
  if ('name' in given && given.kid === undefined)
    warnerFor(given.key)('WARN_UNUSED_OPTION', 'toJwkSet does not use the "name" of an entry. Pass it as "kid"');
  return given;
}

function memberOf({ key, kid, alg: wanted }: JwkSetEntry): Member {
  const alg = chooseAlgorithm(key, wanted === undefined ? undefined : expectString(wanted, 'alg'), warnerFor(key));
  const jwk = key.encode({ format: 'jwk', selection: Selection.publicKey });
  if ('alg' in jwk && jwk.alg !== alg)
    throw new EvpError('ERR_INVALID_ARGUMENT', `${alg} does not fit this key, which is restricted to ${jwk.alg}`);
  return {
    kty: jwk.kty,
    ...jwk,
    kid: kid === undefined ? key.fingerprint('jwk') : expectString(kid, 'kid'),
    alg,
    use: 'sig',
  };
}
