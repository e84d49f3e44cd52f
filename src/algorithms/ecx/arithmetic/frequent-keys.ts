import { copyBytes, equalBytes } from '../../../common/bytes.js';
import type { OddMultiples } from './public-multiples.js';

const CAPACITY = 16;

/** A table costs about one verification, so keys that keep displacing each other lose little. */
const USES_BEFORE_TABLE = 12;

/** Tables for the public keys that verify most. Their number is fixed, so strangers' keys cannot grow memory. */
export class FrequentKeys {
  readonly #uses = new WeakMap<Uint8Array, number>();
  /** The least recently used is first. */
  readonly #kept: { encoded: Uint8Array; multiples: OddMultiples }[] = [];

  find(encoded: Uint8Array): OddMultiples | undefined {
    const index = this.#kept.findIndex((key) => key.encoded[0] === encoded[0] && equalBytes(key.encoded, encoded));
    if (index < 0) return undefined;
    const [key] = this.#kept.splice(index, 1);
    this.#kept.push(key);
    return key.multiples;
  }

  /** Counts a use of a key that was not found. Once it has earned a table, gives one that the caller must fill. */
  admit(encoded: Uint8Array, create: () => OddMultiples | undefined): OddMultiples | undefined {
    const uses = (this.#uses.get(encoded) ?? 0) + 1;
    this.#uses.set(encoded, uses % USES_BEFORE_TABLE);
    if (uses < USES_BEFORE_TABLE) return undefined;
    const multiples = this.#kept.length < CAPACITY ? create() : this.#kept.shift()?.multiples;
    if (multiples) this.#kept.push({ encoded: copyBytes(encoded), multiples });
    return multiples;
  }
}
