import { DerReader } from '../../codec/der-reader.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeySource, ReadRequest } from '../../core/dispatch/key-files.js';
import { decryptPkcs8 } from '../encryption/encrypted-keys.js';
import type { DerForm, KeyCodec, KeyFilePart } from '../key-codec.js';
import { KEY_CODECS } from '../key-codecs.js';
import { type IdentifiedKey, readCertificateKey, readPkcs8, readSpki } from '../key-info.js';
import { foundKey } from './found-key.js';

/** A DER structure that holds a key. */
export interface Structure extends Pick<DerForm, 'labels' | 'shape' | 'isPlausible'> {
  readonly holds: KeyFilePart | 'certificate';
  read(der: Uint8Array, request: ReadRequest, core: Core): KeySource;
}

function byOid(info: IdentifiedKey, container: 'pkcs8' | 'spki'): KeySource {
  const codec = KEY_CODECS.find(({ oids }) => oids?.includes(info.oid));
  const form = codec?.[container];
  if (codec && form) return foundKey(codec, form.read(info));
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The key has the type ${info.oid}, which no loaded decoder reads`);
}

/** The structures that name the type of their key. */
const CONTAINERS: readonly Structure[] = [
  {
    holds: 'private',
    labels: ['PRIVATE KEY'],
    shape: /^\{int seq octets( \[0\])?( \[1\])?\}$/,
    read(der, request) {
      const info = readPkcs8(der);
      if (info.hasAttributes) request.repair('attributes', 'its PKCS#8 attributes were passed over');
      return byOid(info, 'pkcs8');
    },
  },
  {
    holds: 'private',
    labels: ['ENCRYPTED PRIVATE KEY'],
    shape: /^\{seq octets\}$/,
    read: (der, request, core) => ({
      data: decryptPkcs8(der, () => ({ bytes: request.passphrase() }), request, core),
      input: 'der',
    }),
  },
  { holds: 'public', labels: ['PUBLIC KEY'], shape: /^\{seq bits\}$/, read: (der) => byOid(readSpki(der), 'spki') },
  {
    holds: 'certificate',
    labels: ['CERTIFICATE', 'X509 CERTIFICATE', 'X.509 CERTIFICATE', 'TRUSTED CERTIFICATE'],
    shape: /^\{seq seq bits\}$/,
    read: (der) => byOid(readCertificateKey(der), 'spki'),
  },
];

function ownStructures(codec: KeyCodec): Structure[] {
  const adopt = (holds: KeyFilePart, form: DerForm | undefined): Structure[] => {
    if (!form) return [];
    const read = (der: Uint8Array): KeySource =>
      foundKey(
        codec,
        DerReader.parse(der, `the ${form.labels[0]}`, (reader) => form.read(reader)),
      );
    return [{ ...form, holds, read }];
  };
  return [
    ...adopt('private', codec.traditional?.privateKey),
    ...adopt('public', codec.traditional?.publicKey),
    ...adopt('parameters', codec.parameters),
  ];
}

let all: readonly Structure[] | undefined;
let byLabel: ReadonlyMap<string, Structure> | undefined;

/** Every structure that the built-in decoders read. */
export function structures(): readonly Structure[] {
  return (all ??= [...CONTAINERS, ...KEY_CODECS.flatMap(ownStructures)]);
}

/** The structure that a PEM label names. The label may have lost its spaces. */
export function labelled(label: string): Structure | undefined {
  const fold = (text: string): string => text.replaceAll(' ', '');
  byLabel ??= new Map(
    structures()
      .flatMap((structure) => structure.labels.map((name) => [fold(name), structure] as const))
      .reverse(),
  );
  return byLabel.get(fold(label));
}
