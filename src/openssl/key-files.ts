// PEM_read_bio_PrivateKey(3), d2i_PrivateKey(3) and EVP_PKEY_print_private(3).
// A BIO that C writes to is the return value, and one that it reads from is text or bytes.
import { expectBytes, expectLength } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import type { EcKey } from '../entries/ec.js';
import {
  type Cipher,
  type DecodeOptions,
  type EncodeOptions,
  type LibContext,
  type Passphrase,
  PKey,
  Selection,
} from '../index.js';
import { asker, ignorePassphrase, type Part, PARTS, type pem_password_cb } from './coder-state.js';
import { isNull, queued } from './conventions.js';
import { expectEcKey } from './ec-key-method.js';
import { optionsOf } from './lib-ctx.js';
import { expectCipher } from './methods.js';
import { keyTypeOf } from './obj.js';
import { EVP_PKEY_get1_EC_KEY, expectKey, optionsOfKey } from './pkey.js';
import { consume } from './references.js';

/** A function that reads PEM. With no `cb`, `u` is the passphrase. */
export type PemReader<Key> = <U>(bp: string | Uint8Array, cb?: pem_password_cb<U> | null, u?: U) => Key;

/** A function that writes a private key as PEM, encrypted if there is an `enc`. The passphrase is `kstr`, or as for reading. */
export type PemWriter<Key, Output = string> = <U>(
  x: Key,
  enc?: Cipher | null,
  kstr?: Passphrase | null,
  cb?: pem_password_cb<U> | null,
  u?: U,
) => Output;

/** The most that C indents by. */
const MAX_INDENT = 128;

/** Reads a key that has `part`, and keeps no more than that. */
function read(input: string | Uint8Array, part: Part, options: DecodeOptions): PKey {
  const { selection, needs } = PARTS[part];
  const key = PKey.decode(input, { ...options, selection });
  if (part === 'private key' && key.has(needs)) return key;
  return consume(key, () => {
    if (key.has(needs)) return key.dup(selection);
    throw new EvpError('ERR_DECODE_FAILED', `The input holds no ${part}`);
  });
}

function readDer(der: Uint8Array, part: Part, options?: DecodeOptions): PKey {
  return read(expectBytes(der, 'DER'), part, { ...options, format: 'der' });
}

function ofType(name: string, key: PKey): PKey {
  if (key.isA(name)) return key;
  return consume(key, ({ type }) => {
    throw new EvpError('ERR_DECODE_FAILED', `The input holds a key of type ${type}, not ${name}`);
  });
}

/** The options that write a private key, encrypted if there is an `enc`. */
function privately<U>(
  key: PKey,
  enc: Cipher | null | undefined,
  kstr: Passphrase | null | undefined,
  cb: pem_password_cb<U> | null | undefined,
  u: U,
): Omit<EncodeOptions, 'format'> {
  if (isNull(enc) && !isNull(kstr)) ignorePassphrase(key);
  const protection = isNull(enc) ? {} : { cipher: expectCipher(enc).name, passphrase: kstr ?? asker(1, cb, u) };
  return { selection: Selection.keypair, ...protection };
}

/** @__NO_SIDE_EFFECTS__ */
function pemReader(part: Part): PemReader<PKey> {
  return queued((bp, cb, u) => read(bp, part, { format: 'pem', passphrase: asker(0, cb, u as never) }));
}

/** @__NO_SIDE_EFFECTS__ */
function pemWriter(structure: string): PemWriter<PKey> {
  return queued((x, enc, kstr, cb, u) =>
    expectKey(x).encode({ ...privately(x, enc, kstr, cb, u as never), format: 'pem', structure }),
  );
}

/** @__NO_SIDE_EFFECTS__ */
function printer(part: Part): (pkey: PKey, indent?: number, pctx?: null) => string {
  return queued((pkey, indent = 0) => {
    const margin = ' '.repeat(Math.min(expectLength(indent, 'indent'), MAX_INDENT));
    // With no selection the encoder writes all that the key holds, as C does for a key that lacks its private half.
    const selection = part === 'private key' ? undefined : PARTS[part].selection;
    const text = expectKey(pkey).encode({ format: 'text', selection });
    return text.replace(/^(?=.)/gm, margin);
  });
}

/** @__NO_SIDE_EFFECTS__ */
function readingEc<Args extends unknown[]>(reader: (...args: Args) => PKey): (...args: Args) => EcKey {
  return (...args) => consume(reader(...args), EVP_PKEY_get1_EC_KEY);
}

/** @__NO_SIDE_EFFECTS__ */
function writingEc<Args extends unknown[], Output>(
  writer: (pkey: PKey, ...args: Args) => Output,
): (key: EcKey, ...args: Args) => Output {
  return queued((key: EcKey, ...args: Args) => consume(expectEcKey(key).toPKey(), (pkey) => writer(pkey, ...args)));
}

