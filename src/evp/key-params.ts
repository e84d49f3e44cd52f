import { expectArray, expectString } from '../common/arguments.js';
import type { Bytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { lacks } from '../core/fetch/invoke.js';
import { convertParams, copyParam, findByKey, unknownParam } from '../params/convert.js';
import type { Param } from '../params/param.js';
import { Selection } from '../params/selection.js';
import type { ParamDescriptor, Params, ParamType, ParamValues } from '../params/types.js';
import type { KeyState } from './key-state.js';
import type { Call } from './options.js';

/** The C types that `EVP_PKEY_get_int_param` and `EVP_PKEY_get_size_t_param` fill, as far as a number holds them. */
const RANGES = {
  int: { min: -(2 ** 31), max: 2 ** 31 - 1 },
  size: { min: 0, max: Number.MAX_SAFE_INTEGER },
};

export function gettableParams(key: KeyState): readonly ParamDescriptor[] {
  return key.home.manager.dispatch.gettableParams?.() ?? [];
}

export function settableParams(key: KeyState): readonly ParamDescriptor[] {
  return key.home.manager.dispatch.settableParams?.() ?? [];
}

export function getParams(key: KeyState, names: readonly string[]): Param[] {
  expectArray(names, 'names');
  const descriptors = gettableParams(key);
  for (const name of names) {
    if (!findByKey(descriptors, expectString(name, 'parameter name'))) throw unknownParam(name, descriptors);
  }
  const params = key.manager.dispatch.getParams?.(key.home.data, names) ?? [];
  return names
    .map((name) => findByKey(params, name))
    .filter((param) => param !== undefined)
    .map(copyParam);
}

/** One of the sizes that every key type should report; 0 if it is unknown, as in libcrypto. */
export function commonSize(key: KeyState, name: string): number {
  return findByKey(gettableParams(key), name) ? Number(getParams(key, [name]).at(0)?.value ?? 0) : 0;
}

export function getValue<Type extends ParamType>(key: KeyState, name: string, ...types: Type[]): ParamValues[Type] {
  const param = getParams(key, [name]).at(0);
  const type = param?.type ?? findByKey(gettableParams(key), name)?.type;
  if (!types.includes(type as Type)) {
    throw new EvpError('ERR_PARAM_TYPE', `The parameter "${name}" has type ${type}, not ${types.join(' or ')}`);
  }
  if (!param) throw new EvpError('ERR_MISSING_PARAM', `This ${key.manager.name} key has no value for "${name}"`);
  return param.value as ParamValues[Type];
}

export function getBytes(key: KeyState, name: string): Bytes {
  // It is a fresh copy.
  return getValue(key, name, 'octet-string') as Bytes;
}

export function getBigInt(key: KeyState, name: string): bigint {
  return BigInt(getValue(key, name, 'integer', 'unsigned-integer'));
}

export function getNumber(key: KeyState, name: string, range: keyof typeof RANGES): number {
  const { min, max } = RANGES[range];
  const value = getBigInt(key, name);
  if (value >= min && value <= max) return Number(value);
  throw new EvpError('ERR_PARAM_TYPE', `The parameter "${name}" is outside ${min} to ${max}. Use getBnParam`);
}

export function setParams(key: KeyState, input: Params): void {
  const { manager } = key.home;
  const params = convertParams(input, settableParams(key));
  if (params.length === 0) return;
  if (!manager.dispatch.setParams) throw lacks(manager, 'setParams');
  key.change((data) => manager.dispatch.setParams?.(data, params));
}

/** A half of a key whose type has a raw form: there, the half is one octet string and needs no group. */
export function* rawKey(call: Call, key: KeyState, half: 'private' | 'public'): Task<Bytes> {
  const [name, selection] = half === 'private' ? ['priv', Selection.keypair] : ['pub', Selection.publicKey];
  const descriptors = key.home.manager.dispatch.exportTypes?.(Selection.keypair);
  if (
    descriptors?.some((descriptor) => ['priv', 'pub'].includes(descriptor.key) && descriptor.type !== 'octet-string')
  ) {
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `${key.manager.name} keys have no raw form. Use toData or encode`);
  }
  const param = findByKey(yield* key.home.export(call, selection), name);
  if (param?.type === 'octet-string') return param.value as Bytes;
  throw new EvpError('ERR_INVALID_KEY', `This ${key.manager.name} key holds no raw ${half} key`);
}
