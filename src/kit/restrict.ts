import { expectFunction, wrongType } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { CONTRACTS, PLAIN_FUNCTIONS, twinIn, twinOf } from '../core/dispatch/contracts.js';
import { KEY_OPERATIONS, type KeyMgmtDispatch, type KeyOperation } from '../core/dispatch/keymgmt.js';
import { firstName } from '../core/dispatch/names.js';
import type { Algorithm, Algorithms } from '../core/dispatch/operations.js';
import { isThenable } from '../core/dispatch/results.js';
import { twins } from '../core/dispatch/twins.js';
import { copyParam, findByKey } from '../params/convert.js';
import type { Param } from '../params/param.js';
import { KeyPart } from '../params/selection.js';

type Values = Readonly<Partial<Record<string, Param['value']>>>;

/** What is about to be done with a key, or how a new one came about. */
export interface KeyUse {
  /** A key that a setter changes counts as an `import`, and reading a private parameter as an `export`. */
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
  /** The parameters that the caller gave an operation or a generation, as they were spelt. Those left at their default are absent. */
  readonly params: Values;
  /** One of the key's gettable parameters, such as `bits` or `group`. */
  keyParam(name: string): Param['value'] | undefined;
}

type Callable = (...args: unknown[]) => unknown;
type Manager = Algorithm<KeyMgmtDispatch>;
type FunctionName<Op = KeyOperation | 'keymgmt'> = Op extends keyof typeof CONTRACTS
  ? keyof (typeof CONTRACTS)[Op]['functions']
  : never;

/** Puts the policy round one function of a table, or round its async twin. */
type Wrapper = (call: Callable, policy: Policy, manager: Manager) => Callable;

/** The caller's function, and what is known of the keys under it. */
class Policy {
  readonly managers = new WeakMap<object, Manager>();
  readonly generations = new WeakMap<object, readonly Param[]>();
  readonly #approve: (use: KeyUse) => unknown;

  constructor(approve: (use: KeyUse) => unknown) {
    this.#approve = approve;
  }

  approve(action: KeyUse['action'], key: unknown, params: readonly Param[] = []): void {
    const manager = this.managers.get(key as object);
    if (!manager)
      throw new EvpError('ERR_INVALID_PROVIDER', "The restricted table must hold the key's own key manager");
    const answer = this.#approve({
      action,
      type: firstName(manager.names),
      // Of two parameters with one name, the first counts.
      params: Object.fromEntries([...params].reverse().map(({ key: name, value }) => [name, value])),
      keyParam: (name) => findByKey(manager.dispatch.getParams?.(key, [name]) ?? [], name)?.value,
    });
    if (isThenable(answer)) answer.then(undefined, () => undefined);
    // Either would pass for a yes.
    if (answer === false || isThenable(answer)) throw new TypeError('a policy is synchronous, and throws to refuse');
  }
}

const paramsAmong = (args: readonly unknown[]): readonly Param[] => (args.find(Array.isArray) ?? []) as Param[];

function after(result: unknown, then: (value: unknown) => void): unknown {
  const finish = (value: unknown): unknown => (then(value), value);
  return isThenable(result) ? result.then(finish) : finish(result);
}

const unchanged: Wrapper = (call) => call;

/** A function that starts work on a key, which is its first argument. */
const uses =
  (action: KeyUse['action']): Wrapper =>
  (call, policy) =>
  (key, ...args) => (policy.approve(action, key, paramsAmong(args)), call(key, ...args));

/** A function that gives a key object. */
const makes =
  (action?: KeyUse['action']): Wrapper =>
  (call, policy, manager) =>
  (...args) =>
    after(call(...args), (key) => {
      try {
        policy.managers.set(key as object, manager);
        if (action) policy.approve(action, key, policy.generations.get(args[0] as object));
      } catch (error) {
        manager.dispatch.free(key);
        throw error;
      }
    });

/** The library frees a key that it could not fill. */
const fills: Wrapper =
  (call, policy) =>
  (key, ...args) =>
    after(call(key, ...args), () => policy.approve('import', key));

/** A function that takes a generation's parameters. It returns the generation, or gets it first. */
const configures: Wrapper =
  (call, { generations }) =>
  (...args) =>
    after(call(...args), (result) => {
      const generation = Object(typeof args[0] === 'number' ? result : args[0]) as object;
      generations.set(generation, [...paramsAmong(args), ...(generations.get(generation) ?? [])]);
    });

const reads: Wrapper = (call, policy, manager) => (key, names) => {
  const params = call(key, names) as readonly Param[];
  if (params.some(({ key: name }) => (names as string[]).includes(name) && isPrivate(manager.dispatch, name)))
    policy.approve('export', key);
  return params;
};

