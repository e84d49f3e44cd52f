/// <reference lib="esnext.disposable" preserve="true" />
import { expectString, notAKey } from '../common/arguments.js';
import type { Bytes } from '../common/bytes.js';
import { EvpError, quietly } from '../common/errors.js';
import type { Task } from '../common/task.js';
import type { ProviderHandle } from '../core/dispatch/core.js';
import type { KeyMetadata, StoreEntry } from '../core/dispatch/key-files.js';
import type { Encapsulation } from '../core/dispatch/key-operations.js';
import type { KeyOperation, Progress } from '../core/dispatch/keymgmt.js';
import type { LibContext } from '../core/lib-context.js';
import { Param } from '../params/param.js';
import { expectSelection, KeyPart, Selection } from '../params/selection.js';
import type { ParamDescriptor, Params } from '../params/types.js';
import { operationDefaults, operationParams } from './candidates.js';
import { check, type CheckKind, type CheckOptions } from './check.js';
import { keysEqual, match } from './compare.js';
import * as create from './create.js';
import { decode, decodeAll, type DecodeInput, type DecodeOptions, freeAll, open, openAll } from './decode.js';
import { encode, type EncodeOptions, type Encodings } from './encode.js';
import { fingerprint, type FingerprintKind } from './fingerprint.js';
import * as keyParams from './key-params.js';
import type { KeyState } from './key-state.js';
import type { GettableName, KeyParams, KeyTypeName } from './key-types.js';
import { metadataOf } from './metadata.js';
import * as operations from './operations.js';
import { type OptionRules, TAKES } from './option-table.js';
import {
  type Abortable,
  type Call,
  defaultContext,
  type FetchOptions,
  perform,
  performAsync,
  callOf,
} from './options.js';
import { deleteKey, listKeys, type StoreOptions } from './store.js';
import { createSigner, createVerifier, type Signer, type Verifier } from './streams.js';

/** Options of `PKey.generate` and `PKey.generateParameters`. */
export interface GenerateOptions extends FetchOptions {
  /** A key whose parameters the new one shares. Its context is the default for the call. */
  readonly template?: PKey | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** Options of `PKey.fromData`. */
export interface FromDataOptions extends FetchOptions {
  /** The parts to import; by default, whatever the parameters hold. */
  readonly selection?: Selection | undefined;
}

/** Options of `encapsulate` and `decapsulate`. */
export interface KemOptions extends FetchOptions {
  /** For the authenticated mode: the sender's private key to encapsulate, and public key to decapsulate. */
  readonly sender?: PKey | undefined;
}

/** One key of a file. */
export interface NamedKey {
  readonly key: PKey;
  /** Its `kid`, PKCS#12 alias or SSH comment. */
  readonly name?: string;
}

type Async<Options = FetchOptions> = Options & Abortable;
type Job<Result> = (call: Call) => Task<Result>;

/**
 * A key, or a set of domain parameters, held by a provider: `EVP_PKEY`. Each call that fetches may throw
 * `ERR_UNSUPPORTED_ALGORITHM`, and each has an async twin that also works on async-only providers. A key from a second
 * copy of evpkit is refused with `ERR_PARAM_TYPE`.
 */
export class PKey<out Type extends string = string> {
  #content: KeyState | undefined;

  private constructor(state: KeyState | undefined) {
    this.#content = state;
  }

  /** A key with no type yet, for `EVP_PKEY_new`. @internal */
  static empty(): PKey {
    return new PKey(undefined);
  }

  /** A new key pair: `EVP_PKEY_generate`. */
  static generate<Type extends KeyTypeName>(
    type: Type,
    params?: KeyParams<Type, 'keymgmt', 'generate'>,
    options?: GenerateOptions,
  ): PKey<Type> {
    return PKey.#make(TAKES.generate, options, PKey.#generation(type, Selection.keypair, params, options));
  }

