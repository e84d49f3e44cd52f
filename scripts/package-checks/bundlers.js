// Servers ship as bundles, with no node_modules beside them.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { jwtVerify } from 'jose';
import webpack from 'webpack';
import { entryPoints, manifest } from '../entry-points.js';
import { write } from './project.js';

export const BUNDLED_PACKAGES = [`@aws-sdk/client-kms@${manifest.devDependencies['@aws-sdk/client-kms']}`];

const program = (imports, settings) => `
  ${imports}
  import { defaultContext, PKey } from 'evpkit';
  import { signJwt } from 'evpkit/jws';
  import awsKms from 'evpkit/providers/aws-kms';
  defaultContext.load(awsKms, ${settings});
  PKey.open('awskms:///alias/release').then((key) => signJwt(key, { sub: 'build' })).then(console.log);`;

const PROGRAMS = {
  'own-client.js': program('', "{ region: 'eu-west-1' }"),
  'given-client.js': program(
    "import { KMSClient } from '@aws-sdk/client-kms';",
    "{ client: new KMSClient({ region: 'eu-west-1' }) }",
  ),
};

/** As docs/reference/bundles.md gives it. */
const BANNER = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

async function withEsbuild(entry, outfile, options) {
  const settings = { entryPoints: [entry], outfile, bundle: true, platform: 'node', logLevel: 'silent' };
  assert.deepEqual((await build({ ...settings, ...options })).warnings, []);
  return outfile;
}

async function withWebpack(entry, path, options) {
  const output = { path, filename: '[name].cjs' };
  const settings = { entry, output, mode: 'production', target: 'node', optimization: { minimize: false } };
  const { errors, warnings } = (await promisify(webpack)({ ...settings, ...options })).toJson('errors-warnings');
  assert.deepEqual(
    [...errors, ...warnings].map(({ message, moduleName }) => `${moduleName}: ${message}`),
    [],
  );
  return join(path, 'main.cjs');
}

const BUNDLERS = [
  withWebpack,
  (entry, out) => withEsbuild(entry, join(out, 'main.cjs'), { format: 'cjs' }),
  (entry, out) => withEsbuild(entry, join(out, 'main.mjs'), { format: 'esm', banner: { js: BANNER } }),
];

/** The two requests of AWS KMS that signing takes, for one Ed25519 key. */
async function startStandIn({ publicKey, privateKey }) {
  const answers = {
    'TrentService.GetPublicKey': () => ({
      KeyId: 'arn:aws:kms:eu-west-1:111122223333:key/release',
      KeySpec: 'ECC_NIST_EDWARDS25519',
      KeyUsage: 'SIGN_VERIFY',
      SigningAlgorithms: ['ED25519_SHA_512'],
      PublicKey: publicKey.export({ type: 'spki', format: 'der' }).toString('base64'),
    }),
    'TrentService.Sign': ({ Message }) => ({
      Signature: sign(null, Buffer.from(Message, 'base64'), privateKey).toString('base64'),
    }),
  };
  const server = createServer(async (request, response) => {
    response.end(JSON.stringify(answers[request.headers['x-amz-target']](await json(request))));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** `folder` has evpkit and `BUNDLED_PACKAGES` installed. The bundles go beside it, where they can find neither. */
export async function checkCloudBundles(folder) {
  const pair = generateKeyPairSync('ed25519');
  const server = await startStandIn(pair);
  // Nothing is inherited, so the SDK sees no real credentials and asks no other host.
  const env = {
    HOME: folder,
    AWS_ENDPOINT_URL: `http://127.0.0.1:${server.address().port}`,
    AWS_ACCESS_KEY_ID: 'dummy',
    AWS_SECRET_ACCESS_KEY: 'dummy',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  const outFolder = () => mkdtempSync(join(dirname(folder), 'bundle-'));
  const execute = (bundle) => promisify(execFile)(process.execPath, [bundle], { env, timeout: 60_000 });
  write(folder, PROGRAMS);
  try {
    for (const name of Object.keys(PROGRAMS)) {
      for (const bundler of BUNDLERS) {
        const { stdout } = await execute(await bundler(join(folder, name), outFolder()));
        assert.equal((await jwtVerify(stdout.trim(), pair.publicKey)).payload.sub, 'build');
      }
    }
    for (const [options, advice] of [
      [{ format: 'esm' }, /Bundles for servers/],
      [{ format: 'esm', external: ['@aws-sdk/*'] }, /npm install @aws-sdk\/client-kms/],
    ]) {
      const bundle = await withEsbuild(join(folder, 'own-client.js'), join(outFolder(), 'main.mjs'), options);
      await assert.rejects(execute(bundle), ({ stderr }) => advice.test(/EvpError: .*/.exec(stderr)?.[0]));
    }
  } finally {
    server.close();
  }
}

/** No entry point draws a warning from webpack, and esbuild builds them all where no optional package is installed. */
export async function checkEntryPointsBundle(folder) {
  const lines = entryPoints.map(({ specifier }, i) => `export * as entry${i} from '${specifier}';`);
  write(folder, { 'everything.js': lines.join('\n') });
  const [entry, out] = [join(folder, 'everything.js'), join(folder, 'out')];
  const externals = Object.keys(manifest.peerDependencies).map((name) => ({ [name]: `commonjs ${name}` }));
  await withWebpack(entry, out, { externals, mode: 'none' });
  await withEsbuild(entry, join(out, 'main.mjs'), { format: 'esm' });
}
