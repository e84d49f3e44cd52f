// What a config file asks of the library: config(5), OPENSSL LIBRARY CONFIGURATION.
import { LIMITS } from '../common/limits.js';
import { nearest, quote } from '../common/text.js';
import { type ConfigFile, DEFAULT_SECTION, type Section, type Setting } from './config-file.js';
import { errorAt } from './place.js';

/** A provider that the file activates. */
export interface Activation {
  /** The line that says what to load; its value is a name or a path. */
  readonly module: Setting;
  readonly identity: string | undefined;
  /** Whether the others go on if this one fails to load. */
  readonly isOptional: boolean;
  readonly config: Readonly<Record<string, string>>;
}

export interface LibrarySettings {
  readonly activations: readonly Activation[];
  readonly defaultProperties: Setting | undefined;
}

/** The last five are OpenSSL's alone. They are passed over, so that both can share one file. */
const MODULES = ['providers', 'alg_section', 'oid_section', 'ssl_conf', 'engines', 'random', 'stbl_section'];
const LOADER_NAMES = ['identity', 'module', 'activate', 'soft_load'];
const MOST_PROVIDER_SETTINGS = 1024;
const MOST_PROVIDERS = 1024;

const YES = /^(?:1|y|yes|true|on)$/i;
const NO = /^(?:0|n|no|false|off)$/i;

/** Reads the initialization section, which the default section's `appName` points to. */
export function librarySettings(file: ConfigFile, appName: string): LibrarySettings {
  const pointer = file.section(DEFAULT_SECTION)?.get(appName);
  const modules: Section = pointer ? file.sectionNamedBy(pointer) : new Map();
  refuseUnknown(modules, MODULES);
  const [providers, algorithms] = [modules.get('providers'), modules.get('alg_section')];
  return {
    activations: providers ? activationsIn(file, providers) : [],
    defaultProperties: algorithms && defaultPropertiesIn(file.sectionNamedBy(algorithms)),
  };
}

function refuseUnknown(section: Section, known: readonly string[]): void {
  const stray = [...section.values()].find(({ name }) => !known.includes(name));
  if (stray) throw errorAt(stray, `Unknown name ${quote(stray.name)}. Did you mean ${nearest(stray.name, known)}?`);
}

function defaultPropertiesIn(section: Section): Setting | undefined {
  refuseUnknown(section, ['default_properties', 'fips_mode']);
  const mode = section.get('fips_mode');
  if (!mode) return section.get('default_properties');
  if (section.size > 1) throw errorAt(mode, 'fips_mode must be alone in its section. Use default_properties only');
  if (YES.test(mode.value)) return { ...mode, value: 'fips=yes' };
  if (NO.test(mode.value)) return undefined;
  throw errorAt(mode, 'fips_mode must be yes or no');
}

function activationsIn(file: ConfigFile, pointer: Setting): Activation[] {
  const entries = [...file.sectionNamedBy(pointer).values()];
  if (entries.length > MOST_PROVIDERS) {
    throw errorAt(pointer, `The section lists over ${MOST_PROVIDERS} providers`, 'ERR_LIMIT_EXCEEDED');
  }
  const spent = { characters: 0 };
  return entries.flatMap((entry) => {
    const section = file.sectionNamedBy(entry);
    const isOn = (name: string): boolean => !NO.test(section.get(name)?.value ?? 'no');
    if (!isOn('activate')) return [];
    const identity = section.get('identity');
    // What comes before a dot only lets a name be repeated.
    const listed = { ...entry, value: entry.name.slice(entry.name.indexOf('.') + 1) };
    return {
      module: section.get('module') ?? identity ?? listed,
      identity: identity?.value,
      isOptional: isOn('soft_load'),
      config: providerConfig(file, section, spent),
    };
  });
}

/** A value that names a section stands for the settings of that section, as `name.setting`. */
function providerConfig(file: ConfigFile, root: Section, spent: { characters: number }): Record<string, string> {
  const entries: [string, string][] = [];
  let visited = 0;
  const visit = (section: Section, prefix: string, outer: readonly Section[]): void => {
    for (const setting of section.values()) {
      if (section === root && LOADER_NAMES.includes(setting.name)) continue;
      if (++visited > MOST_PROVIDER_SETTINGS) {
        throw errorAt(setting, `The provider has over ${MOST_PROVIDER_SETTINGS} settings`, 'ERR_LIMIT_EXCEEDED');
      }
      // Sections can be named many times over, and each name is repeated for all that lies below it.
      spent.characters += prefix.length + setting.name.length + setting.value.length;
      if (spent.characters > LIMITS.fileBytes) {
        const message = `The providers' settings expand past the limit of ${LIMITS.fileBytes} characters`;
        throw errorAt(setting, message, 'ERR_LIMIT_EXCEEDED');
      }
      // Which code page it was cannot be told, and a wrong guess at a PIN can lock a token.
      if (setting.value.includes('\ufffd')) {
        throw errorAt(setting, `The value of ${quote(setting.name)} is not valid text. Save the file as UTF-8`);
      }
      const inner = setting.value === DEFAULT_SECTION ? undefined : file.section(setting.value);
      if (!inner) entries.push([prefix + setting.name, setting.value]);
      else if (outer.includes(inner)) throw errorAt(setting, `${quote(setting.name)} names a section that holds it`);
      else visit(inner, `${prefix}${setting.name}.`, [...outer, inner]);
    }
  };
  visit(root, '', [root]);
  return Object.fromEntries(entries);
}
