// Targets for COSE, requests, PKCS#7, loose DER, files of several keys, and the formats that are only named.
import assert from 'node:assert/strict';
import { PKey, Selection } from 'evpkit';
import fc from 'fast-check';
import { editDer, integer, NULL, octets, oid, partsOf, sequence, tlv } from './der.js';
import { editBytes, EDITS, editText, join, NUMBER, oneOf, pick } from './edits.js';
import { certificateOf, sampleKeys, toPem } from './samples.js';
import { assertFitRefusal, assertSameKey, attempt } from './verdicts.js';

const PUBLIC = { selection: Selection.publicKey };
const tryDecode = (input) => attempt(() => PKey.decode(input), assertFitRefusal);
const spkiOf = (key) => key.encode({ format: 'der', ...PUBLIC });
const jwksOf = (options?) =>
  sampleKeys().flatMap((key) => attempt(() => [key.encode({ format: 'jwk', ...options })]) ?? []);

/** The key types have fuzzers of their own, so these targets take those that are quick to import. */
const quickKeys = () =>
  sampleKeys().filter(({ type, bits }) => /^(EC 256|RSA 512|(ED|X)25519 \d+)$/.test(`${type} ${bits}`));

/** RFC 8949, for integers, bytes and maps. */
export function cbor(value) {
  const head = (major, n) =>
    n < 24
      ? Buffer.of(32 * major + n)
      : n < 256
        ? Buffer.of(32 * major + 24, n)
        : Buffer.of(32 * major + 25, n >> 8, n);
  if (typeof value === 'number') return value < 0 ? head(1, -1 - value) : head(0, value);
  return value instanceof Map
    ? join(head(5, value.size), [...value].flat().map(cbor))
    : join(head(2, value.length), value);
}

/** RFC 9053, section 7, and RFC 8230, section 4. */
export function coseOf(jwk) {
  const curves = ['', 'P-256', 'P-384', 'P-521', 'X25519', 'X448', 'Ed25519', 'Ed448', 'secp256k1'];
  const names = jwk.kty === 'RSA' ? ['n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi'] : ['crv', 'x', 'y', 'd'];
  const valueOf = (name) => (name === 'crv' ? curves.indexOf(jwk.crv) : Buffer.from(jwk[name], 'base64url'));
  const members = names.flatMap((name, index) => (jwk[name] ? [[-1 - index, valueOf(name)] as const] : []));
  return new Map<number, unknown>([[1, ['', 'OKP', 'EC', 'RSA'].indexOf(jwk.kty)], [3, -7], ...members]);
}

export function cose() {
  const files = [...jwksOf(), ...jwksOf(PUBLIC)].map((jwk) => cbor(coseOf(jwk)));
  return {
    inputs: fc.tuple(oneOf(files), EDITS).map(([file, edits]) => edits.reduce(editBytes, file)),
    run: tryDecode,
  };
}

function derTarget(label, files, run) {
  const edit = editDer(partsOf(files));
  const inputs = fc.tuple(oneOf(files), EDITS, NUMBER).map(([file, edits, choice]) => {
    const bytes = edits.reduce(edit, file);
    return choice % 4 ? bytes : toPem(label, bytes);
  });
  return { inputs, run };
}

export function csr() {
  const subject = sequence(tlv(0x31, sequence(oid('2.5.4.3'), tlv(0x0c, 'sample'))));
  const signed = (info) => sequence(info, sequence(oid('1.2.840.113549.1.1.11'), NULL), tlv(3, Buffer.alloc(9)));
  const files = quickKeys().map((key) => signed(sequence(integer(0), subject, spkiOf(key), tlv(0xa0))));
  return derTarget('CERTIFICATE REQUEST', files, tryDecode);
}

