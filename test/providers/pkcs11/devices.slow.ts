// Devices that go away and come back while calls are under way.
import crypto, { generateKeyPairSync } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { fromKeyObject } from 'evpkit/providers/node';
import { describeWith } from '../../support/outside.js';
import { expectError, expectRejection, utf8 } from '../../support/values.js';
import { pivCard, publicOf, scope, YUBICO } from './tokens.js';
import { TPM, tpm } from './tpm.js';

const MESSAGE = utf8('message');

/**
 * Runs four loops of each job while the device goes and comes three times. A job gives whether its result was right.
 * No result may be wrong, and no call may fail that began after the device was back and ended before it went.
 */
async function underLoad(jobs, { remove, restore }) {
  const faults = new Set();
  let [outage, isPresent, isOver, passed, failed] = [0, true, false, 0, 0];
  const loops = jobs.flatMap((job) =>
    Array.from({ length: 4 }, async () => {
      while (!isOver) {
        const calm = isPresent ? outage : undefined;
        try {
          if (!(await job())) faults.add('a wrong result');
          passed++;
        } catch (error) {
          if (error.code !== 'ERR_IO' || calm === outage) faults.add(`${error.code}: ${error.message}`);
          failed++;
          await setTimeout(5);
        }
      }
    }),
  );
  const awaitMore = async (count) => {
    for (const goal = count() + 2 * loops.length; count() < goal && faults.size === 0;) await setTimeout(5);
  };
  for (let round = 0; round < 3; round++) {
    await awaitMore(() => passed);
    [outage, isPresent] = [outage + 1, false];
    await remove();
    await awaitMore(() => failed);
    await restore();
    isPresent = true;
  }
  await awaitMore(() => passed);
  isOver = true;
  await Promise.all(loops);
  expect([...faults]).toEqual([]);
}

describeWith(TPM, 'a TPM', () => {
  const chip = tpm();
  const { load, open } = scope();
  const seal = () => crypto.publicEncrypt(chip.publicKey('rsa'), MESSAGE);
  const signs = async (key) => crypto.verify('sha256', MESSAGE, chip.publicKey('ec'), await key.signAsync(MESSAGE));
  const decrypts = async (key) => Buffer.from(MESSAGE).equals(await key.decryptAsync(seal()));
  const both = (options = load(chip.config())) =>
    Promise.all(['ec', 'rsa'].map((label) => open(`pkcs11:object=${label}`, options)));

  test('bad ciphertexts spoil no other call', async () => {
    const [ec, rsa] = await both();
    const bad = new Uint8Array(256).fill(1);
    const round = () => [expectRejection(rsa.decryptAsync(bad), 'ERR_DECRYPT_FAILED'), decrypts(rsa), signs(ec)];
    expect(await Promise.all(Array.from({ length: 8 }, round).flat())).not.toContain(false);
    expectError(() => rsa.decrypt(bad), 'ERR_DECRYPT_FAILED');
    expect(rsa.decrypt(seal())).toEqual(MESSAGE);
  });

  test('the first call after a restart works, and a good ciphertext is never called bad', async () => {
    const [ec, rsa] = await both();
    for (const use of [() => signs(ec), () => decrypts(rsa), () => rsa.decrypt(seal()).length === MESSAGE.length]) {
      expect(await use()).toBe(true);
      await chip.stop();
      await chip.start();
      expect(await use()).toBe(true);
    }
  });

  test('decrypts with a second digest for the mask, which its own OAEP ignores', async () => {
    const [, rsa] = await both();
    const params = { digest: 'sha256', 'mgf1-digest': 'sha1' };
    expect(rsa.decrypt(rsa.encrypt(MESSAGE, params), params)).toEqual(MESSAGE);
  });

  test('restarts under load', async () => {
    const [ec, rsa] = await both();
    await underLoad([() => signs(ec), () => decrypts(rsa)], { remove: chip.stop, restore: chip.start });
  });
});

