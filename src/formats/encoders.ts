import { writePem } from '../codec/pem-writer.js';
import { wiping } from '../common/wiping.js';
import type { Core } from '../core/dispatch/core.js';
import type { EncoderDispatch, WriteRequest } from '../core/dispatch/key-files.js';
import type { Algorithm } from '../core/dispatch/operations.js';
import type { Param } from '../params/param.js';
import { KeyPart, type Selection } from '../params/selection.js';
import { encryptPem, encryptPkcs8 } from './encryption/encrypted-keys.js';
import { PBES2_PARAMS } from './encryption/pbes2.js';
import type { DerForm, JwkForm, KeyCodec, KeyFilePart, KeyInfoForm } from './key-codec.js';
import { writePkcs8, writeSpki } from './key-info.js';

/** One encoder of a key type, before it is put in a table. */
interface Writer {
  readonly properties: string;
  readonly parts: readonly KeyFilePart[];
  /** Whether it takes the parameters of PBES2 when it encrypts. */
  readonly isPkcs8?: boolean;
  write(params: readonly Param[], request: WriteRequest, core: Core): string | Uint8Array | object;
}

function partOf(selection: Selection): KeyFilePart {
  if (selection & KeyPart.privateKey) return 'private';
  return selection & KeyPart.publicKey ? 'public' : 'parameters';
}

function pkcs8Writers(oid: string, form: KeyInfoForm): Writer[] {
  const der = (params: readonly Param[], request: WriteRequest, core: Core): Uint8Array => {
    const plain = writePkcs8({ oid, ...form.write(params) });
    return request.isEncrypted ? wiping([plain], () => encryptPkcs8(plain, params, request, core)) : plain;
  };
  const pem: Writer['write'] = (params, request, core) =>
    writePem(request.isEncrypted ? 'ENCRYPTED PRIVATE KEY' : 'PRIVATE KEY', der(params, request, core));
  return pair('pkcs8', ['private'], pem, der).map((writer) => ({ ...writer, isPkcs8: true }));
}

function spkiWriters(oid: string, form: KeyInfoForm): Writer[] {
  const der = (params: readonly Param[]): Uint8Array => writeSpki({ oid, ...form.write(params) });
  return pair('spki', ['public'], (params) => writePem('PUBLIC KEY', der(params)), der);
}

/** The writers of a structure that is the key type's own, with a form for each part that it can hold. */
function ownWriters(structure: string, forms: Partial<Record<KeyFilePart, DerForm | undefined>>): Writer[] {
  const parts = (Object.keys(forms) as KeyFilePart[]).filter((part) => forms[part]);
  if (parts.length === 0) return [];
  const formFor = ({ selection }: WriteRequest): DerForm => forms[partOf(selection)] as DerForm;
  const pem: Writer['write'] = (params, request, core) => {
    const form = formFor(request);
    const [label, der] = [form.labelFor?.(params) ?? form.labels[0], form.write(params)];
    const encrypts = request.isEncrypted && partOf(request.selection) === 'private';
    return encrypts ? encryptPem(label, der, request, core) : writePem(label, der);
  };
  return pair(structure, parts, pem, (params, request) => formFor(request).write(params));
}

function pair(structure: string, parts: readonly KeyFilePart[], pem: Writer['write'], der: Writer['write']): Writer[] {
  return [
    { properties: `output=pem,structure=${structure}`, parts, write: pem },
    { properties: `output=der,structure=${structure}`, parts, write: der },
  ];
}

function jwkWriter(form: JwkForm): Writer {
  return {
    properties: 'output=jwk',
    parts: ['private', 'public'],
    write(params) {
      const members = Object.entries({ ...form.marks, ...form.write(params) });
      return Object.fromEntries(members.filter(([, value]) => value !== undefined));
    },
  };
}

/** The order matters: the first writer of a part is its default. */
function writersOf(codec: KeyCodec): Writer[] {
  const { oids: [oid] = [], pkcs8, spki, traditional, parameters, jwk } = codec;
  const text = codec.text?.bind(codec);
  const traditionalForms = { private: traditional?.privateKey, public: traditional?.publicKey };
  const dump: Writer | undefined = text && {
    properties: 'output=text',
    parts: ['private', 'public', 'parameters'],
    write: (params, { selection }) => text(params, partOf(selection)),
  };
  return [
    pkcs8 && pkcs8Writers(oid, pkcs8),
    spki && spkiWriters(oid, spki),
    ownWriters('parameters', { parameters }),
    ownWriters('traditional', traditionalForms),
    traditional?.name === undefined ? undefined : ownWriters(traditional.name, traditionalForms),
    jwk && jwkWriter(jwk),
    dump,
  ].flatMap((writers) => writers ?? []);
}

/** An encoder for each format and structure of a key type. */
export function encodersOf(codec: KeyCodec): Algorithm<EncoderDispatch>[] {
  return writersOf(codec).map((writer) => ({
    names: codec.names,
    properties: `fips=yes,${writer.properties}`,
    dispatch: {
      doesSelection: (selection) => writer.parts.includes(partOf(selection)),
      encode(params, request, core) {
        const encryption = writer.isPkcs8 && request.isEncrypted ? PBES2_PARAMS.list() : [];
        const given = request.params([...(codec.encodeParams?.list() ?? []), ...encryption]);
        return writer.write([...given, ...params], request, core);
      },
    },
  }));
}
