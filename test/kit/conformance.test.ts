import { describe, expect, test } from '@jest/globals';
import { EvpError, Param, PKey, Selection } from 'evpkit';
import { KeyPart, signerProvider } from 'evpkit/provider';
import { checkProvider, ConformanceError } from 'evpkit/provider/testing';
import { expectRejection } from '../support/values.js';
import { derivedProvider } from './support.js';

const ONE_CURVE = { keys: [{ type: 'EC', generate: { group: 'P-256' } }] };
const EC = { keymgmt: 'EC', signature: 'ECDSA', keyexch: 'ECDH', digest: 'SHA256', rand: 'SEED-SRC' };
const KEM = { keymgmt: 'EC', kem: 'EC', digest: 'SHA256', kdf: 'HKDF', rand: 'SEED-SRC' };
const flip = (bytes) => bytes.map((byte, index) => (index === bytes.length - 1 ? byte ^ 1 : byte));
const raise = (error) => {
  throw error;
};

async function breachesOf(provider, options = {}) {
  const error = await expectRejection(checkProvider(provider, options), 'ERR_INVALID_PROVIDER');
  expect(error).toBeInstanceOf(ConformanceError);
  for (const breach of error.report.breaches) expect(error.message).toContain(breach);
  return error.report.breaches.join('\n');
}

describe('sound providers pass', () => {
  test.each([EC, KEM])('the ones that the faults below are put in', (picks) =>
    expect(checkProvider(derivedProvider(picks), ONE_CURVE)).resolves.toMatchObject({ breaches: [] }),
  );

  test('one that is async only, and exports no private key', async () => {
    const twins = (real, ...names) =>
      Object.fromEntries(
        names.flatMap((name) => [
          [name, undefined],
          [`${name}Async`, async (...args) => real[name](...args)],
        ]),
      );
    const sealed = (real) => ({
      ...real,
      export: (key, selection) =>
        selection & KeyPart.privateKey ? raise(new EvpError('ERR_NOT_EXPORTABLE', 'No')) : real.export(key, selection),
    });
    const provider = derivedProvider(EC, {
      keymgmt: (real) => ({
        ...twins(sealed(real), 'gen', 'import', 'export', 'validate'),
        getParams: (key, names) => real.getParams(key, names).filter((param) => param.key !== 'priv'),
      }),
      signature: (real) => twins(real, 'sign', 'verify', 'digestSignFinal', 'digestVerifyFinal'),
      keyexch: (real) => twins(real, 'derive'),
    });
    const { passed, skipped } = await checkProvider(provider, ONE_CURVE);
    expect(passed.join('\n')).toMatch(/make a signature that verifies[^]*agree with the default provider/);
    expect(skipped.join('\n')).toMatch(/async only/);
  });

  test('one that only imports and verifies', async () => {
    const absent = (...names) => Object.fromEntries(names.map((name) => [name, undefined]));
    const provider = derivedProvider(
      { keymgmt: 'EC', signature: 'ECDSA' },
      {
        keymgmt: (real) => absent(...Object.keys(real).filter((name) => name.startsWith('gen'))),
        signature: () => absent('sign', 'digestSign', 'digestSignInit', 'digestSignUpdate', 'digestSignFinal'),
      },
    );
    expect((await checkProvider(provider)).passed.join('\n')).toMatch(/say false for an altered signature/);
  });
});

