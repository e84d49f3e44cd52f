import { afterAll, beforeAll } from '@jest/globals';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { command, pathOf } from '../support/outside.js';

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

/** Runs one browser for the enclosing suite, in a fresh profile, and gives the way to its one page. */
export function useChromium(options?: BrowserContextOptions) {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: pathOf('chromium'), args: OFFLINE });
    page = await browser.newPage(options);
  });
  afterAll(() => browser?.close());
  return () => page;
}
