// The PuTTY manual, appendix C.
import { concatBytes, equalBytes, isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import type { Task } from '../../common/task.js';
import { quote } from '../../common/text.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { DecoderDispatch, EncodedSource, KeyParamsSource, ReadRequest } from '../../core/dispatch/key-files.js';
import { hashParts } from '../../core/methods/digest-blocks.js';
import { decodeText, type Mender, unescape, unquote } from '../../encoding/pasted-text.js';
import { findPemBlocks } from '../../encoding/pem-reader.js';
import { type Argon2Settings, type Ppk, PPK_MARK, readPpk } from '../../encoding/ppk-reader.js';
import { SshReader } from '../../encoding/ssh-reader.js';
import { writeSsh } from '../../encoding/ssh-writer.js';
import { pausingDecoderWithKdfs } from '../async-kdfs.js';
import { inCodePages } from '../encryption/code-pages.js';
import { badPassphrase, fetchFor, withFirstRight } from '../encryption/scheme.js';
import { spendArgon2 } from '../encryption/ssh-costs.js';
import { described, isListing, listing, reportOthers } from '../listing.js';
import { textOf, unwrappedTextOf } from '../source-text.js';
import { readSshBlob, readSshKey, refuseFido } from '../ssh-keys.js';

/** PuTTY writes one to a file. Each costs a MAC for every spelling of its comment. */
const MOST_PPKS = 8;
const [KEY_BYTES, IV_BYTES, MAC_KEY_BYTES] = [32, 16, 32];

/** Reads PuTTY's private keys, of versions 2 and 3. */
export const ppkDecoder: DecoderDispatch = pausingDecoderWithKdfs(function* (source, request, core) {
  const { data } = source;
  if (!isBytes(data)) return undefined;
  const { repair } = request;
  const raw = yield* textOf(source, repair);
  if (!raw.includes(PPK_MARK)) return undefined;
  const text = yield* liveRecords(source, raw, repair);
  // A PEM block beside it is the PEM decoder's to read, or to refuse.
  if (findPemBlocks(text).length > 0) return undefined;
  const starts = Array.from(text.matchAll(/(?<!Comment: ?)PuTTY-User-Key-File-/g), ({ index }) => index);
  if (starts.length === 0) return undefined;
  enforceLimit('number of PuTTY keys in the file', starts.length, MOST_PPKS);
  const written = (): Uint8Array[] => writtenComments(data, raw);
  const read = (ppk: Ppk): KeyParamsSource =>
    withFirstRight(spellings(request), (spelt) => open(ppk, written, spelt, core));
  if (isListing(request)) {
    const keys = starts.map((start) => readPpk(text, start, repair));
    return listing(
      keys.map((ppk) => ({ name: ppk.comment.trim(), read: () => read(ppk) })),
      request,
    );
  }
  if (starts.length > 1) reportOthers(request);
  const first = readPpk(text, starts[0], repair);
  return described(read(first), first.comment.trim());
});

/** A comment holds any text, such as DOMAIN\name or `#2`, so a file that has its own lines is taken as it is. */
function* liveRecords(source: EncodedSource, raw: string, repair: Mender): Task<string> {
  const isAsWritten = /^PuTTY-User-Key-File-.*\nEncryption:.*\nComment:.*\n[^\\%&#]*$/.test(raw);
  if (isAsWritten && raw.lastIndexOf(PPK_MARK) === 0) return raw;
  return yield* unwrappedTextOf(source, raw, (live) => unquote(unescape(live, repair), repair), repair);
}

/** The MAC covers the comment's bytes, and Windows writes those in its own code page. */
function writtenComments(data: Uint8Array, raw: string): Uint8Array[] {
  const head = data.subarray(0, 65_536);
  const commentsIn = (text: string): string[] =>
    Array.from(text.slice(0, head.length).matchAll(/Comment: ?([^\r\n]*)/g), ([, comment]) => comment).slice(
      0,
      MOST_PPKS,
    );
  const asLatin1 = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));
  const texts = [...new Set([...commentsIn(decodeText(head)), ...commentsIn(raw)])];
  const bytewise = Array.from(head, (byte) => String.fromCharCode(byte)).join('');
  return [...texts.map(utf8ToBytes), ...[...commentsIn(bytewise), ...texts].map(asLatin1)];
}

/** The request, and then with each other spelling of its passphrase. PuTTY on Windows encrypts under the ANSI one. */
function* spellings(request: ReadRequest): Generator<ReadRequest> {
  yield request;
  for (const spelling of inCodePages(request.passphrase())) {
    request.repair('code-page', 'its passphrase is in a Windows code page');
    yield { ...request, passphrase: () => spelling };
  }
}

