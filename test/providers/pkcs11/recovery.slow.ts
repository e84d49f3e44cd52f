// The rule of recovery, on SoftHSM behind a wrapper that fails the calls that it is told to.
import crypto, { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { command, describeWith } from '../../support/outside.js';
import { expectRejection, utf8 } from '../../support/values.js';
import { MODULE, PIN, SOFTHSM, softHsm } from './soft-hsm.js';
import { compileQuirky, dropQuirks, env, inProcess, publicOf, scope } from './tokens.js';

const MESSAGE = utf8('message');
const [GENERAL_ERROR, DEVICE_ERROR, ALWAYS] = [0x05, 0x30, 1e6];
const ec = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });

describeWith([...SOFTHSM, command('cc')], 'a module that fails', () => {
  const hsm = softHsm(['main'], ({ store }) => {
    store(ec.privateKey, 'main', 'ec', '01');
    store(rsa.privateKey, 'main', 'rsa', '02');
  });
  const { load, open, keep, end } = scope();
  const config = (more?) => ({ module: hsm.path('quirky.so'), token: 'main', pin: PIN, ...more });
  const fail = (name, skipped, failed, value = GENERAL_ERROR) =>
    (env.QUIRK_FAILS = `${name} ${skipped} ${failed} ${value}`);
  const signs = async (key) => crypto.verify('sha256', MESSAGE, publicOf(key), await key.signAsync(MESSAGE));
  /** The starts and logins since this was last asked. */
  function calls() {
    const lines = readFileSync(env.QUIRK_LOG, 'utf8').split('\n').filter(Boolean);
    writeFileSync(env.QUIRK_LOG, '');
    return lines;
  }

  beforeAll(() => void compileQuirky(hsm.path('quirky.so'), MODULE));
  beforeEach(() => writeFileSync((env.QUIRK_LOG = hsm.path('log')), ''));
  afterEach(() => {
    end();
    dropQuirks();
  });

  test.each(
    [
      ...['GetInfo', 'GetSlotList', 'GetSlotInfo', 'GetTokenInfo', 'GetMechanismList', 'OpenSession', 'GetSessionInfo'],
      ...['FindObjectsInit', 'FindObjects', 'FindObjectsFinal', 'GetAttributeValue', 'CreateObject', 'GenerateKeyPair'],
      ...['DestroyObject', 'SignInit', 'Sign', 'DecryptInit', 'Decrypt', 'DeriveKey'],
    ].map((name) => `C_${name}`),
  )('one failure of %s does not show, and leaves nothing behind', async (name) => {
    for (const [skipped, value] of [
      [0, GENERAL_ERROR],
      [1, DEVICE_ERROR],
    ]) {
      const options = load(config());
      fail(name, skipped, 1, value);
      const made = keep(await PKey.generateAsync('EC', { group: 'P-256', 'pkcs11.label': 'made' }, options));
      const brought = keep(PKey.fromData('EC', { group: 'P-256', priv: 7n, 'pkcs11.label': 'brought' }, options));
      expect([await signs(made), await signs(brought), made.derive(brought)]).toEqual([
        true,
        true,
        brought.derive(made),
      ]);
      const key = await open('pkcs11:object=rsa', options);
      const sealed = crypto.publicEncrypt(rsa.publicKey, MESSAGE);
      expect([await key.decryptAsync(sealed), key.decrypt(sealed)]).toEqual([MESSAGE, MESSAGE]);
      for (const label of ['made', 'brought']) await PKey.delete(`pkcs11:object=${label}`, options);
      expect((await PKey.list('pkcs11:', options)).map(({ name }) => name).sort()).toEqual(['ec', 'rsa']);
      expect(calls()).toEqual(['C_Initialize', 'C_Login']);
      end();
    }
  });

  test('a generation that fails after it has made its key leaves one key', async () => {
    const options = load(config());
    env.QUIRK_LATE = '1';
    fail('C_GenerateKeyPair', 0, 1);
    const key = keep(await PKey.generateAsync('EC', { group: 'P-256', 'pkcs11.label': 'made' }, options));
    expect((await open('pkcs11:object=made', options)).equals(key)).toBe(true);
    await PKey.delete('pkcs11:object=made', options);
  });

  test('a token that cannot be read is not said to be absent', async () => {
    fail('C_GetTokenInfo', 0, ALWAYS);
    await expectRejection(open('pkcs11:object=ec', load(config())), 'ERR_PROVIDER_FAILED', /CKR_GENERAL_ERROR/);
  });

  test('an answer that outlives a restart is reported, and brings no more restarts for now', async () => {
    const key = await open('pkcs11:object=ec', load(config()));
    calls();
    fail('C_Sign', 0, ALWAYS);
    for (let i = 0; i < 2; i++) await expectRejection(signs(key), 'ERR_PROVIDER_FAILED', /CKR_GENERAL_ERROR/);
    expect(calls().filter((name) => name === 'C_Login')).toHaveLength(1);
    delete env.QUIRK_FAILS;
    expect(await signs(key)).toBe(true);
  });

  test('bad ciphertexts and failures cost no temporary key, and no restart', async () => {
    const options = load(config(), 'provider=pkcs11');
    const key = await open('pkcs11:object=rsa', options);
    calls();
    await expectRejection(key.decryptAsync(new Uint8Array(256).fill(1)), 'ERR_DECRYPT_FAILED');
    const temporary = keep(PKey.generate('EC', { group: 'P-256' }, options));
    fail('C_Sign', 0, ALWAYS);
    await expectRejection(signs(temporary), 'ERR_PROVIDER_FAILED');
    delete env.QUIRK_FAILS;
    expect([await signs(temporary), calls()]).toEqual([true, []]);
  });

  test('a wrong PIN that gets an unclear answer is sent once, however many calls have it', async () => {
    const options = load(config({ pin: 'unclear' }));
    env.QUIRK_LATE = '1';
    fail('C_Login', 0, ALWAYS);
    const results = await Promise.allSettled(Array.from({ length: 6 }, () => open('pkcs11:object=ec', options)));
    expect(results.filter(({ status }) => status === 'fulfilled')).toEqual([]);
    expect(calls().filter((name) => name === 'C_Login')).toHaveLength(1);
    delete env.QUIRK_FAILS;
    await open('pkcs11:object=ec', load(config()));
  });

  test('a right PIN that got an unclear answer works at the next call', async () => {
    const options = load(config());
    fail('C_Login', 0, 1);
    await expectRejection(open('pkcs11:object=ec', options), 'ERR_PROVIDER_FAILED', /CKR_GENERAL_ERROR/);
    expect(await signs(await open('pkcs11:object=ec', options))).toBe(true);
  });

  // The wrapper aborts the process if a start or a stop overlaps any other call.
  test('threads start at once, and one restarts the module under the others', async () => {
    const stuck = hsm.path('stuck');
    const output = await inProcess(
      `import { once } from 'node:events';
      import { writeFileSync } from 'node:fs';
      import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
      const gate = workerData ?? new Int32Array(new SharedArrayBuffer(8));
      const meet = (count) => { for (Atomics.add(gate, 0, 1); Atomics.load(gate, 0) < count; ) Atomics.wait(gate, 0, Atomics.load(gate, 0), 1); };
      if (isMainThread) {
        const workers = [0, 1, 2].map(() => new Worker(new URL(import.meta.url), { workerData: gate }));
        console.log((await Promise.all(workers.map((worker) => once(worker, 'message')))).join());
      } else {
        meet(3);
        const key = await PKey.open('pkcs11:object=ec', load(${JSON.stringify(config())}));
        const message = new Uint8Array(1);
        const sign = async (_, i) => {
          const signature = await key.signAsync(message);
          // Once in all: a module that hangs again right after its restart is rightly given up on.
          if (i === 20 && Atomics.add(gate, 1, 1) === 0) writeFileSync(${JSON.stringify(stuck)}, '');
          return key.verify(message, signature);
        };
        const results = await Promise.all(Array.from({ length: 100 }, sign));
        parentPort.postMessage(results.filter(Boolean).length);
      }`,
      { QUIRK_HANGS_ON: stuck },
    );
    expect(output).toBe('100,100,100');
  });

  test('the main thread stops the module again and again while workers come', async () => {
    const output = await inProcess(`
      import { isMainThread, Worker } from 'node:worker_threads';
      let running = 3;
      if (isMainThread) for (const _ of [0, 1, 2]) new Worker(new URL(import.meta.url)).on('exit', () => running--);
      do {
        const options = load(${JSON.stringify(config())});
        const key = await PKey.generateAsync('EC', { group: 'P-256' }, { ...options, properties: 'provider=pkcs11' });
        await key.signAsync(new Uint8Array(1));
        key.free();
        options.context.unload('pkcs11');
      } while (isMainThread && running > 0);`);
    expect(output).toBe('');
  });
});
