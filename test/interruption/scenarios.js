// What is interrupted. Each scenario takes a library, and holds its results to node:crypto or noble.
import assert from 'node:assert/strict';
import * as nc from 'node:crypto';
import { argon2id } from '@noble/hashes/argon2.js';
import { ml_dsa44 } from '@noble/post-quantum/ml-dsa.js';
import { ml_kem512 } from '@noble/post-quantum/ml-kem.js';
import bcrypt from 'bcrypt-pbkdf';

const bytes = (length, label = '') => nc.createHash('shake256', { outputLength: length }).update(label).digest();
const hex = (data) => Buffer.from(data).toString('hex');
const same = (actual, expected) => assert.equal(hex(actual), hex(expected));
const pem = (key, options) =>
  key.export({ format: 'pem', type: key.type === 'private' ? 'pkcs8' : 'spki', ...options });
const MESSAGE = bytes(300);
const DIGEST = nc.createHash('sha256').update(MESSAGE).digest();

const PAIRS = {
  'P-256': ['ec', { namedCurve: 'P-256' }],
  secp256k1: ['ec', { namedCurve: 'secp256k1' }],
  'K-163': ['ec', { namedCurve: 'K-163' }],
  'B-163': ['ec', { namedCurve: 'B-163' }],
  ED25519: ['ed25519'],
  ED448: ['ed448'],
  X25519: ['x25519'],
  X448: ['x448'],
  RSA: ['rsa', { modulusLength: 1024 }],
  DSA: ['dsa', { modulusLength: 1024, divisorLength: 160 }],
  DH: ['dh', { group: 'modp5' }],
};
const pairOf = (name) => nc.generateKeyPairSync(...PAIRS[name]);
const digestOf = (name) => (name.startsWith('ED') ? null : 'sha256');

/** The options that send operations to the provider of this name, while keys stay with the default one. */
function through({ LibContext, defaultProvider, ...providers }, name) {
  if (!name) return [{}, {}];
  const context = new LibContext({ providers: [defaultProvider, providers[name]] });
  return [{ context, properties: 'provider=default' }, { properties: `provider=${name}` }];
}

function signing(name, params = {}, provider = undefined) {
  const { privateKey, publicKey } = pairOf(name);
  const [file, theirs] = [pem(privateKey), nc.sign(digestOf(name), MESSAGE, privateKey)];
  let fixed;
  return (library) => {
    const [home, options] = through(library, provider);
    const key = library.PKey.decode(file, home);
    return () => {
      const signature = key.sign(MESSAGE, params, options);
      if (fixed) same(signature, fixed);
      else assert(nc.verify(digestOf(name), MESSAGE, publicKey, signature));
      if (params['nonce-type'] || name.startsWith('ED')) fixed = signature;
      assert(key.verify(MESSAGE, theirs, {}, options));
      assert(!key.verify(DIGEST, theirs, {}, options));
    };
  };
}

function deriving(name) {
  const [{ privateKey }, { publicKey }] = [pairOf(name), pairOf(name)];
  const secret = nc.diffieHellman({ privateKey, publicKey });
  return ({ PKey }) => {
    const [key, peer] = [PKey.decode(pem(privateKey)), PKey.decode(pem(publicKey))];
    return () => same(key.derive(peer, name === 'DH' ? { pad: 1 } : {}), secret);
  };
}

const generating =
  (type, params) =>
  ({ PKey }) =>
  () => {
    const key = PKey.generate(type, params);
    const theirs = nc.createPrivateKey(key.encode({ format: 'pem' }));
    if (type.startsWith('X'))
      same(key.derive(key), nc.diffieHellman({ privateKey: theirs, publicKey: nc.createPublicKey(theirs) }));
    else assert(key.verify(MESSAGE, nc.sign(digestOf(type), MESSAGE, theirs)));
  };

function encrypting() {
  const { privateKey, publicKey } = pairOf('RSA');
  const [sealed, oaep] = [nc.publicEncrypt(publicKey, DIGEST), { 'pad-mode': 'oaep', digest: 'SHA1' }];
  return ({ PKey }) => {
    const key = PKey.decode(pem(privateKey));
    return () => {
      same(nc.privateDecrypt(privateKey, key.encrypt(DIGEST, oaep)), DIGEST);
      same(key.decrypt(sealed, oaep), DIGEST);
      const { ciphertext, secret } = key.encapsulate({ operation: 'RSASVE' });
      same(secret, nc.privateDecrypt({ key: privateKey, padding: nc.constants.RSA_NO_PADDING }, ciphertext));
    };
  };
}

