import {
  constants,
  createHash,
  createPublicKey,
  diffieHellman,
  generateKeyPairSync,
  publicEncrypt,
  verify,
} from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { ml_dsa44 } from '@noble/post-quantum/ml-dsa.js';
import { LibContext, Param, PKey, Selection } from 'evpkit';
import { signJwt } from 'evpkit/jws';
import { declareParams, EvpError, signerProvider } from 'evpkit/provider';
import { checkProvider } from 'evpkit/provider/testing';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';
import { referenceKey } from '../../src/kit/conformance/recipes.js';
import { expectError, expectRejection, utf8 } from '../support/values.js';

const MESSAGE = utf8('message');
const ec = PKey.generate('EC', { group: 'P-384' });
const rsa = referenceKey('RSA', {});
const spki = (key) => key.encode({ format: 'pem', structure: 'spki' });
const OWN = { properties: 'provider=kms' };

const signing = (key, more = {}) => ({
  publicKey: key,
  signDigest: jest.fn((data, { digest, params }) => key.signDigest(data, { ...params, digest })),
  ...more,
});
const decrypting = (more = {}) => ({
  publicKey: rsa,
  decrypt: jest.fn((data, { digest, params }) => rsa.decrypt(data, { ...params, digest })),
  ...more,
});
const kms = (remote, more = {}) => signerProvider({ name: 'kms', scheme: 'kms', open: () => remote, ...more });
const contextOf = (remote, more?) =>
  new LibContext({ providers: [defaultProvider, node, webcrypto, kms(remote, more)] });
const open = (remote, more?) => PKey.open('kms:key', { context: contextOf(remote, more) });
const pss = (key, signature, saltLength, digest = 'sha256') =>
  verify(digest, MESSAGE, { key: spki(key), padding: constants.RSA_PKCS1_PSS_PADDING, saltLength }, signature);

describe("a key's defaults", () => {
  test.each([
    ['are stated', { defaults: { digest: 'SHA384' } }],
    ['follow from its lists', { digests: ['SHA384', 'SHA512'] }],
  ])('that %s hold on every provider, and in a copy of the public half', async (_title, more) => {
    const key = await open(signing(ec, more));
    const signature = await key.signAsync(MESSAGE);
    expect(verify('sha384', MESSAGE, spki(ec), signature)).toBe(true);
    expect(key.getUtf8StringParam('default-digest')).toBe('SHA384');
    expect(key.operationDefaults('signature')).toEqual([Param.utf8String('digest', 'SHA384')]);
    for (const holder of [key, key.dup(Selection.publicKey)]) {
      for (const name of ['kms', 'default', 'node', 'webcrypto']) {
        const options = { properties: `provider=${name}` };
        expect(await holder.verifyAsync(MESSAGE, signature, {}, options)).toBe(true);
        expect(await (await holder.createVerifierAsync({}, options)).update(MESSAGE).verifyAsync(signature)).toBe(true);
        expect(await holder.verifyAsync(MESSAGE, signature, { digest: 'SHA256' }, options)).toBe(false);
      }
    }
    const { passed } = await checkProvider(kms(signing(ec, more)), { keys: ['kms:key'] });
    expect(passed).toContainEqual(expect.stringMatching(/sign and verify a ready digest/));
  });

  test('for PSS give way to another padding', async () => {
    const key = await open(signing(rsa, { defaults: { 'pad-mode': 'pss', saltlen: 20 } }));
    const signature = await key.signAsync(MESSAGE);
    expect([pss(rsa, signature, 20), key.verify(MESSAGE, signature, {}, { properties: 'provider=node' })]).toEqual([
      true,
      true,
    ]);
    expect(verify('sha256', MESSAGE, spki(rsa), await key.signAsync(MESSAGE, { 'pad-mode': 'pkcs1' }))).toBe(true);
  });
});

