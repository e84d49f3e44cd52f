// A secret in the wrong argument's place must not come back in an error or a warning.
import { inspect } from 'node:util';
import { describe, expect, jest, test } from '@jest/globals';
import * as evpkit from 'evpkit';
import { loadConfig } from 'evpkit/config';
import * as ecEntry from 'evpkit/ec';
import * as jws from 'evpkit/jws';
import * as openssl from 'evpkit/openssl';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import fc from 'fast-check';
import { quote, quotePath } from '../../src/common/text.js';

const { Cipher, Digest, Kdf, KeyMgmt, LibContext, Mac, Param, PKey } = evpkit;

/** The forms in which people keep 32 secret bytes, each with the text that must not be seen. */
function formsOf(bytes) {
  const raw = Buffer.from(bytes);
  const key = PKey.fromRawPrivateKey('ED25519', raw);
  const [der, pem, jwk] = ['der', 'pem', 'jwk'].map((format) => key.encode({ format }));
  const [hex, base64, pin] = [raw.toString('hex'), raw.toString('base64'), `Zq${raw.toString('hex', 0, 3)}`];
  const body = pem.split('\n')[1].slice(24, 36);
  return [
    [`0x${hex}`, hex.slice(4, 14)],
    [hex.replace(/..(?!$)/g, '$&:'), hex.slice(4, 14).replace(/..(?!$)/g, '$&:')],
    [base64, base64.slice(2, 12)],
    [String([...raw]), String([...raw.subarray(2, 8)])],
    [pem, body],
    [pem.replaceAll('\n', '\\n'), body],
    [JSON.stringify(Buffer.from(der).toString('base64')), body],
    [JSON.stringify(jwk), jwk.d.slice(2, 12)],
    [`pkcs11:object=k?pin-value=${pin}`, pin],
    [`pkcs11:object=k;pin-value=${pin}`, pin],
    [`https://user:${pin}@vault.example/key`, pin],
    [`[token]\npin = ${pin}\n`, pin],
  ];
}

const bytes32 = fc.uint8Array({ minLength: 32, maxLength: 32 });
/** fast-check likes zeros and repeats, which no key has. */
const secrets = bytes32.map((seed) => Digest.fetch('SHA256').digest(seed));

test('quoting shows no form of a key', () => {
  fc.assert(
    fc.property(secrets, (secret) => {
      for (const [text, needle] of formsOf(secret)) expect(quote(text) + quotePath(text)).not.toContain(needle);
    }),
  );
});

test.each([
  'keys/server.pem',
  '/home/zoë/.ssh/id_ed25519',
  'C:\\Users\\Zoë\\My Keys\\SigningKey2024.p12',
  '/tmp/build-aB3dE9/ecP256PrivateKey',
  'awskms:///arn:aws:kms:us-east-1:111122223333:key/1234abcd-12ab-34cd-56ef-1234567890ab',
  'pkcs11:token=test;object=signing-key',
  'sha512WithRSAEncryption',
])('%s is shown as it was typed', (path) => expect(quotePath(path)).toBe(`"${path}"`));

test("a path with a hash in it keeps its file's name", () => {
  expect(quotePath(`/var/lib/${'3f2a'.repeat(16)}/key.pem`)).toContain('/key.pem"');
});

