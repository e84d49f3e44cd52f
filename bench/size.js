import { LEAN_BUNDLES, weigh } from '../scripts/package-checks/size.js';
import { report, ROOT, target } from './harness.js';

const IMPORTS = [
  "{ EvpError } from 'evpkit/core'",
  "{ PKey } from 'evpkit'",
  "* from 'evpkit/openssl'",
  "{ p256 } from '@noble/curves/nist.js'",
];

export default function () {
  const bundles = [...LEAN_BUNDLES, ...IMPORTS.map((what) => ({ name: what, source: `export ${what};` }))];
  const rows = bundles.map(({ name, source, most }) => {
    const { minified, gzipped } = weigh(source, ROOT);
    return {
      Bundle: `\`${name}\``,
      Minified: minified,
      Gzipped: gzipped,
      Target: most ? target(`≤ ${most}`, gzipped <= most) : '',
    };
  });
  report('A browser bundle, in kB', rows);
}