describe('a PSS signer', () => {
  test.each([
    [undefined, 32],
    ['digest', 32],
    ['max', 222],
    ['auto', 222],
    [0, 0],
    ['20', 20],
  ])('is told the salt length %s as %i', async (saltlen, length) => {
    const remote = signing(rsa);
    expect(pss(rsa, await (await open(remote)).signAsync(MESSAGE, { 'pad-mode': 'pss', saltlen }), length)).toBe(true);
    expect(remote.signDigest.mock.calls[0][1]).toMatchObject({
      padding: 'pss',
      saltLength: length,
      params: { saltlen: length },
    });
  });

  test('is caught with another salt', async () => {
    const signDigest = (data) => rsa.signDigest(data, { 'pad-mode': 'pss', saltlen: 'max' });
    const key = await open({ publicKey: rsa, signDigest });
    await expectRejection(key.signAsync(MESSAGE, { 'pad-mode': 'pss' }), 'ERR_PROVIDER_FAILED', /32 bytes/);
  });

  test('is not asked for what its lists leave out', async () => {
    const remote = signing(rsa, { digests: ['sha-512'], paddings: ['pss'], honours: [] });
    const key = await open(remote);
    for (const [params, reason] of [
      [{ digest: 'SHA256' }, 'SHA2-256'],
      [{ 'pad-mode': 'pkcs1' }, '"pkcs1"'],
      [{ saltlen: 20 }, 'salt.*20'],
      [{ 'mgf1-digest': 'SHA1' }, 'SHA1.*MGF1'],
    ]) {
      const message = new RegExp(`^[^.]*"kms"[^.]*${reason}`); // In the first sentence.
      await expectRejection(key.signAsync(MESSAGE, params, OWN), 'ERR_UNSUPPORTED_ALGORITHM', message);
      await expectRejection(
        key.signAsync(MESSAGE, params, { properties: '?provider=node' }),
        'ERR_NOT_EXPORTABLE',
        message,
      );
    }
    await expectRejection(key.signAsync(MESSAGE, { saltlen: 500 }), 'ERR_INVALID_PARAM');
    expect(remote.signDigest).not.toHaveBeenCalled();
    expect(pss(rsa, await key.signAsync(MESSAGE), 64, 'sha512')).toBe(true);
  });
});

test('a ready digest gets the name of a listed one for ECDSA, and never for RSA, where the name is signed', async () => {
  const [digests, digest] = [['SHA256', 'SHA384'], createHash('sha384').update(MESSAGE).digest()];
  const remote = signing(ec, { digests });
  expect(verify('sha384', MESSAGE, spki(ec), await (await open(remote)).signDigestAsync(digest))).toBe(true);
  expect(remote.signDigest.mock.calls[0][1].digest).toBe('SHA2-384');
  const key = await open(signing(rsa, { digests }));
  await expectRejection(key.signDigestAsync(digest, {}, OWN), 'ERR_UNSUPPORTED_ALGORITHM', /not named/);
});

describe('a key that decrypts', () => {
  const sealed = (oaepHash, oaepLabel?) => publicEncrypt({ key: spki(rsa), oaepHash, oaepLabel }, MESSAGE);

  test('has its first digest for a default, wherever the encryption is done', async () => {
    const key = await open(decrypting({ oaepDigests: ['SHA256'] }));
    expect(await key.decryptAsync(sealed('sha256'))).toEqual(MESSAGE);
    for (const name of ['kms', 'default', 'node'])
      expect(rsa.decrypt(key.encrypt(MESSAGE, {}, { properties: `provider=${name}` }), { digest: 'SHA256' })).toEqual(
        MESSAGE,
      );
    await key.checkAsync();
    expectError(() => key.decrypt(sealed('sha256')), 'ERR_ASYNC_ONLY');
  });

  test('gets a label only if it honours one, and nothing that must fail', async () => {
    const [label, remote] = [utf8('label'), decrypting({ oaepDigests: ['SHA1'] })];
    const key = await open(remote);
    for (const params of [
      { 'oaep-label': label },
      { 'mgf1-digest': 'SHA256' },
      { digest: 'SHA256' },
      { 'pad-mode': 'pkcs1' },
    ])
      await expectRejection(key.decryptAsync(sealed('sha1'), params, OWN), 'ERR_UNSUPPORTED_ALGORITHM');
    await expectRejection(key.decryptAsync(sealed('sha1').subarray(1)), 'ERR_DECRYPT_FAILED');
    await expectRejection(key.signAsync(MESSAGE, {}, OWN), 'ERR_UNSUPPORTED_ALGORITHM', /cannot sign/);
    expect(remote.decrypt).not.toHaveBeenCalled();
    const labelled = await open(decrypting({ honours: ['oaep-label'] }));
    expect(await labelled.decryptAsync(sealed('sha1', label), { 'oaep-label': label })).toEqual(MESSAGE);
  });

  test('is caught leaving the padding on, or with another key', async () => {
    const raw = await open(decrypting({ decrypt: (data) => rsa.decrypt(data, { 'pad-mode': 'none' }) }));
    await expectRejection(raw.decryptAsync(sealed('sha1')), 'ERR_PROVIDER_FAILED', /remove.*padding/);
    await expectRejection((await open(decrypting({ decrypt: () => MESSAGE }))).checkAsync(), 'ERR_INVALID_KEY');
  });

  test('passes the conformance kit', async () => {
    const { passed } = await checkProvider(kms(decrypting({ oaepDigests: ['SHA256'] })), { keys: ['kms:key'] });
    expect(passed).toContainEqual(expect.stringMatching(/decrypt for the default provider/));
  });
});

