// swtpm behind tpm2-pkcs11, on a socket in a temporary folder.
import { spawn } from 'node:child_process';
import { createPublicKey } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll } from '@jest/globals';
import { command, nodePackage } from '../../support/outside.js';
import { env, folder, library, needs, run } from './tokens.js';

const MODULE = 'pkcs11/libtpm2_pkcs11.so';
const PIN = 'correct-7391';

export const TPM = [
  ...['swtpm', 'tpm2_dictionarylockout', 'tpm2-abrmd', 'dbus-daemon', 'pkcs11-tool', 'p11tool'].map(command),
  needs(MODULE),
  needs('libtss2-tcti-swtpm.so.0'),
  needs('libtss2-tcti-tabrmd.so.0'),
  nodePackage('pkcs11js'),
];

/** Tries `probe` until it stops throwing. */
async function awaitReady(probe) {
  for (const end = Date.now() + 60_000; ; await setTimeout(20)) {
    try {
      return probe();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/**
 * A token with the keys "ec" and "rsa". A TPM has room for three objects, so a suite that uses more keys needs the
 * resource manager that `isManaged` adds.
 */
export function tpm({ isManaged = false } = {}) {
  const path = folder();
  const [children, publicKeys] = [new Map(), {}];
  const tcti = () => `swtpm:path=${path('tpm')}`;
  const launch = (program, ...args) => children.set(program, spawn(program, args, { env, stdio: 'ignore' }));
  async function end(program) {
    const child = children.get(program);
    children.delete(program);
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }
  const stop = () => end('swtpm');
  async function start() {
    for (const name of ['tpm', 'tpm.ctrl']) rmSync(path(name), { force: true });
    const sockets = ['--server', `type=unixio,path=${path('tpm')}`, '--ctrl', `type=unixio,path=${path('tpm.ctrl')}`];
    launch(
      'swtpm',
      'socket',
      '--tpm2',
      '--tpmstate',
      `dir=${path()}`,
      ...sockets,
      '--flags',
      'not-need-init,startup-clear',
    );
    await awaitReady(() => run('tpm2_getrandom', '-T', tcti(), '1'));
  }
  const tool = (line) => run('pkcs11-tool', '--module', library(MODULE), ...line.split(' '));

  beforeAll(async () => {
    Object.assign(env, {
      TPM2_PKCS11_STORE: path(),
      TPM2_PKCS11_TCTI: tcti(),
      TPM2_PKCS11_BACKEND: 'esysdb',
      TPM2_PKCS11_LOG_LEVEL: '0',
      TSS2_FAPICONF: path('none'),
      TSS2_LOG: 'all+none',
    });
    await start();
    // A TPM counts each loss of power as a wrong guess.
    run('tpm2_dictionarylockout', '-T', tcti(), '--setup-parameters', '--max-tries=1000', '--recovery-time=1');
    const user = `--token-label tpm --login --pin ${PIN}`;
    for (const line of [
      '--slot-index 0 --init-token --label tpm --so-pin officer',
      `--token-label tpm --init-pin --login --so-pin officer --pin ${PIN}`,
      `${user} --keypairgen --key-type EC:prime256v1 --label ec --id 01`,
      `${user} --keypairgen --key-type RSA:2048 --label rsa --id 02`,
    ]) {
      tool(line);
      run('tpm2_flushcontext', '-T', tcti(), '--transient-object');
    }
    for (const label of ['ec', 'rsa']) {
      const uri = `pkcs11:token=tpm;object=${label};type=public`;
      publicKeys[label] = createPublicKey(run('p11tool', '--provider', library(MODULE), '--export', uri));
    }
    if (!isManaged) return;
    env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${path('bus')}`;
    env.TPM2_PKCS11_TCTI = 'tabrmd:bus_type=session';
    launch('dbus-daemon', '--session', '--nofork', `--address=${env.DBUS_SESSION_BUS_ADDRESS}`);
    while (!existsSync(path('bus'))) await setTimeout(20);
    launch('tpm2-abrmd', '--allow-root', '--session', `--tcti=${tcti()}`);
    await awaitReady(() => run('tpm2_getrandom', '-T', env.TPM2_PKCS11_TCTI, '1'));
  });
  afterAll(() => Promise.all([...children.keys()].map(end)));
  return {
    start,
    stop,
    config: () => ({ module: library(MODULE), token: 'tpm', pin: PIN }),
    publicKey: (label) => publicKeys[label],
  };
}
