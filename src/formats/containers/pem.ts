import { isBytes } from '../../common/bytes.js';
import type { DecoderDispatch, KeySource, ReadRequest } from '../../core/dispatch/key-files.js';
import { unescape } from '../../encoding/pasted-text.js';
import { findPemBlocks, type PemBlock, readPemBlock, withoutSsh2Headers } from '../../encoding/pem-reader.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { isListing } from '../listing.js';
import { pausingDecoder } from '../pausing-decoder.js';
import { textOf, unwrappedTextOf } from '../source-text.js';
import { labelled, type Structure } from './structures.js';

type Content = Structure['holds'] | 'unknown';

/** What the decoder of whole bundles is handed. */
export interface PemText {
  readonly text: string;
  readonly blocks: readonly PemBlock[];
  /** With its comments and escapes. */
  readonly written: string;
  /** The block to read, unless the caller wants every key or one by name. */
  readonly chosen?: PemBlock;
}

/**
 * Picks one block of a bundle by its label, and reads no other. So damage to a private key never yields the
 * certificate beside it instead, and a bundle costs no more key derivation than one key does.
 */
export const pemDecoder: DecoderDispatch = pausingDecoder(function* (source, request) {
  if (!isBytes(source.data)) return undefined;
  const { repair } = request;
  const unwrap = (live: string): string => unescape(withoutSsh2Headers(live), repair);
  const written = yield* textOf(source, repair);
  const text = yield* unwrappedTextOf(source, written, unwrap, repair);
  yield;
  const blocks = findPemBlocks(text);
  if (blocks.length === 0) return undefined;
  if (isListing(request)) return { data: { text, blocks, written } satisfies PemText, input: 'pem_bundle' };
  yield;
  reportSurroundings(text, blocks, request);
  const chosen = likeliest(blocks, request);
  // A name or a certificate may stand beside the key.
  const saysMore = blocks.length > 1 || chosen.begin.start > 0 || chosen.begin.label.startsWith('SSH2');
  if (!saysMore || !request.canRead?.('pem_bundle')) return readBlock(text, chosen, request);
  return { data: { text, blocks, written, chosen } satisfies PemText, input: 'pem_bundle' };
});

/** The first block of the kind that the caller prefers. */
function likeliest(blocks: readonly PemBlock[], request: ReadRequest): PemBlock {
  const order = preference(request.selection);
  const rankOf = (block: PemBlock): number => order.indexOf(contentOf(block, request));
  return blocks.reduce((best, block) =>
    block.begin.label !== best.begin.label && rankOf(block) < rankOf(best) ? block : best,
  );
}

export function readBlock(text: string, block: PemBlock, { repair }: ReadRequest): KeySource {
  const { bytes, encryption } = readPemBlock(text, block, repair);
  const { label } = block.begin;
  if (label.includes('SSH')) return { data: bytes, input: 'openssh', label };
  if (encryption) return { data: { bytes, encryption }, input: 'encrypted_pem', label };
  return { data: bytes, input: 'der', label };
}

export function preference(selection: Selection): readonly Content[] {
  if (selection & KeyPart.privateKey) return ['private', 'public', 'certificate', 'parameters', 'unknown'];
  if (selection & KeyPart.publicKey) return ['public', 'certificate', 'private', 'parameters', 'unknown'];
  return ['parameters', 'private', 'public', 'certificate', 'unknown'];
}

export function contentOf({ begin: { label } }: PemBlock, request: ReadRequest): Content {
  return (
    labelled(label, request).at(0)?.holds ??
    (label.includes('PRIVATE') ? 'private' : label.includes('PUBLIC') ? 'public' : 'unknown')
  );
}

function reportSurroundings(text: string, blocks: readonly PemBlock[], request: ReadRequest): void {
  // What `openssl ecparam -genkey` and `dsaparam -genkey` write.
  const isGenerated =
    blocks.length === 2 &&
    contentOf(blocks[0], request) === 'parameters' &&
    contentOf(blocks[1], request) === 'private';
  if (blocks.length > 1 && !isGenerated) request.repair('other-blocks', 'it holds other PEM blocks too');
  reportText(textsAround(text, blocks).join(''), request);
}

/** The text before each block, and after the last. */
export function textsAround(text: string, blocks: readonly PemBlock[]): string[] {
  let start = 0;
  const before = blocks.map(({ begin, end = begin }) => {
    const part = text.slice(start, begin.start);
    start = end.end;
    return part;
  });
  before.push(text.slice(start));
  return before;
}

export function reportText(between: string, request: ReadRequest): void {
  if (/[^\s"'`\u2018\u2019\u201c\u201d]/.test(between))
    request.repair('surrounding-text', 'it has other text around it');
  else if (/\S/.test(between)) request.repair('quotes', 'it stands in quotes');
  else if (/[^\n]/.test(between)) request.repair('whitespace', 'it has spaces around it');
}