describeWith(TPM, 'a TPM behind its resource manager', () => {
  const chip = tpm({ isManaged: true });
  const { load, keep } = scope();

  test('generates an EC key, though it refuses the first template with a general error', async () => {
    const options = load(chip.config());
    const key = keep(
      await PKey.generateAsync('EC', { group: 'P-256', 'pkcs11.label': 'new', 'pkcs11.usage': 'sign' }, options),
    );
    expect(crypto.verify('sha256', MESSAGE, publicOf(key), key.sign(MESSAGE))).toBe(true);
    await PKey.delete('pkcs11:object=new', options);
    expect((await PKey.list('pkcs11:', options)).map(({ name }) => name).sort()).toEqual(['ec', 'rsa']);
  });
});

describeWith(YUBICO, "the simulated card behind Yubico's module", () => {
  const card = pivCard(true);
  const { load, open, keep } = scope();
  const keyOf = (id, more?) => open(`pkcs11:id=%0${id}`, load(card.config(more)));
  const signs = async (key, id) => crypto.verify('sha256', MESSAGE, card.privateKey(id), await key.signAsync(MESSAGE));
  async function derives(key, id) {
    const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const secret = await key.deriveAsync(keep(fromKeyObject(publicKey)));
    return crypto.diffieHellman({ privateKey: card.privateKey(id), publicKey }).equals(secret);
  }

  test.each([2, 3])('key %i derives, and many exchanges at once each get their own secret', async (id) => {
    const key = await keyOf(id);
    expect(await Promise.all(Array.from({ length: 40 }, () => derives(key, id)))).toEqual(Array(40).fill(true));
    expect(card.saw().filter((event) => event !== 'right PIN')).toEqual(Array(40).fill('derive'));
    expect(await signs(key, id)).toBe(true);
  });

  test('a missed touch in a key exchange is named, and is not asked for again', async () => {
    const key = await keyOf(2);
    card.set('untouched', '');
    card.set('delay', 2100);
    await expectRejection(derives(key, 2), 'ERR_INVALID_STATE', /touch/);
    expect(card.saw().filter((event) => event === 'untouched')).toHaveLength(1);
  });

  test('is unplugged under load, and no PIN is wrong', async () => {
    const keys = [await keyOf(1), await keyOf(2), await keyOf(3)];
    await underLoad([() => signs(keys[0], 1), () => signs(keys[1], 2), () => derives(keys[2], 3)], {
      remove: () => card.set('unplugged', ''),
      restore: () => card.set('unplugged'),
    });
    expect(card.saw()).not.toContain('wrong PIN');
  });

  test('comes back with another PIN, which costs one try however many calls wait', async () => {
    const key = await keyOf(1);
    card.set('unplugged', '');
    await expectRejection(key.signAsync(MESSAGE), 'ERR_IO');
    card.set('pin', '777777');
    card.set('unplugged');
    card.saw();
    await Promise.all(Array.from({ length: 10 }, () => expectRejection(key.signAsync(MESSAGE), 'ERR_BAD_PASSPHRASE')));
    expect(card.saw()).toEqual(['wrong PIN']);
    await keyOf(3, { pin: '777777' });
    expect(await signs(key, 1)).toBe(true);
  });

  test('with no key open, a changed PIN is put to the card', async () => {
    const first = await keyOf(1);
    card.set('pin', '888888');
    await expectRejection(keyOf(1, { pin: '888888' }), 'ERR_BAD_PASSPHRASE', /free/);
    first.free();
    card.saw();
    const keys = await Promise.all([1, 1, 1].map((id) => keyOf(id, { pin: '888888' })));
    expect([card.saw(), await signs(keys[2], 1)]).toEqual([['right PIN'], true]);
  });

  // This comes last, because the call that is cut short never lets go of its provider.
  test('a synchronous call that is cut short does not give its result to the next', async () => {
    const key = await keyOf(1);
    key.sign(MESSAGE);
    card.set('delay', 500);
    const sign = () => key.sign(utf8('another message'));
    expect(() => runInNewContext('sign()', { sign }, { timeout: 200 })).toThrow(
      expect.objectContaining({ code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' }),
    );
    card.set('delay', 0);
    expect(crypto.verify('sha256', MESSAGE, card.privateKey(1), key.sign(MESSAGE))).toBe(true);
  });
});
