// The recipes that need only Node, as docs/guide/recipes.md has them. It needs a build.
import { createPrivateKey, generateKeyPairSync, sign } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { LEAN_BUNDLES, weigh } from '../../scripts/package-checks/size.js';
import { node, project, recipe } from './project.js';

const app = project();
const newPair = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });

test('convert a key', async () => {
  const { privateKey, publicKey } = newPair();
  app.write('key.pem', privateKey.export({ type: 'sec1', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'sesame' }));
  await app.cook('Convert a key', { PASSPHRASE: 'sesame' });

  expect(createPrivateKey({ key: app.read('private.der'), type: 'pkcs8', format: 'der' }).equals(privateKey)).toBe(
    true,
  );
  expect(String(app.read('public.pem'))).toBe(publicKey.export({ type: 'spki', format: 'pem' }));
  expect(JSON.parse(app.read('public.jwk'))).toEqual(publicKey.export({ format: 'jwk' }));
  const [type, blob] = String(app.read('id.pub')).split(' ');
  expect(type).toBe('ecdsa-sha2-nistp256');
  const point = publicKey.export({ type: 'spki', format: 'der' }).subarray(-65);
  expect(Buffer.from(blob, 'base64').subarray(-65)).toEqual(point);
});

test('verify with a JWK Set', async () => {
  const pairs = { old: newPair(), release: newPair() };
  const keys = Object.entries(pairs).map(([kid, { publicKey }]) => ({ ...publicKey.export({ format: 'jwk' }), kid }));
  app.write('jwks.json', JSON.stringify({ keys }));
  app.write('release.txt', 'release 1.0');
  const signedBy = ({ privateKey: key }) => {
    app.write('release.sig', sign('sha256', app.read('release.txt'), { key, dsaEncoding: 'ieee-p1363' }));
    return app.cook('Verify with a JWK Set');
  };
  expect(await signedBy(pairs.release)).toBe('verified\n');
  await expect(signedBy(pairs.old)).rejects.toThrow('Error: Wrong signature');
  app.write('jwks.json', JSON.stringify({ keys: keys.map((jwk) => ({ ...jwk, use: 'enc' })) }));
  await expect(signedBy(pairs.release)).rejects.toThrow('ERR_NOT_FOUND');
});

test('run an issuer with rotation', async () => {
  for (const name of ['a', 'b']) app.write(name, newPair().privateKey.export({ type: 'pkcs8', format: 'pem' }));
  const run = async (env) => ({
    token: (await app.cook('Run an issuer with rotation', env)).trim(),
    jwks: createLocalJWKSet(JSON.parse(app.read('jwks.json'))),
  });
  const before = await run({ CURRENT_KEY: 'a', NEXT_KEY: 'b' });
  const after = await run({ CURRENT_KEY: 'b', PREVIOUS_KEY: 'a' });
  const [older, newer] = [await jwtVerify(before.token, after.jwks), await jwtVerify(after.token, before.jwks)];
  expect(older.protectedHeader.kid).not.toBe(newer.protectedHeader.kid);
});

test('sign tokens fast on a Node server', async () => {
  const { privateKey, publicKey } = newPair();
  app.write('key.pem', privateKey.export({ type: 'pkcs8', format: 'pem' }));
  const [provider, token] = (await app.cook('Sign tokens fast on a Node server')).trim().split(' ');
  expect([provider, (await jwtVerify(token, publicKey)).payload.sub]).toEqual(['node', 'user']);
});

test('switch on FIPS', async () => {
  expect(await app.cook('Switch on FIPS')).toBe('fips\nERR_NOT_APPROVED\n');
});

test('write a provider', async () => {
  expect(await app.cook('Write a provider')).toBe('vault true\n');
});

test('make a small bundle', async () => {
  const { contents, gzipped } = weigh(recipe('Make a small bundle'), app.path());
  app.write('bundle.js', contents);
  expect(await node(app.path(), ['bundle.js'])).toBe('true\n');
  expect(gzipped).toBeLessThanOrEqual(LEAN_BUNDLES[0].most);
});
