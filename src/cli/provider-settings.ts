import type { Provider } from '../index.js';
import { usageError } from './errors.js';

/**
 * The settings that the values of `-provparam` give each of the providers that the command line loads. One that names
 * no provider is for all that read it. One that would reach none is an error, since a restriction must not be lost.
 */
export function providerSettings(
  values: readonly string[],
  providers: readonly Provider[],
): Map<string, Record<string, string>> {
  const settings = new Map<string, Record<string, string>>();
  for (const text of values) {
    const match = /^(?:(?<name>[^:=]*):)?(?<key>[^:=]+)=(?<value>.*)$/s.exec(text);
    // The text may hold a PIN, so it is not shown.
    if (!match?.groups) throw usageError('-provparam must be key=value or provider:key=value');
    const [name, key, value] = ['name', 'key', 'value'].map((part) => match.groups?.[part]?.trim() ?? '');
    const named = providers.filter((provider) => name === '' || provider.name === name);
    if (named.length === 0) {
      throw usageError(
        'A -provparam reaches no provider. Load one with -provider. One that -config loads takes its settings from that file',
      );
    }
    const readers = named.filter((provider) => provider.settings?.includes(key) ?? provider.init);
    // If none lists it, a wrapper's `init` may still read it. Loading any other provider draws the warning.
    for (const target of readers.length > 0 ? readers : named) {
      settings.set(target.name, { ...settings.get(target.name), [key]: value });
    }
  }
  return settings;
}
