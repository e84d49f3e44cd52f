// PEM_read_bio_PrivateKey(3), d2i_PrivateKey(3) and EVP_PKEY_print_private(3).
// A BIO that C writes to is the return value, and one that it reads from is text or bytes.
import { expectBytes, expectLength } from '../common/arguments.js';
import { EvpError, quietly } from '../common/errors.js';
import type { EcKey } from '../entries/ec.js';
import { type Cipher, type DecodeOptions, type LibContext, type Passphrase, PKey, Selection } from '../index.js';
import { OSSL_KEYMGMT_SELECT_PRIVATE_KEY, OSSL_KEYMGMT_SELECT_PUBLIC_KEY } from './constants/numbers.js';
import { expectCallback, isNull, queued } from './conventions.js';
import { expectEcKey } from './ec-key-method.js';
import { optionsOf } from './lib-ctx.js';
import { expectCipher } from './methods.js';
import { keyTypeOf } from './obj.js';
import { EVP_PKEY_get1_EC_KEY, expectKey } from './pkey.js';

/** Gives the passphrase, or `null`. `rwflag` is 1 when writing. */
export type pem_password_cb<U> = (rwflag: 0 | 1, u: U) => Passphrase | null;

/** A function that reads PEM. With no `cb`, `u` is the passphrase. */
export type PemReader<Key> = <U>(bp: string | Uint8Array, cb?: pem_password_cb<U> | null, u?: U) => Key;

/** A function that writes a private key as PEM, encrypted if there is an `enc`. The passphrase is `kstr`, or as for reading. */
export type PemWriter<Key> = <U>(
  x: Key,
  enc?: Cipher | null,
  kstr?: Passphrase | null,
  cb?: pem_password_cb<U> | null,
  u?: U,
) => string;

/** The most that C indents by. */
const MAX_INDENT = 128;

const PARTS = {
  'private key': { selection: Selection.keypair, needs: OSSL_KEYMGMT_SELECT_PRIVATE_KEY },
  'public key': { selection: Selection.publicKey, needs: OSSL_KEYMGMT_SELECT_PUBLIC_KEY },
  parameters: { selection: Selection.parameters, needs: Selection.parameters },
};

type Part = keyof typeof PARTS;

function asker<U>(rwflag: 0 | 1, cb: pem_password_cb<U> | null | undefined, u: U): () => Passphrase | undefined {
  return () => (isNull(cb) ? (u as Passphrase | null) : expectCallback(cb)(rwflag, u)) ?? undefined;
}

/** Uses a key that is needed no longer afterwards. */
function consume<Result>(key: PKey, use: (key: PKey) => Result): Result {
  try {
    return use(key);
  } finally {
    quietly(() => key.free());
  }
}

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

function readDer(der: Uint8Array, part: Part): PKey {
  return read(expectBytes(der, 'DER'), part, { format: 'der' });
}

/** @__NO_SIDE_EFFECTS__ */
function pemReader(part: Part): PemReader<PKey> {
  return queued((bp, cb, u) => read(bp, part, { format: 'pem', passphrase: asker(0, cb, u as never) }));
}

/** @__NO_SIDE_EFFECTS__ */
function pemWriter(structure: string): PemWriter<PKey> {
  return queued((x, enc, kstr, cb, u) => {
    const protection = isNull(enc)
      ? {}
      : { cipher: expectCipher(enc).name, passphrase: kstr ?? asker(1, cb, u as never) };
    return expectKey(x).encode({ format: 'pem', structure, selection: Selection.keypair, ...protection });
  });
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

/** `PKey.decode(bytes)`. Throws `ERR_DECODE_FAILED` for a key of another type. */
export const d2i_PrivateKey = queued((type: number, der: Uint8Array): PKey => {
  const [name, key] = [keyTypeOf(type), d2i_AutoPrivateKey(der)];
  if (key.isA(name)) return key;
  key.free();
  throw new EvpError('ERR_DECODE_FAILED', `The input holds a key of type ${key.type}, not ${name}`);
});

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
