// The API reference: an index, and a page for each entry point. A symbol is written on the first page that has it.
import ts from 'typescript';
import { anchorsFor } from '../links.js';
import { C_INTRODUCTION, cSections } from './c-names.js';
import {
  docOf,
  entries,
  homes,
  isCallable,
  memberDocOf,
  membersOf,
  nameOf,
  signatureOf,
  sourceOf,
} from './declarations.js';
import { code, groupBy, oneLine, section, sortedBy, table } from './markdown.js';

/** An entry point with a default export needs no line here: that export's TSDoc describes it. */
const SUMMARIES = {
  evpkit: 'Keys, contexts, fetched methods and parameters. Importing it loads `default` into the default context.',
  'evpkit/core': 'The exports of `evpkit`, with no provider loaded.',
  'evpkit/algorithms': 'The parts of the `default` provider, for a bundle that holds only those it uses.',
  'evpkit/provider': 'The provider contract, and the tools to write a provider.',
  'evpkit/provider/testing': 'The conformance checks for a provider.',
  'evpkit/config': 'Reads a configuration file and loads its providers.',
  'evpkit/ec': 'Elliptic-curve groups, points, keys and ECDSA signatures.',
  'evpkit/openssl': "OpenSSL's C names.",
  'evpkit/jws': 'JSON Web Signatures with any `PKey`.',
  'evpkit/zod': 'Zod schemas for keys and parameters.',
  'evpkit/subtle': "WebCrypto's interface over any `PKey`.",
};

const fileOf = ({ path }) => (path === '.' ? 'evpkit.md' : `${path.slice(2).replaceAll('/', '-')}.md`);
const defaultOf = (entry) => entry.exports.find(({ name }) => name === 'default')?.symbol;
const isClass = (symbol) => ts.isClassDeclaration(symbol.declarations[0]);

function summaryOf(entry) {
  const main = defaultOf(entry);
  const summary = SUMMARIES[entry.specifier] ?? (main && oneLine(docOf(main.valueDeclaration)).split(/(?<=\.) /)[0]);
  if (!summary) throw new Error(`${entry.specifier} has no summary in scripts/doc-pages/api.js`);
  return summary;
}

/** The unexported classes that a public symbol of the same name is made of, as `EcKey` extends an inner `EcKey`. */
function innerClassesOf(symbol) {
  const found = new Set([symbol]);
  for (const other of found) {
    for (const next of other.declarations.flatMap((node) => sourceOf(node).mentions)) {
      if (isClass(next) && !homes.has(next) && next.name === nameOf(symbol)) found.add(next);
    }
  }
  return [...found].slice(1);
}

/** The public symbol that stands for each inner class. */
const outerOf = new Map([...homes.keys()].flatMap((symbol) => innerClassesOf(symbol).map((inner) => [inner, symbol])));
const mentionsIn = (sources) => sources.flatMap(({ mentions }) => mentions.map((other) => outerOf.get(other) ?? other));
const classesOf = (symbol) => [symbol, ...innerClassesOf(symbol)].filter(isClass);

/** A list of the members. An async twin with nothing of its own to say is named after its plain method. */
function describeClass(symbol) {
  const classes = classesOf(symbol).map(({ valueDeclaration }) => valueDeclaration);
  const subclassesFirst = sortedBy(classes, ({ heritageClauses }) => (heritageClauses ? 0 : 1));
  const base = subclassesFirst.at(-1);
  const head = sourceOf(base, base.members.pos - 1);
  const members = membersOf(subclassesFirst).map((node) => ({ node, doc: memberDocOf(node), ...signatureOf(node) }));
  const twinOf = ({ node }) => members.find(({ doc }) => doc === `The async twin of \`${node.name?.getText()}\`.`);
  const twins = members.map(twinOf);
  const items = members
    .filter((member) => !twins.includes(member))
    .map((member) => {
      const twin = twinOf(member);
      const doc = [member.doc, twin && `Async twin: ${code(twin.node.name.getText())}.`].filter(Boolean).join('\n');
      return `- ${code(member.text)}${doc && `\\\n${doc}`}`.replaceAll('\n', '\n  ');
    });
  return {
    blocks: [code(oneLine(head.text)), docOf(symbol.declarations[0]), items.join('\n')],
    mentions: mentionsIn([head, ...members]),
  };
}

/** A type and a value of one name, or the overloads of a function, share a block. */
function describe(symbol) {
  if (classesOf(symbol).length > 0) return describeClass(symbol);
  const sources = symbol.declarations.map((node) => sourceOf(node));
  const block = ['```ts fragment', ...sources.map(({ text }) => text), '```'].join('\n');
  return { blocks: [...new Set(symbol.declarations.map(docOf)), block], mentions: mentionsIn(sources) };
}

