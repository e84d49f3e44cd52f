// What the containers of several keys share.
import { EvpError } from '../common/errors.js';
import { enforceLimit } from '../common/limits.js';
import { runSync, type Task } from '../common/task.js';
import { quote } from '../common/text.js';
import type { KeyListSource, KeySource, ReadRequest, SourceMetadata } from '../core/dispatch/key-files.js';

/** More than fit in a file of the largest size. */
export const MOST_KEYS = 65_536;

/** Each costs an exception. */
export const MOST_UNKNOWN = 4096;

const MOST_NAMES_SHOWN = 50;

/** One key of a file. It is read only if it is wanted, so another's damage or encryption is no obstacle. */
export interface Member {
  readonly name?: string | undefined;
  read(): KeySource;
}

/** Whether the caller wants every key or one by name, and not just the likeliest. */
export function isListing({ wantsAll, name }: ReadRequest): boolean {
  return wantsAll === true || name !== undefined;
}

/** The only key of a file, with its name. */
export function named(name: string | undefined, source: KeySource, request: ReadRequest): KeySource {
  return isListing(request) ? listing([{ name, read: () => source }], request) : described(source, name);
}

/** `source` with a name and a chain, where it has them. */
export function described(source: KeySource, name: string | undefined, chain?: SourceMetadata['chain']): KeySource {
  return name || chain
    ? { ...source, metadata: { ...source.metadata, ...(name && { name }), ...(chain && { chain }) } }
    : source;
}

export function reportOthers({ repair }: ReadRequest): void {
  repair('other-blocks', 'it holds other keys too');
}

/** The members that the caller asked for. */
export function listing(members: readonly Member[], request: ReadRequest): KeyListSource {
  return runSync(longListing(members, request));
}

/** `listing`, with a pause before each member. It leaves out those whose error `skips` accepts, unless all are such. */
export function* longListing(
  members: readonly Member[],
  request: ReadRequest,
  skips?: (error: unknown) => error is EvpError,
): Task<KeyListSource> {
  enforceLimit('number of keys in the file', members.length, MOST_KEYS);
  const refusals: EvpError[] = [];
  const entries: KeyListSource['entries'][number][] = [];
  for (const member of wanted(members, request)) {
    yield;
    try {
      entries.push({ name: member.name || undefined, source: member.read() });
    } catch (error) {
      if (!skips?.(error)) throw error;
      enforceLimit('number of keys of unknown types in the file', refusals.push(error), MOST_UNKNOWN);
    }
  }
  if (refusals.length > 0 && entries.length === 0) throw refusals[0];
  if (refusals.length > 0) request.repair('unread-keys', `a part was left out. ${refusals[0].message}`);
  return { entries };
}

function wanted(members: readonly Member[], request: ReadRequest): readonly Member[] {
  const { name, wantsAll } = request;
  if (name === undefined) return members;
  const matches = members.filter((member) => member.name === name);
  if (matches.length === 0) throw notFound(name, members);
  if (wantsAll) return matches;
  if (matches.length > 1) reportOthers(request);
  return [matches[0]];
}

function notFound(name: string, members: readonly Member[]): EvpError {
  const names = [...new Set(members.flatMap((member) => member.name || []))];
  const shown = names.slice(0, MOST_NAMES_SHOWN).map(quote).join(', ');
  const more = names.length > MOST_NAMES_SHOWN ? `, and ${names.length - MOST_NAMES_SHOWN} more` : '';
  const offer = names.length > 0 ? `Its names are ${shown}${more}` : 'None of its keys has a name';
  return new EvpError('ERR_NOT_FOUND', `The input has no key named ${quote(name)}. ${offer}`);
}