export function pkcs7() {
  const content = sequence(oid('1.2.840.113549.1.7.1'));
  const bundle = (keys) =>
    sequence(
      oid('1.2.840.113549.1.7.2'),
      tlv(0xa0, sequence(integer(1), tlv(0x31), content, tlv(0xa0, ...keys.map(certificateOf)), tlv(0x31))),
    );
  const files = quickKeys().flatMap((key, index, all) => [bundle([key]), bundle([key, pick(all, index + 1)])]);
  return derTarget('PKCS7', files, (input) => attempt(() => PKey.decodeAll(input), assertFitRefusal));
}

/** The same element in BER. `style` picks the form of each length, inside the key's own string too. */
export function loosened(der, style: () => number) {
  const parts: Buffer[] = [];
  for (let at = 0; at < der.length;) {
    const [tag, digits] = [der[at], Math.max(0, der[at + 1] - 0x80)];
    const start = at + 2 + digits;
    at = start + (digits ? Buffer.from(der).readUIntBE(at + 2, digits) : der[at + 1]);
    const contents = der.subarray(start, at);
    const isNested = tag & 0x20 || (tag === 4 && contents[0] === 0x30 && contents[1] === contents.length - 2);
    const body = isNested ? loosened(contents, style) : contents;
    const forms = [tlv(tag, body), join(Buffer.of(tag, 0x83, 0, body.length >> 8, body.length), body)];
    parts.push(pick(tag & 0x20 ? [...forms, join(Buffer.of(tag, 0x80), body, Buffer.alloc(2))] : forms, style()));
  }
  return join(parts);
}

export function ber() {
  const keys = quickKeys().flatMap((key) => [key, key.dup(Selection.publicKey)]);
  const n = keys.find(({ type }) => type === 'RSA').encode({ format: 'jwk' }).n;
  const unsigned = sequence(tlv(2, Buffer.from(n, 'base64url')), integer(65_537));
  const unsignedFiles = [
    unsigned,
    sequence(sequence(oid('1.2.840.113549.1.1.1'), NULL), tlv(3, Buffer.of(0), unsigned)),
  ];
  const files = keys.map((key) => key.encode({ format: 'der' }));
  return {
    inputs: fc.tuple(NUMBER, NUMBER, EDITS).map(([file, choice, edits]) => {
      let seed = choice;
      const style = () => (seed = (seed * 48_271 + 1) % 2_147_483_647);
      if (choice % 8 === 0) return { file, bytes: loosened(pick(files, file), style) };
      return { bytes: edits.reduce(editBytes, loosened(pick(choice % 8 > 2 ? files : unsignedFiles, file), style)) };
    }),
    run({ file, bytes }) {
      if (file === undefined) return tryDecode(bytes);
      assert.ok(assertSameKey(bytes, pick(keys, file)), 'BER must be read');
      return true;
    },
  };
}

/** A PKCS#12 file with no MAC, whose keys have these aliases. */
export function storeOf(entries) {
  const data = (content) => sequence(oid('1.2.840.113549.1.7.1'), tlv(0xa0, octets(content)));
  const alias = (name) =>
    sequence(oid('1.2.840.113549.1.9.20'), tlv(0x31, tlv(0x1e, Buffer.from(name, 'utf16le').swap16())));
  const bag = ({ key, name }) =>
    sequence(oid('1.2.840.113549.1.12.10.1.1'), tlv(0xa0, key.encode({ format: 'der' })), tlv(0x31, alias(name)));
  return sequence(integer(3), data(sequence(data(sequence(...entries.map(bag))))));
}

const BUNDLE_WORDS = [
  ...'\n \t\\#"\',{}[]=A',
  ...'// |/*|*/|@revoked |command="|a="b" |friendlyName: a\n|Comment: a\n|"kid":|"keys":|null|-----|PRIVATE|SSH2 '.split(
    '|',
  ),
];

