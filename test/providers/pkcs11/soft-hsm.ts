import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { afterAll, beforeAll } from '@jest/globals';
import { LibContext } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import pkcs11 from 'evpkit/providers/pkcs11';
import { command, nodePackage } from '../../support/outside.js';

const require = createRequire(import.meta.url);

export const PIN = 'correct-7391';
export const MODULE =
  process.env.EVPKIT_SOFTHSM_MODULE ??
  ['/usr/lib/softhsm', '/usr/lib64/softhsm', '/usr/local/lib/softhsm', '/opt/homebrew/lib/softhsm']
    .map((folder) => join(folder, 'libsofthsm2.so'))
    .find(existsSync);

export const SOFTHSM = [
  command('softhsm2-util'),
  MODULE ? undefined : "SoftHSM's module (set EVPKIT_SOFTHSM_MODULE to its path)",
  nodePackage('pkcs11js'),
];

/** SoftHSM as other code in the process sees it. */
export function directBinding() {
  const binding = require('pkcs11js');
  return { binding, api: new binding.PKCS11(MODULE) };
}

/** Tokens in a temporary folder, for one suite. `prepare` runs before anything in this process reads them. */
export function softHsm(labels, prepare?) {
  // Jest's process.env is a copy, which the module would not see.
  const { env } = runInThisContext('process');
  const folders = new Map();
  const contexts = [];
  let root;
  const hsm = {
    path: (name) => join(root, name),
    env: () => ({ ...process.env, SOFTHSM2_CONF: hsm.path('softhsm2.conf') }),
    util: (...args) => execFileSync('softhsm2-util', args, { env: hsm.env(), stdio: 'pipe' }),
    folderOf: (label) => folders.get(label),
    uri: (path, pin = PIN) => `pkcs11:${path}?module-path=${MODULE}${pin ? `&pin-value=${pin}` : ''}`,
    /** Call options for a new context with the default provider and `pkcs11`. */
    options(config?, properties?) {
      const context = new LibContext({ providers: [defaultProvider] });
      context.load(pkcs11, config);
      contexts.push(context);
      return { context, properties };
    },
    /** Stores a `KeyObject` on a token with SoftHSM's own tool. */
    store(key, token, label, id, ...flags) {
      const file = hsm.path('import.pem');
      writeFileSync(file, key.export({ type: 'pkcs8', format: 'pem' }));
      hsm.util('--import', file, '--token', token, '--label', label, '--id', id, '--pin', PIN, ...flags);
    },
  };
  beforeAll(() => {
    root = mkdtempSync(join(tmpdir(), 'evpkit-'));
    mkdirSync(hsm.path('tokens'));
    writeFileSync(hsm.path('softhsm2.conf'), `directories.tokendir = ${hsm.path('tokens')}\nlog.level = ERROR\n`);
    for (const label of labels) {
      hsm.util('--init-token', '--free', '--label', label, '--pin', PIN, '--so-pin', 'officer');
      const all = readdirSync(hsm.path('tokens')).map((name) => join(hsm.path('tokens'), name));
      folders.set(
        label,
        all.find((folder) => ![...folders.values()].includes(folder)),
      );
    }
    prepare?.(hsm);
    env.SOFTHSM2_CONF = hsm.path('softhsm2.conf');
  });
  afterAll(() => {
    for (const context of contexts) context.unload('pkcs11');
    // Keys that a test did not free keep the module running, and the next suite needs it to read another folder.
    try {
      directBinding().api.C_Finalize();
    } catch (error) {
      if (error.message !== 'CKR_CRYPTOKI_NOT_INITIALIZED') throw error;
    }
    delete env.SOFTHSM2_CONF;
    rmSync(root, { recursive: true });
  });
  return hsm;
}
