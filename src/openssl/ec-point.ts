// EC_POINT_new(3) and EC_POINT_add(3).
import { expectArray } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { EcPoint } from '../entries/ec.js';
import { expectType, isNull, queued, status } from './conventions.js';
import { formatOf } from './ec-forms.js';
import { EC_GROUP_method_of, type EC_METHOD } from './ec-group.js';
import { type ConstGroup, type ConstPoint, EC_POINT, equationOf, groupHandle, pointIn, pointOf } from './ec-handles.js';
import { freeHandle } from './handle.js';

/** A function with a point for its result. It fills one that is given; if none is, it returns a new one. */
export interface PointFunction<Args extends unknown[]> {
  (group: ConstGroup, r: EC_POINT, ...args: Args): 1;
  (group: ConstGroup, ...args: Args): EC_POINT;
}

/** Puts `point` in `target`, which must have been made for the same curve. */
function store(group: ConstGroup, target: EC_POINT | null | undefined, point: EcPoint): EC_POINT {
  if (isNull(target)) return new EC_POINT(point);
  pointIn(group, expectType(target, EC_POINT, 'EC_POINT'));
  target.change({ point });
  return target;
}

/** A function that sets its point argument to what `make` gives. @__NO_SIDE_EFFECTS__ */
function setter<Args extends unknown[]>(
  make: (group: ConstGroup, ...args: Args) => EcPoint,
): (group: ConstGroup, p: EC_POINT, ...args: Args) => 1 {
  return status((group: ConstGroup, p: EC_POINT, ...args: Args) =>
    store(group, expectType(p, EC_POINT, 'EC_POINT'), make(group, ...args)),
  );
}

/** The two forms are told apart by counting the arguments. @__NO_SIDE_EFFECTS__ */
function pointFunction<Args extends unknown[]>(
  make: (group: ConstGroup, ...args: Args) => EcPoint,
): PointFunction<Args> {
  const fill = setter(make);
  const create = queued((group: ConstGroup, ...args: Args) => new EC_POINT(make(group, ...args)));
  return ((group: ConstGroup, ...args: unknown[]) =>
    args.length < make.length
      ? create(group, ...(args as Args))
      : fill(group, args[0] as EC_POINT, ...(args.slice(1) as Args))) as PointFunction<Args>;
}

/** `EcPoint.infinity(group)` */
export const EC_POINT_new = queued((group: ConstGroup): EC_POINT => new EC_POINT(EcPoint.infinity(equationOf(group))));

/** Not needed. Any later use of the handle throws `ERR_INVALID_STATE`. */
export const EC_POINT_free = queued((point: EC_POINT | null): void => freeHandle(point, EC_POINT, 'EC_POINT'));

/** The same as `EC_POINT_free`: other handles may share the point, so it is not wiped. */
export const EC_POINT_clear_free = EC_POINT_free;

/** Not needed: an `EcPoint` never changes. */
export const EC_POINT_copy = status((dst: EC_POINT, src: ConstPoint) =>
  store(pointOf(src).group, expectType(dst, EC_POINT, 'EC_POINT'), pointOf(src)),
);

/** Not needed: an `EcPoint` never changes. */
export const EC_POINT_dup = queued((src: ConstPoint, group: ConstGroup): EC_POINT => new EC_POINT(pointIn(group, src)));

/** `point.group.fieldType` */
export const EC_POINT_method_of = queued((point: ConstPoint): EC_METHOD => EC_GROUP_method_of(pointOf(point).group));

/** `EcPoint.infinity(group)` */
export const EC_POINT_set_to_infinity = setter((group) => EcPoint.infinity(equationOf(group)));

/** `EcPoint.fromAffine(group, x, y)` */
export const EC_POINT_set_affine_coordinates = setter((group, x: bigint, y: bigint) =>
  EcPoint.fromAffine(equationOf(group), x, y),
);

/** `EcPoint.fromAffine(group, x, y)` */
export const EC_POINT_set_affine_coordinates_GFp = EC_POINT_set_affine_coordinates;

/** `EcPoint.fromAffine(group, x, y)` */
export const EC_POINT_set_affine_coordinates_GF2m = EC_POINT_set_affine_coordinates;

/** `point.toAffine()` */
export const EC_POINT_get_affine_coordinates = queued((group: ConstGroup, p: ConstPoint): { x: bigint; y: bigint } =>
  pointIn(group, p).toAffine(),
);

/** `point.toAffine()` */
export const EC_POINT_get_affine_coordinates_GFp = EC_POINT_get_affine_coordinates;

/** `point.toAffine()` */
export const EC_POINT_get_affine_coordinates_GF2m = EC_POINT_get_affine_coordinates;

/** `EcPoint.fromJacobian(group, x, y, z)` */
export const EC_POINT_set_Jprojective_coordinates_GFp = setter((group, x: bigint, y: bigint, z: bigint) =>
  EcPoint.fromJacobian(equationOf(group), x, y, z),
);

