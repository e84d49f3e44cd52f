import type { Param } from '../../params/param.js';
import type { ParamDescriptor } from '../../params/types.js';
import type { Core } from './core.js';

/** A table whose functions take parameters. */
export interface TakesParams {
  /** The parameters that callers may pass; none, if absent. */
  settableCtxParams?(): readonly ParamDescriptor[];
}

/**
 * Signatures, by provider-signature(7). `sign` and `verify` take a digest, the `digest…` functions a
 * message. Offer a message whole, as a `Stream` or both: the library makes up the other form.
 */
export interface SignatureDispatch<Key = unknown, Stream = unknown> extends TakesParams {
  sign?(key: Key, digest: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
  signAsync?(key: Key, digest: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
  verify?(key: Key, digest: Uint8Array, signature: Uint8Array, params: readonly Param[], core: Core): boolean;
  verifyAsync?(
    key: Key,
    digest: Uint8Array,
    signature: Uint8Array,
    params: readonly Param[],
    core: Core,
  ): Promise<boolean>;
  /** The digest that a signature holds, or `undefined` if the signature is wrong. */
  verifyRecover?(key: Key, signature: Uint8Array, params: readonly Param[], core: Core): Uint8Array | undefined;
  verifyRecoverAsync?(
    key: Key,
    signature: Uint8Array,
    params: readonly Param[],
    core: Core,
  ): Promise<Uint8Array | undefined>;

  digestSign?(key: Key, message: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
  digestSignAsync?(key: Key, message: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
  digestVerify?(key: Key, message: Uint8Array, signature: Uint8Array, params: readonly Param[], core: Core): boolean;
  digestVerifyAsync?(
    key: Key,
    message: Uint8Array,
    signature: Uint8Array,
    params: readonly Param[],
    core: Core,
  ): Promise<boolean>;

  digestSignInit?(key: Key, params: readonly Param[], core: Core): Stream;
  digestSignUpdate?(stream: Stream, data: Uint8Array): void;
  digestSignFinal?(stream: Stream, core: Core): Uint8Array;
  digestSignFinalAsync?(stream: Stream, core: Core): Promise<Uint8Array>;

  digestVerifyInit?(key: Key, params: readonly Param[], core: Core): Stream;
  digestVerifyUpdate?(stream: Stream, data: Uint8Array): void;
  digestVerifyFinal?(stream: Stream, signature: Uint8Array, core: Core): boolean;
  digestVerifyFinalAsync?(stream: Stream, signature: Uint8Array, core: Core): Promise<boolean>;
}

/** Key exchange, by provider-keyexch(7). `peer` is a key object of the same provider. */
export interface KeyExchangeDispatch<Key = unknown> extends TakesParams {
  derive?(key: Key, peer: Key, params: readonly Param[], core: Core): Uint8Array;
  deriveAsync?(key: Key, peer: Key, params: readonly Param[], core: Core): Promise<Uint8Array>;
}

/** A shared secret, and the ciphertext that gives it to the holder of the private key. */
export interface Encapsulation {
  ciphertext: Uint8Array;
  secret: Uint8Array;
}

/** Key encapsulation, by provider-kem(7). In the `auth…` functions `sender` proves who encapsulated. */
export interface KemDispatch<Key = unknown> extends TakesParams {
  encapsulate?(key: Key, params: readonly Param[], core: Core): Encapsulation;
  encapsulateAsync?(key: Key, params: readonly Param[], core: Core): Promise<Encapsulation>;
  decapsulate?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
  decapsulateAsync?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;

  authEncapsulate?(key: Key, sender: Key, params: readonly Param[], core: Core): Encapsulation;
  authEncapsulateAsync?(key: Key, sender: Key, params: readonly Param[], core: Core): Promise<Encapsulation>;
  authDecapsulate?(key: Key, sender: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
  authDecapsulateAsync?(
    key: Key,
    sender: Key,
    ciphertext: Uint8Array,
    params: readonly Param[],
    core: Core,
  ): Promise<Uint8Array>;
}

/** Public-key encryption, by provider-asym_cipher(7). */
export interface AsymCipherDispatch<Key = unknown> extends TakesParams {
  encrypt?(key: Key, plaintext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
  encryptAsync?(key: Key, plaintext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
  /** Throws `ERR_DECRYPT_FAILED` for a bad ciphertext. */
  decrypt?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Uint8Array;
  decryptAsync?(key: Key, ciphertext: Uint8Array, params: readonly Param[], core: Core): Promise<Uint8Array>;
}
