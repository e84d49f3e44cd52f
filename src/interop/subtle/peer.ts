// The peer of an exchange, read from a public `CryptoKey` that cannot be exported. The platform will still multiply it
// by a private key, and under the key 1 the shared secret is the peer's own x, which is all that an exchange depends on.
import { EDWARDS25519, EDWARDS448 } from '../../algorithms/ecx/curves.js';
import { bigIntToBytes, concatBytes, equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { PKey } from '../../evp/pkey.js';
import { publicContext } from './key-pair.js';
import { platform } from './platform-crypto.js';

/** Clamping rules out 1 (RFC 7748, section 5). These survive it, and are -1 modulo the order, which gives the same u. */
const MONTGOMERY_UNITS: Readonly<Partial<Record<string, bigint>>> = {
  X25519: 5n * EDWARDS25519.order - 1n,
  X448: 3n * EDWARDS448.order - 1n,
};

/** A key that shares the same secrets as `peer`, which is for ECDH, X25519 or X448. */
export async function unextractablePeer(peer: CryptoKey): Promise<PKey> {
  const { name, namedCurve } = peer.algorithm as EcKeyAlgorithm;
  const [scalar, options] = [MONTGOMERY_UNITS[name], { context: publicContext() }];
  const group = namedCurve === 'K-256' ? 'secp256k1' : namedCurve;
  const unit: PKey = scalar
    ? PKey.fromRawPrivateKey(name, bigIntToBytes(scalar).reverse(), options)
    : PKey.fromData('EC', { group, priv: 1 }, options);

  const subtle = platform();
  const privateKey = await subtle.importKey('pkcs8', unit.encode({ format: 'der' }), peer.algorithm, false, [
    'deriveBits',
  ]);
  const bits = 8 * unit.derive(unit).length;
  const x = new Uint8Array(await subtle.deriveBits({ name, public: peer }, privateKey, bits));
  if (!scalar) return PKey.fromData('EC', { group, pub: concatBytes(Uint8Array.of(2), x) }, options);

  // The twist has another order, so its points do not come through unchanged. No private key has one for its public key.
  const found = PKey.fromRawPublicKey(name, x, options);
  if (equalBytes(unit.derive(found), x)) return found;
  throw new EvpError(
    'ERR_INVALID_KEY',
    `The peer is not on the curve of ${name}. Import it as extractable to use it anyway`,
  );
}
