import { copyBytes } from '../../common/bytes.js';
import type { KeySource, OfferedCodec, ReadRequest } from '../../core/dispatch/key-files.js';
import { DerReader } from '../../encoding/der-reader.js';
import { readKey, readWith } from '../find-codec.js';
import type { DerForm, KeyCodec, KeyFilePart } from '../key-codec.js';
import { CERTIFICATE, type IdentifiedKey, PKCS8, readCertificateKey, readPkcs8, readSpki, SPKI } from '../key-info.js';

/** A DER structure that holds a key. */
export interface Structure extends Pick<DerForm, 'labels' | 'shape' | 'isPlausible'> {
  readonly holds: KeyFilePart | 'certificate';
  read(der: Uint8Array, request: ReadRequest, label: string | undefined): KeySource;
}

function byOid(info: IdentifiedKey, container: 'pkcs8' | 'spki', request: ReadRequest): KeySource {
  return readKey(
    request,
    (codec) => (codec.oids?.includes(info.oid) ? codec[container]?.read(info) : undefined),
    () => `The key has the type ${info.oid}, which no loaded decoder reads`,
  );
}

/** The structures that name the type of their key. What one only wraps goes back to all the decoders. */
const CONTAINERS: readonly Structure[] = [
  {
    ...PKCS8,
    holds: 'private',
    read(der, request) {
      const info = readPkcs8(der);
      if (info.hasAttributes) request.repair('attributes', 'its PKCS#8 attributes were passed over');
      return byOid(info, 'pkcs8', request);
    },
  },
  {
    holds: 'private',
    labels: ['ENCRYPTED PRIVATE KEY'],
    shape: /^\{seq octets\}$/,
    read: (data, _request, label) => ({ data, input: 'encrypted_pkcs8', label }),
  },
  { ...SPKI, holds: 'public', read: (der, request) => byOid(readSpki(der), 'spki', request) },
  {
    ...CERTIFICATE,
    holds: 'certificate',
    read(der) {
      const chain = [copyBytes(der)];
      return { data: readCertificateKey(der), input: 'der', metadata: { chain: () => chain } };
    },
  },
];

function ownStructures(offered: OfferedCodec): Structure[] {
  const { traditional, parameters } = offered.codec as KeyCodec;
  const adopt = (holds: KeyFilePart, form: DerForm | undefined): Structure[] => {
    if (!form) return [];
    const read = (der: Uint8Array): KeySource =>
      readWith(offered, () =>
        DerReader.parse(der, `the ${form.labels[0]}`, (reader) => form.read(reader)),
      ) as KeySource;
    return [{ ...form, holds, read }];
  };
  return [
    ...adopt('private', traditional?.privateKey),
    ...adopt('public', traditional?.publicKey),
    ...adopt('parameters', parameters),
  ];
}

interface Known {
  readonly all: readonly Structure[];
  readonly byLabel: ReadonlyMap<string, readonly Structure[]>;
}

const known = new WeakMap<readonly OfferedCodec[], Known>();
const fold = (label: string): string => label.replaceAll(' ', '');

function knownTo({ codecs = [] }: ReadRequest): Known {
  let entry = known.get(codecs);
  if (!entry) {
    // Several providers may list one codec.
    const distinct = codecs.filter(({ codec }, index) => codecs.findIndex((other) => other.codec === codec) === index);
    const all = [...CONTAINERS, ...distinct.flatMap(ownStructures)];
    const byLabel = new Map<string, Structure[]>();
    for (const structure of all) {
      for (const label of structure.labels.map(fold)) byLabel.set(label, [...(byLabel.get(label) ?? []), structure]);
    }
    known.set(codecs, (entry = { all, byLabel }));
  }
  return entry;
}

/** Every structure that the containers and the loaded key types have. */
export function structures(request: ReadRequest): readonly Structure[] {
  return knownTo(request).all;
}

/** The structures that a PEM label names: one, unless providers compete. The label may have lost its spaces. */
export function labelled(label: string, request: ReadRequest): readonly Structure[] {
  return knownTo(request).byLabel.get(fold(label)) ?? [];
}
