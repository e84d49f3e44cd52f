// DSA, by FIPS 186-4, section 4. The key and the nonce stay in bytes and limbs; only r and s meet BigInt.
import { bigIntToBytes, bytesToBigInt, copyBytes, wipe } from '../../common/bytes.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { decodePair, encodePair, type SignaturePair } from '../../encoding/dss-signature.js';
import { modInverse } from '../../math/integers.js';
import { oddModulus, powPublic } from '../../math/mod-exp.js';
import { deterministicNonces, hedgedNonces } from '../../math/nonces.js';
import { ScalarRange } from '../../math/scalar-range.js';
import { type DeclaredValues, declareParams } from '../../params/table.js';
import { DSS_PARAMS } from '../shared/dss-params.js';
import { dssSignature, type DssStream, missingHalf, type NonceChoice } from '../shared/dss-signatures.js';
import { type Domain, invalidKey } from './domain.js';
import { assertPair, type FfcKey, type FfcKeyData, keyOf, publicKeyOf } from './key.js';
import type { FfcPolicy } from './policy.js';
import { isStandardOrderSize } from './seeded.js';

/** In a sound group a second nonce is all but never needed. */
const TRIES = 8;

/** EVP_SIGNATURE-DSA(7). */
export const DSA_SIGNATURE_PARAMS = declareParams(DSS_PARAMS);

type DssValues = DeclaredValues<typeof DSS_PARAMS>;

export function dsaSignature(policy: FfcPolicy): SignatureDispatch<FfcKeyData, DssStream<FfcKey, DssValues>> {
  return dssSignature<FfcKeyData, FfcKey, DssValues>({
    name: 'DSA',
    params: DSA_SIGNATURE_PARAMS.extend(policy.operationParams),
    approvedKey(data, use, params, _values, core) {
      const key = keyOf(data);
      policy.approveDomain(key.domain, use, params, core);
      if ((use === 'sign' ? key.priv : key.pub) === undefined) throw missingHalf('DSA', use);
      if (use === 'sign') assertPair(key);
      return key;
    },
    approveDigest: (digest, use) => policy.approveDigest(digest, use),
    sign: (key, digest, nonces, { 'signature-format': format = 'der' }) =>
      encodePair(signDsa(key, digest, nonces), format, widthOf(key)),
    verify(key, digest, signature, { 'signature-format': format = 'der' }) {
      const pair = decodePair(signature, format, widthOf(key));
      return pair !== undefined && verifyDsa(key, digest, pair);
    },
  });
}

function widthOf({ domain }: FfcKey): number {
  return Math.ceil(domain.orderBits / 8);
}

function rangeOf({ q, orderBits }: Domain): ScalarRange {
  if (q !== undefined && isStandardOrderSize(orderBits)) return new ScalarRange(q);
  throw invalidKey(`q has ${orderBits} bits, and DSA signatures need 160, 224 or 256`);
}

/** 4.6. */
export function signDsa({ domain, priv }: FfcKey, digest: Uint8Array, choice: NonceChoice): SignaturePair {
  if (!priv) throw missingHalf('DSA', 'sign');
  const range = rangeOf(domain);
  const [q, scalars] = [range.order, oddModulus(range.order)];
  // It is read twice, and another thread that changed it in between would get two signatures of one RFC 6979 nonce.
  const hash = copyBytes(digest);
  const nonces =
    'random' in choice
      ? hedgedNonces(priv, hash, choice.random)
      : deterministicNonces(range, priv, hash, choice.deterministic);
  try {
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const k = range.sample(nonces.next);
      const r = publicKeyOf(domain, k) % q;
      // The inverse by Fermat's theorem, since Euclid's algorithm would branch on k.
      const inverseK = scalars.powPublic(k, q - 2n);
      const xr = scalars.multiply(priv, bigIntToBytes(r, range.byteLength));
      const sum = scalars.add(range.truncate(hash), xr);
      const s = bytesToBigInt(scalars.multiply(inverseK, sum));
      wipe(k, inverseK, xr, sum);
      if (r !== 0n && s !== 0n) return { r, s };
    }
  } finally {
    nonces.wipe();
  }
  throw invalidKey('No nonce gives a signature in this group. Check its parameters');
}

/** 4.7. */
export function verifyDsa({ domain, pub }: FfcKey, digest: Uint8Array, { r, s }: SignaturePair): boolean {
  if (pub === undefined) throw missingHalf('DSA', 'verify');
  const { p, g, modulus } = domain;
  const y = domain.inRange(pub, 'public key');
  const range = rangeOf(domain);
  const q = range.order;
  // Step 1.
  if (r < 1n || s < 1n || r >= q || s >= q) return false;
  // Steps 2 and 3. Only a composite q leaves s without an inverse.
  const w = modInverse(s, q);
  const [u1, u2] = [(bytesToBigInt(range.truncate(digest)) * w) % q, (r * w) % q];
  return w !== 0n && ((powPublic(g, u1, modulus) * powPublic(y, u2, modulus)) % p) % q === r;
}
