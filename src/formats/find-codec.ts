// How a container reaches a key type: among the codecs of the loaded providers.
import { EvpError } from '../common/errors.js';
import { providerFailure } from '../core/dispatch/guard.js';
import type { KeyParamsSource, OfferedCodec, ReadRequest } from '../core/dispatch/key-files.js';
import { firstName } from '../core/dispatch/names.js';
import type { Param } from '../params/param.js';
import type { KeyCodec } from './key-codec.js';

/** Reads a key with one codec, or gives `undefined` if the key is not of that type. */
export type CodecReader = (codec: KeyCodec) => readonly Param[] | undefined;

/** What `read` finds with one codec. A fault in the codec is its own provider's, not the container's. */
export function readWith({ provider, codec }: OfferedCodec, read: CodecReader): KeyParamsSource | undefined {
  const { names } = codec as KeyCodec;
  try {
    const params = read(codec as KeyCodec);
    return params && { type: firstName(names), params };
  } catch (error) {
    throw providerFailure(provider, `the codec of ${firstName(names)}`, error);
  }
}

/** What the first codec finds that takes the key. `unknown` is the message if it is of no codec's type. */
export function readKey({ codecs = [] }: ReadRequest, read: CodecReader, unknown: () => string): KeyParamsSource {
  const key = firstTaker(codecs, (offered) => readWith(offered, read));
  if (key) return key;
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', unknown());
}

export function isDecline(error: unknown): error is EvpError {
  return error instanceof EvpError && error.code === 'ERR_UNSUPPORTED_ALGORITHM';
}

/** The first result that is not `undefined`. One that declines gives way, and is heard if no other has a result. */
export function firstTaker<Item, Result>(
  items: readonly Item[],
  take: (item: Item) => Result | undefined,
): Result | undefined {
  let refusal: EvpError | undefined;
  for (const item of items) {
    try {
      const result = take(item);
      if (result) return result;
    } catch (error) {
      if (!isDecline(error)) throw error;
      refusal ??= error;
    }
  }
  if (refusal) throw refusal;
  return undefined;
}
