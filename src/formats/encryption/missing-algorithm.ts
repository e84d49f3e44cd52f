import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';

const LEGACY = /^(?:DES(?:-(?:CBC|OFB|CFB[18]?))?$|IDEA|RC[24]|PBKDF1$)/i;
const OF_NODE = /^(?:CAMELLIA|ARIA|SM4)/i;

/** PKCS#8 gives a cipher by its OID alone. These are the ones beyond the default provider's that OpenSSL writes. */
const FAMILIES: readonly (readonly [oid: RegExp, name: string])[] = [
  [/^(?:1\.2\.392\.200011\.61\.1\.1|0\.3\.4401\.5\.3\.1\.9)\./, 'Camellia'],
  [/^1\.2\.410\.200046\.1\.1\./, 'ARIA'],
  [/^1\.2\.156\.10197\.1\.104\./, 'SM4'],
  [/^1\.2\.410\.200004\.1\.[3-6]$/, 'SEED'],
  [/^1\.3\.6\.1\.4\.1\.3029\.1\.2$/, 'Blowfish'],
  [/^1\.2\.840\.113533\.7\.66\.10$/, 'CAST5'],
  [/^2\.16\.840\.1\.101\.3\.4\.1\.[24]?6$/, 'AES-GCM'],
];

/** Says what a key file wanted and where to get it. `cause` is the failure of the fetch. */
export function missingAlgorithm(operation: string, name: string, cause: EvpError): EvpError {
  const family = FAMILIES.find(([oid]) => oid.test(name))?.[1];
  const provider = LEGACY.test(name) ? 'legacy' : OF_NODE.test(family ?? name) ? 'node' : undefined;
  const wanted = `The key's encryption needs the ${operation} ${family ? `${family} (${name})` : quote(name)}`;
  if (!provider) return new EvpError(cause.code, `${wanted}. ${cause.message}`, { cause });
  const text = `evpkit/providers/${provider}`;
  const message = `${wanted}. Load the ${provider} provider (${text}), which has it. ${cause.message}`;
  return new EvpError(cause.code, message, { cause, advice: { kind: `load-${provider}`, text } });
}
