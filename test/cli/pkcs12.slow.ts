// evpkit pkcs12, held to openssl pkcs12.
import { createPrivateKey } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import { describeWith, OPENSSL } from '../support/outside.js';
import { fails, succeeds, workspace } from './support.js';

const blocksOf = (text) => text.match(/^-----BEGIN[^]*?-----END.*\n/gm) ?? [];

describeWith([OPENSSL], 'pkcs12', () => {
  const { evpkit, openssl, prepare, read, write } = workspace();
  const PASSIN = '-passin pass:sécret';

  beforeAll(() => {
    const request = (name) =>
      `req -x509 -newkey ec -pkeyopt group:P-256 -noenc -subj /CN=${name} -keyout ${name}.key -out ${name}.crt`;
    const pack = 'pkcs12 -export -passout pass:sécret';
    prepare(
      request('ca'),
      request('other'),
      `${request('leaf')} -CA ca.crt -CAkey ca.key`,
      `${pack} -inkey leaf.key -in leaf.crt -certfile ca.crt -out chain.p12`,
      `${pack} -inkey leaf.key -in leaf.crt -certfile other.crt -out stranger.p12`,
      `${pack} -inkey leaf.key -in leaf.crt -legacy -out rc2.p12`,
      `${pack} -nokeys -in leaf.crt -certfile other.crt -out certificates.p12`,
    );
    write('all.pem', read('ca.crt') + read('leaf.key') + read('leaf.crt'));
  });

  test.each([
    'chain.p12 -noenc',
    'chain.p12 -nodes -nocerts',
    'chain.p12 -nokeys',
    'chain.p12 -nokeys -clcerts',
    'chain.p12 -nokeys -cacerts',
    'chain.p12 -noout',
    'stranger.p12 -nokeys',
    'rc2.p12 -legacy -noenc',
    'certificates.p12',
  ])('-in %s gives what OpenSSL does', (options) => {
    const line = `pkcs12 ${PASSIN} -in ${options}`;
    expect(evpkit(line)).toEqual({ status: 0, stdout: blocksOf(succeeds(openssl(line))).join(''), stderr: '' });
  });

  test('encrypts the key that it takes out, unless it is told not to', () => {
    const key = succeeds(evpkit('pkcs12 -in chain.p12 -password pass:sécret -nocerts -passout pass:other'));
    expect(key).toContain('ENCRYPTED');
    expect(createPrivateKey({ key, passphrase: 'other' }).equals(createPrivateKey(read('leaf.key')))).toBe(true);
  });

  test.each([
    ['-inkey leaf.key -in leaf.crt -certfile ca.crt -name web', 'sécret'],
    ['-in all.pem -iter 100', 'sécret'],
    ['-inkey leaf.key -in all.pem', ''],
    ['-inkey leaf.key -nocerts', 'sécret'],
  ])('-export %s writes what OpenSSL does', (options, passphrase) => {
    const [ours, theirs] = [evpkit, openssl].map((run) => {
      const result = run(`pkcs12 -export ${options} -passout pass:${passphrase} -out new.p12`);
      expect(result).toMatchObject({ status: 0, ...(run === evpkit && { stderr: '' }) });
      const { stdout, stderr } = openssl(`pkcs12 -in new.p12 -info -noenc -passin pass:${passphrase}`);
      return [blocksOf(stdout), stdout.match(/friendlyName.*/g), stderr.replace(/salt length.*/, '')];
    });
    expect(ours).toEqual(theirs);
  });

  test('-export -legacy writes 3DES', () => {
    succeeds(evpkit('pkcs12 -export -legacy -in all.pem -password pass:sécret -out new.p12'));
    expect(openssl(`pkcs12 -in new.p12 -info -noout ${PASSIN}`).stderr).toMatch(/MAC: sha1[^]*3-KeyTripleDES/);
  });

  test.each([
    ['-in chain.p12 -noenc -passin pass:wrong', /passphrase is wrong/i],
    [`-in chain.p12 ${PASSIN}`, /-passout/],
    [`-in rc2.p12 -noenc ${PASSIN}`, /Add -legacy/],
    ['-in leaf.crt -inkey leaf.key', /-export/],
    ['-export -inkey leaf.key -in other.crt -passout pass:sécret', /certificates/],
    ['-export -in leaf.key -passout pass:sécret', /-nocerts/],
  ])('%s fails', (options, message) => fails(evpkit(`pkcs12 ${options}`), message));
});
