import { wrongType } from '../common/arguments.js';
import { bytesToBigInt, copyBytes, equalBytes, isBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { namesIn } from '../common/records.js';
import { kindOf, nearest, quote } from '../common/text.js';
import type { ParamDescriptor, Params, ParamType, TypedParam } from './types.js';

const OPTION_NAMES = ['context', 'properties', 'signal'];

/** What node:crypto and WebCrypto call a parameter, where the spelling is no guide. */
const OTHER_NAMES = new Map([
  ['namedCurve', 'group'],
  ['curve', 'group'],
  ['modulusLength', 'bits'],
  ['publicExponent', 'e'],
  ['hash', 'digest'],
  ['padding', 'pad-mode'],
  ['dsaEncoding', 'signature-format'],
]);

const EXPECTED: Record<ParamType, string> = {
  integer: 'an integer (a number or a bigint)',
  'unsigned-integer': 'an unsigned integer (a bigint, a safe number or big-endian bytes)',
  'utf8-string': 'a string',
  'octet-string': 'a Uint8Array',
};

/**
 * Turns what a caller passed into checked parameters that share no memory with it.
 * Names in `ignored` are known but out of place, and are dropped; any other unknown name throws.
 */
export function convertParams(
  input: Params | null | undefined,
  descriptors: readonly ParamDescriptor[],
  ignored: readonly ParamDescriptor[] = [],
): TypedParam[] {
  const params: TypedParam[] = [];
  if (input === undefined || input === null) return params;
  for (const { key, type, value } of entriesOf(input)) {
    const descriptor = findByKey(descriptors, key);
    if (!descriptor) {
      if (findByKey(ignored, key)) continue;
      throw unknownParam(key, [...descriptors, ...ignored]);
    }
    if (type !== undefined && !isCompatible(type, descriptor)) {
      throw new EvpError(
        'ERR_PARAM_TYPE',
        `The parameter ${quote(key)} has type ${descriptor.type}, not ${quote(type)}`,
      );
    }
    const param = convertValue(descriptor, value);
    const earlier = findByKey(params, key);
    if (!earlier) params.push(param);
    else if (!equalParams(earlier, param)) throw invalid(key, 'is given twice, with different values');
  }
  return params;
}

/** The first parameter or descriptor named `key`. */
export function findByKey<Item extends { readonly key: string }>(
  items: readonly Item[],
  key: string,
): Item | undefined {
  // `find` is several times slower on the frozen lists of descriptors.
  for (let i = 0; i < items.length; i++) if (items[i].key === key) return items[i];
  return undefined;
}

/** Whether two parameters have the same name and value. */
export function equalParams(left: TypedParam, right: TypedParam): boolean {
  if (left.key !== right.key) return false;
  return isBytes(left.value) && isBytes(right.value) ? equalBytes(left.value, right.value) : left.value === right.value;
}

/** A parameter that shares no memory with `param`. */
export function copyParam(param: TypedParam): TypedParam {
  return param.type === 'octet-string' ? { ...param, value: copyBytes(param.value) } : { ...param };
}

/** For each error of `unknownParam`, the name that was given and those that were known. */
export const unknownParams = new WeakMap<EvpError, { readonly key: string; readonly names: readonly string[] }>();

/** The error for a name that no descriptor has. */
export function unknownParam(key: string, known: readonly ParamDescriptor[]): EvpError {
  const names = [...new Set(known.map((descriptor) => descriptor.key))];
  const error = new EvpError('ERR_UNKNOWN_PARAM', `Unknown parameter ${quote(key)}. ${adviceFor(key, names)}`);
  unknownParams.set(error, { key, names });
  return error;
}

function adviceFor(key: string, names: readonly string[]): string {
  if (OPTION_NAMES.includes(key)) return 'It is an option, and options are the argument after the parameters';
  const closest = names.find((name) => name === OTHER_NAMES.get(key)) ?? nearest(key, names);
  if (closest === undefined) return 'This call takes none';
  return `The nearest known one is "${closest}"${names.length > 1 && names.length <= 12 ? `, of ${names.join(', ')}` : ''}`;
}

/** Converts one value to the descriptor's type and checks its range. */
export function convertValue(descriptor: ParamDescriptor, value: unknown): TypedParam {
  const { key, type } = descriptor;
  if (type === 'utf8-string' && typeof value === 'string')
    return { key, type, value: allowedString(descriptor, value) };
  if (descriptor.orInteger && (typeof value === 'bigint' || Number.isSafeInteger(value)))
    return convertValue(descriptor, String(value));
  if (type === 'octet-string' && isBytes(value)) return { key, type, value: copyBytes(value) };
  const integer = isNumeric(type) ? toInteger(descriptor, value) : undefined;
  if (integer === undefined) throw wrongType(`parameter ${quote(key)}`, EXPECTED[type], value);
  checkRange(descriptor, integer);
  return type === 'integer' ? { key, type, value: Number(integer) } : { key, type: 'unsigned-integer', value: integer };
}

interface Entry {
  key: string;
  type?: string;
  value: unknown;
}

/** Unchecked parameters in the form that they have, with each value changed. What has neither form is left for the check. */
export function mapParamValues<Given extends Params | undefined>(
  params: Given,
  change: (value: unknown) => unknown,
): Given {
  if (Array.isArray(params)) {
    const list = params as (Partial<Entry> | undefined)[];
    return list.map(
      (param) => param && { key: param.key, type: param.type, value: change(param.value) },
    ) as unknown as Given;
  }
  const names = namesIn(params);
  if (!names) return params;
  return Object.fromEntries(names.map((key) => [key, change((params as Record<string, unknown>)[key])])) as Given;
}

function entriesOf(input: unknown): readonly Entry[] {
  if (Array.isArray(input)) return input.map(expectEntry);
  const names = namesIn(input);
  if (!names) {
    const hint = kindOf(input) === 'an object' ? ' of a class. A key or a context is an option' : '';
    throw new EvpError(
      'ERR_PARAM_TYPE',
      `The params must be a record or an array of Param, not ${kindOf(input)}${hint}`,
    );
  }
  const entries: Entry[] = [];
  for (const key of names) {
    const value = (input as Record<string, unknown>)[key];
    if (value !== undefined) entries.push({ key, value });
  }
  return entries;
}

function expectEntry(item: unknown, index: number): Entry {
  const { key, type, value } = (item ?? {}) as Record<string, unknown>;
  if (typeof key === 'string' && typeof type === 'string') return { key, type, value };
  throw wrongType(`parameter at index ${index}`, '{ key, type, value }', item);
}

function isNumeric(type: string): boolean {
  return type === 'integer' || type === 'unsigned-integer';
}

// OSSL_PARAM_get_int and its kin read either integer type when the value fits.
function isCompatible(given: string, { type, orInteger = false }: ParamDescriptor): boolean {
  return given === type || (isNumeric(given) && (isNumeric(type) || orInteger));
}

function toInteger({ key, type, min, max }: ParamDescriptor, value: unknown): bigint | undefined {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'boolean') return min === 0 && max === 1 ? BigInt(value) : undefined;
  if (isBytes(value)) return type === 'unsigned-integer' ? bytesToBigInt(value) : undefined;
  if (typeof value !== 'number') return undefined;
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw invalid(key, 'must be a whole number, and a bigint from 2^53 up');
}

function checkRange({ key, type, min, max }: ParamDescriptor, value: bigint): void {
  const lowest = min ?? (type === 'integer' ? Number.MIN_SAFE_INTEGER : 0);
  const highest = max ?? (type === 'integer' ? Number.MAX_SAFE_INTEGER : Infinity);
  if (value >= lowest && value <= highest) return;
  throw invalid(key, highest === Infinity ? `must be at least ${lowest}` : `must be from ${lowest} to ${highest}`);
}

function allowedString({ key, values }: ParamDescriptor, value: string): string {
  if (!values) return value;
  const lowered = value.toLowerCase();
  const match = values.find((allowed) => allowed.toLowerCase() === lowered);
  if (match !== undefined) return match;
  throw invalid(key, `must be one of ${values.map(quote).join(', ')}, not ${quote(value)}`);
}

function invalid(key: string, reason: string): EvpError {
  return new EvpError('ERR_INVALID_PARAM', `The parameter ${quote(key)} ${reason}`);
}
