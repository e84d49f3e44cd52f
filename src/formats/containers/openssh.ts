import { isBytes } from '../../common/bytes.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import { pausingDecoderWithKdfs } from '../async-kdfs.js';
import { named } from '../listing.js';
import { readSshBlob } from '../ssh-keys.js';
import { readKeyLines } from './openssh-lines.js';
import { isOpensshPrivate, readOpensshPrivate } from './openssh-private.js';

const BLOB = /^\0\0\0.(?:ssh|ecdsa|sk)-/s;

/** Reads OpenSSH's private keys, public keys and certificates. */
export const opensshDecoder: DecoderDispatch = pausingDecoderWithKdfs(function* (source, request, core) {
  const { data } = source;
  if (!isBytes(data)) return undefined;
  if (isOpensshPrivate(data)) {
    const { key, comment } = readOpensshPrivate(data, request, core);
    return named(comment, key, request);
  }
  const isBlob = data[0] === 0 && BLOB.test(String.fromCharCode(...data.subarray(0, 16)));
  return isBlob ? readSshBlob(data, request).key : yield* readKeyLines(source, request);
});