  /** The async twin of `generate`. */
  static generateAsync<Type extends KeyTypeName>(
    type: Type,
    params?: KeyParams<Type, 'keymgmt', 'generate'>,
    options?: Async<GenerateOptions>,
  ): Promise<PKey<Type>> {
    return PKey.#makeAsync(TAKES.generate, options, PKey.#generation(type, Selection.keypair, params, options));
  }

  /** New domain parameters, to use as a `template`: `EVP_PKEY_paramgen`. */
  static generateParameters<Type extends KeyTypeName>(
    type: Type,
    params?: KeyParams<Type, 'keymgmt', 'generate'>,
    options?: GenerateOptions,
  ): PKey<Type> {
    return PKey.#make(TAKES.generate, options, PKey.#generation(type, Selection.parameters, params, options));
  }

  /** The async twin of `generateParameters`. */
  static generateParametersAsync<Type extends KeyTypeName>(
    type: Type,
    params?: KeyParams<Type, 'keymgmt', 'generate'>,
    options?: Async<GenerateOptions>,
  ): Promise<PKey<Type>> {
    return PKey.#makeAsync(TAKES.generate, options, PKey.#generation(type, Selection.parameters, params, options));
  }

  /** A key from its components: `EVP_PKEY_fromdata`. Throws `ERR_INVALID_KEY` or a parameter error. */
  static fromData<Type extends KeyTypeName>(
    type: Type,
    params: KeyParams<Type, 'keymgmt', 'import'>,
    options?: FromDataOptions,
  ): PKey<Type> {
    return PKey.#make(TAKES.fromData, options, (call) => create.fromData(call, type, params, options?.selection));
  }

  /** The async twin of `fromData`. */
  static fromDataAsync<Type extends KeyTypeName>(
    type: Type,
    params: KeyParams<Type, 'keymgmt', 'import'>,
    options?: Async<FromDataOptions>,
  ): Promise<PKey<Type>> {
    return PKey.#makeAsync(TAKES.fromData, options, (call) => create.fromData(call, type, params, options?.selection));
  }

  /** A key that may lack any part, for `EVP_PKEY_fromdata` and `EVP_PKEY_set_type`. @internal */
  static fromParts(type: string, selection: Selection, params: Params | undefined, options?: FetchOptions): PKey {
    return new PKey(
      perform(TAKES.fromData, options, defaultContext, (call) => create.fromParts(call, type, selection, params)),
    );
  }

  /** `EVP_PKEY_new_raw_private_key_ex` */
  static fromRawPrivateKey<Type extends KeyTypeName>(
    type: Type,
    bytes: Uint8Array,
    options?: FetchOptions,
  ): PKey<Type> {
    return PKey.#make(TAKES.fromData, options, (call) => create.fromRaw(call, type, 'priv', bytes, options));
  }

  /** `EVP_PKEY_new_raw_public_key_ex` */
  static fromRawPublicKey<Type extends KeyTypeName>(type: Type, bytes: Uint8Array, options?: FetchOptions): PKey<Type> {
    return PKey.#make(TAKES.fromData, options, (call) => create.fromRaw(call, type, 'pub', bytes, options));
  }

  /** A key from an object that only its provider understands, through the key manager's `load`. */
  static fromReference<Type extends KeyTypeName>(type: Type, reference: unknown, options?: FetchOptions): PKey<Type> {
    return PKey.#make(TAKES.fetch, options, (call) => create.fromReference(call, type, reference));
  }

  /** The async twin of `fromReference`. */
  static fromReferenceAsync<Type extends KeyTypeName>(
    type: Type,
    reference: unknown,
    options?: Async,
  ): Promise<PKey<Type>> {
    return PKey.#makeAsync(TAKES.fetch, options, (call) => create.fromReference(call, type, reference));
  }

  /**
   * Reads a key in whatever format it is: `OSSL_DECODER_from_data`.
   * Throws `ERR_DECODE_FAILED`, `ERR_PASSPHRASE_REQUIRED` or `ERR_BAD_PASSPHRASE`.
   */
  static decode(input: DecodeInput, options?: DecodeOptions): PKey {
    return PKey.#make(TAKES.decode, options, (call) => decode(call, input, options));
  }

