import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeAll, beforeEach, expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import { ROOT } from '../support/outside.js';
import { useChromium } from './chromium.js';

/** The inspector as its user meets it: by labels and visible text. */
class Inspector {
  page!: Page;
  url!: string;
  /** Uncaught errors, and what the page's policy refused. */
  problems: string[] = [];

  field = (label: string) => this.page.getByLabel(label, { exact: true });
  press = (name: string) => this.page.getByRole('button', { name, exact: true }).click();
  sees = (text: string | RegExp) => this.page.getByText(text).first().waitFor();
  paste = (text: string) => this.page.getByLabel('Paste a key').fill(text);

  async choose(choices: Record<string, string>) {
    for (const [name, label] of Object.entries(choices)) await this.field(name).selectOption({ label });
  }

  async drop(name: string, content: string | Uint8Array) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(content).toString('base64')],
    );
    await this.page.dispatchEvent('h1', 'drop', { dataTransfer });
  }

  async download() {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.press('Download')]);
    return { name: file.suggestedFilename(), content: await buffer(await file.createReadStream()) };
  }
}

/** Loads the page afresh for each test, from where the command says it is. A test fails if the page errs or asks for anything new. */
export function useInspector() {
  const thePage = useChromium({ permissions: ['clipboard-read', 'clipboard-write'] });
  const inspector = new Inspector();
  const requests = new Set<string>();

  beforeAll(() => {
    const path = execFileSync(process.execPath, [join(ROOT, 'dist/cli/main.js'), 'inspector'], { encoding: 'utf8' });
    inspector.url = pathToFileURL(path.trim()).href;

    const page = (inspector.page = thePage());
    page.on('pageerror', ({ message }) => inspector.problems.push(message));
    page.on('console', (message) => message.type() === 'error' && inspector.problems.push(message.text()));
    page.context().on('response', (response) => requests.add(`${response.request().method()} ${response.url()}`));
  });

  beforeEach(async () => {
    inspector.problems = [];
    await inspector.page.goto(inspector.url);
  });
  afterEach(() => {
    expect([...requests].filter((request) => !request.startsWith('GET blob:'))).toEqual([`GET ${inspector.url}`]);
    expect(inspector.problems).toEqual([]);
  });
  return inspector;
}
