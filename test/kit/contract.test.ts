// No wrapper and no policy is passed over. The cases come from the dispatch contract, so a new function gets its own.
import { describe, expect, test } from '@jest/globals';
import { Kdf, LibContext, Mac, PKey, Selection } from 'evpkit';
import { defaultAlgorithms } from 'evpkit/algorithms';
import { defineProvider, EvpError, restrictAlgorithms } from 'evpkit/provider';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import { runAsync } from '../../src/common/task.js';
import { CONTRACTS } from '../../src/core/dispatch/contracts.js';
import { invoke } from '../../src/core/fetch/invoke.js';
import { expectError } from '../support/values.js';

const [SHORT, LONG] = [new Uint8Array(32).fill(1), new Uint8Array(140_000)];
const refuse = () => {
  throw new EvpError('ERR_NOT_APPROVED', 'No');
};
const under = (algorithms) => ({
  context: new LibContext({ providers: [defineProvider({ name: 'own', algorithms })] }),
});

const dsaDomain = PKey.generateParameters('DSA', { pbits: 1024, qbits: 160 });
const KEYS = [
  PKey.generate('EC', { group: 'P-256' }),
  PKey.generate('RSA', { bits: 1024 }),
  PKey.generate('DSA', {}, { template: dsaDomain }),
  PKey.generate('DH', { group: 'modp_1536' }),
  ...['ED25519', 'X25519', 'ML-KEM-512', 'ML-DSA-44'].map((type) => PKey.generate(type)),
  PKey.fromRawPrivateKey('HMAC', SHORT),
];

const ifAny = (work) => {
  try {
    return work();
  } catch {
    return SHORT;
  }
};

/** Every public call that has an async twin, as its owner, its name and its arguments. */
function callsOn(key, options) {
  const kem = key.type === 'RSA' ? { operation: 'RSASVE' } : {};
  const ciphertext = ifAny(() => key.encapsulate(kem).ciphertext);
  return [
    [
      PKey,
      'generate',
      key.type,
      key.type === 'RSA' ? { bits: 512 } : {},
      { ...options, ...(/^(EC|D)/.test(key.type) && { template: key }) },
    ],
    [PKey, 'fromData', key.type, key.toData(), options],
    [
      PKey,
      'decode',
      ifAny(() => key.encode({ format: 'pem', passphrase: 'p', params: { 'kdf-iter': 1 } })),
      { ...options, passphrase: 'p' },
    ],
    [key, 'encode', { ...options, format: 'pem', passphrase: 'p', params: { 'kdf-iter': 1 } }],
    [key, 'check', 'pairwise', { ...options, quick: true }],
    ...[SHORT, LONG].flatMap((message) => [
      [key, 'sign', message, {}, options],
      [key, 'verify', message, SHORT, {}, options],
    ]),
    [key, 'signDigest', SHORT, {}, options],
    [key, 'verifyDigest', SHORT, SHORT, {}, options],
    [key, 'verifyRecover', SHORT, {}, options],
    [key, 'derive', key, {}, options],
    ...[undefined, key].flatMap((sender) => [
      [key, 'encapsulate', kem, { ...options, sender }],
      [key, 'decapsulate', ciphertext, kem, { ...options, sender }],
    ]),
    [key, 'encrypt', SHORT, {}, options],
    [key, 'decrypt', ifAny(() => key.encrypt(SHORT)), {}, options],
  ];
}

describe.each([
  ['default', defaultAlgorithms],
  ['a restricted default', restrictAlgorithms(defaultAlgorithms, () => {})],
  ['fips', fips.algorithms],
  ['node', node.algorithms()],
])("in a copy of %s's table", (_, table) => {
  const slowFunctions = Object.entries(CONTRACTS)
    .flatMap(([operation, { slow = [] }]) => slow.map((name) => [operation, name]))
    .filter(([operation, name]) => table[operation]?.some(({ dispatch }) => dispatch[name]));

  test.each(slowFunctions)('a new %s %s is what async calls reach', async (operation, name) => {
    for (const { names, dispatch } of table[operation].filter((algorithm) => algorithm.dispatch[name])) {
      const { context } = under({ [operation]: [{ names, dispatch: { ...dispatch, [name]: refuse } }] });
      const [method] = LibContext.registryOf(context).providers[0].implementations(operation);
      const outcome = await runAsync(invoke({ isAsync: true }, method, name)).catch(({ code }) => code);
      expect([names, outcome]).toEqual([names, 'ERR_NOT_APPROVED']);
    }
  });
});

