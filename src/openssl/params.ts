// OSSL_PARAM_int(3), OSSL_PARAM_BLD(3) and OSSL_PARAM_allocate_from_text(3).
import { expectBigInt, expectLength, expectString } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { bitLength } from '../common/bytes.js';
import { quote } from '../common/text.js';
import { Param, type ParamDescriptor, type ParamType } from '../index.js';
import { expectType, isNull, queued, status } from './conventions.js';
import { freeHandle, Handle } from './handle.js';
import {
  expectParam,
  fill,
  itemsOf,
  modified,
  type OSSL_PARAM,
  type OSSL_PARAM_DESCRIPTOR,
  type ParamFields,
  type ParamList,
  paramOf,
  withFields,
} from './param-lists.js';

/** Makes a parameter, or from `null` a descriptor. */
export interface ParamConstructor<Value> {
  (key: string, value: Value): OSSL_PARAM;
  (key: string, value: null): OSSL_PARAM_DESCRIPTOR;
}

/** Parameters that are being gathered. */
export class OSSL_PARAM_BLD extends Handle<{ readonly params: readonly OSSL_PARAM[] }> {
  /** @internal */
  constructor() {
    super('OSSL_PARAM_BLD', { params: [] }, false);
  }
}

type Integer = number | bigint;
type ValueOf<Type extends ParamType> = Extract<Param, { type: Type }>['value'];

/** @__NO_SIDE_EFFECTS__ */
function constructorOf<Value>(type: ParamType): ParamConstructor<Value> {
  return queued((key: string, value: unknown) =>
    withFields(isNull(value) ? { key: expectString(key, 'parameter name'), type } : paramOf({ key, type }, value)),
  ) as ParamConstructor<Value>;
}

/** @__NO_SIDE_EFFECTS__ */
function getterOf<Type extends ParamType>(
  type: Type,
  range?: { min: number; max?: number },
): (p: ParamDescriptor | null) => ValueOf<Type> {
  return queued((p: ParamDescriptor | null) => {
    const { key } = expectParam(p);
    return Param.from([{ key, type, ...range }], [p as Param])[0].value as ValueOf<Type>;
  });
}

/** @__NO_SIDE_EFFECTS__ */
function setterOf(type: ParamType): (p: ParamDescriptor | null, val: unknown) => 1 {
  return status((p: ParamDescriptor | null, val: unknown) => {
    const request = expectParam(p);
    if (Object.isFrozen(request))
      throw new EvpError('ERR_INVALID_STATE', `The parameter ${quote(request.key)} is const`);
    fill(request, paramOf({ key: request.key, type }, val));
  });
}

/** @__NO_SIDE_EFFECTS__ */
function pusherOf(type: ParamType): (bld: OSSL_PARAM_BLD, key: string, val: unknown) => 1 {
  return status((bld: OSSL_PARAM_BLD, key: string, val: unknown) => {
    const { params } = expectType(bld, OSSL_PARAM_BLD, 'OSSL_PARAM_BLD').content;
    bld.change({ params: [...params, withFields(paramOf({ key, type }, val))] });
  });
}

type Setter<Value> = (p: ParamDescriptor | null, val: Value) => 1;
type Pusher<Value> = (bld: OSSL_PARAM_BLD, key: string, val: Value) => 1;

/** Ends an array of parameters. An array needs no such end, and those that are returned have none. */
export const OSSL_PARAM_END: { readonly key: null } = Object.freeze({ key: null });

/** Not needed: an array knows its length. */
export const OSSL_PARAM_construct_end = (): typeof OSSL_PARAM_END => OSSL_PARAM_END;

/** `Param.integer(key, value)` */
export const OSSL_PARAM_construct_int = constructorOf<Integer>('integer');
/** `Param.integer(key, value)` */
export const OSSL_PARAM_int = OSSL_PARAM_construct_int;

