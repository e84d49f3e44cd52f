// Async calls share one clock and one queue. Here that clock moves only when a test says so, and the tests count turns.
import { createHmac, createPublicKey, diffieHellman, generateKeyPairSync, verify } from 'node:crypto';
import { describe, expect, jest, test } from '@jest/globals';
import { Kdf, LibContext, PKey, Selection } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import { ConcurrencyLimit } from '../../src/common/concurrency-limit.js';
import { chain, chainOf, party } from '../formats/certificates.js';

const MESSAGE = Buffer.from('message');

let time = 0;
jest.spyOn(performance, 'now').mockImplementation(() => time);

/** A KDF with no async form, each of whose calls uses up more than a slice. */
function slowKdf(onCall = () => {}) {
  const derive = (length) => {
    onCall();
    time += 11;
    return new Uint8Array(length);
  };
  const provider = defineProvider({ name: 'slow', algorithms: { kdf: [{ names: 'SLOW', dispatch: { derive } }] } });
  return Kdf.fetch('SLOW', { context: new LibContext({ providers: [provider] }) });
}

/** Makes `call` while the thread is busy, so that it has to queue. */
async function whileBusy(call) {
  const burning = slowKdf().deriveAsync(1);
  const [, result] = await Promise.all([burning, call()]);
  return result;
}

describe('the event loop turns', () => {
  test.each([
    ['that are made at once', (call) => Promise.all([call(), call(), call(), call()])],
    ['that are awaited one after another', (call) => call().then(call).then(call).then(call)],
  ])('between calls %s', async (_, run) => {
    let turn = 0;
    let ticker;
    (function tick() {
      turn++;
      ticker = setImmediate(tick);
    })();
    const turns: number[] = [];
    const kdf = slowKdf(() => void turns.push(turn));
    await run(() => kdf.deriveAsync(1));
    clearImmediate(ticker);
    expect(new Set(turns).size).toBe(4);
  });

  test('so that a signal stops the calls that still wait, before their provider is asked', async () => {
    const controller = new AbortController();
    let calls = 0;
    const kdf = slowKdf(() => void (++calls === 2 && setImmediate(() => controller.abort())));
    const all = Array.from({ length: 20 }, () => kdf.deriveAsync(1, {}, { signal: controller.signal }));
    const outcomes = await Promise.all(all.map((call) => call.catch(({ code }) => code)));
    await kdf.deriveAsync(1);
    expect(outcomes.slice(3)).toEqual(Array(17).fill('ERR_ABORTED'));
    expect(calls).toBeLessThan(5);
  });
});

test('calls that wait are served in the order that they came', async () => {
  const kdf = slowKdf();
  const order: number[] = [];
  await Promise.all([1, 2, 3, 4].map((length) => kdf.deriveAsync(length).then(() => order.push(length))));
  expect(order).toEqual([1, 2, 3, 4]);
});

test('calls that wait are served on a loop whose every turn is overdue', async () => {
  const kdf = slowKdf();
  const calls: Promise<unknown>[] = [];
  let served = 0;
  const start = () => void calls.push(kdf.deriveAsync(1).then(() => served++));
  const counts: number[] = [];
  await new Promise<void>((resolve) => {
    setImmediate(function tick() {
      if (counts.push(served) === 4) return resolve();
      setImmediate(tick);
      if (calls.length === 0) [1, 2, 3].forEach(start);
      time += 110;
      start();
    });
  });
  await Promise.all(calls);
  expect(counts[3]).toBeGreaterThan(counts[1]);
});

