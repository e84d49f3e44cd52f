import { createPublicKey, verify } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { checkProvider } from 'evpkit/provider/testing';
import sshAgent from 'evpkit/providers/ssh-agent';
import { describeWith } from '../../support/outside.js';
import { SSH_AGENT, startAgent } from '../../support/ssh-agent.js';
import { expectRejection, utf8 } from '../../support/values.js';
import { using } from './support.js';

const MESSAGE = utf8('message');
const KEYS = [
  ['ed', 'ed25519', 256, 'ED25519', [null]],
  ['p256', 'ecdsa', 256, 'EC', ['sha256']],
  ['p384', 'ecdsa', 384, 'EC', ['sha384']],
  ['p521', 'ecdsa', 521, 'EC', ['sha512']],
  ['rsa', 'rsa', 2048, 'RSA', ['sha256', 'sha512']],
];

/** The public key as Node has it, read without evpkit. */
function publicKeyOf(agent, file) {
  const [type, blob] = readFileSync(`${file}.pub`, 'utf8').split(' ');
  if (type !== 'ssh-ed25519') return createPublicKey(agent.run('ssh-keygen', '-e', '-m', 'PKCS8', '-f', `${file}.pub`));
  const x = Buffer.from(blob, 'base64').subarray(-32).toString('base64url');
  return createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
}