describe('a key that derives', () => {
  function deriving(type, options?) {
    const [own, peer] = [generateKeyPairSync(type, options), generateKeyPairSync(type, options)];
    const derive = ({ spki: key }) =>
      diffieHellman({ privateKey: own.privateKey, publicKey: createPublicKey({ key, format: 'der', type: 'spki' }) });
    return {
      remote: { publicKey: own.publicKey.export({ format: 'der', type: 'spki' }), derive: jest.fn(derive) },
      peer: PKey.decode(peer.publicKey.export({ format: 'der', type: 'spki' })),
      secret: new Uint8Array(diffieHellman({ privateKey: peer.privateKey, publicKey: own.publicKey })),
    };
  }
  const p256 = () => deriving('ec', { namedCurve: 'P-256' });

  test.each([
    ['ec', { namedCurve: 'P-521' }],
    ['x25519', {}],
    ['x448', {}],
  ])('agrees with Node on %s, after one trial', async (type, options) => {
    const { remote, peer, secret } = deriving(type, options);
    const key = await open(remote);
    expect([await key.deriveAsync(peer), await key.deriveAsync(peer, {}, OWN)]).toEqual([secret, secret]);
    expect(remote.derive).toHaveBeenCalledTimes(3);
    expect(remote.derive.mock.calls[2][0].raw).toEqual(peer.getOctetStringParam('pub'));
    const { passed } = await checkProvider(kms(remote), { keys: ['kms:key'] });
    expect(passed).toContainEqual(expect.stringMatching(/keyexch.*agree with the default provider/));
  });

  test('has the KDF applied for it, even in a context with no other provider', async () => {
    const { remote, peer, secret } = p256();
    const key = await PKey.open('kms:key', { context: new LibContext({ providers: [kms(remote)] }) });
    const params = { 'kdf-type': 'X963KDF', 'kdf-digest': 'SHA256', 'kdf-outlen': 32, 'kdf-ukm': MESSAGE };
    const expected = createHash('sha256')
      .update(secret)
      .update(Uint8Array.of(0, 0, 0, 1))
      .update(MESSAGE)
      .digest();
    peer.setParams({ 'point-format': 'compressed' });
    expect(Buffer.from(await key.deriveAsync(peer, params))).toEqual(expected);
    expect(remote.derive.mock.calls[1][0].raw).toHaveLength(65);
  });

  test('never sees a bad peer', async () => {
    const [{ remote, peer }, montgomery] = [p256(), deriving('x25519')];
    const key = await open(remote);
    await expectRejection(key.deriveAsync(ec), 'ERR_INVALID_KEY');
    await expectRejection(key.deriveAsync(peer, { 'kdf-type': 'X963KDF' }), 'ERR_MISSING_PARAM');
    const zero = PKey.fromData('X25519', { pub: new Uint8Array(32) });
    await expectRejection((await open(montgomery.remote)).deriveAsync(zero), 'ERR_INVALID_KEY');
    expect([remote.derive.mock.calls, montgomery.remote.derive.mock.calls]).toEqual([[], []]);
  });

  test('is caught with another key', async () => {
    const { remote, peer } = p256();
    const key = await open({ ...remote, derive: p256().remote.derive });
    await expectRejection(key.deriveAsync(peer), 'ERR_PROVIDER_FAILED', /bare secret/);
    await expectRejection(key.checkAsync(), 'ERR_INVALID_KEY');
  });

  test('works under the FIPS policy, which refuses X25519', async () => {
    const inFips = ({ remote }) => ({
      context: new LibContext({
        providers: [fips, base, kms(remote, { properties: 'fips=yes' })],
        properties: 'fips=yes',
      }),
    });
    const pair = p256();
    expect(await (await PKey.open('kms:key', inFips(pair))).deriveAsync(pair.peer)).toEqual(pair.secret);
    const montgomery = deriving('x25519');
    const secret = PKey.open('kms:key', inFips(montgomery)).then((key) => key.deriveAsync(montgomery.peer));
    await expect(secret).rejects.toBeInstanceOf(EvpError);
    expect(montgomery.remote.derive).not.toHaveBeenCalled();
  });
});

