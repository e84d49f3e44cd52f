import { expectFunction } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { CONTRACTS, offers, twinOf } from '../core/dispatch/contracts.js';
import { KEY_OPERATIONS, type KeyMgmtDispatch } from '../core/dispatch/keymgmt.js';
import type { Algorithm, Algorithms } from '../core/dispatch/operations.js';
import { isThenable } from '../core/dispatch/results.js';
import { firstName } from '../core/names.js';
import type { Param } from '../params/param.js';

type Values = Readonly<Partial<Record<string, Param['value']>>>;

/** What is about to be done with a key, or how a new one came about. */
export interface KeyUse {
  readonly action:
    | 'generate'
    | 'import'
    | 'export'
    | 'sign'
    | 'verify'
    | 'derive'
    | 'encapsulate'
    | 'decapsulate'
    | 'encrypt'
    | 'decrypt';
  /** The key's type, such as `RSA`. */
  readonly type: string;
  /** The parameters that the caller gave an operation, as they were spelt. Those left at their default are absent. */
  readonly params: Values;
  /** One of the key's gettable parameters, such as `bits` or `group`. */
  keyParam(name: string): Param['value'] | undefined;
}

type Callable = (...args: unknown[]) => unknown;

/** Every function that starts work on a key, which is its first argument. An async twin counts as its function. */
const USES: Partial<Record<string, KeyUse['action']>> = {
  export: 'export',
  reference: 'export',
  sign: 'sign',
  digestSign: 'sign',
  digestSignInit: 'sign',
  verify: 'verify',
  verifyRecover: 'verify',
  digestVerify: 'verify',
  digestVerifyInit: 'verify',
  derive: 'derive',
  encapsulate: 'encapsulate',
  authEncapsulate: 'encapsulate',
  decapsulate: 'decapsulate',
  authDecapsulate: 'decapsulate',
  encrypt: 'encrypt',
  decrypt: 'decrypt',
};

/** The functions that give a key object, or in the case of `import` fill one. */
const ORIGINS: Partial<Record<string, KeyUse['action'] | 'none'>> = {
  new: 'none',
  dup: 'none',
  gen: 'generate',
  load: 'import',
  import: 'import',
};

/**
 * The same table under a policy. `approve` is called for each new key, and before each use of one in any of its forms:
 * whole, streamed or async. It throws an `EvpError` to refuse.
 */
export function restrictAlgorithms(algorithms: Algorithms, approve: (use: KeyUse) => void): Algorithms {
  expectFunction(approve, 'policy');
  const policy: (use: KeyUse) => unknown = approve;
  const managers = new WeakMap<object, Algorithm<KeyMgmtDispatch>>();

  function ask(action: KeyUse['action'], key: unknown, args: readonly unknown[]): void {
    const manager = managers.get(key as object);
    if (!manager)
      throw new EvpError('ERR_INVALID_PROVIDER', "The restricted table must hold the key's own key manager");
    const params = (args.find(Array.isArray) ?? []) as readonly Param[];
    const answer = policy({
      action,
      type: firstName(manager.names),
      // Of two parameters with one name, the first counts.
      params: Object.fromEntries([...params].reverse().map(({ key: name, value }) => [name, value])),
      keyParam: (name) => manager.dispatch.getParams?.(key, [name]).find((param) => param.key === name)?.value,
    });
    if (isThenable(answer)) answer.then(undefined, () => undefined);
    // Either would pass for a yes.
    if (answer === false || isThenable(answer)) throw new TypeError('a policy is synchronous, and throws to refuse');
  }

  function originOf(
    manager: Algorithm<KeyMgmtDispatch>,
    name: string,
    action: KeyUse['action'] | 'none',
    call: Callable,
  ): Callable {
    return (...args) => {
      const admit = (result: unknown): unknown => {
        // The library frees a key that it could not fill.
        const isFilled = name === 'import';
        const key = isFilled ? args[0] : result;
        try {
          managers.set(key as object, manager);
          if (action !== 'none') ask(action, key, []);
          return result;
        } catch (error) {
          if (!isFilled) manager.dispatch.free(key);
          throw error;
        }
      };
      const result = call(...args);
      return isThenable(result) ? result.then(admit) : admit(result);
    };
  }

  function restricted(algorithm: Algorithm<object>, isManager: boolean, names: readonly string[]): Algorithm<object> {
    const dispatch: Record<string, Callable> = {};
    for (const name of names.filter((each) => offers(algorithm.dispatch, each))) {
      for (const form of [name, twinOf(name)]) {
        const call = (algorithm.dispatch as Partial<Record<string, Callable>>)[form]?.bind(algorithm.dispatch);
        if (!call) continue;
        const [use, origin] = [USES[name], isManager ? ORIGINS[name] : undefined];
        if (use) dispatch[form] = (key, ...args) => (ask(use, key, args), call(key, ...args));
        else dispatch[form] = origin ? originOf(algorithm as Algorithm<KeyMgmtDispatch>, name, origin, call) : call;
      }
    }
    return { ...algorithm, dispatch };
  }

  const tables = (['keymgmt', ...KEY_OPERATIONS] as const).map((operation) => {
    const names = Object.keys(CONTRACTS[operation].functions);
    const list: readonly Algorithm<object>[] = algorithms[operation] ?? [];
    return [operation, list.map((algorithm) => restricted(algorithm, operation === 'keymgmt', names))];
  });
  return { ...algorithms, ...(Object.fromEntries(tables) as Algorithms) };
}
