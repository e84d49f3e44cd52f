import { createHash, generateKeyPairSync, verify } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { MODULE, SOFTHSM } from '../providers/pkcs11/soft-hsm.js';
import { describeWith } from '../support/outside.js';
import { fails, SECRET_MODE, succeeds, workspace } from './support.js';

/** A key type whose "signature" is the key's name, a setting and the message. It has async functions alone. */
const TOY = `
const type = { names: 'TOY' };
export default {
  name: 'toy',
  teardown: () => console.error('closed'),
  algorithms: {
    keymgmt: [{ ...type, dispatch: { load: (name) => ({ name }), free() {}, has: () => true } }],
    store: [{ names: 'toy', dispatch: { openAsync: async (uri) => ({ type: 'TOY', reference: uri }) } }],
    signature: [{ ...type, dispatch: {
      settableCtxParams: () => [{ key: 'rounds', type: 'integer', description: 'How hard it tries.' }],
      async digestSignAsync({ name }, message, [rounds]) {
        setInterval(() => {}, 1000);
        if (!rounds) throw new Error('two\\nlines');
        return Buffer.concat([Buffer.from(name + (rounds.value + 1)), message]);
      },
    } }],
  },
};`;

const FIPS_CONFIG = `openssl_conf = init
[init]
providers = providers
alg_section = algorithms
[providers]
fips = on
base = on
[on]
activate = 1
[algorithms]
default_properties = fips=yes
`;

const { evpkit, run, path, read, write, mode } = workspace();
const bytes = (text) => Buffer.from(text, 'latin1');
const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });

beforeAll(() => {
  mkdirSync(path('modules'));
  write('modules/toy.mjs', TOY);
  write('fips.cnf', FIPS_CONFIG);
  write('message', 'hello');
  write('key.pem', privateKey.export({ format: 'pem', type: 'sec1' }));
});

describe('a third-party provider', () => {
  const toy = '-provider-path modules -provider toy';

  test('opens its URIs, gets typed settings, is torn down, and cannot keep the command alive', () => {
    const result = evpkit(`dgst ${toy} -sign toy:a -sigopt rounds:0x10 message`);
    expect(result).toEqual({ status: 0, stdout: 'toy:a17hello', stderr: 'closed\n' });
  });

  test('fails in one line', () => {
    const result = evpkit(`pkeyutl ${toy} -inkey toy:a -rawin -in message`);
    fails({ ...result, stderr: result.stderr.replace('closed\n', '') }, /"toy".*two lines/);
  });

  test('is listed before the default one, with its parameters', () => {
    const listing = succeeds(evpkit(`list ${toy} -providers -signature-algorithms -select toy -verbose`));
    expect(listing).toMatch(/^Providers:\n {2}toy\n[^]*\n {2}default\n[^]*\n {2}TOY @ toy\n/);
    expect(listing).toContain('      rounds: integer. How hard it tries.\n');
  });
});

describe('FIPS', () => {
  test.each(['-config fips.cnf', '-provider fips -propquery fips=yes'])('%s refuses what is not approved', (how) => {
    const signature = succeeds(evpkit(`dgst ${how} -sign key.pem message`));
    expect(verify('sha256', bytes('hello'), publicKey, bytes(signature))).toBe(true);
    fails(evpkit(`ecparam ${how} -name secp256k1 -genkey`), /secp256k1/);
  });

  test('a query for one provider does not keep another from writing the key', () => {
    const key = succeeds(evpkit('genpkey -provider fips -propquery provider=fips -algorithm EC -pkeyopt group:P-256'));
    expect(key).toMatch(/^-----BEGIN PRIVATE KEY/);
  });

  test('a mistake in the config is reported with its line', () => {
    write('bad.cnf', FIPS_CONFIG.replace('base = on', 'base = absent'));
    fails(evpkit('list -providers -config bad.cnf'), /bad\.cnf:7\b/);
  });
});

describe('what OpenSSL 3.0 cannot do', () => {
  test.each([
    ['ML-KEM-768', '', 1088],
    ['X25519', ' -kemop DHKEM', 32],
  ])('-decap gives the secret of -encap with %s', (type, option, ciphertextLength) => {
    succeeds(evpkit(`genpkey -algorithm ${type} -out kem.pem`));
    const ciphertext = succeeds(evpkit(`pkeyutl -encap -inkey kem.pem -secret secret${option}`));
    expect([ciphertext.length, read('secret').length, mode('secret')]).toEqual([ciphertextLength, 32, SECRET_MODE]);
    const secret = evpkit(`pkeyutl -decap -inkey kem.pem${option}`, { input: bytes(ciphertext) });
    expect(succeeds(secret)).toBe(read('secret'));
  });

  test('-idea encrypts with the legacy provider', () => {
    const locked = succeeds(evpkit('ec -provider legacy -in key.pem -idea -passout pass:secret'));
    expect(locked).toContain('DEK-Info: IDEA-CBC');
    expect(succeeds(evpkit('ec -provider legacy -passin pass:secret', { input: locked }))).toBe(read('key.pem'));
  });
});

describeWith(SOFTHSM, 'a key on a token', () => {
  const uri = `pkcs11:token=cli;object=signer?module-path=${MODULE}`;
  let options;

  beforeAll(() => {
    mkdirSync(path('tokens'));
    write('softhsm.conf', `directories.tokendir = ${path('tokens')}\n`);
    write('import.pem', privateKey.export({ format: 'pem', type: 'pkcs8' }));
    options = { env: { SOFTHSM2_CONF: path('softhsm.conf') } };
    for (const line of [
      '--init-token --free --label cli --pin 246810 --so-pin 135791',
      '--import import.pem --token cli --label signer --id 01 --pin 246810',
    ]) {
      succeeds(run('softhsm2-util', line.split(' '), options));
    }
  });

  test('signs through dgst and pkeyutl', () => {
    const key = `${uri} -provider pkcs11 -passin pass:246810`;
    const input = createHash('sha256').update('hello').digest();
    for (const line of [`dgst -sign ${key} message`, `pkeyutl -inkey ${key}`]) {
      const signature = succeeds(evpkit(line, { ...options, input }));
      expect(verify('sha256', bytes('hello'), publicKey, bytes(signature))).toBe(true);
    }
  });

  test('loads its provider by itself, and gives its public half and not its private one', () => {
    const line = `pkey -in ${uri}&pin-value=246810`;
    expect(succeeds(evpkit(`${line} -pubout`, options))).toBe(publicKey.export({ format: 'pem', type: 'spki' }));
    const refusal = evpkit(line, options);
    fails(refusal, /use -pubout/);
    expect(refusal.stderr).not.toContain('246810');
  });
});