describe('it catches', () => {
  const without = (params, name) => params.filter(({ key }) => key !== name);
  const once = (make) => {
    let result;
    return (...args) => (result ??= make(...args));
  };

  const KEYMGMT_FAULTS = {
    'false for an empty selection': (real) => ({
      has: (key, selection) => selection !== 0 && real.has(key, selection),
    }),
    'two keys are equal': () => ({ match: () => true }),
    'the copy does not equal the key': () => ({ match: () => false }),
    '"pub", which exportTypes does not list': (real) => ({ exportTypes: (s) => without(real.exportTypes(s), 'pub') }),
    'gave away the private "priv"': (real) => ({
      export: (key) => real.export(key, Selection.keypair),
      exportTypes: () => real.exportTypes(Selection.keypair),
    }),
    'the same with the private key selected': (real) => ({ export: (key, s) => without(real.export(key, s), 'priv') }),
    'getParams gives away': (real) => ({
      export: (key, s) =>
        s & KeyPart.privateKey ? raise(new EvpError('ERR_NOT_EXPORTABLE', 'No')) : real.export(key, s),
    }),
    '"bits" as utf8-string': (real) => ({
      getParams: (key, names) => [Param.utf8String('bits', '256'), ...real.getParams(key, names)],
    }),
    'bits is 255': (real) => ({
      getParams: (key, names) => [Param.integer('bits', 255), ...real.getParams(key, names)],
    }),
    'max-size is 8': (real) => ({
      getParams: (key, names) => [Param.integer('max-size', 8), ...real.getParams(key, names)],
    }),
    'import its own export': (real) => ({ import: (key, s, params) => real.import(key, s, without(params, 'priv')) }),
    'took in the private key': (real) => ({
      importTypes: () => real.importTypes(Selection.keypair),
      import: (key, _selection, params) => real.import(key, Selection.keypair, params),
    }),
    'copy of the public key has the private key': (real) => ({ dup: (key) => real.dup(key, Selection.keypair) }),
    'when its duplicate is freed': (real) => ({ dup: (key, s) => (s === Selection.keypair ? key : real.dup(key, s)) }),
    'did not change': () => ({ setParams: () => undefined }),
    'find its own key valid': () => ({ validate: () => raise(new EvpError('ERR_INVALID_KEY', 'No')) }),
    'halves that are no pair': () => ({ validate: () => undefined }),
    'free its keys and unload': () => ({ free: () => false }),
    'stopped early': () => ({ queryOperationName: () => 7 }),
    'belong to a key type': () => ({ queryOperationName: undefined }),
  };
  test.each(Object.keys(KEYMGMT_FAULTS))('in key management: %s', async (words) => {
    expect(await breachesOf(derivedProvider(EC, { keymgmt: KEYMGMT_FAULTS[words] }), ONE_CURVE)).toContain(words);
  });

  const OPERATION_FAULTS = [
    [
      'signature',
      'the default provider rejects',
      (real) => ({ digestSignFinal: (...a) => flip(real.digestSignFinal(...a)) }),
    ],
    ['signature', 'say false for another message', () => ({ digestVerifyFinal: () => true })],
    ['signature', "accept the default provider's", () => ({ digestVerifyFinal: () => false })],
    ['signature', 'a ready digest', () => ({ verify: () => true })],
    ['signature', 'ERR_PROVIDER_FAILED', () => ({ digestSign: () => 'text' })],
    [
      'signature',
      'say false for an empty signature, but it threw',
      (real) => ({
        digestVerifyFinal: (s, bytes) => (bytes.length ? real.digestVerifyFinal(s, bytes) : raise(new Error('x'))),
      }),
    ],
    [
      'signature',
      'honour {"signature-format"',
      (real) => ({
        digestSignInit: (key, params, core) => real.digestSignInit(key, without(params, 'signature-format'), core),
      }),
    ],
    [
      'signature',
      'it changed the message',
      (real) => ({
        digestSignUpdate(stream, data) {
          real.digestSignUpdate(stream, data);
          data.fill(0);
        },
      }),
    ],
    ['keyexch', 'one secret, but they differ', (real) => ({ derive: (...a) => flip(real.derive(...a)) })],
    ['kem', 'another secret came out', (real) => ({ decapsulate: (...a) => flip(real.decapsulate(...a)) })],
    [
      'kem',
      'two secrets were the same',
      () => ({
        encapsulate: () => ({ ciphertext: Uint8Array.of(1), secret: Uint8Array.of(2) }),
        decapsulate: () => Uint8Array.of(2),
      }),
    ],
  ];
  test.each(OPERATION_FAULTS)('in %s: %s', async (operation, words, change) => {
    const provider = derivedProvider(operation === 'kem' ? KEM : EC, { [operation]: change });
    expect(await breachesOf(provider, ONE_CURVE)).toContain(words);
  });

  test('a key exchange that agrees with itself alone', async () => {
    const picks = { keymgmt: 'X25519', keyexch: 'X25519' };
    const breaches = (derive) => breachesOf(derivedProvider(picks, { keyexch: (real) => ({ derive: derive(real) }) }));
    expect(
      await breaches(
        (real) =>
          (...args) =>
            flip(real.derive(...args)),
      ),
    ).toContain('agree with the default');
    expect(await breaches(() => () => new Uint8Array(32))).toContain('does not depend on the peer');
  });

  test('a digest that cannot be had under provider=NAME', async () => {
    const provider = derivedProvider({ keymgmt: 'EC', signature: 'ECDSA' });
    expect(await breachesOf(provider, ONE_CURVE)).toMatch(/^[^\n]*under provider=suspect[^\n]*'-provider'[^\n]*$/);
  });

  test('a new key type that declines its own keys', async () => {
    const keymgmt = { genInit: () => ({}), gen: () => ({}), genCleanup() {}, free() {}, has: () => true };
    const signature = { digestSign: (_key, _message, _params, core) => core.fetch('digest', 'SHA-265') };
    const algorithms = {
      keymgmt: [{ names: 'TOY', dispatch: keymgmt }],
      signature: [{ names: 'TOY', dispatch: signature }],
    };
    expect(await breachesOf({ name: 'toy', algorithms })).toMatch(/declined its own key.*SHA-265/);
  });

  test('a promise that never settles', async () => {
    const kdf = () => ({ deriveAsync: () => new Promise(() => undefined) });
    expect(await breachesOf(derivedProvider({ kdf: 'HKDF' }, { kdf }), { timeout: 10 })).toContain('no answer came');
  });

  test('a repeated nonce', async () => {
    const key = PKey.generate('EC', { group: 'P-256' });
    const [n, d] = ['order', 'priv'].map((name) => key.getBnParam(name));
    // With the nonce 1, r is the generator's x.
    const r = BigInt(`0x${Buffer.from(key.getOctetStringParam('generator')).toString('hex', 1, 33)}`);
    const signDigest = (digest) => {
      const s = (BigInt(`0x${Buffer.from(digest).toString('hex', 0, 32)}`) + r * d) % n;
      return Buffer.from([r, s].map((half) => half.toString(16).padStart(64, '0')).join(''), 'hex');
    };
    const open = () => ({ publicKey: key, signDigest, signatureFormat: 'ieee-p1363' });
    const provider = signerProvider({ name: 'lazy', scheme: 'lazy', open });
    expect(await breachesOf(provider, { keys: ['lazy:key'] })).toMatch(/^[^\n]*share a nonce[^\n]*$/);
  });

  test('wrong decryption', async () => {
    const change = (real) => ({ decrypt: (...args) => flip(real.decrypt(...args)) });
    const keymgmt = (real) =>
      Object.fromEntries(Object.keys(real).flatMap((name) => (/^gen/.test(name) ? [[name]] : [])));
    const provider = derivedProvider({ keymgmt: 'RSA', asymCipher: 'RSA' }, { asymCipher: change, keymgmt });
    expect(await breachesOf(provider)).toContain('decrypt for the default provider, but another secret');
  });

  test.each([
    ['digest', 'SHA256', 'in pieces', (real) => ({ digest: (data) => flip(real.digest(data)) })],
    [
      'digest',
      'SHA256',
      'the size is 31',
      () => ({ getParams: () => [Param.integer('size', 31), Param.integer('blocksize', 64)] }),
    ],
    ['digest', 'SHA256', 'a duplicate', (real) => ({ dupctx: () => real.newctx() })],
    ['mac', 'HMAC', "the default provider's", (real) => ({ final: (state) => flip(real.final(state)) })],
    ['cipher', 'AES-128-CBC', "the default provider's", (real) => ({ final: (state) => flip(real.final(state)) })],
    ['kdf', 'HKDF', 'another secret gives the same', () => ({ derive: (length) => new Uint8Array(length) })],
    ['rand', 'SEED-SRC', 'the same bytes twice', (real) => ({ generate: once(real.generate) })],
    ['encoder', 'EC', 'write a key that is read back', () => ({ encode: () => 'nothing' })],
    ['decoder', 'DER', 'find no key in noise', () => ({ decode: ({ data }) => data.no.such.member })],
  ])('in %s %s: %s', async (operation, name, words, change) => {
    expect(await breachesOf(derivedProvider({ [operation]: name }, { [operation]: change }))).toContain(words);
  });

  test('a key that the caller promised, and no key at all', async () => {
    const open = () => raise(new EvpError('ERR_UNSUPPORTED_ALGORITHM', 'No'));
    const provider = signerProvider({ name: 'kms', scheme: 'kms', open });
    const breaches = await breachesOf(provider, { keys: ['kms:key?pin=1234'] });
    expect(breaches).toMatch(/^keys\[0\] must give a key/);
    expect(breaches).not.toContain('1234');
    expect(await breachesOf(provider)).toMatch(/^Nothing could be checked/);
  });
});