function mlKem() {
  const { secretKey, publicKey } = ml_kem512.keygen(bytes(64));
  const { cipherText, sharedSecret } = ml_kem512.encapsulate(publicKey, DIGEST);
  return ({ PKey }) => {
    const key = PKey.fromData('ML-KEM-512', { seed: bytes(64) });
    return () => {
      same(key.encapsulate({ ikme: DIGEST }).ciphertext, cipherText);
      same(key.decapsulate(cipherText), sharedSecret);
      same(PKey.fromRawPrivateKey('ML-KEM-512', secretKey).rawPublicKey(), publicKey);
    };
  };
}

function mlDsa() {
  const { secretKey } = ml_dsa44.keygen(bytes(32));
  const signature = ml_dsa44.sign(MESSAGE, secretKey, { extraEntropy: false });
  return ({ PKey }) =>
    () => {
      const key = PKey.fromRawPrivateKey('ML-DSA-44', secretKey);
      same(key.sign(MESSAGE, { deterministic: 1 }), signature);
      assert(key.verify(MESSAGE, signature));
    };
}

function files(name) {
  const { privateKey } = pairOf(name);
  const der = (key) => key.export({ format: 'der', type: 'pkcs8' });
  const inputs = [pem(privateKey, { cipher: 'aes-128-cbc', passphrase: 'pass' }), privateKey.export({ format: 'jwk' })];
  return ({ PKey }) =>
    () => {
      for (const input of inputs)
        same(PKey.decode(input, { passphrase: 'pass' }).encode({ format: 'der', structure: 'pkcs8' }), der(privateKey));
    };
}

const kdf =
  (name, params, expected) =>
  ({ Kdf }) =>
  () =>
    same(Kdf.fetch(name).derive(expected.length, params), expected);
const PASS = { pass: DIGEST, salt: bytes(16) };
const bcryptKey = Buffer.alloc(32);
bcrypt.pbkdf(PASS.pass, 32, PASS.salt, 16, bcryptKey, 32, 1);

function cipher(name, keyLength, ivLength) {
  const [key, iv] = [bytes(keyLength), bytes(ivLength)];
  const theirs = nc.createCipheriv(name, key, iv);
  const sealed = Buffer.concat([theirs.update(MESSAGE), theirs.final()]);
  return ({ Cipher }) =>
    () => {
      same(Cipher.fetch(name).encrypt(key, iv, MESSAGE), sealed);
      same(Cipher.fetch(name).decrypt(key, iv, sealed), MESSAGE);
    };
}

function digest(name, data = MESSAGE) {
  const expected = nc.createHash(name).update(data).digest();
  return ({ Digest }) =>
    () =>
      same(Digest.fetch(name).digest(data), expected);
}

/** What `read` gives, or `undefined` if it fails with `code`. */
function unless(code, read) {
  try {
    return read();
  } catch (error) {
    if (error.code !== code) throw error;
  }
}

const hmac = (key, data = MESSAGE) => hex(nc.createHmac('sha256', key).update(data).digest());

/** A stream has taken a piece whole, or not at all, or has ended. */
const streaming = (open, end) => (library) => {
  const stream = open(library).update(DIGEST);
  const allowed = [hmac(DIGEST, DIGEST), hmac(DIGEST, Buffer.concat([DIGEST, MESSAGE])), undefined];
  return {
    work: () => stream.update(MESSAGE),
    check: () => assert(allowed.includes(unless('ERR_INVALID_STATE', () => hex(stream[end]())))),
  };
};

/** A key is the old one or the new, and the same in every provider. */
function macSetter(library) {
  const [home, options] = through(library, 'fips');
  const key = library.PKey.fromRawPrivateKey('HMAC', bytes(32, 'old'), home);
  key.sign(MESSAGE, {}, options);
  return {
    work: () => key.setParams({ priv: bytes(32, 'new') }),
    check() {
      const secret = key.rawPrivateKey();
      assert(['old', 'new'].some((label) => bytes(32, label).equals(secret)));
      for (const where of [home, options]) assert.equal(hex(key.sign(MESSAGE, {}, where)), hmac(secret));
    },
  };
}

function peerSetter(name, provider) {
  const [own, ...peers] = [0, 1, 2].map(() => pairOf(name));
  const secrets = peers.map(({ publicKey }) => nc.diffieHellman({ privateKey: own.privateKey, publicKey }));
  return (library) => {
    const [home, options] = through(library, provider);
    const [key, peer, next] = [own.privateKey, ...peers.map(({ publicKey }) => publicKey)].map((half) =>
      library.PKey.decode(pem(half), home),
    );
    const [point, params] = [next.encodedPublicKey(), name === 'DH' ? { pad: 1 } : {}];
    key.derive(peer, params, options);
    return {
      work: () => peer.setEncodedPublicKey(point),
      check: () => same(key.derive(peer, params, options), secrets[Number(peer.equals(next))]),
    };
  };
}

