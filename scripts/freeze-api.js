// Run at a release, after `npm run api`: adds its API to api/released, which check-api.js holds later versions to.
// Arguments name the folder of the built package, if it is not this one, and the release, if not by its version.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const [folder = '.', version = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version] =
  process.argv.slice(2);

/** Each key type adds itself to `KeyTypes` from its own file, which the report does not follow. */
function keyTypes() {
  const index = join(folder, 'dist/types/index.d.ts');
  const program = ts.createProgram([index], { module: ts.ModuleKind.NodeNext, strict: true });
  const checker = program.getTypeChecker();
  const exported = checker.getSymbolAtLocation(program.getSourceFile(index));
  const symbol = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports('KeyTypes', exported));
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  const members = (type, print) =>
    checker.getPropertiesOfType(type).map((member) => {
      return `'${member.name}': ${print(checker.getTypeOfSymbol(member), member.name)};`;
    });
  const object = (type, print) => `{ ${members(type, print).join(' ')} }`;
  const field = (type, name) => {
    if (name === 'description') return 'string';
    if (checker.isArrayType(type)) return `readonly (${field(checker.getTypeArguments(type)[0])})[]`;
    return checker.typeToString(type, undefined, flags);
  };
  const table = (type) => `ParamTable<${object(checker.getTypeArguments(type)[0], (param) => object(param, field))}>`;
  return members(checker.getDeclaredTypeOfSymbol(symbol), (type) => object(type, table))
    .map((line) => `    ${line}\n`)
    .join('');
}

const report = /^```ts\n([^]*)^```$/m
  .exec(readFileSync('api/evpkit.api.md', 'utf8'))[1]
  .replace(/^( *\/\/ .*)?\n/gm, '')
  .replace(/^interface KeyTypes .*\n/m, () => `interface KeyTypes {\n${keyTypes()}`);
writeFileSync(`api/released/${version}.d.ts`, `// The API of release ${version}. It never changes.\n${report}`, {
  flag: 'wx',
});
