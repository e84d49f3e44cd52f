import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals';
import type { Page } from 'playwright-core';
import { ROOT } from '../support/outside.js';
import { useChromium } from './chromium.js';

export const SERVE = join(ROOT, 'examples/inspector/serve.js');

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

/** Starts the server, and loads the page afresh for each test. A test fails if the page errs or asks for anything new. */
export function useInspector() {
  const thePage = useChromium({ permissions: ['clipboard-read', 'clipboard-write'] });
  const inspector = new Inspector();
  const requests = new Set<string>();
  let server: ChildProcess;

  beforeAll(async () => {
    server = spawn(process.execPath, [SERVE], {
      env: { ...process.env, PORT: '' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [line] = await Promise.race([once(server.stdout!, 'data'), once(server, 'exit')]);
    expect(String(line)).toContain('http://');
    inspector.url = /http\S+/.exec(String(line))![0];

    const page = (inspector.page = thePage());
    page.on('pageerror', ({ message }) => inspector.problems.push(message));
    page.on('console', (message) => message.type() === 'error' && inspector.problems.push(message.text()));
    page.context().on('response', (response) => requests.add(`${response.request().method()} ${response.url()}`));
  });
  afterAll(() => void server.kill());

  beforeEach(async () => {
    inspector.problems = [];
    await inspector.page.goto(inspector.url);
  });
  afterEach(() => {
    const own = ['', 'style.css', 'page.js', 'worker.js'].map((file) => `GET ${inspector.url}${file}`);
    expect(requests).toContain(own[0]);
    expect(own).toEqual(expect.arrayContaining([...requests]));
    expect(inspector.problems).toEqual([]);
  });
  return inspector;
}
