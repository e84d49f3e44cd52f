// OSSL_PARAM arrays, and their conversion to and from arrays of Param.
import { expectArray, expectString, wrongType } from '../common/arguments.js';
import { isBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { utf8ToBytes } from '../common/unicode.js';
import { Param, type ParamDescriptor, type ParamType } from '../index.js';
import * as C from './constants/numbers.js';
import { isNull } from './conventions.js';

/** The members of C's structure. They are not enumerable, so the object still equals a plain `Param`. */
export interface ParamFields {
  readonly data_type: number;
  /** The length of a string or of bytes; otherwise 0, which is no limit. */
  readonly data_size: number;
}

/** A `Param` that has C's members too. */
export type OSSL_PARAM = Param & ParamFields;

/** An `OSSL_PARAM` whose data is `NULL`: it describes a parameter, or asks for its value. */
export type OSSL_PARAM_DESCRIPTOR = ParamDescriptor & ParamFields & { readonly value?: Param['value'] };

/** An `OSSL_PARAM` array as an argument. It ends at `OSSL_PARAM_END`, if it has one. */
export type ParamList = readonly (ParamDescriptor | Param | { readonly key: null })[] | null;

const DATA_TYPES: Record<ParamType, number> = {
  integer: C.OSSL_PARAM_INTEGER,
  'unsigned-integer': C.OSSL_PARAM_UNSIGNED_INTEGER,
  'utf8-string': C.OSSL_PARAM_UTF8_STRING,
  'octet-string': C.OSSL_PARAM_OCTET_STRING,
};

function dataSize(this: { value?: unknown }): number {
  if (typeof this.value === 'string') return utf8ToBytes(this.value).length;
  return isBytes(this.value) ? this.value.length : 0;
}

/** A copy of a parameter or descriptor, with C's members. */
export function withFields<Item extends ParamDescriptor>(item: Item): Item & ParamFields {
  const fields = { data_type: { value: DATA_TYPES[item.type] }, data_size: { get: dataSize } };
  return Object.defineProperties({ ...item }, fields) as Item & ParamFields;
}

/** The items of a list, up to its end. */
export function itemsOf(list: ParamList | undefined): (ParamDescriptor | Param)[] {
  if (isNull(list)) return [];
  expectArray(list, 'params');
  const items: (ParamDescriptor | Param)[] = [];
  for (const item of list) {
    const { key } = Object(item) as { key?: unknown };
    if (key === null) break;
    if (typeof key !== 'string') throw wrongType(`parameter at index ${items.length}`, 'an OSSL_PARAM', item);
    items.push(item as ParamDescriptor);
  }
  return items;
}

/** The items that `descriptors` know. */
export function knownItems(list: ParamList | undefined, descriptors: readonly ParamDescriptor[]): Param[] {
  // One without a value is refused where it is converted.
  return itemsOf(list).filter(({ key }) => Param.locate(descriptors, key)) as Param[];
}

/** Checks a value against a name and type. */
export function paramOf({ key, type }: ParamDescriptor, value: unknown): Param {
  return Param.from([{ key: expectString(key, 'parameter name'), type }], [{ key, type, value } as Param])[0];
}

/** The requests that have been answered. */
export const modified = new WeakSet<ParamDescriptor>();

/** Gives a request its value, in the request's own type. Throws `ERR_PARAM_TYPE` if it cannot take it. */
export function fill(request: ParamDescriptor, answer: Param): OSSL_PARAM {
  const [param] = Param.from([{ key: answer.key, type: request.type }], [answer]);
  // A descriptor from a provider's table is frozen, and is left as it is.
  if (Reflect.set(request, 'value', param.value)) modified.add(request);
  const filled = withFields(param);
  modified.add(filled);
  return filled;
}

/** Fills each request that `answers` has a value for, and returns those. */
export function answerRequests(requests: ParamList, answers: readonly Param[]): OSSL_PARAM[] {
  return itemsOf(requests).flatMap((request) => {
    const answer = Param.locate(answers, request.key);
    return answer ? fill(request, answer) : [];
  });
}

/** Returns `p` if it is a parameter. Throws for the `null` that `OSSL_PARAM_locate` gives. */
export function expectParam(p: ParamDescriptor | null): ParamDescriptor & { readonly value?: unknown } {
  if (isNull(p)) throw new EvpError('ERR_MISSING_PARAM', 'The parameter is null: OSSL_PARAM_locate did not find it');
  if (typeof p.key === 'string' && p.type in DATA_TYPES) return p;
  throw wrongType('parameter', 'an OSSL_PARAM', p);
}
