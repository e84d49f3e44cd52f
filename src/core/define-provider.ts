import * as z from 'zod/mini';
import { EvpError } from '../common/errors.js';
import { kindOf, messageOf, nearest, quote } from '../common/text.js';
import { type Contract, CONTRACTS, offers, OPERATIONS, twinOf } from './dispatch/contracts.js';
import type { Algorithms } from './dispatch/operations.js';
import { parseDefinition } from './property-syntax.js';
import type { Provider } from './provider.js';

const checked = new WeakSet<object>();

/**
 * Checks a provider's definition and returns it, ready for `context.load`.
 * Throws `ERR_INVALID_PROVIDER`, naming every missing or mismatched function.
 */
export function defineProvider<State = undefined>(definition: Provider<State>): Provider<State> {
  if (checked.has(definition)) return definition;
  const { name, algorithms } = Object(definition) as Partial<Provider<State>>;
  if (typeof definition === 'string' || (name === undefined && 'default' in Object(definition))) {
    throw new EvpError(
      'ERR_INVALID_PROVIDER',
      "A provider is a module's default export, as in: import fips from 'evpkit/providers/fips'. Pass that, not its name or the module",
    );
  }
  reject(name, [
    ...faultsOf(providerSchema, definition, []),
    ...(typeof algorithms === 'function' ? [] : faultsOf(algorithmsSchema, algorithms, ['algorithms'])),
  ]);
  const provider = Object.freeze({ ...definition });
  checked.add(provider);
  return provider;
}

/** Checks a table that a provider built while loading. */
export function checkAlgorithms(name: string, algorithms: Algorithms): Algorithms {
  reject(name, faultsOf(algorithmsSchema, algorithms, ['algorithms']));
  return algorithms;
}

function reject(name: unknown, faults: readonly string[]): void {
  if (faults.length === 0) return;
  const subject = typeof name === 'string' ? `The provider ${quote(name)}` : 'The provider';
  throw new EvpError('ERR_INVALID_PROVIDER', `${subject} is not well formed: ${faults.join('; ')}`);
}

function faultsOf(schema: z.ZodMiniType, value: unknown, root: readonly string[]): string[] {
  const issues = schema.safeParse(value).error?.issues ?? [];
  return issues.map(({ path, message }) => `${[...root, ...path].join('.') || 'it'} ${message}`);
}

function mustBe(expected: string): { error: (issue: { input?: unknown }) => string } {
  return { error: ({ input }) => `must be ${expected}, not ${kindOf(input)}` };
}

/** A check that reports each sentence that `find` returns. */
function rule<Value>(find: (value: Value) => readonly string[]): z.core.$ZodCheck<Value> {
  return z.check<Value>(({ value, issues }) => {
    for (const message of find(value)) issues.push({ code: 'custom', message, input: value, continue: true });
  });
}

function unknownName(name: string, known: readonly string[]): string {
  return `has the unknown name ${quote(name)} (did you mean ${nearest(name, known) ?? 'another'}?)`;
}

function closedObject(shape: Record<string, z.ZodMiniType>): z.ZodMiniType {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => unknownName(key, Object.keys(shape))).join(' and ')
        : mustBe('an object').error(issue),
  });
}

function propertyFaults(text: string): string[] {
  try {
    parseDefinition(text);
    return [];
  } catch (error) {
    return [`does not parse (${messageOf(error)})`];
  }
}

function dispatchFaults(contract: Contract, dispatch: unknown): string[] {
  if (typeof dispatch !== 'object' || dispatch === null) return [mustBe('an object').error({ input: dispatch })];
  const { functions, slow = [], mandatory, together = [], needs = [] } = contract;
  const has = (name: string): boolean => offers(dispatch, name);
  const known = [...Object.keys(functions), ...slow.map(twinOf)];
  const faults: string[] = [];

  for (const [name, value] of Object.entries(dispatch)) {
    if (!known.includes(name)) faults.push(unknownName(name, known));
    else if (value !== undefined && typeof value !== 'function')
      faults.push(`has ${kindOf(value)} for the function ${name}`);
  }
  for (const choices of mandatory) {
    if (!choices.some(has)) faults.push(`lacks ${choices.length > 1 ? 'one of ' : ''}${choices.join(', ')}`);
  }
  for (const group of together) {
    const absent = group.filter((name) => !has(name));
    if (absent.length === 0 || absent.length === group.length) continue;
    faults.push(`has ${group.filter(has).join(' and ')} but lacks ${absent.join(' and ')}`);
  }
  for (const [name, needed] of needs) {
    if (has(name) && !has(needed)) faults.push(`has ${name} but lacks ${needed}`);
  }
  return faults;
}

const text = z.string(mustBe('a string'));
const properties = z.optional(text.check(rule(propertyFaults)));
const hook = z.optional(z.custom((value) => typeof value === 'function', mustBe('a function')));
const names = text.check(z.regex(/^[^:\s]+(?:[: ][^:\s]+)*$/, 'must be names separated by colons'));

const providerSchema = closedObject({
  name: text.check(z.regex(/^\w[\w.-]*$/, 'must be letters, digits, "_", "." and "-"')),
  version: z.optional(text),
  properties,
  selfContained: z.optional(z.boolean(mustBe('a boolean'))),
  algorithms: z.optional(z.unknown()),
  init: hook,
  teardown: hook,
  selfTest: hook,
  getParams: hook,
});

const algorithmsSchema = closedObject(
  Object.fromEntries(
    OPERATIONS.map((operation) => {
      const dispatch = z.unknown().check(rule((value) => dispatchFaults(CONTRACTS[operation], value)));
      const algorithm = closedObject({ names, properties, description: z.optional(text), dispatch });
      return [operation, z.optional(z.array(algorithm, mustBe('an array')))];
    }),
  ),
);
