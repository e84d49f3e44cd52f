// OSSL_ENCODER_CTX_new_for_pkey(3) and OSSL_ENCODER_to_bio(3).
import { EvpError } from '../common/errors.js';
import { utf8ToBytes } from '../common/unicode.js';
import { Cipher, type EncodeOptions, Encoder, type FetchOptions, type Passphrase, type PKey } from '../index.js';
import {
  asker,
  callbackAsker,
  type CoderContent,
  fixedAsker,
  folded,
  ignorePassphrase,
  type OSSL_PASSPHRASE_CALLBACK,
  PARTS,
  type pem_password_cb,
  selectedPart,
} from './coder-state.js';
import { expectCallback, expectInt, expectType, isNull, queued, status } from './conventions.js';
import { freeHandle, Handle } from './handle.js';
import { optionsOf } from './lib-ctx.js';
import { expectKey } from './pkey.js';
import { preferring } from './queries.js';

/** What an `OSSL_ENCODER_CTX` holds. */
export interface EncoderContent extends CoderContent {
  readonly key: PKey;
  readonly structure: string | undefined;
  readonly cipher?: string | undefined;
  /** The query that the cipher was named with. */
  readonly cipherQuery?: string | undefined;
}

/** The options of one `key.encode`. As in C, it holds no reference to the key. */
export class OSSL_ENCODER_CTX extends Handle<EncoderContent> {
  /** @internal */
  constructor(content: EncoderContent) {
    super('OSSL_ENCODER_CTX', content, false);
  }
}

const STRUCTURES = new Map([
  ['privatekeyinfo', 'pkcs8'],
  ['encryptedprivatekeyinfo', 'pkcs8'],
  ['subjectpublickeyinfo', 'spki'],
]);

function expectEncoder(ctx: OSSL_ENCODER_CTX): OSSL_ENCODER_CTX {
  return expectType(ctx, OSSL_ENCODER_CTX, 'OSSL_ENCODER_CTX');
}

/** Besides `type-specific`, C names a type's own structure after the type or its standard. */
function isOwnStructure(key: PKey, structure: string): boolean {
  const standard = { RSA: 'pkcs1', 'RSA-PSS': 'pkcs1', EC: 'x9.62', DH: 'pkcs3', DHX: 'x9.42' }[key.type];
  return structure === 'type-specific' || structure === standard || key.isA(structure);
}

/** One query serves the encoder and its cipher, so it must lead to the cipher that the cipher's own query does. */
function optionsWithCipher({ options, cipherQuery }: EncoderContent, cipher: string): FetchOptions {
  if (!cipherQuery) return options;
  const { provider } = Cipher.fetch(cipher, { context: options.context, properties: cipherQuery });
  const both = preferring(preferring(options, cipherQuery), `provider=${provider.name}`);
  if (Cipher.fetch(cipher, both).provider === provider) return both;
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    `The query of the encoder rules out the cipher of "${provider.name}"`,
  );
}