/** Whatever an `EcKey` holds after a change, its halves belong together on its curve. */
const ecKeyChange =
  (change) =>
  ({ EcKey }) => {
    const [key, other] = [EcKey.generate('P-256'), EcKey.generate('secp256k1')];
    return {
      work: () => change(key, other),
      check() {
        if (!key.hasPrivateKey) return assert(!key.hasPublicKey);
        const theirs = nc.createECDH(key.group.name);
        theirs.setPrivateKey(key.privateKeyBytes());
        same(key.publicKeyBytes(), theirs.getPublicKey());
      },
    };
  };

function freeing({ PKey }) {
  const key = PKey.fromRawPrivateKey('HMAC', DIGEST);
  return {
    work: () => key.free(),
    check: () => assert([hmac(DIGEST), undefined].includes(unless('ERR_KEY_FREED', () => hex(key.sign(MESSAGE))))),
  };
}

const each = (names, title, make) => Object.fromEntries(names.map((name) => [`${name} ${title}`, make(name)]));

/** Operations with one right answer. Once they have run, their checks no longer call node:crypto. */
export const DETERMINISTIC = {
  ...each(['ED25519', 'ED448'], 'signatures', signing),
  ...each(['P-256', 'DSA'], 'deterministic signatures', (name) => signing(name, { 'nonce-type': 1 })),
  ...each(['P-256', 'K-163', 'X25519', 'X448', 'DH'], 'secrets', deriving),
  'ML-KEM': mlKem(),
  'ML-DSA': mlDsa(),
  PBKDF2: kdf(
    'PBKDF2',
    { ...PASS, digest: 'SHA256', iter: 10_000 },
    nc.pbkdf2Sync(PASS.pass, PASS.salt, 10_000, 32, 'sha256'),
  ),
  HKDF: kdf('HKDF', { key: DIGEST, digest: 'SHA256' }, Buffer.from(nc.hkdfSync('sha256', DIGEST, '', '', 70))),
  scrypt: kdf('SCRYPT', { ...PASS, n: 16, r: 2, p: 2 }, nc.scryptSync(PASS.pass, PASS.salt, 32, { N: 16, r: 2, p: 2 })),
  Argon2: kdf('ARGON2ID', PASS, argon2id(PASS.pass, PASS.salt, { t: 3, m: 8, p: 1 })),
  bcrypt: kdf('BCRYPT-PBKDF', { ...PASS, rounds: 1 }, bcryptKey),
  AES: cipher('aes-128-cbc', 16, 16),
  DES: cipher('des-ede3-cbc', 24, 8),
  ...each(['md5', 'sha1', 'ripemd160', 'sha512', 'sha3-256'], 'digests', digest),
  'long SHA-512 digests': digest('sha512', bytes(160_000)),
};

/** Each gives work that can be done again and again, and so is its own check. */
export const OPERATIONS = {
  ...DETERMINISTIC,
  ...each(['P-256', 'secp256k1', 'K-163', 'B-163', 'RSA', 'DSA'], 'signatures', signing),
  ...each(['P-256', 'ED25519', 'RSA'], 'signatures on node', (name) => signing(name, {}, 'node')),
  ...each(['ED25519', 'X25519'], 'generation', generating),
  'EC generation': generating('EC', { group: 'P-256' }),
  'RSA generation': generating('RSA', { bits: 512 }),
  'RSA encryption and KEM': encrypting(),
  ...each(['P-256', 'RSA', 'ED25519'], 'files', files),
};

/** Each gives `work` that changes a new object, and a `check` of that object. */
export const CHANGES = {
  'a MAC stream': streaming(({ Mac }) => Mac.fetch('HMAC').create(DIGEST, { digest: 'SHA256' }), 'final'),
  'a signer': streaming(({ PKey }) => PKey.fromRawPrivateKey('HMAC', DIGEST).createSigner(), 'sign'),
  'a MAC key': macSetter,
  ...each(['P-256', 'X25519'], 'peer', (name) => peerSetter(name, 'node')),
  'DH peer': peerSetter('DH'),
  'EcKey.setPrivateKey': ecKeyChange((key) => key.setPrivateKey(DIGEST)),
  'EcKey.generate': ecKeyChange((key) => key.generate()),
  'EcKey.setGroup': ecKeyChange((key, other) => key.setGroup(other.group)),
  'EcKey.copyFrom': ecKeyChange((key, other) => key.copyFrom(other)),
  'EcKey.free': ecKeyChange((key) => key.free()),
  'PKey.free': freeing,
};
