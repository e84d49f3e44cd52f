import { closeSync, openSync } from 'node:fs';
import { equalBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { isWindows } from '../common/files.js';
import type { Passphrase } from './passphrase.js';
import { read, write } from './stdio.js';
import * as windows from './windows-console.js';

/** The controlling terminal, which is there even when the key comes through a pipe. */
const { KEYBOARD, SCREEN } = isWindows() ? windows : { KEYBOARD: '/dev/tty', SCREEN: '/dev/tty' };

const SHORTEST_NEW_PASSPHRASE = 4;

const CTRL_C = 0x03;
const CTRL_D = 0x04;
const CTRL_U = 0x15;
const ERASE = [0x08, 0x7f];
const ENTER = [0x0a, 0x0d];

/** Asks for the passphrase of a key. `option` is the way out that the error names when there is no terminal. */
export function askPassphrase(subject: string, option: string): Passphrase {
  const bytes = withTerminal(option, (ask) => ask(`Enter pass phrase for ${subject}:`));
  if (!isWindows() || bytes.every((byte) => byte < 0x80)) return { bytes };
  const text = Buffer.from(bytes).toString();
  return { bytes, misread: { as: "in the console's code page", bytes: () => windows.inConsoleCodePage(text) } };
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
  const keys = keysFrom(keyboard);
  try {
    return converse((question) => {
      write(screen, question);
      const answer = readEdited(keys);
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

/** The bytes that are typed. */
function* keysFrom(keyboard: number): Generator<number, undefined> {
  const key = new Uint8Array(1);
  const more = isWindows() ? windows.readConsole : (): Uint8Array => key.subarray(0, read(keyboard, key));
  for (let keys; (keys = more()).length > 0;) yield* keys;
}

/** The line editing that raw mode takes away. Gives `undefined` for Ctrl-C. */
function readEdited(keys: Iterator<number, undefined>): Uint8Array | undefined {
  const typed: number[] = [];
  for (let key; (key = keys.next().value) !== undefined && key !== CTRL_D;) {
    if (key === CTRL_C) return undefined;
    if (ENTER.includes(key)) return Uint8Array.from(typed);
    if (key === CTRL_U) typed.length = 0;
    else if (ERASE.includes(key)) typed.length = Math.max(0, typed.findLastIndex(startsCharacter));
    else typed.push(key);
  }
  throw new EvpError('ERR_PASSPHRASE_REQUIRED', 'The input ended before a passphrase was entered');
}

/** In UTF-8. */
function startsCharacter(byte: number): boolean {
  return (byte & 0xc0) !== 0x80;
}
