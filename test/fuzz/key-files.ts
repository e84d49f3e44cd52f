// Targets for the formats that hold a key in the clear.
import assert from 'node:assert/strict';
import { PKey, Selection } from 'evpkit';
import { EcGroup } from 'evpkit/ec';
import fc from 'fast-check';
import { editDer, integer, octets, oid, partsOf, sequence, tlv } from './der.js';
import { editField, EDITS, editText, join, NUMBER, oneOf, pick } from './edits.js';
import { publicBlob, publicLine, sshKeys } from './openssh.js';
import { certificateOf, sampleFiles, sampleKeys, toPem } from './samples.js';
import { attempt, tryKey } from './verdicts.js';

/** RFC 5958: version 2, with attributes and the public key. */
function oneAsymmetricKey(key) {
  const attributes = tlv(0xa0, sequence(oid('2.5.29.15'), tlv(0x31, tlv(3, Buffer.of(7, 0x80)))));
  const [algorithm, priv] = [sequence(oid('1.3.101.112')), octets(octets(key.rawPrivateKey()))];
  return sequence(integer(1), algorithm, priv, attributes, tlv(0x81, Buffer.of(0), key.rawPublicKey()));
}

/** PKCS#8, SubjectPublicKeyInfo, X.509, parameters and each type's own structures, with and without a label. */
export function der() {
  const unwrap = (pem) => ({
    label: /BEGIN (.*?)-----/.exec(pem)?.[1],
    bytes: Buffer.from(pem.split('-----')[2], 'base64'),
  });
  const files = [
    ...sampleFiles('pem').map(unwrap),
    ...sampleKeys().map((key) => ({ label: 'CERTIFICATE', bytes: certificateOf(key) })),
    { label: 'PRIVATE KEY', bytes: oneAsymmetricKey(sampleKeys().find(({ type }) => type === 'ED25519')) },
  ];
  const curves = EcGroup.names().flatMap((name) => EcGroup.fromName(name).oid ?? []);
  const others = ['2.16.840.1.101.3.4.4.2', '2.16.840.1.101.3.4.2.11', '1.3.14.3.2.26', '1.2.840.10045.1.2.3.1'];
  const edit = editDer(partsOf([...files.map(({ bytes }) => bytes), ...[...curves, ...others].map(oid)]));
  return {
    inputs: fc.tuple(oneOf(files), EDITS, oneOf(files), NUMBER).map(([file, edits, other, choice]) => {
      const bytes = edits.reduce(edit, file.bytes);
      const label = pick([undefined, undefined, file.label, file.label, other.label], choice);
      return label ? toPem(label, bytes) : bytes;
    }),
    run: (input) => tryKey(input),
  };
}

const PASTED_WORDS = [
  ...'\n \t\r\0\x1a"\'`\\%+=/-_:,>#*{}A0\u00a0\u200b\u2013\u201c\u2028\ufeff\ud800',
  ...'\r\n|\\n|\\\\n|\\r\\n|\\u002b|\\x0a|%0A|%250A|&#10;|&#x0;|&quot;|<br>|" +\n"|\n> |\n// |==|-----'.split('|'),
  ...['BEGIN', 'END', 'PRIVATE', 'PUBLIC', 'SSH2', 'TRUSTED CERTIFICATE', '-----BEGIN X-----', '-----END X-----'],
  ...['Comment: "a"\n', 'Proc-Type: 4,ENCRYPTED\n', 'DEK-Info: AES-128-CBC,00\n', 'ssh-rsa AAAA', '{"kty":', 'KEY='],
];

/** What happens to a key on its way through mail, source code, a shell or an editor. */
const JOURNEYS = [
  (text) => text,
  (text) => text,
  (text) => JSON.stringify(text),
  (text) => `export KEY='${text}'`,
  (text) => encodeURIComponent(text.toWellFormed()),
  (text) => text.replaceAll('\n', ' '),
  (text) => text.replaceAll('\n', '\r\n'),
  (text) => text.replace(/^/gm, '> '),
  (text) => Buffer.from(text).toString('base64'),
];

const ENCODINGS = [
  ...Array(5).fill((text) => text),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => join(Uint32Array.from(Array.from(text, (character: string) => character.charCodeAt(0))).buffer),
];

