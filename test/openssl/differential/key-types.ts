// The parts that keys are put together from. They are the same in every run, and evpkit computes none of them.
import { checkPrimeSync, createECDH, createHash, createPrivateKey, getDiffieHellman } from 'node:crypto';
import { invert, pow } from '@noble/curves/abstract/modular.js';
import { p256 } from '@noble/curves/nist.js';
import { integer, oid, sequence, tlv } from '../../fuzz/der.js';
import { hex } from '../../support/values.js';

export const bytesOf = (label, length) => createHash('shake256', { outputLength: length }).update(label).digest();
const toNumber = (bytes) => BigInt(`0x${hex(bytes)}`);
const toBytes = (number, length) => Buffer.from(number.toString(16).padStart(2 * length, '0'), 'hex');

/** A prime of `bits` bits that is 1 modulo `step`. */
function prime(label, bits, step = 2n) {
  const start = toNumber(bytesOf(label, bits / 8)) | (3n << BigInt(bits - 2));
  let candidate = start - (start % step) + 1n;
  while (!checkPrimeSync(candidate)) candidate += step;
  return candidate;
}

function rsa(label) {
  const [p, q, e] = [prime(`${label} p`, 512), prime(`${label} q`, 512), 65_537n];
  const d = invert(e, (p - 1n) * (q - 1n));
  const factors = { 'rsa-factor1': p, 'rsa-factor2': q };
  const exponents = { 'rsa-exponent1': d % (p - 1n), 'rsa-exponent2': d % (q - 1n) };
  return { n: p * q, e, d, ...factors, ...exponents, 'rsa-coefficient1': invert(q, p) };
}

function subgroup(label) {
  const q = prime(`${label} q`, 160);
  const p = prime(`${label} p`, 1024, 2n * q);
  return { p, q, g: pow(2n, (p - 1n) / q, p) };
}

function ffc(label, { p, g }, domain) {
  const priv = toNumber(bytesOf(label, 19));
  return { ...domain, priv, pub: pow(g, priv, p) };
}

function ec(label, group, domain: object = { group }) {
  const priv = bytesOf(label, 20);
  const ecdh = createECDH(group);
  ecdh.setPrivateKey(priv);
  return { ...domain, priv: toNumber(priv), pub: ecdh.getPublicKey() };
}

function explicitP256() {
  const { p, a, b, n } = p256.Point.CURVE();
  return { 'field-type': 'prime-field', p, a, b, generator: p256.Point.BASE.toBytes(false), order: n, cofactor: 1n };
}

function ecx(arc, length) {
  const keys = ['one', 'two'].map((label) => {
    const priv = bytesOf(label, length);
    const key = sequence(integer(0), sequence(oid(`1.3.101.${arc}`)), tlv(4, tlv(4, priv)));
    const { x } = createPrivateKey({ key, format: 'der', type: 'pkcs8' }).export({ format: 'jwk' });
    return { priv, pub: Buffer.from(x, 'base64url') };
  });
  const small = new Uint8Array(length);
  return {
    keys,
    extras: { pub: [small, small.subarray(1)] },
    changes: { 'encoded-pub-key': [keys[1].pub, small.subarray(1)] },
  };
}

function mac(length, settings = {}) {
  const keys = ['one', 'two'].map((label) => ({ priv: bytesOf(label, length), ...settings }));
  return { keys, extras: {}, changes: { priv: [keys[1].priv] } };
}

/**
 * For each type, whole `keys`, `extras` that may be added to one or take the place of a part, and `changes` to set. A number is
 * a C `int`, and a `bigint` a `BIGNUM`.
 */
export function keyTypes() {
  const rsaKeys = [rsa('one'), rsa('two')];
  const [one, two] = [subgroup('one'), subgroup('two')];
  const dsaKeys = [ffc('a', one, one), ffc('b', one, one), ffc('a', two, two)];
  const ffcExtras = { g: [one.p - one.g], pub: [1n, 2n], priv: [0n, one.q + 1n], gindex: [1], pcounter: [7] };
  const modp = { p: toNumber(getDiffieHellman('modp14').getPrime()), g: 2n };
  const dhKeys = [...dsaKeys, ffc('a', modp, { group: 'modp_2048', ...modp }), ffc('b', modp, modp)];
  const dh = {
    keys: dhKeys,
    extras: { ...ffcExtras, priv_len: [160] },
    changes: { 'encoded-pub-key': [toBytes(dhKeys[1].pub, 128), toBytes(dhKeys[4].pub, 256), toBytes(1n, 128)] },
  };
  const ecKeys = [
    ec('a', 'prime256v1'),
    ec('b', 'prime256v1'),
    ec('a', 'sect233k1'),
    ec('a', 'prime256v1', explicitP256()),
  ];
  const ecSettings = {
    'point-format': ['compressed', 'hybrid', 'uncompressed'],
    encoding: ['explicit', 'named_curve'],
    'use-cofactor-flag': [0, 1],
    'include-public': [0, 1],
    'group-check': ['named', 'named-nist'],
  };
  return {
    RSA: { keys: rsaKeys, extras: { e: [3n, 4n] }, changes: {} },
    'RSA-PSS': {
      keys: rsaKeys,
      extras: { digest: ['SHA2-256'], 'mgf1-digest': ['SHA2-384'], saltlen: [20, 32] },
      changes: {},
    },
    DSA: { keys: dsaKeys, extras: ffcExtras, changes: {} },
    DH: dh,
    DHX: dh,
    EC: {
      keys: ecKeys,
      extras: { ...ecSettings, priv: [0n] },
      changes: { ...ecSettings, 'encoded-pub-key': ecKeys.map(({ pub }) => pub) },
    },
    X25519: ecx(110, 32),
    X448: ecx(111, 56),
    ED25519: ecx(112, 32),
    ED448: ecx(113, 57),
    HMAC: mac(20),
    SIPHASH: mac(16),
    POLY1305: mac(32),
    CMAC: mac(16, { cipher: 'AES-128-CBC' }),
  };
}
