import type { Core } from '../../core/dispatch/core.js';
import type { StoreEntry } from '../../core/dispatch/key-files.js';
import type { ProviderConfig } from '../../core/dispatch/provider.js';
import type { SignatureFormat } from '../../encoding/dss-signature.js';
import type { DecodeInput } from '../../evp/decode.js';
import type { PKey } from '../../evp/pkey.js';
import type { Param } from '../../params/param.js';
import type { ParamTable } from '../../params/table.js';
import type { ParamRecord } from '../../params/types.js';

/**
 * What `signerProvider` makes a provider from. `State` is what `init` returns for each loading. An `EvpError` from any
 * function reaches the caller as it is, and anything else as `ERR_PROVIDER_FAILED`.
 */
export interface SignerDefinition<State = void> {
  readonly name: string;
  /** The scheme of its URIs, without the colon. It has at least two characters. */
  readonly scheme: string;
  /** Other schemes for the same keys. */
  readonly aliases?: readonly string[] | undefined;
  readonly version?: string | undefined;
  /** A property definition. Say `fips=yes` only if the remote signer is approved. */
  readonly properties?: string | undefined;
  /**
   * Parameters of its own, best named `PROVIDER.NAME`. Callers pass those whose use is `set` to an operation, and they
   * arrive in `request.params`. Those whose use is `get` are read from a key, and come from its `params`.
   */
  readonly params?: ParamTable | undefined;
  /** The most calls that may be under way at once in one loading. The rest wait in order, and an aborted one is never made. By default no limit. */
  readonly concurrency?: number | undefined;
  /** The names of the settings that it reads, as for any provider. `load` warns of any other. */
  readonly settings?: readonly string[] | undefined;
  /** Checks the settings, and returns the state of one loading. It is synchronous. If it throws, nothing is loaded. */
  readonly init?: ((core: Core, config: ProviderConfig) => State) | undefined;
  /** Runs once the provider is unloaded, its last key is closed and its last call has ended. */
  readonly teardown?: ((state: State) => void) | undefined;
  /** Facts to add to `provider.getParams()`. */
  readonly getParams?: ((state: State) => readonly Param[]) | undefined;
  /** Finds the key at `uri`, for `PKey.open`. */
  readonly open: (uri: string, request: OpenRequest, state: State) => RemoteKey | Promise<RemoteKey>;
  /** The keys that `uri` matches, for `PKey.list`. Each entry's `uri` must open that key alone. */
  readonly list?:
    | ((uri: string, request: OpenRequest, state: State) => readonly StoreEntry[] | Promise<readonly StoreEntry[]>)
    | undefined;
  /** Destroys the one key at `uri`, for `PKey.delete`. */
  readonly delete?: ((uri: string, request: OpenRequest, state: State) => void | Promise<void>) | undefined;
}

/** What `open`, `list` and `delete` are told. */
export interface OpenRequest {
  readonly signal: AbortSignal | undefined;
  /** The settings that the provider was loaded with. */
  readonly config: ProviderConfig;
  /** The caller's passphrase. Throws `ERR_PASSPHRASE_REQUIRED` if there is none. */
  readonly passphrase: () => Uint8Array;
}

/** A padding of RSA signatures. */
export type RemotePadding = 'pkcs1' | 'pss' | 'x931' | 'none';

/** A parameter that few services can honour. `saltlen` and `mgf1-digest` count only where they differ from the digest. */
export type RemoteOption = 'saltlen' | 'mgf1-digest' | 'oaep-label' | 'instance' | 'context-string' | 'mu';

/**
 * A key whose private half is elsewhere. It needs one of `signDigest`, `signMessage`, `decrypt` and `derive`.
 * Work that it has no function for, or that its lists leave out, is declined before any call.
 */
export interface RemoteKey {
  /** A SubjectPublicKeyInfo as DER or PEM, a JWK, or a key. */
  readonly publicKey: DecodeInput | PKey;
  /** Signs a digest, without hashing it again: for EC, RSA and DSA keys. */
  signDigest?(digest: Uint8Array, request: SignRequest): Uint8Array | Promise<Uint8Array>;
  /** Signs a whole message: for Ed25519, Ed448 and ML-DSA keys, and for a signer that does its own hashing. */
  signMessage?(message: Uint8Array, request: SignRequest): Uint8Array | Promise<Uint8Array>;
  /** Decrypts RSA-OAEP. Throws `ERR_DECRYPT_FAILED` for a bad ciphertext. */
  decrypt?(ciphertext: Uint8Array, request: DecryptRequest): Uint8Array | Promise<Uint8Array>;
  /** The bare secret of ECDH, X25519 or X448, with its leading zeros. The kit checks the peer and applies any KDF. */
  derive?(peer: RemotePeer, request: RemoteRequest): Uint8Array | Promise<Uint8Array>;
  /** Runs once, when the key and all its copies are freed or collected, or when the kit refuses it. A rejection is dropped. */
  close?(): void | Promise<void>;
  /** How the signer writes an ECDSA or DSA signature; by default `der`. */
  readonly signatureFormat?: SignatureFormat | undefined;
  /** Signature parameters for calls that leave them out, such as the one `digest` that the key is bound to. */
  readonly defaults?: ParamRecord | undefined;
  /** The digests that it signs with, by any of their names; by default all. Without SHA-256, the first is the default. */
  readonly digests?: readonly string[] | undefined;
  /** The paddings that an RSA key signs with; by default all. Without `pkcs1`, the first is the default. */
  readonly paddings?: readonly RemotePadding[] | undefined;
  /**
   * The digests that it decrypts with, and so may encrypt with; by default all. Without SHA-1, the first is the default.
   * `[]` is for a key that nothing ever decrypts with. Without `derive` it then refuses to encapsulate too.
   */
  readonly oaepDigests?: readonly string[] | undefined;
  /**
   * The rarer parameters that it honours; `[]` suits most services. Without the list, a signer is given them all, since
   * its signature is checked, and `decrypt` is given none.
   */
  readonly honours?: readonly RemoteOption[] | undefined;
  /** The values of the provider's own gettable parameters for this key. */
  readonly params?: Readonly<Record<string, Param['value'] | undefined>> | undefined;
}

/** What every call to a remote key is told. */
export interface RemoteRequest {
  readonly signal: AbortSignal | undefined;
  /** The other parameters that the key must honour, such as RSA's `pad-mode`, and those of the provider's own. */
  readonly params: Readonly<Record<string, Param['value'] | undefined>>;
}

/** What `signDigest` and `signMessage` are told. */
export interface SignRequest extends RemoteRequest {
  /**
   * The digest's first name, such as `SHA2-256`. Absent for EdDSA and ML-DSA, and for a ready digest whose maker is not named,
   * which a key that lists its `digests` is never given.
   */
  readonly digest: string | undefined;
  /** The padding, for every RSA key. */
  readonly padding?: RemotePadding | undefined;
  /** For PSS, the length of the salt in bytes, which `params.saltlen` is too. The signature is checked against it. */
  readonly saltLength?: number | undefined;
}

/** What `decrypt` is told. `params` has `mgf1-digest` and `oaep-label` only if the key `honours` them. */
export interface DecryptRequest extends RemoteRequest {
  /** The first name of OAEP's digest, such as `SHA1` or `SHA2-256`. */
  readonly digest: string;
}

/** The peer's public key in a key exchange. It is on the key's own curve. */
export interface RemotePeer {
  /** As a DER SubjectPublicKeyInfo. */
  readonly spki: Uint8Array;
  /** As an uncompressed point, or the bytes of an X25519 or X448 key. */
  readonly raw: Uint8Array;
}
