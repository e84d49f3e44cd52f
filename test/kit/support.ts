import defaultProvider from 'evpkit/providers/default';

/**
 * A provider with some of the default provider's algorithms, as `{ operation: name }`. For each operation,
 * `changes` may have a function that gets the real table and returns the functions to replace.
 */
export function derivedProvider(picks, changes = {}) {
  const entries = Object.entries(picks).map(([operation, name]) => {
    const algorithm = defaultProvider.algorithms[operation].find(({ names }) => names.split(':').includes(name));
    const { dispatch } = algorithm;
    return [operation, [{ ...algorithm, dispatch: { ...dispatch, ...changes[operation]?.(dispatch) } }]];
  });
  return { name: 'suspect', algorithms: Object.fromEntries(entries) };
}
