// Which `alg` a key signs with.
import { notAKey } from '../../common/arguments.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { warn, type WarningCode } from '../../common/warnings.js';
import { LibContext } from '../../core/lib-context.js';
import { PKey } from '../../evp/pkey.js';
import { allowsUse } from '../../formats/containers/jwk-metadata.js';
import type { ParamRecord } from '../../params/types.js';
import { type Hash, HASH_SIZES, rsaParams, traitsOf } from '../signing.js';

/** The values of `alg` that can be signed with. */
export type JwsAlgorithm =
  `${'ES' | 'RS' | 'PS'}${256 | 384 | 512}` | 'ES256K' | 'EdDSA' | 'Ed25519' | 'Ed448' | `ML-DSA-${44 | 65 | 87}`;

/** Hears of a slip. */
export type Warn = (code: WarningCode, message: string) => void;

/** Checks that `key` is one, and gives the road for the warnings of a call on it. */
export function warnerFor(key: PKey, context?: LibContext): Warn {
  if (!(key instanceof PKey)) throw notAKey('key', key, PKey);
  return (code, message) => warn(LibContext.registryOf(context ?? key.context).onWarning, code, message);
}

interface Scheme {
  /** The kinds of key that it takes. */
  readonly kinds: readonly string[];
  readonly hash?: Hash;
  readonly isPss?: boolean;
}

/** RFC 7518, 3.1; RFC 8812, 3.2; RFC 8037, 3.1; RFC 9864, 2.2; RFC 9964. */
const SCHEMES: Readonly<Record<JwsAlgorithm, Scheme>> = {
  ES256: { kinds: ['P-256'], hash: 'SHA-256' },
  ES384: { kinds: ['P-384'], hash: 'SHA-384' },
  ES512: { kinds: ['P-521'], hash: 'SHA-512' },
  ES256K: { kinds: ['secp256k1'], hash: 'SHA-256' },
  RS256: { kinds: ['RSA'], hash: 'SHA-256', isPss: false },
  RS384: { kinds: ['RSA'], hash: 'SHA-384', isPss: false },
  RS512: { kinds: ['RSA'], hash: 'SHA-512', isPss: false },
  PS256: { kinds: ['RSA', 'RSA-PSS'], hash: 'SHA-256', isPss: true },
  PS384: { kinds: ['RSA', 'RSA-PSS'], hash: 'SHA-384', isPss: true },
  PS512: { kinds: ['RSA', 'RSA-PSS'], hash: 'SHA-512', isPss: true },
  EdDSA: { kinds: ['ED25519', 'ED448'] },
  Ed25519: { kinds: ['ED25519'] },
  Ed448: { kinds: ['ED448'] },
  'ML-DSA-44': { kinds: ['ML-DSA-44'] },
  'ML-DSA-65': { kinds: ['ML-DSA-65'] },
  'ML-DSA-87': { kinds: ['ML-DSA-87'] },
};

interface Choices {
  readonly kind: string;
  readonly fitting: readonly JwsAlgorithm[];
  /** The one that the key's file names if that fits, or else the one that matches the key's own digest and padding. */
  readonly usual: JwsAlgorithm | undefined;
}

function choicesOf(key: PKey): Choices {
  const { kind, hash, isPss, bits } = traitsOf(key);
  const fitting = (Object.keys(SCHEMES) as JwsAlgorithm[]).filter((alg) => SCHEMES[alg].kinds.includes(kind));
  if (fitting.length === 0) throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `No "alg" here takes ${kind} keys`);
  const isRsa = kind.startsWith('RSA');
  if (isRsa && bits < 2048) {
    throw new EvpError('ERR_INVALID_KEY', `JWS takes RSA keys of 2048 bits or more, and this one has ${bits}`);
  }
  const isOwn = (alg: JwsAlgorithm): boolean => !isRsa || (SCHEMES[alg].hash === hash && SCHEMES[alg].isPss === isPss);
  return { kind, fitting, usual: fitting.find((alg) => alg === key.stated?.alg) ?? fitting.find(isOwn) };
}

/** `wanted`, or else the key's usual `alg`. Warns if the key's file marks it for something else. */
export function chooseAlgorithm(key: PKey, wanted: string | undefined, report: Warn): JwsAlgorithm {
  if (wanted !== undefined && !Object.hasOwn(SCHEMES, wanted)) {
    const all = Object.keys(SCHEMES).join(', ');
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The "alg" ${quote(wanted)} is none of ${all}`);
  }
  const { kind, fitting, usual } = key.remember(choicesOf);
  const chosen = wanted === undefined ? usual : fitting.find((alg) => alg === wanted);
  if (!chosen) {
    throw wanted === undefined
      ? new EvpError('ERR_UNSUPPORTED_ALGORITHM', `No "alg" has the digest that this ${kind} key signs with`)
      : new EvpError('ERR_INVALID_ARGUMENT', `${wanted} does not fit this ${kind} key. Use ${fitting.join(' or ')}`);
  }
  const { stated = {} } = key;
  // The two names of EdDSA mean the same signature.
  const isSame = (alg: string): boolean => alg === chosen || (kind.startsWith('ED') && alg === usual);
  if (!allowsUse(stated, 'sig')) report('WARN_KEY_USE', `This ${kind} key's file does not mark it for signatures`);
  else if (stated.alg !== undefined && !isSame(stated.alg))
    report(
      'WARN_KEY_USE',
      `This ${kind} key's file has the "alg" ${quote(stated.alg)}, so a verifier may refuse ${chosen}`,
    );
  return chosen;
}

export function paramsOf(alg: JwsAlgorithm): ParamRecord {
  const { hash, isPss } = SCHEMES[alg];
  if (hash === undefined) return {};
  // RFC 7518, 3.5: the salt is as long as the digest.
  return isPss === undefined ? { digest: hash } : rsaParams(hash, isPss ? HASH_SIZES[hash] : undefined);
}