/** The change is tried on a copy, so that a refusal leaves the key as it was. With no `dup`, it leaves the key unusable. */
const changes: Wrapper = (call, policy, manager) => (key, params) => {
  const trial = manager.dispatch.dup?.(key, KeyPart.all) ?? key;
  try {
    // A key may keep the bytes that it is given, and wipe them when it is freed.
    call(trial, (params as readonly Param[]).map(copyParam));
    try {
      policy.managers.set(trial as object, manager);
      policy.approve('import', trial);
    } catch (error) {
      policy.managers.delete(trial as object);
      throw error;
    }
  } finally {
    if (trial !== key) manager.dispatch.free(trial);
  }
  if (trial !== key) call(key, params);
};

/** OpenSSL's names for private parts, for a key manager whose lists are the same for every selection. */
const PRIVATE_NAMES = /^(?:priv|d|rsa-(?:factor|exponent|coefficient)\d+)$/;

function isPrivate(dispatch: KeyMgmtDispatch, name: string): boolean {
  const isListed = (selection: number): boolean =>
    [dispatch.exportTypes?.(selection), dispatch.importTypes?.(selection)].some(
      (list) => list && findByKey(list, name),
    );
  return PRIVATE_NAMES.test(name) || (isListed(KeyPart.all) && !isListed(KeyPart.all & ~KeyPart.privateKey));
}

/** Every function of the contract stands here, so that a new one cannot pass the policy by. */
const WRAPPERS: Record<FunctionName, Wrapper> = {
  new: makes(),
  dup: makes(),
  gen: makes('generate'),
  load: makes('import'),
  import: fills,
  genInit: configures,
  genSetParams: configures,
  getParams: reads,
  setParams: changes,
  export: uses('export'),
  reference: uses('export'),
  sign: uses('sign'),
  digestSign: uses('sign'),
  digestSignInit: uses('sign'),
  verify: uses('verify'),
  verifyRecover: uses('verify'),
  digestVerify: uses('verify'),
  digestVerifyInit: uses('verify'),
  derive: uses('derive'),
  encapsulate: uses('encapsulate'),
  authEncapsulate: uses('encapsulate'),
  decapsulate: uses('decapsulate'),
  authDecapsulate: uses('decapsulate'),
  encrypt: uses('encrypt'),
  decrypt: uses('decrypt'),
  // These go on with work that was approved at its start.
  digestSignUpdate: unchanged,
  digestSignFinal: unchanged,
  digestVerifyUpdate: unchanged,
  digestVerifyFinal: unchanged,
  genSetTemplate: unchanged,
  genCleanup: unchanged,
  // These neither use a key nor show any of it.
  free: unchanged,
  has: unchanged,
  match: unchanged,
  validate: unchanged,
  queryOperationName: unchanged,
  operationDefaults: unchanged,
  genSettableParams: unchanged,
  gettableParams: unchanged,
  settableParams: unchanged,
  settableCtxParams: unchanged,
  importTypes: unchanged,
  exportTypes: unchanged,
};

/**
 * The same table under a policy. `approve` is called for each new or changed key, and before each use of one in any of
 * its forms: whole, streamed or async. It throws an `EvpError` to refuse.
 */
export function restrictAlgorithms(algorithms: Algorithms, approve: (use: KeyUse) => void): Algorithms {
  expectFunction(approve, 'policy');
  // It would read as an empty table.
  if (typeof algorithms === 'function' && Object.keys(algorithms).length === 0)
    throw wrongType('algorithms', 'a table', algorithms);
  const policy = new Policy(approve);
  const tables = (['keymgmt', ...KEY_OPERATIONS] as const).map((operation) => {
    const names = Object.keys(CONTRACTS[operation].functions) as FunctionName[];
    const list: readonly Algorithm<object>[] = algorithms[operation] ?? [];
    return [operation, list.map((algorithm) => restricted(algorithm, names, policy))];
  });
  return { ...algorithms, ...(Object.fromEntries(tables) as Algorithms) };
}

function restricted(algorithm: Algorithm<object>, names: readonly FunctionName[], policy: Policy): Algorithm<object> {
  const source = algorithm.dispatch as Partial<Record<string, Callable>>;
  const dispatch: Record<string, Callable> = {};
  for (const name of names) {
    const twin = twinIn(source, name);
    const [now, later] = [source[name], twin].map(
      (call) => call && WRAPPERS[name](call.bind(source), policy, algorithm as Manager),
    );
    if (now) dispatch[name] = now;
    if (later) dispatch[twinOf(name)] = later;
    if (now && later && PLAIN_FUNCTIONS.has(twin as object)) Object.assign(dispatch, twins(name, now, later));
  }
  return { ...algorithm, dispatch };
}
