// A key whose halves disagree loads, as in OpenSSL, but no provider signs with it or uses it in ECDH or DHKEM.
import { describe, expect, test } from '@jest/globals';
import { LibContext, Param, PKey, Selection } from 'evpkit';
import { EcKey } from 'evpkit/ec';
import * as c from 'evpkit/openssl';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';
import { expectError, expectRejection } from '../../support/values.js';

const DIGEST = new Uint8Array(32).fill(1);
const INVALID = 'ERR_INVALID_KEY';
const ffdhe = PKey.generateParameters('DH', { group: 'ffdhe2048' });
const dsa = PKey.fromData('DSA', PKey.generateParameters('DH', { group: 'dh_2048_256' }).getParams(['p', 'q', 'g']));

const USES = {
  sign: (key) => key.signAsync(DIGEST),
  stream: async (key) => key.createSigner().update(DIGEST).signAsync(),
  derive: (key, other) => key.deriveAsync(other),
  decapsulate: (key, other) => key.decapsulateAsync(other.encapsulate().ciphertext),
};

describe.each([
  ['EC', { group: 'P-256' }, undefined, ['sign', 'stream', 'derive'], [defaultProvider, fips, node, webcrypto]],
  ['EC', { group: 'P-256' }, undefined, ['decapsulate'], [defaultProvider]],
  ['ED25519', {}, undefined, ['sign'], [defaultProvider, fips, node, webcrypto]],
  ['X25519', {}, undefined, ['decapsulate'], [defaultProvider]],
  ['DSA', {}, dsa, ['sign', 'stream'], [defaultProvider, node]],
])('%s', (type, params, template, uses, providers) => {
  test.each(providers)(`cannot ${uses.join(', ')} in $name`, async (provider) => {
    const [own, other] = [1, 2].map(() => PKey.generate(type, params, { template }));
    const data = [...other.getParams(['pub']), ...own.toData().filter(({ key }) => key !== 'pub')];
    const key = PKey.fromData(type, data, { context: new LibContext({ providers: [provider] }) });
    expect(key.equals(other)).toBe(true);
    for (const use of uses)
      for (const each of [key, key, key.dup()]) await expectRejection(USES[use](each, other), INVALID);
  });
});

// Programs give such keys a placeholder for a public half, and the secret does not depend on it.
test.each([
  ['X25519', undefined, [defaultProvider, node, webcrypto]],
  ['DH', ffdhe, [defaultProvider, fips, node]],
])('%s derives from the private half alone', async (type, template, providers) => {
  const [own, other] = [1, 2].map(() => PKey.generate(type, {}, { template }));
  const data = [...other.getParams(['pub']), ...own.toData().filter(({ key }) => key !== 'pub')];
  for (const provider of providers) {
    const key = PKey.fromData(type, data, { context: new LibContext({ providers: [provider] }) });
    expect(await key.deriveAsync(other)).toEqual(other.derive(own));
  }
});

test.each([defaultProvider, node, webcrypto])(
  '$name notices a new public key, and a wrong RSA exponent',
  async (provider) => {
    const only = { context: new LibContext({ providers: [provider] }) };
    const key = await PKey.generateAsync('EC', { group: 'P-256' }, only);
    await key.signAsync(DIGEST);
    key.setEncodedPublicKey(PKey.generate('EC', { group: 'P-256' }).encodedPublicKey());
    await expectRejection(key.signAsync(DIGEST), INVALID);

    const good = PKey.generate('RSA', { bits: 1024 });
    const data = [Param.unsignedInteger('e', 3n), ...good.toData(Selection.keypair).filter(({ key }) => key !== 'e')];
    await expectRejection(PKey.fromData('RSA', data, only).signAsync(DIGEST), INVALID);
  },
);

test('an EcKey is refused from the change that breaks it until the one that mends it', () => {
  const [key, other] = [1, 2].map(() => EcKey.generate('P-256'));
  key.sign(DIGEST);
  key.setPublicKey(other.publicKey);
  for (const use of [() => key.sign(DIGEST), () => key.signSetup(), () => key.dup().deriveSecret(other.publicKey)])
    expectError(use, INVALID, /match/);
  expectError(() => c.ECDSA_do_sign(DIGEST, key), INVALID, /match/);
  key.setPrivateKey(other.privateKey(), { keepPublicKey: true });
  expect(other.verify(DIGEST, key.sign(DIGEST))).toBe(true);
  key.setPrivateKey(7n, { keepPublicKey: true });
  expectError(() => key.sign(DIGEST), INVALID, /match/);
});
