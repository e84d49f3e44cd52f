// NIDs, for curves and key types.
import { expectString } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { EcGroup } from '../entries/ec.js';
import * as CURVE_NIDS from './constants/curves.js';
import * as C from './constants/numbers.js';
import { expectInt, nameOf, queued } from './conventions.js';

/** The id of each key type, by its first name. */
export const KEY_TYPE_IDS: Readonly<Partial<Record<string, number>>> = {
  RSA: C.EVP_PKEY_RSA,
  'RSA-PSS': C.EVP_PKEY_RSA_PSS,
  DSA: C.EVP_PKEY_DSA,
  DH: C.EVP_PKEY_DH,
  DHX: C.EVP_PKEY_DHX,
  EC: C.EVP_PKEY_EC,
  X25519: C.EVP_PKEY_X25519,
  X448: C.EVP_PKEY_X448,
  ED25519: C.EVP_PKEY_ED25519,
  ED448: C.EVP_PKEY_ED448,
  HMAC: C.EVP_PKEY_HMAC,
  CMAC: C.EVP_PKEY_CMAC,
  POLY1305: C.EVP_PKEY_POLY1305,
  SIPHASH: C.EVP_PKEY_SIPHASH,
};

/** The ids that name a context, and that `EVP_PKEY_get_id` never gives. */
const CONTEXT_IDS = {
  HKDF: C.EVP_PKEY_HKDF,
  SCRYPT: C.EVP_PKEY_SCRYPT,
  'ML-KEM-512': C.NID_ML_KEM_512,
  'ML-KEM-768': C.NID_ML_KEM_768,
  'ML-KEM-1024': C.NID_ML_KEM_1024,
  'ML-DSA-44': C.NID_ML_DSA_44,
  'ML-DSA-65': C.NID_ML_DSA_65,
  'ML-DSA-87': C.NID_ML_DSA_87,
  'SLH-DSA-SHA2-128s': C.EVP_PKEY_SLH_DSA_SHA2_128S,
  'SLH-DSA-SHA2-128f': C.EVP_PKEY_SLH_DSA_SHA2_128F,
  'SLH-DSA-SHA2-192s': C.EVP_PKEY_SLH_DSA_SHA2_192S,
  'SLH-DSA-SHA2-192f': C.EVP_PKEY_SLH_DSA_SHA2_192F,
  'SLH-DSA-SHA2-256s': C.EVP_PKEY_SLH_DSA_SHA2_256S,
  'SLH-DSA-SHA2-256f': C.EVP_PKEY_SLH_DSA_SHA2_256F,
  'SLH-DSA-SHAKE-128s': C.EVP_PKEY_SLH_DSA_SHAKE_128S,
  'SLH-DSA-SHAKE-128f': C.EVP_PKEY_SLH_DSA_SHAKE_128F,
  'SLH-DSA-SHAKE-192s': C.EVP_PKEY_SLH_DSA_SHAKE_192S,
  'SLH-DSA-SHAKE-192f': C.EVP_PKEY_SLH_DSA_SHAKE_192F,
  'SLH-DSA-SHAKE-256s': C.EVP_PKEY_SLH_DSA_SHAKE_256S,
  'SLH-DSA-SHAKE-256f': C.EVP_PKEY_SLH_DSA_SHAKE_256F,
};

export function keyTypeOf(id: number): string {
  return nameOf({ ...(KEY_TYPE_IDS as Record<string, number>), ...CONTEXT_IDS }, id, 'a key type such as EVP_PKEY_EC');
}

/** The curves whose constant is not their name. */
const IRREGULAR: Partial<Record<string, string>> = { ipsec3: 'Oakley-EC2N-3', ipsec4: 'Oakley-EC2N-4', sm2: 'SM2' };

let curveNids: Map<string, number> | undefined;

function nidsByName(): Map<string, number> {
  return (curveNids ??= new Map(
    Object.entries(CURVE_NIDS).map(([constant, nid]) => {
      const stem = constant.replace(/^NID_(X9_62_)?/, '');
      return [IRREGULAR[stem] ?? stem.replaceAll('_', '-'), nid];
    }),
  ));
}

/** The NID of a curve, or `NID_undef`. */
export function nidOf(name: string | undefined): number {
  return nidsByName().get(name ?? '') ?? C.NID_undef;
}

function nameOfCurve(nid: number): string | undefined {
  expectInt(nid, 'NID');
  return [...nidsByName()].find(([, each]) => each === nid)?.[0];
}

/** The curve with this NID. Throws `ERR_INVALID_PARAM`. */
export function curveOf(nid: number): EcGroup {
  const name = nameOfCurve(nid);
  if (name) return EcGroup.fromName(name);
  throw new EvpError('ERR_INVALID_PARAM', `No curve has the NID ${nid}. EC_get_builtin_curves lists those that do`);
}

function findGroup(name: string): EcGroup | undefined {
  try {
    return EcGroup.fromName(name);
  } catch (error) {
    if (error instanceof EvpError && error.code === 'ERR_INVALID_PARAM') return undefined;
    throw error;
  }
}

/** The NID of a curve by its `group.name`, or `NID_undef`. */
export const OBJ_sn2nid = queued((sn: string): number => nidOf(expectString(sn, 'name')));

/** The NID of a curve by its `group.name` or `group.oid`, or `NID_undef`. */
export const OBJ_txt2nid = queued((s: string): number => {
  const group = findGroup(s);
  return nidOf(group?.oid === s ? group.name : s);
});

/** `group.name`, or `null` if no curve has the NID. */
export const OBJ_nid2sn = queued((n: number): string | null => nameOfCurve(n) ?? null);

/** The NID of a curve by its `group.nistName`, or `NID_undef`. */
export const EC_curve_nist2nid = queued((name: string): number => {
  const group = findGroup(name);
  return nidOf(group?.nistName === name ? group.name : undefined);
});

/** `group.nistName`, or `null`. */
export const EC_curve_nid2nist = queued((nid: number): string | null => {
  const name = nameOfCurve(nid);
  return (name && EcGroup.fromName(name).nistName) ?? null;
});

/** `EcGroup.names()`, each name as the `comment`. */
export const EC_get_builtin_curves = (): { nid: number; comment: string }[] =>
  [...nidsByName()].map(([comment, nid]) => ({ nid, comment }));
