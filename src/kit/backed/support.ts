import { aes } from '../../algorithms/ciphers/aes.js';
import { tripleDes } from '../../algorithms/ciphers/des.js';
import { nistDigests, olderDigests } from '../../algorithms/digests/index.js';
import { ecFiles } from '../../algorithms/ec/index.js';
import { ecxFiles } from '../../algorithms/ecx/index.js';
import { ffcFiles } from '../../algorithms/ffc/index.js';
import { allKdfs } from '../../algorithms/kdfs/index.js';
import { mlKemFiles } from '../../algorithms/ml-kem/index.js';
import { random } from '../../algorithms/random/index.js';
import { rsaFiles } from '../../algorithms/rsa/index.js';
import { hmac } from '../../algorithms/shared/hmac.js';
import type { DigestMethod } from '../../core/dispatch/core.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { allFiles } from '../../formats/index.js';
import { cannot } from './decline.js';

export function portableDigests(): Algorithms {
  return combineAlgorithms(nistDigests, olderDigests);
}

/**
 * Key files, and the portable primitives that they and the key operations fetch.
 * With these and some digests, a provider serves a query that rules all others out. Its `own` KDFs replace the shared ones.
 */
export function supportAlgorithms({ kdf: own = [] }: Algorithms = {}): Algorithms {
  const kdf = allKdfs.kdf?.map((shared) => own.find(({ names }) => names === shared.names) ?? shared) ?? [];
  return combineAlgorithms(
    hmac,
    aes,
    tripleDes,
    { kdf },
    random,
    allFiles,
    ecFiles,
    rsaFiles,
    ffcFiles,
    ecxFiles,
    mlKemFiles,
  );
}

/** What a platform calls the digests that it has, by their first names in evpkit. */
export class PlatformDigests {
  readonly provider: string;
  readonly #names: ReadonlyMap<string, string>;

  constructor(provider: string, names: Iterable<readonly [string, string]>) {
    this.provider = provider;
    this.#names = new Map(names);
  }

  /** The platform does its own hashing, so this declines if `properties` asked for another provider's. */
  nameOf(method: DigestMethod, properties: string | undefined): string {
    const name = this.#names.get(method.name);
    if (name === undefined) throw cannot(this.provider, `use the digest ${method.name} here`);
    if (!properties || method.provider.name === this.provider) return name;
    throw cannot(this.provider, `use a digest of the provider "${method.provider.name}"`);
  }
}
