import { fileURLToPath } from 'node:url';
import { nearest, quote } from '../common/text.js';
import { VERSION } from '../common/version.js';
import { Arguments, shownOption } from './arguments.js';
import { DIGEST_COMMANDS, LEFT_OUT, OPENSSL_ONLY, SUMMARIES } from './catalogue.js';
import type { Command } from './command.js';
import { report, usageError, warning } from './errors.js';
import { commandHelp, overview } from './help.js';
import { note, print } from './stdio.js';

/** Only the command that runs is loaded, and with it the library. */
const LOADERS = new Map<string, () => Promise<{ default: Command }>>([
  ['dgst', () => import('./commands/dgst.js')],
  ['ec', () => import('./commands/ec.js')],
  ['ecparam', () => import('./commands/ecparam.js')],
  ['genpkey', () => import('./commands/genpkey.js')],
  ['genrsa', () => import('./commands/genrsa.js')],
  ['list', () => import('./commands/list.js')],
  ['pkcs12', () => import('./commands/pkcs12.js')],
  ['pkcs8', () => import('./commands/pkcs8.js')],
  ['pkey', () => import('./commands/pkey.js')],
  ['pkeyparam', () => import('./commands/pkeyparam.js')],
  ['pkeyutl', () => import('./commands/pkeyutl.js')],
  ['rand', () => import('./commands/rand.js')],
  ['rsa', () => import('./commands/rsa.js')],
  ['storeutl', () => import('./commands/storeutl.js')],
]);

/** Runs a command line, and gives its exit status. */
export async function dispatch([name = 'help', ...words]: readonly string[]): Promise<number> {
  if (DIGEST_COMMANDS.includes(name)) return dispatch(['dgst', `-${name}`, ...words]);
  if (name === 'help' && LOADERS.has(words[0])) return dispatch([words[0], '-help']);
  const load = LOADERS.get(name);
  try {
    const succeeded = load ? await run(name, (await load()).default, words) : answer(name, words);
    return succeeded ? 0 : 1;
  } catch (error) {
    report(load ? `evpkit ${name}` : 'evpkit', error);
    return 1;
  }
}

async function run(name: string, command: Command, words: readonly string[]): Promise<boolean> {
  const args = new Arguments(command, words);
  if (args.has('help')) {
    note(commandHelp(name, command));
    return true;
  }
  const { Session } = await import('./session.js');
  return Session.run(args, (session) => command.run(session));
}

/** The commands that need no library. */
function answer(name: string, words: readonly string[]): boolean {
  const known = [...Object.keys(SUMMARIES), ...DIGEST_COMMANDS];
  if (/^(--?)?(help|h)$/.test(name)) {
    note(overview());
  } else if (/^(--?)?version$/.test(name)) {
    print(`evpkit ${VERSION}\n`);
  } else if (name === 'inspector') {
    // This code is in a folder of dist/, whichever chunk it has come into.
    print(`${fileURLToPath(new URL('../inspector.html', import.meta.url))}\n`);
  } else if (name.startsWith('no-')) {
    // How a script asks whether a command is missing.
    const exists = known.includes(name.slice('no-'.length));
    print(`${exists ? name.slice('no-'.length) : name}\n`);
    return !exists;
  } else if (name.startsWith('-')) {
    throw usageError(
      `The command comes first, and options such as ${shownOption(name.slice(1))} after it. -help lists the commands`,
    );
  } else if (Object.hasOwn(LEFT_OUT, name) || OPENSSL_ONLY.test(name)) {
    const wayOut = Object.hasOwn(LEFT_OUT, name) ? LEFT_OUT[name] : `Use \`openssl ${name}\``;
    throw usageError(`There is no command ${quote(name)}: evpkit does not have this one of OpenSSL's. ${wayOut}`);
  } else {
    throw usageError(`There is no command ${quote(name)}. The nearest is ${nearest(name, known) ?? 'help'}`);
  }
  if (words.length > 0 && !/^(--?)?h/.test(name)) warning(`The words after ${name} have no effect`);
  return true;
}