/** `Param.unsignedInteger(key, value)`. Bytes are big-endian. */
export const OSSL_PARAM_construct_BN = constructorOf<Integer | Uint8Array>('unsigned-integer');
/** `Param.unsignedInteger(key, value)`. Bytes are big-endian. */
export const OSSL_PARAM_BN = OSSL_PARAM_construct_BN;

/** `Param.unsignedInteger(key, value)` */
export const OSSL_PARAM_construct_uint: ParamConstructor<Integer> = OSSL_PARAM_construct_BN;
/** `Param.unsignedInteger(key, value)` */
export const OSSL_PARAM_construct_ulong = OSSL_PARAM_construct_uint;
/** `Param.unsignedInteger(key, value)` */
export const OSSL_PARAM_construct_size_t = OSSL_PARAM_construct_uint;
/** `Param.unsignedInteger(key, value)` */
export const OSSL_PARAM_uint = OSSL_PARAM_construct_uint;
/** `Param.unsignedInteger(key, value)` */
export const OSSL_PARAM_ulong = OSSL_PARAM_construct_uint;
/** `Param.unsignedInteger(key, value)` */
export const OSSL_PARAM_size_t = OSSL_PARAM_construct_uint;

/** `Param.utf8String(key, value)` */
export const OSSL_PARAM_construct_utf8_string = constructorOf<string>('utf8-string');
/** `Param.utf8String(key, value)` */
export const OSSL_PARAM_utf8_string = OSSL_PARAM_construct_utf8_string;

/** `Param.octetString(key, value)` */
export const OSSL_PARAM_construct_octet_string = constructorOf<Uint8Array>('octet-string');
/** `Param.octetString(key, value)` */
export const OSSL_PARAM_octet_string = OSSL_PARAM_construct_octet_string;

/** `Param.locate(params, key)` */
export const OSSL_PARAM_locate = queued(
  (array: ParamList, key: string) => Param.locate(itemsOf(array), expectString(key, 'parameter name')) ?? null,
) as <Item extends ParamDescriptor>(
  array: readonly (Item | typeof OSSL_PARAM_END)[] | null,
  key: string,
) => Item | null;
/** `Param.locate(params, key)` */
export const OSSL_PARAM_locate_const = OSSL_PARAM_locate;

/** `Param.fromText(descriptors, key, text)`. Where C clears `found`, it throws `ERR_UNKNOWN_PARAM`. */
export const OSSL_PARAM_allocate_from_text = queued((paramdefs: ParamList, key: string, value: string): OSSL_PARAM =>
  withFields(Param.fromText(itemsOf(paramdefs), key, value)),
);

/** `{ ...p1, ...p2 }`. As in C, the case of a name does not count, and the result is sorted by name. */
export const OSSL_PARAM_merge = queued((p1: ParamList, p2: ParamList): OSSL_PARAM[] => {
  if (isNull(p1) && isNull(p2)) throw new EvpError('ERR_INVALID_ARGUMENT', 'There are no parameters to merge');
  const merged = new Map([...itemsOf(p1), ...itemsOf(p2)].map((item) => [item.key.toLowerCase(), item as Param]));
  return [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => withFields(item));
});

/** `structuredClone(params)` */
export const OSSL_PARAM_dup = queued((params: ParamList) =>
  isNull(params) ? null : itemsOf(params).map((item) => withFields('value' in item ? paramOf(item, item.value) : item)),
) as {
  <Item extends ParamDescriptor>(params: readonly (Item | typeof OSSL_PARAM_END)[]): (Item & ParamFields)[];
  (params: ParamList): OSSL_PARAM_DESCRIPTOR[] | null;
};

/** Not needed: `key.getParams` gives only what has a value. */
export const OSSL_PARAM_modified = queued(
  (p: ParamDescriptor | null): boolean => !isNull(p) && modified.has(expectParam(p)),
);

