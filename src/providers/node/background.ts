/** Calls a function of node:crypto that takes a callback in newer releases. An older one ignores it, and answers at once. */
export function inBackground<Args extends unknown[], Result>(
  call: (...args: Args) => Result,
  ...args: Args
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const callback = (error: Error | null, result: Result): void => (error ? reject(error) : resolve(result));
    const result = (call as (...all: unknown[]) => Result | undefined)(...args, callback);
    if (result !== undefined) resolve(result);
  });
}
