// genrsa, rsa, pkcs8, pkeyparam and rand, held to openssl.
import { beforeAll, describe, expect, test } from '@jest/globals';
import { describeWith, OPENSSL } from '../support/outside.js';
import { fails, SECRET_MODE, succeeds, workspace } from './support.js';

const LEGACY = '-provider legacy -provider default';

const DETERMINISTIC = [
  'rsa -in rsa.pem -text -modulus -check',
  'rsa -in rsa.pem -traditional',
  'rsa -in rsa.pem -outform DER',
  'rsa -in rsa.pem -outform DER -traditional',
  'rsa -in rsa.pem -RSAPublicKey_out -outform DER',
  'rsa -in rsa.pub -pubin -RSAPublicKey_out -modulus',
  'rsa -in pkcs1.pub -RSAPublicKey_in -pubout -text',
  'rsa -in locked.pem -passin pass:secret',
  'rsa -in three.pem -traditional -text -check',
  'rsa -in pss.pem -text -check',
  'rsa -in pss.pem -traditional',
  'rsa -in pss.pem -RSAPublicKey_out',
  'pkcs8 -topk8 -nocrypt -in pkcs1.pem',
  'pkcs8 -topk8 -inform PEM -outform DER -nocrypt -in ec.pem',
  'pkcs8 -topk8 -nocrypt -in explicit.pem',
  'pkcs8 -topk8 -nocrypt -in bare.pem',
  'pkcs8 -topk8 -nocrypt -in locked.der -inform DER -passin pass:secret',
  'pkcs8 -in locked.pem -passin pass:secret',
  'pkcs8 -in locked.der -inform DER -passin pass:secret -traditional',
  'pkcs8 -in rsa.pem -nocrypt -outform DER',
  'pkcs8 -in bundle.pem -passin pass:secret',
  'pkcs8 -in explicit.p8 -inform DER -nocrypt',
  'pkcs8 -in explicit.p8 -inform DER -nocrypt -traditional',
  'pkcs8 -in explicit.p8 -inform DER -nocrypt -outform DER',
  'pkcs8 -in ed.pem -nocrypt -outform DER',
  'pkeyparam -in ec.params -text -check',
  'pkeyparam -in dsa.params -text',
  'pkeyparam -in dh.params -text -noout -check',
  'dgst -RSA-SHA256 rsa.pub',
  'dgst -sha384WithRSAEncryption rsa.pub',
  'dgst -RSA-SHA512/256 rsa.pub',
];

const FAILING = [
  'rsa -in ec.pem',
  'rsa -in rsa.pub',
  'rsa -in rsa.pub -pubin -check',
  'rsa -in locked.pem -passin pass:wrong',
  'pkcs8 -in rsa.pem -passin pass:secret',
  'pkcs8 -in pkcs1.pem -nocrypt',
  'pkcs8 -in locked.der -inform DER -nocrypt -passin pass:secret',
  'pkcs8 -topk8 -in rsa.pem -v1 nonesuch -passout pass:secret',
  'pkeyparam -in ec.pem',
  'genrsa 1024 -traditional',
  'genrsa 256',
  'rand -hex 0',
  'rand 1k',
];

