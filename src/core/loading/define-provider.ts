import { EvpError } from '../../common/errors.js';
import { kindOf, messageOf, nearest, quote } from '../../common/text.js';
import { type Contract, CONTRACTS, offers, OPERATIONS, twinOf } from '../dispatch/contracts.js';
import type { Algorithms } from '../dispatch/operations.js';
import type { Provider } from '../dispatch/provider.js';
import { parseDefinition } from '../properties/syntax.js';
import { listedFor } from './settings.js';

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
    ...providerRule(definition, []),
    ...(typeof algorithms === 'function' ? [] : algorithmsRule(algorithms, ['algorithms'])),
  ]);
  const provider = Object.freeze({ ...definition, ...listedFor(definition) });
  checked.add(provider);
  return provider;
}

/** Checks a table that a provider built while loading. */
export function checkAlgorithms(name: string, algorithms: Algorithms): Algorithms {
  reject(name, algorithmsRule(algorithms, ['algorithms']));
  return algorithms;
}

function reject(name: unknown, faults: readonly string[]): void {
  if (faults.length === 0) return;
  const subject = typeof name === 'string' ? `The provider ${quote(name)}` : 'The provider';
  throw new EvpError('ERR_INVALID_PROVIDER', `${subject} is not well formed: ${faults.join('; ')}`);
}

/** Says what is wrong with the value at `path`, a sentence for each fault. */
type Rule = (value: unknown, path: readonly (string | number)[]) => string[];

function rule(find: (value: unknown) => readonly string[]): Rule {
  return (value, path) => find(value).map((fault) => `${path.join('.') || 'it'} ${fault}`);
}

const mustBe = (expected: string, value: unknown): string[] => [`must be ${expected}, not ${kindOf(value)}`];

const ofType = (type: 'string' | 'boolean' | 'function', more: (value: string) => string[] = () => []): Rule =>
  rule((value) => (typeof value === type ? more(value as string) : mustBe(`a ${type}`, value)));

const matching = (pattern: RegExp, fault: string): Rule =>
  ofType('string', (text) => (pattern.test(text) ? [] : [fault]));

const optional =
  (inner: Rule): Rule =>
  (value, path) =>
    value === undefined ? [] : inner(value, path);

const listOf =
  (inner: Rule): Rule =>
  (value, path) =>
    Array.isArray(value)
      ? Array.from(value).flatMap((item, index) => inner(item, [...path, index]))
      : rule(() => mustBe('an array', value))(value, path);

/** The fault of a member that is none of `known`. */
export function unknownName(name: string, known: readonly string[]): string {
  return `has the unknown name ${quote(name)} (did you mean ${nearest(name, known) ?? 'another'}?)`;
}

function closedObject(shape: Record<string, Rule>): Rule {
  const known = Object.keys(shape);
  return (value, path) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return rule(() => mustBe('an object', value))(value, path);
    const strays = Object.keys(value).filter((name) => !known.includes(name));
    return [
      ...known.flatMap((name) => shape[name]((value as Record<string, unknown>)[name], [...path, name])),
      ...rule(() => strays.map((name) => unknownName(name, known)))(value, path),
    ];
  };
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
  if (typeof dispatch !== 'object' || dispatch === null) return mustBe('an object', dispatch);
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

const anything: Rule = () => [];
const text = optional(ofType('string'));
const properties = optional(ofType('string', propertyFaults));
const hook = optional(ofType('function'));
const names = matching(/^[^:\s]+(?:[: ][^:\s]+)*$/, 'must be names separated by colons');

const providerRule = closedObject({
  name: matching(/^\w[\w.-]*$/, 'must be letters, digits, "_", "." and "-"'),
  version: text,
  properties,
  selfContained: optional(ofType('boolean')),
  settings: optional(listOf(ofType('string'))),
  algorithms: anything,
  init: hook,
  teardown: hook,
  selfTest: hook,
  getParams: hook,
});

const algorithmsRule = closedObject(
  Object.fromEntries(
    OPERATIONS.map((operation) => {
      const dispatch = rule((value) => dispatchFaults(CONTRACTS[operation], value));
      return [operation, optional(listOf(closedObject({ names, properties, description: text, dispatch })))];
    }),
  ),
);