/** Not needed. */
export const OSSL_PARAM_set_all_unmodified = queued((params: ParamList): void => {
  for (const item of itemsOf(params)) modified.delete(item);
});

/** Not needed. */
export const OSSL_PARAM_free: (params: ParamList) => void = () => undefined;

/** `param.value` */
export const OSSL_PARAM_get_int = getterOf('integer');
/** `param.value`, as a number below 2^32. */
export const OSSL_PARAM_get_uint = getterOf('integer', { min: 0, max: 2 ** 32 - 1 });
/** `param.value`, as a number below 2^53. */
export const OSSL_PARAM_get_size_t = getterOf('integer', { min: 0 });
/** `param.value` */
export const OSSL_PARAM_get_BN = getterOf('unsigned-integer');
/** `param.value` */
export const OSSL_PARAM_get_utf8_string = getterOf('utf8-string');
/** `param.value` */
export const OSSL_PARAM_get_octet_string = getterOf('octet-string');

/** Not needed: a provider returns its parameters. */
export const OSSL_PARAM_set_int: Setter<Integer> = setterOf('integer');
/** Not needed: a provider returns its parameters. */
export const OSSL_PARAM_set_BN: Setter<Integer> = setterOf('unsigned-integer');
/** Not needed: a provider returns its parameters. */
export const OSSL_PARAM_set_size_t = OSSL_PARAM_set_BN;
/** Not needed: a provider returns its parameters. */
export const OSSL_PARAM_set_utf8_string: Setter<string> = setterOf('utf8-string');
/** Not needed: a provider returns its parameters. */
export const OSSL_PARAM_set_octet_string: Setter<Uint8Array> = setterOf('octet-string');

/** A record, such as `{ group: 'P-256' }`. */
export const OSSL_PARAM_BLD_new = (): OSSL_PARAM_BLD => new OSSL_PARAM_BLD();

/** A member of the record. */
export const OSSL_PARAM_BLD_push_int: Pusher<Integer> = pusherOf('integer');
/** A member of the record. */
export const OSSL_PARAM_BLD_push_size_t: Pusher<Integer> = pusherOf('unsigned-integer');
/** A member of the record. As in C, `NULL` is read as 0. */
export const OSSL_PARAM_BLD_push_BN: Pusher<Integer | null> = (bld, key, bn) =>
  OSSL_PARAM_BLD_push_size_t(bld, key, bn === null ? 0 : bn);
/** A member of the record. A `bigint` has no padding, but it must fit in `sz` bytes. `NULL` is read as 0. */
export const OSSL_PARAM_BLD_push_BN_pad = status((bld: OSSL_PARAM_BLD, key: string, bn: bigint | null, sz: number) => {
  if (bn !== null && bitLength(expectBigInt(bn, 'BIGNUM')) > 8 * expectLength(sz, 'size'))
    throw new EvpError('ERR_INVALID_ARGUMENT', `The number does not fit in ${sz} bytes`);
  OSSL_PARAM_BLD_push_BN(bld, key, bn);
});
/** A member of the record. */
export const OSSL_PARAM_BLD_push_utf8_string: Pusher<string> = pusherOf('utf8-string');
/** A member of the record. */
export const OSSL_PARAM_BLD_push_octet_string: Pusher<Uint8Array> = pusherOf('octet-string');

/** The record itself. As in C, the builder is empty afterwards. */
export const OSSL_PARAM_BLD_to_param = queued((bld: OSSL_PARAM_BLD): OSSL_PARAM[] => {
  const { params } = expectType(bld, OSSL_PARAM_BLD, 'OSSL_PARAM_BLD').content;
  bld.change({ params: [] });
  return [...params];
});

/** Not needed. Any later use of the handle throws `ERR_INVALID_STATE`. */
export const OSSL_PARAM_BLD_free = queued((bld: OSSL_PARAM_BLD | null): void =>
  freeHandle(bld, OSSL_PARAM_BLD, 'OSSL_PARAM_BLD'),
);
