import { createPublicKey, verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { command, describeWith, pathOf, ROOT } from '../../support/outside.js';

const APPLICATION = `
  import { defaultContext, PKey, Selection } from 'evpkit';
  import webcrypto from 'evpkit/providers/webcrypto';

  defaultContext.load(webcrypto);
  globalThis.signWith = async (type, params) => {
    const key = await PKey.generateAsync(type, params, { properties: '?provider=webcrypto' });
    const signature = await key.signAsync(new TextEncoder().encode('message'));
    const pem = key.encode({ format: 'pem', selection: Selection.publicKey });
    return { provider: key.provider.name, pem, signature: [...signature] };
  };`;

describeWith([command('chromium')], 'the webcrypto provider in Chromium', () => {
  test('signs with keys that cannot be extracted, and passes on a curve that the browser lacks', async () => {
    const stdin = { contents: APPLICATION, resolveDir: ROOT };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, platform: 'browser' });
    // Loopback is a secure context, which crypto.subtle needs.
    const server = createServer((_request, response) => response.end());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const browser = await chromium.launch({ executablePath: pathOf('chromium') });
    try {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      await page.evaluate(outputFiles[0].text);
      const sealed = { 'webcrypto.extractable': 0 };
      for (const [type, params, digest, expected] of [
        ['EC', { group: 'P-384', ...sealed }, 'sha256', 'webcrypto'],
        ['RSA', sealed, 'sha256', 'webcrypto'],
        ['ED25519', {}, null, 'webcrypto'],
        ['ED448', {}, null, 'default'],
      ]) {
        const { provider, pem, signature } = await page.evaluate(`signWith(...${JSON.stringify([type, params])})`);
        const isValid = verify(digest, Buffer.from('message'), createPublicKey(pem), Buffer.from(signature));
        expect([type, provider, isValid]).toEqual([type, expected, true]);
      }
    } finally {
      await browser.close();
      server.close();
    }
  });
});