describeWith([OPENSSL], 'the key commands in place of openssl', () => {
  const { evpkit, mode, openssl, prepare, read, write } = workspace();
  /** The algorithms and numbers in an encrypted file, without its random parts. */
  const scheme = (name) => succeeds(openssl(`asn1parse -in ${name}`)).match(/(OBJECT|INTEGER) +:.*/g);

  beforeAll(() => {
    prepare(
      'genrsa -out rsa.pem 1024',
      'genrsa -primes 3 -out three.pem 1024',
      'genpkey -algorithm RSA-PSS -pkeyopt bits:1024 -pkeyopt rsa_pss_keygen_md:sha384 -out pss.pem',
      'genpkey -algorithm ED25519 -out ed.pem',
      'rsa -in rsa.pem -pubout -out rsa.pub',
      'rsa -in rsa.pem -RSAPublicKey_out -out pkcs1.pub',
      'rsa -in rsa.pem -traditional -out pkcs1.pem',
      'pkcs8 -topk8 -in rsa.pem -passout pass:secret -out locked.pem',
      'pkcs8 -topk8 -in rsa.pem -passout pass:secret -outform DER -out locked.der',
      'ecparam -name P-256 -genkey -noout -out ec.pem',
      'ec -in ec.pem -no_public -out bare.pem',
      'ec -in ec.pem -param_enc explicit -conv_form compressed -out explicit.pem',
      'pkcs8 -topk8 -nocrypt -in explicit.pem -outform DER -out explicit.p8',
      'ecparam -name P-384 -param_enc explicit -conv_form compressed -out ec.params',
      'genpkey -genparam -algorithm DSA -pkeyopt pbits:1024 -out dsa.params',
      'genpkey -genparam -algorithm DH -pkeyopt group:ffdhe2048 -out dh.params',
    );
    write('bundle.pem', read('ec.pem') + read('locked.pem'));
  });

  test.each(DETERMINISTIC)('%s', (line) => {
    const expected = openssl(line);
    succeeds(expected);
    expect(evpkit(line)).toEqual(expected);
  });

  test('a public key is written as by OpenSSL, with a warning for the options that would encrypt it', () => {
    const line = 'rsa -in rsa.pem -pubout -aes256 -passout pass:unused';
    const stderr = expect.stringMatching(/Warning: .*-aes256.*\nWarning: .*-passout/);
    expect(evpkit(line)).toEqual({ ...openssl(line), stderr });
  });

  test.each(FAILING)('%s fails alike', (line) => {
    expect(openssl(line)).toMatchObject({ status: 1, stdout: '' });
    fails(evpkit(line), /./);
  });

  test.each([
    '-iter 1000',
    '-v2 des3 -noiter',
    '-v2 aes-128-cbc -v2prf hmacWithSHA512 -iter 0x10',
    '-v2 aes256 -v2prf hmacWithSHA1 -iter 010',
    '-scrypt -scrypt_N 1024 -scrypt_r 4 -scrypt_p 2',
    '-v1 PBE-SHA1-3DES -iter 100',
    `-v1 PBE-MD5-DES -iter 100 ${LEGACY}`,
    `-v1 PBE-SHA1-RC4-128 -iter 100 ${LEGACY}`,
  ])('pkcs8 -topk8 %s encrypts by the same scheme', (options) => {
    const line = `pkcs8 -topk8 -in pkcs1.pem -passout pass:sécret ${options} -out`;
    succeeds(evpkit(`${line} ours`));
    succeeds(openssl(`${line} theirs`));
    expect(scheme('ours')).toEqual(scheme('theirs'));
    expect(succeeds(openssl(`pkcs8 -in ours -passin pass:sécret ${LEGACY}`))).toBe(read('rsa.pem'));
  });

  test.each([
    ['genrsa -out new', /^-+BEGIN PRIVATE KEY/, /2048 bit, 2 primes[^]*publicExponent: 65537 /],
    ['genrsa -3 -primes 3 -out new 1024', /^-+BEGIN PRIVATE KEY/, /1024 bit, 3 primes[^]*publicExponent: 3 /],
    [
      'genrsa -aes256 -traditional -passout pass:secret -out new 512',
      /RSA PRIVATE[^]*DEK-Info: AES-256-CBC/,
      /512 bit/,
    ],
    ['rsa -in rsa.pem -des3 -passout pass:secret -out new', /^-+BEGIN ENCRYPTED/, /1024 bit/],
  ])('OpenSSL accepts the key from %s', (line, layout, facts) => {
    expect(succeeds(evpkit(line))).toBe('');
    expect(read('new')).toMatch(layout);
    expect(mode('new')).toBe(SECRET_MODE);
    expect(succeeds(openssl('rsa -in new -passin pass:secret -check -text -noout'))).toMatch(facts);
  });

  test('rsa -check exits with 1 for an invalid key', () => {
    const der = succeeds(openssl('rsa -in rsa.pem -traditional -outform DER'));
    write('bad.der', der.slice(0, -1) + String.fromCharCode(der.charCodeAt(der.length - 1) ^ 1));
    expect(openssl('rsa -in bad.der -check -noout').stderr).toContain('RSA key not ok');
    expect(evpkit('rsa -in bad.der -check -noout')).toMatchObject({ status: 1, stdout: '' });
  });

  test.each(['PEM', 'DER'])('genpkey -outpubkey writes the public half as %s', (format) => {
    succeeds(evpkit(`genpkey -algorithm ED448 -outform ${format} -out pair -outpubkey half`));
    expect(read('half')).toBe(succeeds(openssl(`pkey -in pair -pubout -outform ${format}`)));
  });

  describe('rand', () => {
    test.each(['-hex 16', '-base64 48', '-base64 49', '-base64 100000', '-base64 -hex 0x10'])('%s', (options) => {
      const [ours, theirs] = [evpkit, openssl].map((run) => succeeds(run(`rand ${options}`)));
      const digits = options.includes('-hex') ? /[0-9a-f]/g : /[\w+/]/g;
      expect(ours.replace(digits, 'x')).toBe(theirs.replace(digits, 'x'));
    });

    test('no block of its bytes comes twice', () => {
      const blocks = succeeds(evpkit('rand 160000')).match(/[^]{16}/g);
      expect(new Set(blocks).size).toBe(10_000);
    });
  });

  test.each([
    ['rsa -in rsa.pem -traditional -aes256 -outform DER -passout pass:secret', /cannot be encrypted/],
    ['pkcs8 -topk8 -in rsa.pem -scrypt_N 1024 -passout pass:secret', /goes with -scrypt/],
    ['genpkey -algorithm ED25519 -out same -outpubkey ./same', /different files/],
    ['req -new', /does not have.*`openssl req`/],
    ['rsautl -sign', /does not have.*`evpkit pkeyutl`/],
    ['aes-256-cbc', /does not have.*`openssl aes-256-cbc`/],
    ['genrs', /nearest is genrsa/],
  ])('%s is refused', (line, message) => fails(evpkit(line), message));

  test('ML-DSA signs whole messages, with or without -rawin', () => {
    write('message', 'longer than any digest '.repeat(10));
    succeeds(evpkit('genpkey -algorithm ML-DSA-44 -out ml.pem -outpubkey ml.pub'));
    const signature = succeeds(evpkit('pkeyutl -sign -inkey ml.pem -in message -pkeyopt deterministic:1'));
    expect(succeeds(evpkit('dgst -sign ml.pem -sigopt deterministic:1 message'))).toBe(signature);
    write('ml.sig', signature);
    const verify = 'pkeyutl -verify -pubin -inkey ml.pub -in message -sigfile ml.sig';
    succeeds(evpkit(verify));
    expect(evpkit(`${verify} -rawin -pkeyopt context-string:other`).status).toBe(1);
    fails(evpkit('dgst -sha256 -sign ml.pem message'), /digest/);
  });
});
