// Files that other tools write, and theirs reading ours.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { fails, succeeds, workspace } from '../cli/support.js';
import { SSH_CIPHERS } from '../fuzz/ssh-files.js';
import { command, dataPath, describeWith, OPENSSL, readData, shellWith, TEST_DATA } from '../support/outside.js';
import { expectError, hex } from '../support/values.js';
import { pem } from './support.js';

const { path, evpkit, shell } = workspace();
const passphrase = 'open sesame';
const run = (program, ...args) => execFileSync(program, args, { cwd: path(''), encoding: 'utf8', stdio: 'pipe' });
const file = (name) => readFileSync(path(name));
const save = (name, text) => writeFileSync(path(name), text, { mode: 0o600 });
const line = (key, comment) => key.encode({ format: 'openssh', selection: Selection.publicKey, params: { comment } });

const keys = [
  PKey.generate('ED25519'),
  PKey.generate('RSA', { bits: 1024 }),
  ...['P-256', 'P-384', 'P-521'].map((group) => PKey.generate('EC', { group })),
  PKey.generate(
    'DSA',
    {},
    { template: PKey.generateParameters('DSA', { pbits: 1024, qbits: 160, type: 'fips186_2' }) },
  ),
];

describeWith([command('ssh-keygen')], 'ssh-keygen', () => {
  test.each([undefined, ...SSH_CIPHERS].map((cipher, index) => [cipher, keys[index % keys.length]]))(
    'reads what we write under %s, prints our fingerprint, and writes what we read',
    (cipher, key) => {
      const lock = cipher && { cipher, passphrase, params: { comment: 'a b', iter: 1 } };
      save('id', key.encode({ format: 'openssh', params: { comment: 'a b' }, ...lock }));
      expect(run('ssh-keygen', '-y', '-P', passphrase, '-f', 'id')).toBe(line(key, 'a b'));
      expect(run('ssh-keygen', '-l', '-f', 'id').split(' ')[1]).toBe(key.fingerprint('ssh'));
      run('ssh-keygen', '-p', '-P', passphrase, '-N', 'another', '-a', '2', '-Z', cipher ?? 'aes256-ctr', '-f', 'id');
      expect(pem(PKey.decode(file('id'), { passphrase: 'another', strict: true }))).toBe(pem(key));
    },
  );

  test('certifies a key that is refused once its issuer is revoked', () => {
    const [issuer, other, subject] = [keys[0], keys[1], keys[2]];
    save('issuer', issuer.encode({ format: 'openssh' }));
    save('subject.pub', line(subject, 'a'));
    run('ssh-keygen', '-s', 'issuer', '-I', 'id', '-h', 'subject.pub');
    const revoking = (key) => `host ${file('subject-cert.pub')}@revoked * ${line(key, 'b')}`;
    expect(PKey.decode(revoking(other)).equals(subject)).toBe(true);
    expectError(() => PKey.decode(revoking(issuer)), 'ERR_INVALID_KEY', /issuer/);
    expect(PKey.decodeAll(revoking(issuer))).toEqual([]);
  });

  test('certifies a key that we read back', () => {
    save('ca', keys[0].encode({ format: 'openssh' }));
    for (const key of keys) {
      save('user.pub', line(key, 'user'));
      run('ssh-keygen', '-s', 'ca', '-I', 'id', '-n', 'a,b', 'user.pub');
      expect(PKey.decode(file('user-cert.pub'), { strict: true, name: 'user' }).equals(key)).toBe(true);
    }
  });

  test('agrees with the command', () => {
    save('all', line(keys[0], 'one') + line(keys[2], 'two\x20words'));
    const [first, second] = run('ssh-keygen', '-l', '-f', 'all').match(/SHA256:\S+/g);
    expect(succeeds(evpkit('pkey -list -fingerprint ssh -in all'))).toBe(
      `ED25519\t256\tpublic\t${first}\tone\nEC\t256\tpublic\t${second}\ttwo words\n`,
    );
    expect(succeeds(evpkit('pkey -name one -fingerprint ssh -in all'))).toBe(`${first}\n`);
    fails(evpkit('pkey -pubin -name three -in all'), /"one", "two words"/);
    save('key.pem', pem(keys[2]));
    succeeds(evpkit('pkey -in key.pem -outform OPENSSH -comment me -passout pass:secret -out written'));
    expect(run('ssh-keygen', '-y', '-P', 'secret', '-f', 'written')).toBe(line(keys[2], 'me'));
    expectError(() => PKey.decode(file('written')), 'ERR_PASSPHRASE_REQUIRED');
  });
});

