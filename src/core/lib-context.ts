import { expectArray, expectChoice, expectFunction, expectString, wrongType } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { expectOptions } from '../common/option-names.js';
import { isPlain } from '../common/records.js';
import { quote } from '../common/text.js';
import type { Warning } from '../common/warnings.js';
import { OPERATIONS } from './dispatch/contracts.js';
import type { ProviderHandle, SelfTestEvent } from './dispatch/core.js';
import type { Operation } from './dispatch/operations.js';
import type { Provider, ProviderConfig } from './dispatch/provider.js';
import { type Owner, releaseQuietly } from './fetch/implementation.js';
import type { Explanation } from './fetch/ranking.js';
import { Registry } from './fetch/registry.js';
import { defineProvider } from './loading/define-provider.js';
import { LoadedProvider } from './loading/loaded-provider.js';
import { checkSettings, sameSettings } from './loading/settings.js';
import type { OperationEvent } from './operation-event.js';
import { meets } from './properties/match.js';
import { formatQuery, parseQuery, type Query } from './properties/syntax.js';

/** How a new context starts. */
export interface LibContextOptions {
  /** The providers to load, in order. None is added. */
  readonly providers?: readonly Provider[] | undefined;
  /** The default property query. */
  readonly properties?: string | undefined;
  /**
   * Sees each self-test of its providers: `OSSL_SELF_TEST_set_callback`. It gets each result before that is compared.
   */
  readonly onSelfTest?: ((event: SelfTestEvent) => void) | undefined;
  /**
   * Is told of each operation on a key as it ends. What it throws is dropped. A stream gives one event, at its end. An
   * aborted call gives its event when its provider stops, which may be after its promise has rejected. The hook's own
   * operations give events too.
   */
  readonly onOperation?: ((event: OperationEvent) => void) | undefined;
  /**
   * Is told of each slip that does no harm, and may throw to make it an error. Without it, each message goes once to
   * `process.emitWarning`, or else to `console.warn`.
   */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** Reading and writing files is no cryptography, so `fips=yes` there does not make a FIPS context. */
const FILE_OPERATIONS: readonly Operation[] = ['encoder', 'decoder', 'store'];

/** A set of loaded providers and default properties, isolated from every other: `OSSL_LIB_CTX`. */
export class LibContext {
  readonly #registry = new Registry();
  readonly #loadings = new WeakMap<Owner, { provider: Provider; config: ProviderConfig }>();
  readonly #onSelfTest: LibContextOptions['onSelfTest'];
  #onOperation: LibContextOptions['onOperation'];

