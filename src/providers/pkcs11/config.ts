import { EvpError } from '../../common/errors.js';
import { kindOf, nearest, quote } from '../../common/text.js';
import type { ProviderConfig } from '../../core/provider.js';
import { isPkcs11Uri, parseUri, type Pkcs11Uri } from './uri.js';

/** What holds for a URI that does not say otherwise. */
export type Settings = Pkcs11Uri & { readonly 'init-args'?: string };

const modulePath = (value: string): Settings => ({ 'module-path': value });
const initArguments = (value: string): Settings => ({ 'init-args': value });
const pinValue = (value: string): Settings => ({ 'pin-value': value });
const tuning = (): Settings => ({});

/** Each setting. Those that start with `pkcs11-module` are from OpenSSL's pkcs11-provider. */
const SETTINGS = new Map<string, (value: string) => Settings>([
  ['module', modulePath],
  ['module-path', modulePath],
  ['pkcs11-module-path', modulePath],
  ['init-args', initArguments],
  ['pkcs11-module-init-args', initArguments],
  ['token', (value) => (isPkcs11Uri(value) ? parseUri(value) : { token: value })],
  ['pin', pinValue],
  ['pin-value', pinValue],
  ['pin-source', (value) => ({ 'pin-source': value })],
  ['pkcs11-module-token-pin', (value) => (value.startsWith('file:') ? { 'pin-source': value } : pinValue(value))],
  // These tune that provider's workings and change no result, so a section written for it may keep them.
  ...['allow-export', 'cache-keys', 'cache-pins', 'cache-sessions', 'load-behavior', 'login-behavior', 'quirks'].map(
    (name) => [`pkcs11-module-${name}`, tuning] as const,
  ),
]);

function invalid(reason: string): EvpError {
  return new EvpError('ERR_INVALID_CONFIG', `The settings of the provider "pkcs11" ${reason}`);
}

/** Throws `ERR_INVALID_CONFIG` for an unknown or contradictory setting. */
export function readSettings(config: ProviderConfig): Settings {
  const settings: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(config)) {
    if (value === undefined) continue;
    const read = SETTINGS.get(name.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase());
    if (!read) throw invalid(`have no ${quote(name)}. The nearest is "${nearest(name, SETTINGS.keys()) ?? ''}"`);
    if (typeof value !== 'string') throw invalid(`must have a string for "${name}", not ${kindOf(value)}`);
    for (const [attribute, given] of Object.entries(read(value))) {
      if ((settings[attribute] ??= given) !== given) throw invalid(`give the ${attribute} twice`);
    }
  }
  if ('pin-value' in settings && 'pin-source' in settings) throw invalid('give both a PIN and its source');
  return settings;
}