function open(ppk: Ppk, written: () => readonly Uint8Array[], request: ReadRequest, core: Core): KeyParamsSource {
  const { version, encryption, publicBlob, privateBlob } = ppk;
  const stated = readSshBlob(publicBlob, request);
  refuseFido(stated);
  const hmac = fetchFor(core, 'mac', 'HMAC');
  const cipher = encryption === 'none' ? undefined : fetchFor(core, 'cipher', 'AES-256-CBC');
  if (cipher && privateBlob.length % cipher.blockSize !== 0)
    throw new EvpError('ERR_DECODE_FAILED', 'Bad PuTTY key: expected whole blocks of AES in the private lines');

  return wiping([secretsOf(ppk, request, core)], (secrets) => {
    const [key, iv] = [secrets.subarray(0, KEY_BYTES), secrets.subarray(KEY_BYTES, KEY_BYTES + IV_BYTES)];
    const plain = cipher?.decrypt(key, iv, privateBlob, { padding: 0 }) ?? privateBlob;
    return wiping([plain, concatBytes(stated.fields, plain)], (_, fields) => {
      const isAuthentic = (comment: Uint8Array | string): boolean =>
        wiping([writeSsh(ppk.keyType, encryption, comment, publicBlob, plain)], (covered) => {
          const params = { digest: version === 3 ? 'SHA256' : 'SHA1' };
          return equalBytes(hmac.compute(secrets.subarray(KEY_BYTES + IV_BYTES), covered, params), ppk.mac);
        });
      if (![ppk.comment, ppk.comment.trim()].some(isAuthentic) && !written().some(isAuthentic))
        throw cipher ? badPassphrase() : badMac();
      // What follows the private fields is padding.
      const [reader, { keyType }] = [new SshReader(fields), stated];
      return readSshKey(
        keyType,
        request,
        (form) => form.readPutty?.(reader, keyType) ?? form.readPrivate(reader, keyType),
      );
    });
  });
}

function badMac(): EvpError {
  return new EvpError(
    'ERR_DECODE_FAILED',
    'Bad PuTTY key: its MAC is wrong, so the key or its comment has been changed',
  );
}

/** The cipher's key, its IV and the MAC's key, joined. */
function secretsOf({ version, encryption, argon2 }: Ppk, request: ReadRequest, core: Core): Uint8Array {
  if (argon2) return byArgon2(argon2, request, core);
  // To HMAC, a key of zeros is the empty key.
  if (version === 3) return new Uint8Array(KEY_BYTES + IV_BYTES + MAC_KEY_BYTES);
  const sha1 = fetchFor(core, 'digest', 'SHA1');
  const kdf = encryption === 'none' ? undefined : fetchFor(core, 'kdf', 'PPK2KDF');
  const pass = kdf ? request.passphrase() : new Uint8Array(0);
  const key = kdf?.derive(KEY_BYTES, { pass }) ?? new Uint8Array(KEY_BYTES);
  const macKey = hashParts(sha1, utf8ToBytes('putty-private-key-file-mac-key'), pass);
  return wiping([key, macKey], () => concatBytes(key, new Uint8Array(IV_BYTES), macKey));
}

function byArgon2(
  { flavour, memory, passes, lanes, salt }: Argon2Settings,
  request: ReadRequest,
  core: Core,
): Uint8Array {
  if (!/^Argon2(?:d|i|id)$/.test(flavour))
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The PuTTY key needs the unknown KDF ${quote(flavour)}`);
  const kdf = fetchFor(core, 'kdf', flavour.toUpperCase());
  spendArgon2(request, memory, passes);
  enforceLimit('number of Argon2 lanes', lanes, 255);
  if (salt.length < 8 || memory < 8 * lanes)
    throw new EvpError('ERR_DECODE_FAILED', 'Bad PuTTY key: Argon2 needs 8 bytes of salt, and 8 KiB for each lane');
  const costs = { iter: passes, memcost: memory, lanes };
  // The caller's limit has been applied, and may be above the KDF's own.
  const ceiling = 1024 * memory > LIMITS.scryptBytes && { maxmem_bytes: 2 ** 32 - 1 };
  return kdf.derive(KEY_BYTES + IV_BYTES + MAC_KEY_BYTES, { pass: request.passphrase(), salt, ...costs, ...ceiling });
}
