// What the policies of several key types have in common. Each key type's own is in its folder.

import type { DigestMethod } from '../../core/dispatch/core.js';
import type { ParamDeclarations, ParamRecord } from '../../params/types.js';

export type SignatureUse = 'sign' | 'verify';

/** For EC, RSA, DSA and DH, whose keys come in many strengths. */
export interface KeyPolicy {
  /** Parameters that the policy adds to keys, and to operations. */
  readonly keyParams: ParamDeclarations;
  readonly operationParams: ParamDeclarations;
  /** `digest` is the method, or the length of a digest whose method the caller did not name. */
  approveDigest(digest: DigestMethod | number, use: SignatureUse): void;
}

/** For EdDSA and ML-KEM, where all keys of a type have one strength. */
export interface RawKeyPolicy {
  /** Parameters that the policy adds to keys, and the values of those that are gettable. */
  readonly keyParams: ParamDeclarations;
  readonly keyValues: ParamRecord;
}

/** The approval that refuses nothing. */
export const allow = (): void => undefined;

export const unrestrictedKeys: KeyPolicy = { keyParams: {}, operationParams: {}, approveDigest: allow };

export const unrestrictedRawKeys: RawKeyPolicy = { keyParams: {}, keyValues: {} };
