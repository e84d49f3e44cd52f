// Where the command's result would not be what the other side of a script expects.
import { beforeAll, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { fails, workspace } from './support.js';

const { evpkit, write } = workspace();

beforeAll(() => {
  const sm2 = PKey.generate('EC', { group: 'SM2' });
  write('sm2', sm2.encode({ format: 'pem' }));
  write('sm2.pub', sm2.encode({ format: 'pem', structure: 'spki' }));
  write('explicit', PKey.generate('EC', { group: 'SM2', encoding: 'explicit' }).encode({ format: 'pem' }));
  write('rsa', PKey.generate('RSA', { bits: 1024 }).encode({ format: 'pem' }));
  write('hash', 'h'.repeat(32));
});

test.each([
  'pkeyutl -sign -inkey explicit -in hash',
  'pkeyutl -verify -pubin -inkey sm2.pub -in hash -sigfile hash',
  'pkeyutl -encrypt -inkey sm2 -in hash',
  'dgst -sign sm2 hash',
  'dgst -verify sm2.pub -signature hash hash',
])('%s is refused', (line) => fails(evpkit(line), /SM2 algorithms/));

test('-encrypt warns of the padding that -decrypt refuses, and of no other', () => {
  const line = 'pkeyutl -encrypt -inkey rsa -in hash';
  expect(evpkit(line)).toMatchObject({ status: 0, stderr: expect.stringMatching(/^Warning: .*will not decrypt/) });
  expect(evpkit(`${line} -pkeyopt rsa_padding_mode:oaep`)).toMatchObject({ status: 0, stderr: '' });
});

test('a config that names no openssl_conf gets a warning', () => {
  write('idle.cnf', '[algorithms]\ndefault_properties = fips=yes\n');
  write('good.cnf', 'openssl_conf = init\n[init]\n');
  const stderr = expect.stringMatching(/^Warning: .*idle\.cnf.* no openssl_conf/);
  expect(evpkit('dgst -config idle.cnf hash')).toMatchObject({ status: 0, stderr });
  expect(evpkit('dgst -config good.cnf hash')).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['pkey -in pss -traditional', /^-----BEGIN RSA-PSS PRIVATE KEY/],
  ['ecparam -name Oakley-EC2N-3 -param_enc named_curve', /^-----BEGIN EC PARAMETERS/],
])('%s, which OpenSSL refuses, is written with a warning', (line, output) => {
  write('pss', PKey.generate('RSA-PSS', { bits: 1024 }).encode({ format: 'pem' }));
  expect(evpkit(line)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(output),
    stderr: expect.stringMatching(/^Warning/),
  });
});
