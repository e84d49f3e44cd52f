// A file that OpenSSL shares has many lines that are not the library's. Those that bear the library's names are.
import { type ConfigFile, DEFAULT_SECTION, isOff, MOST_WARNINGS, type Setting } from './config-file.js';
import type { LibrarySettings } from './library-settings.js';
import { errorAt, located } from './place.js';

const IN_INITIALIZATION = 'in the section that openssl_conf names';
const IN_ALGORITHMS = 'in the section that alg_section names';
const IN_PROVIDER = 'in the section of a provider that is listed and activated';

/** Where each of the library's names counts. */
const HOMES = new Map([
  ['openssl_conf', 'before the first section'],
  ['providers', IN_INITIALIZATION],
  ['alg_section', IN_INITIALIZATION],
  ['default_properties', IN_ALGORITHMS],
  ['fips_mode', IN_ALGORITHMS],
  ['activate', IN_PROVIDER],
  ['pedantic', IN_PROVIDER],
]);

/**
 * A warning for each such line that was never read. Throws `ERR_INVALID_CONFIG` if one is misplaced or misspelt and
 * so leaves FIPS off. A whole section that nothing names may have been switched off on purpose, so that is no error.
 */
export function unreadLines(file: ConfigFile, settings: LibrarySettings, appName: string): string[] {
  const top = [...(file.section(DEFAULT_SECTION)?.values() ?? [])];
  const otherApplications = top.filter(({ name }) => /^\w+_conf$/.test(name) && name !== appName);
  const foreign = new Set(file.reachedFrom(otherApplications));
  const strays = file.unread().filter((line) => {
    const name = line.name.toLowerCase();
    // Before the first section, OPENSSL_CONF may also be what $ENV::OPENSSL_CONF falls back on.
    return HOMES.has(name) && !foreign.has(line) && (name !== 'openssl_conf' || file.section(line.value));
  });
  return strays.slice(0, MOST_WARNINGS).map((line) => {
    const name = line.name.toLowerCase();
    const advice = `${name === line.name ? 'It belongs' : `Write ${name},`} ${HOMES.get(name)}`;
    if (file.isConsulted(line.section) && asksForFips(file, line) && !isFipsOn(settings)) {
      throw errorAt(line, `${line.name} has no effect, and FIPS would be off. ${advice}`);
    }
    return located(line, `${line.name} has no effect. ${advice}`);
  });
}

function asksForFips(file: ConfigFile, line: Setting): boolean {
  if (/^activate$/i.test(line.name)) return file.find('fips')?.value === line.section && !isOff(line);
  return file
    .reachedFrom([line])
    .some((each) => (/^fips(?:_mode)?$/i.test(each.name) ? !isOff(each) : demandsFips(each)));
}

function isFipsOn({ activations, defaultProperties }: LibrarySettings): boolean {
  const activates = (name: string): boolean => activations.some(({ module }) => module.value === name);
  return (activates('fips') && !activates('default')) || (!!defaultProperties && demandsFips(defaultProperties));
}

function demandsFips({ value }: Setting): boolean {
  return /(?:^|,)\s*fips\s*(?:=\s*['"]?yes['"]?\s*)?(?:,|$)/i.test(value);
}
