// EC_GROUP_new(3), EC_GROUP_copy(3) and d2i_ECPKParameters(3).
import { expectBigInt } from '../common/arguments.js';
import { bigIntToBytes, bitLength, concatBytes, equalBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { EcGroup, type FieldType, type PointFormat } from '../entries/ec.js';
import { NID_undef, NID_X9_62_characteristic_two_field, NID_X9_62_prime_field } from './constants/numbers.js';
import { expectType, queued, status, verdict } from './conventions.js';
import { ASN1_FLAGS, encodingOf, formatOf, FORMS } from './ec-forms.js';
import {
  type ConstGroup,
  type ConstPoint,
  EC_GROUP,
  EC_POINT,
  equationOf,
  groupHandle,
  pointIn,
} from './ec-handles.js';
import { freeHandle } from './handle.js';
import { curveOf, nidOf } from './obj.js';

/** The arithmetic of one kind of field. There are two, so they can be compared with `===`. */
export interface EC_METHOD {
  readonly field_type: number;
}

const METHODS: Record<FieldType, EC_METHOD> = {
  'prime-field': Object.freeze({ field_type: NID_X9_62_prime_field }),
  'characteristic-two-field': Object.freeze({ field_type: NID_X9_62_characteristic_two_field }),
};

/** About half of all x belong to a point. */
const SEARCHED_XS = 128n;

/** An `EcGroup` must have a generator, so the first point on the curve stands in until the real one is set. */
function withoutGenerator(fieldType: FieldType, p: bigint, a: bigint, b: bigint): EC_GROUP {
  const isPrime = fieldType === 'prime-field';
  const width = Math.ceil((bitLength(expectBigInt(p, 'value p')) - Number(!isPrime)) / 8);
  // C reduces the coefficients, and much code gives a as -3.
  const reduced = (value: bigint): bigint =>
    isPrime && p > 0n && expectBigInt(value, 'coefficient') < 0n ? (value % p) + p : value;
  const curve = { fieldType, p, a: reduced(a), b: reduced(b), order: 2n };
  for (let x = 0n; x < SEARCHED_XS; x++) {
    try {
      const generator = concatBytes(Uint8Array.of(2), bigIntToBytes(x, Math.max(width, 1)));
      return new EC_GROUP(EcGroup.fromParameters({ ...curve, generator }), { hasGenerator: false });
    } catch (error) {
      // Only a fault of the generator has a cause.
      if (!(error instanceof EvpError && error.cause)) throw error;
    }
  }
  throw new EvpError('ERR_INVALID_PARAM', 'No point was found on this curve. Check p, a and b');
}

function mutable(group: EC_GROUP): EC_GROUP {
  return expectType(group, EC_GROUP, 'EC_GROUP');
}

/** `EcGroup.fromName(name)` */
export const EC_GROUP_new_by_curve_name = queued((nid: number): EC_GROUP => new EC_GROUP(curveOf(nid)));

/** The first half of `EcGroup.fromParameters(parameters)`, on a prime field. */
export const EC_GROUP_new_curve_GFp = queued((p: bigint, a: bigint, b: bigint): EC_GROUP =>
  withoutGenerator('prime-field', p, a, b),
);

/** The first half of `EcGroup.fromParameters(parameters)`, on a binary field. */
export const EC_GROUP_new_curve_GF2m = queued((p: bigint, a: bigint, b: bigint): EC_GROUP =>
  withoutGenerator('characteristic-two-field', p, a, b),
);

/** The second half of `EcGroup.fromParameters(parameters)`. */
export const EC_GROUP_set_generator = status(
  (group: EC_GROUP, generator: ConstPoint, order: bigint, cofactor: bigint | null) => {
    const { fieldType, p, a, b, seed } = equationOf(mutable(group));
    const values = { generator: pointIn(group, generator).toBytes(), order, cofactor: cofactor ?? undefined };
    const complete = EcGroup.fromParameters({ fieldType, p, a, b, seed, ...values });
    group.change({ group: complete, hasGenerator: true, ...(!complete.name && { encoding: 'explicit' }) });
  },
);

/** Not needed: an `EcGroup` never changes. */
export const EC_GROUP_dup = queued(
  (src: ConstGroup): EC_GROUP => new EC_GROUP(equationOf(src), groupHandle(src).content),
);

/** Not needed: an `EcGroup` never changes. */
export const EC_GROUP_copy = status((dst: EC_GROUP, src: ConstGroup) => mutable(dst).change(groupHandle(src).content));

/** Not needed. Any later use of the handle throws `ERR_INVALID_STATE`. */
export const EC_GROUP_free = queued((group: EC_GROUP | null): void => freeHandle(group, EC_GROUP, 'EC_GROUP'));

/** `group.generator` */
export const EC_GROUP_get0_generator = queued((group: ConstGroup): EC_POINT | null => {
  const { content } = groupHandle(group);
  return content.hasGenerator ? new EC_POINT(content.group.generator, true) : null;
});

/** `group.order` */
export const EC_GROUP_get0_order = queued((group: ConstGroup): bigint => groupHandle(group).value.order);

/** `group.order` */
export const EC_GROUP_get_order = EC_GROUP_get0_order;

/** `group.orderBits` */
export const EC_GROUP_order_bits = queued((group: ConstGroup): number => groupHandle(group).value.orderBits);

/** `group.cofactor`, or 0 if it is unknown. */
export const EC_GROUP_get0_cofactor = queued((group: ConstGroup): bigint => groupHandle(group).value.cofactor ?? 0n);

/** `group.cofactor`, or 0 if it is unknown. */
export const EC_GROUP_get_cofactor = EC_GROUP_get0_cofactor;

/** `group.p`, `group.a` and `group.b` */
export const EC_GROUP_get_curve = queued((group: ConstGroup): { p: bigint; a: bigint; b: bigint } => {
  const { p, a, b } = equationOf(group);
  return { p, a, b };
});

/** `group.degree` */
export const EC_GROUP_get_degree = queued((group: ConstGroup): number => equationOf(group).degree);

/** `group.name` as a NID, or `NID_undef`. */
export const EC_GROUP_get_curve_name = queued((group: ConstGroup): number => nidOf(equationOf(group).name));

/** `group.fieldType` */
export const EC_GROUP_method_of = queued((group: ConstGroup): EC_METHOD => METHODS[equationOf(group).fieldType]);

/** `group.fieldType` as a NID. */
export const EC_GROUP_get_field_type = (group: ConstGroup): number => EC_GROUP_method_of(group).field_type;

/** `group.seed` */
export const EC_GROUP_get0_seed = queued((group: ConstGroup): Uint8Array | null => equationOf(group).seed ?? null);

/** `group.withSeed(seed)` */
export const EC_GROUP_set_seed = status((group: EC_GROUP, seed: Uint8Array | null) =>
  mutable(group).change({ group: equationOf(group).withSeed(seed ?? undefined) }),
);

/** The `encoding` option of `group.toDer`. */
export const EC_GROUP_get_asn1_flag = queued(
  (group: ConstGroup): number => ASN1_FLAGS[groupHandle(group).content.encoding],
);

/** The `encoding` option of `group.toDer`. */
export const EC_GROUP_set_asn1_flag = queued((group: EC_GROUP, flag: number): void =>
  mutable(group).change({ encoding: encodingOf(flag) }),
);

/** The `pointFormat` option of `group.toDer`. */
export const EC_GROUP_get_point_conversion_form = queued(
  (group: ConstGroup): number => FORMS[groupHandle(group).content.pointFormat],
);

/** The `pointFormat` option of `group.toDer`. */
export const EC_GROUP_set_point_conversion_form = queued((group: EC_GROUP, form: number): void =>
  mutable(group).change({ pointFormat: formatOf(form) }),
);

/** `group.equals(other)`, as 0 if they are equal and 1 if not. */
export const EC_GROUP_cmp = queued((a: ConstGroup, b: ConstGroup): 0 | 1 =>
  equationOf(a).equals(equationOf(b)) ? 0 : 1,
);

/** `group.check()` */
export const EC_GROUP_check = verdict((group: ConstGroup) => groupHandle(group).value.check());

/** `group.name` as a NID; `NID_undef` if it has none, or with `nist_only` no `group.nistName`. */
export const EC_GROUP_check_named_curve = queued((group: ConstGroup, nist_only: boolean | number): number => {
  const { name, nistName } = groupHandle(group).value;
  return nist_only && !nistName ? NID_undef : nidOf(name);
});

/** `group.precompute()` */
export const EC_GROUP_precompute_mult = status((group: ConstGroup) => groupHandle(group).value.precompute());

/** `group.toDer(options)` */
export const i2d_ECPKParameters = queued((group: ConstGroup): Uint8Array => {
  const { value, content } = groupHandle(group);
  return value.toDer({ encoding: content.encoding, pointFormat: content.pointFormat });
});

/** `EcGroup.fromDer(bytes)`. The handle remembers how the group was written. */
export const d2i_ECPKParameters = queued((der: Uint8Array): EC_GROUP => {
  const group = EcGroup.fromDer(der);
  if (group.oid && equalBytes(group.toDer(), der)) return new EC_GROUP(group);
  const pointFormat = (Object.keys(FORMS) as PointFormat[]).find((format) =>
    equalBytes(group.toDer({ encoding: 'explicit', pointFormat: format }), der),
  );
  return new EC_GROUP(group, { encoding: 'explicit', pointFormat: pointFormat ?? 'uncompressed' });
});
