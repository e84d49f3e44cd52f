import { concatBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Encapsulation } from '../../core/dispatch/key-operations.js';
import { randomSource } from '../../core/methods/random-source.js';
import { sized } from './raw-keys.js';

/** A row of RFC 9180, table 2. */
export interface SuiteConstants {
  readonly kemId: number;
  readonly digest: string;
  /** Nsk */
  readonly privateLength: number;
}

/** Encap or Decap, around the DH of a long-term private key, which may be elsewhere. */
export interface KemSteps<Result> {
  /** The public keys that the private key must agree with. */
  readonly peers: readonly Uint8Array[];
  /** Takes the secret that it shares with each. */
  finish(shares: Uint8Array[]): Result;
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
  abstract dh(priv: Uint8Array, pub: Uint8Array): Uint8Array;
  /** Throws `ERR_INVALID_KEY` for a ciphertext of the right length that is not serialized as section 7.1.1 says. */
  protected checkForm?(enc: Uint8Array): void;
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

  /** Encap, or with a sender's public key AuthEncap, whose private key is the sender's. */
  encapsulation(pkR: Uint8Array, pkS: Uint8Array | undefined, ikmE: Uint8Array | undefined): KemSteps<Encapsulation> {
    const finish = (shares: Uint8Array[]): Encapsulation => {
      const ikm = ikmE ?? randomSource(this.#core)(this.constants.privateLength);
      const ephemeral = wiping([ikm], () => this.derivePrivateKey(ikm, 'ikme'));
      return wiping([ephemeral], (skE) => {
        const enc = this.publicKey(skE);
        const secret = this.#extractAndExpand([this.dh(skE, pkR), ...shares], concatBytes(enc, pkR, pkS ?? EMPTY));
        return { ciphertext: enc, secret };
      });
    };
    return { peers: pkS ? [pkR] : [], finish };
  }

  /** Decap, or with a sender's public key AuthDecap. The private key is the recipient's. */
  decapsulation(enc: Uint8Array, pkR: Uint8Array, pkS: Uint8Array | undefined): KemSteps<Uint8Array> {
    sized(enc, pkR.length, 'ciphertext', 'ERR_INVALID_ARGUMENT');
    this.checkForm?.(enc);
    return {
      peers: pkS ? [enc, pkS] : [enc],
      finish: (shares) => this.#extractAndExpand(shares, concatBytes(enc, pkR, pkS ?? EMPTY)),
    };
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
