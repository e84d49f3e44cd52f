// What may and may not stand around a key in PEM, OpenSSH's formats and PKCS#12.
import { describe, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { integer, octets, oid, sequence, tlv } from '../fuzz/der.js';
import { fromInteger, join, toInteger } from '../fuzz/edits.js';
import { bag, macs, PASSPHRASE as passphrase, pfx, plainSafe, schemes } from '../fuzz/encrypted.js';
import { privateFile, publicBlob } from '../fuzz/openssh.js';
import { expectError } from '../support/values.js';
import { JWK, pem, PKCS8, PKCS8_DER, SPKI } from './support.js';

describe('a private key with a damaged BEGIN line', () => {
  const short = pem(PKey.fromRawPrivateKey('ED25519', Buffer.alloc(32, 'secret')));

  test('does not show in the error as a label', () => {
    const { message } = expectError(() => PKey.decode(short.replace('KEY-----', 'KEY')), 'ERR_DECODE_FAILED');
    expect(message.toLowerCase()).not.toContain(short.split('\n')[1].slice(-16).toLowerCase());
  });

  test.each([PKCS8.replace(/.*\n/, ''), PKCS8.replace('BEGIN', 'BEGN')])(
    'does not give way to another key (%#)',
    (damaged) => {
      for (const bundle of [damaged, damaged + SPKI, SPKI + damaged]) {
        expectError(() => PKey.decode(bundle), 'ERR_DECODE_FAILED', /BEGIN line/);
      }
    },
  );
});

describe('OpenSSH', () => {
  const [x, y, d] = [JWK.x, JWK.y, JWK.d].map((member) => Buffer.from(member, 'base64url'));
  const pub = ['nistp256', join(Buffer.of(4), x, y)];
  const key = { type: 'ecdsa-sha2-nistp256', pub, priv: [...pub, fromInteger(toInteger(d))] };
  const base64 = publicBlob(key).toString('base64');

  test.each([
    'Comment: "converted by DOMAIN\\name@host, 100%0A"\n',
    'Subject: me\nComment: a comment that goes \\\non for two lines\n',
    'x-command: "echo \'hello\'"\n',
  ])('passes over the headers %j of RFC 4716', (headers) => {
    const lines = base64.replace(/.{1,70}/g, '$&\n');
    const file = `---- BEGIN SSH2 PUBLIC KEY ----\n${headers}${lines}---- END SSH2 PUBLIC KEY ----\n`;
    expect(pem(PKey.decode(file, { strict: true }))).toBe(SPKI);
  });

  test('an escape is a repair in the key, and not in its options or comment', () => {
    const line = `command="echo \\"%41\\"" ${key.type} ${base64} DOMAIN\\name\n`;
    expect(pem(PKey.decode(line, { strict: true }))).toBe(SPKI);
    const escaped = `${key.type} ${encodeURIComponent(base64)}`;
    expect(pem(PKey.decode(escaped))).toBe(SPKI);
    expectError(() => PKey.decode(escaped, { strict: true }), 'ERR_DECODE_FAILED', /escapes/);
  });

  test('a private key has no KDF without a cipher, and nothing after it', () => {
    const file = privateFile(key);
    expect(pem(PKey.decode(file))).toBe(PKCS8);
    expectError(() => PKey.decode(join(file, 'x')), 'ERR_DECODE_FAILED', /end of/);
    file.write('some', file.lastIndexOf('none'));
    expectError(() => PKey.decode(file), 'ERR_DECODE_FAILED', /no KDF/);
  });
});

describe('PKCS#12', () => {
  const contents = sequence(bag(1, PKCS8_DER));

  test('bytes after the file are a repair', () => {
    const file = pfx(sequence(plainSafe(contents)), macs()[0]);
    expect(pem(PKey.decode(file, { passphrase, strict: true }))).toBe(PKCS8);
    expect(pem(PKey.decode(join(file, 'more'), { passphrase }))).toBe(PKCS8);
    expectError(() => PKey.decode(join(file, 'more'), { passphrase, strict: true }), 'ERR_DECODE_FAILED', /trailing/);
  });

  test('encrypted content may come in pieces', () => {
    const [{ algorithm, encrypt }] = schemes();
    const data = encrypt(contents);
    const pieces = tlv(0xa0, octets(data.subarray(0, 5)), octets(data.subarray(5)));
    const encryptedData = sequence(integer(0), sequence(oid('1.2.840.113549.1.7.1'), algorithm, pieces));
    const safe = sequence(oid('1.2.840.113549.1.7.6'), tlv(0xa0, encryptedData));
    expect(pem(PKey.decode(pfx(sequence(safe), macs()[0]), { passphrase }))).toBe(PKCS8);
  });
});
