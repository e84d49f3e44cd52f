// What is per process: threads, bundles, a server that restarts, and p11-kit's proxy.
import { spawn } from 'node:child_process';
import crypto, { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { describeWith, ROOT } from '../../support/outside.js';
import { expectRejection, utf8 } from '../../support/values.js';
import { MODULE, PIN, SOFTHSM, softHsm } from './soft-hsm.js';
import { env, inProcess, library, needs, PIV, pivCard, run, scope } from './tokens.js';

const MESSAGE = utf8('message');
const SERVER = ['/usr/libexec/p11-kit/p11-kit-server', '/usr/lib/p11-kit/p11-kit-server'].find(existsSync);
const stored = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const withSigner = () => softHsm(['main'], ({ store }) => store(stored.privateKey, 'main', 'signer', '01'));

describeWith(SOFTHSM, 'threads', () => {
  withSigner();
  const prelude = `
    import { once } from 'node:events';
    import { isMainThread, parentPort, Worker } from 'node:worker_threads';
    const options = load(${JSON.stringify({ module: MODULE, token: 'main', pin: PIN })});
    const generate = () => PKey.generateAsync('EC', { group: 'P-256' }, options);
    const signOften = (key) => Promise.all(Array.from({ length: 100 }, () => key.signAsync(new Uint8Array(1))));`;

  // A temporary key would not outlive C_Finalize, so no recovery can hide one.
  test.each(['the main thread', 'a worker'])(
    'when %s came first and unloads, the other keeps its keys',
    async (first) => {
      const output = await inProcess(`${prelude}
      const peer = isMainThread ? new Worker(new URL(import.meta.url)) : parentPort;
      const isFirst = isMainThread === ${first === 'the main thread'};
      if (!isFirst) await once(peer, 'message');
      const key = await generate();
      peer.postMessage('I have a key');
      if (isFirst) {
        await once(peer, 'message');
        key.free();
        options.context.unload('pkcs11');
        peer.postMessage('unloaded');
      } else {
        await Promise.all([signOften(key), once(peer, 'message')]);
        console.log((await signOften(key)).length);
      }`);
      expect(output).toBe('100');
    },
  );

  test('idle threads do not keep the process alive, and busy ones do not stop it from exiting', async () => {
    expect(await inProcess(`${prelude} console.log((await signOften(await generate())).length);`)).toBe('100');
    expect(
      await inProcess(`${prelude} const key = await generate(); await signOften(key); signOften(key); process.exit();`),
    ).toBe('');
  });
});

describeWith(SOFTHSM, 'a server bundle', () => {
  const hsm = withSigner();

  test('reaches its token from esbuild and from webpack, away from where it was built', async () => {
    const app = `import { LibContext, PKey } from 'evpkit/core';
      import pkcs11 from 'evpkit/providers/pkcs11';
      const context = new LibContext();
      context.load(pkcs11, ${JSON.stringify({ module: MODULE, token: 'main', pin: PIN })});
      PKey.open('pkcs11:object=signer', { context }).then((key) => console.log(key.sign(new Uint8Array(1)).length > 60));`;
    for (const [place, name, target] of [
      ['build', 'evpkit', ROOT],
      ['server', 'pkcs11js', join(ROOT, 'node_modules/pkcs11js')],
    ]) {
      mkdirSync(hsm.path(`${place}/node_modules`), { recursive: true });
      symlinkSync(target, hsm.path(`${place}/node_modules/${name}`));
    }
    writeFileSync(hsm.path('build/app.mjs'), app);
    const output = await inProcess(`
      import { promisify } from 'node:util';
      import { build } from 'esbuild';
      import webpack from 'webpack';
      const [entry, path] = ${JSON.stringify([hsm.path('build/app.mjs'), hsm.path('server')])};
      for (const [format, name] of [['esm', 'esbuild.mjs'], ['cjs', 'esbuild.cjs']])
        await build({ entryPoints: [entry], bundle: true, minify: true, platform: 'node', format, outfile: path + '/' + name });
      const settings = { mode: 'production', optimization: { minimize: false }, target: 'node', entry };
      const stats = await promisify(webpack)({ ...settings, output: { path, filename: 'webpack.cjs' } });
      if (stats.hasErrors() || stats.hasWarnings()) console.log(stats.toString('errors-warnings'));`);
    expect(output).toBe('');
    for (const name of ['esbuild.mjs', 'esbuild.cjs', 'webpack.cjs'])
      expect(String(run(process.execPath, hsm.path(`server/${name}`)))).toBe('true\n');
  });
});

describeWith(
  [...SOFTHSM, SERVER ? undefined : "p11-kit's server", needs('pkcs11/p11-kit-client.so')],
  "p11-kit's server",
  () => {
    const hsm = withSigner();
    const { load, open } = scope();
    let server;
    async function start() {
      const socket = hsm.path('socket');
      rmSync(socket, { force: true });
      env.P11_KIT_SERVER_ADDRESS = `unix:path=${socket}`;
      server = spawn(SERVER, ['-f', '-n', socket, '--provider', MODULE, 'pkcs11:token=main'], {
        env,
        stdio: 'ignore',
        detached: true,
      });
      while (!existsSync(socket)) await setTimeout(20);
      await setTimeout(100);
    }
    async function stop() {
      // It has a child for each client.
      process.kill(-server.pid, 'SIGKILL');
      await once(server, 'exit');
    }
    afterEach(stop);

    test('a key outlives a restart, and says so while the server is away', async () => {
      await start();
      const options = load({ module: library('pkcs11/p11-kit-client.so'), pin: PIN });
      const key = await open('pkcs11:object=signer', options);
      const expectSigns = async (first = key.signAsync(MESSAGE)) => {
        for (const signature of await Promise.all([first, ...Array.from({ length: 9 }, () => key.signAsync(MESSAGE))]))
          expect(crypto.verify('sha256', MESSAGE, stored.publicKey, signature)).toBe(true);
      };
      await expectSigns();
      await stop();
      await start();
      await expectSigns();
      await stop();
      await start();
      await expectSigns(key.sign(MESSAGE));

      await stop();
      await expectRejection(key.signAsync(MESSAGE), 'ERR_IO', /stopped/);
      await expectRejection(PKey.open('pkcs11:object=signer', options), 'ERR_NOT_FOUND', /No token/);
      await start();
      expect((await open('pkcs11:object=signer', options)).equals(key)).toBe(true);
      await expectSigns();
    });
  },
);

describeWith([...SOFTHSM, ...PIV, needs('p11-kit-proxy.so')], "p11-kit's proxy", () => {
  // The proxy loads SoftHSM and OpenSC, which these two point at the test's own tokens.
  const hsm = withSigner();
  pivCard();

  test('serves when no module is named', async () => {
    const output = await inProcess(
      `const options = load({ token: 'main', pin: '${PIN}' });
      const key = await PKey.open('pkcs11:object=signer', options);
      console.log(key.verify(new Uint8Array(1), await key.signAsync(new Uint8Array(1))));
      const made = await PKey.generateAsync('EC', { group: 'P-256' }, options);
      console.log(made.verify(new Uint8Array(1), made.sign(new Uint8Array(1))));
      console.log((await PKey.list('pkcs11:token=card;type=public', options)).length);`,
      // It loads tpm2-pkcs11 too, which must not find the machine's own TPM, and says that it finds none.
      {
        PKCS11_PROVIDER_MODULE: '',
        TPM2_PKCS11_STORE: hsm.path(''),
        TPM2_PKCS11_TCTI: `swtpm:path=${hsm.path('none')}`,
        TPM2_PKCS11_BACKEND: 'esysdb',
        TPM2_PKCS11_LOG_LEVEL: '0',
        TSS2_FAPICONF: hsm.path('none'),
        TSS2_LOG: 'all+none',
      },
    );
    expect(output.replace(/^ERROR: .*\n+/gm, '')).toBe('true\ntrue\n3');
  });
});
