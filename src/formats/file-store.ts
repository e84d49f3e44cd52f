import type * as FileSystem from 'node:fs';
import { joinParts } from '../common/bytes.js';
import { EvpError, throwIfAborted } from '../common/errors.js';
import { isWindows, readFailure, systemPath } from '../common/files.js';
import { LIMITS } from '../common/limits.js';
import { nodeProcess } from '../common/node-process.js';
import { quotePath } from '../common/text.js';
import type { StoreDispatch } from '../core/dispatch/key-files.js';
import { paired } from '../core/dispatch/twins.js';

const CHUNK_BYTES = 64 * 1024;

/** RFC 8089, and the relative form `file:key.pem` that people write too. */
const FILE_URI = /^file:(?:\/\/([^/]*))?(.*)$/is;

/** PEM, a JWK, or the base64 of DER or PEM. */
const KEY_TEXT = /---\s?BEGIN|^\s*\{\s*"|^\s*(?:M|LS0t)[A-Za-z0-9+/=\s]{60,}$/;

/** Reads a key file by its path or its `file:` URI. */
export const fileStoreDispatch: StoreDispatch = paired<StoreDispatch>({
  open(uri) {
    const [path, files] = [pathOf(uri), fileSystem()];
    try {
      const descriptor = files.openSync(systemPath(path), 'r');
      try {
        const reading = new BoundedRead(path);
        while (reading.took(files.readSync(descriptor, reading.buffer)));
        return { data: reading.bytes };
      } finally {
        files.closeSync(descriptor);
      }
    } catch (cause) {
      throw readFailure('file', path, cause);
    }
  },

  async openAsync(uri, _request, { signal }) {
    const [path, files] = [pathOf(uri), fileSystem()];
    try {
      const file = await files.promises.open(systemPath(path), 'r');
      try {
        const reading = new BoundedRead(path);
        do throwIfAborted(signal);
        while (reading.took((await file.read(reading.buffer, 0, CHUNK_BYTES, null)).bytesRead));
        return { data: reading.bytes };
      } finally {
        await file.close();
      }
    } catch (cause) {
      throw readFailure('file', path, cause);
    }
  },
});

/** Found at run time, so that a bundle for browsers holds no import of it. */
function fileSystem(): typeof FileSystem {
  const files = nodeProcess()?.getBuiltinModule?.('node:fs');
  if (files) return files;
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    "This platform has no files. Pass the file's contents to PKey.decode",
  );
}

function pathOf(uri: string): string {
  // An error shows the path, so a key passed in place of one must not get that far.
  if (KEY_TEXT.test(uri)) {
    const text = 'Pass a key to PKey.decode';
    throw new EvpError('ERR_INVALID_URI', `Expected a path or a URI, and this looks like a key. ${text}`, {
      advice: { kind: 'decode-text', text },
    });
  }
  const match = FILE_URI.exec(uri);
  if (!match) return uri;
  const [, host, path] = match as (string | undefined)[];
  const isRemote = !!host && host.toLowerCase() !== 'localhost';
  if (isRemote && !isWindows()) {
    throw new EvpError('ERR_INVALID_URI', 'The URI names a host. Write file:///path for a local file');
  }
  try {
    // RFC 8089, E.2 and E.3: a drive, and a UNC path with its server as the host or after two or three more slashes.
    const whole = decodeURIComponent((isRemote ? `//${host}` : '') + (path ?? ''));
    return whole.replace(/^\/\/?(?=[a-z]:[/\\])|^\/(?=\/\/)/i, '');
  } catch {
    throw new EvpError(
      'ERR_INVALID_URI',
      `The URI ${quotePath(uri)} has a "%" that is no escape. Write %25, or a plain path`,
    );
  }
}

/** Counts as it reads, since a pipe or a device has no size to ask for. */
class BoundedRead {
  readonly buffer = new Uint8Array(CHUNK_BYTES);
  readonly #path: string;
  readonly #chunks: Uint8Array[] = [];
  #size = 0;

  constructor(path: string) {
    this.#path = path;
  }

  get bytes(): Uint8Array {
    return joinParts(this.#chunks);
  }

  /** Keeps what a read put into the buffer, and says whether there may be more. */
  took(length: number): boolean {
    this.#chunks.push(this.buffer.slice(0, length));
    if ((this.#size += length) <= LIMITS.fileBytes) return length > 0;
    const message = `The file ${quotePath(this.#path)} is over the limit of ${LIMITS.fileBytes} bytes`;
    throw new EvpError('ERR_LIMIT_EXCEEDED', message);
  }
}
