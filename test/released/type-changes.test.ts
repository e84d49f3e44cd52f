import { beforeAll, expect, test } from '@jest/globals';
import ts from 'typescript';
import { TypeChanges } from '../../scripts/type-changes.js';

const RELEASED = `
  type Code = 'A' | 'B';
  interface Options { format?: 'pem' | 'der'; size?: number }
  interface Plugin { run(data: string): string }
  class Key<Type extends string = string> {
    #secret;
    code: Code;
    sign(data: string | number, options?: Options): string;
    same<Other extends string>(other: Key<Other>): Promise<boolean>;
  }
  function load(plugin: Plugin): Key[];`;

const BREAKS = [
  ['function load', 'function open', 'load is gone'],
  ['code: Code;', '', '.code is gone'],
  ['code: Code;', 'readonly code: Code;', '.code is now read-only'],
  ["'A' | 'B'", "'A' | 'C'", 'has lost "B"'],
  ['data: string | number', 'data: string', '.sign(data) has lost number'],
  ["'pem' | 'der'", "'pem'", '.format has lost "der"'],
  ['options?: Options', 'options: Options', '.sign(options) has lost undefined'],
  ['plugin: Plugin', 'plugin: Plugin, more: number', 'needs more arguments'],
  ['size?: number', 'size: number', '.size has lost undefined'],
  ['size?: number', '', '.size is gone'],
  ['{ run(', '{ stop(): void; run(', '.stop is new and required'],
  ['run(data: string)', 'run(data: string | number)', '.run(data) may now be number'],
  ['Options): string', 'Options): string | undefined', '.sign() may now be undefined'],
  ['Promise<boolean>', 'Promise<number>', '.same() may now be number'],
  ['Key[]', 'readonly Key[]', 'load() was'],
];
const ADDITIONS = [
  ['', ''],
  ["'A' | 'B'", "'A' | 'B' | 'C'"],
  ["'pem' | 'der'", "'pem' | 'der' | 'jwk'"],
  ['size?: number', 'size?: number | bigint; more?: string'],
  ['{ run(', '{ stop?(): void; run('],
  ['run(data: string)', 'run(data: string, more: number)'],
  ['code: Code;', 'code: Code; free(): void;'],
  ['plugin: Plugin', 'plugin: Plugin | string, more?: number'],
  ['function load', 'function load(): void; function other(): void; function load'],
];

let changesAfter;
beforeAll(() => {
  const edits = [...BREAKS, ...ADDITIONS];
  const versions = [...edits.map(([from, to]) => RELEASED.replace(from, to)), RELEASED];
  const text = versions.map((body, i) => `declare namespace version${i} { ${body} }`).join('\n');
  const options = { strict: true, lib: ['lib.es5.d.ts'], types: [] };
  const host = { ...ts.createCompilerHost(options) };
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) =>
    name === 'versions.d.ts' ? ts.createSourceFile(name, text, rest[0]) : getSourceFile(name, ...rest);
  const program = ts.createProgram(['versions.d.ts'], options, host);
  const checker = program.getTypeChecker();
  const symbols = program
    .getSourceFile('versions.d.ts')
    .statements.map(({ name }) => checker.getSymbolAtLocation(name));
  changesAfter = (from, to) => {
    const index = edits.findIndex((edit) => edit[0] === from && edit[1] === to);
    return new TypeChanges(checker).inExports(symbols.at(-1), symbols[index]).join('\n');
  };
});

test.each(BREAKS)('%j to %j is a break', (from, to, message) => expect(changesAfter(from, to)).toContain(message));

test.each(ADDITIONS)('%j to %j is none', (from, to) => {
  expect(RELEASED).toContain(from);
  expect(changesAfter(from, to)).toBe('');
});
