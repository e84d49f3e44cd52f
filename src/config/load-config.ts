import { dirname } from 'node:path';
import { expectFunction, expectString } from '../common/arguments.js';
import { EvpError, quietly } from '../common/errors.js';
import { expectOptions } from '../common/option-names.js';
import { quote, quotePath } from '../common/text.js';
import { warn, type Warning, type WarningHook } from '../common/warnings.js';
import type { Provider } from '../core/dispatch/provider.js';
import { LibContext } from '../core/lib-context.js';
import { mayRead } from '../core/loading/settings.js';
import { ConfigFile, DEFAULT_SECTION, type Environment } from './config-file.js';
import { type Activation, librarySettings, type LibrarySettings } from './library-settings.js';
import { blame, errorAt, located, nameOf } from './place.js';
import { resolveProvider } from './resolve-provider.js';
import { unreadLines } from './unread-lines.js';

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
  /** Gets the file's warnings in place of the context's `onWarning`, and may throw to make one an error. */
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
    file.warnings.push(`The config file ${quotePath(path)} names no ${pointer}, so it configures nothing`);
  }
  const settings = librarySettings(file, pointer);
  const hook: WarningHook | undefined = onWarning ? ({ message }) => onWarning(message) : context.onWarning;
  for (const message of [...file.warnings, ...unreadLines(file, settings, pointer)]) warn(hook, 'WARN_CONFIG', message);
  await apply(settings, { context, providerPath, hook });
  return context;
}

/** What a file is applied to. */
interface Target {
  readonly context: LibContext;
  readonly providerPath: string | undefined;
  readonly hook: WarningHook | undefined;
}

async function apply({ activations, defaultProperties }: LibrarySettings, target: Target): Promise<void> {
  const { context } = target;
  const before = context.providers.map(({ name }) => name);
  const active: (string | undefined)[] = [];
  try {
    for (const activation of activations) active.push(await activate(activation, target));
    if (activations.length === 0 && !holds(context, 'default')) context.load(await resolveProvider('default'));
    if (defaultProperties) await blame(defaultProperties, () => context.setDefaultProperties(defaultProperties.value));
  } catch (error) {
    for (const { name } of context.providers.reverse()) if (!before.includes(name)) quietly(() => context.unload(name));
    throw error;
  }
  // A file that activates only `fips` must not leave the default provider to do the work.
  if (activations.length > 0 && !active.includes('default') && holds(context, 'default')) context.unload('default');
}

/** Loads one provider, and returns its name, unless it is optional and fails. */
async function activate(activation: Activation, { context, providerPath, hook }: Target): Promise<string | undefined> {
  const { module, identity, listedAs, isOptional, config } = activation;
  // They are told afterwards, so that `soft_load` cannot swallow what the hook throws.
  const warnings: Warning[] = [];
  let name: string | undefined;
  try {
    name = await blame(module, async () => {
      const found = await resolveProvider(module.value, { providerPath: providerPath ?? dirname(module.file) });
      const provider = identity === undefined ? found : { ...found, name: identity };
      const settings = Object.entries(config).filter(([key]) => found.name !== 'fips' || !FIPS_MODULE.test(key));
      load(context, provider, Object.fromEntries(settings), ({ code, message }) =>
        warnings.push({ code, message: located(module, message) }),
      );
      return provider.name;
    });
  } catch (error) {
    if (!isOptional || !(error instanceof EvpError)) throw error;
    // That a module is not installed is what `soft_load` is for.
    if (error.code !== 'ERR_NOT_FOUND' || listedAs === 'fips') {
      warnings.push({ code: 'WARN_CONFIG', message: `${error.message}. soft_load goes on without this provider` });
    }
  }
  for (const { code, message } of warnings) warn(hook, code, message);
  return name;
}

/** What `openssl fipsinstall` writes for OpenSSL's own module. It is passed over, so that both can share one file. */
const FIPS_MODULE =
  /^(?:install-(?:version|mac|status)|module-(?:mac|filename)|conditional-errors|security-checks|drbg-no-trunc-md|no-short-mac|[a-z\d-]+-(?:check|disabled))$/;

function load(context: LibContext, provider: Provider, config: Record<string, string>, hook: WarningHook): void {
  const names = Object.keys(config);
  // One that is loaded already will do, unless that would drop settings that it reads.
  if (holds(context, provider.name) && !names.some((name) => mayRead(provider, name))) {
    for (const name of names) {
      hook({ code: 'WARN_UNUSED_SETTING', message: `The provider does not read ${nameOf({ name })}` });
    }
    return;
  }
  const { onWarning } = context;
  context.onWarning = hook;
  try {
    context.load(provider, config);
  } finally {
    context.onWarning = onWarning;
  }
}

function holds(context: LibContext, name: string): boolean {
  return context.providers.some((provider) => provider.name === name);
}
