import { describe, expect, test } from '@jest/globals';
import { EvpError, LibContext, PKey, Selection } from 'evpkit';
import { toyProvider } from '../support/toy.js';
import { expectError, expectRejection, neverQueue, utf8 } from '../support/values.js';

neverQueue();

const MESSAGE = utf8('message');
const signer = (key, properties?) => Buffer.from(key.sign(MESSAGE, undefined, { properties })).toString();
const refuse = (code) => () => {
  throw new EvpError(code, 'refused');
};

/** A key in the provider `home`, which is loaded after `other`. */
function setUp(homeOptions = {}, otherOptions = {}) {
  const [home, other] = [toyProvider('home', homeOptions), toyProvider('other', otherOptions)];
  const context = new LibContext({ providers: [other.provider, home.provider] });
  return {
    home,
    other,
    context,
    key: PKey.generate('TOY', { colour: 'red' }, { context, properties: 'provider=home' }),
  };
}

describe('where an operation runs', () => {
  test("in the key's provider, unless the query rules it out or prefers another", () => {
    const { key } = setUp();
    const queries = ['', '?provider=absent', '?provider=other', 'provider!=home'];
    expect(queries.map((query) => signer(key, query))).toEqual(['home', 'home', 'other', 'other']);
    expect(key.provider.name).toBe('home');
  });

  test('elsewhere if it lacks the operation, but never past a mandatory clause', () => {
    for (const signature of [null, { digestSign: refuse('ERR_UNSUPPORTED_ALGORITHM') }]) {
      const { key } = setUp({ signature });
      expect(signer(key)).toBe('other');
      expectError(() => signer(key, 'provider=home'), 'ERR_UNSUPPORTED_ALGORITHM', /other: .*provider=home/);
    }
  });

  test("nowhere else if the key's own provider forbids it", () => {
    const { key, other } = setUp({ signature: { digestSign: refuse('ERR_NOT_APPROVED') } });
    expectError(() => signer(key), 'ERR_NOT_APPROVED');
    expect(other.count('import')).toBe(0);
  });

  test('past a candidate that cannot take the key', () => {
    const { key, other } = setUp({}, { keymgmt: { import: refuse('ERR_INVALID_KEY') } });
    expect(signer(key, '?provider=other')).toBe('home');
    expect(other.count('free')).toBe(1);
    expectError(() => signer(key, 'provider=other'), 'ERR_INVALID_KEY');
  });

  test('at home if the key cannot be exported, though its public half may travel', () => {
    const { key, other } = setUp({ exportable: false });
    expect(signer(key, '?provider=other')).toBe('home');
    expectError(() => signer(key, 'provider=other'), 'ERR_NOT_EXPORTABLE');
    expectError(() => key.toData(), 'ERR_NOT_EXPORTABLE');
    key.verify(MESSAGE, MESSAGE, undefined, { properties: 'provider=other' });
    expect(other.count('digestVerify')).toBe(1);
  });

  test('in another context when the call names one', () => {
    const context = new LibContext({ providers: [toyProvider('abroad').provider] });
    expect(setUp().key.sign(MESSAGE, undefined, { context })).toEqual(utf8('abroad'));
  });
});

test('a copy is kept until the key changes or is freed', () => {
  const { key, other } = setUp();
  const counts = () => [other.count('import'), other.count('free')];
  signer(key, 'provider=other');
  signer(key, 'provider=other');
  expect(counts()).toEqual([1, 0]);
  key.setParams({ colour: 'blue' });
  signer(key, 'provider=other');
  expect(counts()).toEqual([2, 1]);
  key.free();
  expect(counts()).toEqual([2, 2]);
});

