import * as node from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { Kdf, PKey, Selection } from 'evpkit';
import fc from 'fast-check';
import { describeWith, openssl, OPENSSL } from '../../support/outside.js';
import { expectError, hex, unhex, utf8 } from '../../support/values.js';
import { altered, dsaKey, lazy, numbersOf, pem } from './support.js';

const MESSAGE = utf8('message');

describe('DSA', () => {
  const key = lazy(() => dsaKey('dh_2048_224'));

  test.each(['dh_1024_160', 'dh_2048_224', 'dh_2048_256'])('signatures travel both ways on %s', (group) => {
    const ours = dsaKey(group);
    const theirs = node.createPrivateKey(pem(ours));
    const digests = fc.constantFrom('SHA1', 'SHA224', 'SHA256', 'SHA512', 'SHA3-256');
    const property = fc.property(
      fc.uint8Array(),
      digests,
      fc.constantFrom('der', 'ieee-p1363'),
      (data, digest, format) => {
        const [params, options] = [
          { digest, 'signature-format': format },
          { key: theirs, dsaEncoding: format },
        ];
        const signature = node.sign(digest, data, options);
        expect(node.verify(digest, data, options, ours.sign(data, params))).toBe(true);
        expect([ours.verify(data, signature, params), ours.verify(MESSAGE, signature, params)]).toEqual([true, false]);
      },
    );
    fc.assert(property, { numRuns: 20 });
  });

  test("node:crypto's keys pass the check and sign", () => {
    const { privateKey } = node.generateKeyPairSync('dsa', { modulusLength: 1024 });
    const ours = PKey.decode(privateKey.export({ type: 'pkcs8', format: 'pem' }));
    ours.check();
    expect(node.verify('sha256', MESSAGE, privateKey, ours.sign(MESSAGE))).toBe(true);
  });

  test('has the sizes that libcrypto gives', () => {
    const { bits, securityBits, maxSize } = key();
    expect([bits, securityBits, maxSize, key().getUtf8StringParam('default-digest')]).toEqual([
      2048,
      112,
      64,
      'SHA256',
    ]);
  });

  test('nonces differ unless they are those of RFC 6979', () => {
    const twice = (params) => new Set([0, 1].map(() => hex(key().sign(MESSAGE, params)))).size;
    expect([twice({}), twice({ 'nonce-type': 1 })]).toEqual([2, 1]);
  });

  test('an r or s out of range is a wrong signature, even if it is right modulo q', () => {
    const q = key().getBnParam('q');
    const raw = hex(key().sign(MESSAGE, { 'signature-format': 'ieee-p1363' }));
    const [r, s] = [raw.slice(0, 56), raw.slice(56)].map((digits) => BigInt(`0x${digits}`));
    const element = (tag, body) => `${tag}${(body.length / 2).toString(16).padStart(2, '0')}${body}`;
    const integer = (n) => element('02', n.toString(16).padStart(2 * (n.toString(2).length >> 3) + 2, '0'));
    const verdict = (pair) => key().verify(MESSAGE, unhex(element('30', pair.map(integer).join(''))));
    expect(
      [
        [r, s],
        [r, s + q],
        [r + q, s],
        [0n, s],
        [r, 0n],
      ].map(verdict),
    ).toEqual([true, false, false, false, false]);
  });

  test('refuses keys that cannot do the work', () => {
    const signature = key().sign(MESSAGE);
    expectError(() => key().dup(Selection.publicKey).sign(MESSAGE), 'ERR_INVALID_KEY');
    expectError(() => key().dup(Selection.parameters).verify(MESSAGE, signature), 'ERR_INVALID_KEY');
    expectError(() => altered(key(), { pub: 1 }).verify(MESSAGE, signature), 'ERR_INVALID_KEY', /range/);
    expectError(() => altered(key(), { g: 1 }).sign(MESSAGE), 'ERR_INVALID_KEY', /range/);
    expectError(() => dsaKey('ffdhe2048').sign(MESSAGE), 'ERR_INVALID_KEY', /160/);
    expectError(() => key().sign(MESSAGE, { digest: 'MD5' }), 'ERR_INVALID_PARAM');
  });

  test('the checks tell a bad half from a bad pair', () => {
    const mixed = altered(key(), { pub: dsaKey('dh_2048_224').getBnParam('pub') });
    mixed.check('public');
    mixed.check('private');
    expectError(() => mixed.check('pairwise'), 'ERR_INVALID_KEY', /not that/);
    expectError(() => altered(key(), { pub: 2 }).check('public', { quick: true }), 'ERR_INVALID_KEY', /subgroup/);
  });

  test('derives a missing public key, and compares private keys alone', () => {
    expect(pem(altered(key(), { pub: undefined }), { structure: 'spki' })).toBe(pem(key(), { structure: 'spki' }));
    const [own, other] = [key(), dsaKey('dh_2048_224')].map((one) => one.dup(Selection.privateKey));
    expect([own.equals(key()), other.equals(key()), other.parametersEqual(key())]).toEqual([true, false, true]);
  });
});

