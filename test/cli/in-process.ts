// The command without a process of its own, for tests that run it thousands of times.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, jest } from '@jest/globals';
import { defaultContext, EvpError } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import * as stdio from '../../src/cli/stdio.js';

let [stdout, stderr] = ['', ''];

jest.unstable_mockModule('../../src/cli/stdio.js', () => ({
  ...stdio,
  read: (descriptor, buffer) => (descriptor === stdio.STDIN ? 0 : stdio.read(descriptor, buffer)),
  print: (data) => void (stdout += Buffer.from(data).toString('latin1')),
  note: (text, ending = '\n') => void (stderr += text + ending),
}));
const noTerminal = (...words) => {
  throw new EvpError('ERR_PASSPHRASE_REQUIRED', `Asked: ${words.join(', ')}`);
};
jest.unstable_mockModule('../../src/cli/prompt.js', () => ({
  askPassphrase: noTerminal,
  askNewPassphrase: noTerminal,
}));

/** Makes a temporary folder the working directory of a suite, and gives the way to run a command line in it. */
export function inProcess() {
  const before = process.cwd();
  let folder;
  beforeAll(() => process.chdir((folder = mkdtempSync(join(tmpdir(), 'evpkit-cli-')))));
  afterAll(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  });

  return async (line: string | string[]) => {
    const { dispatch } = await import('../../src/cli/dispatch.js');
    [stdout, stderr] = ['', ''];
    const status = await dispatch(typeof line === 'string' ? line.split(' ') : line);
    // The command leaves the default context as it would at its exit.
    defaultContext.setDefaultProperties('');
    if (defaultContext.providers.length === 0) defaultContext.load(defaultProvider);
    return { status, stdout, stderr };
  };
}
