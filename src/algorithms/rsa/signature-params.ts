// What a signature's parameters mean for one key.
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import { type DeclaredValues, declareParams } from '../../params/table.js';
import type { RsaKeyData } from './key-data.js';
import type { RsaKey } from './key.js';
import { invalidKey } from './numbers.js';
import { longestSalt, type PssScheme } from './padding/pss.js';
import type { Restrictions } from './restrictions.js';

/** EVP_SIGNATURE-RSA(7). */
export const RSA_SIGNATURE_PARAMS = declareParams({
  digest: {
    type: 'utf8-string',
    description: "The digest's name; for a message, by default SHA256. Name it for a ready digest too.",
  },
  properties: { type: 'utf8-string', description: 'A property query for fetching the digest.' },
  'pad-mode': {
    type: 'utf8-string',
    values: ['pkcs1', 'pss', 'x931', 'none'],
    description: 'The padding; by default `pkcs1`, and for an RSA-PSS key always `pss`.',
  },
  saltlen: {
    type: 'utf8-string',
    orInteger: true,
    description:
      "PSS: the salt's length in bytes, or `digest`, `max`, `auto` or `auto-digestmax`. The last two verify any " +
      "length, and sign as `max` and as the lesser of `digest` and `max`. By default `auto-digestmax`, or a restricted key's.",
  },
  'mgf1-digest': { type: 'utf8-string', description: 'PSS: the digest in MGF1; by default the same as `digest`.' },
  'mgf1-properties': { type: 'utf8-string', description: 'PSS: a property query for fetching that digest.' },
});

export type SignatureValues = DeclaredValues<typeof RSA_SIGNATURE_PARAMS.declarations>;
export type SignaturePadding = NonNullable<SignatureValues['pad-mode']>;

/** The `RSA_PSS_SALTLEN_*` constants, from -1 down. */
const SALT_NAMES = ['digest', 'auto', 'max', 'auto-digestmax'];

export interface PssSettings extends PssScheme {
  /** The length of salt to sign with. It may be more than the key has room for. */
  readonly saltLength: number;
  acceptsSalt(length: number): boolean;
}

function invalid(message: string): EvpError {
  return new EvpError('ERR_INVALID_PARAM', message);
}

/** Refuses those of `names` that are given: they belong to the padding `owner`, and would be ignored. */
export function refuseStrays<Values>(values: Values, names: readonly (keyof Values & string)[], owner: string): void {
  const stray = names.find((name) => values[name] !== undefined);
  if (stray) throw invalid(`The parameter "${stray}" applies only if "pad-mode" is "${owner}"`);
}

export function readPadding({ type }: RsaKeyData, values: SignatureValues): SignaturePadding {
  const padding = values['pad-mode'] ?? (type === 'RSA' ? 'pkcs1' : 'pss');
  if (padding === 'pss') return padding;
  if (type === 'RSA-PSS') throw invalid(`An RSA-PSS key signs with "pss" alone, not with "${padding}"`);
  refuseStrays(values, ['saltlen', 'mgf1-digest', 'mgf1-properties'], 'pss');
  return padding;
}

export function checkRestrictedSalt(key: RsaKey, { saltlen }: Restrictions, method: DigestMethod): void {
  if (saltlen < 0 || saltlen > longestSalt(key.bits, method))
    throw invalidKey(`it demands a salt of ${saltlen} bytes, which no signature of its size can have`);
}

export function readPssSettings(
  key: RsaKey,
  restrictions: Restrictions | undefined,
  method: DigestMethod,
  values: SignatureValues,
  core: Core,
): PssSettings {
  const maskName = values['mgf1-digest'] ?? restrictions?.['mgf1-digest'];
  const maskMethod =
    maskName === undefined && values['mgf1-properties'] === undefined
      ? method
      : core.fetch('digest', maskName ?? method.name, values['mgf1-properties'] ?? values.properties);
  const text = values.saltlen ?? String(restrictions?.saltlen ?? 'auto-digestmax');
  if (restrictions) {
    for (const [name, chosen] of [['digest', method] as const, ['mgf1-digest', maskMethod] as const]) {
      if (chosen.isA(restrictions[name])) continue;
      throw invalid(`This RSA-PSS key allows only ${restrictions[name]} for "${name}", not ${chosen.name}`);
    }
    checkRestrictedSalt(key, restrictions, method);
  }

  const shortest = restrictions?.saltlen ?? 0;
  const name = /^-[1-4]$/.test(text) ? SALT_NAMES[-1 - Number(text)] : text.toLowerCase();
  const saltLength = saltLengthOf(name, method.size, Math.max(0, longestSalt(key.bits, method)), shortest);
  if (saltLength < shortest) throw invalid(`This RSA-PSS key needs a "saltlen" of at least ${shortest}`);
  const acceptsSalt = (length: number): boolean =>
    name.startsWith('auto') ? length >= shortest : length === saltLength;
  return { modulusBits: key.bits, method, maskMethod, saltLength, acceptsSalt };
}

function saltLengthOf(name: string, digestSize: number, longest: number, shortest: number): number {
  if (/^\d+$/.test(name)) return Number(name);
  if (name === 'digest') return digestSize;
  if (name === 'max' || name === 'auto') return longest;
  if (name === 'auto-digestmax') return Math.max(shortest, Math.min(digestSize, longest));
  throw invalid(`The parameter "saltlen" must be a length or one of ${SALT_NAMES.join(', ')}, not ${quote(name)}`);
}
