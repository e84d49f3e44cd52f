import { createHash, createHmac } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { Digest, KeyExchange, KeyMgmt, LibContext, Mac, PKey, Rand, Selection, Signature } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import fc from 'fast-check';
import { expectError } from '../support/values.js';

const DIGESTS = [
  'MD5',
  'RIPEMD160',
  'SHA1',
  'SHA224',
  'SHA256',
  'SHA384',
  'SHA512',
  'SHA512-224',
  'SHA512-256',
  'SHA3-224',
  'SHA3-256',
  'SHA3-384',
  'SHA3-512',
];

test.each(DIGESTS)('%s and its HMAC agree with node:crypto', (name) => {
  const digest = Digest.fetch(name);
  const bytes = fc.uint8Array({ maxLength: 200, size: 'max' });
  fc.assert(
    fc.property(bytes, bytes, (first, second) => {
      const stream = digest.create().update(first);
      expect(stream.dup().final()).toEqual(digest.digest(first));
      expect(stream.update(second).final()).toEqual(createHash(name).update(first).update(second).digest());
      expect(Mac.fetch('HMAC').compute(first, second, { digest: name })).toEqual(
        createHmac(name, first).update(second).digest(),
      );
      expectError(() => stream.final(), 'ERR_INVALID_STATE');
    }),
    { numRuns: 10 },
  );
});

test('a fetched method describes itself', () => {
  const manager = KeyMgmt.fetch('1.2.840.10045.2.1');
  expect(manager).toBeInstanceOf(KeyMgmt);
  expect(manager).not.toBeInstanceOf(Digest);
  expect([manager.name, manager.provider.name, manager.isA('ID-ECPUBLICKEY'), manager.isA('RSA')]).toEqual([
    'EC',
    'default',
    true,
    false,
  ]);
  const names = (descriptors) => descriptors.map(({ key }) => key);
  expect(names(manager.importTypes(Selection.keypair))).toContain('priv');
  expect(names(manager.importTypes(Selection.publicKey))).not.toContain('priv');
  expect(names(Signature.fetch(manager.operationName('signature')).settableParams())).toContain('nonce-type');
  expect(names(KeyExchange.fetch('ecdh').settableParams())).toContain('ecdh-cofactor-mode');
  expect(KeyMgmt.list().map(({ name }) => name)).toContain('EC');
});

function contextWithRandom(generate) {
  const source = defineProvider({
    name: 'dice',
    algorithms: { rand: [{ names: 'SEED-SRC', dispatch: { generate } }] },
  });
  return new LibContext({ providers: [defaultProvider, source], properties: '?provider=dice' });
}

test('keys come from the random source that the query picks', () => {
  const context = contextWithRandom((length) => new Uint8Array(length).fill(1));
  expect(PKey.generate('EC', { group: 'P-256' }, { context }).getBnParam('priv')).toBe(BigInt(`0x${'01'.repeat(32)}`));
});

test('a stuck random source still gives each message its own nonce', () => {
  const key = PKey.generate(
    'EC',
    { group: 'P-256' },
    { context: contextWithRandom((length) => new Uint8Array(length).fill(1)) },
  );
  const r = (byte) => key.sign(Uint8Array.of(byte), { 'signature-format': 'ieee-p1363' }).subarray(0, 32);
  expect(r(1)).toEqual(r(1));
  expect(r(1)).not.toEqual(r(2));
});

test('a random source that gives too little, or only zeros, is an error', () => {
  const context = contextWithRandom(() => new Uint8Array(32));
  expectError(() => Rand.fetch('SEED-SRC', { context }).generate(33), 'ERR_PROVIDER_FAILED');
  expectError(() => PKey.generate('EC', { group: 'P-256' }, { context }), 'ERR_PROVIDER_FAILED');
});
