// A fixed-against-random test in the manner of dudect (Reparaz, Balasch and Verbauwhede). It can show a leak, not prove that there is none.
import { randomInt } from 'node:crypto';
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

/** Times `action` on the scalar 1 and on random scalars, in random order, and drops the slowest tenth as noise. */
function leakage(group, count, action) {
  const random = Array.from({ length: POOL }, () => EcKey.generate(group).privateKeyBytes());
  const fixed = random.map(({ length }) => new Uint8Array(length).fill(1, length - 1));
  const scalar = new Uint8Array(random[0].length);
  const samples = Array.from({ length: count + count / 4 }, (_, i) => {
    const kind = randomInt(2);
    scalar.set([fixed, random][kind][i % POOL]);
    const start = process.hrtime.bigint();
    action(scalar);
    return { kind, time: Number(process.hrtime.bigint() - start) };
  }).slice(count / 4);
  const cut = samples.map(({ time }) => time).sort((a, b) => a - b)[0.9 * count];
  const [left, right] = [0, 1].map((wanted) =>
    samples.filter(({ kind, time }) => kind === wanted && time < cut).map(({ time }) => time),
  );
  return welchT(left, right);
}

export default function () {
  const rows = [
    ['P-256', 20_000],
    ['K-283', 4000],
  ].flatMap(([name, count]) => {
    const { group, publicKey } = EcKey.generate(name);
    const { generator } = group;
    return Object.entries({ 'the generator': generator, 'a peer': publicKey }).map(([base, point]) => {
      const t = leakage(group, count, (scalar) => point.multiply(scalar));
      return { Case: `${name}, times ${base}`, Samples: count, t, Target: target(`< ${THRESHOLD}`, t < THRESHOLD) };
    });
  });
  // This row shows that the test can see a leak.
  const control = leakage('P-256', 2000, (scalar) => {
    for (let bits = BigInt(`0x${Buffer.from(scalar).toString('hex')}`); bits > 0n;) bits >>= 1n;
  });
  rows.push({
    Case: 'Control: a loop that does leak',
    Samples: 2000,
    t: control,
    Target: target(`> ${THRESHOLD}`, control > THRESHOLD),
  });
  report("Timing: the scalar 1 against random ones, by Welch's t-test", rows);
}
