import { concatBytes, equalBytes, isBytes } from '../../common/bytes.js';
import type { DecoderDispatch, ReadRequest } from '../../core/dispatch/key-files.js';
import { berToDer } from '../../encoding/ber.js';
import { outline, startsLikePrivateKey } from '../../encoding/der-outline.js';
import { DerReader } from '../../encoding/der-reader.js';
import { Tag } from '../../encoding/der-tags.js';
import { element, sequence } from '../../encoding/der-writer.js';
import { keysOfCertificates, leadingCertificates } from '../certificates.js';
import { unlessDamaged } from '../damage.js';
import type { DerForm, KeyCodec } from '../key-codec.js';
import { PKCS8, readPkcs8, readSpki, SPKI } from '../key-info.js';

const ZERO = Uint8Array.of(0);

/** Rewrites as DER what the DER decoder has refused and OpenSSL takes. All else it leaves for that refusal to explain. */
export const looseDerDecoder: DecoderDispatch = {
  decode({ data, label }, request) {
    if (!isBytes(data) || data[0] !== Tag.sequence) return undefined;
    const signed = leadingCertificates(data);
    // A private key after a certificate must not give way to it.
    if (
      signed.certificates.length > 0 &&
      signed.certificates[0].length < data.length &&
      !startsLikePrivateKey(signed.rest)
    ) {
      if (signed.rest.length > 0) request.repair('trailing-bytes', 'other bytes follow its certificate');
      return keysOfCertificates(signed.certificates, request);
    }
    return unlessDamaged(() => {
      const { der, rest } = tightened(data, request);
      const mended = concatBytes(mendKey(der, label, request), rest);
      return equalBytes(mended, data) ? undefined : { data: mended, input: 'der', label };
    });
  },
};

function tightened(ber: Uint8Array, { repair }: ReadRequest): ReturnType<typeof berToDer> {
  const { der, rest } = berToDer(ber);
  if (!equalBytes(der, ber.subarray(0, ber.length - rest.length))) repair('ber', 'it has lengths that only BER allows');
  return { der, rest };
}

function mendKey(der: Uint8Array, label: string | undefined, request: ReadRequest): Uint8Array {
  const codecs = (request.codecs ?? []).map(({ codec }) => codec as KeyCodec);
  const formsOf = ({ traditional }: KeyCodec): DerForm[] =>
    [traditional?.privateKey, traditional?.publicKey].flatMap((form) => (form?.mayLackSigns ? form : []));
  const shape = outline(der);
  const isPrivate = PKCS8.shape.test(shape);
  if (!isPrivate && !SPKI.shape.test(shape)) {
    const forms = codecs.flatMap(formsOf).filter(({ labels }) => label === undefined || labels.includes(label));
    return withSigns(der, forms, request);
  }
  // The key's own structure lies in a string, where the framing around it does not reach.
  const { oid, key } = isPrivate ? readPkcs8(der) : readSpki(der);
  const inner = innerElement(key, request);
  if (!inner) return der;
  const own = codecs.filter(({ oids }) => oids?.includes(oid));
  const mended = withSigns(inner, own.flatMap(formsOf), request);
  const field = isPrivate ? element(Tag.octetString, mended) : element(Tag.bitString, concatBytes(ZERO, mended));
  return sequence(...fieldsOf(der).map((each, index) => (index === (isPrivate ? 2 : 1) ? field : each)));
}

/** `key` as DER, unless it is no ASN.1 at all, as a point is not. */
function innerElement(key: Uint8Array, request: ReadRequest): Uint8Array | undefined {
  return unlessDamaged(() => (berToDer(key).rest.length === 0 ? tightened(key, request).der : undefined));
}

function fieldsOf(der: Uint8Array): Uint8Array[] {
  return new DerReader(der).sequence('the structure', (reader) => {
    const fields: Uint8Array[] = [];
    while (reader.peek() !== undefined) fields.push(reader.element('a field'));
    return fields;
  });
}

/** Gives negative INTEGERs their sign byte, if the first long one, the modulus, lacks it. */
function withSigns(der: Uint8Array, forms: readonly DerForm[], { repair }: ReadRequest): Uint8Array {
  const shape = outline(der);
  if (!forms.some((form) => form.shape?.test(shape))) return der;
  const fields = fieldsOf(der);
  const digitsOf = (field: Uint8Array): Uint8Array =>
    field[0] === Tag.integer ? new DerReader(field).contents(Tag.integer, 'a number') : ZERO;
  const modulus = fields.map(digitsOf).find(({ length }) => length > 1);
  // A modulus whose sign byte is there and damaged has an odd length, and would become another number.
  if (!modulus || modulus[0] < 0x80 || modulus.length % 2 !== 0) return der;
  repair('sign-byte', 'its modulus lacks the zero byte that makes it positive');
  return sequence(
    ...fields.map((field) =>
      digitsOf(field)[0] < 0x80 ? field : element(Tag.integer, concatBytes(ZERO, digitsOf(field))),
    ),
  );
}
