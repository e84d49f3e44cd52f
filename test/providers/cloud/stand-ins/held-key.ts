// The cryptography of the stand-ins. None of it is evpkit's.
import * as crypto from 'node:crypto';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';

const CURVES = { 'P-256': p256, 'P-384': p384, 'P-521': p521, secp256k1 };
/** RFC 8017, 9.2, note 1. */
const DIGEST_INFO = {
  256: '3031300d060960864801650304020105000420',
  384: '3041300d060960864801650304020205000430',
  512: '3051300d060960864801650304020305000440',
};

let rsaPair;

/** A key of one `kind`: a curve, `RSA` or `Ed25519`. RSA keys are slow to make, so they are all the same one. */
export function heldKey(kind) {
  const { privateKey, publicKey } =
    kind === 'RSA'
      ? (rsaPair ??= crypto.generateKeyPairSync('rsa', { modulusLength: 2048 }))
      : crypto.generateKeyPairSync(kind === 'Ed25519' ? 'ed25519' : 'ec', { namedCurve: kind });
  const jwk = privateKey.export({ format: 'jwk' });
  const rsa = (padding, data) => crypto.privateEncrypt({ key: privateKey, padding }, data);
  return {
    publicKey,
    privateKey,
    jwk,
    ecdsa: (digest, format) =>
      Buffer.from(CURVES[kind].sign(digest, Buffer.from(jwk.d, 'base64url'), { prehash: false, lowS: false, format })),
    eddsa: (message) => crypto.sign(null, message, privateKey),
    padded: (data) => rsa(crypto.constants.RSA_PKCS1_PADDING, data),
    pkcs1: (digest) =>
      rsa(
        crypto.constants.RSA_PKCS1_PADDING,
        Buffer.concat([Buffer.from(DIGEST_INFO[8 * digest.length], 'hex'), digest]),
      ),
    pss: (digest) => rsa(crypto.constants.RSA_NO_PADDING, encodePss(digest, 256)),
    /** `undefined` for a bad ciphertext. */
    oaep(oaepHash, ciphertext) {
      try {
        return crypto.privateDecrypt({ key: privateKey, oaepHash }, ciphertext);
      } catch {
        return undefined;
      }
    },
    ecdh: (spki) =>
      crypto.diffieHellman({
        privateKey,
        publicKey: crypto.createPublicKey({ key: spki, format: 'der', type: 'spki' }),
      }),
  };
}

/** RFC 8017, 9.1.1, with a salt as long as the digest, which is what all three services use. */
function encodePss(digest, length) {
  const hash = (...parts) =>
    crypto
      .createHash(`sha${8 * digest.length}`)
      .update(Buffer.concat(parts))
      .digest();
  const salt = crypto.randomBytes(digest.length);
  const h = hash(Buffer.alloc(8), digest, salt);
  const db = Buffer.concat([Buffer.alloc(length - 2 * digest.length - 2), Buffer.of(1), salt]);
  const mask = Buffer.concat(Array.from({ length: 8 }, (_, counter) => hash(h, Buffer.of(0, 0, 0, counter))));
  const masked = db.map((byte, at) => (byte ^ mask[at]) & (at === 0 ? 0x7f : 0xff));
  return Buffer.concat([masked, h, Buffer.of(0xbc)]);
}
