import { execFileSync } from 'node:child_process';
import * as node from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { ed448 } from '@noble/curves/ed448.js';
import { numberToBytesLE } from '@noble/curves/utils.js';
import { PKey, Selection } from 'evpkit';
import fc from 'fast-check';
import { pem, scratch } from '../formats/support.js';
import { command, describeWith, OPENSSL, openssl } from '../support/outside.js';
import { expectError, record, utf8 } from '../support/values.js';

const TYPES = [
  { type: 'X25519', length: 32, sizes: [253, 128, 32] },
  { type: 'X448', length: 56, sizes: [448, 224, 56] },
  { type: 'ED25519', length: 32, sizes: [256, 128, 64] },
  { type: 'ED448', length: 57, sizes: [456, 224, 114] },
];
const MESSAGE = utf8('sample');
const FEW = { numRuns: 8 };

const keysOf = (type, length) =>
  fc.uint8Array({ minLength: length, maxLength: length }).map((bytes) => PKey.fromRawPrivateKey(type, bytes));
const nodePrivate = (key) => node.createPrivateKey(pem(key));

describe.each(TYPES)('$type keys', ({ type, length, sizes }) => {
  test("have OpenSSL's sizes, and pass every check", () => {
    const key = PKey.generate(type.toLowerCase());
    expect([key.type, key.bits, key.securityBits, key.maxSize]).toEqual([type, ...sizes]);
    for (const kind of [undefined, 'parameters', 'public', 'private', 'pairwise']) key.check(kind);
  });

  test('travel to and from node:crypto in every format', () => {
    const { privateKey, publicKey } = node.generateKeyPairSync(type.toLowerCase());
    const derived = PKey.decode(privateKey.export({ type: 'pkcs8', format: 'der' })).dup(Selection.publicKey);
    expect(pem(derived)).toBe(publicKey.export({ type: 'spki', format: 'pem' }));
    for (const [theirs, structure] of [
      [privateKey, 'pkcs8'],
      [publicKey, 'spki'],
    ]) {
      const files = ['pem', 'der', 'jwk'].map((format) => [
        format,
        theirs.export({ format, ...(format !== 'jwk' && { type: structure }) }),
      ]);
      for (const [, input] of files) {
        const key = PKey.decode(input);
        for (const [format, file] of files) expect(key.encode({ format })).toEqual(file);
        expect(pem(PKey.fromData(key.type, key.toData()))).toBe(pem(key));
      }
    }
  });

  test('give out only the selected half, and copies of it', () => {
    const key = PKey.generate(type);
    const pub = key.rawPublicKey();
    expect(record(key.toData(Selection.publicKey))).toEqual({ pub });
    expect(key.toData(Selection.parameters)).toEqual([]);
    expect(PKey.fromData(type, key.toData(), { selection: Selection.publicKey }).has(Selection.privateKey)).toBe(false);
    expectError(() => key.dup(Selection.publicKey).rawPrivateKey(), 'ERR_INVALID_KEY');

    const [copy, file] = [key.dup(), pem(key)];
    key.rawPrivateKey().fill(0);
    expect(pem(key)).toBe(file);
    key.free();
    expect(pem(copy)).toBe(file);
    expect([PKey.fromRawPublicKey(type, pub), PKey.generate(type)].map((other) => copy.equals(other))).toEqual([
      true,
      false,
    ]);
  });

  test('refuse wrong lengths and missing halves', () => {
    for (const wrong of [0, length - 1, length + 1]) {
      expectError(() => PKey.fromRawPrivateKey(type, new Uint8Array(wrong)), 'ERR_INVALID_KEY');
      expectError(() => PKey.fromRawPublicKey(type, new Uint8Array(wrong)), 'ERR_INVALID_KEY');
    }
    expectError(() => PKey.fromData(type, {}), 'ERR_MISSING_PARAM');
  });

  test('fail the pairwise check if their halves disagree', () => {
    const [priv, pub] = [PKey.generate(type).rawPrivateKey(), PKey.generate(type).rawPublicKey()];
    const key = PKey.fromData(type, { priv, pub });
    expectError(() => key.check('pairwise'), 'ERR_INVALID_KEY');
    if (type.startsWith('ED')) expectError(() => key.sign(MESSAGE), 'ERR_INVALID_KEY');
  });

  test('fail the full public check, and pass the quick one, with a small order', () => {
    const key = PKey.fromRawPublicKey(type, new Uint8Array(length));
    key.check('public', { quick: true });
    expectError(() => key.check(), 'ERR_INVALID_KEY');
  });
});

