import type { SignatureFormat } from '../../codec/dss-signature.js';
import type { ProviderConfig } from '../../core/provider.js';
import type { DecodeInput } from '../../evp/decode.js';
import type { PKey } from '../../evp/pkey.js';
import type { Param } from '../../params/param.js';
import type { ParamRecord } from '../../params/types.js';

/** What `signerProvider` makes a provider from. */
export interface SignerDefinition {
  readonly name: string;
  /** The scheme of its URIs, without the colon. */
  readonly scheme: string;
  readonly version?: string | undefined;
  /** A property definition. Say `fips=yes` only if the remote signer is approved. */
  readonly properties?: string | undefined;
  /** Finds the key at `uri`, for `PKey.open`. */
  readonly open: (uri: string, request: OpenRequest) => RemoteKey | Promise<RemoteKey>;
}

/** What `open` is told. */
export interface OpenRequest {
  readonly signal: AbortSignal | undefined;
  /** The settings that the provider was loaded with. */
  readonly config: ProviderConfig;
  /** The caller's passphrase. Throws `ERR_PASSPHRASE_REQUIRED` if there is none. */
  readonly passphrase: () => Uint8Array;
}

/** A key whose private half is elsewhere. It needs one of `signDigest` and `signMessage`. */
export interface RemoteKey {
  /** A SubjectPublicKeyInfo as DER or PEM, a JWK, or a key. */
  readonly publicKey: DecodeInput | PKey;
  /** Signs a digest, without hashing it again: for EC, RSA and DSA keys. */
  signDigest?(digest: Uint8Array, request: SignRequest): Uint8Array | Promise<Uint8Array>;
  /** Signs a whole message: for Ed25519 and Ed448 keys, and for a signer that does its own hashing. */
  signMessage?(message: Uint8Array, request: SignRequest): Uint8Array | Promise<Uint8Array>;
  /** How the signer writes an ECDSA or DSA signature; by default `der`. */
  readonly signatureFormat?: SignatureFormat | undefined;
  /** Signature parameters for calls that leave them out, such as the one `digest` that the key is bound to. */
  readonly defaults?: ParamRecord | undefined;
}

/** What `signDigest` and `signMessage` are told. */
export interface SignRequest {
  readonly signal: AbortSignal | undefined;
  /** The digest's first name, such as `SHA2-256`. Absent for EdDSA, and for a digest whose maker is not named. */
  readonly digest: string | undefined;
  /** The other parameters that the signer must honour, such as RSA's `pad-mode`. */
  readonly params: Readonly<Record<string, Param['value'] | undefined>>;
}
