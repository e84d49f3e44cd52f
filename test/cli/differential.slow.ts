// The same command lines through openssl and evpkit.
import { beforeAll, describe, expect, test } from '@jest/globals';
import { describeWith, OPENSSL } from '../support/outside.js';
import { succeeds, workspace } from './support.js';

const KEY_16 = '000102030405060708090a0b0c0d0e0f';
const OAEP =
  '-pkeyopt rsa_padding_mode:oaep -pkeyopt rsa_oaep_md:sha256 -pkeyopt rsa_mgf1_md:sha1 -pkeyopt rsa_oaep_label:0a0b';

const DETERMINISTIC = [
  'ec -in prime.pem -outform DER',
  'ec -in prime.pem -text -noout -check',
  'ec -in prime.pem -pubout -conv_form hybrid',
  'ec -in prime.pem -param_enc explicit',
  'ec -in prime.pem -conv_form compressed',
  'ec -in prime.pem -no_public -text',
  'ec -in bare.pem',
  'ec -in prime.p12 -inform P12 -passin pass:secret -param_out',
  'ec --in=binary.pem -param_enc explicit -conv_form compressed -text',
  'ec -in binary.pub -pubin -text -outform der',
  'ec -in explicit.pem -param_enc named_curve -check',
  'ec -in explicit.pem -pubout -text',
  'ecparam -list_curves',
  'ecparam -name secp256r1 -param_enc explicit -no_seed -text -check',
  'ecparam -name sect283k1 -param_enc explicit -conv_form compressed -outform DER',
  'ecparam -in explicit.params -check_named -text',
  'pkey -in binary.pem -check -text',
  'pkey -in explicit.pem -traditional -text_pub -passout pass:unused',
  'pkey -in prime.pem -outform DER -ec_conv_form compressed -ec_param_enc explicit',
  'pkey -in rsa.pem -outform DER',
  'pkey -in pss.pem -outform DER',
  'pkey -in dsa.pem -traditional -text',
  'pkey -in dh.pem -pubout -text -pubcheck',
  'pkey -in ed.pem -text',
  'genpkey -genparam -algorithm EC -pkeyopt ec_paramgen_curve:K-233 -pkeyopt ec_param_enc:explicit -text',
  'genpkey -genparam -algorithm DH -pkeyopt dh_param:ffdhe2048',
  'genpkey -genparam -algorithm DHX -pkeyopt dh_rfc5114:2',
  'genpkey -genparam -quiet -algorithm DSA -pkeyopt type:fips186_4 -pkeyopt dsa_paramgen_bits:1024 -pkeyopt dsa_paramgen_q_bits:160 -pkeyopt dsa_paramgen_md:sha1 -pkeyopt gindex:1 -pkeyopt hexseed:68aef7277ce3a8c7626f51611dc35600f21e2553',
  'dgst',
  'dgst -sha512-256 -c message large',
  'dgst -sha3-256 -r message two\nlines',
  'dgst -md5 -binary message digest',
  'sha1 -hmac key message',
  'dgst -hmac key',
  'dgst -sha384 -mac HMAC -macopt hexkey:00ff message',
  `dgst -mac cmac -macopt cipher:aes-128-cbc -macopt hexkey:${KEY_16} message`,
  `dgst -mac siphash -macopt hexkey:${KEY_16} -sigopt digestsize:8 message`,
  `dgst -mac poly1305 -macopt hexkey:${KEY_16}${KEY_16} large`,
  'dgst -sign rsa.pem -hex large',
  'dgst -sha1 -sign rsa.pem -sigopt rsa_padding_mode:pss -sigopt rsa_pss_saltlen:0 message',
  'pkeyutl -inkey rsa.pem -in digest -pkeyopt digest:sha256 -rev -hexdump',
  'pkeyutl -sign -rawin -inkey ed.pem -in large',
  'pkeyutl -verify -certin -inkey prime.crt -in digest -sigfile prime.sig',
  'pkeyutl -derive -inkey binary.pem -peerkey binary.pub -pkeyopt ecdh_cofactor_mode:1 -hexdump',
  'pkeyutl -derive -inkey prime.pem -peerkey prime.pub -pkeyopt kdf-type:X963KDF -pkeyopt ecdh_kdf_md:sha256 -pkeyopt kdf-outlen:40',
  'pkeyutl -derive -inkey x448.pem -peerkey x448.pub',
  'pkeyutl -derive -inkey dh.pem -peerkey dh.pub -pkeyopt dh_pad:1',
  `pkeyutl -decrypt -inkey rsa.pem -in oaep ${OAEP}`,
  'pkeyutl -kdf HKDF -kdflen 20 -pkeyopt md:sha256 -pkeyopt_passin key:pass:a -pkeyopt info:b -pkeyopt hexinfo:0c',
  'list -signature-algorithms -select ECDSA',
];

