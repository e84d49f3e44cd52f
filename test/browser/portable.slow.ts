import { verify } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { describeWith } from '../support/outside.js';
import { CHROMIUM, useChromium } from './chromium.js';
import { bundle, libraryScript, PORTABLE, runIn, usePortablePage } from './portable-page.js';
import { keyTests } from './portable/keys.js';
import { lowLevelTests } from './portable/low-level.js';
import { primitiveTests } from './portable/primitives.js';
import { providerTests } from './portable/providers.js';
import { message } from './support.js';

describeWith([CHROMIUM], 'the built package in Chromium', () => {
  const thePage = useChromium();

  async function blankPageWith(content: string) {
    await thePage().goto('about:blank');
    await thePage().addScriptTag({ content });
    return thePage();
  }

  describe.each([
    { engine: 'webassembly', policy: '', evaluation: 'no error', blocked: [] },
    { engine: 'bigint', policy: "script-src 'self'", evaluation: 'EvalError', blocked: ['wasm-eval'] },
  ])('on the $engine engine', ({ engine, policy, evaluation, blocked }) => {
    const inPage = usePortablePage(thePage, policy);

    test('the providers name the engine, and nothing of Node is there', async () => {
      const facts = await inPage(({ LibContext, defaultProvider, fipsProvider }) => ({
        engines: new LibContext({ providers: [defaultProvider, fipsProvider] }).providers.map(
          (each) => each.getParams().engine,
        ),
        shims: ['process', 'Buffer', 'require', 'global', 'setImmediate'].filter((name) => name in globalThis),
      }));
      expect(facts).toEqual({ engines: [engine, engine], shims: [] });
    });

    keyTests(inPage);
    primitiveTests(inPage);
    providerTests(inPage);
    lowLevelTests(inPage);

    test('the policy was in force, and stopped nothing but one probe for WebAssembly', async () => {
      const facts = await inPage(async ({ violations, codeOf }) => ({
        blocked: [...violations],
        evaluation: await codeOf(() => new Function('')),
      }));
      expect(facts).toEqual({ blocked, evaluation });
    });
  });

  test('each entry point bundles without a warning, and loads alone', async () => {
    for (const specifier of PORTABLE) {
      const { script, warnings } = await bundle(
        `import * as all from '${specifier}'; globalThis.loaded = ['${specifier}', all];`,
      );
      const page = await blankPageWith(script);
      expect([await page.evaluate(() => globalThis.loaded?.[0]), warnings]).toEqual([specifier, []]);
    }
  });

  test('outside a secure context webcrypto declines, and the default provider does the work', async () => {
    const page = await blankPageWith(await libraryScript());
    const { signature, spki, ...facts } = await runIn(
      page,
      async ({ LibContext, PKey, defaultProvider, webcryptoProvider }, message) => {
        const context = new LibContext({ providers: [webcryptoProvider, defaultProvider] });
        const key = await PKey.generateAsync('EC', { group: 'P-256' }, { context });
        const spki = key.encode({ format: 'pem', structure: 'spki' });
        return { isSecureContext, provider: key.provider.name, spki, signature: await key.signAsync(message) };
      },
      message,
    );
    expect(facts).toEqual({ isSecureContext: false, provider: 'default' });
    expect(verify('sha256', message, spki, signature)).toBe(true);
  });
});
