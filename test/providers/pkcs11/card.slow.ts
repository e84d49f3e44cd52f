// What only a card shows: tries, touches, and a PIN for each signature.
import crypto, { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { expect, jest, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { fromKeyObject } from 'evpkit/providers/node';
import { describeWith } from '../../support/outside.js';
import { expectError, expectRejection, utf8 } from '../../support/values.js';
import { inProcess, PIV, pivCard, scope } from './tokens.js';

const MESSAGE = utf8('message');
const times = (count, make) => Array.from({ length: count }, make);

describeWith(PIV, 'the simulated card behind OpenSC', () => {
  const card = pivCard();
  const { load, open, keep } = scope();
  const keyOf = (id, options = load(card.config())) => open(`pkcs11:id=%0${id}`, options);
  const expectSigns = async (key, id) => {
    for (const signature of [await key.signAsync(MESSAGE), key.sign(MESSAGE)])
      expect(crypto.verify('sha256', MESSAGE, card.privateKey(id), signature)).toBe(true);
  };

  test('public keys, certificates and work that is declined take no PIN', async () => {
    const options = load(card.config({ pin: '111111' }), '?provider=pkcs11');
    for (const type of ['public', 'cert']) await open(`pkcs11:id=%01;type=${type}`, options);
    expect(await PKey.list('pkcs11:type=public', options)).toHaveLength(3);
    expect(PKey.generate('EC', { group: 'P-256' }, options).provider.name).toBe('default');
    expect(card.saw()).toEqual([]);
  });

  test('opening uses no key, and each use is the one that was asked for', async () => {
    const [first, second, third] = await Promise.all([1, 2, 3].map((id) => keyOf(id)));
    expect(card.saw()).toEqual(['right PIN']);
    const peer = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const secret = crypto.diffieHellman({ privateKey: card.privateKey(3), publicKey: peer.publicKey });
    expect([...(await third.deriveAsync(keep(fromKeyObject(peer.publicKey))))]).toEqual([...secret]);
    first.sign(MESSAGE);
    second.sign(MESSAGE);
    expect(card.saw()).toEqual(['derive', 'sign', 'right PIN', 'sign']);
  });

  test('a wrong PIN reaches the card once, however many calls have it', async () => {
    const options = load(card.config({ pin: '222222' }));
    await Promise.all(times(10, () => expectRejection(keyOf(1, options), 'ERR_BAD_PASSPHRASE')));
    expect(card.saw()).toEqual(['wrong PIN']);
    await expectSigns(await keyOf(1), 1);
  });

  test('restarts with a wrong stored PIN leave the last try, which only a function may spend', async () => {
    const start = `await PKey.open('pkcs11:id=%01', load(${JSON.stringify(card.config({ pin: '333333' }))})).catch((e) => console.log(e.code));`;
    const codes = [await inProcess(start), await inProcess(start), await inProcess(start)];
    expect(codes).toEqual(['ERR_BAD_PASSPHRASE', 'ERR_BAD_PASSPHRASE', 'ERR_INVALID_STATE']);
    await expectRejection(keyOf(1, { ...load(card.config()), passphrase: '333333' }), 'ERR_INVALID_STATE', /one try/);
    expect(card.saw()).toEqual(['wrong PIN', 'wrong PIN']);

    const passphrase = jest.fn(() => '123456');
    await expectSigns(await keyOf(2, { ...load(card.config({ pin: '333333' })), passphrase }), 2);
    expect(passphrase).toHaveBeenCalledTimes(1);
  });

  test('nothing comes between a PIN and its signature', async () => {
    const [plain, wary] = [await keyOf(1), await keyOf(2)];
    card.set('delay', 5);
    await Promise.all(times(12, (_, i) => (i % 3 === 0 ? expectSigns(plain, 1) : expectSigns(wary, 2))));
    expect(card.saw().filter((event) => event !== 'right PIN')).toEqual(Array(24).fill('sign'));
  });

  test('threads share a key that wants the PIN each time', async () => {
    card.set('delay', 5);
    const output = await inProcess(`
      import { isMainThread, Worker } from 'node:worker_threads';
      if (isMainThread) for (const _ of [1, 2]) new Worker(new URL(import.meta.url));
      const key = await PKey.open('pkcs11:id=%02', load(${JSON.stringify(card.config())}));
      await Promise.all(Array.from({ length: 30 }, () => key.signAsync(new Uint8Array(1))));`);
    expect([output, card.saw().filter((event) => event === 'sign').length]).toEqual(['', 90]);
  });

  test('the event loop turns while the card is busy, whatever async call comes next', async () => {
    const options = load(card.config());
    const key = await keyOf(1, options);
    card.set('delay', 1500);
    const busy = key.signAsync(MESSAGE).then(() => 'the card');
    await new Promise((resolve) => setTimeout(resolve, 200));
    card.set('delay', 0);
    const others = [key.signAsync(MESSAGE), keyOf(2, options), PKey.list('pkcs11:', options)];
    expect(await Promise.race([busy, new Promise((resolve) => setTimeout(resolve, 50, 'the timer'))])).toBe(
      'the timer',
    );
    await Promise.all([busy, ...others]);
  });

  test.each([1, 2])('a missed touch of key %i is named, is not asked for again, and spares every key', async (id) => {
    const keys = [await keyOf(1), await keyOf(2)];
    card.set('untouched', '');
    // OpenSC itself asks twice.
    card.set('delay', 1100);
    await expectRejection(keys[id - 1].signAsync(MESSAGE), 'ERR_INVALID_STATE', /touch/);
    expect(card.saw().filter((event) => event === 'untouched').length).toBeLessThanOrEqual(2);
    card.set('untouched');
    card.set('delay', 0);
    await expectSigns(keys[0], 1);
    await expectSigns(keys[1], 2);
  });

  test('a changed PIN costs one try, and the new one revives the old keys', async () => {
    const [plain, wary] = [await keyOf(1), await keyOf(2)];
    card.set('pin', '444444');
    card.saw();
    await Promise.all(times(6, () => expectRejection(wary.signAsync(MESSAGE), 'ERR_BAD_PASSPHRASE', /changed/)));
    expectError(() => plain.sign(MESSAGE), 'ERR_BAD_PASSPHRASE', /changed/);
    expect(card.saw().filter((event) => event.endsWith('PIN'))).toEqual(['wrong PIN']);
    await keyOf(3, load(card.config({ pin: '444444' })));
    await expectSigns(plain, 1);
    await expectSigns(wary, 2);
  });

  test('a PIN that is changed in its file too costs no try', async () => {
    const source = card.path('stored-pin');
    writeFileSync(source, '123456\n');
    const options = load(card.config({ pin: undefined, 'pin-source': source }));
    const wary = await keyOf(2, options);
    for (const name of ['pin', 'stored-pin']) card.set(name, '555555');
    await expectSigns(await keyOf(1, options), 1);
    await expectSigns(wary, 2);
    expect(card.saw()).not.toContain('wrong PIN');
  });
});
