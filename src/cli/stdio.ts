// Blocking reads and writes on descriptors. Node's streams take time to load, read ahead of what was asked
// for, and may still hold output when the process exits.
import { readSync, writeSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { EvpError } from '../common/errors.js';
import { isWindows } from '../common/files.js';

export const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;

const RETRY_MILLISECONDS = 2;

/** The `errno` name of what a system call threw. */
export function errnoOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

/** Runs system calls, and turns their failure into "`what`: no such file or directory" or its like. */
export function withIo<Result>(what: string, calls: () => Result): Result {
  try {
    return calls();
  } catch (cause) {
    if (cause instanceof EvpError) throw cause;
    const reason = getSystemErrorMap().get((cause as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? errnoOf(cause);
    throw new EvpError('ERR_IO', `${what}: ${errnoOf(cause) === 'EISDIR' ? 'it is a folder' : reason}`);
  }
}

/** The inherited descriptor that a path stands for. It is used as it is, since a socket cannot be opened again. */
export function descriptorOf(path: string): number | undefined {
  const standard = ['/dev/stdin', '/dev/stdout', '/dev/stderr'].indexOf(path);
  if (standard >= 0) return standard;
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d{1,9})$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** Reads what is there, up to the size of `buffer`; 0 bytes means the end. */
export function read(descriptor: number, buffer: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, buffer));
  } catch (error) {
    // How Windows ends a pipe.
    if (errnoOf(error) === 'EOF') return 0;
    throw error;
  }
}

/** Writes all of `data`. As in OpenSSL, it is no failure if the reader of a pipe has seen enough and gone. */
export function write(descriptor: number, data: string | Uint8Array): void {
  if (typeof data === 'string' && isWindows() && writeConsole(descriptor, data)) return;
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    if (errnoOf(error) !== 'EPIPE') throw error;
  }
}

/** Only a stream gets Unicode past the code page of Windows' console. It writes at once. Gives false for no console. */
function writeConsole(descriptor: number, text: string): boolean {
  const { isatty, WriteStream } = process.getBuiltinModule('node:tty');
  if (!isatty(descriptor) || /^\p{ASCII}*$/u.test(text)) return false;
  new WriteStream(descriptor).write(text);
  return true;
}

/** Writes to standard output. */
export function print(data: string | Uint8Array): void {
  withIo('Cannot write to standard output', () => write(STDOUT, data));
}

/** Writes a line to standard error. */
export function note(text: string, ending = '\n'): void {
  try {
    write(STDERR, text + ending);
  } catch {
    // There is nowhere left to say so.
  }
}

/** Another process may have made a shared descriptor non-blocking. */
function whenReady(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (errnoOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
