// What libcrypto passes over in silence is passed over here too, with a warning.
import { quote } from '../common/text.js';
import { warn } from '../common/warnings.js';
import { defaultContext, type FetchOptions, Param, type ParamDescriptor } from '../index.js';
import { itemsOf, knownItems, type ParamList } from './param-lists.js';

/** Warns that an argument has no effect. */
export function ignore({ context = defaultContext }: FetchOptions, what: string, why: string): void {
  warn(context.onWarning, 'WARN_UNUSED_OPTION', `The ${what} is ignored: ${why}`);
}

/** The items of a caller's list that `descriptors` know. Each of the rest draws a warning. */
export function takenItems(
  { context = defaultContext }: FetchOptions,
  list: ParamList | undefined,
  descriptors: readonly ParamDescriptor[],
): Param[] {
  for (const { key } of itemsOf(list)) {
    if (Param.locate(descriptors, key)) continue;
    warn(
      context.onWarning,
      'WARN_UNUSED_PARAM',
      `The parameter ${quote(key)} is ignored: this call has none of that name`,
    );
  }
  return knownItems(list, descriptors);
}
