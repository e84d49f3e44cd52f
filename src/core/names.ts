/** The name that an algorithm goes by, from all its names separated by colons. */
export function firstName(names: string): string {
  return names.split(':', 1)[0];
}

/** The dotted OID among an algorithm's names, if it has one. */
export function oidAmong(names: readonly string[]): string | undefined {
  return names.find((name) => /^\d+(?:\.\d+)+$/.test(name));
}
