import { generateKeyPairSync } from 'node:crypto';
import { beforeAll, test } from '@jest/globals';
import { fails, MAIN, workspace } from './support.js';

const { evpkit, run, write } = workspace();
const { privateKey } = generateKeyPairSync('ed25519');

beforeAll(() => {
  write('ed.pem', privateKey.export({ format: 'pem', type: 'pkcs8' }));
  write('digest', 'x'.repeat(32));
  write('fips.cnf', 'openssl_conf = init\n[init]\nalg_section = algs\n[algs]\ndefault_properties = fips=yes\n');
  // The same key under PBKDF2, with the count of 2048 rounds made 2^31 - 1 at the cost of two bytes of salt.
  const hex = privateKey
    .export({ format: 'der', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'x' })
    .toString('hex');
  const costly = hex.replace(/0408(.{12}).{4}02020800|0410(.{28}).{4}02020800/, (_, short, long) =>
    short ? `0406${short}02047fffffff` : `040e${long}02047fffffff`,
  );
  write('costly.der', Buffer.from(costly, 'hex'));
});

test.each([
  ['list -providers -config fips.cnf', /offers\. Add -provider fips first\./],
  ['pkeyutl -sign -inkey ed.pem -in digest', /not a digest\. Add -rawin, or set/],
  ['pkey -in costly.der -passin pass:x', /over the limit of 10000000\n$/],
  ['pkey -in evpkit/providers/fips', /no file "evpkit\/providers\/fips"/],
])('%s', (line, message) => fails(evpkit(line), message));

test('a key in the place of a path', () => {
  const pem = privateKey.export({ format: 'pem', type: 'pkcs8' });
  fails(run(process.execPath, [MAIN, 'pkey', '-in', pem]), /Give a key on standard input or in a file\n$/);
});