/** `PKey.decode(input, { passphrase })` */
export const PEM_read_bio_PrivateKey = pemReader('private key');

/** `PKey.decode(input, { passphrase, context, properties })` */
export const PEM_read_bio_PrivateKey_ex = queued(
  <U>(bp: string | Uint8Array, cb: pem_password_cb<U> | null, u: U, libctx: LibContext | null, propq: string | null) =>
    read(bp, 'private key', { ...optionsOf(libctx, propq), format: 'pem', passphrase: asker(0, cb, u) }),
);

/** `PKey.decode(input)` */
export const PEM_read_bio_PUBKEY = pemReader('public key');

/** `PKey.decode(input)` */
export const PEM_read_bio_Parameters: (bp: string | Uint8Array) => PKey = pemReader('parameters');

/** `PKey.decode(input, options)` */
export const PEM_read_bio_PUBKEY_ex = queued(
  <U>(bp: string | Uint8Array, cb: pem_password_cb<U> | null, u: U, libctx: LibContext | null, propq: string | null) =>
    read(bp, 'public key', { ...optionsOf(libctx, propq), format: 'pem', passphrase: asker(0, cb, u) }),
);

/** `PKey.decode(input, options)` */
export const PEM_read_bio_Parameters_ex = queued(
  (bp: string | Uint8Array, libctx: LibContext | null, propq: string | null): PKey =>
    read(bp, 'parameters', { ...optionsOf(libctx, propq), format: 'pem' }),
);

/** `key.encode({ format: 'pem', cipher, passphrase, context, properties })` */
export const PEM_write_bio_PrivateKey_ex = queued(
  <U>(
    x: PKey,
    enc: Cipher | null,
    kstr: Passphrase | null,
    cb: pem_password_cb<U> | null,
    u: U,
    libctx: LibContext | null,
    propq: string | null,
  ): string =>
    expectKey(x).encode({
      ...optionsOf(libctx, propq),
      ...privately(x, enc, kstr, cb, u),
      format: 'pem',
      structure: 'pkcs8',
    }),
);

/** `key.encode({ format: 'pem', structure: 'spki', context, properties })` */
export const PEM_write_bio_PUBKEY_ex = queued((x: PKey, libctx: LibContext | null, propq: string | null): string =>
  expectKey(x).encode({ ...optionsOf(libctx, propq), format: 'pem', structure: 'spki' }),
);

/** `key.encode({ format: 'pem', cipher, passphrase })` */
export const PEM_write_bio_PrivateKey = pemWriter('pkcs8');

/** `key.encode({ format: 'pem', cipher, passphrase })` */
export const PEM_write_bio_PKCS8PrivateKey = PEM_write_bio_PrivateKey;

/** `key.encode({ format: 'pem', structure: 'traditional' })` */
export const PEM_write_bio_PrivateKey_traditional = pemWriter('traditional');

/** `key.encode({ format: 'pem', structure: 'spki' })` */
export const PEM_write_bio_PUBKEY = queued((x: PKey): string =>
  expectKey(x).encode({ format: 'pem', structure: 'spki' }),
);

/** `key.encode({ format: 'pem', structure: 'parameters' })` */
export const PEM_write_bio_Parameters = queued((x: PKey): string =>
  expectKey(x).encode({ format: 'pem', structure: 'parameters' }),
);

/** `PKey.decode(bytes)` */
export const d2i_AutoPrivateKey = queued((der: Uint8Array): PKey => readDer(der, 'private key'));

/** `PKey.decode(bytes, options)`. Throws `ERR_DECODE_FAILED` for a key of another type. */
export const d2i_PrivateKey_ex = queued(
  (type: number, der: Uint8Array, libctx: LibContext | null, propq: string | null): PKey =>
    ofType(keyTypeOf(type), readDer(der, 'private key', optionsOf(libctx, propq))),
);

/** `PKey.decode(bytes)`. Throws `ERR_DECODE_FAILED` for a key of another type. */
export const d2i_PrivateKey = (type: number, der: Uint8Array): PKey => d2i_PrivateKey_ex(type, der, null, null);

/** `PKey.decode(bytes, { passphrase })` */
export const d2i_PKCS8PrivateKey_bio = queued(<U>(bp: Uint8Array, cb?: pem_password_cb<U> | null, u?: U): PKey =>
  readDer(bp, 'private key', { passphrase: asker(0, cb, u as U) }),
);

