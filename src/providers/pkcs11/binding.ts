// pkcs11js is found on disk at run time, because the module thread loads it by its path.
import { EvpError } from '../../common/errors.js';
import type { Binding } from './cryptoki.js';

let found: { readonly binding: Binding; readonly path: string } | undefined;

/** pkcs11js, which is loaded on first use. */
export function binding(): Binding {
  return (found ??= find()).binding;
}

export function bindingPath(): string {
  return (found ??= find()).path;
}

function find(): NonNullable<typeof found> {
  // webpack rewrites every call of a `createRequire` that it sees imported.
  const { createRequire } = process.getBuiltinModule('node:module');
  let cause: unknown;
  for (const origin of origins()) {
    try {
      const load = createRequire(origin);
      return { path: load.resolve('pkcs11js'), binding: load('pkcs11js') as Binding };
    } catch (error) {
      cause ??= error;
    }
  }
  const message = 'The provider "pkcs11" needs the package pkcs11js, which did not load. Run: npm install pkcs11js';
  throw new EvpError('ERR_PROVIDER_FAILED', message, { cause });
}

/** Where this code may lie. A CommonJS bundle has no `import.meta`, and in webpack's it names the place of the build. */
function origins(): string[] {
  const places = [typeof __filename === 'string' ? __filename : undefined];
  try {
    places.push(import.meta.url);
  } catch {
    // Inside a `try`, esbuild does not warn that it is empty.
  }
  return [...places, process.argv.at(1)].filter((place) => place !== undefined);
}
