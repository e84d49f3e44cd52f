import { wipe } from '../common/bytes.js';
import { EvpError, throwIfAborted } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { offers } from '../core/dispatch/contracts.js';
import type { SourceMetadata } from '../core/dispatch/key-files.js';
import { releaseQuietly } from '../core/fetch/implementation.js';
import { lacks } from '../core/fetch/invoke.js';
import type { LibContext } from '../core/lib-context.js';
import { convertParams, findByKey } from '../params/convert.js';
import type { Param } from '../params/param.js';
import { KeyPart, Selection } from '../params/selection.js';
import { type KeyManager, KeyObject } from './key-object.js';
import { Move } from './move.js';
import type { Call } from './options.js';

// Only providers with a teardown are watched: for the rest, the collector frees all there is.
let dropped: FinalizationRegistry<KeyObject> | undefined;

interface Copy {
  readonly object: KeyObject;
  readonly selection: Selection;
}

function covers(copy: { selection: Selection }, selection: Selection): boolean {
  return (copy.selection & selection) === selection;
}

/** A key as an async call holds it. */
class Loan {
  readonly key: KeyState;
  readonly home: KeyObject;

  constructor(key: KeyState) {
    this.key = key;
    this.home = key.home.retain();
  }

  release(): void {
    this.home.release();
  }
}

/** What stands behind a `PKey`: the key in its own provider, and the copies made for others. */
export class KeyState {
  readonly context: LibContext;
  readonly manager: KeyManager;
  /** What its file said. */
  metadata: SourceMetadata | undefined;
  /** What has been worked out from the key as it is now. */
  facts: Map<object, unknown> | undefined;
  #home: KeyObject | undefined;
  #copies: Copy[] = [];
  #moves: Set<Move> | undefined;
  #revision = 0;

  constructor(context: LibContext, home: KeyObject) {
    this.context = context;
    this.manager = home.manager;
    this.#home = this.#watch(home);
  }

  get isFreed(): boolean {
    return !this.#home;
  }

  /** Goes up whenever the key changes. */
  get revision(): number {
    return this.#revision;
  }

