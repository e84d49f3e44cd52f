// RFC 9052, section 7. A COSE key has the members of a JWK under numbers, so it is handed on as one.
import { isBytes, localBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { kindOf } from '../../common/text.js';
import { utf8ToText } from '../../common/unicode.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import { readCbor, startsLikeCose } from '../../encoding/cbor.js';
import { toJwkMember } from '../jwk-members.js';

type Registry<Value> = Partial<Record<number, Value>>;

/** IANA's COSE Key Types, each with the members that have the labels -1, -2 and so on. */
const KEY_TYPES: Registry<{ kty: string; members: readonly (string | undefined)[] }> = {
  1: { kty: 'OKP', members: ['crv', 'x', undefined, 'd'] },
  2: { kty: 'EC', members: ['crv', 'x', 'y', 'd'] },
  3: { kty: 'RSA', members: ['n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi', 'oth'] },
  7: { kty: 'AKP', members: ['pub', 'priv'] },
};

const CURVES: Registry<string> = {
  1: 'P-256',
  2: 'P-384',
  3: 'P-521',
  4: 'X25519',
  5: 'X448',
  6: 'Ed25519',
  7: 'Ed448',
  8: 'secp256k1',
};

/** The signature algorithms that JOSE has too. The last three say what an AKP key is: RFC 9964. */
const ALGORITHMS: Registry<string> = {
  [-7]: 'ES256',
  [-35]: 'ES384',
  [-36]: 'ES512',
  [-47]: 'ES256K',
  [-8]: 'EdDSA',
  [-37]: 'PS256',
  [-38]: 'PS384',
  [-39]: 'PS512',
  [-257]: 'RS256',
  [-258]: 'RS384',
  [-259]: 'RS512',
  [-48]: 'ML-DSA-44',
  [-49]: 'ML-DSA-65',
  [-50]: 'ML-DSA-87',
};

/** The values of `key_ops`, from 1 on: RFC 9052, table 5. */
const OPERATIONS = ['sign', 'verify', 'encrypt', 'decrypt', 'wrapKey', 'unwrapKey', 'deriveKey', 'deriveBits'];

/** Reads a COSE key, as CBOR or as the `Map` that a CBOR library makes of it. */
export const coseDecoder: DecoderDispatch = {
  decode({ data }) {
    if (isBytes(data) ? !startsLikeCose(data) : kindOf(data) !== 'a Map') return undefined;
    const key = (isBytes(data) ? readCbor(data) : data) as ReadonlyMap<unknown, unknown>;
    const { kty, members } = lookUp(KEY_TYPES, key.get(1), 'key type');
    const kid = key.get(2);
    const jwk: Record<string, unknown> = { kty, kid: isBytes(kid) ? utf8ToText(kid) : undefined };
    const [alg, operations] = [key.get(3), key.get(4)];
    if (kty === 'AKP') jwk.alg = lookUp(ALGORITHMS, alg, 'algorithm');
    else if (typeof alg === 'number') jwk.alg = ALGORITHMS[alg];
    if (Array.isArray(operations))
      jwk.key_ops = operations.map((each: unknown) => (typeof each === 'number' ? OPERATIONS[each - 1] : each));
    members.forEach((name, index) => {
      const value = key.get(-1 - index);
      if (name === undefined || value === undefined) return;
      jwk[name] = name === 'crv' ? lookUp(CURVES, value, 'curve') : memberOf(name, value);
    });
    return { data: jwk, input: 'jwk' };
  },
};

function memberOf(name: string, value: unknown): string | undefined {
  if (name === 'oth' || (name === 'y' && typeof value === 'boolean')) {
    const what = name === 'y' ? 'a compressed point' : 'more than two primes';
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `A COSE key with ${what} cannot be read. PKey.fromData takes one`);
  }
  if (isBytes(value)) return toJwkMember(localBytes(value));
  throw new EvpError('ERR_DECODE_FAILED', `Bad COSE key: its ${name} must be bytes, not ${kindOf(value)}`);
}

function lookUp<Value>(registry: Registry<Value>, number: unknown, what: string): Value {
  if (typeof number !== 'number')
    throw new EvpError('ERR_DECODE_FAILED', `Bad COSE key: its ${what} must be a number, not ${kindOf(number)}`);
  const value = registry[number];
  if (value) return value;
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The COSE key has the unknown ${what} ${number}`);
}
