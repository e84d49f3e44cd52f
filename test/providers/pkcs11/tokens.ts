// Tokens other than SoftHSM, each in a temporary folder, and a way to leave none in use after a test.
import { execFileSync, spawn } from 'node:child_process';
import { createPrivateKey, createPublicKey, randomBytes, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { afterAll, afterEach, beforeAll, beforeEach } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import pkcs11 from 'evpkit/providers/pkcs11';
import { command, nodePackage, OPENSSL, openssl, ROOT } from '../../support/outside.js';

/** Jest's `process.env` is a copy, which a module would not see. */
export const { env } = runInThisContext('process');

const LIBRARIES = [
  '/usr/lib',
  '/usr/lib64',
  ...(existsSync('/usr/lib') ? readdirSync('/usr/lib') : [])
    .filter((name) => name.includes('-linux-'))
    .map((name) => `/usr/lib/${name}`),
];
export const library = (name) => LIBRARIES.map((folder) => join(folder, name)).find(existsSync);
export const needs = (name) => (library(name) ? undefined : `the library ${name}`);

export const run = (program, ...args) => execFileSync(program, args, { env, stdio: 'pipe' });
export const compile = (source, output, ...flags) =>
  run('cc', '-shared', '-fPIC', '-o', output, join(ROOT, 'test/providers/pkcs11', source), ...flags);

/** Builds quirky-module.c over the module `real`. */
export const compileQuirky = (output, real) =>
  compile(
    'quirky-module.c',
    output,
    `-I${join(ROOT, 'node_modules/pkcs11js/includes/pkcs11')}`,
    `-DREAL_MODULE="${real}"`,
    '-ldl',
  );

export function dropQuirks() {
  for (const name of Object.keys(env)) if (name.startsWith('QUIRK_')) Reflect.deleteProperty(env, name);
}

export const publicOf = (key) => createPublicKey(key.encode({ format: 'pem', structure: 'spki' }));

export function folder() {
  let root;
  beforeAll(() => void (root = mkdtempSync(join(tmpdir(), 'evpkit-'))));
  afterAll(() => rmSync(root, { recursive: true }));
  return (name = '') => join(root, name);
}

/** Contexts and keys that end with each test, so that the next finds its module stopped and logged out. */
export function scope() {
  const [contexts, keys] = [[], []];
  const keep = (key) => keys[keys.push(key) - 1];
  const end = () => {
    for (const key of keys.splice(0)) key.free();
    for (const context of contexts.splice(0)) context.unload('pkcs11');
  };
  afterEach(end);
  return {
    keep,
    end,
    open: async (uri, options) => keep(await PKey.open(uri, options)),
    load(config, properties?, onWarning?) {
      const context = new LibContext({ providers: [defaultProvider], onWarning });
      context.load(pkcs11, config);
      contexts.push(context);
      return { context, properties };
    },
  };
}

/** Runs a module's source in a process of its own, which imports the built package. It gives what that printed. */
export async function inProcess(source, more = {}) {
  const prelude = `
    import { LibContext, PKey } from 'evpkit';
    import pkcs11 from 'evpkit/providers/pkcs11';
    const load = (config) => { const context = new LibContext(); context.load(pkcs11, config); return { context }; };`;
  const file = join(ROOT, 'dist', `${randomBytes(8).toString('hex')}.test.mjs`);
  writeFileSync(file, prelude + source);
  try {
    const child = spawn(process.execPath, [file], { env: { ...env, ...more }, timeout: 100_000 });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    const [status, signal] = await once(child, 'close');
    return status === 0 ? output.trim() : `${output}ended with ${status ?? signal}`;
  } finally {
    rmSync(file);
  }
}

export const NSS = [command('certutil'), needs('libsoftokn3.so'), nodePackage('pkcs11js')];

/** An NSS database with one P-256 key, whose name "signer" is on its certificate alone. */
export function nss() {
  const [path, pin] = [folder(), 'correct-7391'];
  const certutil = (...args) => run('certutil', ...args, '-d', `sql:${path()}`, '-f', path('pin'));
  beforeAll(() => {
    writeFileSync(path('pin'), `${pin}\n`);
    writeFileSync(path('noise'), randomBytes(64));
    certutil('-N');
    certutil('-S', '-z', path('noise'), ...'-k ec -q nistp256 -n signer -s CN=signer -x -t ,,'.split(' '));
  });
  return {
    config: () => ({
      module: library('libsoftokn3.so'),
      'init-args': `configdir='sql:${path()}'`,
      token: 'NSS Certificate DB',
      pin,
    }),
    publicKey: () => new X509Certificate(certutil('-L', '-n', 'signer', '-r')).publicKey,
  };
}

export const PIV = [OPENSSL, command('cc'), needs('opensc-pkcs11.so'), nodePackage('pkcs11js')];

export const YUBICO = [OPENSSL, command('cc'), needs('libykcs11.so'), nodePackage('pkcs11js')];

/** The card of piv-card.c behind OpenSC, or behind Yubico's module. Its keys have the ids 01 (signs), 02 (wants the PIN each time) and 03 (derives). */
export function pivCard(isYubico = false) {
  const [path, pin, slots] = [folder(), '123456', ['9a', '9c', '9d']];
  const set = (name, value?) =>
    value === undefined ? rmSync(path(name), { force: true }) : writeFileSync(path(name), `${value}`);
  beforeAll(() => {
    // Yubico's module is linked to pcsc-lite. A library that takes that name and loads the module stands for both.
    const asModule = isYubico ? ['-Wl,-soname,libpcsclite.so.1,--no-as-needed', library('libykcs11.so')] : [];
    compile('piv-card.c', path('card.so'), '-lcrypto', '-lpthread', ...asModule);
    const reader = `reader_driver pcsc { provider_library = ${path('card.so')}; }`;
    set(
      'opensc.conf',
      `app default { card_drivers = PIV-II; ${reader} framework pkcs15 { use_file_caching = false; } }`,
    );
    for (const slot of slots) {
      set(`${slot}.key`, openssl(['ecparam', '-name', 'prime256v1', '-genkey', '-noout']));
      openssl([
        'req',
        '-x509',
        '-key',
        path(`${slot}.key`),
        '-subj',
        '/CN=card',
        '-outform',
        'der',
        '-out',
        path(`${slot}.der`),
      ]);
    }
    Object.assign(env, { PIV_DIR: path(), OPENSC_CONF: path('opensc.conf') });
  });
  beforeEach(() =>
    Object.entries({ pin, tries: 3, delay: 0, untouched: undefined, unplugged: undefined, log: '' }).forEach(
      ([name, value]) => set(name, value),
    ),
  );
  return {
    path,
    set,
    config: (more?) => ({ module: isYubico ? path('card.so') : library('opensc-pkcs11.so'), pin, ...more }),
    privateKey: (id) => createPrivateKey(readFileSync(path(`${slots[id - 1]}.key`))),
    /** What the card has seen since this was last asked. */
    saw() {
      const events = readFileSync(path('log'), 'utf8').split('\n').filter(Boolean);
      set('log', '');
      return events;
    },
  };
}
