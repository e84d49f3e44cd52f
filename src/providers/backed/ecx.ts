// What every platform needs around its X25519, X448, Ed25519 and Ed448.
import { EvpError } from '../../common/errors.js';
import type { Param } from '../../params/param.js';
import { ecxAlgorithms } from '../algorithms/ecx/index.js';
import { EDDSA_PARAMS } from '../algorithms/ecx/params.js';
import { cannot } from './decline.js';
import { KeyType } from './key-type.js';

export const EDWARDS_NAMES = ['Ed25519', 'Ed448'] as const;
export const MONTGOMERY_NAMES = ['X25519', 'X448'] as const;

export function ecxKeyType(curve: string): KeyType {
  return new KeyType(curve.toUpperCase(), ecxAlgorithms());
}

/** Platforms have the plain instance alone. */
export function checkPlainEddsa(provider: string, curve: string, params: readonly Param[]): void {
  const { instance = curve, 'context-string': context, digest } = EDDSA_PARAMS.read(params);
  if (instance === curve && !context?.length && !digest) return;
  throw cannot(provider, `do other than plain ${curve}, with no context and no digest`);
}

/** With keys of the right type, this is the one way for the exchange to fail (RFC 7748, section 6). */
export function smallOrderPeer(cause: unknown): EvpError {
  return new EvpError('ERR_INVALID_KEY', 'The peer key has a small order, so anyone could compute the secret', {
    cause,
  });
}