  /** The async twin of `decode`. */
  static decodeAsync(input: DecodeInput, options?: Async<DecodeOptions>): Promise<PKey> {
    return PKey.#makeAsync(TAKES.decode, options, (call) => decode(call, input, options));
  }

  /** Reads every live key of a bundle, JWK Set, PKCS#12 or authorized_keys file, in its order. It throws as `decode` does. */
  static decodeAll(input: DecodeInput, options?: DecodeOptions): NamedKey[] {
    return PKey.#named(perform(TAKES.decode, options, defaultContext, (call) => decodeAll(call, input, options)));
  }

  /** The async twin of `decodeAll`. */
  static async decodeAllAsync(input: DecodeInput, options?: Async<DecodeOptions>): Promise<NamedKey[]> {
    return PKey.#named(
      await performAsync(TAKES.decode, options, defaultContext, (call) => decodeAll(call, input, options), freeAll),
    );
  }

  /**
   * Opens the key at a URI through a provider's store: `OSSL_STORE_open_ex`. A plain path is a `file:`. Write
   * `./my:key.pem` for a relative path with a colon. A missing file is `ERR_NOT_FOUND`, and any other failure to read
   * is `ERR_IO`.
   */
  static open(uri: string, options?: Async<DecodeOptions>): Promise<PKey> {
    return PKey.#makeAsync(TAKES.decode, options, (call) => open(call, uri, options));
  }

  /** Every key at a URI whose store is synchronous, for `OSSL_STORE_open_ex`. @internal */
  static openAll(uri: string, options: DecodeOptions): NamedKey[] {
    return PKey.#named(perform(TAKES.decode, options, defaultContext, (call) => openAll(call, uri, options)));
  }

  /** The keys at a URI, each with a URI for `open`. Throws `ERR_UNSUPPORTED_ALGORITHM` if its store cannot list. */
  static list(uri: string, options?: Async<StoreOptions>): Promise<StoreEntry[]> {
    return performAsync(TAKES.list, options, defaultContext, (call) => listKeys(call, uri, options));
  }

  /**
   * Destroys the key at a URI: `OSSL_STORE_delete`. Throws `ERR_UNSUPPORTED_ALGORITHM` if its store cannot delete. The
   * `file:` store can neither list nor delete. An aborted call may still have destroyed the key.
   */
  static delete(uri: string, options?: Async<StoreOptions>): Promise<void> {
    return performAsync(TAKES.delete, options, defaultContext, (call) => deleteKey(call, uri, options));
  }

  /** The first name of the key's type, such as `EC`: `EVP_PKEY_get0_type_name`. */
  get type(): string {
    return this.#state.manager.name;
  }

  /** The provider that holds the key: `EVP_PKEY_get0_provider`. */
  get provider(): ProviderHandle {
    return this.#state.manager.owner.handle;
  }

  /** The context that the key was made in. */
  get context(): LibContext {
    return this.#state.context;
  }

