// Each documented limit, at the limit and just over it. The numbers are those of the manual, not of the source.
import { writeFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { KeyMgmt, LibContext, PKey } from 'evpkit';
import { loadConfig } from 'evpkit/config';
import { EcGroup } from 'evpkit/ec';
import { JWK, pem, PKCS8, PKCS8_DER, scratch } from './formats/support.js';
import { integer, NULL, octets, oid, sequence, tlv } from './fuzz/der.js';
import { fromInteger } from './fuzz/edits.js';
import { bag, encryptedSafe, pfx, plainSafe } from './fuzz/encrypted.js';
import { toPem } from './fuzz/samples.js';
import { expectError, expectRejection } from './support/values.js';

const OVER = 'ERR_LIMIT_EXCEEDED';
const MIB = 1024 * 1024;
const path = scratch();

function saved(contents) {
  writeFileSync(path('file'), contents);
  return path('file');
}

/** An odd number of this many bits. */
const ofBits = (bits) => (1n << BigInt(bits - 1)) + 1n;
const withoutMac = (...safes) => pfx(sequence(safes), () => '');

describe('4 MiB', () => {
  const padded = (size) => PKCS8.padEnd(size, '\n');

  test.each([
    ['text', (text) => PKey.decodeAsync(text)],
    ['bytes', (text) => PKey.decodeAsync(Buffer.from(text))],
    ['a path', (text) => PKey.open(saved(text))],
  ])('of a key file as %s', async (_form, read) => {
    expect(pem(await read(padded(4 * MIB)))).toBe(PKCS8);
    await expectRejection(read(padded(4 * MIB + 1)), OVER);
  });

  test('of text is counted in bytes', () => {
    expectError(() => PKey.decode(`${padded(4 * MIB - 1)}é`), OVER);
  });

  test('of a JWK', () => {
    const jwk = (size) => ({ ...JWK, kid: 'k'.repeat(size - Object.values(JWK).join('').length) });
    expect(pem(PKey.decode(jwk(4 * MIB)))).toBe(PKCS8);
    expectError(() => PKey.decode(jwk(4 * MIB + 1)), OVER);
  });

  test('of a config file', async () => {
    const load = (size) => loadConfig(saved('#'.padEnd(size)), { onWarning() {} });
    expect((await load(4 * MIB)).providers).toHaveLength(1);
    await expectRejection(load(4 * MIB + 1), OVER);
  });
});

describe('32 levels', () => {
  const nest = (levels) => (levels === 0 ? NULL : sequence(nest(levels - 1)));
  /** The key, with attributes that take the structure to this depth. */
  const pkcs8 = (depth) => sequence(PKCS8_DER.subarray(3), tlv(0xa0, nest(depth - 2)));

  test.each([
    ['DER', pkcs8],
    ['DER in PEM', (depth) => toPem('PRIVATE KEY', pkcs8(depth))],
    ['BER in PKCS#12', (depth) => withoutMac(plainSafe(sequence(bag(1, pkcs8(depth - 3)))))],
  ])('of %s', (_form, file) => {
    expect(pem(PKey.decode(file(32)))).toBe(PKCS8);
    expectError(() => PKey.decode(file(33)), OVER);
  });
});

describe('661 bits of an EC field', () => {
  const generator = { x: 1n, y: 1n };
  const prime = (bits) => ({ fieldType: 'prime-field', p: ofBits(bits), a: 1n, b: ofBits(bits) - 1n });
  const binary = (bits) => ({ fieldType: 'characteristic-two-field', p: ofBits(bits + 1) + 2n, a: 0n, b: 1n });
  const primeId = (bits) => sequence(oid('1.2.840.10045.1.1'), integer(ofBits(bits)));
  const binaryId = (bits) =>
    sequence(oid('1.2.840.10045.1.2'), sequence(integer(bits), oid('1.2.840.10045.1.2.3.2'), integer(1)));
  // Both sizes of field take 83 bytes.
  const one = Buffer.alloc(83).fill(1, 82);
  const base = Buffer.concat([Buffer.of(4), one, one]);

  test.each([
    ['prime', prime, primeId],
    ['binary', binary, binaryId],
  ])('that is %s', (_kind, curve, fieldId) => {
    const fromValues = (bits) => EcGroup.fromParameters({ ...curve(bits), generator, order: 7n } as never).degree;
    const fromFile = (bits) => {
      const coefficients = sequence([curve(bits).a, curve(bits).b].map((value) => octets(fromInteger(value))));
      const der = sequence(integer(1), fieldId(bits), coefficients, octets(base), integer(7));
      return PKey.decode(der).getBnParam('p');
    };
    expect([fromValues(661), fromFile(661)]).toEqual([661, curve(661).p]);
    for (const read of [fromValues, fromFile]) expectError(() => read(662), OVER);
  });
});

describe('16,384 bits of an RSA modulus', () => {
  test.each([
    ['parameters', (n) => PKey.fromData('RSA', { n, e: 65_537n })],
    ['PKCS#1', (n) => PKey.decode(sequence(integer(n), integer(65_537)))],
    ['a JWK', (n) => PKey.decode({ kty: 'RSA', n: fromInteger(n).toString('base64url'), e: 'AQAB' })],
  ])('in %s', (_form, read) => {
    expect(read(ofBits(16_384)).bits).toBe(16_384);
    expectError(() => read(ofBits(16_385)), OVER);
  });

  test('to be generated', () => {
    expectError(() => PKey.generate('RSA', { bits: 16_385 }), OVER);
  });
});

describe.each(['DSA', 'DH', 'DHX'] as const)('10,000 bits of a %s prime', (type) => {
  const q = ofBits(256);
  const file = (p) => {
    const fields = { DSA: [p, q, 2n], DH: [p, 2n], DHX: [p, 2n, q] }[type];
    return toPem(`${type === 'DHX' ? 'X9.42 DH' : type} PARAMETERS`, sequence(fields.map(integer)));
  };

  test.each([
    ['parameters', (p) => PKey.fromData(type, { p, q, g: 2n })],
    ['a file', (p) => PKey.decode(file(p))],
  ])('in %s', (_form, read) => {
    expect(read(ofBits(10_000)).bits).toBe(10_000);
    expectError(() => read(ofBits(10_001)), OVER);
  });

  test('to be generated', () => {
    expectError(() => PKey.generateParameters(type, { pbits: 10_001 }), OVER);
  });
});

// The passphrase is asked for after the cost is allowed and before the work starts. So without one, the error tells
// whether a cost is within the limit, and nothing is derived.
describe('the cost of a KDF', () => {
  const ALLOWED = 'ERR_PASSPHRASE_REQUIRED';
  const [salt, block] = [octets(Buffer.alloc(8)), Buffer.alloc(16)];
  const pbes2 = (kdf, ...settings) =>
    sequence(
      oid('1.2.840.113549.1.5.13'),
      sequence(
        sequence(oid(kdf), sequence(salt, ...settings.map(integer))),
        sequence(oid('2.16.840.1.101.3.4.1.2'), octets(block)),
      ),
    );
  const pbkdf2 = (rounds) => pbes2('1.2.840.113549.1.5.12', rounds);
  const pkcs12 = (rounds) => sequence(oid('1.2.840.113549.1.12.1.3'), sequence(salt, integer(rounds)));
  const scrypt = (bytes) => pbes2('1.3.6.1.4.1.11591.4.11', 2, bytes / 256, 1);
  const key = (algorithm) => sequence(algorithm, octets(block));
  const safe = (algorithm) => withoutMac(encryptedSafe({ algorithm, encrypt: () => block }, ''));

  test.each([
    ['PBKDF2', pbkdf2, 'maxKdfIterations', 10_000_000, 1],
    ["PKCS#12's KDF", pkcs12, 'maxKdfIterations', 10_000_000, 1],
    ['scrypt', scrypt, 'maxScryptBytes', 256 * MIB, 256],
  ])('is limited for %s, and the caller can raise the limit', (_name, algorithm, option, limit, step) => {
    for (const container of [key, safe]) {
      expectError(() => PKey.decode(container(algorithm(limit))), ALLOWED);
      const over = container(algorithm(limit + step));
      expectError(() => PKey.decode(over), OVER, new RegExp(option));
      expectError(() => PKey.decode(over, { [option]: limit + step }), ALLOWED);
    }
  });

  test('is limited for the MAC of PKCS#12', () => {
    const digestInfo = sequence(sequence(oid('1.3.14.3.2.26')), octets(Buffer.alloc(20)));
    const file = (rounds) => pfx(sequence(), () => sequence(digestInfo, salt, integer(rounds)));
    expectError(() => PKey.decode(file(10_000_001), { passphrase: 'a' }), OVER);
    expectError(() => PKey.decode(file(9), { passphrase: 'a', maxKdfIterations: 9 }), 'ERR_BAD_PASSPHRASE');
    expectError(() => PKey.decode(file(10), { passphrase: 'a', maxKdfIterations: 9 }), OVER);
  });

  test('is limited when a key is written', () => {
    const write = (params) => PKey.decode(PKCS8).encode({ format: 'der', cipher: 'AES-128-CBC', params });
    expectError(() => write({ 'kdf-iter': 10_000_000 }), ALLOWED);
    expectError(() => write({ 'kdf-iter': 10_000_001 }), OVER);
    expectError(() => write({ kdf: 'SCRYPT', 'scrypt-n': 2 ** 18 }), ALLOWED);
    expectError(() => write({ kdf: 'SCRYPT', 'scrypt-n': 2 ** 18, 'scrypt-r': 9 }), OVER);
  });
});

test.each([
  ['a fetch', (properties) => KeyMgmt.fetch('EC', { properties })],
  ['a call', (properties) => PKey.decode(PKCS8, { properties })],
  ["a context's defaults", (properties) => new LibContext({ providers: [], properties })],
])('4 KiB of a property query in %s', (_place, use) => {
  const query = (size) => `?a.b="é${'x'.repeat(size - 9)}"`;
  expect(Buffer.byteLength(query(4096))).toBe(4096);
  expect(use(query(4096))).toBeDefined();
  expectError(() => use(query(4097)), OVER);
});

describe('what is small but would cost much', () => {
  test('65,536 brackets and commas in a JWK', () => {
    const json = (count) => JSON.stringify({ ...JWK, more: Array(count - 6).fill(0) });
    expect(pem(PKey.decode(json(65_536)))).toBe(PKCS8);
    expectError(() => PKey.decode(json(65_537)), OVER);
  });

  test('16,384 safes and bags in a PKCS#12 file', () => {
    const safe = (count) => plainSafe(sequence(Array(count).fill(bag(5, NULL))));
    const file = (count) => withoutMac(safe(8000), safe(count - 8004), plainSafe(sequence(bag(1, PKCS8_DER))));
    expect(pem(PKey.decode(file(16_384)))).toBe(PKCS8);
    expectError(() => PKey.decode(file(16_385)), OVER);
  });

  test("4 MiB of providers' settings, where a long name stands before each", async () => {
    const load = (count) => {
      const settings = Array.from({ length: count }, (_, index) => `s${index} = 1`).join('\n');
      const head = 'openssl_conf = init\n[init]\nproviders = list\n[list]\ndefault = on\n[on]\nactivate = 1';
      return loadConfig(saved(`${head}\n${'n'.repeat(MIB - 100)} = below\n[below]\n${settings}`), { onWarning() {} });
    };
    expect((await load(3)).providers).toHaveLength(1);
    await expectRejection(load(4), OVER);
  });
});
