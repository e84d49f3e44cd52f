import { expectArray, expectString } from '../common/arguments.js';
import { convertParams, convertValue, findByKey } from './convert.js';
import { paramFromText } from './from-text.js';
import type { ParamDescriptor, ParamInputs, Params, ParamType, TypedParam } from './types.js';

/** One named, typed value: `OSSL_PARAM`. Keys cross between providers as arrays of these. */
export type Param = TypedParam;

function construct(key: string, type: ParamType, value: unknown): Param {
  return convertValue({ key: expectString(key, 'parameter name'), type }, value);
}

function expectNamed<Item>(items: readonly Item[], what: string): readonly Item[] {
  expectArray(items, what);
  for (const item of items)
    expectString((item as { key?: unknown } | null | undefined)?.key, `key of each of the ${what}`);
  return items;
}

/** Builds and finds parameters. A value of the wrong type throws `ERR_PARAM_TYPE`. */
export const Param = Object.freeze({
  /** `OSSL_PARAM_construct_int` */
  integer: (key: string, value: number | bigint): Param => construct(key, 'integer', value),

  /** `OSSL_PARAM_construct_BN`, except that bytes are big-endian. */
  unsignedInteger: (key: string, value: Exclude<ParamInputs['unsigned-integer'], boolean>): Param =>
    construct(key, 'unsigned-integer', value),

  /** `OSSL_PARAM_construct_utf8_string` */
  utf8String: (key: string, value: string): Param => construct(key, 'utf8-string', value),

  /** `OSSL_PARAM_construct_octet_string`. Copies `value`. */
  octetString: (key: string, value: Uint8Array): Param => construct(key, 'octet-string', value),

  /** Converts a record or an array. Throws `ERR_UNKNOWN_PARAM`, or `ERR_INVALID_PARAM` out of range. */
  from: (descriptors: readonly ParamDescriptor[], params: Params): Param[] =>
    convertParams(params, expectNamed(descriptors, 'descriptors')),

  /** `OSSL_PARAM_allocate_from_text`: a `key` that starts with `hex` marks `text` as hex digits. */
  fromText: (descriptors: readonly ParamDescriptor[], key: string, text: string): Param =>
    paramFromText(expectNamed(descriptors, 'descriptors'), key, text),

  /** `OSSL_PARAM_locate`: the first parameter or descriptor named `key`. */
  locate: <Item extends { readonly key: string }>(params: readonly Item[], key: string): Item | undefined =>
    findByKey(expectNamed(params, 'params'), key),
});
