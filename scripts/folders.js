// Checks what dependency-cruiser cannot: that no folders side by side import each other, at any depth and by any
// detour, and that the files of entries/ hold exports alone.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const root = process.argv[2] ?? 'src';
const faults = [];
const imports = new Map();

for (const file of readdirSync(root, { recursive: true }).map((path) => path.replaceAll('\\', '/'))) {
  if (!file.endsWith('.ts')) continue;
  const text = readFileSync(posix.join(root, file), 'utf8');
  const from = file.split('/').slice(0, -1);
  for (const { fileName } of ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith('.'))) {
    const to = posix
      .join(...from, fileName)
      .split('/')
      .slice(0, -1);
    const depth = from.findIndex((name, index) => name !== to[index]);
    if (depth < 0 || depth >= to.length) continue;
    const [importer, imported] = [from, to].map((names) => names.slice(0, depth + 1).join('/'));
    imports.set(importer, new Set(imports.get(importer)).add(imported));
  }
  if (
    from[0] === 'entries' &&
    !ts.createSourceFile(file, text, ts.ScriptTarget.Latest).statements.every(ts.isExportDeclaration)
  ) {
    faults.push(`${file} holds more than exports`);
  }
}

for (const [folder, direct] of imports) {
  const reached = new Set(direct);
  for (const next of reached) for (const further of imports.get(next) ?? []) reached.add(further);
  if (reached.has(folder)) faults.push(`${folder}/ is imported by a folder that it imports`);
}

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