describeWith([shellWith('puttygen')], 'puttygen', () => {
  const SETTINGS = [
    'version=2',
    ...['d', 'i', 'id'].map((kind) => `kdf=argon2${kind},memory=64,passes=2,parallelism=2`),
  ];

  test.each([...[...keys, PKey.generate('ED448')].entries()])('writes key %d in files that we read', (index, key) => {
    save('id', key.encode({ format: 'openssh', params: { comment: 'caf\u00e9' } }));
    for (const secret of ['', passphrase]) {
      save('secret', secret);
      run('puttygen', 'id', '-P', '--new-passphrase', 'secret', '--ppk-param', SETTINGS[index % 4], '-o', 'id.ppk');
      expect(pem(PKey.decode(file('id.ppk'), { passphrase, strict: true, name: 'caf\u00e9' }))).toBe(pem(key));
    }
  });

  test('converts an ssh.com key as our error says', () => {
    save('id', keys[1].encode({ format: 'openssh' }));
    run('puttygen', 'id', '-O', 'private-sshcom', '-o', 'FILE');
    succeeds(
      shell(
        /with: (.*)/.exec(
          expectError(() => PKey.decode(file('FILE')), 'ERR_UNSUPPORTED_ALGORITHM', /ssh\.com/).message,
        )[1],
      ),
    );
    expect(PKey.decode(file('NEW')).equals(keys[1])).toBe(true);
  });
});

describeWith([OPENSSL, shellWith()], 'openssl', () => {
  const openssl = (words) => run('openssl', ...words.split(' '));

  test('writes requests, PKCS#7 and PKCS#12 that we read', () => {
    const pair = keys.slice(0, 2);
    for (const [index, key] of pair.entries()) {
      save('key.pem', pem(key));
      openssl(`req -x509 -key key.pem -subj /CN=${index} -out ${index}.crt`);
    }
    openssl('pkcs12 -export -inkey key.pem -in 1.crt -certfile 0.crt -name mine -passout pass:a -out store.p12');
    const stored = PKey.decodeAll(file('store.p12'), { passphrase: 'a', strict: true });
    expect(stored.map(({ key, name }) => [pem(key), name])).toEqual([[pem(keys[1]), 'mine']]);
    openssl('pkcs12 -in store.p12 -passin pass:a -nodes -out store.pem');
    expect(pem(PKey.decode(file('store.pem'), { name: 'mine' }))).toBe(pem(keys[1]));
    for (const form of ['PEM', 'DER']) {
      openssl(`req -new -key key.pem -subj /CN=a -addext keyUsage=digitalSignature -outform ${form} -out request`);
      expect(PKey.decode(file('request'), { strict: true }).equals(keys[1])).toBe(true);
      openssl(`crl2pkcs7 -nocrl -certfile 0.crt -certfile 1.crt -outform ${form} -out chain`);
      expect(PKey.decodeAll(file('chain'), { strict: true }).map(({ key }, at) => key.equals(pair[at]))).toEqual([
        true,
        true,
      ]);
      expectError(() => PKey.decode(file('chain'), { strict: true }), 'ERR_DECODE_FAILED', /other-blocks/);
    }
  });

  test.each(['PVK -pvk-none', 'MSBLOB', 'MSBLOB -pubout'])('converts %s as our error says', (form) => {
    save('key.pem', pem(keys[1]));
    openssl(`rsa -in key.pem -out FILE -outform ${form}`);
    succeeds(
      shell(/with: (.*)/.exec(expectError(() => PKey.decode(file('FILE')), 'ERR_UNSUPPORTED_ALGORITHM').message)[1]),
    );
    expect(PKey.decode(file('NEW.pem')).equals(keys[1])).toBe(true);
  });
});

describeWith([TEST_DATA], "RustCrypto's files", () => {
  test('those with a passphrase give their keys', () => {
    const vectors = JSON.parse(readData('vectors/more-keys/index.json')).filter((vector) => vector.passphrase);
    expect(vectors.length).toBeGreaterThan(10);
    for (const { file: name, passphrase: secret, spkiSha256 } of vectors) {
      // Jest's sandbox slows Argon2 many times over.
      save('vector', readFileSync(dataPath('vectors/more-keys', name)));
      const pin = succeeds(evpkit(`pkey -in vector -passin pass:${secret} -fingerprint spki`));
      expect([name, hex(Buffer.from(pin, 'base64'))]).toEqual([name, spkiSha256]);
    }
  });
});