function headingOf(symbol, entry) {
  if (homes.get(symbol)?.entry !== entry) return 'Supporting declarations';
  if (symbol === defaultOf(entry)) return 'Default export';
  if (classesOf(symbol).length > 0) return 'Classes';
  if (!symbol.valueDeclaration) return 'Types';
  if (entry.path === './openssl') return 'C values';
  if (isCallable(symbol)) return 'Functions';
  const isPlain = symbol.declarations.length === 1 && !describe(symbol).blocks.at(-1).includes('{');
  return isPlain ? 'Constants' : 'Objects';
}

const HEADINGS = ['Classes', 'Objects', 'Functions', 'Constants', 'Types', 'Supporting declarations'];

/** Where each symbol is written. */
const places = new Map();

/** The symbols of a page by heading: those at home there, and every unexported one that they are first to lead to. */
function layOut(entry) {
  const symbols = new Set([...homes.keys()].filter((symbol) => homes.get(symbol).entry === entry));
  for (const symbol of symbols) {
    for (const other of describe(symbol).mentions) if (!homes.has(other) && !places.has(other)) symbols.add(other);
  }
  const groups = groupBy(sortedBy(symbols, nameOf), (symbol) => headingOf(symbol, entry));
  for (const symbol of symbols) places.set(symbol, { entry, anchor: 'constants' });
  const titled = HEADINGS.filter((heading) => heading !== 'Constants').flatMap((heading) => groups.get(heading) ?? []);
  anchorsFor(titled.map(nameOf)).forEach((anchor, at) => places.set(titled[at], { entry, anchor }));
  return groups;
}

function pageOf(entry, groups) {
  const link = (symbol, name = nameOf(symbol)) => {
    const place = places.get(symbol);
    return `[${code(name)}](${place.entry === entry ? '' : fileOf(place.entry)}#${place.anchor})`;
  };
  const article = (symbol) => {
    const { blocks, mentions } = describe(symbol);
    const links = [...new Set(mentions)].filter((other) => other !== symbol).map((other) => link(other));
    return [`### ${nameOf(symbol)}`, ...blocks, links.length > 0 && `See ${links.join(', ')}.`];
  };
  const row = (symbol) => {
    const { type, initializer } = symbol.valueDeclaration;
    const { text, mentions } = signatureOf(type ?? initializer);
    return [code(nameOf(symbol)), mentions[0] ? link(mentions[0], text) : code(text), docOf(symbol.valueDeclaration)];
  };
  const sectionOf = (heading) => {
    const symbols = groups.get(heading) ?? [];
    if (heading !== 'Constants') return section(`## ${heading}`, symbols.flatMap(article));
    const rows = sortedBy(symbols.map(row), ([, type]) => type);
    return section('## Constants', [table(['Name', 'Type', 'Meaning'], rows)]);
  };

  const named = sortedBy(entry.exports, ({ name }) => name).filter(({ name }) => name !== 'default');
  const renamed = named.filter(({ name, symbol }) => name !== nameOf(symbol));
  const shared = named.filter(({ name, symbol }) => name === nameOf(symbol) && homes.get(symbol).entry !== entry);
  const aliases = [...groupBy(renamed, ({ symbol }) => symbol)].map(([symbol, names]) => [
    names.map(({ name }) => code(name)).join(', '),
    homes.get(symbol).entry === entry ? code(nameOf(symbol)) : link(symbol),
  ]);
  const cValues = groups.get('C values');
  const main = defaultOf(entry);
  return [
    `# ${entry.specifier}`,
    main ? docOf(main.valueDeclaration) : summaryOf(entry),
    main && `The default export is a ${link(describe(main).mentions[0])}.`,
    'The [index](README.md) lists the other entry points.',
    ...(cValues ? [C_INTRODUCTION, ...cSections(cValues)] : []),
    ...section('## Shared with other entry points', [shared.map(({ symbol }) => link(symbol)).join(', ')]),
    ...HEADINGS.slice(0, -1).flatMap(sectionOf),
    ...section('## Other names', [table(['Name', 'The same as'], aliases)]),
    ...sectionOf(HEADINGS.at(-1)),
  ];
}

function index() {
  const rows = entries.map((entry) => [`[${code(entry.specifier)}](${fileOf(entry)})`, summaryOf(entry)]);
  return [
    '# API reference',
    'These pages give every export of every entry point, with its TSDoc.',
    table(['Entry point', 'What it has'], rows),
    [
      '- A symbol that several entry points export is described once, and the other pages link to it.',
      '- An async twin takes the arguments of its plain method, and the option `signal`. It returns a promise.',
      '- A class or an interface also has the members of the type that it `extends`.',
      '- A supporting declaration appears in a public signature, but no entry point exports it.',
    ].join('\n'),
  ];
}

/** Each page's file name and Markdown blocks. */
export function apiPages() {
  const layouts = entries.map(layOut);
  return [['README.md', index()], ...entries.map((entry, at) => [fileOf(entry), pageOf(entry, layouts[at])])];
}
