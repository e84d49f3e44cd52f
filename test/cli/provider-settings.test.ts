import { beforeAll, expect, test } from '@jest/globals';
import { LibContext, PKey } from 'evpkit';
import { loadConfig } from 'evpkit/config';
import fips from 'evpkit/providers/fips';
import { fails, succeeds, workspace } from './support.js';

const { evpkit, path, write } = workspace();
const SIGN = '-propquery fips=yes -sign e3.pem e3.pem';
const config = (settings) =>
  `openssl_conf = init\n[init]\nproviders = list\n[list]\nfips = f\nbase = b\n[b]\nactivate = 1\n[f]\nactivate = 1\n${settings}\n`;

beforeAll(() => {
  write('e3.pem', PKey.generate('RSA', { bits: 2048, e: 3n }).encode({ format: 'pem' }));
  write('pedantic.cnf', config('pedantic = 1'));
  write('module.cnf', config('install-version = 1'));
});

test('pedantic reaches the provider from -provparam and from -config', () => {
  succeeds(evpkit(`dgst -provider fips ${SIGN}`));
  for (const how of ['-provider fips -provparam fips:pedantic=1', '-provparam pedantic=1 -provider fips'])
    fails(evpkit(`dgst ${how} ${SIGN}`), /pedantic/);
  fails(evpkit(`dgst -config pedantic.cnf ${SIGN}`), /pedantic/);
});

test('a setting that is malformed or would be lost is an error', () => {
  fails(evpkit(`dgst -provider fips -provparam pedantic ${SIGN}`), /key=value/);
  fails(evpkit(`dgst -config module.cnf -provider fips -provparam fips:pedantic=1 ${SIGN}`), /reaches no provider/);
});

test('a fips provider that is loaded already serves a config, unless pedantic would be lost', async () => {
  const context = new LibContext({ providers: [fips] });
  await loadConfig(path('module.cnf'), { context });
  await expect(loadConfig(path('pedantic.cnf'), { context })).rejects.toMatchObject({ code: 'ERR_INVALID_PROVIDER' });
});
