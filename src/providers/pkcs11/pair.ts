// A token's private object and its public one are joined by their names alone, so only a use can show that they belong together.
import { EvpError } from '../../common/errors.js';
import type { PrivateObject } from './private-object.js';

/** Notes whether a result fitted the public half, and throws `ERR_INVALID_KEY` if it did not. */
export function conclude(object: PrivateObject, isPair: boolean): void {
  object.isProven = isPair;
  if (!isPair) throw new EvpError('ERR_INVALID_KEY', "The token's private key does not match its public key");
}
