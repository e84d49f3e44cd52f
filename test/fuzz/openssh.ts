// OpenSSH's formats as lists of fields: RFC 4253, section 6.6, and OpenSSH's PROTOCOL.key.
import fc from 'fast-check';
import { editBytes, editField, EDITS, fromInteger, join, NUMBER, oneOf, pick } from './edits.js';
import { sampleKeys, toPem } from './samples.js';
import { tryKey } from './verdicts.js';

export const uint32 = (value) => Buffer.of(value >> 24, value >> 16, value >> 8, value);
export const strings = (fields) => join(fields.flatMap((field) => [uint32(field.length), field]));

function fieldsOf(key) {
  const numbers = (names) => names.split(' ').map((name) => fromInteger(key.getBnParam(name)));
  if (key.type === 'DSA') return [{ type: 'ssh-dss', pub: numbers('p q g pub'), priv: numbers('p q g pub priv') }];
  if (key.type === 'RSA' && key.bits === 512) {
    return [{ type: 'ssh-rsa', pub: numbers('e n'), priv: numbers('n e d rsa-coefficient1 rsa-factor1 rsa-factor2') }];
  }
  if (key.type.startsWith('ED')) {
    const pub = key.rawPublicKey();
    return [{ type: `ssh-${key.type.toLowerCase()}`, pub: [pub], priv: [pub, join(key.rawPrivateKey(), pub)] }];
  }
  if (key.type !== 'EC' || !/^(prime256v1|secp384r1|secp521r1)$/.test(key.getUtf8StringParam('group'))) return [];
  const pub = [`nistp${key.bits}`, key.encodedPublicKey()];
  return [{ type: `ecdsa-sha2-${pub[0]}`, pub, priv: [...pub, ...numbers('priv')] }];
}

export const sshKeys = () => sampleKeys().flatMap(fieldsOf);
export const publicBlob = ({ type, pub }) => strings([type, ...pub]);
export const publicLine = (key) => `${key.type} ${publicBlob(key).toString('base64')} sample\n`;

/** The file with its private section passed through `edit`, as a list of fields. */
export function privateFile(key, edit = (fields) => fields) {
  const section = join(uint32(7), uint32(7), strings(edit([key.type, ...key.priv, 'sample'])));
  const padding = Buffer.of(1, 2, 3, 4, 5, 6, 7).subarray(0, -section.length & 7);
  const keys = strings([publicBlob(key), join(section, padding)]);
  return join('openssh-key-v1\0', strings(['none', 'none', '']), uint32(1), keys);
}

export function openssh() {
  const keys = sshKeys();
  const spare = keys.flatMap(({ type, priv }) => [type, ...priv]);
  const editFields = (fields, { where, how, value }) => {
    const at = where % (fields.length || 1);
    const edited = editField(Buffer.from(fields[at] ?? ''), value);
    const choices = [[edited], [edited], [edited], [pick(spare, value)], [pick(fields, value) ?? ''], [], [edited, '']];
    return fields.toSpliced(at, 1, ...pick(choices, how));
  };
  const editPublic = (key, edits) => {
    const [type = '', ...pub] = edits.reduce(editFields, [key.type, ...key.pub]);
    return { type, pub };
  };
  const makers = [
    (key, edits) => publicLine(editPublic(key, edits)),
    (key, edits) => toPem('SSH2 PUBLIC KEY', publicBlob(editPublic(key, edits))),
    (key, edits) => edits.reduce(editBytes, publicBlob(key)),
    (key, edits) =>
      toPem(
        'OPENSSH PRIVATE KEY',
        privateFile(key, (fields) => edits.reduce(editFields, fields)),
      ),
    (key, edits) => privateFile({ ...key, ...editPublic(key, edits) }),
    (key, edits) => edits.reduce(editBytes, privateFile(key)),
  ];
  return {
    inputs: fc.tuple(oneOf(keys), EDITS, NUMBER).map(([key, edits, choice]) => pick(makers, choice)(key, edits)),
    run: (input) => tryKey(input),
  };
}
