// A key type from outside gets every container, by a codec or by encoders and decoders of its own.
import { createDecipheriv, pbkdf2Sync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { derFiles, ecOn, p256, p384, pemFiles, random, sha256 } from 'evpkit/algorithms';
import { LibContext, Param, PKey, Selection } from 'evpkit/core';
import { combineAlgorithms, defineKeyCodec, defineProvider, KeyPart, rawKeyCodec } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import { expectError } from '../support/values.js';
import { PKCS8 as P256_PKCS8, SEC1 as P256_SEC1 } from './support.js';

const tlv = (tag, ...parts) => {
  const { length } = Buffer.concat(parts);
  return Buffer.concat([Buffer.from([tag, ...(length < 128 ? [length] : [0x81, length])]), ...parts]);
};
const hex = (text) => Buffer.from(text, 'hex');
const armour = (label, der) => `-----BEGIN ${label}-----\n${der.toString('base64')}\n-----END ${label}-----\n`;

const ALGORITHM = tlv(0x30, hex('06032a0304'));
const PKCS8 = tlv(0x30, hex('020100'), ALGORITHM, tlv(4, hex('040107')));
const SPKI = tlv(0x30, ALGORITHM, hex('03020008'));
const JWK = { kty: 'TOY', x: 'CA', d: 'Bw' };
const EMPTY = tlv(0x30);
const CERTIFICATE = tlv(0x30, tlv(0x30, hex('020101'), ALGORITHM, EMPTY, EMPTY, EMPTY, SPKI), ALGORITHM, hex('030100'));
const data = (...parts) => tlv(0x30, hex('06092a864886f70d010701'), tlv(0xa0, tlv(4, tlv(0x30, ...parts))));
const PKCS12 = tlv(0x30, hex('020103'), data(data(tlv(0x30, hex('060b2a864886f70d010c0a0101'), tlv(0xa0, PKCS8)))));

const [PRIV, PUB] = [Param.octetString('priv', hex('07')), Param.octetString('pub', hex('08'))];
const TYPES = [PRIV, PUB].map(({ key, type }) => ({ key, type }));
const keymgmt = [
  {
    names: 'TOY',
    dispatch: {
      new: () => ({}),
      free() {},
      has: (key, selection) => key.isPrivate || !(selection & KeyPart.privateKey),
      import: (key, _selection, params) => void (key.isPrivate = params.some((param) => param.key === 'priv')),
      export: (key, selection) => (key.isPrivate && selection & KeyPart.privateKey ? [PRIV, PUB] : [PUB]),
      importTypes: () => TYPES,
      exportTypes: () => TYPES,
    },
  },
];
const contextWith = (...tables) =>
  new LibContext({
    providers: [
      defaultProvider,
      defineProvider({ name: 'toy', algorithms: combineAlgorithms({ keymgmt }, ...tables) }),
    ],
  });
const keyIn = (context) => PKey.fromData('TOY', [PRIV], { context });

const encoder = (properties, isPrivate, output) => ({
  names: 'TOY',
  properties,
  dispatch: {
    doesSelection: (selection) => Boolean(selection & KeyPart.privateKey) === isPrivate,
    encode: (_params, request) => (request.params([]), output),
  },
});
const found = (isPrivate) => ({ type: 'TOY', params: isPrivate ? [PRIV] : [PUB] });
const decoder = [
  [
    'der',
    ({ data }) => [PKCS8, SPKI].filter((der) => !data.kty && der.equals(data)).map((der) => found(der === PKCS8))[0],
  ],
  ['jwk', ({ data }) => (data.kty === 'TOY' ? found('d' in data) : undefined)],
].map(([input, decode]) => ({ names: 'TOY', properties: `input=${input}`, dispatch: { decode } }));
const own = (output, structures, pkcs8, spki) => ({
  decoder,
  encoder: [
    encoder(`output=${output}${structures[1]}`, false, spki),
    encoder(`output=${output}${structures[0]}`, true, pkcs8),
    encoder('output=jwk', true, JWK),
  ],
});
const CODEC = rawKeyCodec({ names: 'TOY', oid: '1.2.3.4', jwk: { marks: { kty: 'TOY' }, pub: 'x', priv: 'd' } });
const USUAL = [',structure=pkcs8', ',structure=spki'];

describe.each([
  ['a codec', defineKeyCodec(CODEC)],
  ['DER encoders', own('der', USUAL, PKCS8, SPKI)],
  ['DER encoders that name no structure', own('der', ['', ''], PKCS8, SPKI)],
  ['PEM encoders', own('pem', USUAL, armour('PRIVATE KEY', PKCS8), armour('PUBLIC KEY', SPKI))],
])('a key type with %s', (_name, files) => {
  const context = contextWith(files);
  const key = keyIn(context);

  test('is written as DER, PEM and JWK', () => {
    const selection = Selection.publicKey;
    expect(Buffer.from(key.encode({ format: 'der' }))).toEqual(PKCS8);
    expect(Buffer.from(key.encode({ format: 'der', selection }))).toEqual(SPKI);
    expect(key.encode({ format: 'pem' })).toBe(armour('PRIVATE KEY', PKCS8));
    expect(key.encode({ format: 'pem', selection })).toBe(armour('PUBLIC KEY', SPKI));
    expect(key.encode({ format: 'jwk' })).toEqual(JWK);
  });

  test('is encrypted as node:crypto expects, and read back', () => {
    const options = { passphrase: 'open', params: { 'kdf-iter': 1000 } };
    const der = Buffer.from(key.encode({ format: 'der', ...options }));
    const at = der.indexOf(hex('2a864886f70d01050c')) + 13;
    const [salt, iv] = [der.subarray(at, at + 16), der.subarray(-50, -34)];
    const cipher = createDecipheriv('aes-256-cbc', pbkdf2Sync('open', salt, 1000, 32, 'sha256'), iv);
    expect(Buffer.concat([cipher.update(der.subarray(-32)), cipher.final()])).toEqual(PKCS8);
    const pem = key.encode({ format: 'pem', ...options });
    expect(pem).toMatch(/^-----BEGIN ENCRYPTED PRIVATE KEY-----/);
    expect(PKey.decode(pem, { context, passphrase: 'open' }).has(KeyPart.privateKey)).toBe(true);
  });

  test.each([
    [{ format: 'jwk' }, 'ERR_INVALID_ARGUMENT'],
    [{ selection: Selection.publicKey }, 'ERR_INVALID_ARGUMENT'],
    [{ cipher: 'NO-SUCH' }, 'ERR_UNSUPPORTED_ALGORITHM'],
    [{ params: { 'kdf-itre': 1 } }, 'ERR_UNKNOWN_PARAM'],
  ])('is never given in the clear for %j', (options, code) => {
    expectError(() => key.encode({ format: 'pem', passphrase: 'open', ...options }), code);
  });

  test.each([
    ['PKCS#8 as PEM', armour('PRIVATE KEY', PKCS8), true],
    ['bare base64', SPKI.toString('base64'), false],
    ['a JWK', JWK, true],
    ['a JWK as text', JSON.stringify(JWK), true],
    ['a JWK Set as text', JSON.stringify({ keys: [JWK] }), true],
    ['a certificate', CERTIFICATE, false],
    ['PKCS#12', PKCS12, true],
  ])('is read from %s', (_what, input, isPrivate) => {
    const read = PKey.decode(input, { context });
    expect([read.type, read.has(KeyPart.privateKey)]).toEqual(['TOY', isPrivate]);
    expectError(() => PKey.decode(input, { context, properties: 'provider=default' }), 'ERR_UNSUPPORTED_ALGORITHM');
  });
});

test.each([
  [['spki', 'traditional', 'pkcs8', 'aaa'], 'pkcs8'],
  [['zzz', 'traditional', 'aaa'], 'traditional'],
  [['zzz', 'aaa'], 'aaa'],
])('among the structures %j the default is %s, in either order', (structures, expected) => {
  for (const order of [structures, structures.toReversed()]) {
    const key = keyIn(
      contextWith({ encoder: order.map((name) => encoder(`output=pem,structure=${name}`, true, name)) }),
    );
    expect(key.encode({ format: 'pem' })).toBe(expected);
    expect(key.encode({ format: 'pem', properties: `?structure=${structures[0]}` })).toBe(structures[0]);
  }
});

test("a codec's fault is blamed on its own provider, and a malformed one is refused", () => {
  const context = contextWith(defineKeyCodec({ ...CODEC, spki: { ...CODEC.spki, read: () => null.x } }));
  expectError(() => PKey.decode(SPKI, { context }), 'ERR_PROVIDER_FAILED', /"toy".*codec.*TOY/);
  expectError(() => defineKeyCodec({ ...CODEC, oid: '1.2' }), 'ERR_INVALID_PROVIDER', /mean oids/);
  expectError(() => defineKeyCodec({ ...CODEC, oids: [] }), 'ERR_INVALID_PROVIDER', /oids/);
  expectError(() => defineKeyCodec({ ...CODEC, jwk: { marks: {} } }), 'ERR_INVALID_PROVIDER', /kty/);
});

describe('a provider of chosen parts', () => {
  const lean = (curve) =>
    defineProvider({ name: 'lean', algorithms: combineAlgorithms(ecOn(curve), sha256, random, derFiles, pemFiles) });

  test('reads and writes its own curve, by name and spelt out', () => {
    const context = new LibContext({ providers: [lean(p256)] });
    const explicit = PKey.decode(P256_SEC1, { context }).encode({ format: 'pem', params: { encoding: 'explicit' } });
    expect(PKey.decode(explicit, { context }).encode({ format: 'pem', params: { encoding: 'named_curve' } })).toBe(
      P256_PKCS8,
    );
  });

  test('refuses what it lacks, and leaves that to a provider beside it', () => {
    const context = new LibContext({ providers: [lean(p384)] });
    const key = PKey.generate('EC', { group: 'P-384' }, { context });
    expectError(() => key.encode({ format: 'pem', passphrase: 'open' }), 'ERR_INVALID_ARGUMENT');
    expectError(() => PKey.generate('EC', { group: 'P-256' }, { context }), 'ERR_UNSUPPORTED_ALGORITHM', /P-384/);
    for (const file of [P256_PKCS8, P256_SEC1])
      expectError(() => PKey.decode(file, { context }), 'ERR_UNSUPPORTED_ALGORITHM');
    context.load(defaultProvider);
    for (const file of [P256_PKCS8, P256_SEC1]) {
      const read = PKey.decode(file, { context });
      expect([read.provider.name, read.encode({ format: 'pem' })]).toEqual(['default', P256_PKCS8]);
    }
    expectError(() => ecOn('P-256'), 'ERR_PARAM_TYPE', /p256/);
  });
});
