// The recipes that need a token, a service or `openssl`, as docs/guide/recipes.md has them. It needs a build.
import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { calculateJwkThumbprint, jwtVerify } from 'jose';
import { PKey } from 'evpkit';
import { startAws } from '../providers/cloud/stand-ins/aws.js';
import { heldKey } from '../providers/cloud/stand-ins/held-key.js';
import { MODULE, PIN, SOFTHSM, softHsm } from '../providers/pkcs11/soft-hsm.js';
import { describeWith, OPENSSL } from '../support/outside.js';
import { project } from './project.js';

const app = project();

/** Writes key.pem, and returns its public half as PEM. */
function writeKey(kind) {
  const { privateKey, publicKey } = heldKey(kind);
  app.write('key.pem', privateKey.export({ type: 'pkcs8', format: 'pem' }));
  return publicKey.export({ type: 'spki', format: 'pem' });
}

describeWith(SOFTHSM, 'move a key to a token', () => {
  const hsm = softHsm(['ci']);

  test.each(['P-256', 'RSA', 'Ed25519'])('%s outlives the program, and cannot be exported', async (kind) => {
    const publicKey = writeKey(kind);
    const env = { SOFTHSM2_CONF: hsm.env().SOFTHSM2_CONF, PKCS11_MODULE: MODULE, PKCS11_PIN: PIN };
    expect(await app.cook('Move a key to a token', env)).toBe('true\n');

    const [uri, options] = [hsm.uri('token=ci;object=release'), hsm.options()];
    const key = await PKey.open(uri, options);
    expect(key.encode({ format: 'pem', structure: 'spki' })).toBe(publicKey);
    expect(() => key.encode({ format: 'pem' })).toThrow(expect.objectContaining({ code: 'ERR_NOT_EXPORTABLE' }));
    key.free();
    await PKey.delete(uri, options);
  });
});

test('sign a JWT with a KMS key', async () => {
  const service = await startAws();
  const { publicKey } = service.add('release', 'ECC_NIST_P384');
  // This hook gives the SDK the stand-in's endpoint and dummy credentials.
  const hook = ['--import', new URL('../providers/cloud/stand-ins/redirect.js', import.meta.url).href];
  const jwt = await app
    .cook('Sign a JWT with a KMS key', { STAND_IN: JSON.stringify(service.settings) }, hook)
    .finally(() => service.stop());

  const { payload, protectedHeader } = await jwtVerify(jwt.trim(), publicKey, { requiredClaims: ['exp'] });
  expect(payload.sub).toBe('build');
  expect(protectedHeader).toEqual({ alg: 'ES384', typ: 'JWT', kid: await calculateJwkThumbprint(publicKey) });
  expect(service.requests).toEqual(['GetPublicKey', 'Sign']);
});

describeWith([OPENSSL], 'make a CSR', () => {
  test.each(['P-256', 'RSA'])('openssl verifies that of %s', async (kind) => {
    const publicKey = writeKey(kind);
    const input = await app.cook('Make a CSR');
    const args = ['req', '-verify', '-noout', '-pubkey', '-text'];
    const { stdout, stderr } = spawnSync('openssl', args, { input, encoding: 'utf8' });
    // OpenSSL 3.0 exits with 0 for a bad signature too.
    expect(stdout + stderr).toContain('verify OK');
    expect(stdout).toContain(publicKey);
    expect(stdout).toContain('DNS:example.com');
  });
});
