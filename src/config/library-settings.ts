// What a config file asks of the library: config(5), OPENSSL LIBRARY CONFIGURATION.
import { LIMITS } from '../common/limits.js';
import { nearest, quote } from '../common/text.js';
import { type ConfigFile, DEFAULT_SECTION, isOff, type Section, type Setting } from './config-file.js';
import { errorAt, isWord, located, nameOf } from './place.js';

/** A provider that the file activates. */
export interface Activation {
  /** The line that says what to load; its value is a name or a path. */
  readonly module: Setting;
  readonly identity: string | undefined;
  /** Its name in the list of providers. */
  readonly listedAs: string;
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
/** In a provider's section these are misplaced or misspelt, and no settings of the provider's. */
const LIBRARY_NAMES = /^(?:openssl_conf|alg_section|default_properties|activate)$/i;
const MOST_PROVIDER_SETTINGS = 1024;
const MOST_PROVIDERS = 1024;

const YES = /^(?:1|y|yes|true|on)$/i;

/** Reads the initialization section, which the default section's `appName` points to. */
export function librarySettings(file: ConfigFile, appName: string): LibrarySettings {
  const pointer = file.section(DEFAULT_SECTION)?.get(appName);
  const modules: Section = pointer ? file.sectionNamedBy(pointer) : new Map();
  refuseUnknown(modules, MODULES);
  const [providers, algorithms] = [modules.get('providers'), modules.get('alg_section')];
  return {
    activations: providers ? activationsIn(file, providers) : [],
    defaultProperties: algorithms && defaultPropertiesIn(file, file.sectionNamedBy(algorithms)),
  };
}

function refuseUnknown(section: Section, known: readonly string[]): void {
  const stray = [...section.values()].find(({ name }) => !known.includes(name));
  if (!stray) return;
  const shown = isWord(stray.name) ? ` ${quote(stray.name)}` : '';
  throw errorAt(stray, `Unknown name${shown}. Did you mean ${nearest(stray.name, known)}?`);
}

function defaultPropertiesIn(file: ConfigFile, section: Section): Setting | undefined {
  refuseUnknown(section, ['default_properties', 'fips_mode']);
  const mode = file.use(section.get('fips_mode'));
  if (!mode) return file.use(section.get('default_properties'));
  if (section.size > 1) throw errorAt(mode, 'fips_mode must be alone in its section. Use default_properties only');
  if (YES.test(mode.value)) return { ...mode, value: 'fips=yes' };
  if (isOff(mode)) return undefined;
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
    // What comes before a dot only lets a name be repeated.
    const listed = { ...entry, value: entry.name.slice(entry.name.indexOf('.') + 1) };
    const [activate, softLoad, identity] = ['activate', 'soft_load', 'identity'].map((name) => section.get(name));
    // OpenSSL's own openssl.cnf lists `default` with an empty section.
    if (!activate && (section.size > 0 || listed.value === 'fips')) {
      file.warnings.push(located(entry, `This provider is not loaded, since its section has no activate`));
    }
    if (!activate || isOff(file.use(activate))) {
      for (const setting of section.values()) if (!LIBRARY_NAMES.test(setting.name)) file.use(setting);
      return [];
    }
    return {
      module: section.get('module') ?? identity ?? listed,
      identity: identity?.value,
      listedAs: listed.value,
      isOptional: softLoad !== undefined && !isOff(softLoad),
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
      if (section === root && (LOADER_NAMES.includes(setting.name) || LIBRARY_NAMES.test(setting.name))) continue;
      // Base64 on a line of its own reads as a name, with its padding for the "=" and the value.
      if (/^=?$/.test(file.use(setting).value) && entries.at(-1)?.[1] === '' && !isWord(setting.name)) {
        throw errorAt(setting, 'Expected "name = value". A value must be on the same line as its name');
      }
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
        throw errorAt(setting, `The value of ${nameOf(setting)} is not valid text. Save the file as UTF-8`);
      }
      const inner = setting.value === DEFAULT_SECTION ? undefined : file.section(setting.value);
      if (!inner) entries.push([prefix + setting.name, setting.value]);
      else if (outer.includes(inner))
        throw errorAt(setting, `The value of ${nameOf(setting)} names a section that holds it`);
      else visit(inner, `${prefix}${setting.name}.`, [...outer, inner]);
    }
  };
  visit(root, '', [root]);
  return Object.fromEntries(entries);
}
