import { isBytes } from '../../common/bytes.js';

/** What a dispatch function must return. */
export interface ResultCheck {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

const VALUE_CHECKS = new Map<unknown, (value: unknown) => boolean>([
  ['integer', Number.isSafeInteger],
  ['unsigned-integer', (value) => typeof value === 'bigint' && value >= 0n],
  ['utf8-string', (value) => typeof value === 'string'],
  ['octet-string', isBytes],
]);

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether `value` is a promise, from this realm or another. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}

function isDescriptor(value: unknown): value is Record<string, unknown> {
  return isObject(value) && typeof value.key === 'string' && VALUE_CHECKS.has(value.type);
}

/** A provider gives the same frozen list at every call, which need be checked only once. */
const soundLists = new WeakSet<object>();

function isDescriptors(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  if (soundLists.has(value)) return true;
  if (!value.every(isDescriptor)) return false;
  if (Object.isFrozen(value) && value.every(Object.isFrozen)) soundLists.add(value);
  return true;
}

function isParams(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => isDescriptor(item) && VALUE_CHECKS.get(item.type)?.(item.value));
}

function isSource(value: unknown): boolean {
  if (!isObject(value)) return false;
  if ('entries' in value)
    return Array.isArray(value.entries) && value.entries.every((entry) => isObject(entry) && isSource(entry.source));
  if ('data' in value) return isObject(value.data);
  return typeof value.type === 'string' && ('reference' in value || isParams(value.params));
}

function isEntry(value: unknown): boolean {
  return isObject(value) && [value.uri, value.name ?? '', value.type ?? ''].every((text) => typeof text === 'string');
}

export const RESULTS = {
  // A `false` from a provider written the C way must never pass for success.
  nothing: { expected: 'nothing (it throws to fail)', accepts: (value) => value !== false && !isThenable(value) },
  object: {
    expected: 'an object of its own',
    accepts: (value) => value !== undefined && value !== null && !isThenable(value),
  },
  boolean: { expected: 'a boolean', accepts: (value) => typeof value === 'boolean' },
  bytes: { expected: 'a Uint8Array', accepts: isBytes },
  bytesIfAny: { expected: 'a Uint8Array or undefined', accepts: (value) => value === undefined || isBytes(value) },
  name: { expected: 'a name or undefined', accepts: (value) => typeof (value ?? '') === 'string' },
  params: { expected: 'an array of Param', accepts: isParams },
  descriptors: {
    expected: 'an array of descriptors',
    accepts: isDescriptors,
  },
  encapsulation: {
    expected: '{ ciphertext, secret }',
    accepts: (value) => isObject(value) && isBytes(value.ciphertext) && isBytes(value.secret),
  },
  encoding: {
    expected: 'a string, bytes or an object',
    accepts: (value) => typeof value === 'string' || (isObject(value) && !isThenable(value)),
  },
  source: { expected: '{ type, params }, { type, reference } or { data }', accepts: isSource },
  sourceIfAny: {
    expected: 'undefined, { type, params }, { type, reference } or { data }',
    accepts: (value) => value === undefined || isSource(value),
  },
  entries: {
    expected: 'an array of { uri, name?, type? }',
    accepts: (value) => Array.isArray(value) && value.every(isEntry),
  },
} satisfies Record<string, ResultCheck>;
