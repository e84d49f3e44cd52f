// Where libcrypto asks less of a key manager than `PKey` does, or takes less from a key.
import { EvpError } from '../common/errors.js';
import { KeyPart } from '../entries/provider.js';
import { type FetchOptions, KeyMgmt, Param, type ParamDescriptor, type PKey } from '../index.js';
import { expectInt } from './conventions.js';

/** The settings that belong to an EC key and not to its curve, as a new key has them. */
const USUAL_SETTINGS: Record<string, string | number> = {
  'point-format': 'uncompressed',
  'group-check': 'default',
  'use-cofactor-flag': 0,
  'include-public': 1,
};

/** Those of `settable` that undo the settings of `key`, so that it passes on its domain alone. */
export function settingsReset(key: PKey, settable: readonly ParamDescriptor[]): Param[] {
  if (!key.isA('EC')) return [];
  const names = Object.keys(USUAL_SETTINGS).filter((name) =>
    [settable, key.gettableParams()].every((list) => Param.locate(list, name)),
  );
  const unusual = key.getParams(names).filter((param) => param.value !== USUAL_SETTINGS[param.key]);
  return unusual.map((param) => ({ ...param, value: USUAL_SETTINGS[param.key] }) as Param);
}

/** The key manager that holds `key`, if the query allows it. */
export function managerOf(key: PKey, options: FetchOptions): KeyMgmt | undefined {
  return KeyMgmt.list(options).find((each) => each.provider.name === key.provider.name && each.isA(key.type));
}

/** Whether `error` says that no provider has the function, or can get the key. */
export function isUnsupported(error: unknown): error is EvpError {
  return error instanceof EvpError && ['ERR_UNSUPPORTED_ALGORITHM', 'ERR_NOT_EXPORTABLE'].includes(error.code);
}

/** The result of a comparison, or `undefined` if the providers cannot tell. */
export function compared(compare: () => boolean): boolean | undefined {
  try {
    return compare();
  } catch (error) {
    if (isUnsupported(error)) return undefined;
    throw error;
  }
}

/** A selection as OpenSSL's own key managers read it: a private key brings its public one, and any parameters the domain. */
export function widened(selection: number): number {
  const { privateKey, publicKey, domainParameters, otherParameters } = KeyPart;
  return (
    expectInt(selection, 'selection') |
    (selection & privateKey && publicKey) |
    (selection & otherParameters && domainParameters)
  );
}
