import { Encoder, EvpError, Selection } from 'evpkit';
import { hex } from './hex.js';

const SELECTIONS = { private: Selection.keypair, public: Selection.publicKey, parameters: Selection.parameters };

/** Each way that this key can be written, found by trying the encoders of its type. */
export function formsOf(key) {
  const encodings = Encoder.list({ context: key.context })
    .filter((encoder) => encoder.isA(key.type))
    .map(({ properties }) => Object.fromEntries(properties.split(',').map((property) => property.split('='))))
    // A container writes this format, from the fields that the type's encoder gives.
    .map((encoding) => (encoding.output === 'ssh_fields' ? { output: 'openssh' } : encoding));
  const offers = (...names) => encodings.some(({ structure }) => names.includes(structure));
  const forms = Object.keys(SELECTIONS)
    .filter((part) => part !== 'parameters' || offers('parameters'))
    .flatMap((part) => encodings.map(({ output, structure = '' }) => ({ part, format: output, structure })))
    // Where the type's own structure has a name, "traditional" is a second name for it.
    .filter(({ structure }) => structure !== 'traditional' || !offers('sec1', 'pkcs1'))
    .filter((form) => canWrite(key, form));
  return { forms, pointForms: key.settableParams().find(({ key }) => key === 'point-format')?.values ?? [] };
}

/** The key as a file's `content`, and as `text` to show and copy, which for DER is hex. */
export function convert(key, { part, format, structure, point, cipher, kdf, passphrase, comment }) {
  const output = key.encode({
    format,
    structure: structure || undefined,
    selection: SELECTIONS[part],
    cipher,
    passphrase,
    params: { ...(point && { 'point-format': point }), ...(kdf && { kdf }), ...(comment && { comment }) },
  });
  if (format === 'der') return { content: output, text: hex(output).replace(/.{1,64}/g, '$&\n') };
  const text = format === 'jwk' ? `${JSON.stringify(output, undefined, 2)}\n` : output;
  return { content: text, text };
}

function canWrite(key, form) {
  try {
    convert(key, form);
    return true;
  } catch (error) {
    if (error instanceof EvpError) return false;
    throw error;
  }
}
