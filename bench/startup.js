import { median, report, runNode, target } from './harness.js';

const PROGRAMS = {
  evpkit: `import { PKey } from 'evpkit'; PKey.generate('EC', { group: 'P-256' }).sign(new Uint8Array(64));`,
  noble: `import { p256 } from '@noble/curves/nist.js'; p256.sign(new Uint8Array(64), p256.keygen().secretKey);`,
  empty: '',
};

export default function () {
  const rounds = Array.from({ length: 15 }, () =>
    Object.values(PROGRAMS).map((source) => runNode(source).milliseconds),
  );
  const [evpkit, noble, empty] = Object.keys(PROGRAMS).map((_, i) => median(rounds.map((round) => round[i])));
  report('A new process that imports, generates a P-256 key and signs once, in milliseconds', [
    { evpkit, noble, 'Empty process': empty, Ratio: evpkit / noble, Target: target('≤ 2', evpkit <= 2 * noble) },
  ]);
}
