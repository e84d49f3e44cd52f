import { expectBytes, expectFunction } from '../common/arguments.js';
import { type ErrorCode, EvpError, quietly } from '../common/errors.js';
import { runSync, type Task } from '../common/task.js';
import { offers } from '../core/dispatch/contracts.js';
import type { KeyParamsSource, KeyReferenceSource } from '../core/dispatch/key-files.js';
import type { Progress } from '../core/dispatch/keymgmt.js';
import type { Owner } from '../core/fetch/implementation.js';
import { invoke, lacks } from '../core/fetch/invoke.js';
import { named } from '../core/fetch/registry.js';
import { convertParams } from '../params/convert.js';
import { Param } from '../params/param.js';
import { expectSelection, KeyPart, Selection } from '../params/selection.js';
import type { Params } from '../params/types.js';
import { bring, firstWilling } from './candidates.js';
import { type KeyManager, KeyObject } from './key-object.js';
import { importKnown, KeyState, transfer } from './key-state.js';
import { type Note, observe } from './observe.js';
import { type Call, type FetchOptions, takeParams } from './options.js';

/** What to generate, and from what. */
export interface GenerationJob {
  readonly type: string;
  readonly selection: Selection;
  readonly params: Params | undefined;
  readonly template: KeyState | undefined;
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

const NOT_RAW: readonly ErrorCode[] = ['ERR_PARAM_TYPE', 'ERR_UNKNOWN_PARAM', 'ERR_MISSING_PARAM'];

function* create(
  call: Call,
  type: string,
  make: (manager: KeyManager) => Task<KeyObject>,
  home?: Owner,
): Task<KeyState> {
  const ranking = call.registry.rank('keymgmt', type, call.properties, home);
  return new KeyState(call.context, yield* firstWilling(ranking, make));
}

export function generate(call: Call, given: GenerationJob): Task<KeyState> {
  const job = { ...given, params: takeParams(call, given.params) };
  const { template, onProgress } = job;
  if (onProgress !== undefined) expectFunction(onProgress, 'onProgress option');
  const home = template?.context === call.context ? template.home.manager.owner : undefined;
  return observe(call, job.selection & KeyPart.keypair ? 'generate' : 'generateParameters', (note) =>
    create(call, job.type, (manager) => generateIn(call, manager, job, note), home),
  );
}

function* generateIn(call: Call, manager: KeyManager, job: GenerationJob, note?: Note): Task<KeyObject> {
  const { dispatch, owner } = manager;
  job.template?.keep(call);
  if (!dispatch.genInit) throw lacks(manager, 'gen');
  const params = convertParams(job.params, dispatch.genSettableParams?.() ?? []);
  const core = owner.core(call);
  const template = job.template && (yield* templateIn(call, manager, job.template));
  let generation: unknown;
  try {
    note?.({ method: manager, manager, key: undefined, params });
    generation = dispatch.genInit(job.selection, dispatch.genSetParams ? [] : params, core);
    if (template) dispatch.genSetTemplate?.(generation, template.data);
    dispatch.genSetParams?.(generation, params);
    const key = yield* invoke(call, manager, 'gen', generation, (progress) => report(job, progress), core);
    note?.({ method: manager, manager, key, params });
    return new KeyObject(manager, key);
  } finally {
    if (generation !== undefined) quietly(() => dispatch.genCleanup?.(generation));
    template?.release();
  }
}

/** As in libcrypto, the caller's callback can stop a generation. The provider is not to blame for that. */
function report({ onProgress }: GenerationJob, progress: Progress): void {
  try {
    onProgress?.(progress);
  } catch (cause) {
    throw cause instanceof EvpError
      ? cause
      : new EvpError('ERR_ABORTED', 'The generation was stopped by onProgress', { cause });
  }
}

function templateIn(call: Call, manager: KeyManager, template: KeyState): Task<KeyObject> {
  if (!template.manager.isSameAlgorithm(manager)) {
    throw new EvpError('ERR_INVALID_KEY', `The template has type ${template.manager.name}, not ${manager.name}`);
  }
  if (!manager.dispatch.genSetTemplate) throw lacks(manager, 'genSetTemplate');
  return bring(call, template, manager, Selection.parameters);
}

/** Without a `selection`, the key gets whatever `params` hold. */
export function* fromData(call: Call, type: string, given: Params, selection: Selection | undefined): Task<KeyState> {
  const params = takeParams(call, given);
  const parts = expectSelection(selection ?? Selection.keypair);
  const key = yield* create(call, type, (manager) => {
    const { importTypes } = manager.dispatch;
    if (!importTypes) throw lacks(manager, 'import');
    return KeyObject.import(call, manager, parts, convertParams(params, importTypes(parts), importTypes(KeyPart.all)));
  });
  const wanted = [KeyPart.publicKey, KeyPart.privateKey].filter((part) => part & (selection ?? 0));
  if (wanted.length === 0 || wanted.some((part) => key.home.has(part))) return key;
  quietly(() => key.free());
  const half = wanted[0] === KeyPart.publicKey ? 'public' : 'private';
  throw new EvpError('ERR_MISSING_PARAM', `The selection asks for a ${half} key, and the parameters hold none`);
}

/** As `EVP_PKEY_fromdata`: the key may lack any part, and `params` are all for the provider. With none, the key is empty. */
export function fromParts(call: Call, type: string, selection: Selection, params?: Params): Task<KeyState> {
  expectSelection(selection);
  return create(call, type, function* (manager) {
    if (params) return yield* KeyObject.import(call, manager, selection, importable(manager, params));
    if (!manager.dispatch.new) throw lacks(manager, 'new');
    return new KeyObject(manager, manager.dispatch.new(manager.owner.core(call)));
  });
}

function importable(manager: KeyManager, params: Params): Param[] {
  if (!manager.dispatch.importTypes) throw lacks(manager, 'import');
  return convertParams(params, manager.dispatch.importTypes(KeyPart.all));
}

/** Gives domain parameters to a key that lacks them. Its halves stay where they are, since they may not be exportable. */
export function addDomain(call: Call, key: KeyState, params: Params): void {
  const { manager } = key;
  const domain = importable(manager, params);
  key.change((data) =>
    runSync(invoke(call, manager, 'import', data, KeyPart.domainParameters, domain, manager.owner.core(call))),
  );
}

/** A key from one of its halves, for a type whose halves are plain bytes. */
export function* fromRaw(
  call: Call,
  type: string,
  half: 'priv' | 'pub',
  bytes: Uint8Array,
  options: (FetchOptions & { selection?: Selection }) | undefined,
): Task<KeyState> {
  const param = Param.octetString(half, expectBytes(bytes, 'raw key'));
  try {
    return yield* fromData(call, type, [param], options?.selection);
  } catch (cause) {
    if (!(cause instanceof EvpError) || !NOT_RAW.includes(cause.code)) throw cause;
    const advice = 'These keys have no raw form. Use PKey.fromData';
    throw new EvpError(cause.code, `${advice}. ${cause.message}`, { cause });
  }
}

export function fromReference(call: Call, type: string, reference: unknown): Task<KeyState> {
  return create(call, type, (manager) => load(call, manager, reference));
}

/** The key that a store or decoder of the provider `finder` found. */
export function* fromSource(call: Call, source: KeyParamsSource | KeyReferenceSource, finder: Owner): Task<KeyState> {
  if ('params' in source) {
    return yield* create(
      call,
      source.type,
      (manager) => importKnown(call, manager, Selection.keypair, source.params),
      finder,
    );
  }
  // A reference means something to its own provider alone, whatever the query says.
  const manager = named([finder], 'keymgmt', [source.type]).find(({ dispatch }) => offers(dispatch, 'load'));
  if (manager) return new KeyState(call.context, yield* load(call, manager, source.reference));
  throw new EvpError(
    'ERR_PROVIDER_FAILED',
    `The provider "${finder.name}" gave a reference to a key that it cannot load`,
  );
}

function* load(call: Call, manager: KeyManager, reference: unknown): Task<KeyObject> {
  const core = manager.owner.core(call);
  return new KeyObject(manager, yield* invoke(call, manager, 'load', reference, core));
}

export function* duplicate(call: Call, { home, metadata }: KeyState, selection: Selection): Task<KeyState> {
  const { manager, data } = home;
  expectSelection(selection);
  const object = manager.dispatch.dup
    ? new KeyObject(manager, manager.dispatch.dup(data, selection))
    : yield* transfer(call, home, manager, selection);
  const copy = new KeyState(call.context, object);
  copy.metadata = metadata;
  return copy;
}
