import type { Algorithm, Algorithms, Operation } from '../../core/dispatch/operations.js';
import type { Provider, ProviderConfig } from '../../core/dispatch/provider.js';
import type { Implementation } from '../../core/fetch/implementation.js';
import { LibContext } from '../../core/lib-context.js';
import { KeyMgmt } from '../../evp/methods.js';
import type { PKey } from '../../evp/pkey.js';
import { Audit } from './audit.js';

const KEYS = 'kit.keys';
const FILES = 'kit.files';

/** The marks by which a query shuts the default provider out of some work, and still lets it lend its digests. */
const MARKS: Partial<Record<string, string>> = {
  keymgmt: KEYS,
  signature: KEYS,
  keyexch: KEYS,
  kem: KEYS,
  asymCipher: KEYS,
  encoder: FILES,
  decoder: FILES,
};

function helperProvider(reference: Provider): Provider {
  const tables = Object.entries(reference.algorithms) as [string, readonly Algorithm<unknown>[]][];
  const marked = tables.map(([operation, algorithms]) => [
    operation,
    algorithms.map((algorithm) => ({
      ...algorithm,
      properties: [algorithm.properties, MARKS[operation]].filter(Boolean).join(','),
    })),
  ]);
  return { name: 'kit-helper', algorithms: Object.fromEntries(marked) as Algorithms };
}

/** The provider under test, the default provider to hold it against, and the keys made on the way. */
export class Bench extends Audit {
  readonly context = new LibContext();
  /** Options that give work on keys to the provider under test, and to no other. */
  readonly ours = { context: this.context, properties: `${KEYS}=no` };
  /** The same for encoding and decoding. */
  readonly ourFiles = { context: this.context, properties: `${FILES}=no` };
  /** Options that give work to the default provider. */
  readonly theirs: { context: LibContext };
  readonly #reference: Provider;
  readonly #keys: PKey[] = [];

  constructor(reference: Provider, timeout: number) {
    super(timeout);
    this.#reference = reference;
    this.theirs = { context: new LibContext({ providers: [reference] }) };
  }

  load(provider: Provider, config: ProviderConfig | undefined): void {
    this.context.load(provider, config);
    this.context.load(helperProvider(this.#reference));
  }

  /** The algorithms of the provider under test. */
  offered<Op extends Operation>(operation: Op): readonly Implementation<Op>[] {
    return LibContext.registryOf(this.context).providers[0].implementations(operation);
  }

  /** Those of `methods` that the provider under test offers. */
  own<Method extends { provider: unknown }>(methods: readonly Method[]): Method[] {
    return methods.filter(({ provider }) => provider === this.context.providers[0]);
  }

  /** The default provider's key manager for a type, if it has one. */
  theirManager(type: string): KeyMgmt | undefined {
    return KeyMgmt.list(this.theirs).find((manager) => manager.isA(type));
  }

  /** Has `key` freed at the end. */
  keep(key: PKey): PKey {
    this.#keys.push(key);
    return key;
  }

  close(): void {
    for (const key of this.#keys.splice(0)) key.free();
    this.context.unload(this.context.providers[0].name);
  }
}
