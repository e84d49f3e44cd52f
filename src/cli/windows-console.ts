// Windows' console holds Unicode, and a descriptor passes it through the console's code page. Node's tty streams do not.
import { join } from 'node:path';

export const KEYBOARD = '\\\\.\\CONIN$';
export const SCREEN = '\\\\.\\CONOUT$';

/** Copies keys to standard output, up to Enter, Ctrl-C or Ctrl-D. */
const COPY_KEYS = `
  new tty.ReadStream(fs.openSync(process.argv[1], 'r+')).setRawMode(true).on('data', (keys) => {
    fs.writeSync(1, keys);
    if (/[\\r\\n\\x03\\x04]/.test(keys)) process.exit();
  });`;

/** The next keys, as UTF-8. A stream needs the event loop, and the caller cannot wait, so another process runs it. */
export function readConsole(): Uint8Array {
  return outputOf(process.execPath, ['-e', COPY_KEYS, KEYBOARD]);
}

/** `text` as a descriptor of the console gives it. Only Windows knows that code page and what stands in for what. */
export function inConsoleCodePage(text: string): Uint8Array {
  const shell = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe');
  // `set` prints a variable without parsing it.
  const line = outputOf(shell, ['/d', '/c', 'set', 'EVPKIT_TYPED'], { EVPKIT_TYPED: text });
  return line.subarray('EVPKIT_TYPED='.length, -'\r\n'.length);
}

function outputOf(program: string, args: string[], env: Record<string, string> = {}): Uint8Array {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { error, stdout } = spawnSync(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  if (error) throw error;
  return stdout;
}
