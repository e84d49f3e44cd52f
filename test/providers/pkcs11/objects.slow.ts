// Making, naming and deleting keys, on SoftHSM with the quirks of other tokens.
import crypto, { generateKeyPairSync } from 'node:crypto';
import { afterEach, beforeAll, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { command, describeWith } from '../../support/outside.js';
import { expectError, expectRejection, utf8 } from '../../support/values.js';
import { MODULE, PIN, SOFTHSM, softHsm } from './soft-hsm.js';
import { compileQuirky, dropQuirks, env, publicOf, run, scope } from './tokens.js';

const MESSAGE = utf8('message');
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const PEM = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'pkcs8', format: 'pem' });

describeWith([...SOFTHSM, command('cc'), command('pkcs11-tool'), command('p11tool')], 'keys on a token', () => {
  const hsm = softHsm(['main', 'other'], ({ store }) => store(rsa.privateKey, 'other', 'rsa', '01'));
  const { load, open, keep, end } = scope();
  const config = (more?) => ({ module: hsm.path('quirky.so'), token: 'main', pin: PIN, ...more });
  const on = (properties = 'provider=pkcs11') => load(config(), properties);
  const generate = async (label, more?) =>
    keep(await PKey.generateAsync('EC', { group: 'P-256', 'pkcs11.label': label, ...more }, on()));
  const tool = (line) =>
    String(run('pkcs11-tool', '--module', MODULE, '--token-label', 'main', '-l', '-p', PIN, ...line.split(' ')));
  const objects = () =>
    tool('--list-objects')
      .match(/^\w+ Key Object/gm)
      ?.sort() ?? [];
  const signs = (key, signature) => crypto.verify('sha256', MESSAGE, publicOf(key), signature);

  beforeAll(() => void compileQuirky(hsm.path('quirky.so'), MODULE));
  afterEach(async () => {
    end();
    dropQuirks();
    const options = on();
    for (const { uri } of await PKey.list('pkcs11:', options)) await PKey.delete(uri, options);
    end();
    expect(objects()).toEqual([]);
  });

  test('an id is taken once, even by calls at once, and a label may be used again', async () => {
    const id = { 'pkcs11.id': Uint8Array.of(1) };
    const results = await Promise.allSettled(['a', 'b', 'c'].map((label) => generate(label, id)));
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected']);
    await expectRejection(generate('d', id), 'ERR_INVALID_PARAM', /already/);
    expectError(() => PKey.fromData('EC', { group: 'P-256', priv: 7n, ...id }, on()), 'ERR_INVALID_PARAM', /already/);

    const next = await generate('a');
    await expectRejection(PKey.open('pkcs11:object=a', on()), 'ERR_INVALID_URI');
    await expectRejection(PKey.delete('pkcs11:object=a', on()), 'ERR_INVALID_URI');
    await PKey.delete('pkcs11:id=%01', on());
    expect((await open('pkcs11:object=a', on())).equals(next)).toBe(true);
    expect(objects()).toEqual(['Private Key Object', 'Public Key Object']);
  });

  test('a delete must name one whole key', async () => {
    await generate('only');
    for (const uri of [
      'pkcs11:',
      'pkcs11:token=main',
      'pkcs11:object=',
      'pkcs11:id=',
      'pkcs11:object=only;type=public',
      'pkcs11:object=only;type=cert',
    ])
      await expectRejection(PKey.delete(uri, on()), 'ERR_INVALID_URI');
    await expectRejection(PKey.delete('pkcs11:object=absent', on()), 'ERR_NOT_FOUND');
    await expectRejection(
      PKey.delete('pkcs11:object=only', load(config({ pin: undefined }))),
      'ERR_PASSPHRASE_REQUIRED',
    );
    expect(objects()).toHaveLength(2);
  });

  test('keys that another tool gave one id keep their own public halves', async () => {
    for (const label of ['a', 'b']) tool(`--keypairgen --key-type EC:prime256v1 --id 01 --label ${label}`);
    await PKey.delete('pkcs11:object=a', on());
    const key = await open('pkcs11:object=b', on());
    expect([signs(key, key.sign(MESSAGE)), objects().length]).toEqual([true, 2]);
  });

  test('a key that is replaced under the same names does not sign for the old one', async () => {
    const id = { 'pkcs11.id': Uint8Array.of(1) };
    const old = await generate('a', id);
    await PKey.delete('pkcs11:object=a', on());
    await generate('a', id);
    expectError(() => old.sign(MESSAGE), 'ERR_IO', /replaced/);
  });

  test('a public object that is marked private opens after a login', async () => {
    tool('--keypairgen --key-type EC:prime256v1 --id 01 --label shy --private');
    const uri = 'pkcs11:object=shy;type=public';
    await expectRejection(PKey.open(uri, load(config({ pin: undefined }))), 'ERR_NOT_FOUND', /give.*PIN/);
    expect((await open(uri, on())).bits).toBe(256);
  });

  test('a list may span tokens, and then sends no PIN', async () => {
    await generate('a');
    keep(PKey.generate('EC', { group: 'P-256' }, on()));
    expect(await PKey.list('pkcs11:', on())).toMatchObject([{ name: 'a', type: 'EC', token: 'main', isPrivate: true }]);
    end();
    const options = load({}, undefined, () => undefined);
    const entries = await PKey.list(`pkcs11:?module-path=${MODULE}&pin-value=wrong`, options);
    expect(entries.map(({ name, isPrivate }) => [name, isPrivate]).sort()).toEqual([
      ['a', false],
      ['rsa', false],
    ]);
    for (const { uri, type } of entries) expect((await open(uri, options)).type).toBe(type);
  });

  test('the URIs that p11tool prints open', async () => {
    const key = await generate('a b;c');
    const lines = String(
      run(
        'p11tool',
        '--provider',
        MODULE,
        '--login',
        `--set-pin=${PIN}`,
        '--list-all',
        '--only-urls',
        'pkcs11:token=main',
      ),
    );
    const uris = lines.match(/^pkcs11:.*/gm);
    expect(uris).toHaveLength(2);
    for (const uri of uris) expect(publicOf(await open(uri, on())).equals(publicOf(key))).toBe(true);
  });

  test.each([
    ['EC', 'sign', ['sign', 'verify']],
    ['EC', 'derive', ['derive', 'none']],
    ['RSA', 'decrypt', ['decrypt', 'encrypt']],
    ['ED25519', undefined, ['sign', 'verify']],
  ])('an %s key for %s can do nothing else', async (type, usage, shown) => {
    const params = { ...(type === 'EC' && { group: 'P-256' }), 'pkcs11.label': 'a', 'pkcs11.usage': usage };
    const key = keep(PKey.generate(type, params, on()));
    key.check();
    expect(key.getUtf8StringParam('pkcs11.usage')).toBe(shown[0]);
    expect([...tool('--list-objects').matchAll(/Usage: +(.*)/g)].map(([, text]) => text).sort()).toEqual(
      shown.toSorted(),
    );
    expectError(() => PKey.generate(type, { ...params, 'pkcs11.usage': 'wrap' }, on()), 'ERR_INVALID_PARAM', /"wrap"/);
  });

  test.each([
    [false, '0420'],
    [true, ''],
  ])('an Ed25519 point is stored in the form that the token takes (raw only: %s)', async (isRaw, header) => {
    if (isRaw) env.QUIRK_RAW_POINTS = '1';
    const { d, x } = generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' });
    const point = Buffer.from(x, 'base64url');
    keep(PKey.fromData('ED25519', { priv: Buffer.from(d, 'base64url'), 'pkcs11.label': 'a' }, on()));
    expect(tool('--list-objects')).toMatch(new RegExp(`EC_POINT: +${header}${point.toString('hex')}`));
    expect((await open('pkcs11:object=a;type=public', on())).getOctetStringParam('pub')).toEqual(point);
  });

  test('what a call says and evpkit does not use draws a warning', async () => {
    const warnings = [];
    const options = load(config(), 'provider=pkcs11', ({ message }) => warnings.push(message));
    const params = { group: 'P-256', 'pkcs11.label': 'a', 'pkcs11.uri': 'pkcs11:object=b;type=public' };
    keep(PKey.generate('EC', params, options));
    await open('pkcs11:object=a?vendor=1', options);
    await PKey.list('pkcs11:model=SoftHSM%20v2?pin-value=1', options);
    expect(warnings).toEqual([/"object"/, /"type"/, /attribute 2/, /several tokens/].map(expect.stringMatching));
  });

  test('a token that refuses what is not needed still takes keys', async () => {
    env.QUIRK_STRICT = '1';
    for (const key of [
      await generate('a'),
      keep(PKey.fromData('EC', { group: 'P-256', priv: 7n, 'pkcs11.label': 'b' }, on())),
    ])
      expect(signs(key, key.sign(MESSAGE))).toBe(true);
    expect(objects()).toHaveLength(4);
  });

  test.each([
    ['generated', (options) => PKey.generate('EC', { group: 'P-256' }, options)],
    ['read from a file', (options) => PKey.decode(PEM, options)],
  ])('a token that ignores CKA_TOKEN is left without a temporary key that was %s', async (_how, make) => {
    env.QUIRK_KEEPS_KEYS = '1';
    const key = keep(make(on('?provider=pkcs11')));
    expect(signs(key, await key.signAsync(MESSAGE))).toBe(true);
    expect(objects()).toEqual([]);
    expectError(
      () => keep(make(on())).sign(MESSAGE, {}, { properties: 'provider=pkcs11' }),
      'ERR_UNSUPPORTED_ALGORITHM',
      /every key/,
    );
  });

  test.each([
    [1, true],
    [2, true],
    [1, false],
    [3, false],
  ])('a token with %i sessions serves any number of calls (it says so: %s)', async (count, tells) => {
    Object.assign(env, { QUIRK_SESSIONS: count }, tells && { QUIRK_TELLS_LIMIT: 1 });
    const key = await generate(undefined);
    const signBoth = async () => [await key.signAsync(MESSAGE), key.sign(MESSAGE)];
    const signatures = (await Promise.all(Array.from({ length: 20 }, signBoth))).flat();
    expect(signatures.filter((signature) => signs(key, signature))).toHaveLength(40);
  });

  test('a token whose sessions are all taken says so, and works once one is free', async () => {
    env.QUIRK_SESSIONS = '0';
    await expectRejection(generate('a'), 'ERR_IO', /no session/);
    env.QUIRK_SESSIONS = '1';
    expect((await generate('a')).bits).toBe(256);
  });

  test('a mechanism that the token does not list is declined', () => {
    env.QUIRK_HIDES = 0x1041;
    const key = keep(PKey.decode(PEM, on('?provider=pkcs11')));
    expect(signs(key, key.sign(MESSAGE))).toBe(true);
    expectError(
      () => key.sign(MESSAGE, {}, { properties: 'provider=pkcs11' }),
      'ERR_UNSUPPORTED_ALGORITHM',
      /CKM_ECDSA/,
    );
  });

  test('a token that ignores the salt or the label is not believed', async () => {
    Object.assign(env, { QUIRK_NO_SALT: 1, QUIRK_HIDES: 3 });
    const key = await open('pkcs11:object=rsa', load(config({ token: 'other' }), 'provider=pkcs11'));
    expectError(() => key.sign(MESSAGE, { 'pad-mode': 'pss' }), 'ERR_NOT_EXPORTABLE', /salt/);
    const unlabelled = crypto.publicEncrypt(rsa.publicKey, MESSAGE);
    expect([...key.decrypt(unlabelled)]).toEqual([...MESSAGE]);
    expectError(() => key.decrypt(unlabelled, { 'oaep-label': utf8('a') }), 'ERR_NOT_EXPORTABLE', /label/);
  });
});
