// Which of several refusals the caller should hear first.
import type { EvpError } from '../../common/errors.js';
import { nearest } from '../../common/text.js';
import { unknownParams } from '../../params/convert.js';

/** The refusals of providers that have no function for a request, and so say nothing about the request itself. */
export const missingFunctions = new WeakSet<EvpError>();

/**
 * The refusal of the provider that understood the request best. One that took every parameter comes before one that
 * did not know a name, and that one before one with no such function. `own` is from the provider that holds the key,
 * whose word on a parameter always counts.
 */
export function mostTelling(errors: readonly EvpError[], own: EvpError | undefined): EvpError | undefined {
  const misspelt = errors.filter((error) => error.code === 'ERR_UNKNOWN_PARAM' && error !== own);
  const understood = errors.filter((error) => !misspelt.includes(error) && !missingFunctions.has(error));
  const allNames = misspelt.flatMap((error) => unknownParams.get(error)?.names ?? []);
  const knowsNearest = (error: EvpError): boolean => {
    const { key = '', names } = unknownParams.get(error) ?? {};
    return names?.includes(nearest(key, allNames) ?? '') === true;
  };
  return (
    understood.find(({ code }) => code !== 'ERR_UNSUPPORTED_ALGORITHM') ??
    understood.at(0) ??
    misspelt.find(knowsNearest) ??
    misspelt.at(0) ??
    errors.at(0)
  );
}
