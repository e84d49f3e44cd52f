// Reads the public symbols and their TSDoc from dist/types.
import ts from 'typescript';
import { entryPoints } from '../entry-points.js';
import { oneLine } from './markdown.js';

/** Their type arguments are the library's own business, and run to pages. */
const OPAQUE = ['ParamTable', 'Handle'];

const program = ts.createProgram(
  entryPoints.map((entry) => entry.types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const resolved = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

function exportsOf({ types }) {
  const file = program.getSourceFile(types);
  if (!file) throw new Error(`${types} is missing. Run: npm run build`);
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(file))
    .map((symbol) => ({ name: symbol.name, symbol: resolved(symbol) }));
}

/** The entry points, each with its exports as `{ name, symbol }`. */
export const entries = entryPoints.map((entry) => ({ ...entry, exports: exportsOf(entry) }));

/** The first entry point that exports each symbol, and its name there. */
export const homes = new Map();
for (const entry of entries) {
  for (const { name, symbol } of entry.exports) {
    const home = homes.get(symbol);
    if (!home || (home.entry === entry && name === symbol.name)) {
      homes.set(symbol, { entry, name: name === 'default' ? symbol.name : name });
    }
  }
}

export const nameOf = (symbol) => homes.get(symbol)?.name ?? symbol.name;

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The TSDoc of a declaration, as Markdown. Tags are for tools. */
export function docOf(node) {
  const comment = statementOf(node).jsDoc?.at(-1)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? '').replaceAll('\r', '').trim();
}

/** A member with no TSDoc has that of the member which it overrides or implements. */
export function memberDocOf(member) {
  const inherited = ts.isSetAccessor(member) ? [] : member.symbol.getDocumentationComment(checker);
  return docOf(member) || ts.displayPartsToString(inherited).replaceAll('\r', '');
}

/** Whether the package declares a symbol at the top of a file. */
function isOwn(symbol) {
  const node = symbol?.declarations?.[0];
  const file = node && statementOf(node).parent;
  return (
    !!file &&
    ts.isSourceFile(file) &&
    !program.isSourceFileDefaultLibrary(file) &&
    !program.isSourceFileFromExternalLibrary(file)
  );
}

/** A declaration as a user would write it, up to `end`, and the package's symbols that it mentions. */
export function sourceOf(declaration, end = declaration.end) {
  const { text } = declaration.getSourceFile();
  const mentions = new Set();
  let written = '';
  let position = statementOf(declaration).getStart();
  const replace = (from, to, replacement) => {
    written += text.slice(position, from) + replacement;
    position = to;
  };
  const visit = (node) => {
    if (node.getStart() < position || node.getStart() >= end) return;
    const reference = node.typeName ?? node.qualifier ?? node.exprName ?? node.expression;
    const symbol = reference && resolved(checker.getSymbolAtLocation(reference));
    if (ts.isImportTypeNode(node)) replace(node.getStart(), reference.getStart(), node.isTypeOf ? 'typeof ' : '');
    if (isOwn(symbol)) {
      mentions.add(symbol);
      replace(reference.getStart(), OPAQUE.includes(symbol.name) ? node.end : reference.end, nameOf(symbol));
    }
    ts.forEachChild(node, visit);
  };
  visit(declaration);
  replace(end, end, '');
  return { text: written.replaceAll('\r', '').replace(/^(export )?(declare )?/, ''), mentions: [...mentions] };
}

/** The members that a user can reach in a class and its bases. One that is overridden is left out. */
export function membersOf(classes) {
  const flagsOf = ts.getCombinedModifierFlags;
  const idOf = (member) => `${flagsOf(member) & ts.ModifierFlags.Static} ${member.name?.getText()}`;
  const ownerOf = (member) => classes.find(({ members }) => members.some((other) => idOf(other) === idOf(member)));
  return classes
    .flatMap(({ members }) => members)
    .filter((member) => ownerOf(member) === member.parent)
    .filter((member) => !(flagsOf(member) & ts.ModifierFlags.NonPublicAccessibilityModifier))
    .filter((member) => !member.name || !ts.isPrivateIdentifier(member.name));
}

/** A member or a type on one line, without the comments inside it. */
export function signatureOf(node) {
  const { text, mentions } = sourceOf(node);
  const plain = oneLine(text.replace(/\/\*\*[^]*?\*\//g, ''));
  return { text: plain.replace(/;( }|$)/g, '$1').replaceAll('"', "'"), mentions };
}

export function isCallable(symbol) {
  return checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
}
