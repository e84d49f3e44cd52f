import type * as FileSystem from 'node:fs/promises';
import { joinParts } from '../common/bytes.js';
import { EvpError, throwIfAborted } from '../common/errors.js';
import { LIMITS } from '../common/limits.js';
import { quote } from '../common/text.js';
import type { StoreDispatch } from '../core/dispatch/key-files.js';

const CHUNK_BYTES = 64 * 1024;

/** RFC 8089, and the relative form `file:key.pem` that people write too. */
const FILE_URI = /^file:(?:\/\/([^/]*))?(.*)$/is;

/** PEM, a JWK, or the base64 of DER or PEM. */
const KEY_TEXT = /---\s?BEGIN|^\s*\{\s*"|^\s*(?:M|LS0t)[A-Za-z0-9+/=\s]{60,}$/;

/** Reads a key file by its path or its `file:` URI. */
export const fileStoreDispatch: StoreDispatch = {
  async openAsync(uri, _request, { signal }) {
    // An error shows the path, so a key passed in place of one must not get that far.
    if (KEY_TEXT.test(uri)) {
      const text = 'Pass a key to PKey.decode';
      throw new EvpError('ERR_INVALID_URI', `Expected a path or a URI, and this looks like a key. ${text}`, {
        advice: { kind: 'decode-text', text },
      });
    }
    const path = pathOf(uri);
    const files = fileSystem();
    try {
      return { data: await readBounded(files, path, signal) };
    } catch (cause) {
      if (cause instanceof EvpError) throw cause;
      const { code = 'an unknown fault' } = cause as { code?: string };
      if (code === 'ENOENT') throw new EvpError('ERR_NOT_FOUND', `There is no file ${quote(path)}`, { cause });
      throw new EvpError('ERR_IO', `Cannot read ${quote(path)}: ${code === 'EISDIR' ? 'it is a folder' : code}`, {
        cause,
      });
    }
  },
};

/** Found at run time, so that a bundle for browsers holds no import of it. */
function fileSystem(): typeof FileSystem {
  const files = (globalThis as { process?: Partial<NodeJS.Process> }).process?.getBuiltinModule?.('node:fs/promises');
  if (files) return files;
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    "This platform has no files. Pass the file's contents to PKey.decode",
  );
}

function pathOf(uri: string): string {
  const match = FILE_URI.exec(uri);
  if (!match) return uri;
  const [, host, path] = match as (string | undefined)[];
  if (host && host.toLowerCase() !== 'localhost') {
    throw new EvpError('ERR_INVALID_URI', `The URI names the host ${quote(host)}. Write file:///path for a local file`);
  }
  try {
    return decodeURIComponent(path ?? '').replace(/^\/(?=[a-z]:[/\\])/i, '');
  } catch {
    throw new EvpError(
      'ERR_INVALID_URI',
      `The URI ${quote(uri)} has a "%" that is no escape. Write %25, or a plain path`,
    );
  }
}

/** Counts as it reads, since a pipe or a device has no size to ask for. */
async function readBounded(
  files: typeof FileSystem,
  path: string,
  signal: AbortSignal | undefined,
): Promise<Uint8Array> {
  const file = await files.open(path, 'r');
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    const chunks: Uint8Array[] = [];
    for (let size = 0; size <= LIMITS.fileBytes;) {
      throwIfAborted(signal);
      const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return joinParts(chunks);
      chunks.push(buffer.slice(0, bytesRead));
      size += bytesRead;
    }
    throw new EvpError('ERR_LIMIT_EXCEEDED', `The file ${quote(path)} is over the limit of ${LIMITS.fileBytes} bytes`);
  } finally {
    await file.close();
  }
}