describeWith([OPENSSL], 'text dumps', () => {
  test.each(TYPES)("of $type are OpenSSL's", ({ type }) => {
    const key = PKey.generate(type);
    const dump = (option) => openssl(['pkey', option, '-noout'], pem(key)).toString();
    expect(key.encode({ format: 'text' })).toBe(dump('-text'));
    expect(key.dup(Selection.publicKey).encode({ format: 'text' })).toBe(dump('-text_pub'));
  });
});

describeWith([command('ssh-keygen')], 'OpenSSH', () => {
  const path = scratch();
  test('writes Ed25519 keys that are read', () => {
    execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', path('id')]);
    const [key, pub] = ['id', 'id.pub'].map((name) => PKey.decode(readFileSync(path(name))));
    expect(pub.verify(MESSAGE, key.sign(MESSAGE))).toBe(true);
  });
});

describe('key files', () => {
  const der = (...parts) =>
    Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)));

  test('may hold the public key beside the private one', () => {
    const key = PKey.generate('ED25519');
    const withPublic = (pub) =>
      PKey.decode(der('3051020101300506032b657004220420', key.rawPrivateKey(), '812100', pub));
    expect(pem(withPublic(key.rawPublicKey()))).toBe(pem(key));
    expectError(() => withPublic(PKey.generate('ED25519').rawPublicKey()).check(), 'ERR_INVALID_KEY');
  });

  test('must have no algorithm parameters', () => {
    expectError(() => PKey.decode(der('302c300706032b65700500032100', new Uint8Array(32))), 'ERR_DECODE_FAILED');
  });
});

describe.each(TYPES.slice(0, 2))('$type exchange', ({ type, length }) => {
  test('agrees with node:crypto for any bytes as the peer', () => {
    const peers = fc.uint8Array({ minLength: length, maxLength: length });
    const property = fc.property(keysOf(type, length), peers, (key, bytes) => {
      const peer = PKey.fromRawPublicKey(type, bytes);
      const theirs = { privateKey: nodePrivate(key), publicKey: node.createPublicKey(pem(peer)) };
      expect(key.derive(peer)).toEqual(node.diffieHellman(theirs));
    });
    fc.assert(property, FEW);
  });

  test('refuses a peer of small order or of another type, and a public key in place of its own', () => {
    const key = PKey.generate(type);
    const p = type === 'X448' ? 2n ** 448n - 2n ** 224n - 1n : 2n ** 255n - 19n;
    for (const u of [0n, 1n, p - 1n, p, p + 1n]) {
      expectError(
        () => key.derive(PKey.fromRawPublicKey(type, numberToBytesLE(u, length))),
        'ERR_INVALID_KEY',
        /small/,
      );
    }
    expectError(() => key.derive(PKey.generate('ED25519')), 'ERR_INVALID_KEY');
    expectError(() => key.dup(Selection.publicKey).derive(key), 'ERR_INVALID_KEY');
    expectError(() => key.sign(MESSAGE), 'ERR_UNSUPPORTED_ALGORITHM');
  });

  test('takes a peer as an encoded public key, which displaces any private key', () => {
    const [ours, theirs] = [PKey.generate(type), PKey.generate(type, { group: type.toLowerCase() })];
    for (const peer of [PKey.generateParameters(type), ours.dup(Selection.parameters), ours.dup()]) {
      peer.setEncodedPublicKey(theirs.encodedPublicKey());
      expectError(() => peer.setEncodedPublicKey(new Uint8Array(5)), 'ERR_INVALID_KEY');
      expect([ours.derive(peer), peer.has(Selection.privateKey)]).toEqual([theirs.derive(ours), false]);
    }
    expect(PKey.generate(type, {}, { template: ours }).equals(ours)).toBe(false);
    expectError(() => PKey.generate(type, { group: 'P-256' }), 'ERR_INVALID_PARAM');
  });
});

