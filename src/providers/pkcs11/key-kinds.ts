// How each key type is spelt in a token's attributes.
import { ed25519 } from '../../algorithms/ecx/eddsa-schemes.js';
import { keyOf, type RsaKeyData } from '../../algorithms/rsa/key-data.js';
import { halfOf, type RawKey } from '../../algorithms/shared/raw-keys.js';
import { bigIntToBytes, bytesToBigInt, copyBytes, equalBytes } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import { EcGroup } from '../../ec/built-in-curves.js';
import { DerReader } from '../../encoding/der-reader.js';
import { Tag } from '../../encoding/der-tags.js';
import { integer, nullValue, octetString, oid, sequence } from '../../encoding/der-writer.js';
import type { IdentifiedKey } from '../../formats/key-info.js';
import { cannot, honourOnly } from '../../kit/backed/decline.js';
import { ecKeyOf, ecKeyType, planEcKey } from '../../kit/backed/ec.js';
import { edwardsKeyType } from '../../kit/backed/ecx.js';
import type { Generation, KeyType } from '../../kit/backed/key-type.js';
import { planRsaKey, rsaKeyType } from '../../kit/backed/rsa.js';
import type { Param } from '../../params/param.js';
import { type AttributeName, type Attributes, CKK, type MechanismName, ulongOf, type Values } from './cryptoki.js';
import { PKCS11 } from './failures.js';

/** What a private key may be used for, by the name of its attribute. */
export const USAGES = ['sign', 'decrypt', 'derive'] as const;
export type Usage = (typeof USAGES)[number];

/** A key to generate. */
export interface Blueprint {
  /** For the public key's template. */
  readonly values: Values;
  /** The parameters that the new key gets beside its public half. */
  readonly settings?: readonly Param[];
  readonly isMetBy: (portable: unknown) => boolean;
}

export interface KeyKind {
  readonly name: string;
  readonly keyType: number;
  /** That of its SubjectPublicKeyInfo. */
  readonly oid: string;
  readonly usages: readonly Usage[];
  readonly generator: MechanismName;
  /** The attributes that the next two read. */
  readonly attributes: readonly AttributeName[];
  /** Whether an object of `keyType` is of this kind. */
  accepts?(attributes: Attributes): boolean;
  /** `undefined` if the object does not hold its public key. */
  publicKey(attributes: Attributes): Omit<IdentifiedKey, 'oid'> | undefined;
  type(): KeyType;
  plan(type: KeyType, generation: Generation, core: Core): Blueprint;
  /**
   * A portable key as attributes: those of both halves and of each. The caller wipes the secret ones. The public half
   * may have a second form, which is that of PKCS #11 v3.1.
   */
  split(portable: unknown): { both: Attributes; public: readonly Attributes[]; secret: Attributes };
}

/** A point comes bare, in an OCTET STRING or in a BIT STRING. Any first byte may be a bare one's, so the length tells. */
function unwrapped(point: Uint8Array, ...bareLengths: number[]): Uint8Array {
  if (bareLengths.includes(point.length)) return point;
  return DerReader.parse(point, 'CKA_EC_POINT', (reader) =>
    reader.peek() === Tag.bitString ? reader.bitString('the point') : reader.octetString('the point'),
  );
}

export const EC: KeyKind = {
  name: 'EC',
  keyType: CKK.ec,
  oid: '1.2.840.10045.2.1',
  usages: ['sign', 'derive'],
  generator: 'EC_KEY_PAIR_GEN',
  attributes: ['ecParams', 'ecPoint'],
  accepts: ({ ecParams }) => ecParams !== undefined,
  publicKey({ ecParams, ecPoint }) {
    if (!ecParams || !ecPoint) return undefined;
    const width = Math.ceil(EcGroup.fromDer(ecParams).degree / 8);
    return { parameters: ecParams, key: unwrapped(ecPoint, 1 + 2 * width, 1 + width) };
  },
  type: ecKeyType,
  plan(type, generation, core) {
    const { group, settings } = planEcKey(PKCS11, type, generation, core);
    return {
      values: { ecParams: group.toDer() },
      settings,
      isMetBy: (portable) => ecKeyOf(portable).group.equals(group),
    };
  },
  split(portable) {
    const key = ecKeyOf(portable);
    return {
      both: { ecParams: key.group.toDer() },
      public: [{ ecPoint: octetString(key.publicKeyBytes('uncompressed')) }],
      secret: { value: key.privateKeyBytes() },
    };
  },
};

