import type { SignatureUse } from '../../algorithms/shared/policy.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Param } from '../../params/param.js';
import type { Half } from './key-type.js';

export function halfFor(use: SignatureUse): Half {
  return use === 'sign' ? 'private' : 'public';
}

/** The verdict of a shared table, which takes a message whole or as a stream. */
export function verifyMessage(
  table: SignatureDispatch,
  key: unknown,
  message: Uint8Array,
  signature: Uint8Array,
  params: readonly Param[],
  core: Core,
): boolean {
  if (table.digestVerify) return table.digestVerify(key, message, signature, params, core);
  const shared = table as Required<SignatureDispatch>;
  const stream = shared.digestVerifyInit(key, params, core);
  shared.digestVerifyUpdate(stream, message);
  return shared.digestVerifyFinal(stream, signature, core);
}

/** Converts between the signatures that a back end knows and those that the caller asked for. */
export interface SignatureForm {
  /** `digest` is the message's, if the job has a `formDigest`. */
  fromRaw(raw: Uint8Array, digest?: Uint8Array): Uint8Array;
  /** `undefined` if the signature is wrong whatever the message. */
  toRaw(signature: Uint8Array): Uint8Array | undefined;
}

/** A wrong signature that a lax verifier would accept. What it leaves out is as in the right one that it is made from. */
export interface WrongSignature {
  /** A key object of the shared manager. */
  readonly portable?: unknown;
  readonly params?: readonly Param[];
  readonly message?: Uint8Array;
  readonly signature?: Uint8Array;
}

/** What one signature or verification needs on any platform. */
export interface SignatureJob {
  /** All that the platform's behaviour may depend on, such as "ECDSA on secp521r1 with SHA-256". */
  readonly scheme: string;
  /** How many signatures to check before the rest are believed; by default one. */
  readonly checks?: number | undefined;
  /** Whether the key's halves cost too much to compare beforehand, so that every signature is checked instead. */
  readonly isPairUnchecked?: boolean | undefined;
  /** Absent if the platform's signatures are the caller's. */
  readonly form?: SignatureForm | undefined;
  /** There if `form` needs the message hashed. */
  readonly formDigest?: DigestMethod | undefined;
  /** Spots a signature that is fit for the platform as it is, so that `form` converts it only if it is refused. */
  readonly isPlain?: ((signature: Uint8Array) => boolean) | undefined;
  /** Put before the caller's parameters, these verify only a signature that was made as asked. */
  readonly exactly?: readonly Param[] | undefined;
  /** Whether the platform can recognise only some of the right signatures, so that the shared code takes the rest. */
  readonly isPartial?: boolean | undefined;
  readonly wrongSignatures?: ((signature: Uint8Array) => readonly WrongSignature[]) | undefined;
}
