import { createPrivateKey } from 'node:crypto';
import { KeyMgmt, LibContext, PKey } from 'evpkit';
import { defineProvider } from 'evpkit/provider';
import { KEYS, race, report, target } from './harness.js';

const MIB = 1024 * 1024;

/** Ten times the input may take this many times as long: ten, and room for noise and the processor's caches. */
const LINEAR = 13;

function growth(work, contenders, most, options) {
  const { small, large } = race(contenders, options);
  const ratio = large / small;
  return { Work: work, Small: small, Large: large, Ratio: ratio, Target: target(`≤ ${most}`, ratio <= most) };
}

/** Decodes public keys with a private one at the very end, so that every block must be looked at. */
function bundleDecoder(key, bytes) {
  const [filler, last] = ['spki', 'pkcs8'].map((structure) => key.encode({ format: 'pem', structure }));
  const bundle = filler.repeat((bytes - last.length) / filler.length) + last;
  return () => PKey.decode(bundle);
}

/** Fetches from providers that all offer the algorithm, with a query that prefers the last. */
function fetcher(count, isCached) {
  const dispatch = { new: () => ({}), free() {}, has: () => true };
  const providers = Array.from({ length: count }, (_, index) =>
    defineProvider({ name: `p${index}`, algorithms: { keymgmt: [{ names: 'TOY', dispatch }] } }),
  );
  const context = new LibContext({ providers });
  const query = `?provider=p${count - 1}`;
  let calls = 0;
  // No cache has seen a query with a new number in it.
  return () => KeyMgmt.fetch('TOY', { context, properties: isCached ? query : `${query},?a.call=${++calls}` });
}

export default function () {
  const keys = Array.from({ length: KEYS }, () => PKey.generate('EC', { group: 'P-256' }));
  const bundles = { small: bundleDecoder(keys[0], 0.4 * MIB), large: bundleDecoder(keys[0], 4 * MIB) };
  const fetchers = (isCached) => ({ small: fetcher(10, isCached), large: fetcher(100, isCached) });
  report('Ten times the input, in microseconds', [
    growth('Decode a PEM bundle of 0.4 and 4 MiB', bundles, LINEAR, { warmUp: 500, milliseconds: 150 }),
    growth('Fetch among 10 and 100 providers, uncached', fetchers(false), LINEAR),
    growth('Fetch among 10 and 100 providers, cached', fetchers(true), 1.5),
  ]);

  const files = keys.map((key) => key.encode({ format: 'pem' }));
  const time = race({ ours: (i) => PKey.decode(files[i]), node: (i) => createPrivateKey(files[i]) }, { warmUp: 500 });
  const ratio = time.ours / time.node;
  report('Decoding a P-256 key from PKCS#8 PEM, in microseconds', [
    { 'PKey.decode': time.ours, createPrivateKey: time.node, Ratio: ratio, Target: target('< 1', ratio < 1) },
  ]);
}
