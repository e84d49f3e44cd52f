import { closeSync, openSync } from 'node:fs';
import { copyBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { systemPath } from '../common/files.js';
import { LIMITS } from '../common/limits.js';
import { quotePath } from '../common/text.js';
import { descriptorOf, read, STDIN, withIo } from './stdio.js';

const PIECE_BYTES = 256 * 1024;

/** Whether a file option means standard input or output. */
export function isStandard(path: string | undefined): path is undefined | '-' {
  return path === undefined || path === '-';
}

/** Lends `use` a descriptor for a file or standard input. Throws `ERR_IO`. */
export function withInput<Result>(path: string | undefined, use: (descriptor: number) => Result): Result {
  return withIo(`Cannot read ${nameOf(path)}`, () => {
    const inherited = isStandard(path) ? STDIN : descriptorOf(path);
    const descriptor = inherited ?? openSync(systemPath(path as string), 'r');
    try {
      return use(descriptor);
    } finally {
      if (inherited === undefined) closeSync(descriptor);
    }
  });
}

/** Feeds a file to `sink` through one buffer, so that memory does not grow with it. */
export function stream(path: string | undefined, sink: { update(piece: Uint8Array): unknown }): void {
  const buffer = new Uint8Array(PIECE_BYTES);
  withInput(path, (descriptor) => {
    for (let length; (length = read(descriptor, buffer)) > 0;) sink.update(buffer.subarray(0, length));
  });
}

/** The whole of a small file, such as a key or a signature. Throws `ERR_LIMIT_EXCEEDED` for a large one. */
export function readAll(path: string | undefined): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  stream(path, {
    update(piece) {
      pieces.push(copyBytes(piece));
      if ((size += piece.length) <= LIMITS.fileBytes) return;
      throw new EvpError(
        'ERR_LIMIT_EXCEEDED',
        `There is more than the limit of ${LIMITS.fileBytes} bytes in ${nameOf(path)}`,
      );
    },
  });
  return Buffer.concat(pieces);
}

/** What a message calls an input. */
export function nameOf(path: string | undefined): string {
  return isStandard(path) ? 'standard input' : quotePath(path);
}
