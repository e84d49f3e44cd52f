// The node and webcrypto providers beside the default one: the same answer or a decline, and nothing else.
import { Digest, Mac } from 'evpkit';
import webcrypto from 'evpkit/providers/webcrypto';
import { Bench, sample } from './bench.js';
import { keys } from './keys.js';
import { primitives } from './primitives.js';
import { secrets } from './secrets.js';
import { checkShares } from './shares.js';
import { signatures } from './signatures.js';

const DIGESTS =
  'SHA1 SHA224 SHA256 SHA384 SHA512 SHA512-224 SHA512-256 SHA3-224 SHA3-256 SHA3-384 SHA3-512 MD5 MD5-SHA1 RIPEMD160';

async function digests(bench) {
  for (const digest of DIGESTS.split(' ')) {
    for (const data of [0, 1, 64, 1000].map((length) => sample(length))) {
      const label = `${digest} of ${data.length} bytes`;
      await bench.compare('digests', label, (options) => {
        const method = Digest.fetch(digest, options);
        const stream = method.create().update(data);
        return [method.digest(data), stream.dup().update(data).final(), stream.final()];
      });
      await bench.compare('digests', `HMAC with ${label}`, (options) =>
        Mac.fetch('HMAC', options).compute(sample(20), data, { digest }),
      );
    }
  }
}

export async function run({ input, runtime, check, note }) {
  const providers = [webcrypto];
  if (globalThis.HAS_NODE_MODULES) providers.push((await import('evpkit/providers/node')).default);
  for (const provider of providers) {
    const bench = new Bench(provider, check);
    for (const part of [digests, primitives, keys, signatures, secrets]) await part(bench, input);
    checkShares(bench, runtime, note);
  }
}
