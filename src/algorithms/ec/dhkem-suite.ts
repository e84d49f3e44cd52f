import { wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import { EcGroup, EcPoint } from '../../ec/group.js';
import { EcKey } from '../../ec/key.js';
import { pointFormatOf } from '../../ec/point-encoding.js';
import { Suite, type SuiteConstants } from '../shared/dhkem-suite.js';

const SUITES: Partial<Record<string, SuiteConstants>> = {
  'P-256': { kemId: 0x10, digest: 'SHA256', privateLength: 32 },
  'P-384': { kemId: 0x11, digest: 'SHA384', privateLength: 48 },
  'P-521': { kemId: 0x12, digest: 'SHA512', privateLength: 66 },
};

/** DHKEM on P-256, P-384 and P-521. */
export class NistSuite extends Suite {
  readonly #group: EcGroup;

  /** Throws `ERR_UNSUPPORTED_ALGORITHM` for any other curve. */
  constructor(group: EcGroup, core: Core) {
    const constants = SUITES[group.nistName ?? ''];
    if (!constants) {
      const message = `DHKEM is defined on ${Object.keys(SUITES).join(', ')}, X25519 and X448, not on ${group.toString()}`;
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', message);
    }
    super(constants, core);
    this.#group = group;
  }

  protected publicKey(priv: Uint8Array): Uint8Array {
    return this.#withKey(priv, (key) => key.publicKeyBytes('uncompressed'));
  }

  dh(priv: Uint8Array, pub: Uint8Array): Uint8Array {
    return this.#withKey(priv, (key) => key.deriveSecret(EcPoint.fromBytes(this.#group, pub)));
  }

  protected override checkForm(enc: Uint8Array): void {
    // The hybrid form has the same length.
    if (pointFormatOf(enc) !== 'uncompressed') {
      throw new EvpError('ERR_INVALID_KEY', 'The ciphertext is not an uncompressed point');
    }
  }

  protected privateKeyFrom(prk: Uint8Array): Uint8Array {
    const { range } = EcGroup.curveOf(this.#group);
    for (let counter = 0; counter <= 0xff; counter++) {
      const candidate = this.expand(prk, 'candidate', Uint8Array.of(counter), range.byteLength);
      candidate[0] &= 0xff >> (8 * range.byteLength - range.bits);
      if (range.contains(candidate)) return candidate;
      wipe(candidate);
    }
    throw new EvpError('ERR_PROVIDER_FAILED', 'HKDF gives no scalar in range');
  }

  #withKey(priv: Uint8Array, use: (key: EcKey) => Uint8Array): Uint8Array {
    const key = new EcKey(this.#group).setPrivateKey(priv);
    try {
      return use(key);
    } finally {
      key.free();
    }
  }
}
