import { EvpError } from '../../common/errors.js';
import type { DecoderDispatch, KeySource } from '../../core/dispatch/key-files.js';
import { findPemBlocks, type PemBlock, readPemBlock } from '../../encoding/pem-reader.js';
import { pausingDecoderWithKdfs } from '../async-kdfs.js';
import { described, longListing, type Member } from '../listing.js';
import { isOpensshPrivate, isPlainOpenssh, readOpensshPrivate } from './openssh-private.js';
import { certificatesAmong, isCertificateBlock } from './pem-certificates.js';
import { contentOf, type PemText, preference, readBlock, reportText, textsAround } from './pem.js';

/** Blocks that hold public keys, and that a single read takes only for want of any other. */
const LAST_RESORTS = /CERTIFICATE ?REQUEST|PKCS ?#?7|^CMS$/;

/** What `openssl pkcs12` prints before a block. */
const ATTRIBUTES = /^(?:Bag Attributes|Key Attributes|subject=|issuer=|[ \t]{1,16}\w[\w. ]{0,80}:).*$/gm;

/** Reads all the blocks that the PEM decoder found, or one of them, each with its name and its chain. */
export const pemBundleDecoder: DecoderDispatch = pausingDecoderWithKdfs(function* ({ data }, request, core) {
  const { text, blocks, written, chosen: only } = data as PemText;
  const { repair } = request;
  const before = textsAround(text, blocks);
  if (!only) reportText(before.map((part) => part.replace(ATTRIBUTES, '')).join(''), request);
  yield;

  // In `text`, what looks like an escape or a comment inside a name has been changed.
  const comments = blocks.some(isSsh2) ? ssh2Comments(written) : undefined;
  const aliases = text.includes('friendlyName:') ? friendlyNames(written) : undefined;
  yield;
  const all = blocks.map((block, index) => {
    const content = contentOf(block, request);
    const digits = comments || aliases ? digitsOf(bodyOf(text, block)) : '';
    const names = aliases?.get(digits) ?? [friendlyName(before[index])];
    const name = isSsh2(block) ? comments?.get(digits) : names.pop();
    return {
      block,
      name,
      content: content === 'unknown' && LAST_RESORTS.test(block.begin.label) ? 'certificate' : content,
    };
  });
  yield;
  const withChain = chainsIn(
    text,
    blocks,
    all.filter(({ content }) => content === 'private' || content === 'public').length,
  );
  if (only) return withChain(readBlock(text, only, request), only, all[blocks.indexOf(only)].name);
  // Parameters are a key's preamble, unless the file has nothing else.
  const keys = all.filter(({ content }) => content !== 'parameters' && content !== 'unknown');
  const parameters = all.filter(({ content }) => content === 'parameters');
  const chosen = [keys, parameters].find(({ length }) => length > 0) ?? all;
  if (chosen !== all && keys.length + parameters.length < all.length)
    repair('other-blocks', 'it holds PEM blocks that are not keys');
  const order = preference(request.selection);
  if (!request.wantsAll) chosen.sort((left, right) => order.indexOf(left.content) - order.indexOf(right.content));

  // An OpenSSH key has its name inside, so it is decrypted only if no other block has the one that is wanted.
  let isFound = request.name === undefined || chosen.some(({ name }) => name === request.name);
  const plainComment = (block: PemBlock): string | undefined => {
    if (request.name === undefined || !block.begin.label.includes('OPENSSH')) return undefined;
    try {
      const { bytes } = readPemBlock(text, block, () => undefined);
      return isPlainOpenssh(bytes) ? readOpensshPrivate(bytes, request, core).comment : undefined;
    } catch (error) {
      // The wanted key has been found, so another's damage is no obstacle.
      if (error instanceof EvpError) return undefined;
      throw error;
    }
  };
  const members = chosen.map(({ block, name }): Member => {
    const bytes = !isFound && block.begin.label.includes('OPENSSH') && readPemBlock(text, block, repair).bytes;
    if (!bytes || !isOpensshPrivate(bytes))
      return { name: name ?? plainComment(block), read: () => withChain(readBlock(text, block, request), block) };
    const { key, comment } = readOpensshPrivate(bytes, request, core);
    isFound = !request.wantsAll && comment === request.name;
    return { name: comment, read: () => withChain(key, block) };
  });
  yield;
  return yield* longListing(members, request);
});

/** Gives the key of a block its chain among the bundle's certificates. `keys` counts the blocks that are bare keys. */
function chainsIn(
  text: string,
  blocks: readonly PemBlock[],
  keys: number,
): (source: KeySource, block: PemBlock, name?: string) => KeySource {
  const indices = new Map(blocks.filter(isCertificateBlock).map((block, index) => [block, index]));
  const certificates = indices.size > 0 ? certificatesAmong(text, [...indices.keys()]) : undefined;
  return (source, block, name) => {
    const index = indices.get(block);
    return described(
      source,
      name,
      index === undefined ? certificates?.chainFor(keys <= 1) : certificates?.chainAt(index),
    );
  };
}

function isSsh2({ begin }: PemBlock): boolean {
  return begin.label === 'SSH2 PUBLIC KEY';
}

function bodyOf(text: string, { begin, end }: PemBlock): string {
  return text.slice(begin.end, end?.start ?? begin.end);
}

/** Earlier attributes are those of a bag that was not printed, such as a secret key. */
function friendlyName(before: string): string | undefined {
  const own = before.slice(Math.max(0, before.lastIndexOf('Bag Attributes')));
  return /^[ \t]*friendlyName: (.*)$/m.exec(own)?.[1].trim();
}

/** By the base64 of the block, and last first, since one certificate may stand under several names. */
function friendlyNames(text: string): Map<string, (string | undefined)[]> {
  const blocks = findPemBlocks(text);
  const before = textsAround(text, blocks);
  const names = new Map<string, (string | undefined)[]>();
  for (let index = blocks.length - 1; index >= 0; index--) {
    const digits = digitsOf(bodyOf(text, blocks[index]));
    if (!names.has(digits)) names.set(digits, []);
    names.get(digits)?.push(friendlyName(before[index]));
  }
  return names;
}

function digitsOf(body: string): string {
  return body.replace(/\s+/g, '');
}

/** The Comment headers of RFC 4716, by the base64 that follows them. The PEM decoder has blanked them. */
function ssh2Comments(text: string): Map<string, string> {
  const comments = new Map<string, string>();
  for (const part of text.split('BEGIN SSH2 PUBLIC KEY').slice(1)) {
    const body = part.slice(0, Math.max(0, part.indexOf('---- END'))).replaceAll('\\\n', '');
    const comment = /^Comment: (.*)$/im.exec(body)?.[1].trim();
    if (comment) comments.set(digitsOf(body.replace(/^.*[:-].*$/gm, '')), comment.replace(/^"(.*)"$/, '$1'));
  }
  return comments;
}
