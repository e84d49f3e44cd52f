import { pbkdf2Sync } from 'node:crypto';
import { expect, jest, test } from '@jest/globals';
import { Kdf, LibContext } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import webcrypto from 'evpkit/providers/webcrypto';
import { portableDigests } from '../../src/kit/backed/support.js';
import { backedKdfs } from '../../src/kit/platform/kdfs.js';
import { hex, utf8 } from '../support/values.js';

const params = { digest: 'SHA256', pass: utf8('a passphrase'), salt: utf8('salt'), iter: 10 };
const right = ({ pass, salt, iter, length }) => new Uint8Array(pbkdf2Sync(pass, salt, iter, length, 'sha256'));
const expected = hex(right({ ...params, length: 32 }));

test.each([
  ['is right', right, 3],
  ['runs one round', (job) => right({ ...job, iter: 1 }), 1],
  ['stops at a zero byte', (job) => right({ ...job, pass: job.pass.subarray(0, job.pass.indexOf(0)) }), 1],
  ['gives a fixed length', (job) => right({ ...job, length: 70 }), 3],
  [
    'refuses',
    () => {
      throw new Error('no');
    },
    2,
  ],
])('PBKDF2 is right on a platform that %s', async (name, run, calls) => {
  const [now, later] = [jest.fn(run), jest.fn(async (job) => run(job))];
  const id = name.replaceAll(' ', '_');
  const algorithms = { ...portableDigests(), ...backedKdfs(id, { pbkdf2: { now, later } }) };
  const kdf = Kdf.fetch('PBKDF2', {
    context: new LibContext({ providers: [defineProvider({ name: id, algorithms })] }),
  });
  for (const form of ['derive', 'derive', 'deriveAsync', 'deriveAsync'])
    expect(hex(await kdf[form](32, params))).toBe(expected);
  expect([now.mock.calls.length, later.mock.calls.length]).toEqual([calls, calls]);
});

test("webcrypto's async PBKDF2 is the platform's", async () => {
  const spy = jest.spyOn(crypto.subtle, 'deriveBits');
  const kdf = Kdf.fetch('PBKDF2', { context: new LibContext({ providers: [webcrypto] }) });
  expect(hex(await kdf.deriveAsync(32, params))).toBe(expected);
  expect(spy.mock.lastCall[0]).toMatchObject({ name: 'PBKDF2', hash: 'SHA-256', iterations: 10 });
  spy.mockRestore();
});

test("webcrypto's synchronous PBKDF2 is node:crypto's where there is one, and else the shared one", () => {
  const kdf = Kdf.fetch('PBKDF2', { context: new LibContext({ providers: [webcrypto] }) });
  const platform = jest.fn(pbkdf2Sync);
  const spy = jest.spyOn(process, 'getBuiltinModule').mockReturnValue({ pbkdf2Sync: platform });
  expect(hex(kdf.derive(32, params))).toBe(expected);
  expect(platform.mock.lastCall.slice(2)).toEqual([10, 32, 'sha256']);
  spy.mockReturnValue(undefined);
  expect(hex(kdf.derive(32, params))).toBe(expected);
  spy.mockRestore();
});
