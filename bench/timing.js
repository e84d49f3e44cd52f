// A fixed-against-random test in the manner of dudect (Reparaz, Balasch and Verbauwhede). It can show a leak, not prove that there is none.
import { randomBytes, randomInt } from 'node:crypto';
import { PKey } from 'evpkit';
import { EcKey } from 'evpkit/ec';
import { report, target } from './harness.js';

const THRESHOLD = 4.5;
const POOL = 256;

function welchT(left, right) {
  const [a, b] = [left, right].map((times) => {
    const mean = times.reduce((sum, time) => sum + time) / times.length;
    const variance = times.reduce((sum, time) => sum + (time - mean) ** 2, 0) / (times.length - 1);
    return { mean, error: variance / times.length };
  });
  return Math.abs(a.mean - b.mean) / Math.sqrt(a.error + b.error);
}

/**
 * Times `action` on one fixed secret and on random ones, in random order, and drops the slowest tenth as noise.
 * `prepare` turns a secret into the action's argument, outside the timing.
 */
function leakage(draw, count, action, prepare = (secret) => secret) {
  const random = Array.from({ length: POOL }, draw);
  const fixed = random.map(({ length }) => new Uint8Array(length).fill(1, length - 1));
  const secret = new Uint8Array(random[0].length);
  const samples = Array.from({ length: count + count / 4 }, (_, i) => {
    const kind = randomInt(2);
    secret.set([fixed, random][kind][i % POOL]);
    const argument = prepare(secret);
    const start = process.hrtime.bigint();
    action(argument);
    return { kind, time: Number(process.hrtime.bigint() - start) };
  }).slice(count / 4);
  const cut = samples.map(({ time }) => time).sort((a, b) => a - b)[0.9 * count];
  const [left, right] = [0, 1].map((wanted) =>
    samples.filter(({ kind, time }) => kind === wanted && time < cut).map(({ time }) => time),
  );
  return welchT(left, right);
}

const scalarsOf = (group) => () => EcKey.generate(group).privateKeyBytes();

function row(name, count, t) {
  return { Case: name, Samples: count, t, Target: target(`< ${THRESHOLD}`, t < THRESHOLD) };
}

/** EdDSA hashes its key, so a fixed key and message stand for a fixed scalar and nonce. */
function rawKeyRow([type, operation, count]) {
  const peer = PKey.generate(type);
  const argument = operation === 'sign' ? new Uint8Array(64) : peer;
  const { length } = peer.rawPrivateKey();
  const t = leakage(
    () => randomBytes(length),
    count,
    (key) => key[operation](argument),
    (secret) => PKey.fromRawPrivateKey(type, secret),
  );
  return row(`${type}, ${operation}`, count, t);
}

export default function () {
  const rows = [
    ['P-256', 20_000],
    ['K-283', 4000],
  ].flatMap(([name, count]) => {
    const { group, publicKey } = EcKey.generate(name);
    const { generator } = group;
    return Object.entries({ 'the generator': generator, 'a peer': publicKey }).map(([base, point]) => {
      const t = leakage(scalarsOf(group), count, (scalar) => point.multiply(scalar));
      return row(`${name}, times ${base}`, count, t);
    });
  });
  rows.push(
    ...[
      ['Ed25519', 'sign', 20_000],
      ['X25519', 'derive', 20_000],
      ['Ed448', 'sign', 8000],
      ['X448', 'derive', 4000],
    ].map(rawKeyRow),
  );
  // This row shows that the test can see a leak.
  const control = leakage(scalarsOf('P-256'), 2000, (scalar) => {
    for (let bits = BigInt(`0x${Buffer.from(scalar).toString('hex')}`); bits > 0n;) bits >>= 1n;
  });
  rows.push({
    Case: 'Control: a loop that does leak',
    Samples: 2000,
    t: control,
    Target: target(`> ${THRESHOLD}`, control > THRESHOLD),
  });
  report("Timing: a fixed secret against random ones, by Welch's t-test", rows);
}
