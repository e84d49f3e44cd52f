// The cryptography of the stand-ins. None of it is evpkit's.
import * as crypto from 'node:crypto';
import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';

const CURVES = { 'P-256': p256, 'P-384': p384, 'P-521': p521, secp256k1 };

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
    pkcs1(digest, { hash = `sha${8 * digest.length}` } = {}) {
      // Node signs no ready digest, but any of its signatures shows the start of the DigestInfo.
      const sample = crypto.publicDecrypt(publicKey, crypto.sign(hash, Buffer.alloc(0), privateKey));
      return rsa(crypto.constants.RSA_PKCS1_PADDING, Buffer.concat([sample.subarray(0, -digest.length), digest]));
    },
    pss: (digest, { hash = `sha${8 * digest.length}`, salt = digest.length } = {}) =>
      rsa(crypto.constants.RSA_NO_PADDING, encodePss(digest, hash, crypto.randomBytes(salt), 256)),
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

/** RFC 8017, 9.1.1. */
function encodePss(digest, name, salt, length) {
  const hash = (...parts) => crypto.createHash(name).update(Buffer.concat(parts)).digest();
  const h = hash(Buffer.alloc(8), digest, salt);
  const db = Buffer.concat([Buffer.alloc(length - digest.length - salt.length - 2), Buffer.of(1), salt]);
  const mask = Buffer.concat(Array.from({ length: 13 }, (_, counter) => hash(h, Buffer.of(0, 0, 0, counter))));
  const masked = db.map((byte, at) => (byte ^ mask[at]) & (at === 0 ? 0x7f : 0xff));
  return Buffer.concat([masked, h, Buffer.of(0xbc)]);
}
