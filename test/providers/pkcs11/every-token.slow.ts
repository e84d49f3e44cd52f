// One suite on every token, as far as each can go. node:crypto is the judge.
import crypto, { constants, createPublicKey, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { fromKeyObject } from 'evpkit/providers/node';
import pkcs11 from 'evpkit/providers/pkcs11';
import { checkProvider } from 'evpkit/provider/testing';
import { describeWith } from '../../support/outside.js';
import { expectError, expectRejection, utf8 } from '../../support/values.js';
import { MODULE, PIN, SOFTHSM, softHsm } from './soft-hsm.js';
import { TPM, tpm } from './tpm.js';
import { NSS, nss, PIV, pivCard, publicOf, scope, YUBICO } from './tokens.js';

const MESSAGE = utf8('message');

const TYPES = {
  EC: { params: { group: 'P-256' }, digest: 'sha256', pair: generateKeyPairSync('ec', { namedCurve: 'P-256' }) },
  RSA: { params: { bits: 2048 }, digest: 'sha256', pair: generateKeyPairSync('rsa', { modulusLength: 2048 }) },
  ED25519: { params: {}, digest: null, pair: generateKeyPairSync('ed25519') },
};

/** `signer` is the URI of a P-256 key that the token's own tools put there. `makes` are the types that it can make. */
function suite({ config, signer, publicKey, makes }) {
  const { load, open, keep } = scope();
  const verifies = (type, key, signature, message = MESSAGE) =>
    crypto.verify(TYPES[type].digest, message, key, signature);
  const store = async (type, more, options) => {
    const data = Object.fromEntries(
      fromKeyObject(TYPES[type].pair.privateKey)
        .toData()
        .map(({ key, value }) => [key, value]),
    );
    return keep(await PKey.fromDataAsync(type, { ...data, ...more }, options));
  };

  test('a stored key signs, many times at once and between synchronous calls', async () => {
    const key = await open(signer, load(config()));
    const pending = Array.from({ length: 12 }, () => key.signAsync(MESSAGE));
    const signatures = [key.sign(MESSAGE), ...(await Promise.all(pending))];
    expect(signatures.map((signature) => verifies('EC', publicKey(), signature))).toEqual(Array(13).fill(true));
  });

  test('its public half opens under a wrong PIN, and its private half does not', async () => {
    const options = load({ ...config(), pin: '654321' });
    const key = await open(signer, { ...options, selection: Selection.publicKey });
    expect(publicOf(key).equals(publicKey())).toBe(true);
    await expectRejection(PKey.open(signer, options), 'ERR_BAD_PASSPHRASE');
  });

  test.each([true, false])('each key is listed once, and opens (with a PIN: %s)', async (hasPin) => {
    const options = load({ ...config(), pin: hasPin ? config().pin : undefined });
    const entries = await PKey.list('pkcs11:', options);
    const keys = await Promise.all(entries.map(({ uri }) => open(uri, options)));
    expect(keys.map((key) => [key.type, key.has(Selection.keypair)])).toEqual(
      entries.map(({ type }) => [type, hasPin]),
    );
    expect(keys.filter((key) => publicOf(key).equals(publicKey()))).toHaveLength(1);
    expect(entries.every(({ name }) => name)).toBe(true);
  });

  test.each(Object.keys(TYPES))('under ?provider=pkcs11 the token makes and uses %s keys if it can', async (type) => {
    const options = load(config(), '?provider=pkcs11');
    const key = keep(await PKey.generateAsync(type, TYPES[type].params, options));
    expect(key.provider.name).toBe(makes.includes(type) ? 'pkcs11' : 'default');
    expect(verifies(type, publicOf(key), key.sign(MESSAGE))).toBe(true);
    const { privateKey, publicKey: expected } = TYPES[type].pair;
    const software = keep(PKey.decode(privateKey.export({ type: 'pkcs8', format: 'pem' }), options));
    for (const message of [MESSAGE, new Uint8Array()]) {
      expect(verifies(type, expected, await software.signAsync(message), message)).toBe(true);
      expect(verifies(type, expected, software.sign(message), message)).toBe(true);
    }
  });

  for (const type of makes) {
    test(`${type} keys are generated, imported, opened and deleted`, async () => {
      const options = load(config(), 'provider=pkcs11');
      const before = await PKey.list('pkcs11:', options);
      const made = keep(PKey.generate(type, { ...TYPES[type].params, 'pkcs11.label': 'made' }, options));
      await store(type, { 'pkcs11.label': 'brought' }, options);
      for (const [label, expected] of Object.entries({ made: publicOf(made), brought: TYPES[type].pair.publicKey })) {
        const uri = `pkcs11:object=${label}`;
        const key = await open(uri, options);
        for (const message of [MESSAGE, new Uint8Array()])
          expect(verifies(type, expected, await key.signAsync(message), message)).toBe(true);
        await key.checkAsync();
        expectError(() => key.toData(), 'ERR_NOT_EXPORTABLE');
        await PKey.delete(uri, options);
        await expectRejection(PKey.open(uri, options), 'ERR_NOT_FOUND');
        expectError(() => key.sign(MESSAGE), 'ERR_IO', /no longer/);
      }
      expect(await PKey.list('pkcs11:', options)).toEqual(before);
    });
  }

  if (makes.includes('RSA')) {
    describe('RSA', () => {
      const { publicKey: key } = TYPES.RSA.pair;
      const onToken = (usage) => store('RSA', { 'pkcs11.usage': usage }, load(config(), 'provider=pkcs11'));

      test('signs with each digest and length of salt', async () => {
        const signing = await onToken('sign');
        for (const digest of ['sha1', 'sha224', 'sha256', 'sha384', 'sha512']) {
          expect([...signing.sign(MESSAGE, { digest })]).toEqual([
            ...crypto.sign(digest, MESSAGE, TYPES.RSA.pair.privateKey),
          ]);
          for (const saltLength of [0, 20, 100]) {
            const signature = await signing.signAsync(MESSAGE, { digest, 'pad-mode': 'pss', saltlen: saltLength });
            expect(
              crypto.verify(digest, MESSAGE, { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength }, signature),
            ).toBe(true);
          }
        }
        expectError(() => signing.sign(MESSAGE, { 'pad-mode': 'pss', saltlen: 300 }), 'ERR_INVALID_PARAM');
        expectError(() => signing.decrypt(signing.encrypt(MESSAGE)), 'ERR_NOT_EXPORTABLE', /CKA_DECRYPT/);
      });

      test.each([
        ['sha1', ''],
        ['sha1', 'label'],
        ['sha256', ''],
        ['sha512', 'label'],
      ])('decrypts OAEP with %s and the label "%s"', async (digest, label) => {
        const decrypting = await onToken('decrypt');
        const seal = (plaintext, oaepLabel = label) =>
          crypto.publicEncrypt({ key, oaepHash: digest, oaepLabel: utf8(oaepLabel) }, plaintext);
        const params = { digest, 'oaep-label': utf8(label) };
        for (const plaintext of [MESSAGE, new Uint8Array(), Uint8Array.of(0, 1, 0)]) {
          expect([...decrypting.decrypt(seal(plaintext), params)]).toEqual([...plaintext]);
          expect([...(await decrypting.decryptAsync(seal(plaintext), params))]).toEqual([...plaintext]);
        }
        for (const bad of [
          seal(MESSAGE, label ? '' : 'other'),
          seal(MESSAGE).subarray(1),
          new Uint8Array(256).fill(1),
        ]) {
          expect(
            (await expectRejection(decrypting.decryptAsync(bad, params), 'ERR_DECRYPT_FAILED')).cause,
          ).toBeUndefined();
        }
        decrypting.check();
        expectError(() => decrypting.sign(MESSAGE), 'ERR_NOT_EXPORTABLE', /CKA_SIGN/);
      });
    });
  }

  test('passes the conformance kit', async () => {
    expect((await checkProvider(pkcs11, { config: config(), keys: [signer] })).passed.length).toBeGreaterThan(20);
  });
}

describeWith(SOFTHSM, 'SoftHSM', () => {
  const stored = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  softHsm(['main'], ({ store }) => store(stored.privateKey, 'main', 'signer', '01'));
  const config = () => ({ module: MODULE, token: 'main', pin: PIN });
  suite({ config, signer: 'pkcs11:object=signer', publicKey: () => stored.publicKey, makes: ['EC', 'RSA', 'ED25519'] });
});

describeWith(NSS, 'NSS', () => suite({ ...nss(), signer: 'pkcs11:object=signer', makes: ['EC', 'RSA'] }));

for (const [needs, module] of [
  [PIV, 'OpenSC'],
  [YUBICO, "Yubico's module"],
]) {
  describeWith(needs, `the simulated card behind ${module}`, () => {
    const card = pivCard(needs === YUBICO);
    suite({
      config: card.config,
      signer: 'pkcs11:id=%02',
      publicKey: () => createPublicKey(card.privateKey(2)),
      makes: [],
    });
  });
}

describeWith(TPM, 'a TPM', () => {
  const chip = tpm({ isManaged: true });
  suite({ config: chip.config, signer: 'pkcs11:object=ec', publicKey: () => chip.publicKey('ec'), makes: [] });
});
