// Targets for encrypted OpenSSH keys, OpenSSH certificates and PuTTY's files.
import assert from 'node:assert/strict';
import { createCipheriv, createHash, createHmac } from 'node:crypto';
import { argon2id } from '@noble/hashes/argon2.js';
import { LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import defaultProvider from 'evpkit/providers/default';
import fc from 'fast-check';
import { editBytes, editField, EDITS, editText, join, NUMBER, oneOf, pick } from './edits.js';
import { privateFile, publicBlob, sshKeys, strings, uint32 } from './openssh.js';
import { repeatableContext } from './samples.js';
import { assertFitRefusal, assertSameKey, attempt } from './verdicts.js';

const passphrase = 'sample';

export const SSH_CIPHERS = [
  ...['128', '192', '256'].flatMap((bits) => [`aes${bits}-ctr`, `aes${bits}-cbc`]),
  ...['3des-cbc', 'aes128-gcm@openssh.com', 'aes256-gcm@openssh.com', 'chacha20-poly1305@openssh.com'],
];

/** One round of bcrypt takes a hundred times as long as all the parsing, so SHAKE stands in for it. */
const cheapBcrypt = defineProvider({
  name: 'cheap',
  algorithms: {
    kdf: [
      {
        names: 'BCRYPT-PBKDF',
        properties: 'cheap=yes',
        dispatch: {
          settableCtxParams: () => [
            { key: 'pass', type: 'octet-string' },
            { key: 'salt', type: 'octet-string' },
            { key: 'rounds', type: 'integer' },
          ],
          derive: (outputLength, params) =>
            createHash('shake256', { outputLength })
              .update(params.map(({ value }) => String(value)).join(' '))
              .digest(),
        },
      },
    ],
  },
});

export function sshEncrypted() {
  const context = repeatableContext();
  context.load(cheapBcrypt);
  const options = { context, properties: '?cheap=yes', passphrase };
  const files = sshKeys().flatMap((fields) => {
    const key = PKey.decode(privateFile(fields), { context });
    const written = SSH_CIPHERS.map((cipher) => key.encode({ ...options, format: 'openssh', cipher }));
    return written.map((text) => ({ key, bytes: Buffer.from(text.split('-----')[2], 'base64') }));
  });
  return {
    inputs: fc
      .tuple(NUMBER, EDITS)
      .map(([file, edits]) => ({ file, bytes: edits.reduce(editBytes, pick(files, file).bytes) })),
    run: ({ file, bytes }) => assertSameKey(bytes, pick(files, file).key, options),
  };
}

/** PROTOCOL.certkeys and PROTOCOL.u2f. The signature is filler. */
export function certifiedBlobs({ type, pub }) {
  const tail = (issuer) =>
    join(Buffer.alloc(8), uint32(1), strings(['id', '']), Buffer.alloc(16), strings(['', '', '', issuer, 'signed']));
  const certificate = (name, fields) => {
    const keyType = `${name}-cert-v01@openssh.com`;
    return { keyType, blob: join(strings([keyType, 'nonce', ...fields]), tail(publicBlob({ type, pub }))) };
  };
  const fido = { keyType: `sk-${type}@openssh.com`, blob: strings([`sk-${type}@openssh.com`, ...pub, 'ssh:']) };
  return [certificate(type, pub), certificate(`sk-${type}`, [...pub, 'ssh:']), fido];
}

export function sshCertificates() {
  return {
    inputs: fc
      .tuple(oneOf(sshKeys().flatMap(certifiedBlobs)), EDITS, NUMBER)
      .map(([{ keyType, blob }, edits, choice]) => {
        const bytes = edits.reduce(editBytes, blob);
        return choice & 1 ? bytes : `${keyType} ${bytes.toString('base64')} sample\n`;
      }),
    run: (input) => attempt(() => PKey.decode(input).fingerprint('spki'), assertFitRefusal),
  };
}

/** The fields that PuTTY keeps private. */
export function puttyFields({ type, pub, priv }) {
  if (type === 'ssh-rsa') return [priv[2], priv[4], priv[5], priv[3]];
  return type.startsWith('ssh-ed') ? [priv[1].subarray(0, pub[0].length)] : priv.slice(pub.length);
}

const SALT = Buffer.alloc(16, 5);
const sha1 = (...parts) => createHash('sha1').update(join(parts)).digest();
let stretched;

/** The PuTTY manual, appendix C. Characters of the comment stand for bytes. */
export function ppkOf(
  key,
  { version = 3, isEncrypted = false, comment = 'sample', fields = puttyFields(key), pass: given = undefined } = {},
) {
  const [blob, secret, encryption] = [publicBlob(key), strings(fields), isEncrypted ? 'aes256-cbc' : 'none'];
  const plain = join(secret, Buffer.alloc(isEncrypted ? -secret.length & 15 : 0, 9));
  const pass = isEncrypted ? (given ?? passphrase) : '';
  const stretch = (text) => argon2id(text, SALT, { m: 8, t: 1, p: 1, dkLen: 80 });
  const newer = given ? stretch(new Uint8Array(given)) : (stretched ??= stretch(passphrase));
  const older = join(sha1(uint32(0), pass), sha1(uint32(1), pass).subarray(0, 12), Buffer.alloc(16));
  const secrets = version === 3 ? newer : join(older, sha1('putty-private-key-file-mac-key', pass));
  const cipher = createCipheriv('aes-256-cbc', secrets.subarray(0, 32), secrets.subarray(32, 48));
  const mac = createHmac(version === 3 ? 'sha256' : 'sha1', version === 3 && !isEncrypted ? '' : secrets.subarray(48));
  mac.update(strings([key.type, encryption, Buffer.from(comment, 'latin1'), blob, plain]));
  const lines = (name, bytes) => {
    const all = bytes.toString('base64').match(/.{1,64}/g) ?? [];
    return [`${name}-Lines: ${all.length}`, ...all];
  };
  const argon2 = ['Key-Derivation: Argon2id', 'Argon2-Memory: 8', 'Argon2-Passes: 1', 'Argon2-Parallelism: 1'];
  return [
    ...[`PuTTY-User-Key-File-${version}: ${key.type}`, `Encryption: ${encryption}`, `Comment: ${comment}`],
    ...lines('Public', blob),
    ...(version === 3 && isEncrypted ? [...argon2, `Argon2-Salt: ${SALT.toString('hex')}`] : []),
    ...lines('Private', isEncrypted ? cipher.setAutoPadding(false).update(plain) : plain),
    `Private-MAC: ${mac.digest('hex')}\n`,
  ].join('\n');
}

const PPK_WORDS = [
  ...'\n \t\r\\#:=/019"\u00e9\ufeff',
  ...'\r\n|\\n|%0A|none|aes256-cbc|Argon2d|Argon2i|99999999999|Comment: |Public-Lines: 1\n|PuTTY-User-Key-File-2: '.split(
    '|',
  ),
];

export function ppk() {
  const context = new LibContext({ providers: [defaultProvider] });
  const options = { context, passphrase, maxKdfIterations: 100 };
  const files = sshKeys().flatMap((fields) =>
    [2, 3].flatMap((version) =>
      [false, true].map((isEncrypted) => {
        const settings = { version, isEncrypted };
        return { fields, settings, key: PKey.decode(privateFile(fields), { context }), text: ppkOf(fields, settings) };
      }),
    ),
  );
  const edit = editText(PPK_WORDS);
  return {
    inputs: fc.tuple(NUMBER, EDITS, NUMBER).map(([file, edits, choice]) => {
      const { fields, settings, text } = pick(files, file);
      if (choice % 4 > 0) return { file, text: edits.reduce(edit, text) };
      // Only a file with the right MAC reaches the reader of the private fields.
      const change = (all, { where, value }) => all.with(where % all.length, editField(join(pick(all, where)), value));
      return { text: ppkOf(fields, { ...settings, fields: edits.reduce(change, puttyFields(fields)) }) };
    }),
    run({ file, text }) {
      if (file !== undefined) return assertSameKey(text, pick(files, file).key, options);
      const key = attempt(() => PKey.decode(text, options), assertFitRefusal);
      assert.ok(!key || key.bits > 0);
      return key;
    },
  };
}