describe('a call that waits has its arguments as they were', () => {
  test('when its key is given another secret', async () => {
    const key = PKey.fromRawPrivateKey('HMAC', Buffer.from('first'));
    const tags = await whileBusy(() => {
      const first = key.signAsync(MESSAGE);
      key.setParams({ priv: Buffer.from('second') });
      return Promise.all([first, key.signAsync(MESSAGE)]);
    });
    const expected = ['first', 'second'].map((secret) => createHmac('sha256', secret).update(MESSAGE).digest('hex'));
    expect(tags.map((tag) => Buffer.from(tag).toString('hex'))).toEqual(expected);
  });

  test('when one peer object is filled again for each call', async () => {
    const [ours, ...theirs] = [0, 1, 2, 3].map(() => generateKeyPairSync('x25519'));
    const key = PKey.decode(ours.privateKey.export({ format: 'jwk' }));
    const peer = PKey.generateParameters('X25519');
    const secrets = await whileBusy(() =>
      Promise.all(
        theirs.map(({ publicKey }) => {
          peer.setEncodedPublicKey(publicKey.export({ format: 'der', type: 'spki' }).subarray(-32));
          return key.deriveAsync(peer);
        }),
      ),
    );
    expect(secrets.map((secret) => Buffer.from(secret))).toEqual(
      theirs.map(({ publicKey }) => diffieHellman({ privateKey: ours.privateKey, publicKey })),
    );
  });

  test('when the message is wiped and the key is freed', async () => {
    const key = PKey.generate('EC', { group: 'P-256' });
    const [twin, pem] = [key.dup(), key.encode({ format: 'pem', selection: Selection.publicKey })];
    const [fingerprint, message] = [key.fingerprint('spki'), Buffer.from(MESSAGE)];
    const [signature, ...rest] = await whileBusy(() => {
      const calls = [
        key.signAsync(message),
        key.encodeAsync({ format: 'pem', selection: Selection.publicKey }),
        key.fingerprintAsync('spki'),
        key.equalsAsync(twin),
        key.checkAsync(),
      ];
      message.fill(0);
      key.free();
      return Promise.all(calls);
    });
    expect(verify('sha256', MESSAGE, createPublicKey(pem), signature)).toBe(true);
    expect(rest).toEqual([pem, fingerprint, true, undefined]);
  });

  test('when the key that it writes with certificates is freed', async () => {
    const [leaf, other] = [party('a', 'ca'), party('ca', 'ca')];
    const options = { format: 'pkcs12', passphrase: 'sesame' };
    const [plain, bundled] = [leaf.key, leaf.key + other.pem + leaf.pem].map((text) => PKey.decode(text));
    const files = await whileBusy(() => {
      const calls = [
        plain.encodeAsync({ ...options, certificates: [other.pem, leaf.pem] }),
        bundled.encodeAsync(options),
      ];
      for (const key of [plain, bundled]) key.free();
      return Promise.all(calls);
    });
    const [given, stated] = files.map((file) => chainOf(PKey.decode(file, options)));
    expect([given, stated]).toEqual([chain(leaf, other), chain(leaf, other)]);
  });

  test('when its key changes, and a fingerprint must take its digest from the default context', async () => {
    const { keymgmt } = defaultProvider.algorithms;
    const context = new LibContext({ providers: [defineProvider({ name: 'keys', algorithms: { keymgmt } }), base] });
    const [first, second] = [0, 1].map(() => PKey.generate('X25519'));
    const key = PKey.fromRawPublicKey('X25519', first.rawPublicKey(), { context });
    const fingerprint = await whileBusy(() => {
      const call = key.fingerprintAsync('spki');
      key.setEncodedPublicKey(second.rawPublicKey());
      return call;
    });
    expect(fingerprint).toBe(first.fingerprint('spki'));
  });
});

test('a limit gives the place of an aborted call to the next', async () => {
  const limit = new ConcurrencyLimit(1);
  const controller = new AbortController();
  let release;
  const calls = [
    limit.run(undefined, () => new Promise((resolve) => (release = resolve))),
    limit.run(controller.signal, () => 'second'),
    limit.run(undefined, () => 'third'),
  ];
  controller.abort();
  await expect(calls[1]).rejects.toMatchObject({ code: 'ERR_ABORTED' });
  release('first');
  expect(await Promise.all([calls[0], calls[2]])).toEqual(['first', 'third']);
});