describe('the provider', () => {
  test('closes a key once, after its last copy and call, and is torn down after that', async () => {
    const events = [];
    const close = async () => void events.push(await Promise.resolve('close'));
    const context = contextOf(signing(ec, { close }), {
      init: () => 'state',
      teardown: (state) => void events.push(state),
    });
    const key = await PKey.open('kms:key', { context });
    const [copy, half] = [key.dup(), key.dup(Selection.publicKey)];
    const signature = copy.signAsync(MESSAGE);
    context.unload('kms');
    for (const each of [key, copy, half]) each.free();
    expect(events).toEqual([]);
    expect(ec.verify(MESSAGE, await signature)).toBe(true);
    await new Promise(setImmediate);
    expect(events).toEqual(['close', 'state']);
  });

  test('closes a key that it refuses, or that nobody waits for', async () => {
    const [close, controller] = [jest.fn(), new AbortController()];
    await expectRejection(open(signing(ec, { close, digests: 'SHA256' })), 'ERR_PROVIDER_FAILED', /digests/);
    const context = contextOf(undefined, { open: () => (controller.abort(), signing(ec, { close })) });
    await expectRejection(PKey.open('kms:key', { context, signal: controller.signal }), 'ERR_ABORTED');
    await new Promise(setImmediate);
    expect(close).toHaveBeenCalledTimes(2);
  });

  test('gives each loading its own state, to list and delete with', async () => {
    const provider = kms(undefined, {
      init: (_core, { names }) => new Set(names),
      getParams: (names) => [Param.integer('keys', names.size)],
      list: (_uri, _request, names) => [...names].map((name) => ({ uri: `kms:${name}` })),
      delete: (uri, _request, names) => void names.delete(uri.slice(4)),
    });
    const [context, other] = [new LibContext(), new LibContext()];
    for (const each of [context, other]) each.load(provider, { names: ['a', 'b'] });
    await PKey.delete('kms:a', { context });
    expect(await PKey.list('kms:', { context })).toEqual([{ uri: 'kms:b' }]);
    expect(other.providers[0].getParams().keys).toBe(2);
    await expectRejection(PKey.list('kms:', { context: contextOf() }), 'ERR_UNSUPPORTED_ALGORITHM');
    expectError(() => contextOf(undefined, { init: async () => 1 }), 'ERR_PROVIDER_FAILED', /synchronous/);
  });

  test('has parameters of its own', async () => {
    const params = declareParams({
      'kms.grant': { type: 'utf8-string' },
      'kms.version': { type: 'integer', uses: ['get'] },
    });
    const signDigest = jest.fn((data) => ec.signDigest(data));
    const key = await open({ publicKey: ec, signDigest, params: { 'kms.version': 7 } }, { params });
    await key.signAsync(MESSAGE, { 'kms.grant': 'token' });
    expect([key.getIntParam('kms.version'), signDigest.mock.calls[0][1].params]).toEqual([7, { 'kms.grant': 'token' }]);
  });

  test('keeps to its concurrency, in order, past calls that fail or are aborted', async () => {
    const [order, controller] = [[], new AbortController()];
    let [running, most] = [0, 0];
    async function signDigest(data) {
      order.push(data[0]);
      most = Math.max(most, ++running);
      await new Promise(setImmediate);
      running--;
      if (data[0] === 0) throw new Error('quota');
      return ec.signDigest(data);
    }
    const key = await open({ publicKey: ec, signDigest }, { concurrency: 2 });
    const calls = [0, 1, 2, 3, 4, 5, 6].map((index) =>
      key.signDigestAsync(
        new Uint8Array(48).fill(index),
        {},
        { signal: index % 3 === 0 && index > 0 ? controller.signal : undefined },
      ),
    );
    controller.abort();
    const outcomes = (await Promise.allSettled(calls)).map(({ reason }) => reason?.code);
    expect(outcomes).toEqual([
      'ERR_PROVIDER_FAILED',
      undefined,
      undefined,
      'ERR_ABORTED',
      undefined,
      undefined,
      'ERR_ABORTED',
    ]);
    expect([order, most]).toEqual([[0, 1, 2, 4, 5], 2]);
  });

  test('takes no key but its own, even when it is loaded first', () => {
    const context = new LibContext({ providers: [kms(), defaultProvider] });
    const made = [
      PKey.generate('EC', { group: 'P-256' }, { context }),
      PKey.fromData('EC', ec.toData(), { context }),
      PKey.fromData('EC', ec.toData(Selection.publicKey), { context, selection: Selection.publicKey }),
      PKey.decode(spki(ec), { context }),
    ];
    expect(made.map(({ provider }) => provider.name)).toEqual(Array(4).fill('default'));
    expect(made[3].verify(MESSAGE, ec.sign(MESSAGE))).toBe(true);
    expect(made[3].verify(MESSAGE, ec.sign(MESSAGE), {}, { properties: '?provider=kms' })).toBe(true);
  });

  test.each([
    [new AggregateError([new Error('connect ECONNREFUSED')], ''), /: connect ECONNREFUSED$/],
    [Object.assign(new Error(''), { code: 'ETIMEDOUT' }), /: ETIMEDOUT$/],
  ])('finds words for an error with no message', async (error, message) => {
    const key = await open({ publicKey: ec, signDigest: () => Promise.reject(error) });
    await expectRejection(key.signAsync(MESSAGE), 'ERR_PROVIDER_FAILED', message);
  });

  test.each([{ scheme: 's' }, { concurrency: 0 }, { concurrency: 1.5 }, { list: [] }, { params: {} }])(
    'refuses %j',
    (change) => {
      expectError(() => kms({}, change), 'ERR_INVALID_PROVIDER', new RegExp(Object.keys(change)[0]));
    },
  );
});