/** `PKey.decode(bytes)`. An EC key is a bare point, so C's `a`, a key with the curve, comes last. */
export const d2i_PublicKey = queued((type: number, der: Uint8Array, a?: PKey | null): PKey => {
  const name = keyTypeOf(type);
  if (name !== 'EC') return ofType(name, readDer(der, 'public key', isNull(a) ? undefined : optionsOfKey(a)));
  if (isNull(a)) throw new EvpError('ERR_INVALID_ARGUMENT', 'An EC point names no curve. Pass a key that has it');
  const key = ofType(name, expectKey(a).dup(Selection.parameters));
  key.setEncodedPublicKey(der);
  return key;
});

/** `key.encode({ format: 'der', structure: 'traditional', selection })`, or for EC the parameter `pub`. */
export const i2d_PublicKey = queued((a: PKey): Uint8Array =>
  expectKey(a).isA('EC')
    ? a.getOctetStringParam('pub')
    : a.encode({ format: 'der', structure: 'traditional', selection: Selection.publicKey }),
);

/** `key.encode({ format: 'der', structure: 'pkcs8', cipher, passphrase })` */
export const i2d_PKCS8PrivateKey_bio: PemWriter<PKey, Uint8Array> = queued((x, enc, kstr, cb, u) =>
  expectKey(x).encode({ ...privately(x, enc, kstr, cb, u as never), format: 'der', structure: 'pkcs8' }),
);

/** `key.encode({ format: 'der', structure: 'pkcs8' })` */
export const i2d_PKCS8PrivateKeyInfo_bio = (key: PKey): Uint8Array => i2d_PKCS8PrivateKey_bio(key);

/** `PKey.decode(bytes)`. Throws `ERR_DECODE_FAILED` for the parameters of another type. */
export const d2i_KeyParams = queued((type: number, der: Uint8Array): PKey =>
  ofType(keyTypeOf(type), readDer(der, 'parameters')),
);

/** `key.encode({ format: 'der', structure: 'parameters' })` */
export const i2d_KeyParams = queued((a: PKey): Uint8Array =>
  expectKey(a).encode({ format: 'der', structure: 'parameters' }),
);

/** `PKey.decode(bytes, options)` */
export const d2i_PUBKEY_ex = queued((der: Uint8Array, libctx: LibContext | null, propq: string | null): PKey =>
  readDer(der, 'public key', optionsOf(libctx, propq)),
);

/** `PKey.decode(bytes)` */
export const d2i_PUBKEY = queued((der: Uint8Array): PKey => readDer(der, 'public key'));

/** `key.encode({ format: 'der', structure: 'traditional' })`, or `pkcs8` for a type that has no form of its own. */
export const i2d_PrivateKey = queued((a: PKey): Uint8Array => {
  const structure = ['EC', 'RSA', 'DSA'].includes(expectKey(a).type) ? 'traditional' : 'pkcs8';
  return a.encode({ format: 'der', structure, selection: Selection.keypair });
});

/** `key.encode({ format: 'der', structure: 'spki' })` */
export const i2d_PUBKEY = queued((a: PKey): Uint8Array => expectKey(a).encode({ format: 'der', structure: 'spki' }));

/** `EcKey.fromPKey(PKey.decode(input, { passphrase }))` */
export const PEM_read_bio_ECPrivateKey: PemReader<EcKey> = readingEc(PEM_read_bio_PrivateKey);
/** `EcKey.fromPKey(PKey.decode(input))` */
export const PEM_read_bio_EC_PUBKEY: PemReader<EcKey> = readingEc(PEM_read_bio_PUBKEY);
/** `EcKey.fromPKey(PKey.decode(input))` */
export const d2i_ECPrivateKey = readingEc(d2i_AutoPrivateKey);
/** `EcKey.fromPKey(PKey.decode(input))` */
export const d2i_EC_PUBKEY = readingEc(d2i_PUBKEY);

/** `key.toPKey().encode({ format: 'pem', structure: 'sec1' })` */
export const PEM_write_bio_ECPrivateKey: PemWriter<EcKey> = writingEc(PEM_write_bio_PrivateKey_traditional);
/** `key.toPKey().encode({ format: 'pem', structure: 'spki' })` */
export const PEM_write_bio_EC_PUBKEY = writingEc(PEM_write_bio_PUBKEY);
/** `key.toPKey().encode({ format: 'der', structure: 'sec1' })` */
export const i2d_ECPrivateKey = writingEc(i2d_PrivateKey);
/** `key.toPKey().encode({ format: 'der', structure: 'spki' })` */
export const i2d_EC_PUBKEY = writingEc(i2d_PUBKEY);

/** `key.encode({ format: 'text' })` */
export const EVP_PKEY_print_private = printer('private key');
/** `key.encode({ format: 'text', selection: Selection.publicKey })` */
export const EVP_PKEY_print_public = printer('public key');
/** `key.encode({ format: 'text', selection: Selection.parameters })` */
export const EVP_PKEY_print_params = printer('parameters');
