// RFC 8032, sections 5.1.5 to 5.1.7 and 5.2.5 to 5.2.7.
import { copyBytes, joinParts, wipe } from '../../common/bytes.js';
import { quietly } from '../../common/errors.js';
import { runSync, type Task } from '../../common/task.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import { inPieces } from '../../core/dispatch/feed.js';
import { expansionOf } from '../shared/raw-keys.js';
import type { EddsaScheme } from './eddsa-schemes.js';
import type { Arithmetic } from './edwards.js';

/** Up to this many bytes, a copy costs less than a stream's state. */
const SHORT_MESSAGE = 175;

/** What is signed: PH(M), and the dom2 or dom4 that goes before it in each hash. */
export interface Statement {
  readonly domain: Uint8Array;
  readonly message: Uint8Array;
}

/** EdDSA under one scheme, for one call. Keys must have the scheme's length. */
export class Eddsa {
  readonly #scheme: EddsaScheme;
  readonly #core: Core;
  readonly #length: number;

  constructor(scheme: EddsaScheme, core: Core) {
    this.#scheme = scheme;
    this.#core = core;
    this.#length = scheme.type.keyLength;
  }

  publicKey(priv: Uint8Array): Uint8Array {
    const [s, prefix] = this.#expand(priv);
    const A = this.#arithmetic.points.multiplyGenerator(s);
    wipe(s, prefix);
    return A;
  }

  /** `A` must be the public key of `priv`: signatures of one message under two values of it give the private key away. */
  *sign(priv: Uint8Array, A: Uint8Array, { domain, message }: Statement): Task<Uint8Array> {
    const [scalar, prefix] = expansionOf(priv, () => this.#expand(priv));
    // Were a wrapper to free the key during a pause, S would be the nonce.
    const s = copyBytes(scalar);
    let r: Uint8Array | undefined;
    try {
      r = this.#toScalar(yield* this.hash([domain, prefix], message));
      const R = this.#arithmetic.points.multiplyGenerator(r);
      const k = this.#toScalar(yield* this.hash([domain, R, A], message));
      const signature = new Uint8Array(2 * this.#length);
      signature.set(R);
      signature.set(this.#arithmetic.scalars.multiplyAdd(k, s, r).reverse(), this.#length);
      return signature;
    } finally {
      wipe(s, r);
    }
  }

  *verify(A: Uint8Array, { domain, message }: Statement, signature: Uint8Array): Task<boolean> {
    if (signature.length !== 2 * this.#length) return false;
    const R = signature.subarray(0, this.#length);
    const S = this.#arithmetic.scalars.decode(signature.subarray(this.#length));
    if (!S) return false;
    const k = this.#toScalar(yield* this.hash([domain, R, A], message));
    return this.#scheme.accepts(this.#arithmetic.points, { S, R, k, A });
  }

  /** H of `head` and then `message`. It has read `head` before it first pauses. */
  *hash(head: readonly Uint8Array[], message: Uint8Array): Task<Uint8Array> {
    const { hash } = this.#scheme;
    if (hash && message.length <= SHORT_MESSAGE)
      return wiping([joinParts([...head, message])], (input) => hash(input, this.#core));
    const stream = this.#scheme.createHash(this.#core);
    for (const part of head) stream.update(part);
    try {
      yield* inPieces(message, (piece) => stream.update(piece));
    } catch (error) {
      // Only its end wipes the state, which has seen the secret prefix.
      quietly(() => wipe(stream.final()));
      throw error;
    }
    return stream.final();
  }

  /** Asked for at each use, since the engine may change during a pause. */
  get #arithmetic(): Arithmetic {
    return this.#scheme.group.arithmetic();
  }

  #toScalar(digest: Uint8Array): Uint8Array {
    const scalar = this.#arithmetic.scalars.reduce(digest);
    wipe(digest);
    return scalar;
  }

  #expand(priv: Uint8Array): [s: Uint8Array, prefix: Uint8Array] {
    const digest = runSync(this.hash([], priv));
    const head = digest.subarray(0, this.#length);
    return [this.#toScalar(this.#scheme.clamp(head)), digest.subarray(this.#length)];
  }
}
