// What the `file:` store, config files and the command share of the file system.
import { EvpError } from './errors.js';
import { nodeProcess } from './node-process.js';
import { quotePath } from './text.js';

/** The names that Windows keeps for devices, in every folder. */
const WINDOWS_DEVICE = /(?:^|^[a-z]:|[/\\])(nul|con|conin\$|conout\$|prn|aux|com[1-9]|lpt[1-9])[ .]*:?$/i;

export function isWindows(): boolean {
  return nodeProcess()?.platform === 'win32';
}

/** The path to give to Node, which on Windows would take `NUL` or `CON` for the name of a file. */
export function systemPath(path: string): string {
  const device = isWindows() && !/^[/\\]{2}[.?][/\\]/.test(path) && WINDOWS_DEVICE.exec(path);
  return device ? `\\\\.\\${device[1]}` : path;
}

/** The error for a file that could not be read. `kind` is "file", or says more. */
export function readFailure(kind: string, path: string, thrown: unknown): EvpError {
  if (thrown instanceof EvpError) return thrown;
  // Node's own error holds the path, which may be a key or a PIN in the wrong place.
  const { code = 'an unknown fault', errno, syscall } = thrown as { code?: string; errno?: number; syscall?: string };
  const cause = Object.assign(new Error(code), { code, errno, syscall });
  if (code === 'ENOENT') return new EvpError('ERR_NOT_FOUND', `There is no ${kind} ${quotePath(path)}`, { cause });
  const reason = code === 'EISDIR' ? 'it is a folder' : code;
  return new EvpError('ERR_IO', `Cannot read the ${kind} ${quotePath(path)}: ${reason}`, { cause });
}
