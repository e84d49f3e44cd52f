// RFC 8032, sections 5.1.5 to 5.1.7 and 5.2.5 to 5.2.7. noble's own verification accepts other signatures than OpenSSL's.
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { concatBytes, wipe } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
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
    const { s, prefix } = this.#expand(priv);
    wipe(prefix);
    return this.#timesGenerator(s);
  }

  /** `A` must be the public key of `priv`: signatures of one message under two values of it give the private key away. */
  sign(priv: Uint8Array, A: Uint8Array, { domain, message }: Statement): Uint8Array {
    const { s, prefix } = this.#expand(priv);
    const r = this.#hashToScalar(domain, prefix, message);
    wipe(prefix);
    const R = this.#timesGenerator(r);
    const k = this.#hashToScalar(domain, R, A, message);
    return concatBytes(R, numberToBytesLE((r + k * s) % this.#scheme.group.order, this.#length));
  }

  verify(A: Uint8Array, { domain, message }: Statement, signature: Uint8Array): boolean {
    const scheme = this.#scheme;
    if (signature.length !== 2 * this.#length) return false;
    const R = signature.subarray(0, this.#length);
    const S = bytesToNumberLE(signature.subarray(this.#length));
    const point = scheme.decode(A);
    if (!point || S >= scheme.group.order) return false;
    const k = this.#hashToScalar(domain, R, A, message);
    return scheme.accepts(R, scheme.group.generator().multiplyUnsafe(S).subtract(point.multiplyUnsafe(k)));
  }

  hash(...parts: Uint8Array[]): Uint8Array {
    return parts.reduce((stream, part) => stream.update(part), this.#scheme.startHash(this.#core)).final();
  }

  #hashToScalar(...parts: Uint8Array[]): bigint {
    const digest = this.hash(...parts);
    const scalar = this.#scheme.group.scalar(digest);
    wipe(digest);
    return scalar;
  }

  #expand(priv: Uint8Array): { s: bigint; prefix: Uint8Array } {
    const digest = this.hash(priv);
    const head = this.#scheme.clamp(digest.subarray(0, this.#length));
    const s = this.#scheme.group.scalar(head);
    wipe(head);
    return { s, prefix: digest.subarray(this.#length) };
  }

  #timesGenerator(secret: bigint): Uint8Array {
    return this.#scheme.group.generator().multiply(secret).toBytes();
  }
}
