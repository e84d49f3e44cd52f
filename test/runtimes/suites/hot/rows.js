// One row for each operation: its name, how often it is repeated, and a function that makes its case number `i`.
// A case has a `call` from the table in guest.js, and the `expected` answer or a function that `accepts` one.
// `compiles` is a call without random bytes that makes the engines which the case needs.
import { execFileSync } from 'node:child_process';
import * as node from 'node:crypto';
import { poly1305 } from '@noble/ciphers/_poly1305.js';
import { cmac } from '@noble/ciphers/aes.js';
import { p256 } from '@noble/curves/nist.js';
import { ml_dsa44, ml_dsa65, ml_dsa87 } from '@noble/post-quantum/ml-dsa.js';
import { ml_kem1024, ml_kem512, ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import { slh_dsa_sha2_128f } from '@noble/post-quantum/slh-dsa.js';
import bcrypt from 'bcrypt-pbkdf';

const OFTEN = 2000;
const HUNDREDS = 200;

const bytes = (length, seed) => node.createHash('shake128', { outputLength: length }).update(`${seed}`).digest();
const message = (i) => bytes(1 + 37 * i, i);
const pem = (key) => key.export({ format: 'pem', type: key.type === 'private' ? 'pkcs8' : 'spki' });
const same = (a, b) => Buffer.compare(a, b) === 0;

function pairOf(type, options) {
  const pair = node.generateKeyPairSync(type, options);
  return { ...pair, file: pem(pair.privateKey) };
}

const rsa = pairOf('rsa', { modulusLength: 2048 });
const ec = pairOf('ec', { namedCurve: 'P-256' });
const CURVES = ['P-256', 'P-384', 'P-521', 'secp256k1', 'brainpoolP256r1', 'sect163k1', 'sect409k1'];

/** Signing and verifying. The valid signatures and the altered ones take turns. */
function signatures(name, { privateKey, publicKey, file }, { digest = 'sha256', params = {}, padding, compiles } = {}) {
  const signs = (i) => ({
    call: ['key', file, 'sign', message(i), params],
    accepts: (signature) => node.verify(digest, message(i), { key: publicKey, padding }, signature),
    compiles,
  });
  const verifies = (i) => {
    const signature = node.sign(digest, message(i - (i % 2)), { key: privateKey, padding });
    return { call: ['key', file, 'verify', message(i), signature, params], expected: i % 2 === 0 };
  };
  return [
    [`${name} sign`, HUNDREDS, signs],
    [`${name} verify`, HUNDREDS, verifies],
  ];
}

/** ECDSA and DSA can sign without random bytes. */
const dss = (name, pair) =>
  signatures(name, pair, { compiles: ['key', pair.file, 'sign', message(0), { 'nonce-type': 1 }] });

const eddsa = (name, pair) =>
  signatures(name, pair, { digest: null, compiles: ['key', pair.file, 'sign', message(0)] });

/** A key that is used again gets a table, so only new ones keep the other way of verifying hot. */
function ecdsa(namedCurve) {
  const [signing, verifying] = dss(namedCurve, pairOf('ec', { namedCurve }));
  const withNewKey = (i) => {
    const { call, expected } = verifying[2](i);
    return { call: ['newKey', ...call.slice(1)], expected };
  };
  return [signing, verifying, [`${namedCurve} verify with a new key`, HUNDREDS, withNewKey]];
}

function exchange(name, type, options, params = {}) {
  const { privateKey, file } = pairOf(type, options);
  const derives = () => {
    const { publicKey } = pairOf(type, options);
    const call = ['derive', file, pem(publicKey), params];
    return { call, expected: node.diffieHellman({ privateKey, publicKey }), compiles: call };
  };
  return [`${name} derive`, HUNDREDS, derives];
}

/** A new key is sound if OpenSSL verifies with its public half what it signs with the private one. */
function generation(type, params, digest, rounds = HUNDREDS) {
  const accepts = (file) => node.verify(digest, message(0), file, node.sign(digest, message(0), file));
  return [`${type} generate`, rounds, () => ({ call: ['generate', type, params], accepts })];
}

function mlKem(name, theirs, oidEnd) {
  const { publicKey, secretKey } = theirs.keygen(bytes(64, name));
  // PKCS#8 with the seed alone.
  const der = Buffer.concat([
    Buffer.from(`3054020100300b06096086480165030404${oidEnd}04428040`, 'hex'),
    bytes(64, name),
  ]);
  const file = `-----BEGIN PRIVATE KEY-----\n${der.toString('base64')}\n-----END PRIVATE KEY-----\n`;
  const encapsulates = () => ({
    call: ['key', file, 'encapsulate'],
    accepts: ({ ciphertext, secret }) => same(theirs.decapsulate(ciphertext, secretKey), secret),
  });
  const decapsulates = () => {
    const { cipherText, sharedSecret } = theirs.encapsulate(publicKey);
    return { call: ['key', file, 'decapsulate', cipherText], expected: sharedSecret };
  };
  return [
    [`${name} encapsulate`, HUNDREDS, encapsulates],
    [`${name} decapsulate`, HUNDREDS, decapsulates],
  ];
}

function mlDsa(name, theirs, rounds) {
  const { secretKey } = theirs.keygen(bytes(32, name));
  const file = JSON.stringify({ kty: 'AKP', alg: name, priv: bytes(32, name).toString('base64url') });
  const signature = theirs.sign(message(0), secretKey);
  const signs = (i) => ({
    call: ['key', file, 'sign', message(i), { deterministic: 1 }],
    expected: theirs.sign(message(i), secretKey, { extraEntropy: false }),
  });
  const verifies = (i) => ({ call: ['key', file, 'verify', message(i % 2), signature], expected: i % 2 === 0 });
  return [
    [`${name} sign`, rounds, signs],
    [`${name} verify`, rounds, verifies],
  ];
}

/** Writing a key as PKCS#8 from each of the forms that node:crypto writes. */
function conversion(name, { privateKey, file }, traditional) {
  const forms = [
    file,
    privateKey.export({ format: 'der', type: traditional }),
    JSON.stringify(privateKey.export({ format: 'jwk' })),
    privateKey.export({ format: 'pem', type: traditional, cipher: 'aes-128-cbc', passphrase: 'secret' }),
  ];
  const converts = (i) => ({ call: ['convert', forms[i % forms.length], 'secret', { format: 'pem' }], expected: file });
  return [`${name} decode and encode`, HUNDREDS, converts];
}

function cipher(name) {
  const { keyLength, ivLength = 0 } = node.getCipherInfo(name);
  const transforms = (i) => {
    const [key, iv] = [bytes(keyLength, i), bytes(ivLength, -i)];
    const theirs = node.createCipheriv(name, key, iv);
    const ciphertext = Buffer.concat([theirs.update(message(i)), theirs.final()]);
    return i % 2 === 0
      ? { call: ['method', 'Cipher', name, 'encrypt', key, iv, message(i)], expected: ciphertext }
      : { call: ['method', 'Cipher', name, 'decrypt', key, iv, ciphertext], expected: message(i) };
  };
  return [name, HUNDREDS, transforms];
}

const digest = (name) => [
  name,
  OFTEN,
  (i) => ({
    call: ['method', 'Digest', name, 'digest', message(i)],
    expected: node.createHash(name).update(message(i)).digest(),
  }),
];

/** `theirs` gets the key and the message. */
const mac = (name, keyLength, params, theirs) => [
  name,
  OFTEN,
  (i) => ({
    call: ['method', 'Mac', name, 'compute', bytes(keyLength, i), message(i), params],
    expected: theirs(bytes(keyLength, i), message(i)),
  }),
];

/** `theirs` gets the secret, which goes by the name `input`. */
const kdf = (name, input, params, theirs) => [
  name,
  HUNDREDS,
  (i) => ({
    call: ['method', 'Kdf', name, 'derive', 32, { ...params, [input]: message(i) }],
    expected: new Uint8Array(theirs(message(i))),
  }),
];

/** A KDF that node:crypto lacks and the `openssl` command has. */
const opensslKdf = (name, input, params) =>
  kdf(name, input, params, (secret) => {
    const options = Object.entries({ ...params, [input]: secret }).flatMap(([key, value]) => [
      '-kdfopt',
      Buffer.isBuffer(value) ? `hex${key}:${value.toString('hex')}` : `${key}:${value}`,
    ]);
    const providers = ['-provider', 'default', '-provider', 'legacy'];
    return execFileSync('openssl', ['kdf', ...providers, '-binary', '-keylen', '32', ...options, name]);
  });

function bcryptPbkdf(pass) {
  const output = new Uint8Array(32);
  bcrypt.pbkdf(pass, pass.length, salt, salt.length, output, output.length, 2);
  return output;
}

// RFC 9106, section 5.
const ARGON2_INPUTS = {
  pass: Buffer.alloc(32, 1),
  salt: Buffer.alloc(16, 2),
  secret: Buffer.alloc(8, 3),
  ad: Buffer.alloc(12, 4),
  iter: 3,
  memcost: 32,
  lanes: 4,
};
const ARGON2_TAGS = {
  ARGON2D: '512b391b6f1162975371d30919734294f868e3be3984f3c1a13a4db9fabe4acb',
  ARGON2I: 'c814d9d1dc7f37aa13f0d77f2494bda1c8de6b016dd388d29952a4c4672b6ce8',
  ARGON2ID: '0d640df58d78766c08c037a34a8b53c9d01ef0452d75b65eb52520e96b01e659',
};

/** With enough rounds that the loops are compiled. A worker compiles some at start-up, and falls back for the others. */
function compiledKdfs(digest) {
  const iter = 10_001;
  const hash = (data) => node.createHash(digest).update(data).digest();
  const row = (name, length, paramsOf, theirs) => [
    `${name} with ${digest}, compiled`,
    8,
    (i) => {
      const call = ['method', 'Kdf', name, 'derive', length, { digest, iter, ...paramsOf(i) }];
      return {
        call,
        expected: new Uint8Array(theirs(i)),
        compiles: /^SHA(1|256|512)$/.test(digest) ? call : undefined,
      };
    },
  ];
  // RFC 7292, B.2, for one block of output from a salt and a passphrase of one block each.
  const block = (i) => bytes(/384|512/.test(digest) ? 128 : 64, i);
  function pkcs12(i) {
    let value = Buffer.concat([block(i).map(() => 1), block('salt'), block(i)]);
    for (let round = 0; round < iter; round++) value = hash(value);
    return value.subarray(0, 20);
  }
  return [
    row(
      'PBKDF2',
      32,
      (i) => ({ pass: message(i), salt }),
      (i) => node.pbkdf2Sync(message(i), salt, iter, 32, digest),
    ),
    row('PKCS12KDF', 20, (i) => ({ pass: block(i), salt: block('salt'), id: 1 }), pkcs12),
  ];
}

/** A published answer. */
const known = (name, rounds, call, hex) => [name, rounds, () => ({ call, expected: Buffer.from(hex, 'hex') })];

/** RFC 9180, 4.1: the secret that the P-256 key decapsulates. */
function dhkem(ciphertext) {
  const suite = Buffer.from('HPKE-v1KEM\x00\x10', 'latin1');
  const ecdh = node.createECDH('prime256v1');
  ecdh.setPrivateKey(ec.privateKey.export({ format: 'jwk' }).d, 'base64url');
  const key = Buffer.concat([suite, Buffer.from('eae_prk'), ecdh.computeSecret(ciphertext)]);
  const info = Buffer.concat([
    Uint8Array.of(0, 32),
    suite,
    Buffer.from('shared_secret'),
    ciphertext,
    ecdh.getPublicKey(),
  ]);
  return new Uint8Array(node.hkdfSync('sha256', key, '', info, 32));
}

/** One signature runs its hashes a hundred thousand times, so a few are hot enough. */
function slhDsa() {
  const { secretKey } = slh_dsa_sha2_128f.keygen(bytes(48, 'SLH-DSA'));
  const jwk = JSON.stringify({
    kty: 'AKP',
    alg: 'SLH-DSA-SHA2-128f',
    priv: Buffer.from(secretKey).toString('base64url'),
  });
  const signs = (i) => ({
    call: ['key', jwk, 'sign', message(i), { deterministic: 1 }],
    expected: slh_dsa_sha2_128f.sign(message(i), secretKey, { extraEntropy: false }),
  });
  return [['SLH-DSA sign', 4, signs]];
}

const salt = bytes(16, 'salt');
const counting = (length) => Uint8Array.from({ length }, (_, index) => index);
const oaep = { key: rsa.privateKey, oaepHash: 'sha256' };

export const ROWS = [
  // The self-tests make the engines of RSA-2048.
  ...signatures('RSA PKCS#1', rsa, { compiles: ['selfTest'] }),
  ...signatures('RSA PSS', rsa, { params: { 'pad-mode': 'pss' }, padding: node.constants.RSA_PKCS1_PSS_PADDING }),
  [
    'RSA OAEP encrypt',
    HUNDREDS,
    (i) => ({
      call: ['key', rsa.file, 'encrypt', bytes(32, i), { digest: 'SHA256' }],
      accepts: (ciphertext) => same(node.privateDecrypt(oaep, ciphertext), bytes(32, i)),
    }),
  ],
  [
    'RSA OAEP decrypt',
    HUNDREDS,
    (i) => ({
      call: ['key', rsa.file, 'decrypt', node.publicEncrypt(oaep, bytes(32, i)), { digest: 'SHA256' }],
      expected: bytes(32, i),
    }),
  ],
  ...signatures('RSA-PSS key', pairOf('rsa-pss', { modulusLength: 2048 }), {
    padding: node.constants.RSA_PKCS1_PSS_PADDING,
  }),
  // Each key takes hundreds of exponentiations.
  generation('RSA', { bits: 2048 }, 'sha256', 1),
  ...dss('DSA', pairOf('dsa', { modulusLength: 2048, divisorLength: 256 })),
  exchange('DH', 'dh', { group: 'modp14' }, { pad: 1 }),

  ...CURVES.flatMap((namedCurve) => [...ecdsa(namedCurve), exchange(namedCurve, 'ec', { namedCurve })]),
  [
    'RFC 6979 sign',
    HUNDREDS,
    (i) => ({
      call: ['key', ec.file, 'sign', message(i), { 'nonce-type': 1 }],
      expected: p256.sign(message(i), Buffer.from(ec.privateKey.export({ format: 'jwk' }).d, 'base64url'), {
        format: 'der',
        lowS: false,
      }),
    }),
  ],
  generation('EC', { group: 'P-256' }, 'sha256'),

  ...['ed25519', 'ed448'].flatMap((type) => eddsa(type, pairOf(type))),
  ...['x25519', 'x448'].map((type) => exchange(type, type)),
  ...mlKem('ML-KEM-512', ml_kem512, '01'),
  ...mlKem('ML-KEM-768', ml_kem768, '02'),
  ...mlKem('ML-KEM-1024', ml_kem1024, '03'),
  ...mlDsa('ML-DSA-44', ml_dsa44, HUNDREDS),
  ...mlDsa('ML-DSA-65', ml_dsa65, 8),
  ...mlDsa('ML-DSA-87', ml_dsa87, 8),
  ...slhDsa(),
  [
    'RSASVE decapsulate',
    HUNDREDS,
    (i) => {
      const secret = Buffer.concat([Uint8Array.of(0), bytes(255, i)]);
      const ciphertext = node.publicEncrypt({ key: rsa.publicKey, padding: node.constants.RSA_NO_PADDING }, secret);
      return { call: ['key', rsa.file, 'decapsulate', ciphertext], expected: secret };
    },
  ],
  [
    'DHKEM encapsulate',
    HUNDREDS,
    () => ({
      call: ['key', ec.file, 'encapsulate'],
      accepts: ({ ciphertext, secret }) => same(dhkem(ciphertext), secret),
    }),
  ],
  conversion('EC', ec, 'sec1'),
  conversion('RSA', rsa, 'pkcs1'),

  ...['SHA1', 'SHA256', 'SHA512', 'SHA3-256', 'MD5', 'RIPEMD160'].map(digest),
  mac('HMAC', 32, { digest: 'SHA256' }, (key, data) => node.createHmac('sha256', key).update(data).digest()),
  mac('CMAC', 16, { cipher: 'AES-128-CBC' }, (key, data) => cmac(data, key)),
  mac('POLY1305', 32, {}, (key, data) => poly1305(data, key)),
  // Appendix A of its paper.
  known(
    'SIPHASH',
    OFTEN,
    ['method', 'Mac', 'SIPHASH', 'compute', counting(16), counting(15), { size: 8 }],
    'e545be4961ca29a1',
  ),
  ...['CBC', 'ECB', 'CTR', 'OFB', 'CFB', 'CFB8'].map((mode) => cipher(`AES-256-${mode}`)),
  cipher('DES-EDE3-CBC'),
  // RFC 6229, section 2, and RFC 2268, section 5.
  known(
    'RC4',
    HUNDREDS,
    ['method', 'Cipher', 'RC4', 'encrypt', counting(17).slice(1), counting(0), new Uint8Array(8)],
    '9ac7cc9a609d1ef7',
  ),
  known(
    'RC2',
    HUNDREDS,
    [
      'method',
      'Cipher',
      'RC2-64-CBC',
      'encrypt',
      new Uint8Array(8).fill(255),
      new Uint8Array(8),
      new Uint8Array(8).fill(255),
      { padding: 0 },
    ],
    '278b27e42e2f0d49',
  ),
  // The example in Lai's thesis, which defines IDEA.
  known(
    'IDEA',
    HUNDREDS,
    [
      'method',
      'Cipher',
      'IDEA-CBC',
      'encrypt',
      Buffer.from('00010002000300040005000600070008', 'hex'),
      new Uint8Array(8),
      Buffer.from('0000000100020003', 'hex'),
      { padding: 0 },
    ],
    '11fbed2b01986de5',
  ),
  kdf('HKDF', 'key', { digest: 'SHA256', salt }, (key) => node.hkdfSync('sha256', key, salt, '', 32)),
  kdf('X963KDF', 'key', { digest: 'SHA256' }, (key) =>
    node
      .createHash('sha256')
      .update(key)
      .update(Uint8Array.of(0, 0, 0, 1))
      .digest(),
  ),
  opensslKdf('X942KDF-ASN1', 'key', { digest: 'SHA256', cekalg: 'AES-256-WRAP' }),
  opensslKdf('PKCS12KDF', 'pass', { digest: 'SHA1', salt, iter: 20, id: 1 }),
  opensslKdf('PBKDF1', 'pass', { digest: 'SHA256', salt, iter: 20 }),
  // The PuTTY manual, C.5.1.
  kdf('PPK2KDF', 'pass', {}, (pass) =>
    Buffer.concat(
      [0, 1].map((n) =>
        node
          .createHash('sha1')
          .update(Uint8Array.of(0, 0, 0, n))
          .update(pass)
          .digest(),
      ),
      32,
    ),
  ),
  kdf('BCRYPT-PBKDF', 'pass', { salt, rounds: 2 }, bcryptPbkdf).with(1, 8),
  ...Object.entries(ARGON2_TAGS).map(([name, tag]) =>
    known(name, HUNDREDS, ['method', 'Kdf', name, 'derive', 32, ARGON2_INPUTS], tag),
  ),
  kdf('PBKDF2', 'pass', { digest: 'SHA256', salt, iter: 20 }, (pass) => node.pbkdf2Sync(pass, salt, 20, 32, 'sha256')),
  ...['SHA1', 'SHA224', 'SHA256', 'SHA384', 'SHA512', 'SHA512-224', 'SHA512-256'].flatMap(compiledKdfs),
  kdf('SCRYPT', 'pass', { salt, n: 64, r: 3, p: 2 }, (pass) => node.scryptSync(pass, salt, 32, { N: 64, r: 3, p: 2 })),
  kdf('SCRYPT', 'pass', { salt, n: 16, r: 1, p: 1 }, (pass) => node.scryptSync(pass, salt, 32, { N: 16, r: 1, p: 1 })),

  // Last, so that they meet optimised code.
  ['FIPS self-tests', 2, () => ({ call: ['selfTest'], expected: 1 })],
];
