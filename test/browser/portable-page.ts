import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll } from '@jest/globals';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { entryPoints } from '../../scripts/entry-points.js';
import { ROOT } from '../support/outside.js';

const NODE_ONLY = ['evpkit/config', 'evpkit/providers/node', 'evpkit/providers/pkcs11', 'evpkit/providers/ssh-agent'];

/** Every other entry point must run in a browser, those added later too. */
export const PORTABLE = entryPoints.map(({ specifier }) => specifier).filter((each) => !NODE_ONLY.includes(each));

/** Bundles the built package as an application would. An import of a Node module fails, since nothing stands in for it. */
export async function bundle(contents: string) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
    logLevel: 'silent',
  });
  return { script: outputFiles[0].text, warnings };
}

/** The whole library with the harness. An entry point goes by its last word, and a provider's as `fipsProvider`. */
export async function libraryScript() {
  const names = PORTABLE.map(
    (each) => each.split('/').at(-1).replace('-', '') + (each.includes('/providers/') ? 'Provider' : ''),
  );
  const { script } = await bundle(`
    ${PORTABLE.map((each, index) => `import ${each.includes('/providers/') ? '' : '* as'} ${names[index]} from '${each}';`).join('\n')}
    import * as webcrypto from 'evpkit/providers/webcrypto';
    import { install } from './test/browser/harness.js';
    install({ ${names.join()}, webcrypto });`);
  return script;
}

/** Runs a function in the page. It travels as source, so it sees its two arguments and the browser's globals alone. */
export async function runIn(page: Page, scenario: (library, input) => unknown, input?) {
  const handle = await page.evaluateHandle(`({ scenario: ${scenario} })`);
  // A Buffer would arrive as its JSON. A clone of one is a plain Uint8Array.
  return page.evaluate(([{ scenario }, input]) => globalThis.run(scenario, input), [handle, structuredClone(input)]);
}

/** Serves the library on loopback under a policy for the enclosing suite, and gives `runIn` for that page. */
export function usePortablePage(thePage: () => Page, policy: string) {
  let script: string;
  const server = createServer(({ url }, response) => {
    const isScript = url === '/library.js';
    response.writeHead(200, {
      'Content-Type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      ...(policy && { 'Content-Security-Policy': policy }),
    });
    response.end(isScript ? script : '<!doctype html><script src="library.js"></script>');
  });
  beforeAll(async () => {
    script = await libraryScript();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await thePage().goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  });
  afterAll(() => server.close().closeAllConnections());
  return (scenario: (library, input) => unknown, input?) => runIn(thePage(), scenario, input);
}
