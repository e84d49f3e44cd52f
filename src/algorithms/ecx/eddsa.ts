// RFC 8032, sections 5.1.5 to 5.1.7 and 5.2.5 to 5.2.7.
import { wipe } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import { expansionOf } from '../shared/raw-keys.js';
import type { Scalars } from './arithmetic/scalars.js';
import type { EddsaScheme } from './eddsa-schemes.js';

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
    const { points, scalars } = this.#scheme.group.arithmetic();
    const [s, prefix] = this.#expand(scalars, priv);
    const A = points.multiplyGenerator(s);
    wipe(s, prefix);
    return A;
  }

  /** `A` must be the public key of `priv`: signatures of one message under two values of it give the private key away. */
  sign(priv: Uint8Array, A: Uint8Array, { domain, message }: Statement): Uint8Array {
    const { points, scalars } = this.#scheme.group.arithmetic();
    const [s, prefix] = expansionOf(priv, () => this.#expand(scalars, priv));
    const r = this.#hashToScalar(scalars, domain, prefix, message);
    try {
      const R = points.multiplyGenerator(r);
      const k = this.#hashToScalar(scalars, domain, R, A, message);
      const signature = new Uint8Array(2 * this.#length);
      signature.set(R);
      signature.set(scalars.multiplyAdd(k, s, r).reverse(), this.#length);
      return signature;
    } finally {
      wipe(r);
    }
  }

  verify(A: Uint8Array, { domain, message }: Statement, signature: Uint8Array): boolean {
    if (signature.length !== 2 * this.#length) return false;
    const { points, scalars } = this.#scheme.group.arithmetic();
    const R = signature.subarray(0, this.#length);
    const S = scalars.decode(signature.subarray(this.#length));
    if (!S) return false;
    const k = this.#hashToScalar(scalars, domain, R, A, message);
    return this.#scheme.accepts(points, { S, R, k, A });
  }

  hash(...parts: Uint8Array[]): Uint8Array {
    return this.#scheme.hash(parts, this.#core);
  }

  #hashToScalar(scalars: Scalars, ...parts: Uint8Array[]): Uint8Array {
    const digest = this.hash(...parts);
    const scalar = scalars.reduce(digest);
    wipe(digest);
    return scalar;
  }

  #expand(scalars: Scalars, priv: Uint8Array): [s: Uint8Array, prefix: Uint8Array] {
    const digest = this.hash(priv);
    const head = digest.subarray(0, this.#length);
    const s = scalars.reduce(this.#scheme.clamp(head));
    wipe(head);
    return [s, digest.subarray(this.#length)];
  }
}
