// Encrypted PKCS#8 and PEM, and PKCS#12. One layer is edited, and those around it are then encrypted and given their
// MAC as a writer would, so that the edit gets past them.
import { createHash, createHmac, pbkdf2Sync, scryptSync } from 'node:crypto';
import { Cipher, Kdf } from 'evpkit';
import fc from 'fast-check';
import { editDer, integer, NULL, octets, oid, partsOf, sequence, tlv } from './der.js';
import { EDITS, editText, join, oneOf } from './edits.js';
import { certificateOf, repeatableContext, sampleKeys, toPem } from './samples.js';
import { tryKey } from './verdicts.js';

export const PASSPHRASE = 'sample';
const BMP_PASSPHRASE = Buffer.from(`${PASSPHRASE}\0`, 'utf16le').swap16();
const SALT = Buffer.from('NaClNaCl');
const context = repeatableContext();

const pkcs = (arcs) => oid(`1.2.840.113549.${arcs}`);
const nist = (arcs) => oid(`2.16.840.1.101.3.4.${arcs}`);
const HMAC_SHA256 = sequence(pkcs('2.9'), NULL);

const pkcs12Kdf = (digest, id, length) =>
  Kdf.fetch('PKCS12KDF').derive(length, { digest, id, pass: BMP_PASSPHRASE, salt: SALT, iter: 2 });

const pbkdf2 = (length) => ({
  algorithm: sequence(pkcs('1.5.12'), sequence(octets(SALT), integer(2), integer(length), HMAC_SHA256)),
  key: pbkdf2Sync(PASSPHRASE, SALT, 2, length, 'sha256'),
});

const scrypt = (length) => ({
  algorithm: sequence(oid('1.3.6.1.4.1.11591.4.11'), sequence(octets(SALT), integer(4), integer(1), integer(1))),
  key: scryptSync(PASSPHRASE, SALT, length, { N: 4, r: 1, p: 1 }),
});

function scheme(algorithm, cipherName, key, iv) {
  const cipher = Cipher.fetch(cipherName, { context });
  return { algorithm, encrypt: (data) => cipher.encrypt(key, iv, data) };
}

function pbes2(kdf, cipherName, cipherOid, iv, parameters = octets(iv)) {
  const algorithm = sequence(pkcs('1.5.13'), sequence(kdf.algorithm, sequence(cipherOid, parameters)));
  return scheme(algorithm, cipherName, kdf.key, iv);
}

export function schemes() {
  const fixed = (arcs) => sequence(pkcs(arcs), sequence(octets(SALT), integer(2)));
  const pkcs12 = (arc, cipher, length, iv = pkcs12Kdf('SHA1', 2, 8)) =>
    scheme(fixed(`1.12.1.${arc}`), cipher, pkcs12Kdf('SHA1', 1, length), iv);
  const md5 = (data) => createHash('md5').update(data).digest();
  const pbkdf1 = md5(md5(join(PASSPHRASE, SALT)));
  return [
    pbes2(pbkdf2(32), 'AES-256-CBC', nist('1.42'), join(SALT, SALT)),
    pbes2(pbkdf2(16), 'AES-128-OFB', nist('1.3'), join(SALT, SALT)),
    pbes2(scrypt(16), 'AES-128-CBC', nist('1.2'), join(SALT, SALT)),
    pbes2(pbkdf2(16), 'RC2-CBC', pkcs('3.2'), SALT, sequence(integer(58), octets(SALT))),
    pbes2(pbkdf2(16), 'IDEA-CBC', oid('1.3.6.1.4.1.188.7.1.1.2'), SALT),
    pkcs12(1, 'RC4', 16, Buffer.alloc(0)),
    pkcs12(3, 'DES-EDE3-CBC', 24),
    pkcs12(6, 'RC2-40-CBC', 5),
    scheme(fixed('1.5.3'), 'DES-CBC', pbkdf1.subarray(0, 8), pbkdf1.subarray(8)),
  ];
}

/** Each makes the MacData of some content. */
export function macs() {
  const macData = (algorithm, digest, key) => (content) => {
    const mac = createHmac(digest, key).update(content).digest();
    return sequence(sequence(algorithm, octets(mac)), octets(SALT), integer(2));
  };
  const { algorithm, key } = pbkdf2(32);
  return [
    macData(sequence(nist('2.1'), NULL), 'sha256', pkcs12Kdf('SHA256', 3, 32)),
    macData(sequence(oid('1.3.14.3.2.26')), 'sha1', pkcs12Kdf('SHA1', 3, 20)),
    macData(sequence(pkcs('1.5.14'), sequence(algorithm, HMAC_SHA256)), 'sha256', key),
    () => '',
  ];
}

