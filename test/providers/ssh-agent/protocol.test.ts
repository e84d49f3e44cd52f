// What OpenSSH's agent never does, from a scripted server on a socket of the test's own.
import { createPrivateKey, sign } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { LibContext } from 'evpkit';
import sshAgent from 'evpkit/providers/ssh-agent';
import { writeSsh } from '../../../src/encoding/ssh-writer.js';
import { referenceKey } from '../../../src/kit/conformance/recipes.js';
import { expectError, expectRejection, utf8 } from '../../support/values.js';
import { using } from './support.js';

const rsa = referenceKey('RSA', {});
const RSA_BLOB = writeSsh('ssh-rsa', rsa.getBnParam('e'), rsa.getBnParam('n'));
const SK_BLOB = writeSsh('sk-ssh-ed25519@openssh.com', new Uint8Array(32), 'ssh:');

const framed = (type, ...fields) => writeSsh(Buffer.concat([Buffer.of(type), writeSsh(...fields)]));
const KEYS = framed(12, 3, SK_BLOB, 'token', writeSsh('future-type', 'x'), 'future', RSA_BLOB, 'rsa');

let folder, server, store, answer;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'evpkit-agent-'));
  server = createServer((socket) =>
    socket.on('error', () => undefined).once('data', (data) => answer(socket, data[4])),
  );
  // Windows has named pipes in place of socket files.
  const address = process.platform === 'win32' ? join('\\\\.\\pipe', basename(folder)) : join(folder, 'socket');
  await once(server.listen(address), 'listening');
  store = using(address);
});
afterAll(async () => {
  await once(server.close(), 'close');
  rmSync(folder, { recursive: true });
});

const signing = (response) => (socket, type) => socket.end(type === 11 ? KEYS : response);

test('passes over keys of other types, and names the type of one that is asked for', async () => {
  answer = signing();
  expect((await store.list()).map(({ name }) => name)).toEqual(['rsa']);
  expect((await store.open()).equals(rsa)).toBe(true);
  await expectRejection(store.open('token'), 'ERR_UNSUPPORTED_ALGORITHM', /^The key "token".*sk-ssh-ed25519/);
});

test('reads an answer that comes in pieces', async () => {
  answer = (socket) => {
    socket.write(KEYS.subarray(0, 2));
    setTimeout(() => socket.write(KEYS.subarray(2, 9)), 5);
    setTimeout(() => socket.write(KEYS.subarray(9)), 10);
  };
  expect(await store.list()).toHaveLength(1);
});

test('restores the leading zero of an RSA signature', async () => {
  const key = createPrivateKey(rsa.encode({ format: 'pem' }));
  let count = 0;
  let message, signature;
  do signature = sign('sha256', (message = utf8(String(count++))), key);
  while (signature[0] !== 0);
  answer = signing(framed(14, writeSsh('rsa-sha2-256', signature.subarray(1))));
  expect(Buffer.from(await (await store.open()).signAsync(message))).toEqual(signature);
});

test.each([
  ['signs with SHA-1 whatever it is asked', framed(14, writeSsh('ssh-rsa', new Uint8Array(256))), /"ssh-rsa" when/],
  ['signs wrongly', framed(14, writeSsh('rsa-sha2-256', new Uint8Array(256).fill(1))), /not verify/],
  ['cuts the signature short', framed(14, writeSsh('rsa-sha2-256')), /malformed/],
  ['answers another question', KEYS, /type 12, not 14/],
  ['hangs up halfway', framed(14, 'signature').subarray(0, 7), /went away/],
  ['is a web server', utf8('HTTP/1.1 400 Bad Request\r\n'), /speak/],
])('catches an agent that %s', async (_title, response, message) => {
  answer = signing(response);
  await expectRejection((await store.open()).signAsync(utf8('m')), 'ERR_PROVIDER_FAILED', message);
});

test.each([
  [framed(5), /refuses/],
  [framed(12, 0xffff_ffff), /malformed/],
])('catches a bad list of keys', async (response, message) => {
  answer = (socket) => socket.end(response);
  await expectRejection(store.list(), 'ERR_PROVIDER_FAILED', message);
});

test('says that there is no agent', async () => {
  await expectRejection(using(join(folder, 'none')).open(), 'ERR_PROVIDER_FAILED', /none".*there is no/);
  writeFileSync(join(folder, 'stale'), '');
  await expectRejection(using(join(folder, 'stale')).list(), 'ERR_PROVIDER_FAILED', /reached/);
});

test('refuses a wrong setting', () => {
  for (const config of [{ sock: 'path' }, { socket: 22 }, { socket: '' }])
    expectError(() => new LibContext().load(sshAgent, config), 'ERR_INVALID_CONFIG', /"socket"/);
});
