import { createHash, createHmac, createPrivateKey, generateKeyPairSync, verify } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { describeWith, shellWith } from '../support/outside.js';
import { fails, MAIN, succeeds, workspace } from './support.js';

const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const PLAIN = privateKey.export({ format: 'pem', type: 'pkcs8' });
const DATA = Buffer.alloc(2 ** 21, 'data');
const passphrase = 'secret';
const { evpkit, run, shell, write } = workspace();

beforeAll(() => {
  write('plain.pem', PLAIN);
  write('aria.pem', privateKey.export({ format: 'pem', type: 'pkcs8', cipher: 'aria-256-cbc', passphrase }));
  write('data', DATA);
  write(
    'spy.cjs',
    `const { Hash } = require('node:crypto'), { update } = Hash.prototype;
    Hash.prototype.update = function (data) { if (data.length > 1000) console.error('platform'); return update.call(this, data); };`,
  );
});

function dgst(line) {
  const result = run(process.execPath, ['-r', './spy.cjs', MAIN, 'dgst', ...line.split(' '), 'data']);
  return { output: succeeds(result), byPlatform: result.stderr.includes('platform') };
}

test.each([
  ['-sha3-256', createHash('sha3-256')],
  ['-sha1 -hmac key', createHmac('sha1', 'key')],
])('dgst %s hashes with the platform unless told otherwise, to the same output', (line, hash) => {
  const { output, byPlatform } = dgst(line);
  expect([output.split(' ')[1], byPlatform]).toEqual([`${hash.update(DATA).digest('hex')}\n`, true]);
  for (const option of ['-provider default', '-propquery provider=default'])
    expect(dgst(`${line} ${option}`)).toEqual({ output, byPlatform: false });
});

test('dgst -sign does too', () => {
  const { output, byPlatform } = dgst('-sign plain.pem');
  expect([verify('sha256', DATA, privateKey, Buffer.from(output, 'latin1')), byPlatform]).toEqual([true, true]);
});

test.each(['camellia256', 'aria-128-ctr', 'sm4'])('ec writes and reads -%s without options', (cipher) => {
  const key = succeeds(evpkit(`ec -in plain.pem -${cipher} -passout pass:secret`));
  expect(createPrivateKey({ key, passphrase }).equals(privateKey)).toBe(true);
  expect(succeeds(evpkit('pkey -passin pass:secret', { input: key }))).toBe(PLAIN);
});

describeWith([shellWith('mkfifo', 'cat')], 'from a shell', () => {
  test.each([
    'evpkit pkey -in aria.pem -passin pass:secret',
    'mkfifo pipe; cat aria.pem > pipe & evpkit pkey -in pipe -passin pass:secret',
  ])('%s', (script) => expect(succeeds(shell(script))).toBe(PLAIN));
});

test("a query still rules the platform's ciphers out", () => {
  fails(evpkit('pkey -in aria.pem -passin pass:secret -propquery provider=default'), /ARIA/);
});
