import { integer, sequence } from '../../../encoding/der-writer.js';
import type { DerForm, KeyCodec } from '../../../formats/key-codec.js';
import { findByKey } from '../../../params/convert.js';
import { FFC_NAMES } from '../params.js';
import { containerForms, numbersForm, numbersOf, readNumbers, writeNumbers } from './forms.js';
import { dumpDsaKey } from './text.js';

const KEY_FIELDS = ['p', 'q', 'g', 'pub', 'priv'] as const;

/** OpenSSL's own: SEQUENCE { version INTEGER (0), p INTEGER, q INTEGER, g INTEGER, y INTEGER, x INTEGER } */
const privateKeyForm: DerForm = {
  labels: ['DSA PRIVATE KEY'],
  shape: /^\{int( int){5}\}$/,
  read: (reader) =>
    reader.sequence('the DSA private key', (fields) => {
      const { offset } = fields;
      if (fields.smallInteger('the version') !== 0) throw fields.failure('expected version 0', offset);
      return readNumbers(fields, ...KEY_FIELDS);
    }),
  write: (params) => sequence(integer(0), ...writeNumbers(params, ...KEY_FIELDS)),
};

export const dsaCodec: KeyCodec = {
  names: FFC_NAMES.DSA,
  // After the standard's OID come those that early software wrote.
  oids: ['1.2.840.10040.4.1', '1.3.14.3.2.12', '1.2.840.10040.4.3', '1.3.14.3.2.13', '1.3.14.3.2.27'],
  // Dss-Parms ::= SEQUENCE { p INTEGER, q INTEGER, g INTEGER }
  ...containerForms(numbersForm('DSA PARAMETERS', 'p', 'q', 'g')),
  traditional: { privateKey: privateKeyForm, publicKey: numbersForm('DSA PUBLIC KEY', 'pub', 'p', 'q', 'g') },
  // RFC 4253, section 6.6.
  openssh: {
    keyTypes: ['ssh-dss'],
    readPublic: (reader) => readNumbers(reader, 'p', 'q', 'g', 'pub'),
    readPrivate: (reader) => readNumbers(reader, ...KEY_FIELDS),
    write: (params) => ({
      keyType: 'ssh-dss',
      publicFields: numbersOf(params, 'p', 'q', 'g', 'pub'),
      privateFields: findByKey(params, 'priv') && numbersOf(params, ...KEY_FIELDS),
    }),
  },
  text: dumpDsaKey,
};
