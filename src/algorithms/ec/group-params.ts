import { EvpError } from '../../common/errors.js';
import type { CurveSet } from '../../ec/curve-set.js';
import { EcGroup, EcPoint } from '../../ec/group.js';
import type { PointFormat } from '../../ec/point-encoding.js';
import { type ParamSources, requireParam } from '../../params/table.js';
import type { EcValues } from './key-data.js';
import type { EC_PARAMS } from './params.js';

export type EcSources = ParamSources<typeof EC_PARAMS.declarations>;

const EXPLICIT_NAMES = ['field-type', 'p', 'a', 'b', 'generator', 'order', 'cofactor'] as const;

/** Whether `values` give a curve at all. */
export function hasGroup(values: EcValues): boolean {
  return values.group !== undefined || EXPLICIT_NAMES.some((name) => values[name] !== undefined);
}

/** The group that `values` name or spell out. If they do both, the two must agree. */
export function readGroup(curves: CurveSet, values: EcValues): { group: EcGroup; isExplicit: boolean } {
  if (!hasGroup(values)) {
    throw new EvpError(
      'ERR_MISSING_PARAM',
      'An EC key needs the parameter "group", such as "P-256", or explicit curve parameters',
    );
  }
  if (values.group === undefined) return { group: explicitGroup(curves, values), isExplicit: true };

  const named = curves.fromName(values.group);
  const known = {
    'field-type': named.fieldType,
    p: named.p,
    a: named.a,
    b: named.b,
    order: named.order,
    cofactor: named.cofactor,
  };
  for (const name of EXPLICIT_NAMES) {
    if (values[name] === undefined) continue;
    if (name === 'generator' ? isGenerator(named, values[name]) : values[name] === known[name]) continue;
    throw new EvpError('ERR_INVALID_PARAM', `The parameter "${name}" contradicts the group ${named.toString()}`);
  }
  return { group: values.seed ? named.withSeed(values.seed) : named, isExplicit: false };
}

function isGenerator(group: EcGroup, bytes: Uint8Array): boolean {
  try {
    return EcPoint.fromBytes(group, bytes).equals(group.generator);
  } catch (error) {
    if (error instanceof EvpError) return false;
    throw error;
  }
}

function explicitGroup(curves: CurveSet, values: EcValues): EcGroup {
  const need = <Name extends keyof EcValues>(name: Name): NonNullable<EcValues[Name]> =>
    requireParam(values[name] ?? undefined, name, 'An explicit curve');
  return curves.fromParameters({
    fieldType: need('field-type'),
    p: need('p'),
    a: need('a'),
    b: need('b'),
    generator: need('generator'),
    order: need('order'),
    cofactor: values.cofactor,
    seed: values.seed,
  });
}

/** The values that spell a group out. */
export function explicitSources(group: EcGroup, format: PointFormat): EcSources {
  const { fieldType, p, a, b, order, cofactor, seed } = group;
  return { 'field-type': fieldType, p, a, b, generator: () => group.generator.toBytes(format), order, cofactor, seed };
}

/** The reduction polynomial of a binary field, term by term. */
export function basisSources(group: EcGroup): EcSources {
  return EcGroup.curveOf(group).equation.basis ?? {};
}