test("the X448 scalar that is four times the group's order is refused", () => {
  expectError(() => PKey.fromRawPrivateKey('X448', numberToBytesLE(4n * ed448.Point.Fn.ORDER, 56)), 'ERR_INVALID_KEY');
});

describe.each([
  { type: 'ED25519', length: 32, ph: 'Ed25519ph', hash: () => node.createHash('sha512') },
  { type: 'ED448', length: 57, ph: 'Ed448ph', hash: () => node.createHash('shake256', { outputLength: 64 }) },
])('$type signatures', ({ type, length, ph, hash }) => {
  test("are node:crypto's, whole or in pieces", () => {
    const property = fc.property(keysOf(type, length), fc.uint8Array({ maxLength: 300 }), (key, message) => {
      const signature = node.sign(null, message, nodePrivate(key));
      expect(key.sign(message)).toEqual(signature);
      expect(key.createSigner().update(message.subarray(0, 3)).update(message.subarray(3)).sign()).toEqual(signature);
      expect(key.verify(message, signature)).toBe(true);
      expect(key.verify(Uint8Array.of(...message, 0), signature)).toBe(false);
      expect(key.verify(message, signature.subarray(1))).toBe(false);
      expect(key.verify(message, Uint8Array.of(...signature, 0))).toBe(false);
    });
    fc.assert(property, FEW);
  });

  test('are bound to their instance and context, and the prehashed ones take a digest', () => {
    const key = PKey.generate(type);
    const params = { instance: ph, 'context-string': new Uint8Array(255) };
    const [signature, digest] = [key.sign(MESSAGE, params), hash().update(MESSAGE).digest()];
    expect(key.signDigest(digest, params)).toEqual(signature);
    expect(key.verifyDigest(digest, signature, params)).toBe(true);
    expect([params, { instance: ph }, {}].map((one) => key.verify(MESSAGE, signature, one))).toEqual([
      true,
      false,
      false,
    ]);
    expectError(() => key.signDigest(digest.subarray(1), params), 'ERR_INVALID_PARAM');
    expectError(() => key.signDigest(digest), 'ERR_UNSUPPORTED_ALGORITHM', new RegExp(ph));
  });

  test('refuse a digest, a long context, a foreign instance and a public key', () => {
    const key = PKey.generate(type);
    expect(key.getUtf8StringParam('mandatory-digest')).toBe('');
    for (const params of [
      { digest: 'SHA512' },
      { instance: ph, 'context-string': new Uint8Array(256) },
      { instance: type === 'ED448' ? 'Ed25519' : 'Ed448' },
    ]) {
      expectError(() => key.sign(MESSAGE, params), 'ERR_INVALID_PARAM');
    }
    expectError(() => key.dup(Selection.publicKey).sign(MESSAGE), 'ERR_INVALID_KEY');
  });
});

test('Ed25519 takes no context, and Ed25519ctx needs one', () => {
  const key = PKey.generate('ED25519');
  expectError(() => key.sign(MESSAGE, { 'context-string': MESSAGE }), 'ERR_INVALID_PARAM', /Ed25519ctx/);
  expectError(() => key.sign(MESSAGE, { instance: 'Ed25519ctx' }), 'ERR_INVALID_PARAM');
});
