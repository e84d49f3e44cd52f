import { generateKeyPairSync, sign } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { signerProvider } from 'evpkit/provider';
import { checkProvider } from 'evpkit/provider/testing';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import pkcs11 from 'evpkit/providers/pkcs11';
import webcrypto from 'evpkit/providers/webcrypto';
import { MODULE, PIN, SOFTHSM, softHsm } from '../../providers/pkcs11/soft-hsm.js';
import { describeWith, OPENSSL, openssl } from '../../support/outside.js';
import { utf8 } from '../../support/values.js';

const MESSAGE = utf8('the same code on every provider');

const remote = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const kms = signerProvider({
  name: 'kms',
  scheme: 'kms',
  open: () => ({
    publicKey: remote.publicKey.export({ type: 'spki', format: 'der' }),
    signMessage: (message) => sign('sha256', message, remote.privateKey),
  }),
});

describeWith([OPENSSL, ...SOFTHSM], 'one application on every provider', () => {
  const hsm = softHsm(['main'], ({ store }) => {
    store(generateKeyPairSync('ec', { namedCurve: 'P-384' }).privateKey, 'main', 'stored', '01');
  });
  const config = { module: MODULE, token: 'main', pin: PIN };

  function contextWithAll() {
    const { context } = hsm.options(config);
    for (const provider of [fips, node, webcrypto, kms]) context.load(provider);
    return context;
  }

  /** The application. `source` is a property query or a URI. */
  async function signAndVerify(context, source) {
    const options = { context, properties: source.includes(':') ? undefined : source };
    const key = source.includes(':')
      ? await PKey.open(source, options)
      : await PKey.generateAsync('EC', { group: 'P-256' }, options);
    const signature = await key.signAsync(MESSAGE, { digest: 'SHA256' }, options);
    expect(await key.verifyAsync(MESSAGE, signature, { digest: 'SHA256' }, options)).toBe(true);
    expect(await key.verifyAsync(MESSAGE.subarray(1), signature, { digest: 'SHA256' }, options)).toBe(false);

    writeFileSync(hsm.path('public.pem'), key.encode({ format: 'pem', selection: Selection.publicKey }));
    writeFileSync(hsm.path('signature'), signature);
    const args = ['dgst', '-sha256', '-verify', hsm.path('public.pem'), '-signature', hsm.path('signature')];
    expect(String(openssl(args, MESSAGE))).toBe('Verified OK\n');
    return key.provider.name;
  }

  test.each([
    ['provider=default', 'default'],
    ['fips=yes', 'fips'],
    ['provider=node', 'node'],
    ['provider=webcrypto', 'webcrypto'],
    ['provider=pkcs11', 'pkcs11'],
    ['pkcs11:object=stored', 'pkcs11'],
    ['kms:signing-key', 'kms'],
  ])('%s signs what openssl verifies', async (source, provider) => {
    expect(await signAndVerify(contextWithAll(), source)).toBe(provider);
  });

  test.each(['node', 'webcrypto', 'pkcs11'])('%s does it all as the default query', async (name) => {
    const context = contextWithAll();
    context.setDefaultProperties(`provider=${name}`);
    expect(await signAndVerify(context, '')).toBe(name);

    const pem = String(
      openssl(['genpkey', '-algorithm', 'EC', '-pkeyopt', 'group:P-384', '-aes256', '-pass', 'pass:a']),
    );
    const plain = openssl(['pkey', '-passin', 'pass:a'], pem);
    writeFileSync(hsm.path('key.pem'), plain);
    expect(await signAndVerify(context, `file:${hsm.path('key.pem')}`)).toBe(name);
    const key = PKey.decode(pem, { context, passphrase: 'a' });
    expect(key.provider.name).toBe(name);
    const written = key.encode({ format: 'pem', passphrase: 'b', params: { 'kdf-iter': 2048 } });
    expect(openssl(['pkey', '-passin', 'pass:b'], written)).toEqual(plain);
  });

  test('pkcs11 passes the conformance kit', async () => {
    const keys = ['pkcs11:object=stored', { type: 'EC', generate: { group: 'P-256' } }];
    expect((await checkProvider(pkcs11, { config, keys })).passed.length).toBeGreaterThan(20);
    expect((await checkProvider(pkcs11, { config })).passed.length).toBeGreaterThan(20);
  });
});

test('node passes the conformance kit', async () => {
  expect((await checkProvider(node)).passed.length).toBeGreaterThan(100);
});

test('webcrypto passes the conformance kit, with keys that cannot be extracted too', async () => {
  expect((await checkProvider(webcrypto)).passed.length).toBeGreaterThan(60);
  const keys = Object.entries({ EC: { group: 'P-256' }, RSA: {}, ED25519: {}, X25519: {} }).map(([type, params]) => ({
    type,
    generate: { ...params, 'webcrypto.extractable': 0 },
  }));
  expect((await checkProvider(webcrypto, { keys })).passed.length).toBeGreaterThan(60);
});
