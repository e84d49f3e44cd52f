// The `name:value` settings of -pkeyopt, -sigopt and -macopt.
import { type Control, translateControl } from '../common/old-names.js';
import { Digest, Param, type ParamDescriptor } from '../index.js';
import { splitAt } from './arguments.js';
import { usageError } from './errors.js';
import type { Session } from './session.js';

export type { Control };

/** Splits each value of a repeated option. */
export function controlsOf<Name extends string>({ args }: Session<Name>, option: NoInfer<Name>): Control[] {
  return args.all(option).map((setting) => {
    const [name, text] = splitAt(setting, ':');
    // The value is not shown, since it may be a key.
    if (text === undefined) throw usageError(`Each -${option} must have the form name:value`);
    return [name, text];
  });
}

/** Typed parameters for `controls`. A later one replaces an earlier one. */
export function toParams(descriptors: readonly ParamDescriptor[], controls: readonly Control[]): Param[] {
  const params = controls.map((control) => Param.fromText(descriptors, ...translateControl(descriptors, control)));
  return [...new Map(params.map((param) => [param.key, param])).values()];
}

/**
 * Like `toParams`, for the settings of options such as `-sha512`, followed by `controls`. Throws if a control
 * contradicts such an option, since the result would not be what the option says.
 */
export function withOptions(
  { fetch }: Session,
  descriptors: readonly ParamDescriptor[],
  options: readonly Control[],
  controls: readonly Control[],
): Param[] {
  const params = toParams(descriptors, [...options, ...controls]);
  const digests = Digest.list(fetch);
  const meaning = (value: unknown): unknown =>
    typeof value === 'string' ? (digests.find((digest) => digest.isA(value)) ?? value.toLowerCase()) : String(value);
  for (const { key, value } of toParams(descriptors, options)) {
    if (meaning(Param.locate(params, key)?.value) !== meaning(value)) {
      throw usageError(`An option and a name:value setting give different values for "${key}". Leave out one`);
    }
  }
  return params;
}
