import type { DerReader } from '../encoding/der-reader.js';
import type { SshReader } from '../encoding/ssh-reader.js';
import type { SshField } from '../encoding/ssh-writer.js';
import type { Param } from '../params/param.js';
import { KeyPart, type Selection } from '../params/selection.js';
import type { ParamTable } from '../params/table.js';
import type { Jwk } from './jwk-members.js';

/**
 * What one key type looks like in files. The containers (PEM, PKCS#8, SubjectPublicKeyInfo, encryption, PKCS#12,
 * certificates, OpenSSH's framing) are shared, so a codec maps only the type's own structures to parameters and back.
 *
 * A reader returns parameters for the key manager's `import`, which checks them and derives what is missing. It throws
 * `ERR_DECODE_FAILED` for damage. The bytes that it is given may be wiped afterwards; `ParamTable.write` copies them.
 *
 * A writer gets what the key manager's `export` gave for the parts being written: `priv` is absent when a public key
 * is written, and `pub` too when parameters are. It throws `ERR_UNSUPPORTED_ALGORITHM` for a key that its structure
 * cannot hold. The caller's `encodeParams` stand first in the array, so `ParamTable.read` finds them before the key's.
 */
export interface KeyCodec {
  /** The key manager's names, separated by colons. The first is the type of the keys that are read. */
  readonly names: string;
  /** What `key.encode({ params })` takes for this type, such as `point-format`. */
  readonly encodeParams?: ParamTable;
  /** The OIDs that mark this type in an AlgorithmIdentifier. The first is the one written. */
  readonly oids?: readonly string[];
  /** The type's part of a PrivateKeyInfo (RFC 5958), where `key` is the contents of the OCTET STRING. */
  readonly pkcs8?: KeyInfoForm;
  /** The type's part of a SubjectPublicKeyInfo (RFC 5280), where `key` is the bytes of the BIT STRING. */
  readonly spki?: KeyInfoForm;
  /** The type's own structures, which predate PKCS#8: the structure `traditional`. */
  readonly traditional?: {
    /** A second name for the structure, such as `sec1` or `pkcs1`. */
    readonly name?: string;
    readonly privateKey?: DerForm;
    readonly publicKey?: DerForm;
  };
  /** Domain parameters on their own: the structure `parameters`. */
  readonly parameters?: DerForm;
  readonly jwk?: JwkForm;
  readonly openssh?: OpensshForm;
  /** OpenSSL's text dump of `part`, with every line ended. */
  text?(params: readonly Param[], part: KeyFilePart): string;
}

/** The most that a file holds. Each includes those after it. */
export type KeyFilePart = 'private' | 'public' | 'parameters';

/** @internal */
export function partOf(selection: Selection): KeyFilePart {
  if (selection & KeyPart.privateKey) return 'private';
  return selection & KeyPart.publicKey ? 'public' : 'parameters';
}

/** The fields of a PrivateKeyInfo or SubjectPublicKeyInfo that depend on the key type. */
export interface KeyInfo {
  /** The AlgorithmIdentifier's parameters as one whole DER element (a NULL too), or `undefined` if there are none. */
  readonly parameters: Uint8Array | undefined;
  readonly key: Uint8Array;
  /** The public key that a version 2 PrivateKeyInfo may carry. It is read, and never written. */
  readonly publicKey?: Uint8Array | undefined;
}

/** Converts between a key's parameters and its part of a PrivateKeyInfo or a SubjectPublicKeyInfo. */
export interface KeyInfoForm {
  read(info: KeyInfo): Param[];
  write(params: readonly Param[]): KeyInfo;
}

/** A DER structure that does not name its key type. A PEM label identifies it, and failing that its shape. */
export interface DerForm {
  /** The PEM labels, such as `RSA PRIVATE KEY`. The first is the one written. */
  readonly labels: readonly string[];
  /** The label to write, where it depends on the key. */
  labelFor?(params: readonly Param[]): string;
  /**
   * Matches the structure's outline. That of a SEQUENCE is its fields' types between braces, one level deep, such as
   * `{int octets [0] [1]}`; the words are `int`, `bits`, `octets`, `null`, `oid`, `seq`, `set`, `[n]` and `other`.
   * Any other element is one word. Without a shape, the structure is read only under its label.
   */
  readonly shape?: RegExp;
  /**
   * Tells structures of one shape apart by their values: `{int int}` is an RSAPublicKey or a DHParameter, and
   * `{int int int}` DSA, DH or X9.42 parameters. Asked only when no label decides, with what `read` returned.
   * A form that says yes wins over one that has no such test, and one that says no is passed over.
   * The values are a stranger's, so check their size before any costly arithmetic.
   */
  isPlausible?(params: readonly Param[]): boolean;
  /** Whether to repair a structure of INTEGERs whose first long one lacks its sign byte, as RSA's modulus often does. */
  readonly mayLackSigns?: boolean;
  /** Consumes one element. */
  read(reader: DerReader): Param[];
  write(params: readonly Param[]): Uint8Array;
}

/** A JSON Web Key (RFC 7517). */
export interface JwkForm {
  /** The members that mark this type, such as `{ kty: 'OKP', crv: 'Ed25519' }`. They are written first. */
  readonly marks: Readonly<Record<string, string>>;
  read(jwk: Jwk): Param[];
  /** The other members. Those that are `undefined` are left out. */
  write(params: readonly Param[]): Record<string, unknown>;
}

/** SSH's key formats. Each reader consumes the fields that follow the key type's name. */
export interface OpensshForm {
  /** Such as `ssh-ed25519`. */
  readonly keyTypes: readonly string[];
  /** The fields of a public key blob (RFC 4253, section 6.6). */
  readPublic(reader: SshReader, keyType: string): Param[];
  /** The fields of a private key, as the agent protocol has them, up to but not including the comment. */
  readPrivate(reader: SshReader, keyType: string): Param[];
  /** PuTTY's public fields and then its private ones, if those are not what `readPrivate` consumes. */
  readPutty?(reader: SshReader, keyType: string): Param[];
  /** Without it, the type is only read. */
  write?(params: readonly Param[]): SshKey;
}

/** A key's name in SSH, and the fields that `readPublic` and `readPrivate` consume. */
export interface SshKey {
  readonly keyType: string;
  readonly publicFields: readonly SshField[];
  /** Absent when a public key is written. */
  readonly privateFields?: readonly SshField[] | undefined;
}
