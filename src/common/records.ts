// Parameters, options and settings all come as records, and a caller may put any object in a record's place.

/** Whether an object literal made it, in this realm or another. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * The names in a record, with those that it inherits. `undefined` for what is no record, and would read as an empty
 * one: a `Map`, a key, or any other object that has methods and shows no field.
 */
export function namesIn(value: unknown): string[] | undefined {
  if (isPlain(value)) return Object.keys(value);
  if (Object.prototype.toString.call(value) !== '[object Object]') return undefined;
  const names = new Set(Object.keys(value as object));
  let hasMethods = false;
  for (let holder = value; !isPlain(holder);) {
    holder = Object.getPrototypeOf(holder);
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (member.enumerable && typeof member.value !== 'function') names.add(name);
      else hasMethods ||= name !== 'constructor';
    }
  }
  return names.size === 0 && hasMethods ? undefined : [...names];
}
