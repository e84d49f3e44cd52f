import { report, runNode, target } from './harness.js';

const PROGRAM = `
  import { PKey } from 'evpkit';
  function after(count) {
    for (let i = 0; i < count; i++) PKey.generate('EC', { group: 'P-256' });
    gc();
    gc();
    const { rss, heapUsed, external } = process.memoryUsage();
    return { 'Heap and external': heapUsed + external, Resident: rss };
  }
  console.log(JSON.stringify([after(20_000), after(180_000)]));
`;

export default function () {
  const [early, late] = JSON.parse(runNode(PROGRAM, ['--expose-gc']).output);
  const rows = Object.keys(early).map((kind) => {
    const ratio = late[kind] / early[kind];
    return {
      Memory: kind,
      'After 20,000': early[kind] / 2 ** 20,
      'After 200,000': late[kind] / 2 ** 20,
      Ratio: ratio,
      Target: target('≤ 1.2', ratio <= 1.2),
    };
  });
  report('Memory after keys are made and dropped, in MiB', rows);
}
