// What a JWK says of its key: RFC 7517, section 4.
import { decodeBase64 } from '../../common/base64.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import type { KeyPurpose, SourceMetadata } from '../../core/dispatch/key-files.js';
import { Certificates } from '../certificates.js';
import type { Jwk } from '../jwk-members.js';

/** The values of `key_ops` for each use, and how its names in IANA's register of JOSE algorithms begin. */
const PURPOSES: Readonly<Record<KeyPurpose, { operations: readonly string[]; algorithms: RegExp }>> = {
  sig: { operations: ['sign', 'verify'], algorithms: /^(?:[EHPR]S\d|Ed|ML-DSA|SLH-DSA)/ },
  enc: {
    operations: ['encrypt', 'decrypt', 'wrapKey', 'unwrapKey', 'deriveKey', 'deriveBits'],
    algorithms: /^(?:RSA1_5|RSA-OAEP|ECDH-|A\d{3}|dir$|PBES2-|HPKE|ML-?KEM)/,
  },
};

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const textsOf = (value: unknown): string[] => (Array.isArray(value) ? value : [value]).filter(isText);

/** All but the certificates. A member that is empty, as .NET writes those that it lacks, says nothing. */
export function statedIn({ kid, alg, use, key_ops: operations, keyOps: ofAzureSdk }: Jwk): SourceMetadata {
  const keyOps = textsOf(operations ?? ofAzureSdk);
  // Spreads here would cost a fifth of the time to read a key.
  const stated: { -readonly [Name in keyof SourceMetadata]: SourceMetadata[Name] } = {};
  if (isText(kid)) stated.name = kid;
  if (isText(alg)) stated.alg = alg;
  if (isText(use)) stated.use = use;
  if (keyOps.length > 0) stated.keyOps = Object.freeze(keyOps);
  return stated;
}

export function metadataIn(jwk: Jwk): SourceMetadata {
  const texts = textsOf(jwk.x5c);
  if (texts.length === 0) return statedIn(jwk);
  const size = texts.reduce((sum, { length }) => sum + length, 0);
  enforceLimit('size of the JWK, in characters,', size, LIMITS.fileBytes);
  return { ...statedIn(jwk), chain: certificatesOf(texts).chainFor(true) };
}

/** Some services break the base64 into lines, as in PEM. */
function certificatesOf(texts: readonly string[]): Certificates {
  return new Certificates(() => texts.map((text) => decodeBase64(text.replace(/\s+/g, ''))));
}

/** Whether nothing in `metadata` speaks against this use. An `alg` that is not known does not. */
export function allowsUse({ use, keyOps, alg = '' }: Omit<SourceMetadata, 'chain'>, wanted: KeyPurpose): boolean {
  return (
    (use ?? wanted) === wanted &&
    (keyOps?.some((operation) => PURPOSES[wanted].operations.includes(operation)) ?? true) &&
    !PURPOSES[wanted === 'sig' ? 'enc' : 'sig'].algorithms.test(alg)
  );
}
