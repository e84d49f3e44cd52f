import { isBytes } from '../../common/bytes.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import { named } from '../listing.js';
import { readSshBlob } from '../ssh-keys.js';
import { readKeyLines } from './openssh-lines.js';
import { isOpensshPrivate, readOpensshPrivate } from './openssh-private.js';

const BLOB = /^\0\0\0.(?:ssh|ecdsa|sk)-/s;

/** Reads OpenSSH's private keys, public keys and certificates. */
export const opensshDecoder: DecoderDispatch = {
  decode({ data }, request, core) {
    if (!isBytes(data)) return undefined;
    if (isOpensshPrivate(data)) {
      const { key, comment } = readOpensshPrivate(data, request, core);
      return named(comment, key, request);
    }
    const isBlob = BLOB.test(String.fromCharCode(...data.subarray(0, 16)));
    return isBlob ? readSshBlob(data, request).key : readKeyLines(data, request);
  },
};
