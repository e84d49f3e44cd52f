import { PKey } from 'evpkit';
import { record } from './values.js';

export const explicitValues = (group) =>
  record(PKey.fromData('EC', { group }).getParams(['field-type', 'p', 'a', 'b', 'generator', 'order', 'cofactor']));

/** A sound curve that has no name: a built-in one with another generator. */
export function unnamedCurve(group, multiple = 7n) {
  return { ...explicitValues(group), generator: PKey.fromData('EC', { group, priv: multiple }).encodedPublicKey() };
}