  /** `OSSL_LIB_CTX_new`. Throws what `load` and `setDefaultProperties` throw, with nothing left loaded. */
  constructor(options?: LibContextOptions) {
    expectOptions(options, ['providers', 'properties', 'onSelfTest', 'onOperation', 'onWarning']);
    const { providers = [], properties = '', onSelfTest, onOperation, onWarning } = options ?? {};
    expectArray(providers, 'providers option');
    this.#onSelfTest = onSelfTest;
    this.onOperation = onOperation;
    this.onWarning = onWarning;
    try {
      for (const provider of providers) this.load(provider);
      this.setDefaultProperties(properties);
    } catch (error) {
      for (const provider of [...this.#registry.providers].reverse()) releaseQuietly(provider);
      throw error;
    }
  }

  /** The registry behind a context that a caller passed. @internal */
  static registryOf(context: unknown): Registry {
    if (typeof context === 'object' && context !== null && #registry in context) return context.#registry;
    throw wrongType('context option', 'a LibContext', context);
  }

  /** The loaded providers, in order: `OSSL_PROVIDER_do_all`. */
  get providers(): ProviderHandle[] {
    return this.#registry.providers.map(({ handle }) => handle);
  }

  /** The default property query, in normal form. */
  get defaultProperties(): string {
    return formatQuery(this.#registry.defaults);
  }

  /** The hook of that name. Set it on a context made elsewhere, such as `defaultContext`; `undefined` removes it. */
  get onOperation(): LibContextOptions['onOperation'] {
    return this.#onOperation;
  }

  set onOperation(hook: LibContextOptions['onOperation']) {
    if (hook !== undefined) expectFunction(hook, 'onOperation hook');
    this.#onOperation = hook;
  }

  /** The hook of that name. Like `onOperation`, it can be set on a context made elsewhere. */
  get onWarning(): LibContextOptions['onWarning'] {
    return this.#registry.onWarning;
  }

  set onWarning(hook: LibContextOptions['onWarning']) {
    if (hook !== undefined) expectFunction(hook, 'onWarning hook');
    this.#registry.onWarning = hook;
  }

  /**
   * Adds a provider: `OSSL_PROVIDER_load_ex`. Loading the same one again with the same settings changes nothing.
   * Throws `ERR_INVALID_PROVIDER` if it is malformed or its name is taken, `ERR_INVALID_CONFIG`,
   * `ERR_SELF_TEST_FAILED`, or whatever its `init` throws; nothing is loaded then.
   */
  load(provider: Provider, config: ProviderConfig = {}): ProviderHandle {
    const checked = defineProvider(provider);
    const namesake = this.#find(checked.name);
    if (namesake) {
      const earlier = this.#loadings.get(namesake);
      if (namesake.handle.running && earlier?.provider === provider && sameSettings(earlier.config, config))
        return namesake.handle;
      throw new EvpError(
        'ERR_INVALID_PROVIDER',
        `A provider named "${checked.name}" is loaded already. To load another, or with other settings, unload it first`,
      );
    }
    checkSettings(checked, config, this.onWarning);
    const loaded = new LoadedProvider(checked, this.#registry, this.#onSelfTest);
    loaded.start(config);
    this.#loadings.set(loaded, { provider, config: isPlain(config) ? { ...config } : config });
    this.#registry.providers = [...this.#registry.providers, loaded];
    return loaded.handle;
  }

  /**
   * Removes a provider: `OSSL_PROVIDER_unload`. Its keys go on working, and its `teardown` waits for
   * the last of them. Throws `ERR_NOT_FOUND` if none has that name.
   */
  unload(name: string): void {
    const provider = this.#find(expectString(name, 'provider name'));
    if (!provider) throw new EvpError('ERR_NOT_FOUND', `No provider named ${quote(name)} is loaded. ${this.#loaded()}`);
    this.#registry.providers = this.#registry.providers.filter((other) => other !== provider);
    provider.release();
  }

  /**
   * Sets the query that applies to every fetch: `EVP_set_default_properties`. Throws `ERR_INVALID_QUERY`,
   * or `ERR_UNSUPPORTED_ALGORITHM` if it demands `fips=yes` and no loaded provider offers that.
   */
  setDefaultProperties(query: string): void {
    const defaults = parseQuery(query);
    this.#assertFipsOffered(defaults);
    this.#registry.defaults = defaults;
  }

  /**
   * Says which provider a fetch would pick, and why each other candidate loses. It tries no key, so it cannot foresee a
   * refusal.
   */
  explain(operation: Operation, name: string, query = ''): Explanation {
    expectChoice(operation, OPERATIONS, 'operation');
    return this.#registry.rank(operation, name, query).explain();
  }

  #find(name: string): Owner | undefined {
    return this.#registry.providers.find((provider) => provider.name.toLowerCase() === name.toLowerCase());
  }

  #loaded(): string {
    return `Loaded providers: ${this.providers.map(({ name }) => name).join(', ') || 'none'}`;
  }

  #assertFipsOffered(defaults: Query): void {
    const demand = defaults.find(
      ({ name, optional, operator }) => name === 'fips' && !optional && operator !== 'ignore',
    );
    if (!demand || meets(new Map(), demand)) return;
    const offered = OPERATIONS.filter((operation) => !FILE_OPERATIONS.includes(operation))
      .flatMap((operation) => this.#registry.providers.flatMap((provider) => provider.implementations(operation)))
      .some(({ definition }) => meets(definition, demand));
    if (offered) return;
    const text = 'Load evpkit/providers/fips';
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      `The default properties demand ${formatQuery([demand])}, which no loaded provider offers. ` +
        `${text} first. ${this.#loaded()}`,
      { advice: { kind: 'load-fips', text } },
    );
  }
}