export function bundles() {
  const keys = quickKeys().filter((key) => attempt(() => key.fingerprint('ssh')));
  const entries = keys.map((key, index) => ({ key, name: 'abc'[index] }));
  const ssh = ({ key, name }, options?) => key.encode({ format: 'openssh', params: { comment: name }, ...options });
  const each = (write) => entries.map(write).join('');
  const texts = [
    each((entry) => ssh(entry, PUBLIC)),
    each((entry) => ssh(entry)),
    each(({ key, name }) => `Bag Attributes\n    friendlyName: ${name}\n${key.encode({ format: 'pem', ...PUBLIC })}`),
    each((entry) => {
      const header = `---- BEGIN SSH2 PUBLIC KEY ----\nComment: "${entry.name}"`;
      return `${header}\n${ssh(entry, PUBLIC).split(' ')[1]}\n---- END SSH2 PUBLIC KEY ----\n`;
    }),
    JSON.stringify({
      keys: entries.map(({ key, name }) => ({ ...key.encode({ format: 'jwk', ...PUBLIC }), kid: name })),
    }),
  ];
  const store = storeOf(entries);
  const [editWords, editStore] = [editText(BUNDLE_WORDS), editDer(partsOf([store]))];
  return {
    inputs: fc
      .tuple(oneOf([...texts, store]), EDITS)
      .map(([file, edits]) => edits.reduce(typeof file === 'string' ? editWords : editStore, file)),
    run(input) {
      const all = attempt(() => PKey.decodeAll(input), assertFitRefusal);
      // That error lists the names, and an edit may have made a public key part of one.
      const inspect = (error) => error.code === 'ERR_NOT_FOUND' || assertFitRefusal(error);
      const one = attempt(() => PKey.decode(input, { name: 'b' }), inspect);
      const listed = all?.filter(({ name }) => name === 'b');
      if (one && listed)
        assert.ok(
          listed.some(({ key }) => key.equals(one)),
          'The key of a name must be listed under it',
        );
      return all;
    },
  };
}

/** Also objects: Azure's dialect, and one that holds PEM. An input counts as accepted if it is named or read. */
export function foreign() {
  const marked = [
    'feedfeed00000002',
    'cececece00000002',
    '1ef1b5b000000000',
    '0702000000a4000052534132',
    '04',
    '02',
    '',
  ];
  const header = Buffer.from('{"alg":"dir","enc":"A128GCM"}').toString('base64url');
  const files = [
    ...marked.map((mark) => join(Buffer.from(mark, 'hex'), Buffer.alloc(mark === '04' ? 64 : 32, 0x9d))),
    ...[`${header}..aaaa.bbbb.cccc`, '<?xml version="1.0"?><RSAKeyValue><Modulus>', `0x${'9d'.repeat(32)}`].map(
      (text) => join(text),
    ),
    join('---- BEGIN SSH2 ENCRYPTED PRIVATE KEY ----\nP2/56wAA\n---- END SSH2 ENCRYPTED PRIVATE KEY ----\n'),
  ];
  const jwk = jwksOf(PUBLIC)[0];
  const objects = [
    { key: { ...jwk, kty: 'EC-HSM' } },
    { ...jwk, x: Buffer.from(jwk.x, 'base64url') },
    { type: 'service_account', private_key: quickKeys()[0].encode({ format: 'pem', ...PUBLIC }) },
  ];
  const values = [null, 1, '', 'P-256K', '-HSM', '-----BEGIN ', [], {}, Buffer.alloc(0), Buffer.alloc(32), ...objects];
  const names = ['key', 'keys', 'kty', 'crv', 'x', 'd', 'kid', 'private_key', 'ciphertext', 'other'];
  const editObject = (object, { where, value }) => ({ ...object, [pick(names, where)]: pick(values, value) });
  return {
    inputs: fc
      .tuple(oneOf([...files, ...objects, ...objects]), EDITS)
      .map(([file, edits]) => edits.reduce(file instanceof Uint8Array ? editBytes : editObject, file)),
    run(input) {
      let isNamed = false;
      const inspect = (error) => (assertFitRefusal(error), (isNamed = error.message.startsWith('The input is ')));
      return attempt(() => PKey.decode(input), inspect) ?? isNamed;
    },
  };
}