function encode(ctx: OSSL_ENCODER_CTX): string | Uint8Array {
  const { key, selection, format, structure, cipher, passphrase } = expectEncoder(ctx).content;
  const part = selectedPart(selection);
  if (!part || !format) throw new EvpError('ERR_INVALID_ARGUMENT', 'An encoder needs a selection and an output type');
  // As in C, neither a cipher nor a passphrase has any bearing on a public key.
  const encrypts = cipher !== undefined && part === 'private key';
  const options = encrypts ? optionsWithCipher(ctx.content, cipher) : ctx.content.options;
  if (passphrase && !encrypts && part === 'private key') ignorePassphrase(options);
  if (structure === 'encryptedprivatekeyinfo' && !encrypts)
    throw new EvpError('ERR_INVALID_ARGUMENT', 'EncryptedPrivateKeyInfo needs a private key and a cipher');
  const write = (name?: string): string | Uint8Array => {
    const request = { ...options, format, structure: name, selection: PARTS[part].selection };
    const output = key.encode({ ...request, ...(encrypts && { cipher, passphrase }) } as EncodeOptions);
    return format === 'jwk' ? JSON.stringify(output) : (output as string | Uint8Array);
  };
  const own = part === 'parameters' ? 'parameters' : 'traditional';
  if (structure) return write(isOwnStructure(key, structure) ? own : (STRUCTURES.get(structure) ?? structure));
  // With no structure named, C takes the type's own if it has one. In DER, that one could not be encrypted.
  if (format !== 'pem' && (format !== 'der' || encrypts)) return write();
  try {
    return write(own);
  } catch (error) {
    if (!(error instanceof EvpError) || error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
    return write();
  }
}

/** The `options` of `key.encode`. */
export const OSSL_ENCODER_CTX_new_for_pkey = queued(
  (
    pkey: PKey,
    selection: number,
    output_type: string | null,
    output_structure: string | null,
    propquery: string | null,
  ): OSSL_ENCODER_CTX =>
    new OSSL_ENCODER_CTX({
      key: expectKey(pkey),
      options: optionsOf(pkey.context, propquery),
      selection: expectInt(selection, 'selection'),
      format: folded(output_type, 'output type'),
      structure: folded(output_structure, 'structure'),
    }),
);

/** Not needed. */
export const OSSL_ENCODER_CTX_free = queued((ctx: OSSL_ENCODER_CTX | null): void =>
  freeHandle(ctx, OSSL_ENCODER_CTX, 'OSSL_ENCODER_CTX'),
);

/** `Encoder.list(options)`. It counts the encoders of the key's type, whatever they write. */
export const OSSL_ENCODER_CTX_get_num_encoders = queued((ctx: OSSL_ENCODER_CTX): number => {
  const { key, options } = expectEncoder(ctx).content;
  return Encoder.list(options).filter((encoder) => encoder.isA(key.type)).length;
});

/** The option `selection`. */
export const OSSL_ENCODER_CTX_set_selection = status((ctx: OSSL_ENCODER_CTX, selection: number) =>
  expectEncoder(ctx).change({ selection: expectInt(selection, 'selection') }),
);

/** The option `format`. */
export const OSSL_ENCODER_CTX_set_output_type = status((ctx: OSSL_ENCODER_CTX, output_type: string) =>
  expectEncoder(ctx).change({ format: folded(output_type, 'output type') }),
);

/** The option `structure`. */
export const OSSL_ENCODER_CTX_set_output_structure = status((ctx: OSSL_ENCODER_CTX, output_structure: string) =>
  expectEncoder(ctx).change({ structure: folded(output_structure, 'structure') }),
);

/** The option `cipher`. */
export const OSSL_ENCODER_CTX_set_cipher = status(
  (ctx: OSSL_ENCODER_CTX, cipher_name: string | null, propquery: string | null) => {
    const options = optionsOf(expectEncoder(ctx).content.key.context, propquery);
    // If the fetch fails, the name stays, so that a caller who carries on gets no key in the clear.
    ctx.change({ cipher: cipher_name ?? undefined, cipherQuery: options.properties });
    if (!isNull(cipher_name)) Cipher.fetch(cipher_name, options);
  },
);

/** The option `passphrase`. As in C, it encrypts nothing without a cipher. */
export const OSSL_ENCODER_CTX_set_passphrase = status((ctx: OSSL_ENCODER_CTX, kstr: Passphrase) =>
  expectEncoder(ctx).change({ passphrase: fixedAsker(kstr) }),
);

/** The option `passphrase`. */
export const OSSL_ENCODER_CTX_set_pem_password_cb = status(
  <U>(ctx: OSSL_ENCODER_CTX, cb: pem_password_cb<U>, cbarg: U) =>
    expectEncoder(ctx).change({ passphrase: asker(1, expectCallback(cb), cbarg) }),
);

/** The option `passphrase`. */
export const OSSL_ENCODER_CTX_set_passphrase_cb = status(
  <Arg>(ctx: OSSL_ENCODER_CTX, cb: OSSL_PASSPHRASE_CALLBACK<Arg>, cbarg: Arg) =>
    expectEncoder(ctx).change({ passphrase: callbackAsker(cb, cbarg) }),
);

/** `key.encode(options)`: a string for PEM and text, and bytes for DER. */
export const OSSL_ENCODER_to_bio = queued(encode);
/** `key.encode(options)`: a string for PEM and text, and bytes for DER. */
export const OSSL_ENCODER_to_fp = OSSL_ENCODER_to_bio;

/** `key.encode(options)`, always as bytes. */
export const OSSL_ENCODER_to_data = queued((ctx: OSSL_ENCODER_CTX): Uint8Array => {
  const output = encode(ctx);
  return typeof output === 'string' ? utf8ToBytes(output) : output;
});
