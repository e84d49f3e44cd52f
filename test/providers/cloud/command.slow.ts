// The providers with no `client`, as the command and a config file load them. It needs a build.
import { execFile } from 'node:child_process';
import { verify } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { ROOT } from '../../support/outside.js';
import { startAws } from './stand-ins/aws.js';
import { startAzure, VAULT } from './stand-ins/azure.js';
import { RING, startGcp } from './stand-ins/gcp.js';
import { startVault } from './stand-ins/vault.js';

let folder;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'evpkit-cloud-'));
  writeFileSync(join(folder, 'message'), 'hello');
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Nothing is inherited, so no SDK sees the user's credentials or proxy. The command must end by itself. */
function evpkit(service, ...args) {
  const env = { HOME: folder, STAND_IN: JSON.stringify(service?.settings) ?? '', ...service?.env };
  const start = ['--import', new URL('stand-ins/redirect.js', import.meta.url).href, join(ROOT, 'dist/cli/main.js')];
  return new Promise((resolve) => {
    execFile(process.execPath, [...start, ...args], { cwd: folder, env, timeout: 100_000 }, (error, stdout, stderr) =>
      resolve(error ? { failure: stderr || error.message } : { stdout }),
    );
  });
}

function configFor(provider, settings = '') {
  const sections = `[providers]\ndefault = local\n${provider} = cloud\n[local]\nactivate = 1\n[cloud]\nactivate = 1\n`;
  writeFileSync(
    join(folder, 'cloud.cnf'),
    `openssl_conf = init\n[init]\nproviders = providers\n${sections}${settings}`,
  );
  return ['-config', 'cloud.cnf'];
}

describe.each([
  ['aws-kms', startAws, ['ECC_NIST_P384'], 'awskms:///', '@aws-sdk/client-kms'],
  ['gcp-kms', startGcp, ['EC_SIGN_P384_SHA384'], `gcpkms://${RING}`, '@google-cloud/kms'],
  ['azure-kv', startAzure, ['EC', 'P-384'], `azurekms://${VAULT}`, '@azure/keyvault-keys'],
  ['vault-transit', startVault, ['ecdsa-p384'], 'openbao://', undefined],
])('%s', (provider, start, kind, all, sdk) => {
  let service, held;
  beforeAll(async () => {
    service = await start();
    held = service.add('release', ...kind);
  });
  afterAll(() => service.stop());

  test('a URI loads the provider, and the key signs with its own digest', async () => {
    expect(await evpkit(service, 'dgst', '-sign', held.uri, '-out', 'signature', 'message')).toEqual({ stdout: '' });
    expect(
      verify(sdk ? 'sha384' : 'sha256', Buffer.from('hello'), held.publicKey, readFileSync(join(folder, 'signature'))),
    ).toBe(true);
  });

  test('a config file loads it, and storeutl lists', async () => {
    const { stdout, failure } = await evpkit(service, 'storeutl', ...configFor(provider), all);
    expect(stdout ?? failure).toContain(held.arn ?? held.version ?? held.name);
  });

  if (sdk) {
    test('without the SDK, the error says what to install', async () => {
      expect((await evpkit(undefined, 'pkey', '-in', held.uri, '-pubout')).failure).toContain(`npm install ${sdk}`);
    });
  }

  if (provider === 'aws-kms') {
    test("the region is the setting's, or an ARN's own", async () => {
      const config = configFor(provider, `region = ap-south-1\nendpoint = ${service.settings.endpoint}\n`);
      const stdout = held.publicKey.export({ type: 'spki', format: 'pem' });
      for (const uri of [held.uri, `awskms:///${held.arn}`]) {
        expect(await evpkit(service, 'pkey', ...config, '-in', uri, '-pubout')).toEqual({ stdout });
      }
      expect(service.regions.slice(-2)).toEqual(['ap-south-1', 'eu-west-1']);
    });
  }
  if (provider === 'azure-kv') {
    test('no client is made for a host outside Azure', async () => {
      const { failure } = await evpkit(service, 'pkey', '-in', `azurekms://${VAULT}.invalid/release`, '-pubout');
      expect(failure).toContain('For a host outside Azure');
    });
  }
});
