// The round loops of the passphrase KDFs. A round through a digest's dispatch table costs several times the hashing
// itself, so where the fetch has picked a built-in digest, a loop of that same hash runs in its place.
import type { CHash } from '@noble/hashes/utils.js';
import { equalBytes, wipe } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';
import type { DigestMethod } from '../../core/dispatch/core.js';
import { hashParts } from '../../core/methods/digest-blocks.js';
import { FetchedDigest } from '../../core/methods/hashes.js';
import { KNOWN_HASHES } from '../../core/methods/known-hashes.js';
import { unlessRefused } from '../../math/wasm/platform.js';
import { type Sha, ShaLoops, SHAS } from '../../math/wasm/sha-loops.js';
import { computeHmac } from '../shared/hmac.js';

/** What `ShaLoops` does, by any means. */
type Loops = Pick<ShaLoops, 'hashRounds' | 'hmacRounds'>;

/** The hash whose loops may stand in for a fetched digest, if there is one. */
export type HashFinder = (digest: DigestMethod) => CHash | undefined;

/** Fewer rounds than this take less time than compiling does. */
const ROUNDS_WORTH_COMPILING = 10_000;

/** `null` where the platform has refused, so that it is asked once, and for a hash that goes by another's name. */
const compiled = new Map<CHash, Loops | null>();

/** Goes by the very table, since any provider may give its digest a well-known name. */
export function builtInHash(
  digest: DigestMethod,
  known: Pick<WeakMap<object, CHash | undefined>, 'get'> = KNOWN_HASHES,
): CHash | undefined {
  return digest instanceof FetchedDigest ? known.get(digest.table) : undefined;
}

function addInto(sum: Uint8Array, term: Uint8Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] ^= term[i];
}

function fetchedLoops(digest: DigestMethod): Loops {
  return {
    hashRounds(value, count) {
      while (count--) value.set(digest.digest(value));
    },
    hmacRounds(key, U, T, count) {
      while (count--) {
        U.set(computeHmac(digest, key, U));
        addInto(T, U);
      }
    },
  };
}

/** Each round copies a prepared state into the same object, and so makes no new one. */
function javaScriptLoops(hash: CHash): Loops {
  type State = ReturnType<CHash['create']>;
  const rehash = (start: State, work: State, value: Uint8Array): void => {
    start._cloneInto(work);
    work.update(value).digestInto(value);
  };
  return {
    hashRounds(value, count) {
      const [start, work] = [hash.create(), hash.create()];
      while (count--) rehash(start, work, value);
      work.destroy();
    },
    hmacRounds(key, U, T, count) {
      const [inner, outer] = [0x36, 0x5c].map((pad) => {
        const block = new Uint8Array(hash.blockLen).fill(pad);
        addInto(block.subarray(0, key.length), key);
        const state = hash.create().update(block);
        wipe(block);
        return state;
      });
      const work = hash.create();
      while (count--) {
        rehash(inner, work, U);
        rehash(outer, work, U);
        addInto(T, U);
      }
      for (const state of [inner, outer, work]) state.destroy();
    },
  };
}

function compile(sha: Sha, hash: CHash): Loops | null {
  const sample = (loops: Loops): Uint8Array => {
    const [U, T] = [new Uint8Array(hash.outputLen), new Uint8Array(hash.outputLen)];
    loops.hashRounds(U, 2);
    loops.hmacRounds(Uint8Array.of(1, 2, 3), U, T, 2);
    return T;
  };
  const loops = unlessRefused(() => new ShaLoops(sha));
  // A provider's self-test runs too few rounds to come here, so the compiled code is tested as it is made.
  return loops && equalBytes(sample(loops), sample(javaScriptLoops(hash))) ? loops : null;
}

/** The rounds of one derivation, in slices of about a millisecond. */
export class Rounds {
  readonly #digest: DigestMethod;
  readonly #loops: Loops;
  readonly #slice: number;

  /** `expected` is how many rounds it will run in all. */
  constructor(digest: DigestMethod, expected: number, hashOf: HashFinder = builtInHash) {
    const hash = hashOf(digest);
    const sha = hash && SHAS[digest.name];
    if (sha && expected >= ROUNDS_WORTH_COMPILING && !compiled.has(hash)) compiled.set(hash, compile(sha, hash));
    const fast = hash && compiled.get(hash);
    this.#digest = digest;
    this.#loops = fast ?? (hash ? javaScriptLoops(hash) : fetchedLoops(digest));
    this.#slice = fast ? 2048 : hash ? 256 : 32;
  }

  /** The digest of `parts`, joined, and then of that digest, `count` times in all. */
  *hash(count: number, ...parts: Uint8Array[]): Task<Uint8Array> {
    const value = hashParts(this.#digest, ...parts);
    yield* this.#inSlices(count - 1, (rounds) => this.#loops.hashRounds(value, rounds));
    return value;
  }

  /** `count` times, `U` becomes its HMAC under `key`, which is at most a block long, and is added to `T`. */
  hmac(key: Uint8Array, U: Uint8Array, T: Uint8Array, count: number): Task<void> {
    return this.#inSlices(count, (rounds) => this.#loops.hmacRounds(key, U, T, rounds));
  }

  *#inSlices(count: number, run: (rounds: number) => void): Task<void> {
    for (let left = count; left > 0; left -= this.#slice) {
      yield;
      run(Math.min(left, this.#slice));
    }
  }
}
