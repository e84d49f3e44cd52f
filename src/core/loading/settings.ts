// The settings that a provider is loaded with.
import { equalBytes, isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { isPlain, namesIn } from '../../common/records.js';
import { isMisspelling, kindOf, quote } from '../../common/text.js';
import { warn, type WarningHook } from '../../common/warnings.js';
import type { Provider, ProviderConfig } from '../dispatch/provider.js';

type Reader = Pick<Provider, 'settings'> & { readonly init?: unknown };

/** The `init` that each list of names was written for. A spread brings the list to another, which may read more. */
const listReaders = new WeakMap<readonly string[], unknown>();

/** For `defineProvider`: a new list of names, tied to its `init`. */
export function listedFor({ settings, init }: Reader): Pick<Provider, 'settings'> {
  if (!settings || listReaders.has(settings)) return {};
  const list = Object.freeze([...settings]);
  listReaders.set(list, init);
  return { settings: list };
}

/** False only if the provider is known to pass over the setting `name`. */
export function mayRead({ settings, init }: Reader, name: string): boolean {
  if (settings?.includes(name)) return true;
  return init !== undefined && (!settings || (listReaders.has(settings) && listReaders.get(settings) !== init));
}

/** Warns of the settings that a provider will not read. It refuses those that were plainly meant for one that it does. */
export function checkSettings(provider: Provider, config: unknown, onWarning: WarningHook | undefined): void {
  const known = provider.settings ?? (provider.init ? undefined : []);
  if (!known) return;
  const subject = `The provider "${provider.name}"`;
  const names = namesIn(config ?? {});
  if (!names) {
    const message = `${subject} takes its settings as a record, not as ${kindOf(config)}`;
    if (known.length > 0) throw new EvpError('ERR_INVALID_CONFIG', message);
    warn(onWarning, 'WARN_UNUSED_SETTING', message);
    return;
  }
  const strays = names.filter((name) => !known.includes(name) && (config as ProviderConfig)[name] !== undefined);
  for (const stray of strays) {
    const meant = known.find((name) => !names.includes(name) && isMisspelling(stray, name));
    if (meant) throw new EvpError('ERR_INVALID_CONFIG', `${subject} has no setting ${quote(stray)}. Use "${meant}"`);
  }
  const unread = strays.filter((name) => !mayRead(provider, name));
  if (unread.length === 0) return;
  const reads = known.length > 0 ? `It reads ${known.join(', ')}` : 'It reads none';
  warn(onWarning, 'WARN_UNUSED_SETTING', `${subject} ignores the setting ${unread.map(quote).join(', ')}. ${reads}`);
}

/** Data is compared by its contents, and anything else, such as a client or a function, by its identity. */
export function sameSettings(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (isBytes(left) && isBytes(right)) return equalBytes(left, right);
  if (!(Array.isArray(left) && Array.isArray(right)) && !(isPlain(left) && isPlain(right))) return false;
  const [ours, theirs] = [left, right] as ProviderConfig[];
  return Object.keys({ ...ours, ...theirs }).every((name) => sameSettings(ours[name], theirs[name]));
}
