import { type PemBlock, readPemBlock } from '../../codec/pem-reader.js';
import { readText } from '../../codec/pasted-text.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import { listing, type Member } from '../listing.js';
import { isOpensshPrivate, readOpensshPrivate } from './openssh-private.js';
import { contentOf, type PemText, preference, readBlock, reportText, textsAround } from './pem.js';

/** Blocks that hold public keys, and that a single read takes only for want of any other. */
const LAST_RESORTS = /CERTIFICATE ?REQUEST|PKCS ?#?7|^CMS$/;

/** What `openssl pkcs12` prints before a block. */
const ATTRIBUTES = /^(?:Bag Attributes|Key Attributes|subject=|issuer=|[ \t]{1,16}\w[\w. ]{0,80}:).*$/gm;

/** Reads all the blocks that the PEM decoder found, or the one of a name. */
export const pemBundleDecoder: DecoderDispatch = {
  decode({ data }, request, core) {
    const { text, blocks, original } = data as PemText;
    const { repair } = request;
    const before = textsAround(text, blocks);
    reportText(before.map((part) => part.replace(ATTRIBUTES, '')).join(''), request);

    const comments = blocks.some(isSsh2) ? ssh2Comments(readText(original, () => undefined)) : undefined;
    const all = blocks.map((block, index) => {
      const content = contentOf(block, request);
      const name = isSsh2(block)
        ? comments?.get(digitsOf(text.slice(block.begin.end, block.end?.start ?? block.begin.end)))
        : /^[ \t]*friendlyName: (.*)$/m.exec(before[index])?.[1].trim();
      return {
        block,
        name,
        content: content === 'unknown' && LAST_RESORTS.test(block.begin.label) ? 'certificate' : content,
      };
    });
    // Parameters are a key's preamble, unless the file has nothing else.
    const keys = all.filter(({ content }) => content !== 'parameters' && content !== 'unknown');
    const parameters = all.filter(({ content }) => content === 'parameters');
    const chosen = [keys, parameters].find(({ length }) => length > 0) ?? all;
    if (chosen !== all && keys.length + parameters.length < all.length)
      repair('other-blocks', 'it holds PEM blocks that are not keys');
    const order = preference(request.selection);
    if (!request.wantsAll) chosen.sort((left, right) => order.indexOf(left.content) - order.indexOf(right.content));

    // An OpenSSH key has its name inside, so it is opened only if no other block has the one that is wanted.
    let isFound = request.name === undefined || chosen.some(({ name }) => name === request.name);
    const members = chosen.map(({ block, name }): Member => {
      const bytes = !isFound && block.begin.label.includes('OPENSSH') && readPemBlock(text, block, repair).bytes;
      if (!bytes || !isOpensshPrivate(bytes)) return { name, read: () => readBlock(text, block, request) };
      const { key, comment } = readOpensshPrivate(bytes, request, core);
      isFound = !request.wantsAll && comment === request.name;
      return { name: comment, read: () => key };
    });
    return listing(members, request);
  },
};

function isSsh2({ begin }: PemBlock): boolean {
  return begin.label === 'SSH2 PUBLIC KEY';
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
