import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { loadConfig, resolveProvider } from 'evpkit/config';
import defaultProvider from 'evpkit/providers/default';
import legacy from 'evpkit/providers/legacy';
import { expectError, expectRejection } from '../support/values.js';
import { scratchFolder } from './support.js';

const { folder, write } = scratchFolder();

/** Seven lines, the last of which opens the list of providers. */
const HEAD = 'openssl_conf = init\n[init]\nproviders = list\nalg_section = algs\n[on]\nactivate = 1\n[list]\n';
/** Not every file uses all of HEAD. unread-lines.test.ts has the warnings. */
const QUIET = { onWarning() {} };
const load = (body, options?) => loadConfig(write('app.cnf', `${HEAD}${body}\n[algs]`), { ...QUIET, ...options });
const names = (context) => context.providers.map(({ name }) => name);
const FIPS = 'fips = on\nbase = on\n[algs]\ndefault_properties = fips=yes';

write(
  'echo.mjs',
  `export default { name: 'echo', algorithms: {},
    init(core, config) { if (config.fail) throw new Error('no device'); return config; },
    getParams: (config) => Object.entries(config).map(([key, value]) => ({ key, type: 'utf8-string', value })) };`,
);

describe('loadConfig', () => {
  test('switches to FIPS', async () => {
    const context = await load(FIPS);
    expect([names(context), context.defaultProperties]).toEqual([['fips', 'base'], 'fips=yes']);
    expectError(() => PKey.generate('EC', { group: 'secp256k1' }, { context }), 'ERR_NOT_APPROVED');
    expect((await load('fips = on\n[algs]\nfips_mode = yes')).defaultProperties).toBe('fips=yes');
  });

  test('refuses an openssl_conf that an include has moved into a section', async () => {
    const included = write('fipsmodule.cnf', '[fips_sect]\nactivate = 1\n');
    const path = write('late.cnf', `.include ${included}\n${HEAD}${FIPS}`);
    await expectRejection(loadConfig(path), 'ERR_INVALID_CONFIG', /late.cnf:2: .*first section/);
  });

  test('refuses an unknown option', () =>
    expectRejection(load(FIPS, { contxt: new LibContext() }), 'ERR_INVALID_ARGUMENT', /"context"/));

  test('refuses a context in the place of the options, which it would leave unconfigured', () =>
    expectRejection(loadConfig('app.cnf', new LibContext()), 'ERR_PARAM_TYPE', /\{ context \}/));

  test('activates default only if nothing else is activated', async () => {
    expect(names(await loadConfig(write('empty.cnf', ''), QUIET))).toEqual(['default']);
    expect(names(await load('legacy = off\nfips = idle\n[off]\nactivate = 0\n[idle]'))).toEqual(['default']);
    expect(names(await load('legacy = on\n1.default = on'))).toEqual(['legacy', 'default']);
  });

  test('configures a context in place, and takes default out unless the file has it', async () => {
    const context = new LibContext({ providers: [defaultProvider, legacy] });
    expect(await load('base = on\ndefault = on', { context })).toBe(context);
    expect(names(context)).toEqual(['default', 'legacy', 'base']);
    await load('fips = on', { context });
    expect(names(context)).toEqual(['legacy', 'base', 'fips']);
  });

  test('leaves a context as it was if anything fails', async () => {
    const context = new LibContext({ providers: [defaultProvider], properties: '?provider=default' });
    const error = await expectRejection(
      load('legacy = on\necho = e\n[e]\nactivate = 1\nfail = 1', { context }),
      'ERR_PROVIDER_FAILED',
      /app.cnf:9: .*"echo".*no device/,
    );
    expect(error.cause.message).toBe('no device');
    await expectRejection(load(`${FIPS},,`, { context }), 'ERR_INVALID_QUERY', /app.cnf:11: /);
    expect([names(context), context.defaultProperties]).toEqual([['default'], '?provider=default']);
  });

  test('passes settings and subsections to the provider, under its identity', async () => {
    const body =
      'x = e\n[e]\nmodule = ./echo.mjs\nidentity = hsm\nactivate = 1\npin = $ENV::PIN\nslot = s\n[s]\nid = 7';
    const [provider] = (await load(body, { env: { PIN: '1234' } })).providers;
    expect(provider.getParams()).toEqual({ name: 'hsm', status: 1, pin: '1234', 'slot.id': '7' });
  });

  test('goes on past a soft_load provider, without falling back on default', async () => {
    expect(names(await load('absent = s\n[s]\nactivate = 1\nsoft_load = 1'))).toEqual([]);
  });

  test('follows appName', async () => {
    const path = write('two.cnf', `mine = mine\n${HEAD}[algs]\n[mine]\nproviders = p\n[p]\nbase = on`);
    expect(names(await loadConfig(path, { ...QUIET, appName: 'mine' }))).toEqual(['base']);
    await expectRejection(loadConfig(path, { appName: 'yours' }), 'ERR_INVALID_CONFIG');
  });

  test.each([
    ['fips = nowhere', 'ERR_INVALID_CONFIG', 8],
    ['[init]\nprovider = list', 'ERR_INVALID_CONFIG', 9],
    ['[algs]\ndefault_propertys = fips=yes', 'ERR_INVALID_CONFIG', 9],
    ['[algs]\nfips_mode = perhaps', 'ERR_INVALID_CONFIG', 9],
    ['[algs]\nfips_mode = no\ndefault_properties = a', 'ERR_INVALID_CONFIG', 9],
    ['[algs]\ndefault_properties = fips=yes', 'ERR_UNSUPPORTED_ALGORITHM', 9],
    ['echo = e\n[e]\nactivate = 1\nloop = e', 'ERR_INVALID_CONFIG', 11],
    ['absent = on', 'ERR_NOT_FOUND', 8],
    ['fips = f\n[f]\nactivate = 1\nmodule = /usr/lib/fips.so', 'ERR_INVALID_PROVIDER', 11],
  ])('refuses %j with %s on line %i', (body, code, line) =>
    expectRejection(load(body), code, new RegExp(`app.cnf:${line}: `)),
  );

  test('bounds subsections that multiply', () => {
    const sections = Array.from({ length: 40 }, (_, i) => `[s${i}]\na = s${i + 1}\nb = s${i + 1}`).join('\n');
    return expectRejection(load(`echo = s0\n[s0]\nactivate = 1\n${sections}`), 'ERR_LIMIT_EXCEEDED');
  });

  test('refuses what is no file', async () => {
    await expectRejection(loadConfig(`${folder}/absent.cnf`), 'ERR_NOT_FOUND');
    await expectRejection(loadConfig(folder), 'ERR_IO');
    await expectRejection(loadConfig(7), 'ERR_PARAM_TYPE');
  });
});