test.each(['digestSign', 'digestVerify', 'digestSignInit', 'digestVerifyInit'])(
  'the length of a message does not decide whether %s is asked',
  async (name) => {
    const signature = defaultAlgorithms.signature.map((each) =>
      each.dispatch[name] ? { ...each, dispatch: { ...each.dispatch, [name]: refuse } } : each,
    );
    const options = under({ ...defaultAlgorithms, signature });
    for (const key of KEYS) {
      const outcomes = [];
      for (const message of [SHORT, LONG]) {
        const call = name.includes('Sign')
          ? key.signAsync(message, {}, options)
          : key.verifyAsync(message, SHORT, {}, options);
        outcomes.push(
          await call.then(
            () => 'done',
            ({ code }) => code,
          ),
        );
      }
      expect(outcomes[1]).toBe(outcomes[0]);
    }
  },
);

describe.each(KEYS)('a policy on $type', (original) => {
  test('that refuses every use lets no call through', async () => {
    let isOpen = true;
    const options = under(restrictAlgorithms(defaultAlgorithms, () => void (isOpen || refuse())));
    const key = PKey.fromData(original.type, original.toData(), options);
    const calls = callsOn(key, options).filter(([, name]) => name !== 'check');
    isOpen = false;
    for (const [owner, name, ...args] of calls) {
      for (const form of [name, `${name}Async`]) {
        const outcome = await (async () => owner[form](...args))().then(
          () => 'done',
          ({ code }) => code,
        );
        expect([form, outcome]).not.toEqual([form, 'done']);
      }
    }
  });

  test('that refuses export keeps each private parameter from the getters, and no public one', () => {
    const options = under(
      restrictAlgorithms(defaultAlgorithms, ({ action }) => void (action === 'export' && refuse())),
    );
    const key = PKey.fromData(original.type, original.toData(), options);
    const publicHalf = original.dup(Selection.publicKey);
    const secrets = [];
    for (const { key: name } of key.gettableParams()) {
      const isSecret = original.getParams([name]).length > publicHalf.getParams([name]).length;
      if (!isSecret || /bits|size/.test(name)) expect(key.getParams([name])).toEqual(original.getParams([name]));
      else secrets.push(expectError(() => key.getParams([name]), 'ERR_NOT_APPROVED'));
    }
    expect(secrets).not.toEqual([]);
  });
});

test('a policy sees what a setter puts in, and its refusal leaves the key as it was', () => {
  const policy = ({ action, keyParam }) => void (action === 'import' && keyParam('priv').length < 32 && refuse());
  const key = PKey.fromRawPrivateKey('HMAC', SHORT, under(restrictAlgorithms(defaultAlgorithms, policy)));
  expectError(() => key.setParams({ priv: Uint8Array.of(1) }), 'ERR_NOT_APPROVED');
  expect(key.rawPrivateKey()).toEqual(SHORT);
  key.setParams({ priv: LONG });
  expect(key.rawPrivateKey()).toEqual(LONG);
});

test.each([
  ['a restricted table', restrictAlgorithms(fips.algorithms, () => {})],
  ['a copy', { ...fips.algorithms }],
  ['the function', fips.algorithms],
])('pedantic holds in %s of fips, for that loading alone', (_, algorithms) => {
  const [strict, tolerant] = [1, 0].map((pedantic) => {
    const context = new LibContext();
    context.load(defineProvider({ ...fips, algorithms }), { pedantic });
    return [
      () => Kdf.fetch('HKDF', { context }).derive(32, { digest: 'SHA256', key: SHORT.subarray(0, 8) }),
      () => Mac.fetch('HMAC', { context }).compute(SHORT.subarray(0, 8), SHORT, { digest: 'SHA256' }),
    ];
  });
  for (const call of strict) expectError(call, 'ERR_NOT_APPROVED');
  for (const call of tolerant) expect(call()).toHaveLength(32);
});
