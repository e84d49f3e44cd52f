import type { Param } from '../../params/param.js';
import type { Core } from './core.js';
import type { Algorithms } from './operations.js';

/** The settings that a provider is loaded with. Those from a config file are strings. */
export type ProviderConfig = Readonly<Record<string, unknown>>;

/** A provider, ready to load into any number of contexts. `State` is what `init` returns for each. */
export interface Provider<State = unknown> {
  readonly name: string;
  readonly version?: string | undefined;
  /** Properties that all its algorithms have. `provider=NAME` is added unless they say otherwise. */
  readonly properties?: string | undefined;
  /** Makes `core.fetch` see this provider's algorithms alone, whatever the query, as a FIPS boundary must. */
  readonly selfContained?: boolean | undefined;
  /**
   * The names of the settings that `init` reads. `load` warns of any other, and refuses a misspelt one. Without this
   * list, `init` must. A copy that replaces `init` and keeps the list may read more, and draws no warning.
   */
  readonly settings?: readonly string[] | undefined;
  /** The table, or a function that builds it from the state of one loading. */
  readonly algorithms: Algorithms | { build(state: State): Algorithms }['build'];
  /** `OSSL_provider_init`. If it throws, nothing is loaded. */
  init?(core: Core, config: ProviderConfig): State;
  /** Runs once the provider is unloaded, its last key is freed and its last async call has ended. */
  teardown?(state: State): void;
  /** Runs at load and on demand, and throws to fail. */
  selfTest?(core: Core, state: State): void;
  /** Facts to add to `provider.getParams()`. */
  getParams?(state: State): readonly Param[];
}
