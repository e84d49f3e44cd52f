import type { SignatureUse } from '../algorithms/policy.js';
import type { Half } from './key-type.js';

export function halfFor(use: SignatureUse): Half {
  return use === 'sign' ? 'private' : 'public';
}

/** Converts between the signatures that a back end knows and those that the caller asked for. */
export interface SignatureForm {
  fromRaw(raw: Uint8Array): Uint8Array;
  /** `undefined` if the signature is wrong whatever the message. */
  toRaw(signature: Uint8Array): Uint8Array | undefined;
}
