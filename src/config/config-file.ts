import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { isAbsolute, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { EvpError } from '../common/errors.js';
import { readFailure, systemPath } from '../common/files.js';
import { enforceLimit, LIMITS } from '../common/limits.js';
import { quotePath } from '../common/text.js';
import { decodeText } from '../encoding/pasted-text.js';
import { blame, errorAt, located, nameOf, type Place } from './place.js';
import { expand, linesOf, parseLine } from './syntax.js';

/** One `name = value`, expanded. */
export interface Setting extends Place {
  readonly section: string;
  readonly name: string;
  readonly value: string;
}

/** The settings of a section, by name, in the order of their last assignment. */
export type Section = ReadonlyMap<string, Setting>;

/** Environment variables, by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

export const DEFAULT_SECTION = 'default';
/** The last value of a name wins. For these, the loss of an earlier one can switch FIPS off. */
const POLICIES = ['openssl_conf', 'providers', 'alg_section', 'default_properties', 'fips_mode'];
const MOST_INCLUDES = 1024;
/** Of one kind. A file of 4 MiB could otherwise draw a million. */
export const MOST_WARNINGS = 32;

/** Whether a setting's value means no. */
export function isOff({ value }: Setting): boolean {
  return /^(?:0|n|no|false|off)$/i.test(value);
}

/** A config file and all that it includes: `CONF`. It keeps track of which settings have been read. */
export class ConfigFile {
  /** What the syntax allows, and yet has no effect. */
  readonly warnings: string[] = [];
  readonly #unread = new Set<Setting>();
  readonly #consulted = new Set([DEFAULT_SECTION]);
  readonly #sections = new Map<string, Map<string, Setting>>();
  readonly #environment: Environment;
  /** The files that are being read, outermost first. */
  readonly #open: string[] = [];
  #section = DEFAULT_SECTION;
  #pragmas = { dollarid: false, abspath: false, includedir: '' };
  #isInFolder = false;
  #spent = { bytes: 0, characters: 0, includes: 0 };

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** `NCONF_load` */
  async read(file: string): Promise<void> {
    await this.parse(await this.#textOf(file), file);
  }

  /** The setting of this name in whichever section first has one. */
  find(name: string): Setting | undefined {
    return [...this.#sections.values()].find((section) => section.has(name))?.get(name);
  }

  /** Takes in the text of `file`. */
  async parse(text: string, file: string): Promise<void> {
    this.#open.push(resolve(file));
    for (const line of linesOf(text)) {
      const place = { file, line: line.line };
      const statement = parseLine(line.text, place);
      if (!statement) continue;
      if (statement.kind === 'setting') this.#set(statement.section, statement.name, statement.value, place);
      else if (statement.kind === 'section') this.#enter(statement.name, statement.rest, place);
      else if (statement.kind === 'pragma') this.#setPragma(statement.argument, place);
      else await this.#include(this.#expand(statement.argument, this.#section, place), place);
    }
    this.#open.pop();
  }

  section(name: string): Section | undefined {
    return this.#sections.get(name);
  }

  /** Gives a setting, and notes that it has been read. */
  use<Line extends Setting | undefined>(setting: Line): Line {
    if (setting) this.#unread.delete(setting);
    return setting;
  }

  /** Reads a setting that names a section, and gives that. Throws `ERR_INVALID_CONFIG` if there is none. */
  sectionNamedBy(setting: Setting): Section {
    const section = this.section(this.use(setting).value);
    if (!section) throw errorAt(setting, `The value of ${nameOf(setting)} must name a section, and there is none such`);
    this.#consulted.add(setting.value);
    return section;
  }

  /** Whether the library has looked into a section. */
  isConsulted(section: string): boolean {
    return this.#consulted.has(section);
  }

  /** The settings that neither the library nor a variable has read. */
  unread(): Setting[] {
    return [...this.#unread];
  }

  /** Some settings, those of the sections that they name, and so on. */
  reachedFrom(start: readonly Setting[]): Setting[] {
    const reached = [...start];
    const seen = new Set([DEFAULT_SECTION]);
    for (const { value } of reached) {
      if (!seen.has(value)) for (const setting of this.section(value)?.values() ?? []) reached.push(setting);
      seen.add(value);
    }
    return reached;
  }

  #enter(name: string, rest: string, place: Place): void {
    this.#create((this.#section = name));
    if (rest) this.#warn(place, 'What follows "]" has no effect. Put it on a line of its own');
  }

  #warn(place: Place, message: string): void {
    if (this.warnings.length < MOST_WARNINGS) this.warnings.push(located(place, message));
  }

  #create(name: string): Map<string, Setting> {
    const section = this.#sections.get(name) ?? new Map<string, Setting>();
    this.#sections.set(name, section);
    return section;
  }

  #set(sectionName = this.#section, name: string, text: string, place: Place): void {
    const value = this.#expand(text, sectionName, place);
    const section = this.#create(sectionName);
    const setting = { file: place.file, line: place.line, section: sectionName, name, value };
    const earlier = section.get(name);
    if (earlier && this.#unread.delete(earlier) && earlier.value !== value && POLICIES.includes(name)) {
      this.#warn(earlier, `${name} has no effect, since ${place.file}:${place.line} sets it again`);
    }
    section.delete(name);
    section.set(name, setting);
    this.#unread.add(setting);
  }

  #expand(text: string, current: string, place: Place): string {
    const lookUp = (section = current, name: string): string | undefined =>
      this.use(this.section(section)?.get(name))?.value ??
      (section === 'ENV' && Object.hasOwn(this.#environment, name) ? this.#environment[name] : undefined) ??
      this.use(this.section(DEFAULT_SECTION)?.get(name))?.value;
    const value = expand(text, { needBrackets: this.#pragmas.dollarid, lookUp }, place);
    this.#spent.characters += value.length;
    if (this.#spent.characters <= LIMITS.fileBytes) return value;
    throw errorAt(place, `The values expand past the limit of ${LIMITS.fileBytes} characters`, 'ERR_LIMIT_EXCEEDED');
  }

  #setPragma(argument: string, place: Place): void {
    const colon = argument.indexOf(':');
    const [name, value] = [argument.slice(0, colon).trim(), argument.slice(colon + 1).trim()];
    if (colon < 1 || value === '') throw errorAt(place, 'Expected ".pragma name:value"');
    if (name === 'includedir') this.#pragmas.includedir = value;
    else if (name !== 'dollarid' && name !== 'abspath') this.#warn(place, 'This pragma is unknown, and has no effect');
    else if (/^(?:on|true|off|false)$/i.test(value)) this.#pragmas[name] = /^(?:on|true)$/i.test(value);
    else throw errorAt(place, `The pragma ${name} must be on or off`);
  }

  async #include(given: string, place: Place): Promise<void> {
    const folder = this.#environment.OPENSSL_CONF_INCLUDE ?? this.#pragmas.includedir;
    if (given === '') throw errorAt(place, 'Expected a path after ".include"');
    const path = isAbsolute(given) ? given : join(folder, given);
    if (this.#pragmas.abspath && !isAbsolute(path)) {
      throw errorAt(place, `The path ${quotePath(path)} is relative, which the pragma abspath forbids`);
    }
    if (!(await this.#isFolder(path, place))) return this.#includeFile(path, place);
    if (this.#isInFolder) {
      this.#warn(place, 'A file of an included folder cannot include another folder');
      return;
    }

    this.#isInFolder = true;
    const names = await blame(place, () => attempt(path, () => readdir(path)));
    for (const name of names.filter((each) => /.\.(?:cnf|conf)$/i.test(each)).sort()) {
      if (!(await this.#isFolder(join(path, name), place))) await this.#includeFile(join(path, name), place);
    }
    this.#isInFolder = false;
  }

  /** Every path that an `.include` reaches comes by here, so here they are counted. */
  #isFolder(path: string, place: Place): Promise<boolean> {
    return blame(place, async () => {
      enforceLimit('number of included files', ++this.#spent.includes, MOST_INCLUDES);
      return (await attempt(path, () => stat(path))).isDirectory();
    });
  }

  async #includeFile(file: string, place: Place): Promise<void> {
    if (this.#open.includes(resolve(file))) throw errorAt(place, `The file ${quotePath(file)} includes itself`);
    await this.parse(await blame(place, () => this.#textOf(file)), file);
  }

  async #textOf(file: string): Promise<string> {
    // A pipe has no size to ask for, so this reads one byte past what is left of the limit.
    const end = LIMITS.fileBytes - this.#spent.bytes;
    const bytes = await attempt(file, () => buffer(createReadStream(systemPath(file), { end })));
    this.#spent.bytes += bytes.length;
    if (bytes.length <= end) return decodeText(bytes);
    throw new EvpError(
      'ERR_LIMIT_EXCEEDED',
      `The file ${quotePath(file)} takes the config over the limit of ${LIMITS.fileBytes} bytes`,
    );
  }
}

async function attempt<Result>(path: string, access: () => Promise<Result>): Promise<Result> {
  try {
    return await access();
  } catch (cause) {
    throw readFailure('config file', path, cause);
  }
}
