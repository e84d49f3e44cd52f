import { dirname } from 'node:path';
import { expectFunction, expectString } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { LibContext } from '../core/lib-context.js';
import { expectOptions } from '../core/option-names.js';
import { ConfigFile, DEFAULT_SECTION, type Environment } from './config-file.js';
import { type Activation, librarySettings, type LibrarySettings } from './library-settings.js';
import { blame, errorAt } from './place.js';
import { resolveProvider } from './resolve-provider.js';

/** Options of `loadConfig`. */
export interface ConfigOptions {
  /** A context to configure in place, such as `defaultContext`; by default, a new one. */
  readonly context?: LibContext | undefined;
  /** Where to look for providers that are not built in; by default, the folder of the file that names them. */
  readonly providerPath?: string | undefined;
  /** The name, in the default section, that points to the settings; by default `openssl_conf`. */
  readonly appName?: string | undefined;
  /** What `$ENV::name` reads; by default `process.env`. */
  readonly env?: Environment | undefined;
  /** Hears of what is allowed and yet is likely a mistake: a file that names no `openssl_conf`. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/**
 * Returns a context with the providers and default properties of an `openssl.cnf`-style file:
 * `OSSL_LIB_CTX_load_config`. The file can load code, so it must be one that you trust. Throws `ERR_INVALID_CONFIG`,
 * `ERR_LIMIT_EXCEEDED` or what loading a provider throws, with the file and line, and leaves the context as it was.
 */
export async function loadConfig(path: string, options?: ConfigOptions): Promise<LibContext> {
  expectOptions(options, ['context', 'providerPath', 'appName', 'env', 'onWarning']);
  const { context = new LibContext(), providerPath, appName, env = process.env, onWarning } = options ?? {};
  if (onWarning !== undefined) expectFunction(onWarning, 'onWarning option');
  LibContext.registryOf(context);
  const file = new ConfigFile(env);
  await file.read(expectString(path, 'path'));
  const pointer = expectString(appName ?? 'openssl_conf', 'appName option');
  if (!file.section(DEFAULT_SECTION)?.has(pointer)) {
    // OpenSSL passes over one that has slipped into a section, and so leaves FIPS off without a word.
    const misplaced = file.find(pointer);
    const expected = `Expected ${quote(pointer)} before the first section`;
    if (misplaced) throw errorAt(misplaced, `${expected}, and before any .include that opens one`);
    if (appName !== undefined) throw new EvpError('ERR_INVALID_CONFIG', `${path}: ${expected}`);
    onWarning?.(`The config file ${quote(path)} names no ${pointer}, so it configures nothing`);
  }
  await apply(librarySettings(file, pointer), context, providerPath);
  return context;
}

async function apply(settings: LibrarySettings, context: LibContext, providerPath: string | undefined): Promise<void> {
  const { activations, defaultProperties } = settings;
  const before = context.providers.map(({ name }) => name);
  const active: string[] = [];
  try {
    for (const activation of activations) {
      try {
        active.push(await blame(activation.module, () => activate(activation, context, providerPath)));
      } catch (error) {
        if (!activation.isOptional) throw error;
      }
    }
    if (activations.length === 0 && !holds(context, 'default')) context.load(await resolveProvider('default'));
    if (defaultProperties) await blame(defaultProperties, () => context.setDefaultProperties(defaultProperties.value));
  } catch (error) {
    for (const { name } of context.providers.reverse()) if (!before.includes(name)) unloadQuietly(context, name);
    throw error;
  }
  // A file that activates only `fips` must not leave the default provider to do the work.
  if (activations.length > 0 && !active.includes('default') && holds(context, 'default')) context.unload('default');
}

/** These providers pass over any other setting, such as those in OpenSSL's fipsmodule.cnf. */
const READ_SETTINGS = new Map([
  ['default', ['engine']],
  ['fips', ['engine', 'pedantic']],
]);

/** Loads one provider, and returns its name. */
async function activate(
  { module, identity, config }: Activation,
  context: LibContext,
  providerPath: string | undefined,
): Promise<string> {
  const found = await resolveProvider(module.value, { providerPath: providerPath ?? dirname(module.file) });
  const provider = identity === undefined ? found : { ...found, name: identity };
  // One that is loaded already will do, unless that would drop its settings.
  const isRead = (name: string): boolean => READ_SETTINGS.get(module.value)?.includes(name) ?? true;
  const hasSettings = provider.init !== undefined && Object.keys(config).some(isRead);
  if (hasSettings || !holds(context, provider.name)) context.load(provider, config);
  return provider.name;
}

function holds(context: LibContext, name: string): boolean {
  return context.providers.some((provider) => provider.name === name);
}

function unloadQuietly(context: LibContext, name: string): void {
  try {
    context.unload(name);
  } catch {
    // The failure that led here is the one to report.
  }
}
