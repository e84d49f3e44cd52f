// A group and its points. They refer to each other, so they share this file; the mathematics is elsewhere.
import { bytesToHex } from '@noble/hashes/utils.js';
import { expectBigInt, expectBytes, expectChoice, expectString, wrongType } from '../common/arguments.js';
import { bigIntToBytes, bitLength, bytesToBigInt, copyBytes, equalBytes, isBytes, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { warnOfOptions } from '../common/option-names.js';
import * as der from '../encoding/der-writer.js';
import type { Affine } from './arithmetic.js';
import type { Curve } from './curve.js';
import type { FieldType } from './equation.js';
import { checkCurve } from './explicit-curve.js';
import type { NamedCurve } from './named-curve.js';
import { writeExplicitParameters } from './parameters-der.js';
import {
  checkedPoint,
  decodePoint,
  decompressedPoint,
  encodePoint,
  POINT_FORMATS,
  type PointFormat,
} from './point-encoding.js';

export const GROUP_ENCODINGS = ['named_curve', 'explicit'] as const;

/** Whether a file names a curve by its OID or spells out its values. */
export type GroupEncoding = (typeof GROUP_ENCODINGS)[number];

/** SP 800-57 part 1, table 2: the strength that an order of so many bits gives. */
const STRENGTHS = [
  [512, 256],
  [384, 192],
  [256, 128],
  [224, 112],
  [160, 80],
];

const ONE = Uint8Array.of(1);

/** A curve with a generator: `EC_GROUP`. It never changes. A `CurveSet` makes one, so that a bundle holds only the curves in use. */
export class EcGroup {
  readonly #curve: Curve;
  readonly #named: NamedCurve | undefined;
  readonly #seed: Uint8Array | undefined;

  protected constructor(curve: Curve, named: NamedCurve | undefined, seed: Uint8Array | undefined) {
    this.#curve = curve;
    this.#named = named;
    this.#seed = seed?.length ? copyBytes(seed) : undefined;
  }

  /** A group of the class that it is called on. @internal */
  static create(curve: Curve, named: NamedCurve | undefined, seed: Uint8Array | undefined): EcGroup {
    return new this(curve, named, seed);
  }

  /** The seed that the group's name implies. @internal */
  static usualSeedOf(group: EcGroup): Uint8Array | undefined {
    return group.#named?.seed;
  }

  /** The mathematics behind a group that a caller passed. @internal */
  static curveOf(group: unknown): Curve {
    if (typeof group === 'object' && group !== null && #curve in group) return group.#curve;
    throw wrongType('group', 'an EcGroup', group);
  }

  /** OpenSSL's name, if it is a built-in curve: `EC_GROUP_check_named_curve`. */
  get name(): string | undefined {
    return this.#named?.constants.name;
  }

  /** The name in FIPS 186-4, such as `P-256`. */
  get nistName(): string | undefined {
    return this.#named?.constants.nistName;
  }

  /** In dotted form. */
  get oid(): string | undefined {
    return this.#named?.constants.oid;
  }

  /** `EC_GROUP_get_field_type` */
  get fieldType(): FieldType {
    return this.#curve.equation.field.kind === 'prime' ? 'prime-field' : 'characteristic-two-field';
  }

  /** The prime, or the reduction polynomial with a bit for each term. */
  get p(): bigint {
    return this.#curve.equation.field.modulus;
  }

  /** The first coefficient of the curve's equation. */
  get a(): bigint {
    return this.#curve.equation.a;
  }

  /** The constant term of the curve's equation. */
  get b(): bigint {
    return this.#curve.equation.b;
  }

  /** The size of the field in bits: `EC_GROUP_get_degree`. */
  get degree(): number {
    return this.#curve.equation.field.degree;
  }

  /** `EC_GROUP_get0_generator` */
  get generator(): EcPoint {
    return EcPoint.wrap(this, this.#curve.generator);
  }

  /** `EC_GROUP_get0_order` */
  get order(): bigint {
    return this.#curve.range.order;
  }

  /** `EC_GROUP_order_bits` */
  get orderBits(): number {
    return this.#curve.range.bits;
  }

  /** `undefined` if it was not given and cannot be worked out. */
  get cofactor(): bigint | undefined {
    return this.#curve.cofactor || undefined;
  }

  /** `EC_GROUP_get0_seed` */
  get seed(): Uint8Array | undefined {
    return this.#seed && copyBytes(this.#seed);
  }

  /** The strength in bits, rounded down to a level of SP 800-57 as libcrypto does. */
  get securityBits(): number {
    return STRENGTHS.find(([bits]) => this.orderBits >= bits)?.[1] ?? this.orderBits >> 1;
  }

  /** The same group with another seed, or none: `EC_GROUP_set_seed`. */
  withSeed(seed: Uint8Array | undefined): EcGroup {
    return (this.constructor as typeof EcGroup).create(
      this.#curve,
      this.#named,
      seed === undefined ? undefined : expectBytes(seed, 'seed'),
    );
  }

  /** Whether the curve, generator, order and cofactor are the same, under whatever name: `EC_GROUP_cmp`. */
  equals(other: EcGroup): boolean {
    const [ours, theirs] = [this.#curve, EcGroup.curveOf(other)];
    const cofactorsAgree = ours.cofactor === theirs.cofactor || ours.cofactor === 0n || theirs.cofactor === 0n;
    return ours.identity === theirs.identity && cofactorsAgree;
  }

  /**
   * `EC_GROUP_check`, with tests of primality besides. Throws `ERR_INVALID_KEY` with the reason. It does not judge
   * strength.
   */
  check(): void {
    checkCurve(this.#curve);
  }

  /** Compiles the curve's arithmetic and builds the generator's table now, not on demand: `EC_GROUP_precompute_mult`. */
  precompute(): void {
    this.#curve.precompute();
  }

  /** `i2d_ECPKParameters`; by default by name if the curve has an OID. Throws `ERR_INVALID_PARAM` if it needs one and has none. */
  toDer(options?: { encoding?: GroupEncoding | undefined; pointFormat?: PointFormat | undefined }): Uint8Array {
    warnOfOptions(options, ['encoding', 'pointFormat']);
    const { encoding = this.oid ? 'named_curve' : 'explicit', pointFormat = 'uncompressed' } = options ?? {};
    if (expectChoice(encoding, GROUP_ENCODINGS, 'encoding') === 'explicit') {
      return writeExplicitParameters(this.#curve, this.#seed, expectChoice(pointFormat, POINT_FORMATS, 'point format'));
    }
    if (this.oid) return der.oid(this.oid);
    throw new EvpError('ERR_INVALID_PARAM', `${this.toString()} has no OID. Use the encoding "explicit"`);
  }

  /** The curve's name, or else its size. */
  toString(): string {
    return this.name ?? `an explicit ${this.degree}-bit curve`;
  }
}

/** A point on a curve: `EC_POINT`. It never changes, and making one that is off the curve throws `ERR_INVALID_KEY`. */
export class EcPoint {
  readonly #group: EcGroup;
  readonly #curve: Curve;
  readonly #affine: Affine;
  #isInSubgroup: boolean | undefined;

  private constructor(group: EcGroup, affine: Affine) {
    this.#group = group;
    this.#curve = EcGroup.curveOf(group);
    this.#affine = affine;
  }

  /** For coordinates that are known to be on the curve. @internal */
  static wrap(group: EcGroup, affine: Affine): EcPoint {
    return new EcPoint(group, affine);
  }

  /** The coordinates of a point that a caller passed, which must be in `group`. @internal */
  static affineOf(point: unknown, group: EcGroup, what = 'point'): Affine {
    if (typeof point !== 'object' || point === null || !(#affine in point)) throw wrongType(what, 'an EcPoint', point);
    if (point.#group.equals(group)) return point.#affine;
    throw new EvpError(
      'ERR_INVALID_KEY',
      `The ${what} is on a different curve: ${point.#group.toString()}, not ${group.toString()}`,
    );
  }

  /** `EC_POINT_set_to_infinity` */
  static infinity(group: EcGroup): EcPoint {
    return new EcPoint(group, undefined);
  }

  /** `EC_POINT_set_affine_coordinates` */
  static fromAffine(group: EcGroup, x: bigint, y: bigint): EcPoint {
    return new EcPoint(
      group,
      checkedPoint(EcGroup.curveOf(group).equation, expectBigInt(x, 'x'), expectBigInt(y, 'y')),
    );
  }

  /** (X/Z^2, Y/Z^3) on a prime curve, or infinity if Z is 0: `EC_POINT_set_Jprojective_coordinates_GFp`. */
  static fromJacobian(group: EcGroup, x: bigint, y: bigint, z: bigint): EcPoint {
    const { field } = EcGroup.curveOf(group).equation;
    expectPrimeField(group);
    const [X, Y, Z] = [x, y, z].map((value) => expectBigInt(value, 'coordinate'));
    if (X < 0n || Y < 0n || Z < 0n) throw new EvpError('ERR_INVALID_KEY', 'The point has a negative coordinate');
    const inverse = field.invert(field.reduce(Z));
    if (inverse === 0n) return EcPoint.infinity(group);
    const squared = field.square(inverse);
    return EcPoint.fromAffine(group, field.multiply(X, squared), field.multiply(Y, field.multiply(squared, inverse)));
  }

  /** `EC_POINT_set_compressed_coordinates` */
  static fromCompressed(group: EcGroup, x: bigint, yBit: 0 | 1): EcPoint {
    if (![0, 1].includes(yBit)) throw new EvpError('ERR_INVALID_ARGUMENT', 'The bit of y must be the number 0 or 1');
    return new EcPoint(group, decompressedPoint(EcGroup.curveOf(group).equation, expectBigInt(x, 'x'), yBit));
  }

  /** From any of the three formats, or the single zero byte of infinity: `EC_POINT_oct2point`. */
  static fromBytes(group: EcGroup, bytes: Uint8Array): EcPoint {
    return new EcPoint(group, decodePoint(EcGroup.curveOf(group).equation, expectBytes(bytes, 'encoded point')));
  }

  /** `EC_POINT_hex2point`, which reads the digits as a number: leading zeros do not count. */
  static fromHex(group: EcGroup, hex: string): EcPoint {
    if (!/^[0-9a-f]+$/i.test(expectString(hex, 'encoded point')))
      throw new EvpError('ERR_INVALID_KEY', 'The point is not in hex digits');
    return EcPoint.fromBigInt(group, BigInt(`0x${hex}`));
  }

  /** `EC_POINT_bn2point` */
  static fromBigInt(group: EcGroup, value: bigint): EcPoint {
    return expectBigInt(value, 'encoded point') === 0n
      ? EcPoint.infinity(group)
      : EcPoint.fromBytes(group, bigIntToBytes(value));
  }

  /** The group that the point belongs to. */
  get group(): EcGroup {
    return this.#group;
  }

  /** `EC_POINT_is_at_infinity` */
  get isInfinity(): boolean {
    return !this.#affine;
  }

  /** Whether the group's order times this point is infinity. */
  get isInSubgroup(): boolean {
    return (this.#isInSubgroup ??= !this.#affine || this.#curve.isInSubgroup(this.#affine));
  }

  /** `EC_POINT_get_affine_coordinates`. Throws `ERR_INVALID_KEY` at infinity. */
  toAffine(): { x: bigint; y: bigint } {
    if (!this.#affine) throw new EvpError('ERR_INVALID_KEY', 'The point at infinity has no affine coordinates');
    return { x: bytesToBigInt(this.#affine.x), y: bytesToBigInt(this.#affine.y) };
  }

  /** `EC_POINT_get_Jprojective_coordinates_GFp`, on a prime curve. Z is 1, or 0 at infinity. */
  toJacobian(): { x: bigint; y: bigint; z: bigint } {
    expectPrimeField(this.#group);
    return this.#affine ? { ...this.toAffine(), z: 1n } : { x: 1n, y: 1n, z: 0n };
  }

  /** `EC_POINT_point2oct` */
  toBytes(format: PointFormat = 'uncompressed'): Uint8Array {
    return encodePoint(this.#curve.equation, this.#affine, expectChoice(format, POINT_FORMATS, 'point format'));
  }

  /** `EC_POINT_point2hex`, in upper case. */
  toHex(format?: PointFormat): string {
    return bytesToHex(this.toBytes(format)).toUpperCase();
  }

  /** `EC_POINT_point2bn` */
  toBigInt(format?: PointFormat): bigint {
    return bytesToBigInt(this.toBytes(format));
  }

  /** `EC_POINT_cmp`. Like `add`, it throws `ERR_INVALID_KEY` for a point of another group. */
  equals(other: EcPoint): boolean {
    const [ours, theirs] = [this.#affine, EcPoint.affineOf(other, this.#group)];
    return ours && theirs ? equalBytes(ours.x, theirs.x) && equalBytes(ours.y, theirs.y) : ours === theirs;
  }

  /** `EC_POINT_add` */
  add(other: EcPoint): EcPoint {
    const terms = [this.#affine, EcPoint.affineOf(other, this.#group)].flatMap((point) =>
      point ? { scalar: ONE, point } : [],
    );
    return new EcPoint(this.#group, this.#curve.points.sumOfMultiples(terms));
  }

  /** This point plus the opposite of `other`. */
  subtract(other: EcPoint): EcPoint {
    return this.add(new EcPoint(this.#group, EcPoint.affineOf(other, this.#group)).negate());
  }

  /** `EC_POINT_dbl` */
  double(): EcPoint {
    return this.add(this);
  }

  /** `EC_POINT_invert` */
  negate(): EcPoint {
    if (!this.#affine) return this;
    const { x, y } = this.toAffine();
    return EcPoint.fromAffine(this.#group, x, this.#curve.equation.negate(x, y));
  }

  /** `EC_POINT_mul`, by any integer. Pass a secret as big-endian bytes, because `BigInt` is not constant-time. */
  multiply(scalar: bigint | Uint8Array): EcPoint {
    if (!isBytes(scalar) && expectBigInt(scalar, 'scalar') < 0n) return this.negate().multiply(-scalar);
    if (!this.#affine) return this;
    const { points, range, generator } = this.#curve;
    const bytes = isBytes(scalar)
      ? copyBytes(scalar)
      : bigIntToBytes(scalar, Math.max(range.byteLength, Math.ceil(bitLength(scalar) / 8)));
    const usesTable = this.#affine === generator && bytes.length === range.byteLength;
    const product = usesTable ? points.multiplyGenerator(bytes) : points.multiply(bytes, this.#affine);
    wipe(bytes);
    return new EcPoint(this.#group, product);
  }
}

function expectPrimeField(group: EcGroup): void {
  if (group.fieldType === 'prime-field') return;
  throw new EvpError(
    'ERR_INVALID_ARGUMENT',
    `Jacobian coordinates are for prime curves, and ${group.toString()} is binary. Use affine ones`,
  );
}