  /** The key in its own provider. Throws `ERR_KEY_FREED`. */
  get home(): KeyObject {
    if (this.#home) return this.#home;
    throw new EvpError(
      'ERR_KEY_FREED',
      `This ${this.manager.name} key has been freed. Call dup() before free() to keep a copy`,
    );
  }

  /** `home`. An async call that has asked once gets it until the call ends, even if the key is freed meanwhile. */
  keep({ held }: Call): KeyObject {
    const loan = held?.find((each): each is Loan => each instanceof Loan && each.key === this);
    if (!loan) held?.push(new Loan(this));
    return loan?.home ?? this.home;
  }

  /** The least that an operation on the public half needs. A MAC key has no such half. */
  get publicSelection(): Selection {
    return this.home.has(KeyPart.publicKey) ? Selection.publicKey : Selection.keypair;
  }

  /** The key as `manager` holds it, if that takes no transfer. The caller must release it. */
  heldBy(call: Call, manager: KeyManager, selection: Selection): KeyObject | undefined {
    const home = this.keep(call);
    if (manager === home.manager) return home.retain();
    if (home !== this.#home) return undefined;
    return this.#copies.find((copy) => copy.object.manager === manager && covers(copy, selection))?.object.retain();
  }

  /** The key as `manager` holds it, exported and imported if need be. The caller must release it. */
  *objectIn(call: Call, manager: KeyManager, selection: Selection): Task<KeyObject> {
    const held = this.heldBy(call, manager, selection);
    if (held) return held;
    const home = this.keep(call);
    if (home !== this.#home) return yield* transfer(call, home, manager, selection);
    if (!call.isAsync) return yield* this.#copy(call, manager, selection);
    const moves = (this.#moves ??= new Set());
    // A move that its leader gave up on may hang, so it takes no more followers.
    for (const move of moves) if (move.leader.signal?.aborted) moves.delete(move);
    const begun = [...moves].find((move) => move.manager === manager && covers(move, selection));
    if (begun) {
      try {
        return yield* begun.follow(call);
      } catch (error) {
        // What failed for more of the key, or under another query, may yet work for this call.
        if (begun.selection === selection && begun.leader.properties === call.properties) throw error;
        throwIfAborted(call.signal);
        return yield* this.objectIn(call, manager, selection);
      }
    }
    const move = new Move(call, manager, selection);
    moves.add(move);
    try {
      return yield* move.lead((shared) => this.#copy(shared, manager, selection));
    } finally {
      moves.delete(move);
    }
  }

  /** The key and all its copies. The caller must release each. */
  retainAll(): KeyObject[] {
    return [this.home, ...this.#copies.map(({ object }) => object)].map((object) => object.retain());
  }

  /** Changes the key, and drops the copies. Async calls that are under way go on with the key as it was. */
  change(work: (data: unknown) => void): void {
    const { home, manager } = this;
    const own =
      home.isShared && manager.dispatch.dup
        ? new KeyObject(manager, manager.dispatch.dup(home.data, KeyPart.all))
        : home.retain();
    // First, so that no call that is cut short leaves a copy of the old key in use.
    for (const object of this.#takeCopies()) this.#unwatch(object).release();
    try {
      work(own.data);
      this.#revision++;
      this.facts = undefined;
      if (own === home) return;
      this.#home = this.#watch(own).retain();
      this.#unwatch(home).release();
    } finally {
      own.release();
    }
  }

  /** Frees every copy, whatever a provider throws, and then throws the first failure. */
  free(): void {
    const home = this.#home;
    if (!home) return;
    this.#home = undefined;
    const failures: unknown[] = [];
    for (const object of [...this.#takeCopies(), home]) {
      try {
        this.#unwatch(object).drop();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  *#copy(call: Call, manager: KeyManager, selection: Selection): Task<KeyObject> {
    const revision = this.#revision;
    const object = yield* transfer(call, this.keep(call), manager, selection);
    // While this call waited, the key may have changed, or another call may have made a copy that will do.
    if (revision !== this.#revision || this.isFreed) return object;
    const rival = this.heldBy(call, manager, selection);
    if (rival) object.release();
    else this.#copies.push({ object: this.#watch(object).retain(), selection });
    return rival ?? object;
  }

  #takeCopies(): KeyObject[] {
    this.#moves = undefined;
    return this.#copies.splice(0).map(({ object }) => object);
  }

  #watch(object: KeyObject): KeyObject {
    // Older Cloudflare Workers have no registry. There only `free` releases a key.
    if (object.manager.owner.holdsResources && typeof FinalizationRegistry === 'function')
      (dropped ??= new FinalizationRegistry<KeyObject>(releaseQuietly)).register(this, object, object);
    return object;
  }

  #unwatch(object: KeyObject): KeyObject {
    if (object.manager.owner.holdsResources) dropped?.unregister(object);
    return object;
  }
}

/** A new key object in `manager` with the selected parts of `source`. */
export function* transfer(call: Call, source: KeyObject, manager: KeyManager, selection: Selection): Task<KeyObject> {
  if (!offers(manager.dispatch, 'import')) throw lacks(manager, 'import');
  // Asked now, since the source may be freed while this waits.
  const halves = [KeyPart.privateKey, KeyPart.publicKey].filter((part) => part & selection && source.has(part));
  const exported = yield* source.export(call, selection);
  try {
    const object = yield* importKnown(call, manager, selection, exported);
    // A provider that knows the parts by other names would otherwise hold a hollow key.
    if (halves.every((part) => object.has(part))) return object;
    object.release();
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      `The provider "${manager.owner.name}" did not take in the whole key`,
    );
  } finally {
    wipe(...exported.map((param) => (param.type === 'octet-string' ? param.value : undefined)));
  }
}

/** Imports what another provider wrote, passing over the names that `manager` has no use for. */
export function* importKnown(
  call: Call,
  manager: KeyManager,
  selection: Selection,
  params: readonly Param[],
): Task<KeyObject> {
  const descriptors = manager.dispatch.importTypes?.(selection);
  if (!descriptors) throw lacks(manager, 'import');
  const known = params.filter(({ key }) => findByKey(descriptors, key));
  return yield* KeyObject.import(call, manager, selection, convertParams(known, descriptors));
}
