import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';

export function isDamage(error: unknown): error is EvpError {
  return error instanceof EvpError && error.code === 'ERR_DECODE_FAILED';
}

/** What `read` gives, or `undefined` if it finds damage. */
export function unlessDamaged<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
}

/** Runs `read`, and adds to a report of damage the PEM block that it is in, if there is one. */
export function inBlock<Value>(label: string | undefined, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (label === undefined || !isDamage(error)) throw error;
    throw new EvpError(error.code, `${error.message}, in the block ${quote(label)}`);
  }
}
