import { EvpError } from '../../common/errors.js';
import { messageOf } from '../../common/text.js';
import type { WarningHook } from '../../common/warnings.js';
import type { Core, ProviderHandle, SelfTestEvent } from '../dispatch/core.js';
import { enclosed, type Enclosure } from '../dispatch/enclosure.js';
import { checkResult, providerFailure } from '../dispatch/guard.js';
import type { Algorithms, Operation } from '../dispatch/operations.js';
import type { Provider, ProviderConfig } from '../dispatch/provider.js';
import { isThenable, type ResultCheck, RESULTS } from '../dispatch/results.js';
import { type Caller, hold, Implementation, releaseQuietly } from '../fetch/implementation.js';
import type { Registry } from '../fetch/registry.js';
import { type Definition, parseDefinition } from '../properties/syntax.js';
import { checkAlgorithms } from './define-provider.js';
import { type CoreHost, ProviderCore } from './provider-core.js';

const STATE: ResultCheck = { expected: 'its state (init is synchronous)', accepts: (value) => !isThenable(value) };

/** The life of one provider in one context: from `init`, through any error state, to `teardown`. */
export class LoadedProvider implements CoreHost {
  readonly name: string;
  readonly definition: Definition;
  readonly holdsResources: boolean;
  readonly selfContained: boolean;
  readonly handle: ProviderHandle;
  readonly registry: Registry;
  readonly onSelfTest: ((event: SelfTestEvent) => void) | undefined;
  readonly settings = new Map<string, unknown>();
  enclosure?: Enclosure;
  readonly #provider: Provider;
  readonly #implementations = new Map<Operation, readonly Implementation[]>();
  #algorithms: Algorithms = {};
  #state: unknown;
  /** One for the context, one for each live key, and one for each call under way. */
  #references = 1;
  #stopped: { code: 'ERR_SELF_TEST_FAILED' | 'ERR_INVALID_STATE'; message: string } | undefined;

  constructor(provider: Provider, registry: Registry, onSelfTest: ((event: SelfTestEvent) => void) | undefined) {
    this.#provider = provider;
    this.name = provider.name;
    this.definition = new Map([
      ['provider', provider.name.toLowerCase()],
      ...parseDefinition(provider.properties ?? ''),
    ]);
    this.holdsResources = provider.teardown !== undefined;
    this.selfContained = provider.selfContained ?? false;
    this.registry = registry;
    this.onSelfTest = onSelfTest;
    const isRunning = (): boolean => !this.#stopped;
    this.handle = Object.freeze({
      name: provider.name,
      get running() {
        return isRunning();
      },
      getParams: () => this.#getParams(),
      selfTest: () => this.#selfTest(),
    });
  }

  get onWarning(): WarningHook | undefined {
    return this.registry.onWarning;
  }

  /** Runs `init` and the self-test. If anything after `init` fails, `teardown` runs. */
  start(config: ProviderConfig): void {
    const { algorithms } = this.#provider;
    for (const name of this.#provider.settings ?? []) this.settings.set(name, (Object(config) as ProviderConfig)[name]);
    this.#state = this.#call('init', STATE, () => this.#provider.init?.(this.core({ properties: '' }), config));
    try {
      this.#algorithms =
        typeof algorithms === 'function'
          ? checkAlgorithms(
              this.name,
              this.#call('algorithms', RESULTS.object, () => algorithms(this.#state)),
            )
          : algorithms;
      // Forget what a fetch during init saw of the table, which was empty then.
      this.#implementations.clear();
      this.registry.invalidate();
      this.#selfTest();
    } catch (error) {
      releaseQuietly(this);
      throw error;
    }
  }

  implementations<Op extends Operation>(operation: Op): readonly Implementation<Op>[] {
    let list = this.#implementations.get(operation) as readonly Implementation<Op>[] | undefined;
    if (!list) {
      const algorithms: Algorithms[Op] = this.#algorithms[operation];
      list = algorithms?.map((algorithm) => new Implementation(this, operation, algorithm)) ?? [];
      this.#implementations.set(operation, list);
    }
    return list;
  }

  core(caller: Caller): Core {
    hold(caller, this);
    return new ProviderCore(this, caller);
  }

  assertRunning(): void {
    if (this.#stopped) throw new EvpError(this.#stopped.code, this.#stopped.message);
  }

  enterErrorState(reason: string, cause?: unknown): EvpError {
    this.#stopped ??= {
      code: 'ERR_SELF_TEST_FAILED',
      message: `The provider "${this.name}" failed a self-test and refuses everything until it is loaded again: ${reason}`,
    };
    return new EvpError(this.#stopped.code, this.#stopped.message, cause === undefined ? undefined : { cause });
  }

  retain(): void {
    this.#references++;
  }

  release(): void {
    if (--this.#references > 0 || !this.holdsResources || this.#stopped?.code === 'ERR_INVALID_STATE') return;
    this.#stopped = { code: 'ERR_INVALID_STATE', message: `The provider "${this.name}" has been unloaded` };
    this.#call('teardown', RESULTS.nothing, () => this.#provider.teardown?.(this.#state));
  }

  #selfTest(): void {
    this.assertRunning();
    try {
      this.#call('selfTest', RESULTS.nothing, () =>
        this.#provider.selfTest?.(this.core({ properties: '' }), this.#state),
      );
    } catch (error) {
      throw this.enterErrorState(messageOf(error), error);
    }
    this.assertRunning();
  }

  #getParams(): ReturnType<ProviderHandle['getParams']> {
    const { name, version } = this.#provider;
    const { read } = enclosed({ read: () => this.#provider.getParams?.(this.#state) ?? [] }, this.enclosure);
    const own = this.#stopped ? [] : this.#call('getParams', RESULTS.params, read);
    return {
      name,
      ...(version === undefined ? {} : { version }),
      status: Number(!this.#stopped),
      ...Object.fromEntries(own.map(({ key, value }) => [key, value])),
    };
  }

  #call<Result>(where: string, check: ResultCheck, call: () => Result): Result {
    try {
      return checkResult(this.name, where, check, call());
    } catch (error) {
      throw providerFailure(this.name, where, error);
    }
  }
}
