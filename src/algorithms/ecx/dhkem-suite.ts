import type { Core } from '../../core/dispatch/core.js';
import { Suite } from '../shared/dhkem-suite.js';
import { X25519 } from './curves.js';
import type { MontgomeryCurve } from './montgomery.js';

/** DHKEM(X25519, HKDF-SHA256) and DHKEM(X448, HKDF-SHA512). */
export class MontgomerySuite extends Suite {
  readonly #curve: MontgomeryCurve;

  constructor(curve: MontgomeryCurve, core: Core) {
    const row = curve.type === X25519 ? { kemId: 0x20, digest: 'SHA256' } : { kemId: 0x21, digest: 'SHA512' };
    super({ ...row, privateLength: curve.type.keyLength }, core);
    this.#curve = curve;
  }

  protected publicKey(priv: Uint8Array): Uint8Array {
    return this.#curve.publicKey(priv);
  }

  dh(priv: Uint8Array, pub: Uint8Array): Uint8Array {
    return this.#curve.sharedSecret(priv, pub);
  }

  protected privateKeyFrom(prk: Uint8Array): Uint8Array {
    return this.expand(prk, 'sk', new Uint8Array(0), this.constants.privateLength);
  }
}
