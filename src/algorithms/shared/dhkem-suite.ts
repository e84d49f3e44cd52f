import { concatBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Encapsulation } from '../../core/dispatch/key-operations.js';
import { randomSource } from '../../core/random-source.js';
import { sized } from './raw-keys.js';

/** A row of RFC 9180, table 2. */
export interface SuiteConstants {
  readonly kemId: number;
  readonly digest: string;
  /** Nsk */
  readonly privateLength: number;
}

/** Both halves of a key, serialized. */
export interface KeyPair {
  readonly priv: Uint8Array;
  readonly pub: Uint8Array;
}

const EMPTY = new Uint8Array(0);
const twoBytes = (value: number): Uint8Array => Uint8Array.of(value >> 8, value & 0xff);

/** DHKEM (RFC 9180, section 4.1) for one call. A subclass supplies the group, on serialized keys. */
export abstract class Suite {
  protected readonly constants: SuiteConstants;
  readonly #core: Core;

  constructor(constants: SuiteConstants, core: Core) {
    this.constants = constants;
    this.#core = core;
  }

  protected abstract publicKey(priv: Uint8Array): Uint8Array;
  /** Throws `ERR_INVALID_KEY` for a public key that fails the validation of section 7.1.4. */
  protected abstract dh(priv: Uint8Array, pub: Uint8Array): Uint8Array;
  /** The steps of DeriveKeyPair that follow `dkp_prk`. */
  protected abstract privateKeyFrom(prk: Uint8Array): Uint8Array;

  /** The private half of DeriveKeyPair (section 7.1.3). `name` is the parameter that gave `ikm`. */
  derivePrivateKey(ikm: Uint8Array, name: string): Uint8Array {
    const { privateLength } = this.constants;
    if (ikm.length < privateLength) {
      const message = `The parameter "${name}" must have at least ${privateLength} bytes, not ${ikm.length}`;
      throw new EvpError('ERR_INVALID_PARAM', message);
    }
    return wiping([this.#extract('dkp_prk', ikm)], (prk) => this.privateKeyFrom(prk));
  }

  /** Encap, or with a sender AuthEncap. */
  encapsulate(pkR: Uint8Array, sender: KeyPair | undefined, ikmE: Uint8Array | undefined): Encapsulation {
    const ikm = ikmE ?? randomSource(this.#core)(this.constants.privateLength);
    const ephemeral = wiping([ikm], () => this.derivePrivateKey(ikm, 'ikme'));
    return wiping([ephemeral], (skE) => {
      const enc = this.publicKey(skE);
      const shares = [this.dh(skE, pkR), sender ? this.dh(sender.priv, pkR) : EMPTY];
      return { ciphertext: enc, secret: this.#extractAndExpand(shares, concatBytes(enc, pkR, sender?.pub ?? EMPTY)) };
    });
  }

  /** Decap, or with a sender's public key AuthDecap. */
  decapsulate(enc: Uint8Array, recipient: KeyPair, pkS: Uint8Array | undefined): Uint8Array {
    sized(enc, recipient.pub.length, 'ciphertext', 'ERR_INVALID_ARGUMENT');
    const shares = [this.dh(recipient.priv, enc), pkS ? this.dh(recipient.priv, pkS) : EMPTY];
    return this.#extractAndExpand(shares, concatBytes(enc, recipient.pub, pkS ?? EMPTY));
  }

  /** LabeledExpand (section 4). */
  protected expand(prk: Uint8Array, label: string, info: Uint8Array, length: number): Uint8Array {
    return this.#core.fetch('kdf', 'HKDF').derive(length, {
      digest: this.constants.digest,
      mode: 'EXPAND_ONLY',
      key: prk,
      info: concatBytes(twoBytes(length), this.#labeled(label, info)),
    });
  }

  /** LabeledExtract, whose salt DHKEM always leaves empty. */
  #extract(label: string, ...ikm: Uint8Array[]): Uint8Array {
    const { digest } = this.constants;
    const { size } = this.#core.fetch('digest', digest);
    return wiping([this.#labeled(label, ...ikm)], (key) =>
      this.#core.fetch('kdf', 'HKDF').derive(size, { digest, mode: 'EXTRACT_ONLY', key }),
    );
  }

  /** In every suite, Nsecret is the digest's length. */
  #extractAndExpand(shares: Uint8Array[], kemContext: Uint8Array): Uint8Array {
    const extracted = wiping(shares, () => this.#extract('eae_prk', ...shares));
    return wiping([extracted], (prk) => this.expand(prk, 'shared_secret', kemContext, prk.length));
  }

  #labeled(label: string, ...data: Uint8Array[]): Uint8Array {
    const suiteId = concatBytes(utf8ToBytes('KEM'), twoBytes(this.constants.kemId));
    return concatBytes(utf8ToBytes('HPKE-v1'), suiteId, utf8ToBytes(label), ...data);
  }
}
