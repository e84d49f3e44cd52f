/** The name that an algorithm goes by, from all its names separated by colons. */
export function firstName(names: string): string {
  const end = names.indexOf(':');
  return end < 0 ? names : names.slice(0, end);
}

/** The dotted OID among an algorithm's names, if it has one. */
export function oidAmong(names: readonly string[]): string | undefined {
  return names.find((name) => /^\d+(?:\.\d+)+$/.test(name));
}
