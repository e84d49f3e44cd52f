import { Poly1305 } from '@noble/ciphers/_poly1305.js';
import type { MacDispatch } from '../../core/dispatch/primitives.js';
import { sized } from '../shared/raw-keys.js';

export const POLY1305_KEY_LENGTH = 32;

/** RFC 8439, section 2.5. A key must serve for one message only. */
export const poly1305: MacDispatch<Poly1305> = {
  init: (key) => new Poly1305(sized(key, POLY1305_KEY_LENGTH, 'POLY1305 key')),
  update: (state, data) => void state.update(data),
  final: (state) => state.digest(),
};