describe('resolveProvider', () => {
  const esm = (name) => `export default { name: '${name}', algorithms: {} };`;
  const nameOf = async (name) => (await resolveProvider(name, { providerPath: `${folder}/sub` })).name;

  test('finds built-in providers, files, folders and packages', async () => {
    write('sub/legacy.mjs', esm('impostor'));
    write('sub/plain.mjs', esm('plain'));
    write('sub/old/package.json', '{ "main": "lib/main.cjs" }');
    write('sub/old/lib/main.cjs', "exports.default = { name: 'old', algorithms: {} };");
    const exports = { '.': { types: './a.d.ts', import: './a.mjs' }, './b': [{ browser: './x.mjs' }, './b.mjs'] };
    write('node_modules/@acme/hsm/package.json', JSON.stringify({ exports }));
    write('node_modules/@acme/hsm/a.mjs', esm('a'));
    const url = pathToFileURL(write('node_modules/@acme/hsm/b.mjs', esm('b'))).href;

    const found = [];
    for (const name of ['legacy', 'plain', '../echo.mjs', 'old', '@acme/hsm', '@acme/hsm/b', url]) {
      found.push(await nameOf(name));
    }
    expect(found).toEqual(['legacy', 'plain', 'echo', 'old', 'a', 'b', 'b']);
  });

  test.each(['default', 'base', 'fips', 'legacy', 'node', 'webcrypto', 'pkcs11', 'ssh-agent'])(
    'has %s built in',
    async (name) => expect(await nameOf(name)).toBe(name),
  );

  test('runs no file of the working directory for a bare name', () =>
    expectRejection(resolveProvider('jest.config'), 'ERR_NOT_FOUND'));

  test.each([
    ['export const provider = {};', 'ERR_INVALID_PROVIDER', /default export/],
    ['export default { name: "x" };', 'ERR_INVALID_PROVIDER', /algorithms/],
    ['throw new Error("boom");', 'ERR_PROVIDER_FAILED', /boom/],
  ])('refuses the module %j', (source, code, message) =>
    expectRejection(resolveProvider(write(`broken-${source.length}.mjs`, source)), code, message),
  );
});
