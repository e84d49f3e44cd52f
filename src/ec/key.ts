/// <reference lib="esnext.disposable" preserve="true" />
import { expectBigInt, expectBytes, expectFunction, wrongType } from '../common/arguments.js';
import { bigIntToBytes, bytesToBigInt, copyBytes, equalBytes, isBytes, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { warnOfOptions } from '../common/option-names.js';
import { type RandomSource, systemRandom } from '../common/random.js';
import type { SignaturePair } from '../encoding/dss-signature.js';
import { deterministicNonces, hedgedNonces, type Hmac, setupNonces } from '../math/nonces.js';
import type { Coordinates } from './arithmetic.js';
import type { Curve } from './curve.js';
import * as ecdsa from './ecdsa.js';
import { EcGroup, EcPoint, type GroupEncoding } from './group.js';
import { type PointFormat, pointFormatOf } from './point-encoding.js';
import { EcdsaSignature } from './signature.js';
import { SigningSetup } from './signing-setup.js';

/** Options of `EcKey.deriveSecret`. */
export interface EcDeriveOptions {
  /** Whether to multiply by the cofactor; by default as the key's `cofactorEcdh` says. */
  readonly cofactor?: boolean | undefined;
  /** `false` takes a peer outside the subgroup, which without the cofactor lets it learn a few bits of the key. */
  readonly validatePeer?: boolean | undefined;
}

/** How `EcKey.sign` gets its nonce. By default it mixes the key, the digest and fresh randomness. */
export interface EcSignOptions {
  /** Replaces the platform's random bytes. */
  readonly random?: RandomSource | undefined;
  /** Makes the nonce that of RFC 6979. Pass HMAC under the hash that made the digest. */
  readonly deterministic?: Hmac | undefined;
  /** Precomputed values, which this call uses up. */
  readonly setup?: SigningSetup | undefined;
}

/** What `EcKey.dup` copies. By default, everything. */
export interface EcDupOptions {
  readonly privateKey?: boolean | undefined;
  readonly publicKey?: boolean | undefined;
  /** An equal group to move to, such as one with another seed. */
  readonly group?: EcGroup | undefined;
}

/** What a key holds. A change replaces it whole, so that one which is cut short leaves the old key or the new. */
interface Contents {
  readonly group?: EcGroup | undefined;
  readonly scalar?: Uint8Array | undefined;
  /** The public key that was set or generated. */
  readonly point?: EcPoint | undefined;
  /** The one that follows from `scalar`, once it has been needed. */
  derived?: EcPoint | undefined;
  /** Whether `point` is known to belong to `scalar`. */
  isPair?: boolean | undefined;
}

/** A group with a public key, a key pair, or neither yet: `EC_KEY`. A setter that throws changes nothing. */
export class EcKey {
  /** How the public key is written: `EC_KEY_set_conv_form`. */
  pointFormat: PointFormat = 'uncompressed';
  /** How the group is written: `EC_KEY_set_asn1_flag`. */
  encoding: GroupEncoding = 'named_curve';
  /** Whether `deriveSecret` multiplies by the cofactor: `EC_FLAG_COFACTOR_ECDH`. */
  cofactorEcdh = false;
  #contents: Contents = {};
  #isFreed = false;

  /** An empty key in a group, on a named curve, or with no group yet: `EC_KEY_new_by_curve_name`, `EC_KEY_new`. */
  constructor(group?: EcGroup | string) {
    if (group !== undefined) this.setGroup(group);
  }

  /** `EC_KEY_get0_group`. Throws `ERR_INVALID_STATE` if the key has none yet. */
  get group(): EcGroup {
    if (this.#group) return this.#group;
    throw new EvpError('ERR_INVALID_STATE', 'This EC key has no group yet. Set one first');
  }

  /** Whether a group has been set. */
  get hasGroup(): boolean {
    return this.#group !== undefined;
  }

  /** Whether the key holds a private scalar. */
  get hasPrivateKey(): boolean {
    return this.#scalar !== undefined;
  }

  /** True also if the public key has yet to be derived from the private one. */
  get hasPublicKey(): boolean {
    return this.#contents.point !== undefined || this.hasPrivateKey;
  }

  /** `EC_KEY_get0_public_key`. If none was set, it is derived from the private key. */
  get publicKey(): EcPoint | undefined {
    const contents = this.#contents;
    return contents.point ?? (contents.derived ??= contents.scalar && this.#publicFor(contents.scalar));
  }

  /** `EC_KEY_set_group`. On a different curve both halves mean nothing, so they are dropped. */
  setGroup(value: EcGroup | string): this {
    this.assertLive();
    const group = typeof value === 'string' ? this.groupNamed(value) : value;
    EcGroup.curveOf(group);
    this.#replace(this.#group?.equals(group) ? { ...this.#contents, group } : { group });
    this.encoding = group.oid ? 'named_curve' : 'explicit';
    return this;
  }

  /** Only the subclass that applications get knows curves by name, since that takes all of them. @internal */
  protected groupNamed(name: string): EcGroup {
    throw wrongType('group', 'an EcGroup', name);
  }

  /** Replaces both halves with fresh ones: `EC_KEY_generate_key`. */
  generate(random: RandomSource = systemRandom): this {
    this.assertLive();
    expectFunction(random, 'random source');
    const { group } = this;
    const scalar = this.#curve.range.sample(random);
    if (this.#isFreed || this.#group !== group) {
      wipe(scalar);
      this.assertLive();
      throw new EvpError('ERR_INVALID_STATE', "The source of random bytes changed the key's group");
    }
    return this.#replace({ group, scalar, point: this.#publicFor(scalar), isPair: true });
  }

  /**
   * `EC_KEY_set_private_key` and `EC_KEY_oct2priv`. The public key then follows from it, unless one is set
   * afterwards or `keepPublicKey` keeps one that was set before. Throws `ERR_INVALID_KEY` outside [1, n - 1].
   */
  setPrivateKey(value: bigint | Uint8Array, options?: { keepPublicKey?: boolean | undefined }): this {
    warnOfOptions(options, ['keepPublicKey']);
    this.assertLive();
    const bytes = isBytes(value)
      ? copyBytes(value)
      : bigIntToBytes(expectBigInt(value, 'private key') < 0n ? 0n : value);
    const scalar = this.#curve.range.fit(bytes);
    wipe(bytes);
    if (!scalar)
      throw new EvpError(
        'ERR_INVALID_KEY',
        `The private key is out of range: it must be from 1 to the order of ${this.group.toString()} less 1`,
      );
    return this.#replace({
      group: this.group,
      scalar,
      point: options?.keepPublicKey ? this.#contents.point : undefined,
    });
  }

  /**
   * `EC_KEY_set_public_key`, or for bytes `EC_KEY_oct2key`, which also takes on their `pointFormat`.
   * Throws `ERR_INVALID_KEY` for infinity and for a point off the curve.
   */
  setPublicKey(value: EcPoint | Uint8Array): this {
    this.assertLive();
    const point = isBytes(value) ? EcPoint.fromBytes(this.group, value) : value;
    finite(point, this.group, 'public key');
    const { group, scalar, derived } = this.#contents;
    this.#replace({ group, scalar, point, derived, isPair: false });
    if (isBytes(value)) this.pointFormat = pointFormatOf(value) ?? this.pointFormat;
    return this;
  }

  /** `EC_KEY_set_public_key_affine_coordinates`: unlike `setPublicKey`, it also makes the tests of `check`. */
  setPublicCoordinates(x: bigint, y: bigint): this {
    const point = EcPoint.fromAffine(this.group, x, y);
    this.#checkAgainst(point);
    return this.setPublicKey(point);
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
    if (!(other instanceof EcKey)) throw wrongType('other key', 'an EcKey', other);
    return this.#scalar !== undefined && other.#scalar !== undefined && equalBytes(this.#scalar, other.#scalar);
  }

  /** `EC_KEY_check_key`: the public key in full, and its agreement with any private key. Throws `ERR_INVALID_KEY`. */
  check(): void {
    this.#checkAgainst(this.#public());
  }

  /** `ECDSA_do_sign_ex`. A digest longer than the order is cut. */
  sign(digest: Uint8Array, options?: EcSignOptions): EcdsaSignature {
    warnOfOptions(options, ['random', 'deterministic', 'setup']);
    const { random = systemRandom, deterministic, setup } = options ?? {};
    const pair = this.#withPrivateCopy((d, curve) => {
      expectFunction(deterministic ?? random, 'source of nonces');
      // It is read twice, and another thread that changed it in between would get two signatures of one RFC 6979 nonce.
      const hash = copyBytes(expectBytes(digest, 'digest'));
      const respond = (commitment: ecdsa.Commitment): SignaturePair | undefined =>
        ecdsa.respond(curve, d, hash, commitment);
      if (setup) return respond(SigningSetup.useUp(setup, this.group));
      const nonces = deterministic
        ? deterministicNonces(curve.range, d, hash, deterministic)
        : hedgedNonces(d, hash, random);
      return ecdsa.withNonce(curve, nonces, respond);
    });
    if (!pair)
      throw new EvpError(
        'ERR_INVALID_STATE',
        'These precomputed values give no signature for this digest. Make new ones',
      );
    return new EcdsaSignature(pair.r, pair.s);
  }

  /** Does the costly part of one signature before the digest is known: `ECDSA_sign_setup`. */
  signSetup(random: RandomSource = systemRandom): SigningSetup {
    expectFunction(random, 'random source');
    return this.#withPrivateCopy((d, curve) => {
      const { group } = this;
      return ecdsa.withNonce(curve, setupNonces(d, random), (commitment) => SigningSetup.wrap(group, commitment));
    });
  }

  /** `ECDSA_do_verify`. A high s verifies too. */
  verify(digest: Uint8Array, signature: EcdsaSignature): boolean {
    if (!(signature instanceof EcdsaSignature)) throw wrongType('signature', 'an EcdsaSignature', signature);
    return ecdsa.verify(
      this.#curve,
      finite(this.#public(), this.group, 'public key'),
      expectBytes(digest, 'digest'),
      signature,
    );
  }

  /**
   * `ECDH_compute_key` (SEC 1 v2, 3.3): the shared x at the field's full width.
   * Throws `ERR_INVALID_KEY` unless the peer is a point of this group's subgroup.
   */
  deriveSecret(peer: EcPoint, options?: EcDeriveOptions): Uint8Array {
    warnOfOptions(options, ['cofactor', 'validatePeer']);
    const { validatePeer, cofactor: usesCofactor } = options ?? {};
    const d = this.#privateForUse();
    const { points, cofactor } = this.#curve;
    let point: Coordinates | undefined = finite(peer, this.group, 'peer key');
    if (validatePeer ?? true) inSubgroup(peer, 'peer key');
    if ((usesCofactor ?? this.cofactorEcdh) && cofactor !== 1n) {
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

  /** An independent copy: `EC_KEY_dup`. */
  dup(options?: EcDupOptions): EcKey {
    return new EcKey().copyFrom(this, options);
  }

  /** Replaces the group, both halves and the settings with those of `source`: `EC_KEY_copy`. */
  copyFrom(source: EcKey, options?: EcDupOptions): this {
    if (!(source instanceof EcKey)) throw wrongType('source', 'an EcKey', source);
    this.assertLive();
    source.assertLive();
    warnOfOptions(options, ['privateKey', 'publicKey', 'group']);
    const { privateKey = true, publicKey = true, group } = options ?? {};
    if (group && !source.group.equals(group))
      throw new EvpError('ERR_INVALID_KEY', 'A key cannot move to a different curve');
    const contents = source.#contents;
    const scalar = privateKey ? contents.scalar && copyBytes(contents.scalar) : undefined;
    this.#replace({
      group: group ?? contents.group,
      scalar,
      point: publicKey ? (scalar ? contents.point : source.publicKey) : undefined,
      derived: scalar && contents.derived,
      isPair: contents.isPair,
    });
    this.pointFormat = source.pointFormat;
    this.encoding = source.encoding;
    this.cofactorEcdh = source.cofactorEcdh;
    return this;
  }

  /** Wipes the private key: `EC_KEY_free`. Any later use throws `ERR_KEY_FREED`. */
  free(): void {
    this.#isFreed = true;
    this.#replace({ group: this.#group });
  }

  /** Frees the key at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.free();
  }

  get #curve(): Curve {
    return EcGroup.curveOf(this.group);
  }

  get #group(): EcGroup | undefined {
    return this.#contents.group;
  }

  get #scalar(): Uint8Array | undefined {
    return this.#contents.scalar;
  }

  #replace(contents: Contents): this {
    const { scalar } = this.#contents;
    this.#contents = contents;
    if (scalar !== contents.scalar) wipe(scalar);
    return this;
  }

  #checkAgainst(point: EcPoint): void {
    inSubgroup(point, 'public key');
    this.#checkPair(point);
  }

  /** SP 800-56A rev. 3, 5.6.2.1.4. */
  #checkPair(point: EcPoint): void {
    if (this.#scalar && !this.#publicFor(this.#scalar).equals(point)) {
      throw new EvpError('ERR_INVALID_KEY', 'The private key does not match the public key');
    }
  }

  #publicFor(scalar: Uint8Array): EcPoint {
    const point = this.#curve.points.multiplyGenerator(scalar);
    if (point) return EcPoint.wrap(this.group, point);
    throw new EvpError(
      'ERR_INVALID_KEY',
      "The private key is a multiple of the generator's true order. Check the curve's parameters",
    );
  }

  /** Throws `ERR_KEY_FREED` if the key has been freed. @internal */
  assertLive(): void {
    if (this.#isFreed) throw new EvpError('ERR_KEY_FREED', 'This EC key has been freed');
  }

  /** For work that calls back: a callback may free or change the key, which wipes the scalar in place. */
  #withPrivateCopy<Result>(work: (d: Uint8Array, curve: Curve) => Result): Result {
    const d = copyBytes(this.#privateForUse());
    try {
      return work(d, this.#curve);
    } finally {
      wipe(d);
    }
  }

  /** Throws `ERR_INVALID_KEY` if the halves disagree. Only the first call after a change costs anything. @internal */
  assertPair(): void {
    const contents = this.#contents;
    if (contents.point && !contents.isPair) this.#checkPair(contents.point);
    contents.isPair = true;
  }

  /** As in OpenSSL, halves that disagree may be set and read. Using them would give results that fit no public key. */
  #privateForUse(): Uint8Array {
    this.assertPair();
    return this.#private();
  }

  #private(): Uint8Array {
    return this.#scalar ?? this.#missing('private');
  }

  #public(): EcPoint {
    return this.publicKey ?? this.#missing('public');
  }

  #missing(half: string): never {
    this.assertLive();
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
