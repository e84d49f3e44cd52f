// The keys of the differential suite, made by OpenSSL, and crafted EdDSA signatures, made with noble.
import { createHash, generateKeyPairSync } from 'node:crypto';
import { ed25519 } from '@noble/curves/ed25519.js';
import { ed448 } from '@noble/curves/ed448.js';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { PKey } from 'evpkit';
import { MACHINES } from '../../machines.js';

/** WebKit refuses a few operations at random, so the work that it does is not known. */
export const runsOn = (runtime) => !(runtime in MACHINES) && runtime !== 'webkit';

const CURVES = ['P-256', 'P-384', 'P-521', 'secp256k1', 'P-224', 'sect233k1'];

const pem = (type, options) => generateKeyPairSync(type, options).privateKey.export({ format: 'pem', type: 'pkcs8' });
const two = (type, options) => [pem(type, options), pem(type, options)];
const named = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]));

/** Signatures whose A and R are of small or mixed order, or oddly encoded, and whose S may be unreduced. */
function edgeCases({ Point }, torsion, hash) {
  const { p, n } = Point.CURVE();
  const length = Point.Fp.BYTES;
  const top = 1n << BigInt(8 * length - 1);
  const T = Point.fromBytes(Buffer.from(torsion, 'hex'));
  const valueOf = (point) => bytesToNumberLE(point.toBytes());
  const points = [
    ...[Point.BASE, Point.BASE.add(T), Point.BASE.add(T.double())].map((point) => [1n, valueOf(point)]),
    ...[1n, 1n + p, 1n | top, p - 1n, valueOf(T)].map((value) => [0n, value]),
    ...(length === 57 ? [[1n, valueOf(Point.BASE) | (1n << 450n)]] : []),
  ];
  const encode = (value) => numberToBytesLE(value, length);
  const sign = ([a, A], [r, R], excess = 0n) => {
    const message = encode(A ^ R);
    const k = bytesToNumberLE(hash().update(encode(R)).update(encode(A)).update(message).digest());
    return { pub: encode(A), message, signature: Uint8Array.of(...encode(R), ...encode(((r + k * a) % n) + excess)) };
  };
  return [...points.flatMap((A) => points.map((R) => sign(A, R))), sign(points[0], points[0], n)];
}

export function prepare() {
  const restricted = { modulusLength: 2048, hashAlgorithm: 'sha256' };
  return {
    ec: named(CURVES, (namedCurve) => two('ec', { namedCurve })),
    ecx: named(['ED25519', 'ED448', 'X25519', 'X448'], (type) => two(type.toLowerCase())),
    dsa: named([1024, 2048], (bits) => pem('dsa', { modulusLength: bits, divisorLength: bits > 1024 ? 256 : 160 })),
    rsa: {
      2048: pem('rsa', { modulusLength: 2048 }),
      // PSS encodes for such a key in one byte less than the modulus has.
      '1025, e = 3': pem('rsa', { modulusLength: 1025, publicExponent: 3 }),
      '1536, large e': PKey.generate('RSA', { bits: 1536, e: 2n ** 64n + 1n }).encode({ format: 'pem' }),
      '1536, 3 primes': PKey.generate('RSA', { bits: 1536, primes: 3 }).encode({ format: 'pem' }),
    },
    pss: {
      unrestricted: pem('rsa-pss', { modulusLength: 2048 }),
      restricted: pem('rsa-pss', { ...restricted, mgf1HashAlgorithm: 'sha256', saltLength: 32 }),
      'with another mask': pem('rsa-pss', { ...restricted, mgf1HashAlgorithm: 'sha1', saltLength: 7 }),
    },
    edges: {
      ED25519: edgeCases(ed25519, 'c7176a703d4dd84fba3c0b760d10670f2a2053fa2c39ccc64ec7fd7792ac037a', () =>
        createHash('sha512'),
      ),
      ED448: edgeCases(ed448, '00'.repeat(57), () =>
        createHash('shake256', { outputLength: 114 }).update('SigEd448\0\0'),
      ),
    },
  };
}