/** Keys that are quick to import, since this is about the text around them. */
const isQuick = (text) => text.length < 500;

/** PEM, bundles, bare base64 and hex, and the text forms of OpenSSH and JWK, as people paste them. */
export function pasted() {
  const [key] = sampleKeys();
  const blocks = [...sampleFiles('pem').filter(isQuick), toPem('CERTIFICATE', certificateOf(key))];
  const bare = Buffer.from(key.encode({ format: 'der' }));
  const others = [
    ...[bare.toString('base64'), bare.toString('hex'), JSON.stringify(key.encode({ format: 'jwk' }), null, 1)],
    ...sshKeys().map(publicLine),
    toPem('SSH2 PUBLIC KEY', publicBlob(sshKeys()[0])).replace('\n', '\nComment: "a \\\nb"\n'),
  ];
  const texts = fc.oneof(
    oneOf(blocks),
    oneOf(others),
    fc.tuple(oneOf(blocks), oneOf(blocks)).map((two) => two.join('')),
  );
  const options = fc.record({
    selection: oneOf([Selection.keypair, Selection.publicKey, Selection.parameters]),
    format: oneOf([...Array(12).fill(undefined), 'pem', 'der', 'jwk', 'openssh', 'base64', 'pkcs12']),
    passphrase: oneOf([undefined, 'sample']),
  });
  const edit = editText(PASTED_WORDS);
  return {
    inputs: fc
      .tuple(texts, oneOf(JOURNEYS), EDITS, oneOf(JOURNEYS), oneOf(ENCODINGS), options)
      .map(([text, before, edits, after, encode, options]) => ({
        file: encode(after(edits.reduce(edit, before(text)))),
        options,
      })),
    run({ file, options }) {
      let needsRepair = false;
      const key = tryKey(file, { ...options, onRepair: () => (needsRepair = true) });
      const strictKey = key && attempt(() => PKey.decode(file, { ...options, strict: true }));
      assert.ok(!key || needsRepair === !strictKey, 'The strict option must refuse what needs a repair, and no more');
      return key;
    },
  };
}

const JWK_NAMES = 'kty crv alg x y d n e p q dp dq qi oth pub priv keys r t __proto__ toString'.split(' ');
const JWK_VALUES = [
  ...[null, undefined, 0, 1e308, true, '', '=', 'AA', 'AQ', [], [null], [{}], [[]], {}, { length: 1 }],
  ...'EC RSA OKP AKP oct P-256 P-521 sect163k1 Oakley-EC2N-3 Ed25519 Ed448 X25519 X448 ML-KEM-768 constructor'.split(
    ' ',
  ),
];

function editJwk(jwk, { where, how, value }) {
  const name = pick(Object.keys(jwk), where);
  const member = jwk[name];
  if (Array.isArray(member) && member[0]?.constructor === Object && how & 1) {
    return { ...jwk, [name]: [editJwk(member[0], { where: where >> 4, how: how >> 1, value })] };
  }
  const field = () => editField(Buffer.from(typeof member === 'string' ? member : '', 'base64url'), value);
  const edits = [
    () => ({ ...jwk, [name]: field().toString('base64url') }),
    () => ({ ...jwk, [name]: field().toString('base64') }),
    () => ({ ...jwk, [name]: pick(Object.values(jwk), value) }),
    () => ({ ...jwk, [name]: pick(JWK_VALUES, value) }),
    () => ({ ...jwk, [pick(JWK_NAMES, where)]: pick(JWK_VALUES, value) }),
    () => Object.fromEntries(Object.entries(jwk).filter((_, index) => index === 0 || (value >> index) & 1)),
    () => ({ keys: [jwk] }),
  ];
  return pick(edits, how >> 1)();
}

/** JWKs and JWK Sets, as objects and as JSON. */
export function jwk() {
  const jwks = sampleKeys().flatMap((key) =>
    [Selection.keypair, Selection.publicKey].flatMap(
      (selection) => attempt(() => key.encode({ format: 'jwk', selection })) ?? [],
    ),
  );
  return {
    inputs: fc.tuple(oneOf(jwks), EDITS, fc.boolean()).map(([sample, edits, isText]) => {
      const edited = edits.reduce(editJwk, sample);
      return isText ? JSON.stringify(edited) : edited;
    }),
    run: (input) => tryKey(input),
  };
}
