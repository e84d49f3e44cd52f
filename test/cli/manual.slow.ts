// The command lines of the manual work, and draw no warning.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { describeWith, OPENSSL, openssl, ROOT } from '../support/outside.js';
import { inProcess } from './in-process.js';

const LINES = readFileSync(join(ROOT, 'docs/reference/command.md'), 'utf8')
  .match(/^evpkit .*/gm)
  .filter((line) => !/pkcs11:|ssh-agent:/.test(line));

describeWith([OPENSSL], "the manual's command line", () => {
  const evpkit = inProcess();

  beforeAll(async () => {
    for (const line of [
      'req -x509 -newkey ec -pkeyopt group:P-256 -noenc -subj /CN=a -keyout first.pem -out cert.pem',
      'req -x509 -newkey ed25519 -noenc -subj /CN=b -keyout ed25519.pem -out ca.pem',
      'pkey -in first.pem -pubout -out peer.pem',
    ])
      openssl(line.split(' '));
    for (const name of ['message', 'release.tar', 'first.txt', 'second.txt']) writeFileSync(name, name);
    copyFileSync('ed25519.pem', 'key.ppk');
    await evpkit('pkey -in ed25519.pem -pubout -outform OPENSSH -comment deploy@ci -out authorized_keys');
  });

  test.each(LINES)('%s', async (line) => {
    // Two lines replace this key. The one that verifies needs the public half of the first.
    if (!line.includes('public.pem') && !line.includes('release')) copyFileSync('first.pem', 'key.pem');
    const [, name, ...words] = line.split(' ');
    let result = await evpkit([name, ...words]);
    const prompt = /Asked: .*(passin|passout)/.exec(result.stderr);
    if (prompt) result = await evpkit([name, `-${prompt[1]}`, 'pass:typed', ...words]);
    expect(result).toMatchObject({ status: 0, stderr: expect.not.stringContaining('Warning') });
  });
});
