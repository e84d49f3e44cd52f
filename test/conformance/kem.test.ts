import { expect, test } from '@jest/globals';
import { LibContext, PKey, Selection } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import { describeWith, readData, TEST_DATA } from '../support/outside.js';
import { unhex } from '../support/values.js';

const readJson = (path) => JSON.parse(readData('vectors', path));

describeWith([TEST_DATA], "NIST's ACVP cases for ML-KEM", () => {
  const casesIn = (file) =>
    readJson(`nist/ml-kem/${file}.json`).testGroups.flatMap((group) =>
      group.tests.map((one) => ({ ...group, ...one })),
    );
  const providers = [defaultProvider, fips];

  test.each(providers)('key generation on $name', (provider) => {
    const context = new LibContext({ providers: [provider] });
    const cases = casesIn('key-gen');
    expect(cases).toHaveLength(57);
    for (const { parameterSet, d, z, ek, dk } of cases) {
      const key = PKey.generate(parameterSet, { seed: unhex(d + z) }, { context });
      expect([key.rawPublicKey(), key.rawPrivateKey()]).toEqual([unhex(ek), unhex(dk)]);
    }
  });

  test.each(providers)('encapsulation and decapsulation on $name', (provider) => {
    const context = new LibContext({ providers: [provider] });
    const cases = casesIn('encap-decap');
    expect([cases.length, cases.filter(({ m }) => m).length]).toEqual([75 + 23, 75]);
    for (const { parameterSet, ek, dk, m, c, k } of cases) {
      const [ciphertext, secret] = [c, k].map(unhex);
      expect(PKey.fromRawPrivateKey(parameterSet, unhex(dk), { context }).decapsulate(ciphertext)).toEqual(secret);
      if (!m) continue;
      const recipient = PKey.fromRawPublicKey(parameterSet, unhex(ek), { context });
      expect(recipient.encapsulate({ ikme: unhex(m) })).toEqual({ ciphertext, secret });
    }
  });
});

describeWith([TEST_DATA], "RFC 9180's vectors for DHKEM", () => {
  test.each([
    { id: 16, type: 'EC', group: 'P-256', count: 32 },
    { id: 17, type: 'EC', group: 'P-384', count: 1 },
    { id: 18, type: 'EC', group: 'P-521', count: 32 },
    { id: 32, type: 'X25519', group: 'x25519', count: 32 },
    { id: 33, type: 'X448', group: 'x448', count: 32 },
  ])('$group', ({ id, type, group, count }) => {
    const cases = ['dhkem', 'dhkem-p384']
      .flatMap((file) => readJson(`rfc9180/${file}.json`))
      .filter((vector) => vector.kem_id === id);
    expect(cases).toHaveLength(count);
    const derived = (ikm, pub) => {
      const key = PKey.generate(type, { group, 'dhkem-ikm': unhex(ikm) });
      expect(key.encodedPublicKey()).toEqual(unhex(pub));
      return key;
    };
    for (const { mode, ikmR, skRm, pkRm, ikmS, pkSm, ikmE, enc, shared_secret } of cases) {
      const [ciphertext, secret] = [enc, shared_secret].map(unhex);
      const sender = mode >= 2 ? derived(ikmS, pkSm) : undefined;
      const recipient = derived(ikmR, pkRm).dup(Selection.publicKey);
      const params = { operation: 'DHKEM', ikme: unhex(ikmE) };
      expect(recipient.encapsulate(params, { sender })).toEqual({ ciphertext, secret });
      const holder = PKey.fromData(type, { priv: unhex(skRm), group: type === 'EC' ? group : undefined });
      expect(holder.decapsulate(ciphertext, {}, { sender: sender?.dup(Selection.publicKey) })).toEqual(secret);
    }
  });
});
