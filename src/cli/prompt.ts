import { closeSync, openSync } from 'node:fs';
import { equalBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { read, write } from './stdio.js';

/** The controlling terminal, which is there even when the key comes through a pipe. */
const [KEYBOARD, SCREEN] =
  process.platform === 'win32' ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty'];

const SHORTEST_NEW_PASSPHRASE = 4;

const CTRL_C = 0x03;
const CTRL_D = 0x04;
const CTRL_U = 0x15;
const ERASE = [0x08, 0x7f];
const ENTER = [0x0a, 0x0d];

/** Asks for the passphrase of a key. `option` is the way out that the error names when there is no terminal. */
export function askPassphrase(subject: string, option: string): Uint8Array {
  return withTerminal(option, (ask) => ask(`Enter pass phrase for ${subject}:`));
}

/** Asks twice for a passphrase to encrypt with. */
export function askNewPassphrase(question: string, option: string): Uint8Array {
  return withTerminal(option, (ask) => {
    const passphrase = ask(question);
    if (passphrase.length < SHORTEST_NEW_PASSPHRASE) {
      throw new EvpError(
        'ERR_BAD_PASSPHRASE',
        `The passphrase must have ${SHORTEST_NEW_PASSPHRASE} characters or more`,
      );
    }
    if (equalBytes(passphrase, ask(`Verifying - ${question}`))) return passphrase;
    throw new EvpError('ERR_BAD_PASSPHRASE', 'The two passphrases differ');
  });
}

/** It blocks, since the library asks for a passphrase in the middle of a call, and only if it needs one. */
function withTerminal(option: string, converse: (ask: (question: string) => Uint8Array) => Uint8Array): Uint8Array {
  const open = (path: string): number => {
    try {
      return openSync(path, 'r+');
    } catch (cause) {
      const message = `A passphrase is needed, and there is no terminal to ask on. Give it with -${option}`;
      throw new EvpError('ERR_PASSPHRASE_REQUIRED', message, { cause });
    }
  };
  const [keyboard, screen] = [open(KEYBOARD), open(SCREEN)];
  // Raw mode is Node's one way to turn echo off. The stream makes its descriptor non-blocking, so it gets its own.
  const { ReadStream } = process.getBuiltinModule('node:tty');
  const modes = new ReadStream(open(KEYBOARD)).setRawMode(true);
  try {
    return converse((question) => {
      write(screen, question);
      const answer = readEdited(keyboard);
      write(screen, '\n');
      if (answer) return answer;
      modes.setRawMode(false);
      // A shell stops its loop only for a command that the signal itself has ended.
      process.kill(process.pid, 'SIGINT');
      throw new EvpError('ERR_ABORTED', 'Interrupted');
    });
  } finally {
    modes.setRawMode(false).destroy();
    closeSync(keyboard);
    closeSync(screen);
  }
}

/** The line editing that raw mode takes away. Gives `undefined` for Ctrl-C. */
function readEdited(keyboard: number): Uint8Array | undefined {
  const typed: number[] = [];
  const key = new Uint8Array(1);
  while (read(keyboard, key) > 0 && key[0] !== CTRL_D) {
    if (key[0] === CTRL_C) return undefined;
    if (ENTER.includes(key[0])) return Uint8Array.from(typed);
    if (key[0] === CTRL_U) typed.length = 0;
    else if (ERASE.includes(key[0])) typed.length = Math.max(0, typed.findLastIndex(startsCharacter));
    else typed.push(key[0]);
  }
  throw new EvpError('ERR_PASSPHRASE_REQUIRED', 'The input ended before a passphrase was entered');
}

/** In UTF-8. */
function startsCharacter(byte: number): boolean {
  return (byte & 0xc0) !== 0x80;
}