/** `point.toJacobian()` */
export const EC_POINT_get_Jprojective_coordinates_GFp = queued(
  (group: ConstGroup, p: ConstPoint): { x: bigint; y: bigint; z: bigint } => pointIn(group, p).toJacobian(),
);

/** `EcPoint.fromCompressed(group, x, yBit)` */
export const EC_POINT_set_compressed_coordinates = setter((group, x: bigint, y_bit: number | boolean) =>
  EcPoint.fromCompressed(equationOf(group), x, y_bit ? 1 : 0),
);

/** `EcPoint.fromCompressed(group, x, yBit)` */
export const EC_POINT_set_compressed_coordinates_GFp = EC_POINT_set_compressed_coordinates;

/** `EcPoint.fromCompressed(group, x, yBit)` */
export const EC_POINT_set_compressed_coordinates_GF2m = EC_POINT_set_compressed_coordinates;

/** `point.toBytes(format)` */
export const EC_POINT_point2oct = queued((group: ConstGroup, p: ConstPoint, form: number): Uint8Array =>
  pointIn(group, p).toBytes(formatOf(form)),
);

/** `point.toBytes(format)` */
export const EC_POINT_point2buf = EC_POINT_point2oct;

/** `point.toBigInt(format)` */
export const EC_POINT_point2bn = queued((group: ConstGroup, p: ConstPoint, form: number): bigint =>
  pointIn(group, p).toBigInt(formatOf(form)),
);

/** `point.toHex(format)` */
export const EC_POINT_point2hex = queued((group: ConstGroup, p: ConstPoint, form: number): string =>
  pointIn(group, p).toHex(formatOf(form)),
);

/** `EcPoint.fromBytes(group, bytes)` */
export const EC_POINT_oct2point = pointFunction((group, buf: Uint8Array) => EcPoint.fromBytes(equationOf(group), buf));

/** `EcPoint.fromBigInt(group, value)` */
export const EC_POINT_bn2point = queued((group: ConstGroup, bn: bigint, p?: EC_POINT | null): EC_POINT =>
  store(group, p, EcPoint.fromBigInt(equationOf(group), bn)),
);

/** `EcPoint.fromHex(group, hex)` */
export const EC_POINT_hex2point = queued((group: ConstGroup, hex: string, p?: EC_POINT | null): EC_POINT =>
  store(group, p, EcPoint.fromHex(equationOf(group), hex)),
);

/** `a.add(b)` */
export const EC_POINT_add = pointFunction((group, a: ConstPoint, b: ConstPoint) =>
  pointIn(group, a).add(pointIn(group, b)),
);

/** `a.double()` */
export const EC_POINT_dbl = pointFunction((group, a: ConstPoint) => pointIn(group, a).double());

/** `group.generator.multiply(n).add(q.multiply(m))`. Either term may be `null`. */
export const EC_POINT_mul = pointFunction((group, n: bigint | null, q: ConstPoint | null, m: bigint | null) => {
  if (isNull(q) !== isNull(m))
    throw new EvpError('ERR_INVALID_ARGUMENT', 'The point q and its scalar m must both be given, or both be null');
  const first = isNull(n) ? undefined : groupHandle(group).value.generator.multiply(n);
  const second = isNull(q) || isNull(m) ? undefined : pointIn(group, q).multiply(m);
  return first && second ? first.add(second) : (first ?? second ?? EcPoint.infinity(equationOf(group)));
});

/** `a.negate()` */
export const EC_POINT_invert = status((group: ConstGroup, a: EC_POINT) => store(group, a, pointIn(group, a).negate()));

/** `point.isInfinity` */
export const EC_POINT_is_at_infinity = queued(
  (group: ConstGroup, p: ConstPoint): boolean => pointIn(group, p).isInfinity,
);

/** Not needed: no point can be made off its curve. A point of another curve throws `ERR_INVALID_KEY`. */
export const EC_POINT_is_on_curve = queued((group: ConstGroup, point: ConstPoint): boolean => {
  pointIn(group, point);
  return true;
});

/** `a.equals(b)`, as 0 if they are equal and 1 if not. */
export const EC_POINT_cmp = queued((group: ConstGroup, a: ConstPoint, b: ConstPoint): 0 | 1 =>
  pointIn(group, a).equals(pointIn(group, b)) ? 0 : 1,
);

/** Not needed: points are always affine. */
export const EC_POINT_make_affine = status((group: ConstGroup, point: ConstPoint) => pointIn(group, point));

/** Not needed: points are always affine. */
export const EC_POINTs_make_affine = status((group: ConstGroup, points: readonly ConstPoint[]) => {
  expectArray(points, 'points');
  for (const point of points) pointIn(group, point);
});
