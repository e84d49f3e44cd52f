/// <reference lib="esnext.disposable" preserve="true" />
import type { SignaturePair } from '../codec/dss-signature.js';
import { expectBigInt, expectBytes, wrongType } from '../common/arguments.js';
import { bigIntToBytes, bytesToBigInt, copyBytes, equalBytes, isBytes, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { type RandomSource, systemRandom } from '../common/random.js';
import { deterministicNonces, hedgedNonces, type Hmac } from '../math/nonces.js';
import type { Coordinates } from './arithmetic.js';
import type { Curve } from './curve.js';
import * as ecdsa from './ecdsa.js';
import { EcGroup, EcPoint, type GroupEncoding } from './group.js';
import { type PointFormat, pointFormatOf } from './point-encoding.js';
import { EcdsaSignature } from './signature.js';
import { SigningSetup } from './signing-setup.js';

/** How `EcKey.sign` gets its nonce. By default it mixes the key, the digest and fresh randomness. */
export interface EcSignOptions {
  /** Replaces the platform's random bytes. */
  readonly random?: RandomSource | undefined;
  /** Makes the nonce that of RFC 6979. Pass HMAC under the hash that made the digest. */
  readonly deterministic?: Hmac | undefined;
  /** Precomputed values, which this call uses up. */
  readonly setup?: SigningSetup | undefined;
}

/** A group with a public key, a key pair, or neither yet: `EC_KEY`. A setter that throws changes nothing. */
export class EcKey {
  /** How the public key is written: `EC_KEY_set_conv_form`. */
  pointFormat: PointFormat = 'uncompressed';
  /** How the group is written: `EC_KEY_set_asn1_flag`. */
  encoding: GroupEncoding;
  /** Whether `deriveSecret` multiplies by the cofactor: `EC_FLAG_COFACTOR_ECDH`. */
  cofactorEcdh = false;
  readonly #group: EcGroup;
  readonly #curve: Curve;
  #scalar: Uint8Array | undefined;
  #point: EcPoint | undefined;
  #isFreed = false;

  /** An empty key in a group, or on a named curve: `EC_KEY_new_by_curve_name`. */
  constructor(group: EcGroup | string) {
    this.#group = typeof group === 'string' ? EcGroup.fromName(group) : group;
    this.#curve = EcGroup.curveOf(this.#group);
    this.encoding = this.#group.name ? 'named_curve' : 'explicit';
  }

  /** A new key pair. */
  static generate(group: EcGroup | string, random?: RandomSource): EcKey {
    return new EcKey(group).generate(random);
  }

  /** `EC_KEY_get0_group` */
  get group(): EcGroup {
    return this.#group;
  }

  get hasPrivateKey(): boolean {
    return this.#scalar !== undefined;
  }

  /** True also if the public key has yet to be derived from the private one. */
  get hasPublicKey(): boolean {
    return this.#point !== undefined || this.hasPrivateKey;
  }

  /** `EC_KEY_get0_public_key`. If none was set, it is derived from the private key. */
  get publicKey(): EcPoint | undefined {
    return (this.#point ??= this.#scalar && this.#publicFor(this.#scalar));
  }

  /** Replaces both halves with fresh ones: `EC_KEY_generate_key`. */
  generate(random: RandomSource = systemRandom): this {
    this.#assertLive();
    const scalar = this.#curve.range.sample(random);
    this.#point = this.#publicFor(scalar);
    return this.#keep(scalar);
  }

  /**
   * `EC_KEY_set_private_key` and `EC_KEY_oct2priv`. The public key then follows from it, unless one is set
   * afterwards. Throws `ERR_INVALID_KEY` outside [1, n - 1].
   */
  setPrivateKey(value: bigint | Uint8Array): this {
    this.#assertLive();
    const bytes = isBytes(value)
      ? copyBytes(value)
      : bigIntToBytes(expectBigInt(value, 'private key') < 0n ? 0n : value);
    const scalar = this.#curve.range.fit(bytes);
    wipe(bytes);
    if (!scalar)
      throw new EvpError(
        'ERR_INVALID_KEY',
        `The private key is out of range: it must be from 1 to the order of ${this.#group.toString()} less 1`,
      );
    this.#point = undefined;
    return this.#keep(scalar);
  }

  /**
   * `EC_KEY_set_public_key`, or for bytes `EC_KEY_oct2key`, which also takes on their `pointFormat`.
   * Throws `ERR_INVALID_KEY` for infinity and for a point off the curve.
   */
  setPublicKey(value: EcPoint | Uint8Array): this {
    this.#assertLive();
    const point = isBytes(value) ? EcPoint.fromBytes(this.#group, value) : value;
    finite(point, this.#group, 'public key');
    this.#point = point;
    if (isBytes(value)) this.pointFormat = pointFormatOf(value) ?? this.pointFormat;
    return this;
  }

  /** `EC_KEY_get0_private_key`. A `BigInt` cannot be wiped; prefer `privateKeyBytes`. */
  privateKey(): bigint {
    return bytesToBigInt(this.#private());
  }

  /** At the width of the order: `EC_KEY_priv2oct`. Throws `ERR_INVALID_KEY` if there is none. */
  privateKeyBytes(): Uint8Array {
    return copyBytes(this.#private());
  }

  /** `EC_KEY_key2buf`. Throws `ERR_INVALID_KEY` if there is none. */
  publicKeyBytes(format: PointFormat = this.pointFormat): Uint8Array {
    return this.#public().toBytes(format);
  }

  /** Whether both keys have the same private scalar. It takes no early exit. */
  hasSamePrivateKey(other: EcKey): boolean {
    return this.#scalar !== undefined && other.#scalar !== undefined && equalBytes(this.#scalar, other.#scalar);
  }

  /** `EC_KEY_check_key`: the public key in full, and its agreement with any private key. Throws `ERR_INVALID_KEY`. */
  check(): void {
    inSubgroup(this.#public(), 'public key');
    // SP 800-56A rev. 3, 5.6.2.1.4.
    if (this.#scalar && !this.#publicFor(this.#scalar).equals(this.#public())) {
      throw new EvpError('ERR_INVALID_KEY', 'The private key does not match the public key');
    }
  }

  /** `ECDSA_do_sign_ex`. A digest longer than the order is cut. */
  sign(digest: Uint8Array, options?: EcSignOptions): EcdsaSignature {
    const [curve, d] = [this.#curve, this.#private()];
    const { random = systemRandom, deterministic, setup } = options ?? {};
    expectBytes(digest, 'digest');
    const respond = (commitment: ecdsa.Commitment): SignaturePair | undefined =>
      ecdsa.respond(curve, d, digest, commitment);
    const nonces = deterministic
      ? deterministicNonces(curve.range, d, digest, deterministic)
      : hedgedNonces(d, digest, random);
    const pair = setup ? respond(SigningSetup.useUp(setup, this.#group)) : ecdsa.withNonce(curve, nonces, respond);
    if (!pair)
      throw new EvpError(
        'ERR_INVALID_STATE',
        'These precomputed values give no signature for this digest. Make new ones',
      );
    return new EcdsaSignature(pair.r, pair.s);
  }

  /** Does the costly part of one signature before the digest is known: `ECDSA_sign_setup`. */
  signSetup(random: RandomSource = systemRandom): SigningSetup {
    // With no digest to mix in, a nonce is only as fresh as `random`.
    return ecdsa.withNonce(
      this.#curve,
      hedgedNonces(this.#private(), new Uint8Array(), random),
      (commitment) => new SigningSetup(this.#group, commitment),
    );
  }

  /** `ECDSA_do_verify`. A high s verifies too. */
  verify(digest: Uint8Array, signature: EcdsaSignature): boolean {
    if (!(signature instanceof EcdsaSignature)) throw wrongType('signature', 'an EcdsaSignature', signature);
    return ecdsa.verify(
      this.#curve,
      finite(this.#public(), this.#group, 'public key'),
      expectBytes(digest, 'digest'),
      signature,
    );
  }

  /**
   * `ECDH_compute_key` (SEC 1 v2, 3.3): the shared x at the field's full width.
   * Throws `ERR_INVALID_KEY` unless the peer is a point of this group's subgroup.
   */
  deriveSecret(peer: EcPoint, options?: { cofactor?: boolean | undefined }): Uint8Array {
    const d = this.#private();
    const { points, cofactor } = this.#curve;
    let point: Coordinates | undefined = finite(peer, this.#group, 'peer key');
    inSubgroup(peer, 'peer key');
    if ((options?.cofactor ?? this.cofactorEcdh) && cofactor !== 1n) {
      if (cofactor === 0n)
        throw new EvpError('ERR_MISSING_PARAM', 'Cofactor ECDH needs the "cofactor" of this explicit curve');
      point = points.sumOfMultiples([{ scalar: bigIntToBytes(cofactor), point }]);
    }
    const shared = point && points.multiply(d, point);
    if (!shared)
      throw new EvpError(
        'ERR_INVALID_KEY',
        'The shared secret is the point at infinity: the peer key has a small order',
      );
    wipe(shared.y);
    return shared.x;
  }

  /** An independent copy: `EC_KEY_dup`. It may leave a half out, or move to an equal group, such as one with another seed. */
  dup(options?: { privateKey?: boolean; publicKey?: boolean; group?: EcGroup }): EcKey {
    this.#assertLive();
    const { privateKey = true, publicKey = true, group = this.#group } = options ?? {};
    if (!this.#group.equals(group)) throw new EvpError('ERR_INVALID_KEY', 'A key cannot move to a different curve');
    const { pointFormat, encoding, cofactorEcdh } = this;
    const copy = Object.assign(new EcKey(group), { pointFormat, encoding, cofactorEcdh });
    if (privateKey && this.#scalar) copy.#scalar = copyBytes(this.#scalar);
    if (publicKey) copy.#point = copy.#scalar ? this.#point : this.publicKey;
    return copy;
  }

  /** Wipes the private key: `EC_KEY_free`. Any later use throws `ERR_KEY_FREED`. */
  free(): void {
    this.#keep(undefined);
    this.#point = undefined;
    this.#isFreed = true;
  }

  /** Frees the key at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.free();
  }

  #keep(scalar: Uint8Array | undefined): this {
    wipe(this.#scalar);
    this.#scalar = scalar;
    return this;
  }

  #publicFor(scalar: Uint8Array): EcPoint {
    const point = this.#curve.points.multiplyGenerator(scalar);
    if (point) return EcPoint.wrap(this.#group, point);
    throw new EvpError(
      'ERR_INVALID_KEY',
      "The private key is a multiple of the generator's true order. Check the curve's parameters",
    );
  }

  #assertLive(): void {
    if (this.#isFreed) throw new EvpError('ERR_KEY_FREED', 'This EC key has been freed');
  }

  #private(): Uint8Array {
    return this.#scalar ?? this.#missing('private');
  }

  #public(): EcPoint {
    return this.publicKey ?? this.#missing('public');
  }

  #missing(half: string): never {
    this.#assertLive();
    throw new EvpError('ERR_INVALID_KEY', `This needs a ${half} key, and the EC key has none`);
  }
}

function finite(point: EcPoint, group: EcGroup, what: string): Coordinates {
  const affine = EcPoint.affineOf(point, group, what);
  if (affine) return affine;
  throw new EvpError('ERR_INVALID_KEY', `The ${what} is the point at infinity`);
}

/** SP 800-56A rev. 3, 5.6.2.3.3, step 4. Steps 1 to 3 hold for every key from the start. */
export function inSubgroup(point: EcPoint, what: string): void {
  if (!point.isInSubgroup)
    throw new EvpError(
      'ERR_INVALID_KEY',
      `The ${what} is on the curve, but has the wrong order: it is outside the generator's subgroup`,
    );
}
