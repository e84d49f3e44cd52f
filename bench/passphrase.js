// The KDFs of key files: their time against node:crypto and openssl, and how long an async call holds the thread.
import { spawnSync } from 'node:child_process';
import { createPrivateKey, generateKeyPairSync, scryptSync } from 'node:crypto';
import { Kdf, LibContext, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';
import { measure, median, report, target } from './harness.js';

const ROUNDS = 600_000;
const passphrase = 'correct horse';
const [pass, salt] = [Buffer.from(passphrase), Buffer.from('some salt')];

function opensslKdf(digest, iter) {
  const options = [`digest:${digest}`, `pass:${passphrase}`, `salt:${salt}`, `iter:${iter}`, 'id:1'];
  const start = performance.now();
  const { status } = spawnSync('openssl', [
    'kdf',
    '-keylen',
    '20',
    ...options.flatMap((o) => ['-kdfopt', o]),
    'PKCS12KDF',
  ]);
  return status === 0 ? performance.now() - start : NaN;
}

/** `peer` returns its own time. The two take turns. */
async function row(work, ours, peerName, peer, most, isAsync) {
  const runs = [];
  for (let turn = 0; turn < 5; turn++) runs.push({ ...(await measure(ours)), peer: await peer() });
  const [time, held, theirs] = ['time', 'held', 'peer'].map((name) => median(runs.map((run) => run[name])));
  const targets = [
    most && !Number.isNaN(theirs) && target(`≤ ${most}`, time / theirs <= most),
    isAsync && target('held ≤ 50 ms', held <= 50),
  ];
  return {
    Work: work,
    ms: time,
    Peer: peerName,
    "Peer's ms": theirs,
    Ratio: time / theirs,
    'Thread held, ms': isAsync ? held : undefined,
    Target: targets.filter(Boolean).join('; ') || undefined,
  };
}

export default async function () {
  const plain = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ format: 'pem', type: 'pkcs8' });
  const key = PKey.decode(plain).encode({ format: 'pem', passphrase, params: { 'kdf-iter': ROUNDS } });
  const timed = (action) => async () => (await measure(action)).time;
  const rows = [];
  for (const [name, providers, call, most] of [
    ['default', undefined, 'decode', 3],
    ['default', undefined, 'decodeAsync', 3],
    ['fips', [fips, base], 'decode', 3],
    ['node', [node], 'decode', 1.3],
    ['node', [node], 'decodeAsync', 1.3],
    ['webcrypto', [webcrypto], 'decode', 1.3],
    ['webcrypto', [webcrypto], 'decodeAsync', 1.3],
  ]) {
    const options = { passphrase, context: providers && new LibContext({ providers }) };
    const ours = () => PKey[call](key, options);
    const peer = timed(() => createPrivateKey({ key, passphrase }));
    rows.push(await row(`PBKDF2 key file, ${name}, ${call}`, ours, 'createPrivateKey', peer, most, call !== 'decode'));
  }
  for (const digest of ['SHA1', 'SHA256']) {
    const ours = () => Kdf.fetch('PKCS12KDF').deriveAsync(20, { digest, pass, salt, iter: ROUNDS, id: 1 });
    const peer = () => opensslKdf(digest, ROUNDS) - opensslKdf(digest, 1);
    rows.push(await row(`PKCS#12's KDF, ${digest}`, ours, 'openssl kdf, less start-up', peer, 4, true));
  }
  const scrypt = () => Kdf.fetch('SCRYPT').deriveAsync(32, { pass, salt, n: 2 ** 16 });
  const peer = timed(() => scryptSync(pass, salt, 32, { N: 2 ** 16, maxmem: 2 ** 27 }));
  rows.push(await row('scrypt over 64 MiB', scrypt, 'scryptSync', peer, undefined, true));
  report(`Passphrases, at ${ROUNDS.toLocaleString('en')} rounds`, rows);
}
