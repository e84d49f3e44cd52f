// Each built-in key type adds itself to `KeyTypes`, so callers' compilers must see them all.
export type {} from './algorithms.js';

export { type Advice, type ErrorCode, EvpError } from '../common/errors.js';
export type { DigestStream, HashStream, MethodInfo, ProviderHandle, SelfTestEvent } from '../core/dispatch/core.js';
export type { KeyMetadata, KeyPurpose, Passphrase, Repair, StoreEntry } from '../core/dispatch/key-files.js';
export type { Encapsulation } from '../core/dispatch/key-operations.js';
export type { KeyOperation, Progress } from '../core/dispatch/keymgmt.js';
export type { Operation } from '../core/dispatch/operations.js';
export type { KeyTypes } from '../core/key-types.js';
export { LibContext, type LibContextOptions } from '../core/lib-context.js';
export type { OperationEvent } from '../core/operation-event.js';
export type { Provider, ProviderConfig } from '../core/dispatch/provider.js';
export type { CandidateReport, Explanation } from '../core/fetch/ranking.js';
export type { CheckKind, CheckOptions } from '../evp/check.js';
export type { DecodeInput, DecodeOptions } from '../evp/decode.js';
export type { EncodeOptions, Encodings } from '../evp/encode.js';
export type { FingerprintKind } from '../evp/fingerprint.js';
export type { KeyParams } from '../evp/key-types.js';
export {
  AsymCipher,
  Cipher,
  Decoder,
  Digest,
  Encoder,
  type Fetcher,
  Kdf,
  Kem,
  KeyExchange,
  KeyMgmt,
  Mac,
  Rand,
  Signature,
  Store,
} from '../evp/methods.js';
export { type Abortable, defaultContext, type FetchOptions } from '../evp/options.js';
export { type FromDataOptions, type GenerateOptions, type KemOptions, type NamedKey, PKey } from '../evp/pkey.js';
export type { ProtectionOptions } from '../evp/protection.js';
export type { StoreOptions } from '../evp/store.js';
export type { Signer, Verifier } from '../evp/streams.js';
export { Param } from '../params/param.js';
export { Selection } from '../params/selection.js';
export type { ParamDescriptor, ParamRecord, Params, ParamType } from '../params/types.js';
export type { Warning, WarningCode } from '../common/warnings.js';
