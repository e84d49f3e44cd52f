// A large file is read in pieces, and once for all the decoders. Neither may show.
import { expect, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import fc from 'fast-check';
import { replaceCharacters } from '../../src/encoding/pasted-text.js';
import { expectError } from '../support/values.js';

const keys = [1, 2].map((fill) => PKey.fromRawPrivateKey('ED25519', new Uint8Array(32).fill(fill)));

test('replacing in pieces is replacing, wherever a piece ends', () => {
  const middle = fc.string({ unit: fc.constantFrom('\r', '\n', ' ', 'a'), maxLength: 12, size: 'max' });
  const agrees = (lead, some) => {
    const text = `${'a'.repeat(16_384 - lead)}${some}a`;
    expect(replaceCharacters(text, /\r\n?/g, '\n') === text.replace(/\r\n?/g, '\n')).toBe(true);
    expect(replaceCharacters(text, /\s+/g, '') === text.replace(/\s/g, '')).toBe(true);
  };
  fc.assert(fc.property(fc.nat(12), middle, agrees), { numRuns: 500 });
});

test.each(['pem', 'openssh'])('a large %s file needs the repairs that a small one does', (format) => {
  const written = keys[0].encode({ format, ...(format === 'openssh' && { selection: Selection.publicKey }) });
  const repairsOf = (lines) => {
    const names = [];
    const text = `\ufeff${'# {a comment}\r'.repeat(lines)}${written}`;
    expect(PKey.decode(text, { onRepair: ({ name }) => names.push(name) }).equals(keys[0])).toBe(true);
    return names;
  };
  expect(repairsOf(1)).toEqual(expect.arrayContaining(['byte-order-mark', 'line-ends']));
  expect(repairsOf(5000)).toEqual(repairsOf(1));
});

test('a decoder may hand on the same object with new contents', () => {
  const source = { data: Buffer.alloc(8192, '\n') };
  const decode = ({ data }) =>
    data.length === 1 ? (source.data.write(keys[data[0]].encode({ format: 'pem' })), source) : undefined;
  const decoder = [{ names: 'Index', properties: 'input=index', dispatch: { decode } }];
  const context = new LibContext({
    providers: [defineProvider({ name: 'index', algorithms: { decoder } }), defaultProvider],
  });
  keys.forEach((key, index) => expect(PKey.decode(Uint8Array.of(index), { context }).equals(key)).toBe(true));
});

test.each(['\r', '\r\n', '\0a', '\u2028'])('half a million times %j is refused', (unit) => {
  expectError(() => PKey.decode(keys[0].encode({ format: 'pem' }) + unit.repeat(500_000)), 'ERR_LIMIT_EXCEEDED');
});
