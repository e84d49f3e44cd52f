import { quote } from '../common/text.js';
import { usageError } from './errors.js';

/**
 * The settings that the values of `-provparam` give each of the providers that the command line loads. One that names
 * no provider is for them all. One that would reach none is an error, since a restriction must not be lost.
 */
export function providerSettings(
  values: readonly string[],
  providers: readonly string[],
): Map<string, Record<string, string>> {
  const settings = new Map<string, Record<string, string>>();
  for (const text of values) {
    const match = /^(?:(?<name>[^:=]*):)?(?<key>[^:=]+)=(?<value>.*)$/s.exec(text);
    // The text may hold a PIN, so it is not shown.
    if (!match?.groups) throw usageError('-provparam must be key=value or provider:key=value');
    const { name = '', key, value } = match.groups;
    const targets = providers.filter((provider) => name === '' || provider === name);
    if (targets.length === 0) {
      throw usageError(
        `-provparam ${quote(key)} reaches no provider. Load one with -provider. One that -config loads takes its settings from that file`,
      );
    }
    for (const target of targets) settings.set(target, { ...settings.get(target), [key.trim()]: value.trim() });
  }
  return settings;
}
