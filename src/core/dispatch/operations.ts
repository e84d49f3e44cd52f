import type { DecoderDispatch, EncoderDispatch, StoreDispatch } from './key-files.js';
import type { AsymCipherDispatch, KemDispatch, KeyExchangeDispatch, SignatureDispatch } from './key-operations.js';
import type { KeyMgmtDispatch } from './keymgmt.js';
import type { CipherDispatch, DigestDispatch, KdfDispatch, MacDispatch, RandDispatch } from './primitives.js';

/** The dispatch table of each operation. */
export interface Dispatches {
  keymgmt: KeyMgmtDispatch;
  signature: SignatureDispatch;
  keyexch: KeyExchangeDispatch;
  kem: KemDispatch;
  asymCipher: AsymCipherDispatch;
  digest: DigestDispatch;
  cipher: CipherDispatch;
  mac: MacDispatch;
  kdf: KdfDispatch;
  rand: RandDispatch;
  encoder: EncoderDispatch;
  decoder: DecoderDispatch;
  store: StoreDispatch;
}

/** A kind of algorithm: an `OSSL_OP_*` value. */
export type Operation = keyof Dispatches;

/** One implementation in a provider's table: `OSSL_ALGORITHM`. */
export interface Algorithm<Dispatch> {
  /** Names, aliases and OIDs, separated by colons. The first is the one shown. */
  readonly names: string;
  /** A property definition, added to that of the provider. */
  readonly properties?: string | undefined;
  readonly description?: string | undefined;
  readonly dispatch: Dispatch;
}

/** What a provider offers, by operation. */
export type Algorithms = { readonly [Op in Operation]?: readonly Algorithm<Dispatches[Op]>[] };

/** Joins several tables into one, in order. */
export function combineAlgorithms(...tables: readonly Algorithms[]): Algorithms {
  const combined: Record<string, unknown[]> = {};
  for (const [operation, algorithms] of tables.flatMap((table) => Object.entries(table))) {
    (combined[operation] ??= []).push(...algorithms);
  }
  return combined;
}
