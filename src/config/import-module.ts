/**
 * `import()` of a name known only at run time. The comments tell bundlers to leave it alone. Metro refuses it all the same,
 * so nothing portable may import this file. The CommonJS build swaps the file for one that works under Jest.
 */
export function importModule(specifier: string): Promise<unknown> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ specifier);
}
