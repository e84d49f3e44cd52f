import { sign, verify } from 'node:crypto';
import { LibContext, PKey, Selection } from 'evpkit';
import node, { toKeyObject } from 'evpkit/providers/node';
import { KEYS, race, report, target } from './harness.js';

const MESSAGE = new Uint8Array(64).fill(7);
const CASES = [
  ['P-256', 'EC', { group: 'P-256' }, 'sha256'],
  ['P-384', 'EC', { group: 'P-384' }, 'sha256'],
  ['Ed25519', 'ED25519', {}, null],
  ['RSA-2048', 'RSA', { bits: 2048 }, 'sha256'],
  ['ML-DSA-65', 'ML-DSA-65', {}, null],
];

export default function () {
  const context = new LibContext({ providers: [node] });
  const offered = CASES.filter(([, type]) => context.explain('keymgmt', type).chosen);
  const rows = offered.flatMap(([name, type, params, digest]) => {
    const keys = Array.from({ length: KEYS }, () => PKey.generate(type, params, { context }));
    const secrets = keys.map(toKeyObject);
    const publics = keys.map((key) => toKeyObject(key.dup(Selection.publicKey)));
    const signatures = keys.map((key) => key.sign(MESSAGE));
    const contests = {
      sign: { ours: (i) => keys[i].sign(MESSAGE), direct: (i) => sign(digest, MESSAGE, secrets[i]) },
      verify: {
        ours: (i) => keys[i].verify(MESSAGE, signatures[i]),
        direct: (i) => verify(digest, MESSAGE, publics[i], signatures[i]),
      },
    };
    return Object.entries(contests).map(([operation, contenders]) => {
      const { ours, direct } = race(contenders, { warmUp: 300, rounds: 21 });
      const [ratio, most] = [ours / direct, name === 'ML-DSA-65' && operation === 'verify' ? 1.2 : 1.25];
      return {
        Key: name,
        Operation: operation,
        'The node provider': ours,
        'node:crypto': direct,
        Ratio: ratio,
        Target: target(`≤ ${most}`, ratio <= most),
      };
    });
  });
  report('The node provider against a direct call, in microseconds', rows);
}
