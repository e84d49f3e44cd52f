import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { describeWith, OPENSSL, ROOT } from '../support/outside.js';
import { SSH_AGENT, startAgent } from '../support/ssh-agent.js';
import { fails, succeeds, workspace } from './support.js';

describeWith([OPENSSL, SSH_AGENT], 'keys in a store', () => {
  const { evpkit, openssl, prepare, read, write } = workspace();
  let agent, release, odd;
  const withAgent = (line) => evpkit(line, { env: { SSH_AUTH_SOCK: agent.socket } });
  const without = (line) => evpkit(line, { env: { SSH_AUTH_SOCK: '' } });
  beforeAll(async () => {
    agent = await startAgent();
    release = agent.add('ecdsa', 'release', { bits: 384 });
    odd = agent.add('ed25519', 'a\u001b[2Jb');
    write('message', 'message');
    write('release.pem', agent.run('ssh-keygen', '-e', '-m', 'PKCS8', '-f', `${release.file}.pub`));
    prepare('genpkey -algorithm EC -pkeyopt group:P-256 -out key.pem', 'pkey -in key.pem -pubout -out public.pem');
  });
  afterAll(() => agent.stop());

  test('storeutl lists them, with no control character', () => {
    expect(succeeds(withAgent('storeutl ssh-agent:'))).toBe(
      `0: Name: ssh-agent:${release.fingerprint}\nEC release\n1: Name: ssh-agent:${odd.fingerprint}\nED25519 a%1B[2Jb\nTotal found: 2\n`,
    );
  });

  test('storeutl -r writes their public halves', () => {
    expect(succeeds(withAgent('storeutl -r -alias release ssh-agent:'))).toBe(
      `0: Name: ssh-agent:${release.fingerprint}\nEC release\n  0: Pkey\n${read('release.pem')}  Total found: 1\nTotal found: 1\n`,
    );
  });

  test.each(['key.pem', '-noout -text key.pem', 'public.pem', '-keys -noout key.pem'])(
    'storeutl %s prints what OpenSSL does',
    (line) => expect(succeeds(evpkit(`storeutl ${line}`))).toBe(succeeds(openssl(`storeutl ${line}`))),
  );

  test("a URI loads its provider, and the key's digest is the default", () => {
    expect(succeeds(withAgent('dgst -hex -sign ssh-agent:release message'))).toMatch(/^EC-SHA2-384\(message\)= /);
    succeeds(withAgent('pkeyutl -sign -rawin -inkey ssh-agent:release -in message -out signature'));
    succeeds(openssl('dgst -sha384 -verify release.pem -signature signature message'));
    succeeds(
      withAgent('dgst -provider node -propquery ?provider=node -verify ssh-agent:release -signature signature message'),
    );
    fails(
      withAgent('dgst -sha256 -sign ssh-agent:release message'),
      /^evpkit dgst: The provider "ssh-agent" cannot sign/,
    );
  });

  test('the socket may be a setting, on the line or in a config file', () => {
    const section = `activate = 1\nsocket = ${agent.socket}`;
    write('agent.cnf', `openssl_conf = init\n[init]\nproviders = all\n[all]\nssh-agent = agent\n[agent]\n${section}\n`);
    for (const options of ['-config agent.cnf', `-provider ssh-agent -provparam socket=${agent.socket}`])
      expect(succeeds(without(`storeutl ${options} ssh-agent:release`))).toMatch(/^Total found: 1$/m);
    fails(without('storeutl ssh-agent:'), /SSH_AUTH_SOCK is not set/);
  });

  test("a remote key's OAEP takes the place of OpenSSL's default padding", () => {
    prepare('genpkey -algorithm RSA -out rsa.pem');
    const from = (entry) => JSON.stringify(pathToFileURL(join(ROOT, 'dist', entry)));
    write(
      'kms.mjs',
      `import { PKey } from ${from('index.js')};
      import { signerProvider } from ${from('entries/provider.js')};
      const key = await PKey.open('rsa.pem');
      const decrypt = (data, { digest }) => key.decrypt(data, { digest });
      const open = () => ({ publicKey: key, oaepDigests: ['SHA256'], decrypt });
      export default signerProvider({ name: 'kms', scheme: 'kms', open });`,
    );
    succeeds(without('pkeyutl -provider ./kms.mjs -encrypt -inkey kms:key -in message -out sealed'));
    const oaep = '-pkeyopt rsa_padding_mode:oaep -pkeyopt rsa_oaep_md:sha256';
    expect(succeeds(openssl(`pkeyutl -decrypt -inkey rsa.pem ${oaep} -in sealed`))).toBe('message');
    expect(succeeds(without('pkeyutl -provider ./kms.mjs -decrypt -inkey kms:key -in sealed'))).toBe('message');
  });

  test('storeutl refuses what it cannot do', () => {
    fails(without('storeutl -noout'), /one URI/);
    fails(without('storeutl -certs key.pem'), /keys alone/);
    fails(without('storeutl nowhere:key'), /store "nowhere"/);
    fails(without('storeutl missing.pem'), /no file/);
  });
});
