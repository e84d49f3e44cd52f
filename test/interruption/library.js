// A copy of the library, and of its dependencies, that can be cut short before any statement.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const EXPORTS = `
  export * from './src/index.js';
  export { EcKey } from './src/entries/ec.js';
  export { default as defaultProvider } from './src/providers/default.js';
  export { default as fips } from './src/providers/fips/index.js';
  export { default as node } from './src/providers/node/index.js';`;

/** The places that call the hook, by number. Only a statement with an effect, or a loop, makes a new state to stop in. */
export const places = [];

function withHooks(path) {
  let text = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const insertions = [];
  const hook = (node, followsEffect) => {
    const name = `${relative(ROOT, path)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
    return `$hook(${places.push({ name, followsEffect }) - 1});`;
  };
  const hasEffect = (node) => !ts.isVariableStatement(node) && !ts.isFunctionDeclaration(node);
  (function visit(node) {
    if (ts.isBlock(node)) {
      // A dependency is stopped only where a block begins, since its hashes would crawl otherwise.
      node.statements.slice(0, path.includes('node_modules') ? 1 : undefined).forEach((statement, i) => {
        const followsEffect = i > 0 ? hasEffect(node.statements[i - 1]) : ts.isIterationStatement(node.parent, false);
        insertions.push([statement.getStart(), hook(statement, followsEffect)]);
      });
    } else if (ts.isIterationStatement(node, false) && ts.isExpressionStatement(node.statement)) {
      insertions.push([node.statement.getStart(), `{${hook(node.statement, true)}`], [node.statement.end, '}']);
    }
    ts.forEachChild(node, visit);
  })(file);
  for (const [at, code] of insertions.sort(([a], [b]) => a - b).reverse())
    text = text.slice(0, at) + code + text.slice(at);
  return { contents: text, loader: path.endsWith('.ts') ? 'ts' : 'js' };
}

const { outputFiles } = await build({
  stdin: { contents: EXPORTS, resolveDir: ROOT },
  bundle: true,
  format: 'cjs',
  platform: 'node',
  write: false,
  logLevel: 'error',
  plugins: [{ name: 'hooks', setup: ({ onLoad }) => onLoad({ filter: /\.[jt]s$/ }, ({ path }) => withHooks(path)) }],
});
const evaluate = new Function('module', 'require', '$hook', outputFiles[0].text);

let listener;
const hook = (place) => void listener?.(place);

/** A library that has computed nothing yet. */
export function freshLibrary() {
  const module = {};
  evaluate(module, createRequire(import.meta.url), hook);
  return module.exports;
}

function listening(onPlace, work) {
  listener = onPlace;
  try {
    work();
  } finally {
    listener = undefined;
  }
}

/** How often `work` passes each place that is worth stopping at. */
export function visits(work) {
  const counts = new Uint32Array(places.length);
  listening((place) => counts[place]++, work);
  return new Map([...counts.entries()].filter(([place, count]) => count > 0 && places[place].followsEffect));
}

/**
 * Stops `work` at one visit to a place. A stack overflow is thrown once. After a
 * `timeout` every later statement throws too, so that no `catch` or `finally` does anything.
 */
export function cutShort(work, { place, visit, kind }) {
  let left = visit;
  const onPlace = (here) => {
    if (left > 0 ? here === place && --left === 0 : kind === 'timeout')
      throw new RangeError('Maximum call stack size exceeded');
  };
  try {
    listening(onPlace, work);
  } catch (error) {
    // The call that is cut short may fail, but it may not give a wrong answer.
    if (left > 0 || error.code === 'ERR_ASSERTION') throw error;
  }
}
