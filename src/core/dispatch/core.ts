import type { EvpError } from '../../common/errors.js';
import type { WarningCode } from '../../common/warnings.js';
import type { Params } from '../../params/types.js';

/** Who a fetched method belongs to: `OSSL_PROVIDER`. */
export interface ProviderHandle {
  readonly name: string;
  /** False once a self-test has failed or the provider has been torn down. */
  readonly running: boolean;
  /** `OSSL_PROVIDER_get_params`: `name`, `version`, `status` and whatever the provider adds. */
  getParams(): Readonly<Record<string, string | number | bigint | Uint8Array>>;
  /** `OSSL_PROVIDER_self_test`. A failure throws `ERR_SELF_TEST_FAILED`, and the provider then refuses everything. */
  selfTest(): void;
}

/** What every fetched method tells about itself. */
export interface MethodInfo {
  /** The first of `names`. */
  readonly name: string;
  /** Its names, aliases and OIDs. */
  readonly names: readonly string[];
  readonly description: string | undefined;
  /** Its property definition, such as `provider=default`. */
  readonly properties: string;
  readonly provider: ProviderHandle;
  /** Whether `name` is one of its names, in any letter case. */
  isA(name: string): boolean;
}

/** A digest or MAC in progress. After `final` it throws `ERR_INVALID_STATE`. */
export interface HashStream {
  update(data: Uint8Array): this;
  final(): Uint8Array;
}

/** A digest in progress. */
export interface DigestStream extends HashStream {
  /** An independent stream that has taken in the same data: `EVP_MD_CTX_copy_ex`. */
  dup(): DigestStream;
}

/** A fetched digest. */
export interface DigestMethod extends MethodInfo {
  /** The length of a digest, in bytes. */
  readonly size: number;
  /** In bytes: `EVP_MD_get_block_size`. */
  readonly blockSize: number;
  /** `EVP_Digest` */
  digest(data: Uint8Array): Uint8Array;
  /** `EVP_DigestInit_ex` */
  create(): DigestStream;
}

/** A fetched MAC. */
export interface MacMethod extends MethodInfo {
  /** `EVP_Q_mac` */
  compute(key: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
  /** `EVP_MAC_init` */
  create(key: Uint8Array, params?: Params): HashStream;
}

/** A fetched cipher. Lengths are in bytes. */
export interface CipherMethod extends MethodInfo {
  /** In bytes: `EVP_CIPHER_get_key_length`. */
  readonly keyLength: number;
  /** In bytes: `EVP_CIPHER_get_iv_length`. */
  readonly ivLength: number;
  /** In bytes: `EVP_CIPHER_get_block_size`. */
  readonly blockSize: number;
  /** `EVP_EncryptInit_ex2`, `EVP_EncryptUpdate` and `EVP_EncryptFinal_ex` in one. */
  encrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
  /** The reverse of `encrypt`. Bad padding throws `ERR_DECRYPT_FAILED`. */
  decrypt(key: Uint8Array, iv: Uint8Array, data: Uint8Array, params?: Params): Uint8Array;
}

/** A fetched key derivation function. */
export interface KdfMethod extends MethodInfo {
  /** `EVP_KDF_derive` */
  derive(length: number, params?: Params): Uint8Array;
  /** The async twin of `derive`. */
  deriveAsync(length: number, params?: Params, options?: { signal?: AbortSignal | undefined }): Promise<Uint8Array>;
}

/** A fetched source of random bytes. */
export interface RandMethod extends MethodInfo {
  /** `EVP_RAND_generate` */
  generate(length: number): Uint8Array;
}

/** The methods that a provider can fetch to build on, by operation. */
export interface Primitives {
  digest: DigestMethod;
  mac: MacMethod;
  cipher: CipherMethod;
  kdf: KdfMethod;
  rand: RandMethod;
}

/** A self-test's result, just before it is compared with the right answer. */
export interface SelfTestEvent {
  readonly provider: string;
  /** The algorithm under test, such as `ECDSA`. */
  readonly name: string;
  readonly kind: 'known-answer' | 'pairwise';
  /** Change a byte to make the test fail, as `OSSL_SELF_TEST_PHASE_CORRUPT` does. */
  readonly result: Uint8Array;
}

/** What the library does for a provider. `init` gets one, and so does each call that does real work. */
export interface Core {
  /** The loading that this call is for. A table that several loadings share can tell them apart by it. */
  readonly provider: ProviderHandle;
  /** The caller's signal, in an async call that has one. If many calls share that, this is a signal that follows it. */
  readonly signal: AbortSignal | undefined;
  /**
   * Fetches from the provider's context under the caller's query; the provider's own
   * implementation wins a tie. Clauses in `properties` override those of the caller.
   */
  fetch<Op extends keyof Primitives>(operation: Op, name: string, properties?: string): Primitives[Op];
  /** The caller's property query, as it was given: without the context's defaults. */
  readonly properties?: string;
  /** A setting that this provider was loaded with, if its `settings` list the name: `OSSL_PROVIDER_get_conf_parameters`. */
  setting(name: string): unknown;
  /** Tells the context's `onWarning` of a caller's slip that does no harm. It throws if that hook does. */
  warn(code: WarningCode, message: string): void;
  /** Shows a self-test's result to the context's `onSelfTest`. */
  reportSelfTest(event: Omit<SelfTestEvent, 'provider'>): void;
  /** Makes the provider refuse everything from now on, and returns the error to throw. */
  enterErrorState(reason: string): EvpError;
}