describe('an ML-DSA key', () => {
  const { publicKey: pub, secretKey } = ml_dsa44.keygen();
  const publicKey = PKey.fromData('ML-DSA-44', { pub }, { selection: Selection.publicKey });
  const signMessage = (message, { params }) =>
    params.mu
      ? ml_dsa44.internal.sign(message, secretKey, { externalMu: true })
      : ml_dsa44.sign(message, secretKey, { context: params['context-string'] });

  test('signs messages, with a context or as μ, and passes checkProvider', async () => {
    const [key, context, mu] = [await open({ publicKey, signMessage }), utf8('context'), new Uint8Array(64)];
    expect(ml_dsa44.verify(await key.signAsync(MESSAGE), MESSAGE, pub)).toBe(true);
    expect(
      ml_dsa44.verify(await key.signAsync(MESSAGE, { 'context-string': context }), MESSAGE, pub, { context }),
    ).toBe(true);
    expect(ml_dsa44.internal.verify(await key.signAsync(mu, { mu: 1 }), mu, pub, { externalMu: true })).toBe(true);
    await checkProvider(kms({ publicKey, signMessage }), { keys: ['kms:key'] });
  });

  test('signs a JWT', async () => {
    const [header, claims, signature] = (await signJwt(await open({ publicKey, signMessage }), {})).split('.');
    expect(JSON.parse(Buffer.from(header, 'base64url')).alg).toBe('ML-DSA-44');
    expect(ml_dsa44.verify(Buffer.from(signature, 'base64url'), utf8(`${header}.${claims}`), pub)).toBe(true);
  });

  test('declines what the signer cannot honour, and catches a wrong signature', async () => {
    const key = await open({ publicKey, signMessage: () => new Uint8Array(2420), honours: [] });
    for (const params of [{ deterministic: 1 }, { mu: 1 }, { 'message-encoding': 0 }, { 'context-string': MESSAGE }]) {
      await expectRejection(key.signAsync(MESSAGE, params, OWN), 'ERR_UNSUPPORTED_ALGORITHM');
    }
    await expectRejection(key.signAsync(MESSAGE), 'ERR_PROVIDER_FAILED');
  });
});

test('an RSA key that only signs still encrypts, unless it says that nothing decrypts', async () => {
  expect(rsa.decrypt((await open(signing(rsa))).encrypt(MESSAGE))).toEqual(MESSAGE);
  const key = await open(signing(rsa, { oaepDigests: [] }));
  for (const holder of [key, key.dup(Selection.publicKey)])
    expectError(() => holder.encrypt(MESSAGE), 'ERR_UNSUPPORTED_ALGORITHM');
});