const FAILING = [
  'ec -in prime.pub',
  'ec -in prime.pem -inform DER',
  'pkey -in prime.pem -pubin',
  'pkey -in mismatched.der -check',
  'pkey -in prime.pem -outform DER -text',
  'dgst message missing digest',
  'dgst -verify prime.pub -signature prime.sig digest',
  'dgst -verify prime.pub -signature message message',
  'pkeyutl -verify -pubin -inkey prime.pub -in message -sigfile prime.sig',
  'pkeyutl -sign -inkey prime.pem -in large',
  'no-ec',
];

describeWith([OPENSSL], 'evpkit in place of openssl', () => {
  const { evpkit, openssl, prepare, read, write } = workspace();
  const input = { input: 'standard input' };

  beforeAll(() => {
    write('message', 'hello\n');
    write('two\nlines', '');
    write('large', 'several pieces '.repeat(40_000));
    const keys = {
      prime: 'EC -pkeyopt group:P-256',
      other: 'EC -pkeyopt group:P-256',
      binary: 'EC -pkeyopt group:sect233k1',
      rsa: 'RSA',
      pss: 'RSA-PSS -pkeyopt bits:1024 -pkeyopt rsa_pss_keygen_md:sha384',
      dh: 'DH -pkeyopt group:ffdhe2048',
      ed: 'ED25519',
      x448: 'X448',
    };
    prepare(
      ...Object.entries(keys).map(([name, type]) => `genpkey -algorithm ${type} -out ${name}.pem`),
      'genpkey -genparam -algorithm DSA -pkeyopt pbits:1024 -out dsa.params',
      'genpkey -paramfile dsa.params -out dsa.pem',
      ...[...Object.keys(keys), 'dsa'].map((name) => `pkey -in ${name}.pem -pubout -out ${name}.pub`),
      'ec -in prime.pem -no_public -out bare.pem',
      'ec -in prime.pem -param_enc explicit -conv_form compressed -out explicit.pem',
      'ecparam -name P-384 -param_enc explicit -conv_form compressed -out explicit.params',
      'req -x509 -new -key prime.pem -subj /CN=test -out prime.crt',
      'pkcs12 -export -inkey prime.pem -in prime.crt -passout pass:secret -out prime.p12',
      'dgst -binary -out digest message',
      'dgst -sign prime.pem -out prime.sig message',
      `pkeyutl -encrypt -inkey rsa.pem -in message -out oaep ${OAEP}`,
    );
    const [ours, theirs] = ['prime', 'other'].map((name) => openssl(`ec -in ${name}.pem -outform DER`).stdout);
    write('mismatched.der', ours.slice(0, -65) + theirs.slice(-65));
  });

  test.each(DETERMINISTIC)('%s', (line) => {
    const expected = openssl(line, input);
    succeeds(expected);
    expect(evpkit(line, input)).toEqual(expected);
  });

  test.each(FAILING)('%s fails alike', (line) => {
    const { status, stdout } = openssl(line, input);
    expect(status).toBe(1);
    expect(evpkit(line, input)).toMatchObject({ status, stdout });
  });

  test('ec -check prints what OpenSSL prints for an invalid key, and exits with 1', () => {
    const { stdout } = openssl('ec -in mismatched.der -check');
    const stderr = expect.stringMatching(/^read EC key\nEC Key Invalid!\nwriting EC key\nevpkit ec: .*\n$/);
    expect(evpkit('ec -in mismatched.der -check')).toEqual({ status: 1, stdout, stderr });
  });

  describe.each([
    ['evpkit to openssl', evpkit, openssl],
    ['openssl to evpkit', openssl, evpkit],
  ])('from %s', (_, maker, reader) => {
    test.each([
      ['ec -des3', 'DEK-Info: DES-EDE3-CBC'],
      ['ec -des -provider legacy -provider default', 'DEK-Info: DES-CBC'],
      ['pkey -aes128', 'BEGIN ENCRYPTED PRIVATE KEY'],
    ])('a key encrypted by %s', (command, mark) => {
      succeeds(maker(`${command} -in binary.pem -passout pass:secret -out locked.pem`));
      expect(read('locked.pem')).toContain(mark);
      const opened = reader('pkey -in locked.pem -passin pass:secret -provider legacy -provider default');
      expect(succeeds(opened)).toBe(read('binary.pem'));
    });

    test.each([
      ['prime', '-sha384'],
      ['binary', '-sha256'],
      ['dsa', '-sha1'],
      ['pss', '-sha384'],
    ])('a signature by the %s key', (name, digest) => {
      succeeds(maker(`dgst ${digest} -sign ${name}.pem -out signature large`));
      expect(succeeds(reader(`dgst ${digest} -verify ${name}.pub -signature signature large`))).toBe('Verified OK\n');
    });
  });

  test.each([
    ['ecparam -name sect163k1 -genkey', /^-+BEGIN EC PARAMETERS[^]*BEGIN EC PRIVATE KEY/, 'NIST CURVE: K-163'],
    ['genpkey -paramfile explicit.params -text', /END PRIVATE KEY-+\nPrivate-Key/, 'Generator (uncompressed)'],
    ['genpkey -paramfile dsa.params -outform DER', /^0/, '(1024 bit)'],
    ['genpkey -algorithm ed448 -aes256 -pass pass:secret', /^-+BEGIN ENCRYPTED/, 'ED448 Private-Key'],
  ])('OpenSSL accepts the key from %s', (line, layout, fact) => {
    const { stdout, stderr } = evpkit(`${line} -out new`);
    expect([stdout, stderr]).toEqual(['', '']);
    expect(read('new')).toMatch(layout);
    expect(succeeds(openssl('pkey -in new -passin pass:secret -check -text -noout'))).toContain(fact);
  });

  test('RSA generation takes the old names, and shows progress on standard error', () => {
    const settings = '-pkeyopt rsa_keygen_bits:1024 -pkeyopt rsa_keygen_pubexp:3 -pkeyopt rsa_keygen_primes:3';
    const { stdout, stderr } = evpkit(`genpkey -algorithm RSA ${settings}`);
    expect(stderr).toMatch(/^[.+*\n]+\n$/);
    const text = succeeds(openssl('pkey -check -text -noout', { input: stdout }));
    expect(text).toMatch(/1024 bit, 3 primes[^]*publicExponent: 3 /);
  });

  test.each(['', ` ${OAEP}`])('OpenSSL decrypts what pkeyutl -encrypt%s writes', (padding) => {
    succeeds(evpkit(`pkeyutl -encrypt -pubin -inkey rsa.pub -in message -out sealed${padding}`));
    expect(succeeds(openssl(`pkeyutl -decrypt -inkey rsa.pem -in sealed${padding}`))).toBe('hello\n');
  });
});