const typed = (arcs, value, ...rest) => sequence(pkcs(arcs), tlv(0xa0, value), ...rest);
export const bag = (type, value) => typed(`1.12.10.1.${type}`, value, tlv(0x31));
export const plainSafe = (contents) => typed('1.7.1', octets(contents));
export const pfx = (content, macData) => sequence(integer(3), plainSafe(content), macData(content));
export const encryptedKey = ({ algorithm, encrypt }, der) => sequence(algorithm, octets(encrypt(der)));

export function encryptedSafe({ algorithm, encrypt }, contents) {
  return typed('1.7.6', sequence(integer(0), sequence(pkcs('1.7.1'), algorithm, tlv(0x80, encrypt(contents)))));
}

/** The lists of safes that writers make. `layer` may edit each part. */
const LAYOUTS = [
  ({ key, certificate, scheme }, layer) => [
    encryptedSafe(scheme, sequence(certificate)),
    plainSafe(layer('safe', sequence(bag(2, encryptedKey(scheme, layer('key', key)))))),
  ],
  ({ key, scheme }, layer) => [encryptedSafe(scheme, layer('safe', sequence(bag(6, sequence(bag(1, key))))))],
  ({ certificate }, layer) => [plainSafe(layer('safe', sequence(certificate)))],
];

const LAYERS = ['file', 'file', 'safes', 'safe', 'key'];

const PEM_CIPHERS = ['AES-128-CBC', 'AES-256-CTR', 'AES-192-CFB8', 'DES-EDE3-CBC', 'IDEA-OFB', 'RC2-CBC'];
const PEM_WORDS = [...PEM_CIPHERS, 'RC4', 'DES3', 'AES-128-ECB', 'DES-EDE3', 'Proc-Type:', 'DEK-Info:', ...'\n ,:0F-'];

export function encrypted() {
  const [allSchemes, allMacs] = [schemes(), macs()];
  const samples = sampleKeys()
    .filter(({ type, bits }) => (type === 'RSA' ? bits === 512 : type === 'EC' && bits <= 112))
    .map((key) => ({
      key: key.encode({ format: 'der' }),
      certificate: bag(3, typed('1.9.22.1', octets(certificateOf(key)))),
      pems: PEM_CIPHERS.map((cipher) =>
        key.encode({ format: 'pem', structure: 'traditional', cipher, passphrase: PASSPHRASE, context }),
      ),
    }));
  const whole = (_name, bytes) => bytes;
  const examples = LAYOUTS.flatMap((layout) => layout({ ...samples[0], scheme: allSchemes[0] }, whole));
  const names = ['2.4', '2.8', '2.11', '2.12', '2.16', '1.1', '1.4', '1.6'].map(nist);
  const edit = editDer(
    partsOf([...allSchemes.map(({ algorithm }) => algorithm), ...allMacs.map((mac) => mac('')), ...examples, ...names]),
  );
  const editPem = editText(PEM_WORDS);

  const containers = fc
    .tuple(
      oneOf(samples),
      oneOf(allSchemes),
      oneOf(allMacs),
      oneOf([...LAYOUTS, undefined, undefined]),
      oneOf(LAYERS),
      EDITS,
    )
    .map(([sample, scheme, mac, layout, edited, edits]) => {
      const layer = (name, bytes) => (name === edited ? edits.reduce(edit, bytes) : bytes);
      if (layout) return layer('file', pfx(layer('safes', sequence(layout({ ...sample, scheme }, layer))), mac));
      if (edited === 'key') return toPem('ENCRYPTED PRIVATE KEY', encryptedKey(scheme, layer('key', sample.key)));
      return edits.reduce(edit, encryptedKey(scheme, sample.key));
    });
  const pems = fc
    .tuple(oneOf(samples.flatMap(({ pems }) => pems)), EDITS)
    .map(([pem, edits]) => edits.reduce(editPem, pem));
  return {
    inputs: fc.record({
      file: fc.oneof({ weight: 7, arbitrary: containers }, { weight: 1, arbitrary: pems }),
      passphrase: oneOf([...Array(13).fill(PASSPHRASE), undefined, '', Uint8Array.of(0xe9)]),
    }),
    // An edit can ask for millions of rounds, which the usual limits would allow.
    run: ({ file, passphrase }) => tryKey(file, { context, passphrase, maxKdfIterations: 300, maxScryptBytes: 65_536 }),
  };
}
