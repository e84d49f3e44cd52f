// Fails if a program written against a release would no longer compile. api/released holds each release's API report,
// with a namespace for each entry point. Run `npm run build` first: today's side is read through the export map.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { distinct, TypeChanges } from './type-changes.js';

/** Interfaces that only evpkit implements. A program may hand one back, but never builds one. */
const LIBRARY_MADE = ['Core', 'ProviderHandle'];

/** A namespace's name spells its entry point, with _ for a slash and $ for a hyphen. */
const specifierOf = (name) => name.replaceAll('_', '/').replaceAll('$', '-');

const OPTIONS = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: ['node'] };
const CANNOT_FIND = [2304, 2305, 2307, 2503, 2552, 2694];
const KEY_PARAMS = [
  ...['signature', 'keyexch', 'kem', 'asymCipher'].map((operation) => [operation, 'set']),
  ...['set', 'import', 'generate'].map((use) => ['keymgmt', use]),
];
const GETTERS = ['getBnParam', 'getIntParam', 'getOctetStringParam', 'getUtf8StringParam'];

/** A generic signature hides the parameter names of each key type, so this spells them out as arguments. */
function keyParamsNamespace(name, prefix, keyTypes) {
  const functions = keyTypes.flatMap((type) =>
    [
      ...KEY_PARAMS.map(([op, use]) => [`${op}_${use}`, `${prefix}.KeyParams<'${type}', '${op}', '${use}'>`]),
      ...GETTERS.map((getter) => [getter, `Parameters<${prefix}.PKey<'${type}'>['${getter}']>[0]`]),
    ].map(([use, params]) => `function ${type.replace(/\W/g, '_')}_${use}(params: ${params}): void;`),
  );
  return `export declare namespace ${name} { ${functions.join('\n')} }`;
}

function changesSince(path) {
  const report = readFileSync(path, 'utf8');
  const namespaces = [...report.matchAll(/^declare namespace (evpkit[\w$]*)/gm)].map(([, name]) => name);
  const keyTypes = [.../^interface KeyTypes \{\n([^]*?)^\}/m.exec(report)[1].matchAll(/^ {4}'([^']+)':/gm)];
  const types = keyTypes.map(([, type]) => type);
  const text = [
    report,
    `export { ${namespaces.join(', ')} };`,
    ...namespaces.map((name) => `export * as now_${name} from '${specifierOf(name)}';`),
    "import * as now from 'evpkit';",
    keyParamsNamespace('KeyParamsOf', 'evpkit', types),
    keyParamsNamespace('now_KeyParamsOf', 'now', types),
  ].join('\n');

  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => (resolve(file) === path ? text : ts.sys.readFile(file));
  const program = ts.createProgram([path], OPTIONS, host);
  const [checker, source] = [program.getTypeChecker(), program.getSourceFile(path)];

  // What cannot be found becomes `any`, which would pass for compatible. A lost export path shows here.
  const lost = program.getSemanticDiagnostics(source).filter(({ code }) => CANNOT_FIND.includes(code));
  if (lost.length > 0) return lost.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));

  const changes = new TypeChanges(checker, LIBRARY_MADE);
  const find = (name) => {
    const symbol = checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(source));
    return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  };
  return [...namespaces, 'KeyParamsOf'].flatMap((name) =>
    changes
      .inExports(find(name), find(`now_${name}`))
      // The tables in KeyTypes may grow. What they promise is in KeyParamsOf.
      .filter((change) => !change.startsWith('KeyTypes.'))
      // So is what the exported tables promise. Their literal types also spell out each description, part and list of values.
      .filter((change) => !/^\w+_PARAMS\.declarations\.[^ ]+\.(?:description|part|values) was /.test(change))
      .map((change) => `${specifierOf(name)}: ${change}`),
  );
}

for (const file of readdirSync('api/released')) {
  const changes = distinct(changesSince(resolve('api/released', file)));
  const release = file.replace('.d.ts', '');
  if (changes.length === 0) {
    console.log(`The API of ${release} is whole`);
  } else {
    console.error(`These changes break programs written against ${release}:\n${changes.join('\n')}`);
    process.exitCode = 1;
  }
}
