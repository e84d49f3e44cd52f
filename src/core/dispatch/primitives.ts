import type { Param } from '../../params/param.js';
import type { Core } from './core.js';
import type { TakesParams } from './key-operations.js';

/** A digest, by provider-digest(7). */
export interface DigestDispatch<State = unknown> {
  /** The integers `size` and `blocksize`, in bytes. */
  getParams(): readonly Param[];
  newctx(): State;
  update(state: State, data: Uint8Array): void;
  final(state: State): Uint8Array;
  dupctx?(state: State): State;
  /** A shortcut for `newctx`, `update` and `final`. */
  digest?(data: Uint8Array): Uint8Array;
}

/** A MAC, by provider-mac(7). */
export interface MacDispatch<State = unknown> extends TakesParams {
  init(key: Uint8Array, params: readonly Param[], core: Core): State;
  update(state: State, data: Uint8Array): void;
  final(state: State): Uint8Array;
}

/** A symmetric cipher, by provider-cipher(7). The output is what `update` and `final` return, joined. */
export interface CipherDispatch<State = unknown> extends TakesParams {
  /** The integers `keylen`, `ivlen` and `blocksize`, in bytes. */
  getParams(): readonly Param[];
  encryptInit(key: Uint8Array, iv: Uint8Array, params: readonly Param[], core: Core): State;
  decryptInit(key: Uint8Array, iv: Uint8Array, params: readonly Param[], core: Core): State;
  update(state: State, data: Uint8Array): Uint8Array;
  final(state: State): Uint8Array;
}

/** A key derivation function, by provider-kdf(7). */
export interface KdfDispatch extends TakesParams {
  derive?(length: number, params: readonly Param[], core: Core): Uint8Array;
  deriveAsync?(length: number, params: readonly Param[], core: Core): Promise<Uint8Array>;
}

/** A source of random bytes, by provider-rand(7). */
export interface RandDispatch {
  generate(length: number, core: Core): Uint8Array;
}
