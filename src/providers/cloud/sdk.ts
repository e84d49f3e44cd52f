// An SDK is an optional package, loaded on first use. Each provider has its own `import()`, in this form:
// - The name is written out, so that a bundler follows it. `as string` keeps the SDK's types out of the build.
// - It stands inside `try`, so that a bundler goes on if the package is not installed.
import * as z from 'zod/mini';
import { EvpError } from '../../common/errors.js';
import { messageOf } from '../../common/text.js';

/** A class of an SDK. */
export type SdkClass<Instance> = new (...args: unknown[]) => Instance;

/** A class from an SDK's module. A CommonJS module may have its exports under `default` alone. */
export function classOf<Instance>(module: unknown, name: string): SdkClass<Instance> {
  type Exports = Partial<Record<string, SdkClass<Instance>>>;
  const found = (module as Exports)[name] ?? (module as { default?: Exports }).default?.[name];
  if (!found) throw new Error(`this version has no ${name}`);
  return found;
}

/** Says why an SDK did not load, and advises installing it only if it was not found. */
export function sdkFailure(provider: string, sdk: string, cause: unknown): EvpError {
  const reason = messageOf(cause).split('\n', 1)[0];
  const isAbsent = /^Cannot find|^Could not (?:find|resolve)/.test(reason) && new RegExp(`["']${sdk}["']`).test(reason);
  const advice = isAbsent
    ? `. Run: npm install ${sdk}`
    : reason.startsWith('Dynamic require')
      ? ': it is CommonJS, and this bundle is an ES module with no `require`. See "Bundles for servers" in docs/reference/bundles.md'
      : `: ${reason}`;
  const message = `The provider "${provider}" needs the package ${sdk}, which did not load${advice}`;
  return new EvpError('ERR_PROVIDER_FAILED', message, { cause });
}

/** A setting that is an object of the SDK, which is known by one of its methods. */
export function sdkObject<Instance>(method: string): z.ZodMiniCustom<Instance> {
  return z.custom<Instance>(
    (value) => typeof (Object(value) as Record<string, unknown>)[method] === 'function',
    `the SDK's object, with its ${method} method,`,
  );
}

/** A check of the settings. The others are for making a client, so beside a `client` they would be ignored. */
export const clientAlone = z.superRefine<object>((settings, context) => {
  const other = 'client' in settings && Object.keys(settings).find((name) => name !== 'client');
  if (other) context.addIssue(`give both "client" and "${other}", which would be ignored`);
});
