// How long async calls hold the thread, on the largest inputs of each kind.
import { randomBytes } from 'node:crypto';
import { rootCertificates } from 'node:tls';
import { LibContext, PKey, Selection } from 'evpkit';
import node from 'evpkit/providers/node';
import { measure, median, report, target } from './harness.js';

const MIB = 2 ** 20;
const message = randomBytes(4 * MIB);
const primeOf = (group) => PKey.generateParameters('DH', { group }).getBnParam('p');
const filled = (unit, size) => Buffer.from(unit.repeat(size / Buffer.byteLength(unit)));

function inverse(value, modulus) {
  let [r, s, x, y] = [modulus, value, 0n, 1n];
  while (s !== 0n) [r, s, x, y] = [s, r % s, y, x - (r / s) * y];
  return (x + modulus) % modulus;
}

function* messages() {
  for (const type of ['ED25519', 'ED448', 'ML-DSA-87']) {
    const key = PKey.generate(type);
    yield [`${type}: sign and verify 4 MiB`, async () => key.verifyAsync(message, await key.signAsync(message))];
  }
}

function* largeKeys() {
  const [p, q, e] = [primeOf('modp_8192'), primeOf('ffdhe8192'), 65_537n];
  const numbers = { n: p * q, e, d: inverse(e, (p - 1n) * (q - 1n)) };
  yield ['RSA-16384: import and sign', async () => (await PKey.fromDataAsync('RSA', numbers)).signAsync(message)];
  const key = PKey.fromData('RSA', numbers, { context: new LibContext({ providers: [node] }) });
  const ciphertext = key.encrypt(message.subarray(0, 32));
  yield ['RSA-16384: decrypt on node', () => key.decryptAsync(ciphertext)];
  const own = () => PKey.fromData('DHX', { p, q: p >> 1n, g: 4n, priv: p >> 2n });
  yield ['DH with a q of 8191 bits: derive', () => own().deriveAsync(own())];
}

function* files() {
  const key = PKey.generate('EC', { group: 'P-256' }).dup(Selection.publicKey);
  const authorities = rootCertificates.map((certificate) => `# A name\r\n${certificate}\r\n`).join('');
  const [bundle, hosts] = [authorities, `host ${key.encode({ format: 'openssh' })}`].map((unit) =>
    filled(unit, 4 * MIB),
  );
  const set = JSON.stringify({ keys: Array(8000).fill(key.encode({ format: 'jwk' })) });
  yield ['4 MiB of certificates: read all', () => PKey.decodeAllAsync(bundle)];
  yield ['4 MiB of known_hosts: read all', () => PKey.decodeAllAsync(hosts)];
  yield ['A JWK Set of 8,000 keys: read all', () => PKey.decodeAllAsync(set)];
  yield ['4 MiB of random bytes: refuse', () => PKey.decodeAsync(message).catch(() => undefined)];
}

export default async function () {
  const rows = [];
  for (const [work, action] of [...messages(), ...largeKeys(), ...files()]) {
    const runs = [];
    for (let turn = 0; turn < 5; turn++) runs.push(await measure(action));
    const [time, held] = ['time', 'held'].map((name) => median(runs.map((run) => run[name])));
    rows.push({ Work: work, ms: time, 'Thread held, ms': held, Target: target('held ≤ 50 ms', held <= 50) });
  }
  report('Long work in async calls', rows);
}
