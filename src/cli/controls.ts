// The `name:value` settings of -pkeyopt, -sigopt and -macopt.
import { type Control, translateControl } from '../common/old-names.js';
import { Param, type ParamDescriptor } from '../index.js';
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
