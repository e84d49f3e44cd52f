// A provider that wraps a WebAssembly module may well return a view of that module's memory.
import { createHash, hkdfSync, pbkdf2Sync } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { ed25519, ed25519ph } from '@noble/curves/ed25519.js';
import { Digest, Kdf, LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import { hex, utf8 } from '../support/values.js';

const { names, dispatch } = defaultProvider.algorithms.digest.find(({ names }) => names.startsWith('SHA2-512:'));
const sha512 = (data) => createHash('sha512').update(data).digest();
const MESSAGE = utf8('a message');

describe.each(['final', 'digest'])('a digest whose %s returns the same memory each time', (form) => {
  const memory = Buffer.alloc(64);
  const reuse = (result) => (memory.set(result), memory.subarray());
  const reusing = {
    ...dispatch,
    final: (state) => reuse(dispatch.final(state)),
    digest: form === 'digest' ? (data) => reuse(dispatch.digest(data)) : undefined,
  };
  const other = defineProvider({ name: 'other', algorithms: { digest: [{ names, dispatch: reusing }] } });
  const context = new LibContext({ providers: [defaultProvider, other], properties: '?provider=other' });

  test('gives results that last', () => {
    const inputs = [MESSAGE, utf8('another')];
    const results = inputs.map((data) => Digest.fetch('SHA512', { context }).digest(data));
    expect(results.map(hex)).toEqual(inputs.map(sha512).map(hex));
    expect(hex(memory)).toBe(hex(results[1]));
  });

  // With the kept prefix wiped, a signature would still verify, and anyone could compute its nonce.
  test.each([
    ['Ed25519', ed25519],
    ['Ed25519ph', ed25519ph],
  ])("gives noble's %s signature, the second time too", (instance, noble) => {
    const priv = new Uint8Array(32).fill(3);
    const key = PKey.fromData('ED25519', { priv }, { context });
    for (let i = 0; i < 2; i++) expect(hex(key.sign(MESSAGE, { instance }))).toBe(hex(noble.sign(MESSAGE, priv)));
  });

  test("gives node:crypto's derived keys", () => {
    const derive = (name, params) => hex(Kdf.fetch(name, { context }).derive(150, { digest: 'SHA512', ...params }));
    const [pass, salt] = [new Uint8Array(200).fill(7), MESSAGE];
    expect(derive('PBKDF2', { pass, salt, iter: 3 })).toBe(hex(pbkdf2Sync(pass, salt, 3, 150, 'sha512')));
    expect(derive('HKDF', { key: pass, salt })).toBe(hex(new Uint8Array(hkdfSync('sha512', pass, salt, '', 150))));
  });
});

test('a key lasts beyond the next call of a generator that returns the same memory each time', () => {
  const memory = new Uint8Array(32);
  let calls = 0;
  const rand = [{ names: 'SEED-SRC', dispatch: { generate: () => memory.fill(++calls) } }];
  const other = defineProvider({ name: 'other', algorithms: { rand } });
  const context = new LibContext({ providers: [defaultProvider, other], properties: '?provider=other' });
  const keys = [1, 2].map(() => PKey.generate('ED25519', {}, { context }));
  expect(keys.map((key) => hex(key.sign(MESSAGE)))).toEqual(
    [1, 2].map((byte) => hex(ed25519.sign(MESSAGE, new Uint8Array(32).fill(byte)))),
  );
});
