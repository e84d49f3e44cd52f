import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import { warn, type WarningCode } from '../../common/warnings.js';
import type { Primitives, ProviderHandle, SelfTestEvent } from '../dispatch/core.js';
import type { EnclosingCore, Enclosure } from '../dispatch/enclosure.js';
import { type Caller, hold, type Implementation, type Owner } from '../fetch/implementation.js';
import type { Registry } from '../fetch/registry.js';
import { FetchedCipher } from '../methods/cipher.js';
import { FetchedKdf, FetchedRand } from '../methods/generators.js';
import { FetchedDigest, FetchedMac } from '../methods/hashes.js';
import { formatQuery, parseQuery } from '../properties/syntax.js';

/** What a `Core` needs of its provider. */
export interface CoreHost extends Owner {
  readonly registry: Registry;
  readonly selfContained: boolean;
  readonly settings: ReadonlyMap<string, unknown>;
  readonly onSelfTest: ((event: SelfTestEvent) => void) | undefined;
  enterErrorState(reason: string): EvpError;
}

const PRIMITIVES: {
  [Op in keyof Primitives]: new (implementation: Implementation<Op>, query: string) => Primitives[Op];
} = { digest: FetchedDigest, mac: FetchedMac, cipher: FetchedCipher, kdf: FetchedKdf, rand: FetchedRand };

// Every signature fetches the same digest and random source again, and a method remembers its sizes.
const lastFetched = new WeakMap<Implementation, { query: string; method: Primitives[keyof Primitives] }>();

/** The library's services to one provider, for one call. */
export class ProviderCore implements EnclosingCore {
  readonly signal: AbortSignal | undefined;
  readonly #host: CoreHost;
  readonly #caller: Caller;

  constructor(host: CoreHost, caller: Caller) {
    this.#host = host;
    this.#caller = caller;
    this.signal = caller.signal;
  }

  get provider(): ProviderHandle {
    return this.#host.handle;
  }

  fetch<Op extends keyof Primitives>(operation: Op, name: string, properties?: string): Primitives[Op] {
    const host = this.#host;
    const caller = this.#caller;
    const query = properties ? override(caller.properties, properties) : caller.properties;
    const found = host.selfContained
      ? own(host, operation, name)
      : host.registry.rank(operation, name, query, host).best;
    hold(caller, found.owner);
    const last = lastFetched.get(found);
    if (last?.query === query) return last.method as Primitives[Op];
    const method = new PRIMITIVES[operation](found, query);
    lastFetched.set(found, { query, method });
    return method;
  }

  get properties(): string {
    return this.#caller.properties;
  }

  setting(name: string): unknown {
    return this.#host.settings.get(name);
  }

  encloseCalls(enclosure: Enclosure): void {
    this.#host.enclosure = enclosure;
  }

  warn(code: WarningCode, message: string): void {
    warn(this.#host.onWarning, code, message);
  }

  reportSelfTest(event: Omit<SelfTestEvent, 'provider'>): void {
    this.#host.onSelfTest?.({ provider: this.#host.name, ...event });
  }

  enterErrorState(reason: string): EvpError {
    return this.#host.enterErrorState(reason);
  }
}

// Keeps `-name` clauses, which have yet to act on the context's defaults.
function override(query: string, properties: string): string {
  if (query === '') return properties;
  const clauses = [...parseQuery(query), ...parseQuery(properties)];
  return formatQuery([...new Map(clauses.map((clause) => [clause.name, clause])).values()]);
}

function own<Op extends keyof Primitives>(host: Owner, operation: Op, name: string): Implementation<Op> {
  const found = host.implementations(operation).find((implementation) => implementation.isA(name));
  if (found) return found;
  throw new EvpError(
    'ERR_NOT_APPROVED',
    `The provider "${host.name}" builds on its own algorithms alone, and has no ${operation} ${quote(name)}`,
  );
}
