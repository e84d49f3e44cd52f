import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll } from '@jest/globals';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { command } from '../support/outside.js';

export const CHROMIUM = command('chromium');

// Without these, Chromium calls home at every start.
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Runs one browser for the enclosing suite, and gives the function that opens a page in a fresh profile. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => {
    const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
    browser = await chromium.launch({ executablePath, args: OFFLINE });
  });
  afterAll(() => browser?.close());
  return (options?: BrowserContextOptions) => browser.newPage(options);
}
