// The recipes for Ethereum and git, each with a key in a file and a remote one. It needs a build.
import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { chmodSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { describeWith, shellWith } from '../support/outside.js';
import { node, project, recipe } from './project.js';

const app = project();
const URIS = ['key.pem', 'remote:key'];
const preload = () => `--import=${pathToFileURL(app.path('remote.js'))}`;

/** Writes the key to key.pem, which the provider in remote.js serves too. */
function writeKey(type, options?) {
  const { privateKey } = generateKeyPairSync(type, options);
  app.write('key.pem', privateKey.export({ type: 'pkcs8', format: 'pem' }));
  return privateKey;
}

beforeAll(() => {
  app.write(
    'remote.js',
    `import { defaultContext, PKey } from 'evpkit';
    import { signerProvider } from 'evpkit/provider';
    const held = await PKey.open('key.pem');
    const functions = held.isA('ED25519')
      ? { signMessage: (message) => held.signAsync(message) }
      : { signDigest: (bytes, { digest }) => held.signDigestAsync(bytes, { digest }) };
    const open = async () => ({ publicKey: held.encode({ format: 'der', structure: 'spki' }), ...functions });
    defaultContext.load(signerProvider({ name: 'remote', scheme: 'remote', open }));`,
  );
});

test.each(['Use a key as an Ethereum account', 'Sign git commits'])('"%s" has under 20 lines', (title) => {
  expect(recipe(title).trimEnd().split('\n').length).toBeLessThan(20);
});

test.each(URIS)('viem recovers the address of the account at %s', async (KEY) => {
  const { d } = writeKey('ec', { namedCurve: 'secp256k1' }).export({ format: 'jwk' });
  app.write('account.js', recipe('Use a key as an Ethereum account'));
  app.write(
    'use.js',
    `import * as viem from 'viem';
    import { privateKeyToAddress } from 'viem/accounts';
    import { account } from './account.js';
    const typed = { domain: { name: 'test' }, types: { Note: [{ name: 'text', type: 'string' }] }, primaryType: 'Note', message: { text: 'hello' } };
    const found = [
      privateKeyToAddress('0x${Buffer.from(d, 'base64url').toString('hex')}'),
      account.address,
      await viem.recoverMessageAddress({ message: 'hello', signature: await account.signMessage({ message: 'hello' }) }),
      await viem.recoverTypedDataAddress({ ...typed, signature: await account.signTypedData(typed) }),
    ];
    const blob = { blobVersionedHashes: ['0x01' + '00'.repeat(31)], sidecars: [{ blob: '0x01', commitment: '0x02', proof: '0x03' }] };
    for (const fees of [{ gasPrice: 1n }, { maxFeePerGas: 1n }, { maxFeePerBlobGas: 1n, ...blob }]) {
      for (let nonce = 0; nonce < 4; nonce++) {
        const serializedTransaction = await account.signTransaction({ chainId: 1, to: account.address, nonce, ...fees });
        found.push(await viem.recoverTransactionAddress({ serializedTransaction }));
      }
    }
    console.log(JSON.stringify(found));`,
  );
  const [address, ...found] = JSON.parse(await node(app.path(), [preload(), 'use.js'], { KEY }));
  expect(found).toEqual(Array(15).fill(address));
});

describeWith([shellWith('git', 'ssh-keygen')], 'sign git commits', () => {
  const run = (tool, args, input?) => {
    const env = { PATH: process.env.PATH, HOME: app.path(), GIT_CONFIG_NOSYSTEM: '1', NODE_OPTIONS: preload() };
    return execFileSync(tool, args, { cwd: app.path(), env, input, encoding: 'utf8', stdio: 'pipe' });
  };
  const trust = (type, options?) => {
    writeKey(type, options);
    const command = [
      'node_modules/evpkit/dist/cli/main.js',
      'pkey',
      '-in',
      'key.pem',
      '-pubout',
      '-outform',
      'OPENSSH',
    ];
    app.write('allowed', `me@example.com ${run(process.execPath, command)}`);
  };
  beforeAll(() => {
    app.write('sign.js', recipe('Sign git commits'));
    chmodSync(app.path('sign.js'), 0o700);
  });

  test.each([
    ['ed25519', {}],
    ['ec', { namedCurve: 'P-256' }],
    ['ec', { namedCurve: 'P-384' }],
    ['ec', { namedCurve: 'P-521' }],
    ['rsa', { modulusLength: 2048 }],
  ])('ssh-keygen verifies %s %j', (type, options) => {
    trust(type, options);
    app.write('payload', 'tree');
    for (const uri of URIS) {
      rmSync(app.path('payload.sig'), { force: true });
      run(process.execPath, ['sign.js', '-Y', 'sign', '-n', 'git', '-f', uri, 'payload']);
      const verify = ['-Y', 'verify', '-f', 'allowed', '-I', 'me@example.com', '-n', 'git', '-s', 'payload.sig'];
      expect(run('ssh-keygen', verify, 'tree')).toContain('Good "git" signature');
      expect(() => run('ssh-keygen', verify, 'other')).toThrow();
    }
  });

  test.each(URIS)('git verifies a commit signed with %s', (uri) => {
    trust('ed25519');
    const git = (settings, ...args) => run('git', [...settings.flatMap((each) => ['-c', each]), ...args]);
    git([], 'init');
    const author = ['user.name=Me', 'user.email=me@example.com'];
    const signing = ['gpg.format=ssh', 'gpg.ssh.program=./sign.js', `user.signingkey=${uri}`];
    git([...author, ...signing], 'commit', '-S', '--allow-empty', '-m', 'Begin');
    expect(git(['gpg.ssh.allowedSignersFile=allowed'], 'log', '-1', '--format=%G?')).toBe('G\n');
  });
});
