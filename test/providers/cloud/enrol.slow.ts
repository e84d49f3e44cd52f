// The README's one function, on a key in each kind of place.
import { spawnSync } from 'node:child_process';
import { createPublicKey } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { calculateJwkThumbprint, jwtVerify } from 'jose';
import { defaultContext } from 'evpkit';
import awsKms from 'evpkit/providers/aws-kms';
import azureKv from 'evpkit/providers/azure-kv';
import gcpKms from 'evpkit/providers/gcp-kms';
import pkcs11 from 'evpkit/providers/pkcs11';
import sshAgent from 'evpkit/providers/ssh-agent';
import vaultTransit from 'evpkit/providers/vault-transit';
import { describeWith, OPENSSL, ROOT } from '../../support/outside.js';
import { SSH_AGENT, startAgent } from '../../support/ssh-agent.js';
import { SOFTHSM, softHsm } from '../pkcs11/soft-hsm.js';
import { enrol } from './enrol.js';
import { startAws } from './stand-ins/aws.js';
import { startAzure } from './stand-ins/azure.js';
import { startGcp } from './stand-ins/gcp.js';
import { heldKey } from './stand-ins/held-key.js';
import { keepToStandIns } from './stand-ins/loopback.js';
import { startVault } from './stand-ins/vault.js';

const KINDS = [
  ['ES256', 'P-256'],
  ['RS256', 'RSA'],
  ['EdDSA', 'Ed25519'],
];

async function expectEnrolment({ uri, publicKey }, alg) {
  const { jwt, csr } = await enrol(uri);
  const { payload, protectedHeader } = await jwtVerify(jwt, publicKey, { algorithms: [alg] });
  expect(payload.sub).toBe('build');
  expect(protectedHeader.kid).toBe(await calculateJwkThumbprint(publicKey));

  const { stdout, stderr } = spawnSync('openssl', ['req', '-verify', '-noout', '-pubkey'], {
    input: csr,
    encoding: 'utf8',
  });
  // OpenSSL 3.0 exits with 0 for a bad signature too.
  expect(stdout + stderr).toContain('verify OK');
  expect(stdout).toContain(publicKey.export({ type: 'spki', format: 'pem' }));
}

/** Starts a service, and loads its provider for one suite. */
function serving(provider, start, settingsOf) {
  const place = {};
  beforeAll(async () => defaultContext.load(provider, settingsOf((place.service = await start()))));
  afterAll(() => {
    defaultContext.unload(provider.name);
    return place.service.stop();
  });
  return place;
}

keepToStandIns();

test('the README shows this function', () => {
  const [, shown] = /^```js fragment\n([^]*?)^```$/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  expect(shown).toBe(readFileSync(new URL('enrol.js', import.meta.url), 'utf8'));
});

describeWith([OPENSSL], 'a JWT and a CSR', () => {
  test.each(KINDS)('%s from a file', async (alg, kind) => {
    const { privateKey, publicKey } = heldKey(kind);
    const folder = mkdtempSync(join(tmpdir(), 'evpkit-'));
    const uri = join(folder, 'key.pem');
    writeFileSync(uri, privateKey.export({ type: 'pkcs8', format: 'pem' }));
    await expectEnrolment({ uri, publicKey }, alg).finally(() => rmSync(folder, { recursive: true }));
  });

  describeWith(SOFTHSM, 'from SoftHSM', () => {
    const held = Object.fromEntries(KINDS.map(([alg, kind]) => [alg, heldKey(kind)]));
    beforeAll(() => void defaultContext.load(pkcs11));
    const hsm = softHsm(['ci'], ({ store }) =>
      KINDS.forEach(([alg], at) => store(held[alg].privateKey, 'ci', alg, `0${at}`)),
    );
    test.each(KINDS)('%s', (alg) => expectEnrolment({ ...held[alg], uri: hsm.uri(`token=ci;object=${alg}`) }, alg));
  });

  describeWith([SSH_AGENT], 'from an ssh-agent', () => {
    const agent = serving(sshAgent, startAgent, ({ socket }) => ({ socket }));
    test.each([
      ['ES384', 'ecdsa', 384],
      ['RS256', 'rsa', 2048],
      ['EdDSA', 'ed25519', 256],
    ])('%s', async (alg, type, bits) => {
      const { file } = agent.service.add(type, alg, { bits });
      const x = Buffer.from(readFileSync(`${file}.pub`, 'utf8').split(' ')[1], 'base64').toString('base64url', 19);
      const publicKey = createPublicKey(
        type === 'ed25519'
          ? { key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' }
          : agent.service.run('ssh-keygen', '-e', '-m', 'PKCS8', '-f', `${file}.pub`),
      );
      await expectEnrolment({ uri: `ssh-agent:${alg}`, publicKey }, alg);
    });
  });

  describe.each([
    ['AWS', awsKms, startAws, { ES512: ['ECC_NIST_P521'], RS256: ['RSA_2048'], EdDSA: ['ECC_NIST_EDWARDS25519'] }],
    [
      'Google',
      gcpKms,
      startGcp,
      {
        ES384: ['EC_SIGN_P384_SHA384'],
        PS512: ['RSA_SIGN_PSS_4096_SHA512'],
        RS512: ['RSA_SIGN_PKCS1_4096_SHA512'],
        EdDSA: ['EC_SIGN_ED25519'],
      },
    ],
    ['Azure', azureKv, startAzure, { ES384: ['EC-HSM', 'P-384'], RS256: ['RSA'] }],
    [
      'Vault',
      vaultTransit,
      startVault,
      { ES256: ['ecdsa-p256'], ES384: ['ecdsa-p384'], ES512: ['ecdsa-p521'], RS256: ['rsa-2048'], EdDSA: ['ed25519'] },
    ],
  ])("from %s's stand-in", (_vendor, provider, start, keys) => {
    const cloud = serving(provider, start, ({ client, config }) => config ?? { client });
    test.each(Object.keys(keys))('%s', (alg) => expectEnrolment(cloud.service.add(alg, ...keys[alg]), alg));
  });
});
