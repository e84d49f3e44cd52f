/** The generator's table costs about this many multiplications without it, and a key's about a third as many. */
export const USES_BEFORE_TABLE = 12;

/** The most tables that one curve keeps for public keys. */
export const KEY_TABLES = 32;

/** A key is idle once its curve has made this many verifications without it. */
export const IDLE_AFTER = 1024;

interface Usage<Table> {
  count: number;
  last: number;
  table?: Table | undefined;
}

/**
 * Decides which public keys have a table. Only an idle key loses its own, so other keys cannot push a busy one out,
 * and at most `KEY_TABLES` are replaced in `IDLE_AFTER` verifications. A key is known by the identity of its coordinates
 * or bytes, which never change.
 */
export class KeyTables<Key extends object, Table> {
  readonly #usage = new WeakMap<Key, Usage<Table>>();
  readonly #owners = new Map<Table, Usage<Table>>();
  readonly #create: () => Table | undefined;
  readonly #build: (table: Table, point: Key) => boolean;
  #clock = 0;

  /** `create` gives `undefined` if there is no room, and `build` gives `false` if the point can have no table. */
  constructor(create: () => Table | undefined, build: (table: Table, point: Key) => boolean) {
    this.#create = create;
    this.#build = build;
  }

  /** Counts one use of the key, and gives its table if it has earned one. */
  use(point: Key): Table | undefined {
    let usage = this.#usage.get(point);
    if (!usage) this.#usage.set(point, (usage = { count: 0, last: 0 }));
    if (this.#isIdle(usage)) usage.count = 0;
    usage.last = ++this.#clock;
    if (!usage.table && ++usage.count > USES_BEFORE_TABLE) {
      usage.count = 0;
      const table = this.#vacate();
      if (table) {
        this.#owners.set(table, usage);
        if (this.#build(table, point)) usage.table = table;
      }
    }
    return usage.table;
  }

  #isIdle({ last }: Usage<Table>): boolean {
    return this.#clock - last >= IDLE_AFTER;
  }

  #vacate(): Table | undefined {
    for (const [table, owner] of this.#owners) {
      if (owner.table !== table) return table;
      if (this.#isIdle(owner)) {
        owner.table = undefined;
        return table;
      }
    }
    return this.#owners.size < KEY_TABLES ? this.#create() : undefined;
  }
}
