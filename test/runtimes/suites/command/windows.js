// Cases for Windows alone. guest.js says what a case gets.
import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { linkSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

const { privateKey } = generateKeyPairSync('ed25519');
const PLAIN = privateKey.export({ format: 'pem', type: 'pkcs8' });
const locked = (passphrase) => privateKey.export({ format: 'pem', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase });

export const ON_WINDOWS = {
  'a path with a drive, spaces and accents'({ succeeds, check }) {
    mkdirSync('mes clés');
    const path = resolve('mes clés\\été.pem');
    succeeds(['genpkey', '-algorithm', 'ED25519', '-out', path]);
    const expected = createPrivateKey(readFileSync(path)).export({ format: 'pem', type: 'pkcs8' });
    check('the key', succeeds(['pkey', '-in', path]), expected);
  },

  'a device is no file'({ succeeds, check }) {
    writeFileSync('key.pem', PLAIN);
    for (const device of ['NUL', 'nul:', '.\\Nul', '\\\\.\\NUL']) succeeds(`pkey -in key.pem -out ${device}`);
    check('the folder', readdirSync('.').join(), 'key.pem');
    check('as input', succeeds('md5 -r NUL'), 'd41d8cd98f00b204e9800998ecf8427e *NUL\n');
  },

  'a path that ends in a backslash is refused, and shown as typed'({ evpkit, check }) {
    const { status, stderr } = evpkit('genpkey -algorithm ED25519 -out clés\\');
    check('the run', [status, stderr.includes('"clés\\"'), readdirSync('.').length].join(), '1,true,0');
  },

  'a key file is rewritten in place, and so keeps its access list'({ succeeds, check }) {
    writeFileSync('key.pem', locked('secret'));
    linkSync('key.pem', 'same.pem');
    succeeds('pkey -in key.pem -passin pass:secret -out key.pem');
    check('the same file', readFileSync('same.pem', 'utf8'), PLAIN);
  },

  'CRLF ends a passphrase, and a key with the CR in its own still opens'({ evpkit, check }) {
    writeFileSync('pass.txt', 'secret\r\n');
    for (const passphrase of ['secret', 'secret\r']) {
      writeFileSync('key.pem', locked(passphrase));
      for (const [source, input] of [['file:pass.txt'], ['stdin', 'secret\r\n']]) {
        const { stdout, stderr } = evpkit(`pkey -in key.pem -passin ${source}`, { input });
        check(`the key, by ${source}`, stdout, PLAIN);
        check(`the warning, by ${source}`, stderr.includes('carriage return'), passphrase.endsWith('\r'));
      }
    }
  },

  'the file: URL of a UNC path'({ succeeds, check }) {
    // A server cannot be had, so the path that is opened is one of this machine's: \\.\Z:\… has the same form.
    writeFileSync('a key.pem', PLAIN);
    const path = resolve('a%20key.pem').replaceAll('\\', '/');
    for (const start of ['file://./', 'file:////./', 'file://///./', 'file://']) {
      check(start, succeeds(['pkey', '-in', start + path]), PLAIN);
    }
  },
};
