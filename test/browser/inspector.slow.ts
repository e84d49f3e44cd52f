import { createHash, createPrivateKey, createPublicKey, ECDH, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { describe, expect, test } from '@jest/globals';
import { describeWith, OPENSSL, openssl } from '../support/outside.js';
import { CHROMIUM } from './chromium.js';
import { useInspector } from './inspector-page.js';
import { hex, nodeKeys, P256, pem, RSA } from './support.js';

const hexOf = (member: string) => hex(Buffer.from(member, 'base64url')).replace(/^0+/, '');

describeWith([CHROMIUM], 'the key inspector', () => {
  const app = useInspector();
  const { privateKey, publicKey } = nodeKeys('ec', P256);
  const text = () => app.page.locator('body').textContent();

  describe('reads', () => {
    test('a pasted key, with its parameters, checks and repairs', async () => {
      await app.paste(JSON.stringify(pem(privateKey)));
      for (const line of ['EC private key · prime256v1', '✓ Pairwise', /^quotes: /]) await app.sees(line);
      expect(await text()).toContain(hexOf(publicKey.export({ format: 'jwk' }).x));

      const { d } = nodeKeys('ec', P256, 'peer').privateKey.export({ format: 'jwk' });
      await app.paste(JSON.stringify({ ...publicKey.export({ format: 'jwk' }), d }));
      await app.sees('✗ Pairwise: ');

      await app.paste('no key');
      await app.sees('Expected a key');
      expect(await app.page.getByRole('button', { name: 'Download' }).count()).toBe(0);
    });

    test('a dropped file once it has the passphrase, and refuses a huge one', async () => {
      await app.drop(
        'key.der',
        privateKey.export({ format: 'der', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'right' }),
      );
      await app.sees('This key is encrypted');
      await app.page.keyboard.type('wrong\n');
      await app.page.locator('#source .bad').waitFor();
      await app.page.keyboard.type('right\n');
      expect(String((await app.download()).content)).toBe(pem(privateKey));
      expect(await app.field('Passphrase').inputValue()).toBe('');

      const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.press('Open a file')]);
      await chooser.setFiles({ name: 'film.mp4', mimeType: 'video/mp4', buffer: Buffer.alloc(2 ** 22 + 1) });
      await app.sees('over 4 MiB');
    });

    test('the next key while the last is still being unlocked', async () => {
      const der = privateKey.export({ format: 'der', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'right' });
      // Eight bytes of salt and 2,048 rounds become seven bytes and 8,323,072 rounds.
      const slow = hex(der).replace(/0408(.{14})..02020800/, (_, salt) => `0407${salt}02037f0000`);
      expect(slow).not.toBe(hex(der));
      await app.paste(slow);
      await app.field('Passphrase').fill('right');
      await app.press('Unlock');
      const ended = Promise.race(app.page.workers().map((worker) => worker.waitForEvent('close')));
      await app.paste(pem(publicKey));
      await app.sees('EC public key');
      await ended;
    });

    test('each sample that it generates', async () => {
      const samples = await app.field('Sample').locator('option').allTextContents();
      expect(samples.length).toBeGreaterThan(5);
      for (const Sample of samples) {
        await app.choose({ Sample });
        await app.press('Generate');
        await app.sees('✓ Pairwise');
        expect(await app.page.locator('#headline').textContent()).toContain(Sample.split(' ')[0].toUpperCase());
      }
    });
  });

  test('converts to what node:crypto writes', async () => {
    await app.paste(pem(privateKey));
    await app.choose({ Format: 'DER', Structure: 'SEC 1' });
    expect(await app.download()).toEqual({
      name: 'ec-private.der',
      content: privateKey.export({ format: 'der', type: 'sec1' }),
    });

    await app.choose({ Contents: 'Public key only', 'Point form': 'compressed' });
    const point = publicKey.export({ format: 'der', type: 'spki' }).subarray(-65);
    const { content } = await app.download();
    expect(content.subarray(-33)).toEqual(ECDH.convertKey(point, 'prime256v1', undefined, undefined, 'compressed'));
    expect(createPublicKey({ key: content, format: 'der', type: 'spki' }).equals(publicKey)).toBe(true);

    await app.choose({ Format: 'JWK' });
    await app.press('Copy');
    await app.sees('Copied.');
    expect(JSON.parse(await app.page.evaluate(() => navigator.clipboard.readText()))).toEqual(
      publicKey.export({ format: 'jwk' }),
    );
  });

  test('encrypts, and gives nothing in the clear while encryption is chosen', async () => {
    const canDownload = () => app.page.getByRole('button', { name: 'Download' }).isEnabled();
    await app.paste(pem(privateKey));
    await app.choose({ Encryption: 'AES-256, scrypt' });
    await app.press('Encrypt');
    expect(await canDownload()).toBe(false);

    await app.field('New passphrase').fill('pässword');
    await app.press('Encrypt');
    const { content } = await app.download();
    expect(String(content)).toContain('BEGIN ENCRYPTED PRIVATE KEY');
    expect(pem(createPrivateKey({ key: content, passphrase: 'pässword' }))).toBe(pem(privateKey));

    await app.choose({ Format: 'JWK' });
    await app.sees('cannot take that encryption');
    expect(await canDownload()).toBe(false);
  });

  test('hides private values until they are asked for, and Clear leaves none', async () => {
    const key = nodeKeys('rsa', RSA).privateKey;
    const { d, p, q, dp, dq, qi } = key.export({ format: 'jwk' });
    const secrets = [...[d, p, q, dp, dq, qi].map(hexOf), pem(key)];
    const shown = async () => text().then((all) => secrets.filter((secret) => all!.includes(secret)));
    const box = app.page.getByLabel('Paste a key');
    const mask = () => box.evaluate((node) => getComputedStyle(node).getPropertyValue('-webkit-text-security'));

    await app.paste(pem(key));
    await app.sees('not encrypted');
    expect([await shown(), await mask()]).toEqual([[], 'disc']);
    await app.field('Show private values').check();
    expect([await shown(), await mask()]).toEqual([secrets, 'none']);
    await app.press('Clear');
    expect([await shown(), await box.inputValue()]).toEqual([[], '']);
  });

  test('says which provider a query picks, and why', async () => {
    await app.sees('The query picks fips');
    await app.field('Property query').fill('provider!=default');
    await app.field('fips').uncheck();
    await app.sees('The query picks webcrypto');
    await app.sees('does not meet provider!=default');
    await app.choose({ Operation: 'cipher' });
    await app.field('Algorithm').fill('RC4');
    await app.sees('The query picks legacy');
    await app.field('Property query').fill('fips=yes');
    await app.sees('No provider can serve this');
    await app.field('Property query').fill('fips=yes,,');
    await app.sees('at position 9');
  });

  test('keeps markup in text, file names and queries as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await app.drop(`${markup}.pem`, pem(publicKey));
    await app.sees(`File: ${markup}.pem`);
    expect((await app.download()).name).toBe('ec-public.pem');
    await app.paste(`</textarea>${markup}\n${pem(publicKey)}`);
    await app.sees('surrounding-text');
    await app.paste(JSON.stringify({ kty: markup }));
    await app.sees(markup);
    await app.field('Property query').fill(`a="${markup}"`);
    await app.page.locator('#candidates').getByText(markup).first().waitFor();
    expect(await app.page.locator('img').count()).toBe(0);
  });

  test('has a policy that stops the page and its workers from sending anything, and from making markup', async () => {
    // Bytes, because Chromium opens a connection for a frame or a form before it asks the policy.
    let received = '';
    const listener = createServer((socket) =>
      socket
        .unref()
        .on('data', (data) => (received += data))
        .on('error', () => {}),
    );
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(listener.address() as AddressInfo).port}/`;
    await app.sees('The query picks');
    try {
      const send = (url) =>
        fetch(url, { mode: 'no-cors' }).then(
          () => 'sent',
          ({ name }) => name,
        );
      expect(await app.page.workers()[0].evaluate(send, url)).toBe('TypeError');
      expect(await app.page.evaluate(send, url)).toBe('TypeError');

      const refusals = [
        'connect-src',
        'form-action',
        'frame-src',
        'img-src',
        'require-trusted-types-for',
        'style-src-elem',
      ];
      const refused = await app.page.evaluateHandle((url) => {
        const directives = new Set();
        addEventListener('securitypolicyviolation', (event) => directives.add(event.effectiveDirective));
        const add = (tag, properties) =>
          document.body.appendChild(Object.assign(document.createElement(tag), properties));
        navigator.sendBeacon(url, 'key');
        add('img', { src: url });
        add('iframe', { src: url });
        add('link', { rel: 'stylesheet', href: url });
        add('form', { action: url }).submit();
        setTimeout(() => add('p', { innerHTML: '<b></b>' }));
        return directives;
      }, url);
      const seen = () => refused.evaluate((set) => [...set].sort());
      for (let turn = 0; turn < 100 && (await seen()).length < refusals.length; turn++)
        await app.page.waitForTimeout(100);
      expect([await seen(), received]).toEqual([expect.arrayContaining(refusals), '']);
    } finally {
      listener.close();
      await app.page.goto('about:blank');
      app.problems = [];
    }
  });

  test('works from the keyboard, with a name on every control', async () => {
    const { keyboard } = app.page;
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await keyboard.press(key);
    await app.sees('not encrypted');
    const names: string[] = [];
    while (names.at(-1) !== 'Property query' && names.length < 30) {
      await keyboard.press('Tab');
      names.push(
        await app.page
          .locator(':focus')
          .evaluate((node: HTMLInputElement) => node.ariaLabel ?? (node.labels?.[0] ?? node).textContent.trim()),
      );
    }
    expect(names.join()).toBe(
      'Open a file,Clear,Other parameters,Contents,Format,Structure,Point form,Encryption,Converted key,Copy,Download,' +
        'default,fips,webcrypto,legacy,Operation,Algorithm,Property query',
    );
  });

  test('offers each key of a file, with its fingerprints and its OpenSSH line', async () => {
    const other = nodeKeys('ed25519').publicKey;
    const keys = [publicKey, other].map((key, index) => ({ ...key.export({ format: 'jwk' }), kid: `<b>${index}` }));
    await app.paste(JSON.stringify({ keys }));
    await app.choose({ 'Which key': '2. ED25519 public · <b>1' });
    await app.sees(
      createHash('sha256')
        .update(other.export({ type: 'spki', format: 'der' }))
        .digest('base64'),
    );
    await app.choose({ Format: 'OpenSSH' });
    await app.sees(/^ssh-ed25519 AAAA\S+ <b>1/);
  });

  test('fits a narrow screen, and follows dark mode', async () => {
    const background = () =>
      app.page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    await app.drop(`${'long'.repeat(50)}.pem`, pem(nodeKeys('rsa', RSA).publicKey));
    await app.sees('Holds nothing private');
    expect(await background()).toBeGreaterThan(200);
    await app.page.emulateMedia({ colorScheme: 'dark' });
    await app.page.setViewportSize({ width: 320, height: 640 });
    expect(await background()).toBeLessThan(50);
    expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  describeWith([OPENSSL], "shows a key's metadata", () => {
    test('as text, with the fingerprint of its certificate', async () => {
      const bundle = String(openssl('req -x509 -newkey ed25519 -noenc -subj /CN=a -keyout -'.split(' ')));
      const { raw, publicKey: subject } = new X509Certificate(bundle);
      const said = { kid: '<i>one', alg: 'EdDSA', use: 'sig', key_ops: ['verify'], x5c: [raw.toString('base64')] };
      await app.paste(JSON.stringify({ ...subject.export({ format: 'jwk' }), ...said }));
      await app.sees('What its file says');
      expect(await app.page.locator('#metadata code').allTextContents()).toEqual([
        ...['<i>one', 'EdDSA', 'sig', 'verify'],
        createHash('sha256').update(raw).digest('hex'),
      ]);
      await app.paste(pem(publicKey));
      await app.sees('EC public key');
      expect(await app.page.getByText('What its file says').isVisible()).toBe(false);
    });
  });
});
