import * as evp from '../../index.js';
import { DIGEST_COMMANDS, SUMMARIES } from '../catalogue.js';
import { defineCommand } from '../command.js';
import { usageError } from '../errors.js';
import { columns } from '../help.js';
import { COMMON_OPTIONS } from '../options.js';
import type { Session } from '../session.js';

type Method = evp.MethodInfo & { settableParams(): readonly evp.ParamDescriptor[] };

/** An option that prints a list. */
interface Listing {
  readonly help: string;
  text(session: Session): string;
}

const TYPE_NAMES: Record<evp.ParamType, string> = {
  integer: 'integer',
  'unsigned-integer': 'unsigned integer',
  'utf8-string': 'UTF8 encoded string',
  'octet-string': 'octet string',
};

const COMMANDS = names('The commands', Object.keys(SUMMARIES));

const LISTINGS = {
  providers: { help: 'The loaded providers', text: providers },
  'key-managers': { help: 'The types of key', text: keyManagers },
  'public-key-algorithms': {
    help: 'The same',
    text: (session) => `Provided:\n Key Managers:\n${keyManagers(session)}`,
  },
  'signature-algorithms': methods('Signatures', evp.Signature),
  'key-exchange-algorithms': methods('Key exchanges', evp.KeyExchange),
  'kem-algorithms': methods('Key encapsulation mechanisms', evp.Kem),
  'asymcipher-algorithms': methods('Public-key ciphers', evp.AsymCipher),
  'public-key-methods': { help: 'The four above', text: publicKeyMethods },
  'digest-algorithms': methods('Digests', evp.Digest, 'Provided:\n'),
  'cipher-algorithms': methods('Symmetric ciphers', evp.Cipher, 'Provided:\n'),
  'mac-algorithms': methods('MACs', evp.Mac, 'Provided MACs:\n'),
  'kdf-algorithms': methods('Key derivation functions', evp.Kdf, 'Provided KDFs and PDFs:\n'),
  'random-generators': methods('Random generators', evp.Rand, 'Provided RNGs and seed sources:\n'),
  encoders: methods('Encoders', evp.Encoder, 'Provided ENCODERs:\n', true),
  decoders: methods('Decoders', evp.Decoder, 'Provided DECODERs:\n', true),
  'store-loaders': methods('The URI schemes that keys can be opened by', evp.Store, 'Provided STORE LOADERs:\n'),
  commands: COMMANDS,
  'standard-commands': { ...COMMANDS, help: 'The same' },
  'digest-commands': names('The commands that are short for dgst', DIGEST_COMMANDS),
} satisfies Record<string, Listing>;

/** openssl-list(1) */
export default defineCommand({
  options: {
    ...LISTINGS,
    select: { value: 'name', help: 'List this algorithm alone' },
    verbose: { help: 'Add the parameters, with their meanings' },
    1: { help: 'List commands in one column' },
    engines: COMMON_OPTIONS.engine_impl,
    ...COMMON_OPTIONS,
  },

  run(session) {
    const chosen = Object.entries<Listing>(LISTINGS).filter(([name]) => session.args.has(name));
    if (chosen.length === 0) throw usageError('Say what to list, such as -providers. -help has the choices');
    for (const [, listing] of chosen) session.out.write(listing.text(session));
    return Promise.resolve(true);
  },
});

function names(help: string, words: readonly string[]): Listing {
  return { help, text: ({ args }) => (args.has('1') ? `${words.join('\n')}\n` : `${columns(words, 18)}\n`) };
}

function providers({ args, fetch }: Session): string {
  const entries = fetch.context.providers.map((provider) => {
    const { name, version, status: _status, ...others } = provider.getParams();
    const facts = {
      name,
      version,
      status: provider.running ? 'active' : 'inactive',
      ...(args.has('verbose') && others),
    };
    const lines = Object.entries<unknown>(facts).filter(([, value]) => value !== undefined);
    return `  ${provider.name}\n${lines.map(([key, value]) => `    ${key}: ${show(value)}\n`).join('')}`;
  });
  return `Providers:\n${entries.join('')}`;
}

function show(value: unknown): string {
  return value instanceof Uint8Array ? Buffer.from(value).toString('hex') : String(value);
}

function selected<Found extends Method>({ args, fetch }: Session, fetcher: evp.Fetcher<Found>): Found[] {
  const name = args.get('select');
  return fetcher.list(fetch).filter((method) => name === undefined || method.isA(name));
}

function identify({ names, provider }: Method): string {
  const sorted = [...names].sort((left, right) => (left.toLowerCase() < right.toLowerCase() ? -1 : 1));
  return `${sorted.length > 1 ? `{ ${sorted.join(', ')} }` : sorted[0]} @ ${provider.name}`;
}

function methods(help: string, fetcher: evp.Fetcher<Method>, title = '', showsProperties = false): Listing {
  const entry = (session: Session, method: Method): string =>
    `  ${identify(method)}${showsProperties ? ` (${method.properties})` : ''}\n` +
    details(session, method, { 'settable operation parameters': method.settableParams() });
  return {
    help,
    text: (session) =>
      title +
      selected(session, fetcher)
        .map((method) => entry(session, method))
        .join(''),
  };
}

function publicKeyMethods(session: Session): string {
  const sections = {
    Encryption: evp.AsymCipher,
    'Key Exchange': evp.KeyExchange,
    Signatures: evp.Signature,
    'Key encapsulation': evp.Kem,
  };
  const texts = Object.entries(sections).map(([title, fetcher]) =>
    methods(title, fetcher, ` ${title}:\n`).text(session),
  );
  return `Provided:\n${texts.join('')}`;
}

function keyManagers(session: Session): string {
  const entry = (manager: evp.KeyMgmt): string =>
    `  Name: ${manager.description ?? manager.name}\n    Type: Provider Algorithm\n    IDs: ${identify(manager)}\n` +
    details(session, manager, {
      'settable key generation parameters': manager.genSettableParams(),
      'settable operation parameters': manager.settableParams(),
      'retrievable operation parameters': manager.gettableParams(),
    });
  return selected(session, evp.KeyMgmt).map(entry).join('');
}

/** What `-verbose` adds. */
function details({ args }: Session, method: Method, sections: Record<string, readonly evp.ParamDescriptor[]>): string {
  if (!args.has('verbose')) return '';
  const lists = Object.entries(sections)
    .filter(([, descriptors]) => descriptors.length > 0)
    .map(([title, descriptors]) => `    ${title}:\n${descriptors.map(describe).join('')}`);
  return `    properties: ${method.properties}\n${lists.join('')}`;
}

function describe({ key, type, values, description }: evp.ParamDescriptor): string {
  const choices = values ? ` (${values.filter(Boolean).join(', ')})` : '';
  return `      ${key}: ${TYPE_NAMES[type]}${choices}${description ? `. ${description}` : ''}\n`;
}
