import { decodeBase64 } from '../../codec/base64.js';
import { unwrapLiveText } from '../../codec/comments.js';
import { type Mender, readText, textFailure, unescape, unquote } from '../../codec/pasted-text.js';
import { findPemBlocks } from '../../codec/pem-reader.js';
import { SshReader } from '../../codec/ssh-reader.js';
import { isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit } from '../../common/limits.js';
import { quote } from '../../common/text.js';
import type { DecoderDispatch, KeyParamsSource, ReadRequest } from '../../core/dispatch/key-files.js';
import { equalParams, findByKey } from '../../params/convert.js';
import { readKey } from '../find-codec.js';

/** More than fit in a file of the largest size. */
const MOST_KEYS = 65_536;

const MAGIC = 'openssh-key-v1\0';
const BLOB = /^\0\0\0.(?:ssh|ecdsa|sk)-/s;

/** A key in a .pub, authorized_keys or known_hosts file. The base64 may run on over further lines. */
const LINE = /\b((?:ssh|ecdsa|sk)-[\w@.-]{1,64})\s{1,80}(AAAA[\w+/=\n]*)/;

/** Reads OpenSSH's public keys and unencrypted private keys. */
export const opensshDecoder: DecoderDispatch = {
  decode({ data }, request) {
    const { repair } = request;
    if (!isBytes(data)) return undefined;
    const head = String.fromCharCode(...data.subarray(0, MAGIC.length));
    if (head === MAGIC) return readPrivate(new SshReader(data, MAGIC.length), request);
    if (BLOB.test(head)) return readPublic(data, request);
    // Comments belong to the format: sshd(8), AUTHORIZED_KEYS FILE FORMAT.
    const ofComments: Mender = (name, message) => {
      if (name !== 'surrounding-text') repair(name, message);
    };
    const unwrap = (live: string): string => unquote(unescapeKey(live, repair), repair);
    return readLine(unwrapLiveText(readText(data, repair), unwrap, ofComments), request);
  },
};

/** Options and comments hold any text, such as DOMAIN\name, so an escape is a repair only in the key or as the line's end. */
function unescapeKey(text: string, repair: Mender): string {
  const repairs: Parameters<Mender>[] = [];
  const plain = unescape(text, (...made) => void repairs.push(made));
  const isEscaped = LINE.exec(plain)?.[0] !== LINE.exec(text)?.[0] || /\\n\W{0,8}$/.test(text);
  if (isEscaped) for (const made of repairs) repair(...made);
  return plain;
}

interface KeyLine {
  readonly keyType: string;
  readonly lines: string;
  readonly index: number;
}

/** sshd(8), SSH_KNOWN_HOSTS FILE FORMAT: a key marked as revoked is never accepted, whatever other line has it too. */
function firstUnrevoked(text: string, repair: Mender): KeyLine {
  const keys: KeyLine[] = [];
  const revoked = new Set<string>();
  const identity = (lines: string): string => lines.split(/[=\n]/, 1)[0];
  const pattern = new RegExp(LINE, 'g');
  for (let start = 0, match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { 1: keyType, 2: lines, index } = match;
    const before = text.slice(start, index);
    if (/(?<!\w)@revoked\s/i.test(before.slice(before.lastIndexOf('\n') + 1))) revoked.add(identity(lines));
    enforceLimit('number of OpenSSH keys in the file', keys.push({ keyType, lines, index }), MOST_KEYS);
    // The match may have run on into the next key's line.
    start = pattern.lastIndex = index + keyType.length;
  }
  if (keys.length > 1) repair('other-blocks', 'it holds other keys too');
  const key = keys.find(({ lines }) => !revoked.has(identity(lines)));
  if (key) return key;
  throw new EvpError('ERR_INVALID_KEY', 'The OpenSSH key is marked @revoked, so it must not be used');
}

function readLine(text: string, request: ReadRequest): KeyParamsSource | undefined {
  const { repair } = request;
  // A damaged private key must not give way to a public key beside it.
  if (!LINE.test(text) || findPemBlocks(text).length > 0) return undefined;
  const { keyType, lines, index } = firstUnrevoked(text, repair);
  const read = (base64: string): KeyParamsSource => {
    const blob = decodeBase64(base64);
    if (!blob) throw textFailure('OpenSSH key', text, index, 'expected whole base64 after the key type');
    if (new SshReader(blob).text('the key type') !== keyType)
      repair('label', `its label ${quote(keyType)} names the wrong type`);
    return readPublic(blob, request);
  };
  try {
    return read(lines.split('\n', 1)[0]);
  } catch (error) {
    if (!lines.trim().includes('\n')) throw error;
    repair('whitespace', 'its line is broken in several');
    return read(lines.replaceAll('\n', ''));
  }
}

function readFields(reader: SshReader, half: 'readPublic' | 'readPrivate', request: ReadRequest): KeyParamsSource {
  const keyType = reader.text('the key type');
  // The name is shown below, and damage could make it reach into the secret.
  if (!/^[\w@.-]{1,64}$/.test(keyType)) throw reader.failure('expected the name of a key type');
  return readKey(
    request,
    ({ openssh }) => (openssh?.keyTypes.includes(keyType) ? openssh[half](reader, keyType) : undefined),
    () => `No loaded decoder reads OpenSSH keys of the type ${quote(keyType)}`,
  );
}

/** RFC 4253, section 6.6. */
function readPublic(blob: Uint8Array, request: ReadRequest): KeyParamsSource {
  const reader = new SshReader(blob);
  const key = readFields(reader, 'readPublic', request);
  if (reader.rest().length > 0) throw reader.failure('expected the end of the public key, found more');
  return key;
}

/** OpenSSH's PROTOCOL.key, after the magic string. */
function readPrivate(file: SshReader, request: ReadRequest): KeyParamsSource {
  if (file.text('the cipher') !== 'none') {
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      'Encrypted OpenSSH keys cannot be read. Convert a copy of the file with: ssh-keygen -p -m PKCS8 -f COPY ' +
        '(if that leaves it in this format, as it may an Ed25519 key, remove the passphrase with: ssh-keygen -p -N "" -f COPY)',
    );
  }
  if (file.text('the KDF') !== 'none') throw file.failure('expected no KDF, since there is no cipher');
  file.bytes('the KDF options');
  if (file.uint32('the number of keys') !== 1) throw file.failure('expected exactly one key');
  const stated = readPublic(file.bytes('the public key'), request);
  const reader = new SshReader(file.bytes('the private key'));
  if (file.rest().length > 0) throw file.failure('expected the end of the file, found more');
  if (reader.uint32('the check number') !== reader.uint32('the check number'))
    throw reader.failure('the check numbers differ');
  const key = readFields(reader, 'readPrivate', request);
  reader.bytes('the comment');
  if (reader.rest().some((byte, index) => byte !== ((index + 1) & 0xff)))
    throw reader.failure('expected the padding 1, 2, 3…');
  const agrees = stated.params.every((param) => equalParams(param, findByKey(key.params, param.key) ?? param));
  if (stated.type !== key.type || !agrees) throw file.failure('the public key is not that of the private key');
  return key;
}