describe('DH', () => {
  const key = lazy(() => PKey.generate('DH', { group: 'ffdhe2048' }));
  const peerWith = (own, pub) => altered(own, { pub, priv: undefined });

  test.each([
    ['DH', { group: 'ffdhe3072' }],
    ['DH', { group: 'dh_2048_256' }],
    ['DH', { pbits: 512 }],
    ['DHX', { pbits: 1024 }],
  ])('%s %j agrees with node:crypto', (type, params) => {
    const ours = PKey.generate(type, params);
    const peer = PKey.generate(type, {}, { template: ours });
    const [p, g, priv] = ['p', 'g', 'priv'].map((name) => unhex(peer.getBnParam(name).toString(16).padStart(768, '0')));
    const theirs = node.createDiffieHellman(...(params.group === 'ffdhe3072' ? [p, 2] : [p, g]));
    theirs.setPrivateKey(priv);
    const expected = theirs.computeSecret(ours.getOctetStringParam('encoded-pub-key'));
    expect(ours.derive(peer, { pad: 1 })).toEqual(expected);
    expect(peer.derive(ours, { pad: 1 })).toEqual(expected);
  });

  test("node:crypto's keys agree with ours", () => {
    const { privateKey, publicKey } = node.generateKeyPairSync('dh', { group: 'modp14' });
    const peer = PKey.decode(publicKey.export({ type: 'spki', format: 'der' }));
    const ours = PKey.generate('DH', {}, { template: peer });
    const expected = node.diffieHellman({ privateKey, publicKey: node.createPublicKey(pem(ours)) });
    expect(ours.derive(peer, { pad: 1 })).toEqual(expected);
  });

  test('leading zeros go unless the secret is padded', () => {
    const [own, peer] = [3, 5].map((priv) => PKey.fromData('DH', { group: 'ffdhe2048', priv }));
    expect(hex(own.derive(peer))).toBe('8000');
    expect(hex(own.derive(peer, { pad: true }))).toBe('8000'.padStart(512, '0'));
  });

  test('the subgroup of a safe prime is its squares', () => {
    const p = key().getBnParam('p');
    const property = fc.property(fc.bigInt(2n, p - 2n), (root) => {
      // -1 is no square, so of y and -y exactly one is.
      const [square, other] = [(root * root) % p, p - ((root * root) % p)].map((pub) => peerWith(key(), pub));
      square.check('public');
      other.check('public', { quick: true });
      expectError(() => other.check('public'), 'ERR_INVALID_KEY', /subgroup/);
      expectError(() => key().derive(other), 'ERR_INVALID_KEY', /subgroup/);
    });
    fc.assert(property);
  });

  test('refuses a bad peer', () => {
    const p = key().getBnParam('p');
    const refuses = (own, peer, reason) => expectError(() => own.derive(peer), 'ERR_INVALID_KEY', reason);
    for (const pub of [0n, 1n, p - 1n, p, p + 4n]) refuses(key(), peerWith(key(), pub), /range/);
    refuses(key(), PKey.generate('DH', { group: 'modp_2048' }), /domain parameters/);
    refuses(key(), PKey.generate('DHX', { group: 'ffdhe2048' }), /DHX/);
    refuses(key(), key().dup(Selection.parameters), /no public/);
    refuses(key().dup(Selection.publicKey), key(), /private key/);
    const small = PKey.generate('DHX', { group: 'dh_1024_160' });
    refuses(small, peerWith(small, 2n), /subgroup/);
  });

  test('a private key from q up works, but fails its check, and q itself gives no secret', () => {
    const { q } = numbersOf('ffdhe2048');
    const large = altered(key(), { priv: key().getBnParam('priv') + q });
    expect(large.derive(key())).toEqual(key().derive(key()));
    expectError(() => large.check('private'), 'ERR_INVALID_KEY', /below q/);
    expectError(() => altered(key(), { priv: q }).derive(key()), 'ERR_INVALID_KEY', /guess/);
  });

  test('the encoded public key is read padded, and set with a check', () => {
    const peer = key().dup(Selection.parameters);
    expectError(() => peer.setParams({ 'encoded-pub-key': Uint8Array.of(1) }), 'ERR_INVALID_KEY');
    expect(peer.has(Selection.publicKey)).toBe(false);
    peer.setParams({ 'encoded-pub-key': Uint8Array.of(4) });
    expect(hex(peer.getOctetStringParam('encoded-pub-key'))).toBe('04'.padStart(512, '0'));
  });

  test('a KDF that is half described never gives the bare secret', () => {
    const kdf = { 'kdf-type': 'X942KDF-ASN1', 'kdf-digest': 'SHA256', 'kdf-outlen': 16, cekalg: 'AES-128-WRAP' };
    for (const name of Object.keys(kdf))
      expectError(() => key().derive(key(), { ...kdf, [name]: undefined }), 'ERR_MISSING_PARAM', name);
    expectError(() => key().derive(key(), { cekalg: kdf.cekalg }), 'ERR_MISSING_PARAM');
    expectError(() => key().derive(key(), { ...kdf, cekalg: 'AES-128-CBC' }), 'ERR_INVALID_PARAM');
    const direct = { key: key().derive(key(), { pad: 1 }), digest: 'SHA256', cekalg: kdf.cekalg, ukm: MESSAGE };
    expect(key().derive(key(), { ...kdf, 'kdf-ukm': MESSAGE })).toEqual(Kdf.fetch('X942KDF').derive(16, direct));
  });
});

describeWith([OPENSSL], 'X942KDF-ASN1 gives what openssl does', () => {
  test.each([
    { cekalg: 'AES-128-WRAP', ukm: MESSAGE },
    { cekalg: 'id-aes192-wrap', 'partyu-info': utf8('u'), 'partyv-info': utf8('v'), 'supp-privinfo': MESSAGE },
    { cekalg: 'AES-256-WRAP', 'supp-pubinfo': MESSAGE },
    { cekalg: 'DES3-WRAP', 'use-keybits': 0 },
  ])('for $cekalg', (more) => {
    const params = { digest: 'SHA256', secret: utf8('secret'), ...more };
    const options = Object.entries(params).flatMap(([name, value]) => [
      '-kdfopt',
      typeof value === 'object' ? `hex${name}:${hex(value)}` : `${name}:${value}`,
    ]);
    expect(Kdf.fetch('X942KDF').derive(70, params)).toEqual(
      openssl(['kdf', '-binary', '-keylen', '70', ...options, 'X942KDF']),
    );
  });
});
