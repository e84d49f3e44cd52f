import type { KeyParamsSource } from '../../core/dispatch/key-files.js';
import { firstName } from '../../core/names.js';
import type { Param } from '../../params/param.js';
import type { KeyCodec } from '../key-codec.js';

/** What a decoder returns for the parameters that `codec` read. */
export function foundKey(codec: KeyCodec, params: readonly Param[]): KeyParamsSource {
  return { type: firstName(codec.names), params };
}
