import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyOperation } from '../../core/dispatch/keymgmt.js';
import type { Dispatches } from '../../core/dispatch/operations.js';
import type { Registry } from '../../core/fetch/registry.js';
import { LibContext } from '../../core/lib-context.js';

/**
 * The provider that does all the work on a remote key's public half: `default`, or `fips` for an approved signer. It
 * has a context of its own, so that the check of an answer never falls to the signer itself.
 */
export class PublicKeyOperations {
  readonly context: LibContext;
  readonly core: Core;
  readonly #registry: Registry;

  constructor(context: LibContext) {
    this.context = context;
    this.#registry = LibContext.registryOf(context);
    this.core = this.#registry.providers[0].core({ properties: '' });
  }

  /** Its functions for keys of `type`. They take the portable copy of a backed key. */
  table<Op extends KeyOperation | 'keymgmt'>(operation: Op, type: string): Required<Dispatches[Op]> {
    const manager = this.#registry.rank('keymgmt', type, '').best;
    return this.#registry.rankForKey(operation, manager, '', true).best.dispatch as never;
  }

  /** A core that fetches from the caller's context under `query`, and from its own what that lacks. */
  backing(core: Core, query: string): Core {
    return {
      provider: this.core.provider,
      signal: core.signal,
      setting: (name) => core.setting(name),
      warn: (code, message) => core.warn(code, message),
      reportSelfTest: (event) => core.reportSelfTest(event),
      enterErrorState: (reason) => core.enterErrorState(reason),
      fetch: (operation, name, properties) => {
        if (properties !== undefined) return core.fetch(operation, name, properties);
        try {
          return core.fetch(operation, name, query);
        } catch (error) {
          if (!(error instanceof EvpError) || error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
          if (this.#registry.rank(operation, name, '').eligible.length === 0) throw error;
          return this.core.fetch(operation, name);
        }
      },
    };
  }
}
