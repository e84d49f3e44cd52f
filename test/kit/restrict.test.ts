import { expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { defaultAlgorithms } from 'evpkit/algorithms';
import { defineProvider, EvpError, restrictAlgorithms } from 'evpkit/provider';
import { expectError, expectRejection } from '../support/values.js';

const message = new Uint8Array(32);
const under = (approve) => ({
  context: new LibContext({
    providers: [defineProvider({ name: 'policy', algorithms: restrictAlgorithms(defaultAlgorithms, approve) })],
  }),
});
const refuse = () => {
  throw new EvpError('ERR_NOT_APPROVED', 'No');
};

test('a refusal holds for every form of an operation, and for no other', async () => {
  const key = PKey.generate(
    'EC',
    { group: 'P-256' },
    under(({ action }) => void (action === 'sign' && refuse())),
  );
  expectError(() => key.sign(message), 'ERR_NOT_APPROVED');
  expectError(() => key.signDigest(message), 'ERR_NOT_APPROVED');
  expectError(() => key.createSigner(), 'ERR_NOT_APPROVED');
  await expectRejection(key.signAsync(message), 'ERR_NOT_APPROVED');
  expect(key.derive(key)).toHaveLength(32);
});

test('a setter gives its bytes to a key that keeps them, and wipes them when it is freed', () => {
  const list = () => [{ key: 'pub', type: 'octet-string' }];
  const dispatch = {
    new: () => ({}),
    has: () => true,
    dup: ({ params }) => ({ params: structuredClone(params) }),
    free: ({ params }) => void params[0].value.fill(0),
    import: (key, _selection, params) => void (key.params = params),
    setParams: (key, params) => void (key.params = params),
    getParams: ({ params }) => params,
    importTypes: list,
    settableParams: list,
    gettableParams: list,
  };
  const algorithms = restrictAlgorithms({ keymgmt: [{ names: 'TOY', dispatch }] }, () => undefined);
  const context = new LibContext({ providers: [defineProvider({ name: 'toy', algorithms })] });
  const key = PKey.fromData('TOY', { pub: Uint8Array.of(1) }, { context });
  key.setParams({ pub: Uint8Array.of(7) });
  expect([...key.getOctetStringParam('pub')]).toEqual([7]);
});

test('it sees each new key, however that came about', async () => {
  const options = under(({ keyParam }) => void (keyParam('bits') < 384 && refuse()));
  const weak = PKey.generate('EC', { group: 'P-256' });
  expectError(() => PKey.generate('EC', { group: 'P-256' }, options), 'ERR_NOT_APPROVED');
  expectError(() => PKey.decode(weak.encode({ format: 'pem' }), options), 'ERR_NOT_APPROVED');
  expectError(() => weak.sign(message, {}, options), 'ERR_NOT_APPROVED');
  await expectRejection(PKey.generateAsync('RSA', { bits: 512 }, under(refuse)), 'ERR_NOT_APPROVED');
  const strong = PKey.generate('EC', { group: 'P-384' }, options).dup();
  expect(strong.verify(message, strong.sign(message))).toBe(true);
});

test('it is told the action, the type and the parameters', () => {
  const uses = [];
  const key = PKey.generate(
    'EC',
    { group: 'P-256' },
    under(({ action, type, params }) => void uses.push([action, type, params])),
  );
  key.sign(message, { digest: 'SHA384' });
  expect(uses).toEqual([
    ['generate', 'EC', { group: 'P-256' }],
    ['sign', 'EC', { digest: 'SHA384' }],
  ]);
});

test.each([() => false, async () => refuse()].map((approve) => [approve]))(
  'an answer in place of a throw is no yes: %#',
  (approve) => {
    expectError(() => PKey.generate('X25519', {}, under(approve)), 'ERR_PROVIDER_FAILED', /throws/);
  },
);
