import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expectString } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { messageOf, quotePath } from '../common/text.js';
import type { Provider } from '../core/dispatch/provider.js';
import { defineProvider } from '../core/loading/define-provider.js';
import { moduleAt, packageFrom } from './find-module.js';
import { importModule } from './import-module.js';

/** Options of `resolveProvider`. */
export interface ResolveOptions {
  /** The folder to look in first, and the one that a relative path starts from: `-provider-path`. */
  readonly providerPath?: string | undefined;
}

const BUILT_IN = [
  'default',
  'base',
  'fips',
  'legacy',
  'node',
  'webcrypto',
  'pkcs11',
  'ssh-agent',
  'aws-kms',
  'gcp-kms',
  'azure-kv',
  'vault-transit',
];

/**
 * Imports a provider by built-in name, package name, path or `file:` URL, ready for `context.load`. This runs
 * the module's code. Throws `ERR_NOT_FOUND`, `ERR_INVALID_PROVIDER`, or `ERR_PROVIDER_FAILED` if the module throws.
 */
export async function resolveProvider(name: string, options?: ResolveOptions): Promise<Provider> {
  const folder = options?.providerPath;
  if (folder !== undefined) expectString(folder, 'providerPath option');
  if (/\.(?:so|dll|dylib)$/i.test(expectString(name, 'provider name'))) {
    throw new EvpError(
      'ERR_INVALID_PROVIDER',
      `${quotePath(name)} is a native library, and a provider is JavaScript. Name a package, or one of ${BUILT_IN.join(', ')}`,
    );
  }
  const exported = await importDefault(name, folder);
  if (typeof exported === 'object' && exported !== null) return defineProvider(exported as Provider);
  throw new EvpError(
    'ERR_INVALID_PROVIDER',
    `The module ${quotePath(name)} must have a provider as its default export`,
  );
}

async function importDefault(name: string, folder: string | undefined): Promise<unknown> {
  try {
    const specifier = BUILT_IN.includes(name) ? `evpkit/providers/${name}` : pathToFileURL(locate(name, folder)).href;
    const module = (await importModule(specifier)) as { default?: { default?: unknown } };
    // A module that was compiled to CommonJS has its default export one level down.
    return module.default?.default ?? module.default;
  } catch (cause) {
    if (cause instanceof EvpError) throw cause;
    throw new EvpError('ERR_PROVIDER_FAILED', `The provider ${quotePath(name)} failed on import: ${messageOf(cause)}`, {
      cause,
    });
  }
}

function locate(name: string, folder: string | undefined): string {
  const base = resolve(folder ?? '');
  const path = name.startsWith('file:') ? pathOf(name) : name;
  if (isAbsolute(path) || /^\.\.?(?:[/\\]|$)/.test(path)) {
    const found = moduleAt(resolve(base, path));
    if (found) return found;
    throw new EvpError('ERR_NOT_FOUND', `There is no provider module ${quotePath(name)}, seen from ${quotePath(base)}`);
  }
  // A bare name never runs a file that merely lies in the working directory.
  const found =
    name &&
    ((folder === undefined ? undefined : moduleAt(join(base, name))) ??
      packageFrom(base, name) ??
      packageFrom(dirname(fileURLToPath(import.meta.url)), name));
  if (found) return found;
  throw new EvpError(
    'ERR_NOT_FOUND',
    `There is no provider ${quotePath(name)} in ${quotePath(base)} or among the installed packages. ` +
      `Install it, give a path that starts with "./", or use one of ${BUILT_IN.join(', ')}`,
  );
}

function pathOf(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    // Node's error holds the text, whatever is in it.
    throw new EvpError('ERR_PROVIDER_FAILED', `The provider ${quotePath(url)} is no URL of a local file`);
  }
}
