import { EvpError } from '../common/errors.js';
import type { EncoderDispatch } from '../core/dispatch/key-files.js';
import type { Algorithm, Algorithms } from '../core/dispatch/operations.js';
import { unknownName } from '../core/loading/define-provider.js';
import { writePem } from '../encoding/pem-writer.js';
import { convertValue } from '../params/convert.js';
import type { Param } from '../params/param.js';
import { type DerForm, type JwkForm, type KeyCodec, type KeyFilePart, partOf } from './key-codec.js';
import { PKCS8, SPKI, writePkcs8, writeSpki } from './key-info.js';

const MEMBERS: readonly (keyof KeyCodec)[] = [
  'names',
  'encodeParams',
  'oids',
  'pkcs8',
  'spki',
  'traditional',
  'parameters',
  'jwk',
  'openssh',
  'text',
];

/**
 * A key type's encoders and decoder, to list in its provider. With them the type gets every container that is loaded,
 * both ways. Throws `ERR_INVALID_PROVIDER` for a codec that is not well formed.
 */
export function defineKeyCodec(codec: KeyCodec): Algorithms {
  const fault = faultOf(Object(codec) as Partial<KeyCodec>);
  if (fault) throw new EvpError('ERR_INVALID_PROVIDER', `The key codec ${fault}`);
  // Files are no cryptography, so `fips=yes` allows them. The key that is read is still under the caller's query.
  const properties = 'fips=yes,input=codec,nested=yes';
  return {
    encoder: writersOf(codec).map((writer) => encoderOf(codec, writer)),
    decoder: [{ names: codec.names, properties, dispatch: { decode: () => undefined, codec: () => codec } }],
  };
}

function faultOf(codec: Partial<KeyCodec>): string | undefined {
  const stray = Object.keys(codec).find((name) => !MEMBERS.includes(name as keyof KeyCodec));
  if (stray) return unknownName(stray, MEMBERS);
  if (typeof codec.names !== 'string') return 'needs the names of its key type';
  const { oids, pkcs8, spki, jwk } = codec;
  const hasOids = Array.isArray(oids) && oids.length > 0 && oids.every((oid: string) => /^[0-2](\.\d+)+$/.test(oid));
  if ((pkcs8 ?? spki) && !hasOids) return 'needs oids, a list of dotted OIDs, for pkcs8 and spki';
  // Without marks it would claim every JWK.
  if (jwk && typeof (jwk as Partial<JwkForm>).marks?.kty !== 'string') return 'needs a kty among the marks of its jwk';
  return undefined;
}

/** One encoder of a key type, before it is put in a table. */
interface Writer {
  readonly properties: string;
  readonly parts: readonly KeyFilePart[];
  write(params: readonly Param[], part: KeyFilePart): string | Uint8Array | object;
}

type WrittenForm = Pick<DerForm, 'labels' | 'labelFor' | 'write'>;

/** The writers of a DER structure, which has a form for each part that it can hold. */
function derWriters(structure: string, forms: Partial<Record<KeyFilePart, WrittenForm | undefined>>): Writer[] {
  const parts = (Object.keys(forms) as KeyFilePart[]).filter((part) => forms[part]);
  if (parts.length === 0) return [];
  const formFor = (part: KeyFilePart): WrittenForm => forms[part] as WrittenForm;
  const pem: Writer['write'] = (params, part) => {
    const form = formFor(part);
    return writePem(form.labelFor?.(params) ?? form.labels[0], form.write(params));
  };
  return [
    { properties: `output=pem,structure=${structure}`, parts, write: pem },
    { properties: `output=der,structure=${structure}`, parts, write: (params, part) => formFor(part).write(params) },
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

function writersOf(codec: KeyCodec): Writer[] {
  const { oids: [oid] = [], pkcs8, spki, traditional, parameters, jwk } = codec;
  const text = codec.text?.bind(codec);
  const ssh = codec.openssh?.write?.bind(codec.openssh);
  const traditionalForms = { private: traditional?.privateKey, public: traditional?.publicKey };
  return [
    pkcs8 &&
      derWriters('pkcs8', { private: { ...PKCS8, write: (params) => writePkcs8({ oid, ...pkcs8.write(params) }) } }),
    spki && derWriters('spki', { public: { ...SPKI, write: (params) => writeSpki({ oid, ...spki.write(params) }) } }),
    derWriters('parameters', { parameters }),
    derWriters('traditional', traditionalForms),
    traditional?.name === undefined ? undefined : derWriters(traditional.name, traditionalForms),
    jwk && jwkWriter(jwk),
    ssh && { properties: 'output=ssh_fields,nested=yes', parts: ['private', 'public'] as const, write: ssh },
    text && { properties: 'output=text', parts: ['private', 'public', 'parameters'] as const, write: text },
  ].flatMap((writers) => writers ?? []);
}

function encoderOf({ names, encodeParams }: KeyCodec, writer: Writer): Algorithm<EncoderDispatch> {
  return {
    names,
    properties: `fips=yes,${writer.properties}`,
    dispatch: {
      doesSelection: (selection) => writer.parts.includes(partOf(selection)),
      encode(params, request, core) {
        const descriptors = encodeParams?.list() ?? [];
        // The first value of a name counts: the call's, then the provider's setting, then the key's.
        const settings = descriptors.flatMap((descriptor) => {
          const value = core.setting(descriptor.key);
          return value === undefined ? [] : convertValue(descriptor, value);
        });
        return writer.write([...request.params(descriptors), ...settings, ...params], partOf(request.selection));
      },
    },
  };
}
