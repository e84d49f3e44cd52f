// Running C against the real library, and printing in a port what programs/show.h prints.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { EvpError } from 'evpkit';
import { command, ROOT } from '../support/outside.js';

export const PROGRAMS = join(ROOT, 'test/openssl/programs');
export const LIBCRYPTO = existsSync('/usr/include/openssl/core_dispatch.h') ? command('cc') : 'the OpenSSL headers';

/** Compiles C against libcrypto, runs it in `cwd` on `stdin`, and returns the lines that it prints. */
export function runC(input, cwd?, stdin?) {
  const folder = mkdtempSync(join(tmpdir(), 'evpkit-'));
  try {
    execFileSync('cc', ['-I', PROGRAMS, '-x', 'c', '-', '-o', join(folder, 'main'), '-lcrypto'], { input });
    return execFileSync(join(folder, 'main'), { cwd, input: stdin, encoding: 'utf8', maxBuffer: 2 ** 28 })
      .trim()
      .split('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What `call` gives, or `null` where C would report a failure. */
export function attempt(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof EvpError) return null;
    throw error;
  }
}

function printer() {
  const lines = [];
  function show(label, call) {
    const output = attempt(call);
    lines.push(`${label}: ${output === null ? 'fails' : Buffer.from(output).toString('hex')}`);
    return output;
  }
  return {
    lines,
    show,
    say: (label, number) => lines.push(`${label}: ${Number(number)}`),
    row: (...values) =>
      lines.push(values.map((value) => (typeof value === 'string' ? value : Number(value))).join(' ')),
    showParams(params) {
      for (const { key, type, value } of params) {
        const digits = type.includes('integer') && (value ? value.toString(16) : '');
        show(key, () => (digits === false ? value : Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex')));
      }
    },
  };
}

export const readProgram = (name) => readFileSync(join(PROGRAMS, name), 'utf8');

/** The words of the programs that programs.slow.ts runs. */
export const IN_SLOW_PROGRAMS = new Set(['files.c', 'operations.c'].flatMap((name) => readProgram(name).match(/\w+/g)));

export function runPort(port, path?) {
  const output = printer();
  port(output, path);
  return output.lines;
}
