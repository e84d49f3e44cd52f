// A secret in the wrong place, of any command line or config, is not shown.
import { createHash, createPrivateKey } from 'node:crypto';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { beforeAll, expect, test } from '@jest/globals';
import { PKey } from 'evpkit';
import { loadConfig } from 'evpkit/config';
import { SUMMARIES } from '../../src/cli/catalogue.js';
import { inProcess } from './in-process.js';

const evpkit = inProcess();

const SEED = 'one';
const SECRETS_PER_PLACE = 4;
const bytesOf = (label) => createHash('sha256').update(`${SEED} ${label}`).digest();
const raw = bytesOf('key');
const der = Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), raw]);
const privateKey = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
const PEM = privateKey.export({ format: 'pem', type: 'pkcs8' });
const JWK = JSON.stringify(privateKey.export({ format: 'jwk' }));
/** Too short to be known by its looks. */
const PIN = `Zq${bytesOf('pin').toString('hex').slice(0, 8)}`;

const SECRETS = [
  PEM,
  JWK,
  der.toString('base64'),
  raw.toString('base64url'),
  `0x${raw.toString('hex')}`,
  `pkcs11:object=k?module-path=/no/such.so&pin-value=${PIN}`,
  `pass:${PIN}`,
  `pin=${PIN}`,
];
const PIECES = [raw.toString('hex'), raw.toString('base64url'), der.toString('base64').slice(22), PIN]
  .flatMap((text) => text.match(/.{8}/g))
  .map((piece) => piece.toLowerCase());
const shows = (text) => PIECES.some((piece) => text.toLowerCase().includes(piece));

/** Lines that work, so that a secret added to one is reached. */
const LINES = {
  dgst: ['m', '-sign ec m', '-mac HMAC -macopt key:k m', '-verify pub -signature m m'],
  ec: ['-in ec'],
  ecparam: ['-name P-256', '-text'],
  genpkey: ['-algorithm ED25519', '-paramfile curve'],
  genrsa: ['512'],
  list: ['-key-managers'],
  pkcs12: ['-export -nocerts -inkey ec -passout pass:word', '-in p12 -passin pass:word -noenc'],
  pkcs8: ['-topk8 -in ec -passout pass:word -iter 1', '-nocrypt -in ec'],
  pkey: ['-in ec', '-list -in ec'],
  pkeyparam: ['-in curve'],
  pkeyutl: [
    '-rawin -inkey ec -in m',
    '-derive -inkey ec -peerkey pub',
    '-encap -inkey ec -secret s',
    '-kdf HKDF -kdflen 1',
  ],
  rand: ['1'],
  rsa: ['-in ec'],
  storeutl: ['ec'],
};

beforeAll(() => {
  const key = PKey.generate('EC', { group: 'P-256' });
  writeFileSync('ec', key.encode({ format: 'pem' }));
  writeFileSync('pub', key.encode({ format: 'pem', structure: 'spki' }));
  writeFileSync('curve', key.encode({ format: 'pem', structure: 'parameters' }));
  writeFileSync('p12', key.encode({ format: 'pkcs12', passphrase: 'word', params: { 'kdf-iter': 1 } }));
  writeFileSync('m', 'message');
});

test('every command is covered', () => {
  expect([...Object.keys(LINES), 'help', 'inspector', 'version'].sort()).toEqual(Object.keys(SUMMARIES).sort());
});

