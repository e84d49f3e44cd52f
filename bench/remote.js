import { report, runNode, target } from './harness.js';

const CALLS = 10_000;

// The signer answers only once all the calls wait, so that they are all under way together.
const program = (concurrency) => `
  import { defaultContext, PKey } from 'evpkit';
  import { signerProvider } from 'evpkit/provider';
  const secret = PKey.generate('EC', { group: 'P-256' });
  let gate;
  const signDigest = async (digest) => (await gate, secret.signDigest(digest));
  const open = () => ({ publicKey: secret, signDigest });
  defaultContext.load(signerProvider({ name: 'kms', scheme: 'kms', concurrency: ${concurrency}, open }));
  const key = await PKey.open('kms:key');
  const { signal } = new AbortController();
  function used() {
    gc();
    gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  }
  async function round() {
    let release;
    gate = new Promise((resolve) => (release = resolve));
    const calls = Array.from({ length: ${CALLS} }, () => key.signAsync(new Uint8Array(200), {}, { signal }));
    await new Promise(setImmediate);
    const waiting = used();
    release();
    await Promise.all(calls);
    return waiting;
  }
  const rounds = [];
  for (let i = 0; i < 2; i++) {
    const waiting = await round();
    await new Promise(setImmediate);
    rounds.push({ waiting, after: used() });
  }
  console.log(JSON.stringify(rounds));
`;

export default function () {
  const rows = [undefined, 8].map((concurrency) => {
    const [first, last] = JSON.parse(runNode(program(concurrency), ['--expose-gc']).output);
    const ratio = last.after / first.after;
    return {
      Concurrency: concurrency ?? 'No limit',
      'KiB for each waiting call': (last.waiting - last.after) / CALLS / 2 ** 10,
      'MiB after one round': first.after / 2 ** 20,
      'MiB after two': last.after / 2 ** 20,
      Ratio: ratio,
      Target: target('≤ 1.2', ratio <= 1.2),
    };
  });
  report('Heap and external memory in rounds of 10,000 concurrent remote signatures', rows);
}
