// What every back end needs around its X25519, X448, Ed25519 and Ed448.
import { X25519 } from '../../algorithms/ecx/curves.js';
import { ed25519, type EddsaScheme } from '../../algorithms/ecx/eddsa-schemes.js';
import { Eddsa } from '../../algorithms/ecx/eddsa.js';
import { ecx } from '../../algorithms/ecx/index.js';
import { signingPair } from '../../algorithms/ecx/keymgmt.js';
import type { MontgomeryCurve } from '../../algorithms/ecx/montgomery.js';
import { EDDSA_PARAMS } from '../../algorithms/ecx/params.js';
import { unrestrictedEddsa } from '../../algorithms/ecx/policy.js';
import { domainOf, eddsaSignature } from '../../algorithms/ecx/signature.js';
import type { RawKey } from '../../algorithms/shared/raw-keys.js';
import { bigIntToBytes, bytesToBigInt, concatBytes, copyBytes } from '../../common/bytes.js';
import { runSync } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Param } from '../../params/param.js';
import { cannot } from './decline.js';
import { KeyType } from './key-type.js';
import type { WrongSignature, SignatureJob } from './signatures.js';

const fromLittleEndian = (bytes: Uint8Array): bigint => bytesToBigInt(copyBytes(bytes).reverse());
const toLittleEndian = (value: bigint, length: number): Uint8Array => bigIntToBytes(value, length).reverse();

export function edwardsKeyType(scheme: EddsaScheme): KeyType {
  return new KeyType(scheme.type.name, ecx, {
    assertPair: (portable, core) => void signingPair(scheme, portable as RawKey, core),
  });
}

export function montgomeryKeyType(curve: MontgomeryCurve): KeyType {
  return new KeyType(curve.type.name, ecx);
}

/** The shared EdDSA, which platforms are held to. */
export function sharedEddsa(scheme: EddsaScheme): SignatureDispatch {
  return eddsaSignature(scheme, unrestrictedEddsa);
}

/** Platforms have the plain instance alone. */
export function planEddsa(provider: string, scheme: EddsaScheme, params: readonly Param[], core: Core): SignatureJob {
  const { crv, keyLength } = scheme.type;
  const { instance = crv, 'context-string': context, digest } = EDDSA_PARAMS.read(params);
  if (instance !== crv || context?.length || digest)
    throw cannot(provider, `do other than plain ${crv}, with no context and no digest`);
  return {
    scheme: crv,
    form: { fromRaw: (raw) => raw, toRaw: (raw) => (raw.length === 2 * keyLength ? raw : undefined) },
    wrongSignatures: () => wrongEddsaSignatures(scheme, core),
  };
}

/** One signature for each way in which a verifier may be laxer than OpenSSL, all under the private keys 0 and 1. */
function wrongEddsaSignatures(scheme: EddsaScheme, core: Core): WrongSignature[] {
  const { group, type, instances } = scheme;
  const { field, order, Gx, Gy } = group.curve;
  const [p, message] = [field.modulus, Uint8Array.of(0)];
  const encode = (value: bigint): Uint8Array => toLittleEndian(value, type.keyLength);
  const wrong = (a: bigint, A: bigint, r: bigint, R: bigint, excess = 0n): WrongSignature => {
    const head = [domainOf(instances[0], new Uint8Array()), encode(R), encode(A)];
    const hash = runSync(new Eddsa(scheme, core).hash(head, message));
    const S = ((r + fromLittleEndian(hash) * a) % order) + excess;
    return { portable: { pub: encode(A) }, message, signature: concatBytes(encode(R), encode(S)) };
  };
  const [identity, signBit] = [1n, 1n << BigInt(8 * type.keyLength - 1)];
  const B = Gy | ((Gx % 2n) * signBit);
  const anywhere = [wrong(1n, B, 1n, B, order), wrong(1n, B, 0n, identity + p), wrong(1n, B, 0n, identity | signBit)];
  // Adding the point of order 2 negates x and y. Only the cofactored equation overlooks it.
  if (scheme === ed25519) return [...anywhere, wrong(1n, B, 1n, (p - (B % signBit)) | (~B & signBit))];
  const spareBit = 1n << 448n;
  return [...anywhere, wrong(1n, B | spareBit, 1n, B), wrong(1n, B, 1n, B | spareBit), wrong(0n, identity, 1n, B)];
}

/** The one encoding of `u` that every back end reads alike. */
export function reduced({ type, field }: MontgomeryCurve, u: Uint8Array): Uint8Array {
  if (u[type.keyLength - 1] < (type === X25519 ? 0x7f : 0xff)) return u;
  return toLittleEndian(field.reduce(BigInt.asUintN(field.degree, fromLittleEndian(u))), type.keyLength);
}