/** The places on a command line: each option's value, a part of one, the option itself, and the operands. */
function* placesFor(secret, words, { options, operands }) {
  const [start, end] = operands ? [words.slice(0, -1), words.slice(-1)] : [words, []];
  yield [...start, secret];
  yield [...start, `-${secret}`, ...end];
  for (const [name, { value }] of Object.entries(options)) {
    const parts =
      value === 'source' ? ['env:', 'file:', 'fd:'] : /[:=]/.test(value) ? ['digest:', 'engine=', 'x:'] : [];
    if (value === undefined) yield [...start, `-${name}=${secret}`, ...end];
    else for (const part of ['', ...parts]) yield [...start, `-${name}`, part + secret, ...end];
    if (value !== 'source') continue;
    for (const slip of [PIN, `env:${PIN}`]) yield [...start, `-${name}`, slip, ...end];
    // Where files may follow, the second word of an unquoted passphrase cannot be told from one.
    if (operands !== '[file...]') yield [...start, `-${name}`, 'pass:two', PIN, ...end];
    yield [...start, `-${name}pass:${PIN}`, ...end];
  }
}

test.each(Object.entries(LINES))('%s', async (name, lines) => {
  const { default: syntax } = await import(`../../src/cli/commands/${name}.ts`);
  const leaks = [];
  const files = readdirSync('.');
  for (const line of lines) {
    const bySecret = SECRETS.map((secret) => [...placesFor(secret, line.split(' '), syntax)]);
    for (const place of bySecret[0].keys()) {
      for (const byte of bytesOf(`${name} ${line} ${place}`).subarray(0, SECRETS_PER_PLACE)) {
        const { stderr } = await evpkit([name, ...bySecret[byte % SECRETS.length][place]]);
        if (shows(stderr)) leaks.push(stderr);
        // `-out` has made a file of that name, which the next line must not find.
        for (const file of readdirSync('.')) if (!files.includes(file)) rmSync(file);
      }
    }
  }
  expect([...new Set(leaks)]).toEqual([]);
});

test('the place of the command', async () => {
  for (const secret of SECRETS) expect((await evpkit([secret])).stderr).not.toMatch(new RegExp(PIECES.join('|'), 'i'));
});

const CONFIG = `openssl_conf = init
.pragma includedir : .
.include empty.cnf
[ init ]
providers = list
alg_section = algorithms
[ list ]
default = own
pkcs11 = token
[ own ]
activate = 1
engine = auto
[ token ]
activate = 1
module = pkcs11
identity = hsm
soft_load = 0
pin =
module-path = \${ init :: providers }
[ algorithms ]
default_properties = ?fips=yes
`;

async function saidOf(path) {
  const said = [];
  await loadConfig(path, { onWarning: (message) => said.push(message) }).catch((error) => said.push(error));
  return inspect(said, { depth: 9 });
}

test('a config', async () => {
  writeFileSync('empty.cnf', '');
  const tidy = (text) => text.replace(/(?<=\{|::) | (?=\}|::)/g, '');
  const put = (secret, { index, 0: old }) => CONFIG.slice(0, index) + secret + CONFIG.slice(index + old.length);
  const words = [...CONFIG.matchAll(/[\w.?=-]{2,}/g)];
  const lineStarts = [...CONFIG.matchAll(/^/gm)];
  const texts = [
    ...SECRETS.flatMap((secret) => words.map((word) => put(secret, word))),
    ...[...SECRETS, PIN, `${PIN}==`, `${PIN}=`, `pin = ${PIN}`, `pin = a$(${PIN})`, `pin = a$${PIN}::b`].flatMap(
      (line) => lineStarts.map((start) => put(`${line}\n`, start)),
    ),
  ];
  const leaks = [];
  for (const text of texts) {
    writeFileSync('a.cnf', tidy(text));
    leaks.push(await saidOf('a.cnf'));
  }
  for (const path of [...SECRETS, `${CONFIG}pin = ${PIN}`]) leaks.push(await saidOf(path));
  expect([...new Set(leaks.filter(shows).map((said) => said.replace(/\n +at .*/g, '')))]).toEqual([]);
});

test('the file: store', async () => {
  for (const uri of SECRETS.flatMap((secret) => ['', 'file:', 'file://', '\0 '].map((start) => start + secret))) {
    const said = inspect(await PKey.open(uri).catch((error) => error), { depth: 9 });
    expect(shows(said) && said).toBe(false);
  }
});
