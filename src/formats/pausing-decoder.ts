import type { Task } from '../common/task.js';
import type { Core } from '../core/dispatch/core.js';
import type { DecoderDispatch, EncodedSource, KeySource, ReadRequest } from '../core/dispatch/key-files.js';
import { sliced } from '../core/dispatch/twins.js';

/** A `decode` function that yields between its passes over the file. */
export type PausingDecode = (source: EncodedSource, request: ReadRequest, core: Core) => Task<KeySource | undefined>;

/** The table of a decoder that runs no KDF. */
export function pausingDecoder(decode: PausingDecode): DecoderDispatch {
  return sliced('decode', decode);
}
