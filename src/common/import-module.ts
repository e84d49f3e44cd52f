/** `import()` of a name known only at run time. The CommonJS build swaps this file for one that works under Jest. */
export function importModule(specifier: string): Promise<unknown> {
  return import(specifier);
}
