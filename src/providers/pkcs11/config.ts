import * as z from 'zod/mini';
import type { ProviderConfig } from '../../core/dispatch/provider.js';
import { invalidSettings, readSettings } from '../schemas.js';
import { PKCS11 } from './failures.js';
import { isPkcs11Uri, parseUri, type Pkcs11Uri, type Warn } from './uri.js';

/** What holds for a URI that does not say otherwise. */
export type Settings = Pkcs11Uri & { readonly 'init-args'?: string };

/** Each setting stands for some attributes. Those that start with `pkcs11-module` are from OpenSSL's pkcs11-provider. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- zod's types are inferred
function schemaOf(warn: Warn) {
  type Setting = z.ZodMiniOptional<z.ZodMiniType<Settings>>;
  const setting = (read: (value: string) => Settings): Setting => z.optional(z.pipe(z.string(), z.transform(read)));
  const modulePath = setting((value) => ({ 'module-path': value }));
  const initArguments = setting((value) => ({ 'init-args': value }));
  const pin = setting((value) => ({ 'pin-value': value }));
  // These tune that provider's workings, so a section written for it may keep them.
  const tunings = [
    'allow-export',
    'cache-keys',
    'cache-pins',
    'cache-sessions',
    'load-behavior',
    'login-behavior',
    'quirks',
  ];
  const tuning = (name: string): [string, Setting] => [
    name,
    setting(() => (warn(`The setting "${name}" has no effect in evpkit`), {})),
  ];
  return z.object({
    module: modulePath,
    'module-path': modulePath,
    'pkcs11-module-path': modulePath,
    'init-args': initArguments,
    'pkcs11-module-init-args': initArguments,
    token: setting((value) => (isPkcs11Uri(value) ? tokenUri(value, warn) : { token: value })),
    pin,
    'pin-value': pin,
    'pin-source': setting((value) => ({ 'pin-source': value })),
    'pkcs11-module-token-pin': setting((value) => ({
      [value.startsWith('file:') ? 'pin-source' : 'pin-value']: value,
    })),
    ...Object.fromEntries(tunings.map((name) => tuning(`pkcs11-module-${name}`))),
  });
}

function tokenUri(text: string, warn: Warn): Settings {
  const { object, id, type, ...rest } = parseUri(text, warn);
  if ((object ?? id ?? type) !== undefined)
    warn('The setting "token" picks a token, so the "object", "id" and "type" in its URI have no effect');
  return rest;
}

/** Throws `ERR_INVALID_CONFIG` for an unknown or contradictory setting. */
export function settingsOf(config: ProviderConfig, warn: Warn): Settings {
  const schema = schemaOf(warn);
  const settings: Record<string, unknown> = {};
  // One at a time, since two spellings of a name may disagree.
  for (const [given, value] of Object.entries(config)) {
    const name = given.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase();
    const [attributes = {}] = Object.values(readSettings(PKCS11, schema, { [name]: value }));
    for (const [attribute, each] of Object.entries(attributes)) {
      if ((settings[attribute] ??= each) !== each) throw invalidSettings(PKCS11, `give the ${attribute} twice`);
    }
  }
  if ('pin-value' in settings && 'pin-source' in settings)
    throw invalidSettings(PKCS11, 'give both a PIN and its source');
  return settings;
}
