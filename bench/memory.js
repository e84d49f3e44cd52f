import { reportGrowth } from './harness.js';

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
  reportGrowth('Memory after keys are made and dropped, in MiB', PROGRAM, ['20,000', '200,000']);
}
