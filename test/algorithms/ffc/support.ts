import { LibContext, PKey } from 'evpkit';
import base from 'evpkit/providers/base';
import fips from 'evpkit/providers/fips';
import { record } from '../../support/values.js';

/** Makes a value when a test first asks for it. */
export function lazy(make) {
  let value;
  return () => (value ??= make());
}

export const fipsContext = (options = {}) =>
  new LibContext({ providers: [fips, base], properties: 'fips=yes', ...options });

/** The p, q and g of a named group, which serve DSA too. */
export function numbersOf(group) {
  const { p, q, g } = record(PKey.fromData('DHX', { group }).toData());
  return { p, q, g };
}

export const dsaKey = (group, options = {}) =>
  PKey.generate('DSA', {}, { ...options, template: PKey.fromData('DSA', numbersOf(group)) });

export const pem = (key, options = {}) => key.encode({ format: 'pem', ...options });

/** The key's data with some of it changed, as a new key. */
export const altered = (key, changes, options = {}) =>
  PKey.fromData(key.type, { ...record(key.toData()), ...changes }, options);