describeWith([SSH_AGENT], "OpenSSH's agent", () => {
  describe('with a key of each type', () => {
    const added = {};
    let agent, store;
    beforeAll(async () => {
      agent = await startAgent();
      for (const [name, type, bits] of KEYS) added[name] = agent.add(type, name, { bits });
      store = using(agent.socket);
    });
    afterAll(() => agent.stop());

    test.each(KEYS)(
      '%s signs, by default with the digest that SSH gives it',
      async (name, _ssh, _bits, _type, digests) => {
        const [key, publicKey] = [await store.open(name), publicKeyOf(agent, added[name].file)];
        expect(verify(digests[0], MESSAGE, publicKey, await key.signAsync(MESSAGE))).toBe(true);
        for (const digest of digests.filter(Boolean))
          expect(verify(digest, MESSAGE, publicKey, await key.signAsync(MESSAGE, { digest }))).toBe(true);
        expect(key.fingerprint('ssh')).toBe(added[name].fingerprint);
      },
    );

    test('lists them, and each URI opens its key', async () => {
      const entries = await store.list();
      expect(entries).toEqual(
        KEYS.map(([name, , , type]) => {
          const { fingerprint } = added[name];
          return { uri: `ssh-agent:${fingerprint}`, name, type, fingerprint };
        }),
      );
      for (const { uri, fingerprint } of entries)
        expect((await PKey.open(uri, { context: store.context })).fingerprint('ssh')).toBe(fingerprint);
      expect([await store.list('rsa'), await store.list('none')]).toEqual([[entries[4]], []]);
    });

    test('passes the conformance kit', async () => {
      const keys = KEYS.map(([name]) => `ssh-agent:${name}`);
      const { passed } = await checkProvider(sshAgent, { config: { socket: agent.socket }, keys });
      expect(passed.filter((line) => line.endsWith('make a signature that verifies'))).toHaveLength(KEYS.length);
    });

    test('declines what an agent cannot do, and says why first', async () => {
      const [rsa, p384, ed] = await Promise.all(['rsa', 'p384', 'ed'].map(store.open));
      for (const [work, reason] of [
        [() => p384.signAsync(MESSAGE, { digest: 'SHA256' }), 'SHA2-256.*SHA2-384'],
        [() => rsa.signAsync(MESSAGE, { digest: 'SHA1' }), 'SHA1'],
        [() => rsa.signAsync(MESSAGE, { 'pad-mode': 'pss' }), '"pss"'],
        [() => rsa.signDigestAsync(new Uint8Array(32), { digest: 'SHA256' }), 'ready digest'],
        [() => ed.signAsync(MESSAGE, { instance: 'Ed25519ph' }), 'Ed25519ph'],
        [() => p384.deriveAsync(p384), 'derive'],
      ]) {
        await expectRejection(work(), 'ERR_NOT_EXPORTABLE', `^[^.]*"ssh-agent"[^.]*${reason}`);
      }
      await expectRejection(PKey.delete('ssh-agent:ed', { context: store.context }), 'ERR_UNSUPPORTED_ALGORITHM');
    });

    test('signs the longest message that the agent takes, and refuses a longer one', async () => {
      const key = await store.open('ed');
      const room = 256 * 1024 - (1 + 4 + 51 + 4 + 4);
      const message = new Uint8Array(room);
      expect(verify(null, message, publicKeyOf(agent, added.ed.file), await key.signAsync(message))).toBe(true);
      await expectRejection(key.signAsync(new Uint8Array(room + 1)), 'ERR_LIMIT_EXCEEDED', new RegExp(`${room}`));
    });

    test('opens and signs for more callers at once than the socket has room for', async () => {
      const publicKey = publicKeyOf(agent, added.p256.file);
      const verdicts = Array.from({ length: 400 }, async (_, index) => {
        const message = utf8(`message ${index}`);
        return verify('sha256', message, publicKey, await (await store.open('p256')).signAsync(message));
      });
      expect(new Set(await Promise.all(verdicts))).toEqual(new Set([true]));
    });
  });

  describe('that changes', () => {
    let agent, store;
    beforeEach(async () => {
      agent = await startAgent();
      store = using(agent.socket);
    });
    afterEach(() => agent.stop());

    test('opens the only key, and refuses to choose between two', async () => {
      await expectRejection(store.open(), 'ERR_NOT_FOUND', /no keys/);
      const first = agent.add('ed25519', 'me@host');
      expect((await store.open()).fingerprint('ssh')).toBe(first.fingerprint);
      const second = agent.add('ed25519', 'me@host');
      for (const name of ['', 'me@host']) {
        const { message } = await expectRejection(store.open(name), 'ERR_INVALID_URI', /2 keys/);
        for (const { fingerprint } of [first, second]) expect(message).toContain(fingerprint);
      }
      await expectRejection(store.open('me'), 'ERR_NOT_FOUND', /no key "me".*me@host/);
    });

    test('takes a comment plain or escaped, and never for a fingerprint', async () => {
      const { fingerprint } = agent.add('ed25519', '100% né');
      agent.add('ed25519', fingerprint);
      for (const name of ['100% né', encodeURIComponent('100% né'), fingerprint, encodeURIComponent(fingerprint)])
        expect((await store.open(name)).fingerprint('ssh')).toBe(fingerprint);
    });

    test.each(['ed25519', 'ecdsa', 'rsa'])('counts an %s key and its certificate as one', async (type) => {
      const { file, fingerprint } = agent.add(type, 'certified');
      agent.run('ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-f', 'ca');
      agent.run('ssh-keygen', '-s', 'ca', '-I', 'id', `${file}.pub`);
      agent.run('ssh-add', file);
      expect(agent.run('ssh-add', '-l').trim().split('\n')).toHaveLength(2);
      const signs = async () => {
        expect(await store.list()).toMatchObject([{ fingerprint }]);
        const signature = await (await store.open()).signAsync(MESSAGE);
        expect(verify(type === 'ed25519' ? null : 'sha256', MESSAGE, publicKeyOf(agent, file), signature)).toBe(true);
      };
      await signs();
      writeFileSync(join(agent.folder, 'plain.pub'), readFileSync(`${file}.pub`));
      agent.run('ssh-add', '-d', '-k', 'plain.pub');
      expect(agent.run('ssh-add', '-l')).toMatch(/^[^\n]*-CERT\)\n$/);
      const opened = await store.open();
      agent.run('ssh-add', '-D');
      agent.run('ssh-keygen', '-s', 'ca', '-I', 'renewed', `${file}.pub`);
      agent.run('ssh-add', file);
      agent.run('ssh-add', '-d', '-k', 'plain.pub');
      expect(opened.verify(MESSAGE, await opened.signAsync(MESSAGE))).toBe(true);
      await signs();
    });

    test('says that the agent is locked, and signs again once it is not', async () => {
      agent.add('ed25519', 'key');
      const key = await store.open();
      agent.run('ssh-add', '-x');
      await expectRejection(store.open('key'), 'ERR_NOT_FOUND', /locked/);
      await expectRejection(key.signAsync(MESSAGE), 'ERR_NOT_FOUND', /locked/);
      agent.run('ssh-add', '-X');
      expect(key.verify(MESSAGE, await key.signAsync(MESSAGE))).toBe(true);
    });

    test('says that the agent refused, or that the key has gone', async () => {
      agent.add('ed25519', 'careful', { flags: ['-c'] });
      const { file } = agent.add('ed25519', 'brief');
      const [careful, brief] = [await store.open('careful'), await store.open('brief')];
      await expectRejection(careful.signAsync(MESSAGE), 'ERR_PROVIDER_FAILED', /refused.*"careful"/);
      agent.run('ssh-add', '-d', file);
      await expectRejection(brief.signAsync(MESSAGE), 'ERR_NOT_FOUND', /no longer.*"brief"/);
    });

    test('fails every call that waits when the agent is killed', async () => {
      agent.add('ed25519', 'key');
      const key = await store.open();
      process.kill(agent.pid, 'SIGSTOP');
      const calls = Array.from({ length: 30 }, () =>
        expectRejection(key.signAsync(MESSAGE), 'ERR_PROVIDER_FAILED', /went away|reached/),
      );
      await agent.stop();
      await Promise.all(calls);
      await expectRejection(key.signAsync(MESSAGE), 'ERR_PROVIDER_FAILED', /such socket/);
    });

    test('aborts calls to an agent that hangs, and carries on', async () => {
      agent.add('ed25519', 'key');
      const key = await store.open();
      process.kill(agent.pid, 'SIGSTOP');
      const signal = AbortSignal.timeout(50);
      await Promise.all(
        Array.from({ length: 30 }, () => expectRejection(key.signAsync(MESSAGE, {}, { signal }), 'ERR_ABORTED')),
      );
      process.kill(agent.pid, 'SIGCONT');
      expect(key.verify(MESSAGE, await key.signAsync(MESSAGE))).toBe(true);
    });
  });
});
