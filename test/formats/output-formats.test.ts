import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { integer, oid, sequence, tlv } from '../fuzz/der.js';
import { expectError, hex, record } from '../support/values.js';

describe.each([
  ['ML-KEM-512', 'ml-kem.output_formats', '2.16.840.1.101.3.4.4.1'],
  ['ML-DSA-44', 'ml-dsa.output_formats', '2.16.840.1.101.3.4.3.17'],
])('%s', (type, setting, id) => {
  const key = PKey.generate(type);
  const { seed, priv, pub } = record(key.toData());
  const contents = {
    'seed-priv': sequence(tlv(4, seed), tlv(4, priv)),
    'priv-only': tlv(4, priv),
    oqskeypair: tlv(4, priv, pub),
    'seed-only': tlv(0x80, seed),
    'bare-priv': priv,
    'bare-seed': seed,
  };
  const file = (form) => hex(sequence(integer(0), sequence(oid(id)), tlv(4, contents[form])));
  const written = (one, list, more = {}) => hex(one.encode({ format: 'der', params: { [setting]: list }, ...more }));

  test.each(Object.keys(contents))('%s is written and read', (form) => {
    expect(written(key, form)).toBe(file(form));
    expect(PKey.decode(Buffer.from(file(form), 'hex')).equals(key)).toBe(true);
  });

  test('the first form that can hold the key is written', () => {
    const seedless = PKey.fromData(type, { priv });
    const list = ' Seed-Only,\tbare-seed  oqskeypair, priv-only,';
    expect([written(key, list), written(seedless, list)]).toEqual([file('seed-only'), file('oqskeypair')]);
    expectError(() => written(seedless, 'seed-priv,bare-seed'), 'ERR_INVALID_PARAM');
  });

  test.each(['', ',', 'seed', 'seed-only,other'])('the list "%s" is refused', (list) => {
    expectError(() => written(key, list), 'ERR_INVALID_PARAM');
    for (const provider of [defaultProvider, base])
      expectError(() => new LibContext().load(provider, { [setting]: list }), 'ERR_INVALID_CONFIG');
  });

  test.each([[[defaultProvider]], [[base, fips]]])('a setting holds for its context alone (%#)', ([first, ...rest]) => {
    const context = new LibContext({ providers: rest });
    context.load(first, { [setting]: 'seed-only,priv-only' });
    const own = PKey.fromData(type, { seed }, { context });
    expect([written(own, undefined), written(own, 'bare-priv')]).toEqual([file('seed-only'), file('bare-priv')]);
    expect(written(key, undefined)).toBe(file('seed-priv'));
    const locked = own.encode({ format: 'der', passphrase: 'a long passphrase', params: { 'kdf-iter': 1000 } });
    expect(locked.length).toBeLessThan(priv.length);
  });
});