describe('the key manager', () => {
  test('gets a template from another provider, and reports progress', () => {
    const { key, other } = setUp();
    const steps = [];
    const made = PKey.generate(
      'TOY',
      {},
      { template: key, properties: 'provider=other', onProgress: (step) => steps.push(step) },
    );
    expect([made.provider.name, made.getUtf8StringParam('colour'), steps.length]).toEqual(['other', 'red', 1]);
    expect(other.calls.filter((call) => /^gen(?!Settable)/.test(call))).toEqual([
      'genInit',
      'genSetTemplate',
      'gen',
      'genCleanup',
    ]);
  });

  test('is stopped by a progress callback that throws', () => {
    const { context, other } = setUp();
    const onProgress = () => {
      throw new RangeError('enough');
    };
    expect(expectError(() => PKey.generate('TOY', {}, { context, onProgress }), 'ERR_ABORTED').cause).toBeInstanceOf(
      RangeError,
    );
    expect(other.count('genCleanup')).toBe(1);
  });

  test('cleans up after a generation that fails', () => {
    const { context, other } = setUp({}, { keymgmt: { gen: refuse('ERR_INVALID_PARAM') } });
    expectError(() => PKey.generate('TOY', {}, { context }), 'ERR_INVALID_PARAM');
    expect(other.count('genCleanup')).toBe(1);
  });

  test("loads the reference that its provider's store gives", async () => {
    const key = await PKey.open('home:anything', { context: setUp().context });
    expect([key.provider.name, key.rawPublicKey()]).toEqual(['home', Uint8Array.of(9)]);
  });

  test('does the matching and duplicating if it can, and export stands in if not', () => {
    const { key, home } = setUp({ keymgmt: { match: () => true, dup: (data) => ({ ...data }) } });
    expect(key.equals(key.dup())).toBe(true);
    expect([home.count('match'), home.count('dup'), home.count('export')]).toEqual([1, 1, 0]);

    const plain = setUp().key;
    const copy = plain.dup(Selection.publicKey);
    expect([copy.has(Selection.keypair), copy.equals(plain)]).toEqual([false, true]);
    copy.setParams({ colour: 'blue' });
    expect(copy.parametersEqual(plain)).toBe(false);
  });
});

describe('async calls', () => {
  /** A key whose provider signs only when `finish` is called. */
  function slowKey() {
    const waiting = [];
    const digestSignAsync = (_key, message) => new Promise((resolve) => waiting.push(() => resolve(message)));
    return {
      ...setUp({ signature: { digestSign: undefined, digestSignAsync } }),
      finish: () => waiting.forEach((resolve) => resolve()),
    };
  }

  test('work on a provider with no async twins', async () => {
    expect(await setUp().key.signAsync(MESSAGE)).toEqual(utf8('home'));
  });

  test('are the only way to an async-only provider', () => {
    expectError(() => slowKey().key.sign(MESSAGE), 'ERR_ASYNC_ONLY');
  });

  test('hold on to the key and the message until they end', async () => {
    const { key, home, finish } = slowKey();
    const message = utf8('message');
    const pending = key.signAsync(message);
    message.fill(0);
    key.free();
    expect(home.count('free')).toBe(0);
    finish();
    expect(await pending).toEqual(MESSAGE);
    expect(home.count('free')).toBe(1);
  });

  test('reject as soon as they are aborted', async () => {
    const { key, home } = slowKey();
    const controller = new AbortController();
    const pending = key.signAsync(MESSAGE, undefined, { signal: controller.signal });
    controller.abort('enough');
    expect(await expectRejection(pending, 'ERR_ABORTED')).toMatchObject({ name: 'AbortError', cause: 'enough' });
    await expectRejection(key.signAsync(MESSAGE, undefined, { signal: controller.signal }), 'ERR_ABORTED');
    expect(home.count('digestSignAsync')).toBe(1);
  });

  test('free a key that arrives after an abort', async () => {
    let deliver;
    const { context, other } = setUp(
      {},
      { keymgmt: { genAsync: () => new Promise((resolve) => (deliver = resolve)) } },
    );
    const controller = new AbortController();
    const pending = PKey.generateAsync('TOY', {}, { context, signal: controller.signal });
    controller.abort();
    await expectRejection(pending, 'ERR_ABORTED');
    deliver({});
    await new Promise(setImmediate);
    expect(other.count('free')).toBe(1);
  });

  test('reject, and never throw, on a bad argument', async () => {
    await expectRejection(setUp().key.signAsync('text'), 'ERR_PARAM_TYPE');
    await expectRejection(PKey.generateAsync('EC', {}, { template: {} }), 'ERR_PARAM_TYPE');
  });

  test('finish a stream for a provider that takes whole messages only', async () => {
    const { key, finish } = slowKey();
    const stream = key.createSigner().update(utf8('mess')).update(utf8('age'));
    expectError(() => stream.sign(), 'ERR_ASYNC_ONLY');
    const pending = stream.signAsync();
    finish();
    expect(await pending).toEqual(MESSAGE);
    expectError(() => stream.update(MESSAGE), 'ERR_INVALID_STATE');
  });
});
