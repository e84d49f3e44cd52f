import crypto, { generateKeyPairSync } from 'node:crypto';
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { fromKeyObject, toKeyObject } from 'evpkit/providers/node';
import { describeWith, ROOT } from '../../support/outside.js';
import { expectError, expectRejection, utf8 } from '../../support/values.js';
import { directBinding, MODULE, PIN, SOFTHSM, softHsm } from './soft-hsm.js';

const MESSAGE = utf8('message');
const stored = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const lone = generateKeyPairSync('ec', { namedCurve: 'P-521' });
const config = { module: MODULE, token: 'main', pin: PIN };

const verifies = (key, message, signature) => crypto.verify('sha256', message, key, signature);
const publicOf = (key) => toKeyObject(key.dup(Selection.publicKey));

describeWith(SOFTHSM, 'the pkcs11 provider on SoftHSM', () => {
  const hsm = softHsm(['main', 'strict', 'doomed'], ({ store }) => {
    for (const token of ['main', 'strict', 'doomed']) store(stored.privateKey, token, 'signer', '01');
    store(lone.privateKey, 'main', 'lone', '02', '--no-public-key');
    store(generateKeyPairSync('ed448').privateKey, 'main', 'ed448', '03');
  });
  const open = (path, pin?, more?) => PKey.open(hsm.uri(path, pin), { ...hsm.options(), ...more });

  /** Runs `work` on a session of its own with the token that a test is logged in to. */
  function directly(label, work) {
    const { binding, api } = directBinding();
    const slot = api.C_GetSlotList(true).find((each) => api.C_GetTokenInfo(each).label.trim() === label);
    const session = api.C_OpenSession(slot, binding.CKF_SERIAL_SESSION | binding.CKF_RW_SESSION);
    try {
      return work(api, session, binding);
    } finally {
      api.C_CloseSession(session);
    }
  }
  const countObjects = () =>
    directly('main', (api, session) => {
      api.C_FindObjectsInit(session, []);
      return api.C_FindObjects(session, 1000).length;
    });

  test('a key gives its public part at once, signs in every way, and never leaves', async () => {
    const key = await open('token=main;object=signer');
    expect([key.provider.name, key.bits, key.has(Selection.keypair)]).toEqual(['pkcs11', 256, true]);
    expect(key.encode({ format: 'der', structure: 'spki' })).toEqual(
      stored.publicKey.export({ format: 'der', type: 'spki' }),
    );
    expect([key.equals(fromKeyObject(stored.privateKey)), key.equals(fromKeyObject(lone.publicKey))]).toEqual([
      true,
      false,
    ]);
    const digest = crypto.createHash('sha256').update(MESSAGE).digest();
    for (const signature of [
      key.sign(MESSAGE),
      key.signDigest(digest),
      await key.signDigestAsync(digest, { digest: 'SHA256', 'low-s': 1 }),
      await key.createSigner().update(MESSAGE).signAsync(),
    ]) {
      expect([verifies(stored.publicKey, MESSAGE, signature), key.verify(MESSAGE, signature)]).toEqual([true, true]);
    }
    const raw = key.sign(MESSAGE, { digest: 'SHA3-512', 'signature-format': 'ieee-p1363' });
    expect(crypto.verify('sha3-512', MESSAGE, { key: stored.publicKey, dsaEncoding: 'ieee-p1363' }, raw)).toBe(true);
    await key.checkAsync();

    expectError(() => key.signDigest(digest, { digest: 'SHA384' }), 'ERR_INVALID_PARAM');
    expectError(() => key.sign(MESSAGE, { 'nonce-type': 1 }), 'ERR_NOT_EXPORTABLE', /RFC 6979/);
    expectError(() => key.encode({ format: 'pem' }), 'ERR_NOT_EXPORTABLE');
    expectError(() => key.derive(key, {}, { properties: 'provider=pkcs11' }), 'ERR_UNSUPPORTED_ALGORITHM', /DERIVE/);
    expect(key.getUtf8StringParam('pkcs11.uri')).toMatch(
      /^pkcs11:token=main;serial=\w+;id=%01;object=signer;type=private$/,
    );
  });

  test('200 signatures at once all verify, while the event loop turns and synchronous calls go on', async () => {
    const key = await open('token=main;id=%01');
    const messages = Array.from({ length: 200 }, (_, index) => utf8(`message ${index}`));
    let done = 0;
    const all = Promise.all(messages.map((message) => key.signAsync(message).finally(() => done++)));
    await new Promise(setImmediate);
    expect(done).toBeLessThan(200);
    expect(verifies(stored.publicKey, MESSAGE, key.sign(MESSAGE))).toBe(true);
    key.free();
    expect((await all).filter((signature, i) => verifies(stored.publicKey, messages[i], signature))).toHaveLength(200);
  });

  test('an aborted call gives up its place in the queue', async () => {
    const key = await open('token=main;id=%01');
    const controller = new AbortController();
    const calls = Array.from({ length: 8 }, () => key.signAsync(MESSAGE, {}, { signal: controller.signal }));
    controller.abort();
    await Promise.all(calls.map((call) => expectRejection(call, 'ERR_ABORTED')));
    expect(verifies(stored.publicKey, MESSAGE, await key.signAsync(MESSAGE))).toBe(true);
  });

  test.each(['P-256', 'P-384', 'P-521', 'secp256k1'])(
    'a temporary key on %s derives, and leaves nothing',
    async (group) => {
      const options = hsm.options(config, 'provider=pkcs11');
      PKey.generate('EC', { group }, options).free();
      const before = countObjects();
      const key = await PKey.generateAsync('EC', { group }, options);
      const peers = Array.from({ length: 8 }, () => generateKeyPairSync('ec', { namedCurve: group }));
      const secrets = await Promise.all(peers.map(({ publicKey }) => key.deriveAsync(fromKeyObject(publicKey))));
      expect(secrets).toEqual(
        peers.map(({ privateKey }) => crypto.diffieHellman({ privateKey, publicKey: publicOf(key) })),
      );
      const copy = key.dup();
      key.free();
      expect(copy.derive(fromKeyObject(peers[0].publicKey))).toEqual(secrets[0]);
      expect(countObjects()).toBe(before + 1);
      copy.free();
      expect(countObjects()).toBe(before);
    },
  );

  test('a key with a label stays, whether generated or imported', async () => {
    const options = hsm.options();
    const placed = { group: 'P-256', 'pkcs11.uri': hsm.uri('token=main;object=made') };
    const made = PKey.generate('EC', placed, options);
    const software = PKey.generate('EC', { group: 'P-384' });
    const data = { group: 'P-384', priv: software.getBnParam('priv'), 'pkcs11.label': 'brought' };
    const brought = await PKey.fromDataAsync('EC', data, hsm.options(config));
    expectError(() => brought.toData(), 'ERR_NOT_EXPORTABLE');
    for (const key of [made, brought]) {
      const [uri, pub] = [key.getUtf8StringParam('pkcs11.uri'), publicOf(key)];
      key.free();
      expect(verifies(pub, MESSAGE, (await PKey.open(uri, hsm.options(config))).sign(MESSAGE))).toBe(true);
    }
    expect((await open('token=main;object=brought;type=public', '')).equals(software)).toBe(true);
  });

  test('the token is not asked for a key that should come from a seed', () => {
    const seeded = { group: 'P-256', 'dhkem-ikm': new Uint8Array(32) };
    const options = hsm.options(config, 'provider=pkcs11');
    expectError(() => PKey.generate('EC', seeded, options), 'ERR_UNSUPPORTED_ALGORITHM', /dhkem-ikm/);
  });

  test('a private key with no public object gives its public key away', async () => {
    expect((await open('token=main;object=lone')).equals(fromKeyObject(lone.publicKey))).toBe(true);
  });

  test('the check and each use find a public object that belongs to another key, and a key may want its PIN each time', async () => {
    const seven = PKey.fromData('EC', { group: 'P-256', priv: 7n });
    const key = await open('token=main;object=signer');
    directly('main', (api, session, ck) => {
      const create = (values) =>
        api.C_CreateObject(
          session,
          Object.entries({
            KEY_TYPE: ck.CKK_EC,
            TOKEN: true,
            LABEL: 'odd',
            EC_PARAMS: Buffer.from(key.encode({ format: 'der', structure: 'parameters' })),
            ...values,
          }).map(([name, value]) => ({ type: ck[`CKA_${name}`], value })),
        );
      create({
        CLASS: ck.CKO_PRIVATE_KEY,
        VALUE: Buffer.of(7),
        SIGN: true,
        PRIVATE: true,
        ALWAYS_AUTHENTICATE: true,
        LABEL: 'wary',
      });
      create({ CLASS: ck.CKO_PRIVATE_KEY, VALUE: Buffer.of(7), SIGN: true, DERIVE: true, PRIVATE: true });
      create({ CLASS: ck.CKO_PUBLIC_KEY, EC_POINT: Buffer.of(4, 65, ...key.encodedPublicKey()) });
      create({ CLASS: ck.CKO_PUBLIC_KEY, EC_POINT: Buffer.of(4, 65, ...seven.encodedPublicKey()), LABEL: 'wary' });
    });
    const odd = await open('token=main;object=odd');
    expectError(() => odd.check(), 'ERR_INVALID_KEY', /match/);
    expectError(() => odd.sign(MESSAGE), 'ERR_INVALID_KEY', /match/);
    await expectRejection(odd.deriveAsync(seven), 'ERR_INVALID_KEY', /match/);
    expect(seven.verify(MESSAGE, await (await open('token=main;object=wary')).signAsync(MESSAGE))).toBe(true);

    const mixed = PKey.fromData('EC', { group: 'P-256', priv: 7n, pub: key.encodedPublicKey() });
    const onToken = { context: odd.context, properties: 'provider=pkcs11' };
    expectError(() => mixed.sign(MESSAGE, {}, onToken), 'ERR_INVALID_KEY', /match/);
  });

  test('the PIN may come from a file, the passphrase option or the settings', async () => {
    writeFileSync(hsm.path('pin'), `${PIN}\n`);
    const bare = hsm.uri('token=main;object=signer', '');
    const theirs = {
      'pkcs11-module-path': MODULE,
      'pkcs11-module-token-pin': `file:${hsm.path('pin')}`,
    };
    for (const [uri, options] of [
      [`${bare}&pin-source=file:${hsm.path('pin')}`, hsm.options()],
      [`${bare}&pin-source=${hsm.path('pin')}`, hsm.options()],
      [bare, { ...hsm.options(), passphrase: PIN }],
      [bare, { ...hsm.options(), passphrase: () => utf8(PIN) }],
      ['pkcs11:token=main;object=signer', hsm.options(theirs)],
      ['pkcs11:object=signer', hsm.options({ modulePath: MODULE, token: 'pkcs11:token=main', pin: PIN })],
    ]) {
      expect(verifies(stored.publicKey, MESSAGE, (await PKey.open(uri, options)).sign(MESSAGE))).toBe(true);
    }
    await expectRejection(PKey.open(`${bare}&pin-source=${hsm.path('none')}`, hsm.options()), 'ERR_NOT_FOUND');
  });

  test('a wrong PIN is never shown, and stays wrong after a login', async () => {
    const path = 'token=strict;object=signer';
    const refused = () => expectRejection(open(path, 'S3CRET'), 'ERR_BAD_PASSPHRASE', /"strict"/);
    const errors = await Promise.all(Array.from({ length: 10 }, refused));
    // The PIN in the settings is for another token.
    await expectRejection(PKey.open(`pkcs11:${path}`, hsm.options(config)), 'ERR_PASSPHRASE_REQUIRED');

    await open(path);
    errors.push(await refused());
    await expectRejection(open(path, ''), 'ERR_PASSPHRASE_REQUIRED');
    expect(inspect(errors, { depth: 9, showHidden: true })).not.toContain('S3CRET');
  });

  test.each([
    ['token=absent', 'ERR_NOT_FOUND', /No token.*token=absent.*token=main/],
    ['token=main;object=absent', 'ERR_NOT_FOUND', /No key/],
    ['object=signer', 'ERR_INVALID_URI', /ambiguous.*which token/],
    ['token=main', 'ERR_INVALID_URI', /ambiguous.*id=%01;object=signer/],
    ['token=main;object=ed448', 'ERR_UNSUPPORTED_ALGORITHM', /EC, RSA/],
  ])('pkcs11:%s is a clear error', async (path, code, message) => {
    expect(inspect(await expectRejection(open(path), code, message))).not.toContain(PIN);
  });

  test.each([
    ['token=main;object=a&pin=S3CRET', {}],
    ['token=main;object=a%3Fpin-value%3DS3CRET', {}],
    ['token=main,pin=S3CRET', {}],
    ['token=main;id=%01&pin=S3CRET', {}],
    ['object=signer', { token: 'main?pin-value=S3CRET' }],
    ['object=signer', { module: `${MODULE}?pin-value=S3CRET` }],
    ['object=signer', { module: 'pkcs11:token=main?pin-value=S3CRET' }],
    ['object=signer?module-name=a,pin=S3CRET', {}],
  ])('a PIN that has slipped into pkcs11:%s or %j is not shown', async (path, more) => {
    const error = await expectRejection(
      PKey.open(`pkcs11:${path}`, hsm.options({ ...config, ...more })),
      'ERR_NOT_FOUND',
    );
    expect(inspect(error, { depth: 9 })).not.toMatch(/S3CRET|%53%33%43/);
  });

  test('a missing module is a clear error', async () => {
    const uri = `pkcs11:?module-path=${hsm.path('none.so')}`;
    await expectRejection(PKey.open(uri, hsm.options()), 'ERR_NOT_FOUND', /Cannot load/);
  });

  test('a token whose files vanish is a clear error', async () => {
    const key = await open('token=doomed;object=signer');
    rmSync(hsm.folderOf('doomed'), { recursive: true });
    await expectRejection(key.signAsync(MESSAGE), 'ERR_IO', /"doomed".*removed/);
  });

  test.each([
    ['closes every session', (api) => api.C_GetSlotList(true).forEach((slot) => api.C_CloseAllSessions(slot))],
    ['finalises the module', (api) => api.C_Finalize()],
    ['logs out', () => directly('main', (api, session) => api.C_Logout(session))],
  ])('once something %s, stored keys and keys from software go on working', async (_what, lose) => {
    const [used, unused] = [await open('token=main;object=signer'), await open('token=strict;object=signer')];
    const options = hsm.options(config, 'provider=pkcs11');
    const [temporary, software] = [PKey.generate('EC', { group: 'P-256' }, options), fromKeyObject(stored.privateKey)];
    const signers = [() => used.signAsync(MESSAGE), () => software.signAsync(MESSAGE, {}, options)];
    const signAll = () => Promise.all(signers.flatMap((sign) => Array.from({ length: 10 }, sign)));
    await signAll();
    lose(directBinding().api);
    const signatures = [...(await signAll()), unused.sign(MESSAGE)];
    lose(directBinding().api);
    signatures.push(used.sign(MESSAGE), (await open('token=main;object=signer')).sign(MESSAGE));
    expect(signatures.filter((signature) => !verifies(stored.publicKey, MESSAGE, signature))).toEqual([]);
    expectError(() => temporary.sign(MESSAGE), 'ERR_IO', /no longer/);
  });

  test('evpkit dgst signs with a pkcs11: URI', () => {
    const args = [join(ROOT, 'dist/cli/main.js'), 'dgst', '-sha256', '-sign', hsm.uri('token=main;object=signer')];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { input: MESSAGE, env: hsm.env() });
    expect([status, String(stderr)]).toEqual([0, '']);
    expect(verifies(stored.publicKey, MESSAGE, stdout)).toBe(true);
  });
});
