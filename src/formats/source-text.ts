// The text of a source that holds bytes. The decoders of the text formats share the work that they all begin with.
import type { Task } from '../common/task.js';
import type { EncodedSource } from '../core/dispatch/key-files.js';
import { liveText } from '../encoding/comments.js';
import { type Mender, readText } from '../encoding/pasted-text.js';

type Results = WeakMap<EncodedSource, { readonly text: string; readonly repairs: readonly Parameters<Mender>[] }>;

/** Reading fewer bytes again costs less than remembering them. */
const WORTH_SHARING = 4096;

/** Where the format is not named, the library hands one new object to all the decoders, and then drops it. */
const texts: Results = new WeakMap();
const liveTexts: Results = new WeakMap();

function shared(
  results: Results,
  source: EncodedSource,
  repair: Mender,
  read: (repair: Mender) => Task<string>,
): Task<string> {
  const isShared = source.input === undefined && (source.data as Uint8Array).length >= WORTH_SHARING;
  return isShared ? remembered(results, source, repair, read) : read(repair);
}

function* remembered(...[results, source, repair, read]: Parameters<typeof shared>): Task<string> {
  let result = results.get(source);
  if (!result) {
    const repairs: Parameters<Mender>[] = [];
    results.set(source, (result = { text: yield* read((...made) => void repairs.push(made)), repairs }));
    yield;
  }
  for (const made of result.repairs) repair(...made);
  return result.text;
}

/** All its text. */
export function textOf(source: EncodedSource, repair: Mender): Task<string> {
  return shared(texts, source, repair, (mender) => readText(source.data as Uint8Array, mender));
}

/** Its `text` without the comments. */
export function liveTextOf(source: EncodedSource, text: string, repair: Mender): Task<string> {
  return shared(liveTexts, source, repair, (mender) => liveText(text, mender));
}

/** The live part of its `text`, once `unwrap` has undone the escapes. A comment may stand around those, or inside them. */
export function* unwrappedTextOf(
  source: EncodedSource,
  text: string,
  unwrap: (text: string) => string,
  repair: Mender,
): Task<string> {
  // A whole file that was escaped into one line may start with a comment, which ends at the first escaped line end.
  const isEscapedFile = !text.trim().includes('\n') && /^[^"'\\]*\\+[rn]/.test(text);
  const inner = unwrap(isEscapedFile ? text : yield* liveTextOf(source, text, repair));
  yield;
  return !isEscapedFile && (inner === text.trim() || inner === text) ? inner : yield* liveText(inner, repair);
}
