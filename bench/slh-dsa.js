import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import node from 'evpkit/providers/node';
import { measure, report } from './harness.js';

const MESSAGE = new Uint8Array(64).fill(7);

export default async function () {
  const rows = [];
  for (const provider of [defaultProvider, node]) {
    const context = new LibContext({ providers: [provider] });
    if (!context.explain('keymgmt', 'SLH-DSA-SHA2-128f').chosen) continue;
    for (const set of ['SHA2-128f', 'SHA2-128s', 'SHAKE-128s', 'SHAKE-192s']) {
      const key = await PKey.generateAsync(`SLH-DSA-${set}`, {}, { context });
      const signature = await key.signAsync(MESSAGE);
      await key.verifyAsync(MESSAGE, signature);
      const signing = await measure(() => key.signAsync(MESSAGE));
      const verifying = await measure(() => key.verifyAsync(MESSAGE, signature));
      rows.push({
        Provider: provider.name,
        Set: set,
        Sign: signing.time,
        'Thread held': signing.held,
        Verify: verifying.time,
      });
    }
  }
  report('Async SLH-DSA, in milliseconds', rows);
}