export const RSA: KeyKind = {
  name: 'RSA',
  keyType: CKK.rsa,
  oid: '1.2.840.113549.1.1.1',
  usages: ['sign', 'decrypt'],
  generator: 'RSA_PKCS_KEY_PAIR_GEN',
  attributes: ['modulus', 'publicExponent'],
  publicKey({ modulus, publicExponent }) {
    if (!modulus || !publicExponent) return undefined;
    return {
      parameters: nullValue(),
      key: sequence(integer(bytesToBigInt(modulus)), integer(bytesToBigInt(publicExponent))),
    };
  },
  type: () => rsaKeyType('RSA'),
  plan(_type, { params }) {
    const { bits, e, order } = planRsaKey(PKCS11, params);
    return {
      values: { modulusBits: bits, publicExponent: bigIntToBytes(e) },
      isMetBy: (portable) => order.isMetBy?.(portable) ?? true,
    };
  },
  split(portable) {
    const { n, e, d, factors = [] } = keyOf(portable as RsaKeyData).numbers(true);
    if (factors.length !== 2) throw cannot(PKCS11, 'give a token an RSA key of more than two primes');
    const [p, q] = factors;
    const bytes = (value = 0n): Uint8Array => bigIntToBytes(value);
    return {
      both: { modulus: bytes(n), publicExponent: bytes(e) },
      public: [{}],
      secret: {
        privateExponent: bytes(d),
        prime1: bytes(p.prime),
        prime2: bytes(q.prime),
        exponent1: bytes(p.exponent),
        exponent2: bytes(q.exponent),
        coefficient: bytes(q.coefficient),
      },
    };
  },
};

/** `CKA_EC_PARAMS` names the curve by the OID of RFC 8410, or by a PrintableString (PKCS #11 v3.0, 2.3.5). */
const ED25519_OID = oid('1.3.101.112');

function isEd25519(ecParams: Uint8Array): boolean {
  return equalBytes(ecParams, ED25519_OID) || Buffer.from(ecParams).toString('latin1') === '\x13\x0cedwards25519';
}

export const ED25519: KeyKind = {
  name: 'ED25519',
  keyType: CKK.edwards,
  oid: '1.3.101.112',
  usages: ['sign'],
  generator: 'EC_EDWARDS_KEY_PAIR_GEN',
  attributes: ['ecParams', 'ecPoint'],
  accepts: ({ ecParams }) => ecParams !== undefined && isEd25519(ecParams),
  publicKey: ({ ecPoint }) => ecPoint && { parameters: undefined, key: unwrapped(ecPoint, 32) },
  type: () => edwardsKeyType(ed25519),
  plan(_type, { params }) {
    honourOnly(PKCS11, params, []);
    return { values: { ecParams: ED25519_OID }, isMetBy: () => true };
  },
  split(portable) {
    const point = halfOf(portable as RawKey, 'pub', 'Ed25519 key');
    return {
      both: { ecParams: ED25519_OID },
      // v3.0 asks for DER, and v3.1 for the raw bytes. SoftHSM takes both, but can verify only with DER.
      public: [{ ecPoint: octetString(point) }, { ecPoint: point }],
      secret: { value: copyBytes(halfOf(portable as RawKey, 'priv', 'Ed25519 key')) },
    };
  },
};

export const KINDS: readonly KeyKind[] = [EC, RSA, ED25519];

/** The kind that a `CKA_KEY_TYPE` stands for, if it `accepts` the object. */
export function kindOfType(keyType: Uint8Array | undefined): KeyKind | undefined {
  return keyType && KINDS.find((kind) => BigInt(kind.keyType) === ulongOf(keyType));
}