  /**
   * What the key's file said of it, such as its name and certificates. Nothing in it is verified. Each read finds the
   * certificates anew, and copies them. Throws `ERR_LIMIT_EXCEEDED` once the keys of one file that were asked, times
   * its certificates, are over 65,536.
   */
  get metadata(): KeyMetadata {
    return metadataOf(this.#state);
  }

  /** `metadata`, without the work of finding the certificates. @internal */
  get stated(): Omit<KeyMetadata, 'certificates'> | undefined {
    return this.#state.metadata;
  }

  /** `EVP_PKEY_get_bits` */
  get bits(): number {
    return keyParams.commonSize(this.#state, 'bits');
  }

  /** `EVP_PKEY_get_security_bits` */
  get securityBits(): number {
    return keyParams.commonSize(this.#state, 'security-bits');
  }

  /** The most bytes that a signature, secret or ciphertext takes: `EVP_PKEY_get_size`. */
  get maxSize(): number {
    return keyParams.commonSize(this.#state, 'max-size');
  }

  /** Whether `name` is a name or OID of the key's type: `EVP_PKEY_is_a`. */
  isA(name: string): boolean {
    return this.#state.manager.isA(expectString(name, 'key type'));
  }

  /** Whether the key holds all of `selection`. */
  has(selection: Selection): boolean {
    return this.#state.home.has(expectSelection(selection));
  }

  /** Whichever selected parts the key holds: `EVP_PKEY_todata`. Throws `ERR_NOT_EXPORTABLE`. */
  toData(selection: Selection = Selection.keypair): Param[] {
    return this.#run(TAKES.toData, undefined, (call) => this.#state.home.export(call, expectSelection(selection)));
  }

  /** The async twin of `toData`. */
  toDataAsync(selection: Selection = Selection.keypair, options?: Abortable): Promise<Param[]> {
    return this.#runAsync(TAKES.toData, options, (call) => this.#state.home.export(call, expectSelection(selection)));
  }

  /** The key as the object that a provider uses outside evpkit. The query picks the provider. */
  toReference(options?: FetchOptions): unknown {
    return this.#run(TAKES.toReference, options, (call) => operations.toReference(call, this.#state));
  }

  /** The async twin of `toReference`. */
  toReferenceAsync(options?: Async): Promise<unknown> {
    return this.#runAsync(TAKES.toReference, options, (call) => operations.toReference(call, this.#state));
  }

  /** `EVP_PKEY_get_raw_private_key` */
  rawPrivateKey(): Bytes {
    return this.#run(TAKES.fetch, undefined, (call) => keyParams.rawKey(call, this.#state, 'private'));
  }

  /** `EVP_PKEY_get_raw_public_key` */
  rawPublicKey(): Bytes {
    return this.#run(TAKES.fetch, undefined, (call) => keyParams.rawKey(call, this.#state, 'public'));
  }

  /** The public key as a key exchange sends it: `EVP_PKEY_get1_encoded_public_key`. */
  encodedPublicKey(): Bytes {
    return keyParams.getBytes(this.#state, 'encoded-pub-key');
  }

  /** Gives a set of parameters a peer's public key: `EVP_PKEY_set1_encoded_public_key`. */
  setEncodedPublicKey(bytes: Uint8Array): void {
    keyParams.setParams(this.#state, [Param.octetString('encoded-pub-key', bytes)]);
  }

  /**
   * Writes the key as a file's content: `OSSL_ENCODER_to_data`. A key that cannot be exported throws
   * `ERR_NOT_EXPORTABLE`, unless `structure` or `selection` asks for its public part.
   */
  encode<Format extends keyof Encodings>(options: EncodeOptions<Format>): Encodings[Format] {
    return this.#run(TAKES.encode, options, (call) => encode(call, this.#state, options));
  }

  /** The async twin of `encode`. */
  encodeAsync<Format extends keyof Encodings>(options: Async<EncodeOptions<Format>>): Promise<Encodings[Format]> {
    return this.#runAsync(TAKES.encode, options, (call) => encode(call, this.#state, options));
  }

  /**
   * A SHA-256 name for the public key, whatever the query. Throws `ERR_UNSUPPORTED_ALGORITHM` if it has no such form.
   * If its context lacks the encoder or SHA-256, the default context lends them.
   */
  fingerprint(kind: FingerprintKind): string {
    return this.#run(TAKES.fetch, undefined, (call) => fingerprint(call, this.#state, kind));
  }

  /** The async twin of `fingerprint`. */
  fingerprintAsync(kind: FingerprintKind, options?: Abortable): Promise<string> {
    return this.#runAsync(TAKES.fetch, options, (call) => fingerprint(call, this.#state, kind));
  }

  /** `EVP_PKEY_gettable_params` */
  gettableParams(): readonly ParamDescriptor[] {
    return keyParams.gettableParams(this.#state);
  }

  /** Those of `names` that have a value: `EVP_PKEY_get_params`. Throws `ERR_UNKNOWN_PARAM`. */
  getParams(names: readonly string[]): Param[] {
    return keyParams.getParams(this.#state, names);
  }

  /** `EVP_PKEY_get_int_param`. Like each typed getter, it throws `ERR_MISSING_PARAM` or `ERR_PARAM_TYPE`. */
  getIntParam(name: GettableName<Type, 'integer' | 'unsigned-integer'>): number {
    return keyParams.getNumber(this.#state, name, 'int');
  }

  /** `EVP_PKEY_get_size_t_param` */
  getSizeParam(name: GettableName<Type, 'integer' | 'unsigned-integer'>): number {
    return keyParams.getNumber(this.#state, name, 'size');
  }

  /** `EVP_PKEY_get_bn_param` */
  getBnParam(name: GettableName<Type, 'integer' | 'unsigned-integer'>): bigint {
    return keyParams.getBigInt(this.#state, name);
  }

  /** `EVP_PKEY_get_utf8_string_param` */
  getUtf8StringParam(name: GettableName<Type, 'utf8-string'>): string {
    return keyParams.getValue(this.#state, name, 'utf8-string');
  }

  /** `EVP_PKEY_get_octet_string_param` */
  getOctetStringParam(name: GettableName<Type, 'octet-string'>): Bytes {
    return keyParams.getBytes(this.#state, name);
  }

  /** `EVP_PKEY_settable_params` */
  settableParams(): readonly ParamDescriptor[] {
    return keyParams.settableParams(this.#state);
  }

  /** Changes the key, or throws and leaves it as it was: `EVP_PKEY_set_params`. */
  setParams(params: KeyParams<Type, 'keymgmt'>): void {
    keyParams.setParams(this.#state, params);
  }

  /** What `operation` takes with this key, in any provider that the query allows: `EVP_PKEY_CTX_settable_params`. */
  operationParams(operation: KeyOperation, options?: FetchOptions): ParamDescriptor[] {
    return operationParams(callOf(options, this.context), this.#state, operation);
  }

  /** The parameters that this key itself sets for `operation`, such as a remote key's padding. Most keys set none. */
  operationDefaults(operation: KeyOperation): Param[] {
    return operationDefaults(this.#state, operation);
  }

  /** Whether the two have the same type, parameters and public key: `EVP_PKEY_eq`. */
  equals(other: PKey): boolean {
    return this.#run(TAKES.fetch, undefined, (call) => keysEqual(call, this.#state, PKey.#stateOf(other, 'other key')));
  }

  /** The async twin of `equals`. */
  equalsAsync(other: PKey, options?: Abortable): Promise<boolean> {
    return this.#runAsync(TAKES.fetch, options, (call) =>
      keysEqual(call, this.#state, PKey.#stateOf(other, 'other key')),
    );
  }

  /** `EVP_PKEY_parameters_eq` */
  parametersEqual(other: PKey): boolean {
    return this.#run(TAKES.fetch, undefined, (call) =>
      match(call, this.#state, PKey.#stateOf(other, 'other key'), KeyPart.allParameters),
    );
  }

  /** An independent key with the selected parts: `EVP_PKEY_dup`. */
  dup(selection: Selection = Selection.keypair): PKey<Type> {
    return new PKey(this.#run(TAKES.fetch, undefined, (call) => create.duplicate(call, this.#state, selection)));
  }

  /**
   * Throws `ERR_INVALID_KEY` with the reason, or returns: `EVP_PKEY_check` and its kin. Without `kind`, it checks all
   * that the key holds.
   */
  check(kind?: CheckKind, options?: CheckOptions): void {
    this.#run(TAKES.check, options, (call) => check(call, this.#state, kind, options?.quick));
  }

  /** The async twin of `check`. */
  checkAsync(kind?: CheckKind, options?: Async<CheckOptions>): Promise<void> {
    return this.#runAsync(TAKES.check, options, (call) => check(call, this.#state, kind, options?.quick));
  }

  /** Signs a message: `EVP_DigestSign`. */
  sign(message: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Bytes {
    return this.#run(TAKES.signature, options, (call) => operations.sign(call, this.#state, message, params));
  }

  /** The async twin of `sign`. */
  signAsync(message: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Bytes> {
    return this.#runAsync(TAKES.signature, options, (call) => operations.sign(call, this.#state, message, params));
  }

  /** `EVP_DigestVerify`. A wrong or malformed signature is `false`, not an error. */
  verify(
    message: Uint8Array,
    signature: Uint8Array,
    params?: KeyParams<Type, 'signature'>,
    options?: FetchOptions,
  ): boolean {
    return this.#run(TAKES.signature, options, (call) =>
      operations.verify(call, this.#state, message, signature, params),
    );
  }

  /** The async twin of `verify`. */
  verifyAsync(
    message: Uint8Array,
    signature: Uint8Array,
    params?: KeyParams<Type, 'signature'>,
    options?: Async,
  ): Promise<boolean> {
    return this.#runAsync(TAKES.signature, options, (call) =>
      operations.verify(call, this.#state, message, signature, params),
    );
  }

  /** Signs a digest made elsewhere: `EVP_PKEY_sign`. */
  signDigest(digest: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Bytes {
    return this.#run(TAKES.signature, options, (call) => operations.signDigest(call, this.#state, digest, params));
  }

  /** The async twin of `signDigest`. */
  signDigestAsync(digest: Uint8Array, params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Bytes> {
    return this.#runAsync(TAKES.signature, options, (call) => operations.signDigest(call, this.#state, digest, params));
  }

  /** `EVP_PKEY_verify` */
  verifyDigest(
    digest: Uint8Array,
    signature: Uint8Array,
    params?: KeyParams<Type, 'signature'>,
    options?: FetchOptions,
  ): boolean {
    return this.#run(TAKES.signature, options, (call) =>
      operations.verifyDigest(call, this.#state, digest, signature, params),
    );
  }

  /** The async twin of `verifyDigest`. */
  verifyDigestAsync(
    digest: Uint8Array,
    signature: Uint8Array,
    params?: KeyParams<Type, 'signature'>,
    options?: Async,
  ): Promise<boolean> {
    return this.#runAsync(TAKES.signature, options, (call) =>
      operations.verifyDigest(call, this.#state, digest, signature, params),
    );
  }

  /** The digest that an RSA signature holds, or `undefined` if the signature is wrong: `EVP_PKEY_verify_recover`. */
  verifyRecover(
    signature: Uint8Array,
    params?: KeyParams<Type, 'signature'>,
    options?: FetchOptions,
  ): Bytes | undefined {
    return this.#run(TAKES.signature, options, (call) =>
      operations.verifyRecover(call, this.#state, signature, params),
    );
  }

  /** The async twin of `verifyRecover`. */
  verifyRecoverAsync(
    signature: Uint8Array,
    params?: KeyParams<Type, 'signature'>,
    options?: Async,
  ): Promise<Bytes | undefined> {
    return this.#runAsync(TAKES.signature, options, (call) =>
      operations.verifyRecover(call, this.#state, signature, params),
    );
  }

  /**
   * Starts a signature over a stream: `EVP_DigestSignInit_ex`. If the algorithm or provider needs the whole message,
   * the pieces are kept in memory.
   */
  createSigner(params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Signer {
    return this.#run(TAKES.signature, options, (call) => createSigner(call, this.#state, params));
  }

  /** The async twin of `createSigner`. */
  createSignerAsync(params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Signer> {
    return this.#runAsync(TAKES.signature, options, (call) => createSigner(call, this.#state, params));
  }

  /** Starts a verification of a stream: `EVP_DigestVerifyInit_ex`. */
  createVerifier(params?: KeyParams<Type, 'signature'>, options?: FetchOptions): Verifier {
    return this.#run(TAKES.signature, options, (call) => createVerifier(call, this.#state, params));
  }

  /** The async twin of `createVerifier`. */
  createVerifierAsync(params?: KeyParams<Type, 'signature'>, options?: Async): Promise<Verifier> {
    return this.#runAsync(TAKES.signature, options, (call) => createVerifier(call, this.#state, params));
  }

  /** The secret shared with `peer`: `EVP_PKEY_derive`. Throws `ERR_INVALID_KEY` for a bad peer. */
  derive(peer: PKey, params?: KeyParams<Type, 'keyexch'>, options?: FetchOptions): Bytes {
    return this.#run(TAKES.secret, options, (call) =>
      operations.derive(call, this.#state, PKey.#stateOf(peer, 'peer'), params),
    );
  }

  /** The async twin of `derive`. */
  deriveAsync(peer: PKey, params?: KeyParams<Type, 'keyexch'>, options?: Async): Promise<Bytes> {
    return this.#runAsync(TAKES.secret, options, (call) =>
      operations.derive(call, this.#state, PKey.#stateOf(peer, 'peer'), params),
    );
  }

  /** A fresh secret, and its ciphertext for this key: `EVP_PKEY_encapsulate`. */
  encapsulate(params?: KeyParams<Type, 'kem'>, options?: KemOptions): Encapsulation {
    return this.#run(TAKES.kem, options, (call) =>
      operations.encapsulate(call, this.#state, params, PKey.#senderOf(options)),
    );
  }

  /** The async twin of `encapsulate`. */
  encapsulateAsync(params?: KeyParams<Type, 'kem'>, options?: Async<KemOptions>): Promise<Encapsulation> {
    return this.#runAsync(TAKES.kem, options, (call) =>
      operations.encapsulate(call, this.#state, params, PKey.#senderOf(options)),
    );
  }

  /** The secret in a ciphertext: `EVP_PKEY_decapsulate`. */
  decapsulate(ciphertext: Uint8Array, params?: KeyParams<Type, 'kem'>, options?: KemOptions): Bytes {
    return this.#run(TAKES.kem, options, (call) =>
      operations.decapsulate(call, this.#state, ciphertext, params, PKey.#senderOf(options)),
    );
  }

  /** The async twin of `decapsulate`. */
  decapsulateAsync(
    ciphertext: Uint8Array,
    params?: KeyParams<Type, 'kem'>,
    options?: Async<KemOptions>,
  ): Promise<Bytes> {
    return this.#runAsync(TAKES.kem, options, (call) =>
      operations.decapsulate(call, this.#state, ciphertext, params, PKey.#senderOf(options)),
    );
  }

  /** `EVP_PKEY_encrypt` */
  encrypt(plaintext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: FetchOptions): Bytes {
    return this.#run(TAKES.secret, options, (call) => operations.encrypt(call, this.#state, plaintext, params));
  }

  /** The async twin of `encrypt`. */
  encryptAsync(plaintext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: Async): Promise<Bytes> {
    return this.#runAsync(TAKES.secret, options, (call) => operations.encrypt(call, this.#state, plaintext, params));
  }

  /** `EVP_PKEY_decrypt`. Throws `ERR_DECRYPT_FAILED`. */
  decrypt(ciphertext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: FetchOptions): Bytes {
    return this.#run(TAKES.secret, options, (call) => operations.decrypt(call, this.#state, ciphertext, params));
  }

  /** The async twin of `decrypt`. */
  decryptAsync(ciphertext: Uint8Array, params?: KeyParams<Type, 'asymCipher'>, options?: Async): Promise<Bytes> {
    return this.#runAsync(TAKES.secret, options, (call) => operations.decrypt(call, this.#state, ciphertext, params));
  }

  /**
   * Wipes the key and its copies: `EVP_PKEY_free`. Any later use throws `ERR_KEY_FREED`. Async calls under way finish
   * first.
   */
  free(): void {
    this.#content?.free();
  }

  /** Frees the key at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.free();
  }

  /** Says what the key is, and shows none of it. */
  toJSON(): { type: string; provider: string } {
    return { type: this.type, provider: this.provider.name };
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    if (!this.#content) return 'PKey { empty }';
    return `PKey { type: '${this.type}', provider: '${this.provider.name}'${this.#state.isFreed ? ', freed' : ''} }`;
  }

  /** @internal */
  get isEmpty(): boolean {
    return !this.#content;
  }

  /** For `EVP_PKEY_CTX_get0_provider`. @internal */
  providerFor(operation: KeyOperation | 'keymgmt', selection: Selection, options: FetchOptions): ProviderHandle {
    return this.#run(TAKES.fetch, options, (call) => operations.providerFor(call, this.#state, operation, selection));
  }

  /** For `EVP_PKEY_copy_parameters`. @internal */
  addDomain(params: Params): void {
    create.addDomain(callOf(undefined, this.context), this.#state, params);
  }

  /** What `read` makes of this key. It is called again only once the key has changed. @internal */
  remember<Value>(read: (key: PKey) => Value): Value {
    const facts = (this.#state.facts ??= new Map());
    if (!facts.has(read)) facts.set(read, read(this));
    return facts.get(read) as Value;
  }

  /** Frees what this key holds and takes over what `source` holds, which is left empty. @internal */
  adopt(source: PKey): void {
    const previous = this.#content;
    [this.#content, source.#content] = [source.#state, undefined];
    quietly(() => previous?.free());
  }

  get #state(): KeyState {
    if (this.#content) return this.#content;
    throw new EvpError(
      'ERR_INVALID_KEY',
      'This key is empty. Fill it with EVP_PKEY_copy_parameters or EVP_PKEY_set1_EC_KEY',
    );
  }

  #run<Result>(rules: OptionRules, options: FetchOptions | undefined, job: Job<Result>): Result {
    return perform(rules, options, this.#state.context, job);
  }

  #runAsync<Result>(rules: OptionRules, options: Async | undefined, job: Job<Result>): Promise<Result> {
    return performAsync(rules, options, this.#state.context, job);
  }

  static #make<Type extends string>(
    rules: OptionRules,
    options: GenerateOptions | undefined,
    job: Job<KeyState>,
  ): PKey<Type> {
    return new PKey(perform(rules, options, PKey.#templateOf(options)?.context ?? defaultContext, job));
  }

  static async #makeAsync<Type extends string>(
    rules: OptionRules,
    options: Async<GenerateOptions> | undefined,
    job: Job<KeyState>,
  ): Promise<PKey<Type>> {
    const context = PKey.#templateOf(options)?.context ?? defaultContext;
    return new PKey(await performAsync(rules, options, context, job, (state) => state.free()));
  }

  static #named(keys: readonly KeyState[]): NamedKey[] {
    return keys.map((state) => ({ key: new PKey(state), ...(state.metadata?.name && { name: state.metadata.name }) }));
  }

  static #generation(
    type: string,
    selection: Selection,
    params: Params | undefined,
    options: GenerateOptions | undefined,
  ): Job<KeyState> {
    return (call) =>
      create.generate(call, {
        type,
        selection,
        params,
        template: PKey.#templateOf(options),
        onProgress: options?.onProgress,
      });
  }

  static #templateOf(options: GenerateOptions | undefined): KeyState | undefined {
    return options?.template === undefined ? undefined : PKey.#stateOf(options.template, 'template');
  }

  static #senderOf(options: KemOptions | undefined): KeyState | undefined {
    return options?.sender === undefined ? undefined : PKey.#stateOf(options.sender, 'sender');
  }

  static #stateOf(key: unknown, what: string): KeyState {
    if (typeof key === 'object' && key !== null && #state in key) return key.#state;
    throw notAKey(what, key, PKey);
  }
}
