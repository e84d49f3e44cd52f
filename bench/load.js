// How long a timer waits while many callers keep evpkit busy, and whether memory stays flat under a million tokens.
import { Kdf, LibContext, PKey } from 'evpkit';
import { signJwt } from 'evpkit/jws';
import defaultProvider from 'evpkit/providers/default';
import node from 'evpkit/providers/node';
import { measure, median, report, reportGrowth, target } from './harness.js';

const CALLERS = 64;
const TYPES = { ES256: ['EC', { group: 'P-256' }], EdDSA: ['ED25519'], RS256: ['RSA', { bits: 2048 }] };

function* loads() {
  for (const provider of [defaultProvider, node]) {
    const context = new LibContext({ providers: [provider, defaultProvider] });
    for (const [alg, [type, params]] of Object.entries(TYPES)) {
      const key = PKey.generate(type, params, { context });
      yield [`${alg} tokens on ${provider.name}`, alg === 'RS256' ? 5 : 100, () => signJwt(key, { sub: 'user' })];
    }
  }
  const params = { digest: 'SHA256', pass: new Uint8Array(16), salt: new Uint8Array(16), iter: 30_000 };
  yield ['PBKDF2 on default', 1, () => Kdf.fetch('PBKDF2').deriveAsync(32, params)];
}

/** Each thousand tokens one of eight keys is replaced, under the calls that use it. One call in a hundred is aborted. */
const SOAK = `
  import { PKey } from 'evpkit';
  import { signJwt } from 'evpkit/jws';
  const fresh = (i) => (i % 2 ? PKey.generate('ED25519') : PKey.generate('EC', { group: 'P-256' }));
  const keys = Array.from({ length: 8 }, (_, i) => fresh(i));
  let tokens = 0;
  async function caller(last) {
    while (tokens < last) {
      const i = tokens++;
      if (i % 1000 === 0) keys.splice((i / 1000) % 8, 1, fresh(i / 1000))[0].free();
      const controller = i % 100 === 50 ? new AbortController() : undefined;
      const token = signJwt(keys[i % 8], { jti: String(i) }, {}, { signal: controller?.signal });
      controller?.abort();
      await (controller ? token.catch(() => undefined) : token);
    }
  }
  async function until(last) {
    await Promise.all(Array.from({ length: ${CALLERS} }, () => caller(last)));
    gc();
    gc();
    const { rss, heapUsed, external } = process.memoryUsage();
    return { 'Heap and external': heapUsed + external, Resident: rss };
  }
  console.log(JSON.stringify([await until(100_000), await until(1_000_000)]));
`;

export default async function () {
  const rows = [];
  for (const [work, calls, call] of loads()) {
    const caller = async () => {
      for (let i = 0; i < calls; i++) await call();
    };
    const runs = [];
    for (let run = 0; run < 5; run++)
      runs.push(await measure(() => Promise.all(Array.from({ length: CALLERS }, caller))));
    const held = median(runs.map((run) => run.held));
    rows.push({ Work: work, "A timer's longest wait, ms": held, Target: target('≤ 50 ms', held <= 50) });
  }
  report(`${CALLERS} callers at once`, rows);
  reportGrowth('Memory while tokens are signed, in MiB', SOAK, ['100,000', '1,000,000']);
}
