// Reference counts. They are kept beside the objects, so that any PKey or EcKey has one, starting at 1.
import { quietly } from '../common/errors.js';

interface Freeable {
  free(): void;
}

const extraReferences = new WeakMap<Freeable, number>();

export function retain<Value extends Freeable>(value: Value): Value {
  extraReferences.set(value, (extraReferences.get(value) ?? 0) + 1);
  return value;
}

/** Gives up one reference, and frees the object if that was the last. */
export function release(value: Freeable | undefined): void {
  if (!value) return;
  const extra = extraReferences.get(value);
  if (extra) extraReferences.set(value, extra - 1);
  else value.free();
}

/** Uses a key that is needed no longer afterwards. */
export function consume<Key extends Freeable, Result>(key: Key, use: (key: Key) => Result): Result {
  try {
    return use(key);
  } finally {
    quietly(() => key.free());
  }
}