describe('in the place of any argument', () => {
  const FORMS = formsOf(fc.sample(secrets, 1)[0]);
  const context = new LibContext({ providers: [defaultProvider] });
  const data = new Uint8Array(32).fill(7);
  const [ec, rsa] = [PKey.generate('EC', { group: 'P-256' }), PKey.generate('RSA', { bits: 512 })];
  const methodsOf = (owner) =>
    [owner, Object.getPrototypeOf(owner)]
      .filter((holder) => holder && holder !== Function.prototype && holder !== Object.prototype)
      .flatMap((holder) => Object.entries(Object.getOwnPropertyDescriptors(holder)))
      .filter(
        ([name, { value }]) =>
          typeof value === 'function' && !/^(constructor|free|create|affineOf|[A-Z][a-z]\w*)$/.test(name),
      )
      .map(([name]) => name);

  /** Runs `call` with each form, and returns the forms that were seen again. */
  async function leaksOf(call) {
    const leaks = [];
    for (const [text, needle] of FORMS) {
      const emit = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
      const error = await (async () => void (await call(text)))().catch((thrown) => thrown);
      const told = inspect([error, emit.mock.calls], { depth: 9 });
      emit.mockRestore();
      if (told.includes(needle)) leaks.push(`${String(call)}: ${error?.message}`);
    }
    return leaks;
  }

  test.each([
    ['PKey', PKey, 'EC'],
    ['a key', ec, data],
    ['a context', context, 'digest'],
    ['Digest', Digest, 'SHA256'],
    ['Param', Param, 'name'],
    ['EcGroup', ecEntry.EcGroup, 'P-256'],
    ['EcKey', ecEntry.EcKey, 'P-256'],
    ['EcPoint', ecEntry.EcPoint, ecEntry.EcGroup.fromName('P-256')],
    ['evpkit/jws', jws, ec],
    ['evpkit/config', { loadConfig }, 'missing.cnf'],
  ])('of %s', async (_, owner, first) => {
    const leaks = [];
    for (const name of methodsOf(owner)) {
      for (const before of [[], [first], [first, {}]])
        leaks.push(...(await leaksOf((text) => owner[name](...before, text))));
    }
    expect(leaks).toEqual([]);
  });

  test('of a C name that takes a context', async () => {
    const leaks = [];
    for (const name of Object.keys(openssl).filter((each) =>
      /_fetch$|from_name$|^OSSL_(STORE_open|PROVIDER_load)|^OBJ_|set_default_properties$/.test(each),
    )) {
      for (const before of [[], [null], [null, 'EC']]) {
        leaks.push(...(await leaksOf((text) => openssl[name](...before.map((each) => each ?? context), text, null))));
      }
    }
    expect(leaks).toEqual([]);
  });

  test('of any name or value of a parameter, option or setting', async () => {
    const records = (text, descriptors) => [{ [text]: 1 }, ...descriptors.map(({ key }) => ({ [key]: text }))];
    const options = ['properties', 'format', 'structure', 'cipher', 'name', 'use', 'selection'].map((key) => ({ key }));
    const pem = ec.encode({ format: 'pem' });
    const [kdf, mac, cipher] = [Kdf.fetch('HKDF'), Mac.fetch('HMAC'), Cipher.fetch('AES-256-CBC')];
    const places = [
      ...['EC', 'DH'].map((type) => [
        KeyMgmt.fetch(type)
          .genSettableParams()
          .filter(({ key }) => /^(group|encoding|type)$/.test(key)),
        (each) => PKey.generate(type, each),
      ]),
      [KeyMgmt.fetch('EC').importTypes(), (each) => PKey.fromData('EC', each)],
      [ec.settableParams(), (each) => ec.setParams(each)],
      ...[ec, rsa].map((key) => [key.operationParams('signature'), (each) => key.sign(data, each)]),
      [rsa.operationParams('asymCipher'), (each) => rsa.encrypt(data, each)],
      [ec.operationParams('keyexch'), (each) => ec.derive(ec, each)],
      [kdf.settableParams(), (each) => kdf.derive(8, each)],
      [mac.settableParams(), (each) => mac.compute(data, data, each)],
      [cipher.settableParams(), (each) => cipher.encrypt(data, data.subarray(16), data, each)],
      [options, (each) => PKey.decode(pem, each)],
      [options, (each) => ec.encode({ format: 'pem', passphrase: 'p', params: { 'kdf-iter': 1 }, ...each })],
      [[{ key: 'engine' }, { key: 'pedantic' }], (each) => new LibContext().load({ ...fips, selfTest() {} }, each)],
    ];
    const leaks = [];
    for (const [descriptors, use] of places) {
      for (let i = 0; i <= descriptors.length; i++)
        leaks.push(...(await leaksOf((text) => use(records(text, descriptors)[i]))));
    }
    expect(leaks).toEqual([]);
  });
});
