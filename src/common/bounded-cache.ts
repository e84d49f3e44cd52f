/** A cache of at most `capacity` entries, so that strangers' input cannot grow memory without end. */
export class BoundedCache<Key, Value extends object> {
  readonly #capacity: number;
  readonly #entries = new Map<Key, { value: Value; usedAgain: boolean }>();

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get size(): number {
    return this.#entries.size;
  }

  /** The value kept for `key`, if any. */
  find(key: Key): Value | undefined {
    const entry = this.#entries.get(key);
    if (entry) entry.usedAgain = true;
    return entry?.value;
  }

  /** The value kept for `key`, or a new one from `create`. Nothing is kept if `create` throws. */
  get(key: Key, create: () => Value): Value {
    const kept = this.find(key);
    if (kept) return kept;
    const value = create();
    if (this.#entries.size >= this.#capacity) this.#evict();
    this.#entries.set(key, { value, usedAgain: false });
    return value;
  }

  clear(): void {
    this.#entries.clear();
  }

  // Second-chance eviction: nearly least-recently-used, and a hit only sets a flag.
  #evict(): void {
    for (const [key, entry] of this.#entries) {
      this.#entries.delete(key);
      if (!entry.usedAgain) return;
      entry.usedAgain = false;
      this.#entries.set(key, entry);
    }
  }
}
