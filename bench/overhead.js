import { sha256 } from '@noble/hashes/sha2.js';
import { PKey } from 'evpkit';
import { EcKey } from 'evpkit/ec';
import { KEYS, race, report, target } from './harness.js';

const MESSAGE = new Uint8Array(64).fill(7);

export default function () {
  const rows = ['P-256', 'P-384'].map((group) => {
    const bare = Array.from({ length: KEYS }, () => EcKey.generate(group));
    const keys = bare.map((key) => PKey.fromData('EC', { group, priv: key.privateKey() }));
    const time = race(
      { pkey: (i) => keys[i].sign(MESSAGE), ec: (i) => bare[i].sign(sha256(MESSAGE)).toDer() },
      { warmUp: 500, rounds: 41 },
    );
    const ratio = time.pkey / time.ec;
    return {
      Curve: group,
      'PKey.sign': time.pkey,
      'EcKey.sign': time.ec,
      Ratio: ratio,
      Target: target('≤ 1.1', ratio <= 1.1),
    };
  });
  report('The cost of the provider layer, in microseconds', rows);
}
