import { describe, expect, test } from '@jest/globals';
import { LibContext } from 'evpkit';
import { loadConfig } from 'evpkit/config';
import defaultProvider from 'evpkit/providers/default';
import { ROOT } from '../support/outside.js';
import { expectRejection } from '../support/values.js';
import { scratchFolder } from './support.js';

const { write } = scratchFolder();

const TOP = 'openssl_conf = init\n';
const INIT = '[init]\nproviders = list\n';
const ON = '[on]\nactivate = 1\n';
/** Seven lines. */
const BOTH = `${INIT}[list]\ndefault = on\nfips = on\n${ON}`;
const FIPS = `${TOP}${INIT}[list]\nfips = f\n[f]\n`;

async function warningsOf(path, options?) {
  const warnings = [];
  await loadConfig(path, { onWarning: (message) => warnings.push(message), ...options });
  return warnings;
}

test.each([
  [`${FIPS}Activate = 1`, 7],
  [`OPENSSL_CONF = init\n${BOTH}`, 1],
  [`${TOP}default_properties = fips=yes\n${BOTH}`, 2],
  [`${TOP}fips_mode = yes\n${BOTH}`, 2],
  [`${TOP}alg_section = a\n${BOTH}[a]\ndefault_properties = provider!=x, fips`, 2],
  [`${TOP}providers = list\n[init]\n[list]\nfips = on\n${ON}`, 2],
  [`${TOP}${BOTH}default_properties = fips=yes`, 9],
])('%j would leave FIPS off, and is refused at line %i', (text, line) =>
  expectRejection(
    loadConfig(write('a.cnf', text), { onWarning() {} }),
    'ERR_INVALID_CONFIG',
    new RegExp(`a.cnf:${line}: .*FIPS`),
  ),
);

test.each([
  [FIPS, 5],
  [`${FIPS}pedantic = 1`, 5],
  [`${FIPS}activate = 1\ndefault_properties = fips=yes`, 8],
  [`${FIPS}activate = 1\n[ff]\npedantic = 1`, 9],
  [`${FIPS}activate = 1\nsoft_load = 1\npedantic = maybe`, 5],
  [`${FIPS}activate = 1\nsoft_load = 1\nmodule = ./absent.mjs`, 9],
  [`${TOP}default_properties = ?provider=node\n${BOTH}`, 2],
  [`${TOP}${BOTH}[algorithms]\ndefault_properties = fips=yes`, 10],
  [`${TOP}${BOTH}[legacy]\nactivate = 1`, 10],
  [`${TOP}[init]\nalg_section = a\n[a] default_properties = fips=yes`, 4],
  [`${TOP}[init]\nalg_section = a\n[a]\ndefault_properties = fips=yes\ndefault_properties = ?x=y`, 5],
  [`${TOP}.pragma abspth:on\n[init]`, 2],
])('%j draws a warning about line %i', async (text, line) => {
  expect(await warningsOf(write('a.cnf', text))).toEqual([expect.stringContaining(`a.cnf:${line}: `)]);
});

describe('draws no warning:', () => {
  const FIPS_MODULE = [
    'activate',
    'install-version',
    'conditional-errors',
    'security-checks',
    'tls1-prf-ems-check',
    'drbg-no-trunc-md',
    'no-short-mac',
    'rsa-pkcs15-pad-disabled',
    'module-mac',
    'install-mac',
    'install-status',
  ];

  test.each([
    ["OpenSSL's other sections", `${TOP}HOME = .\n${INIT}[list]\ndefault = d\n[d]\n[req]\ndefault_bits = 2048`],
    ['a fipsmodule.cnf', FIPS + FIPS_MODULE.map((name) => `${name} = 1\n`).join('')],
    ['a provider that is switched off', `${FIPS}activate = 0\npedantic = 1`],
    ["another application's settings", `${TOP}nodejs_conf = n\n[init]\n[n]\nproviders = l\n[l]\nfips = on\n${ON}`],
    ['variables', `${TOP}OPENSSL_CONF = /x\nproviders = l\n[init]\nproviders = $providers\n[l]`],
  ])('%s', async (_, text) => expect(await warningsOf(write('a.cnf', text))).toEqual([]));

  test.each(['fips.cnf', 'older-names.cnf', 'syntax.cnf'])('the released %s', async (name) => {
    const FOLDER = `${ROOT}/test/released/configs`;
    expect(await warningsOf(`${FOLDER}/${name}`, { env: { FOLDER, TOKEN: 't' } })).toEqual([]);
  });
});

test("warnings go to the context's hook, which can refuse the file even under soft_load", async () => {
  const onWarning = ({ code }) => {
    throw new RangeError(code);
  };
  const context = new LibContext({ providers: [defaultProvider], onWarning });
  await expect(loadConfig(write('a.cnf', FIPS), { context })).rejects.toThrow(new RangeError('WARN_CONFIG'));
  const soft = `${TOP}${INIT}[list]\nbase = on\ndefault = d\n${ON}[d]\nactivate = 1\nsoft_load = 1\nengin = x`;
  await expect(loadConfig(write('a.cnf', soft), { context })).rejects.toThrow(new RangeError('WARN_UNUSED_SETTING'));
  expect([context.providers.map(({ name }) => name), context.onWarning]).toEqual([['default'], onWarning]);
});
