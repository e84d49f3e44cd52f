import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shellWith } from './outside.js';

/** For `describeWith`. */
export const SSH_AGENT = shellWith('ssh-agent', 'ssh-add', 'ssh-keygen');

/** A real `ssh-agent` of the test's own, on a socket in a temporary folder. Pass its `socket` as the provider's setting. */
export async function startAgent() {
  const folder = mkdtempSync(join(tmpdir(), 'evpkit-agent-'));
  const socket = join(folder, 'socket');
  // Nothing is inherited, so no tool can reach the user's agent or files. The prompt has a password, and never confirms.
  const askpass = join(folder, 'askpass');
  writeFileSync(askpass, '#!/bin/sh\n[ "$SSH_ASKPASS_PROMPT" != confirm ] && echo password\n', { mode: 0o700 });
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    SSH_AUTH_SOCK: socket,
    SSH_ASKPASS: askpass,
    SSH_ASKPASS_REQUIRE: 'force',
  };
  const child = spawn('ssh-agent', ['-D', '-a', socket], { env, stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(child, 'exit');
  // It prints its variables once it listens.
  await Promise.race([once(child.stdout, 'data'), ended.then(() => Promise.reject(new Error('ssh-agent ended')))]);

  const run = (tool, ...args) => execFileSync(tool, args, { env, cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  let count = 0;
  return {
    socket,
    folder,
    pid: child.pid,
    /** Runs one of OpenSSH's tools in the folder, against this agent. */
    run,
    /** Makes a key and adds it. `type` is `ed25519`, `ecdsa` or `rsa`, and `flags` go to ssh-add. */
    add(type, comment, { bits = type === 'rsa' ? 2048 : 256, flags = [] as string[] } = {}) {
      const file = join(folder, `key${count++}`);
      run('ssh-keygen', '-q', '-t', type, '-b', String(bits), '-N', '', '-C', comment, '-f', file);
      run('ssh-add', ...flags, file);
      return { file, fingerprint: run('ssh-keygen', '-l', '-f', `${file}.pub`).split(' ')[1] };
    },
    async stop() {
      child.kill('SIGKILL');
      await ended;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
