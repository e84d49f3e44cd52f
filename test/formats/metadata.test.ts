import { generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { LibContext, PKey, Selection } from 'evpkit';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { expectError } from '../support/values.js';
import { chain, chainOf, party } from './certificates.js';
import { JWK, PKCS8 } from './support.js';

const [root, middle, leaf, sibling] = [party('root', 'root'), party('ca', 'root'), party('a', 'ca'), party('b', 'ca')];
const passphrase = 'sesame';

describe('a JWK', () => {
  test('gives what it states, frozen, and dup keeps it', () => {
    const key = PKey.decode(JSON.stringify({ ...JWK, kid: 'k', alg: 'ES256', use: 'sig', key_ops: ['sign'] }));
    const stated = { name: 'k', alg: 'ES256', use: 'sig', keyOps: ['sign'] };
    expect(key.metadata).toStrictEqual(stated);
    expect([key.metadata, key.metadata.keyOps].map(Object.isFrozen)).toEqual([true, true]);
    expect(key.dup(Selection.publicKey).metadata).toStrictEqual(stated);
  });

  test('that states nothing is like any plain key', () => {
    const inputs = [JWK, PKCS8, { ...JWK, kid: '', alg: null, use: 7, key_ops: [], x5c: [] }];
    for (const key of [PKey.generate('ED25519'), ...inputs.map((input) => PKey.decode(input))]) {
      expect(key.metadata).toStrictEqual({});
      expect(Object.isFrozen(key.metadata)).toBe(true);
    }
  });

  test("gives its x5c, but not another key's", () => {
    const jwk = leaf.privateKey.export({ format: 'jwk' });
    expect(chainOf(PKey.decode({ ...jwk, x5c: chain(leaf, middle) }))).toEqual(chain(leaf, middle));
    expect(PKey.decode({ ...jwk, x5c: [...chain(sibling, middle), '!'] }).metadata).toStrictEqual({});
  });

  test('from COSE has its algorithm and operations', () => {
    const [x, y] = [JWK.x, JWK.y].map((text) => Buffer.from(text, 'base64url'));
    const cose = new Map<number, unknown>([
      [1, 2],
      [3, -7],
      [4, [2]],
      [-1, 1],
      [-2, x],
      [-3, y],
    ]);
    expect(PKey.decode(cose).metadata).toStrictEqual({ alg: 'ES256', keyOps: ['verify'] });
  });
});

describe('the option use', () => {
  const forSigning = { ...leaf.privateKey.export({ format: 'jwk' }), kid: 'k', use: 'sig' };

  test.each([{ use: 'enc' }, { key_ops: ['deriveBits'] }, { keyOps: ['wrapKey'] }, { alg: 'ECDH-ES+A256KW' }])(
    'passes over %j',
    async (mark) => {
      const other = { ...JWK, kid: 'k', ...mark };
      const set = { keys: [other, forSigning] };
      for (const name of [undefined, 'k']) {
        expect(PKey.decode(set, { use: 'sig', name, strict: true }).metadata.use).toBe('sig');
        expect((await PKey.decodeAsync(JSON.stringify(set), { use: 'enc', name })).equals(PKey.decode(JWK))).toBe(true);
        for (const input of [other, { keys: [other] }, { key: other }, { keys: [{ key: other }] }])
          expectError(() => PKey.decode(input, { use: 'sig', name }), 'ERR_NOT_FOUND');
      }
      expect(PKey.decodeAll(set, { use: 'sig' })).toHaveLength(1);
      for (const input of [other, { keys: [other] }]) expect(PKey.decodeAll(input, { use: 'sig' })).toEqual([]);
    },
  );

  test('keeps a key that says nothing, and does not choose between two', () => {
    for (const input of [PKCS8, { ...JWK, key_ops: [], alg: 'NEW' }])
      for (const use of ['sig', 'enc']) expect(PKey.decode(input, { use }).type).toBe('EC');
    expectError(() => PKey.decode({ keys: [JWK, forSigning] }, { use: 'sig' }), 'ERR_DECODE_FAILED', /kid/);
    expectError(() => PKey.decode(JWK, { use: 'sign' }), 'ERR_INVALID_ARGUMENT');
  });
});

test('a single read has the name that decodeAll gives', () => {
  const key = PKey.decode(PKCS8);
  const params = { comment: 'me #1' };
  const line = key.encode({ format: 'openssh', params, selection: Selection.publicKey });
  for (const input of [
    line,
    key.encode({ format: 'openssh', params }),
    `Bag Attributes\n    friendlyName: me #1\n${PKCS8}`,
    `---- BEGIN SSH2 PUBLIC KEY ----\nComment: "me #1"\n${line.split(' ')[1]}\n---- END SSH2 PUBLIC KEY ----\n`,
    key.encode({ format: 'pkcs12', passphrase, params: { name: 'me #1' } }),
  ]) {
    expect(PKey.decode(input, { passphrase }).metadata).toStrictEqual({ name: 'me #1' });
    expect(PKey.decodeAll(input, { passphrase })[0].key.metadata).toStrictEqual({ name: 'me #1' });
  }
});

describe('a PEM bundle', () => {
  test('gives the chain from the key up, in whatever order it stands', () => {
    const blocks = fc.shuffledSubarray([leaf.key, leaf.pem, middle.pem, root.pem, middle.pem], { minLength: 5 });
    fc.assert(
      fc.property(blocks, (order) => expect(chainOf(PKey.decode(order.join('')))).toEqual(chain(leaf, middle, root))),
      { numRuns: 20, seed: 1 },
    );
  });

  test('gives each of several keys its own', () => {
    const text = leaf.key + sibling.key + sibling.pem + leaf.pem + middle.pem;
    const [first, second] = [chain(leaf, middle), chain(sibling, middle)];
    expect(PKey.decodeAll(text).map(({ key }) => chainOf(key))).toEqual([first, second, second, first, chain(middle)]);
  });

  test("gives no chain that is another key's, and leaves out a damaged certificate", () => {
    expect(PKey.decode(leaf.key + sibling.pem + middle.pem).metadata).toStrictEqual({});
    expect(chainOf(PKey.decode(leaf.key + middle.pem.replace('\nM', '\n') + leaf.pem))).toEqual(chain(leaf));
  });

  test('gives bytes that neither the caller nor the input can change', () => {
    const input = Buffer.from(leaf.certificate);
    const key = PKey.decode(input);
    input.fill(0);
    key.metadata.certificates[0].fill(0);
    expect(chainOf(key)).toEqual(chain(leaf));
  });

  test('knows its certificate under another point format, and under a query', () => {
    const compressed = PKey.decode(leaf.key).encode({ format: 'pem', params: { 'point-format': 'compressed' } });
    const context = new LibContext({ providers: [fips, base] });
    context.setDefaultProperties('fips=yes');
    expect(chainOf(PKey.decode(compressed + leaf.pem, { context }))).toEqual(chain(leaf));
  });
});

describe('writing PKCS#12', () => {
  const key = PKey.decode(leaf.key);
  const write = (options) => key.encode({ format: 'pkcs12', passphrase, ...options });

  test('keeps the key, the name and the chain, and takes them from the metadata the next time', async () => {
    const file = write({ certificates: [root.pem + middle.pem, leaf.certificate], params: { name: 'wéb 🔑' } });
    const read = await PKey.decodeAsync(file, { passphrase, strict: true });
    const again = PKey.decode(await read.encodeAsync({ format: 'pkcs12', passphrase: '' }));
    for (const each of [read, again]) {
      expect(each.encode({ format: 'pem' })).toBe(leaf.key);
      expect([each.metadata.name, chainOf(each)]).toEqual(['wéb 🔑', chain(leaf, middle, root)]);
    }
    expectError(() => PKey.decode(file, { passphrase: 'other' }), 'ERR_BAD_PASSPHRASE');
  });

  test('finds the certificate of a key whose file has no public half', () => {
    const edwards = party('e', 'ca', generateKeyPairSync('ed25519'));
    const file = PKey.decode(middle.pem + edwards.pem + edwards.key).encode({ format: 'pkcs12', passphrase });
    expect(chainOf(PKey.decode(file, { passphrase }))).toEqual(chain(edwards, middle));
  });

  test.each([
    ["only others' certificates", { certificates: [sibling.pem, middle.pem] }, 'ERR_INVALID_ARGUMENT'],
    ['a path for a certificate', { certificates: ['cert.pem'] }, 'ERR_DECODE_FAILED'],
    ['a damaged certificate', { certificates: [leaf.pem, middle.certificate.subarray(0, -1)] }, 'ERR_DECODE_FAILED'],
    ['a key for a certificate', { certificates: [leaf.pem, middle.key] }, 'ERR_DECODE_FAILED'],
    ['a number for a certificate', { certificates: [1] }, 'ERR_PARAM_TYPE'],
    ['no passphrase', { passphrase: undefined }, 'ERR_PASSPHRASE_REQUIRED'],
    ['a public key', { selection: Selection.publicKey }, 'ERR_UNSUPPORTED_ALGORITHM'],
    ['another structure', { structure: 'sec1' }, 'ERR_UNSUPPORTED_ALGORITHM'],
    ['an unknown parameter', { params: { alias: 'a' } }, 'ERR_UNKNOWN_PARAM'],
    ['certificates for PEM', { format: 'pem', passphrase: undefined, certificates: leaf.pem }, 'ERR_INVALID_ARGUMENT'],
    ['a query without its KDF', { properties: 'fips=yes' }, 'ERR_UNSUPPORTED_ALGORITHM'],
  ])('refuses %s', (_title, options, code) => {
    expectError(() => write(options), code);
  });

  test('certificates that cannot be read cost a warning, to whoever asks for them', () => {
    const warnings: string[] = [];
    const context = new LibContext({ providers: [defaultProvider], onWarning: ({ code }) => warnings.push(code) });
    const file = write({ certificates: leaf.pem, params: { 'kdf-iter': 10 } });
    // Enough for the MAC and the key alone.
    const read = PKey.decode(file, { context, passphrase, maxKdfIterations: 20, strict: true });
    expect(warnings).toEqual([]);
    expect([read.metadata, warnings]).toEqual([{}, ['WARN_UNREAD_CERTIFICATES']]);
  });
});

test('the work of pairing the keys and certificates of one file is bounded', () => {
  const block = (text: string): string => `-----BEGIN CERTIFICATE-----\n${text}\n-----END CERTIFICATE-----\n`;
  const own = leaf.privateKey.export({ type: 'pkcs8', format: 'pem' }) as string;
  const keys = PKey.decodeAll(own.repeat(129) + block(chain(leaf)[0]).repeat(512)).map(({ key }) => key);
  for (const key of keys.slice(0, 128)) expect(chainOf(key)).toEqual(chain(leaf));
  expectError(() => keys[128].metadata, 'ERR_LIMIT_EXCEEDED');
  expect(chainOf(keys[0])).toEqual(chain(leaf));
});
