// What the encoder and decoder contexts have in common.
import { expectString, wrongType } from '../common/arguments.js';
import { copyBytes, isBytes } from '../common/bytes.js';
import { utf8ToBytes } from '../common/unicode.js';
import { type FetchOptions, type Passphrase, Selection } from '../index.js';
import { OSSL_KEYMGMT_SELECT_PRIVATE_KEY, OSSL_KEYMGMT_SELECT_PUBLIC_KEY } from './constants/numbers.js';
import { expectCallback, expectInt, isNull } from './conventions.js';
import { ignore } from './ignored.js';

/** Gives the passphrase, or `null`. `rwflag` is 1 when writing. */
export type pem_password_cb<U> = (rwflag: 0 | 1, u: U) => Passphrase | null;

/** Gives the passphrase, or `null`. `params` is always empty. */
export type OSSL_PASSPHRASE_CALLBACK<Arg> = (params: never[], arg: Arg) => Passphrase | null;

/** A passphrase that is asked for only if it is needed. */
export type Asker = () => Passphrase | undefined;

/** The settings of an `OSSL_ENCODER_CTX` or an `OSSL_DECODER_CTX`. */
export interface CoderContent {
  readonly options: FetchOptions;
  readonly selection: number;
  readonly format: string | undefined;
  readonly passphrase?: Asker;
}

/** What a file may hold, from the most to the least: the selection that writes it, and the bits that stand for it. */
export const PARTS = {
  'private key': { selection: Selection.keypair, needs: OSSL_KEYMGMT_SELECT_PRIVATE_KEY },
  'public key': { selection: Selection.publicKey, needs: OSSL_KEYMGMT_SELECT_PUBLIC_KEY },
  parameters: { selection: Selection.parameters, needs: Selection.parameters },
};

export type Part = keyof typeof PARTS;

/** The most that `includes` says yes to. */
export function firstPart(includes: (bits: number) => boolean): Part | undefined {
  return (Object.keys(PARTS) as Part[]).find((part) => includes(PARTS[part].needs));
}

/** As in C, the highest part of a selection stands for all of it. */
export function selectedPart(selection: number): Part | undefined {
  return firstPart((bits) => (expectInt(selection, 'selection') & bits) !== 0);
}

/** The name of a format or a structure. C ignores its case. */
export function folded(name: string | null, what: string): string | undefined {
  return isNull(name) ? undefined : expectString(name, what).toLowerCase();
}

/** With no `cb`, `u` is the passphrase. */
export function asker<U>(rwflag: 0 | 1, cb: pem_password_cb<U> | null | undefined, u: U): Asker {
  return () => (isNull(cb) ? (u as Passphrase | null) : expectCallback(cb)(rwflag, u)) ?? undefined;
}

export function callbackAsker<Arg>(cb: OSSL_PASSPHRASE_CALLBACK<Arg>, arg: Arg): Asker {
  expectCallback(cb);
  return () => cb([], arg) ?? undefined;
}

/** C copies the passphrase, so the caller may wipe its own at once. */
export function fixedAsker(kstr: Passphrase): Asker {
  if (typeof kstr !== 'string' && !isBytes(kstr)) throw wrongType('passphrase', 'a string or a Uint8Array', kstr);
  const bytes = typeof kstr === 'string' ? utf8ToBytes(kstr) : copyBytes(kstr);
  return () => bytes;
}

/** As in C, a passphrase without a cipher encrypts nothing. */
export function ignorePassphrase(options: FetchOptions): void {
  ignore(options, 'passphrase', 'with no cipher, the private key is written in the clear');
}
