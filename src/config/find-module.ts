// Node 20 can resolve an import from the importing file alone, and `require.resolve` misses packages
// that export for `import` only. So this finds a module from a folder of the caller's choice.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ENDINGS = ['', '.js', '.mjs', '.cjs'];
const CONDITIONS = ['node', 'import', 'module-sync', 'default'];

/** The module at `path`: a file, with or without its ending, or the folder of a package. */
export function moduleAt(path: string): string | undefined {
  return fileAt(path) ?? entryOf(path, '.');
}

/** The module that `specifier` names in the `node_modules` of `folder`, or of one above it. */
export function packageFrom(folder: string, specifier: string): string | undefined {
  const parts = specifier.split('/');
  const name = parts.splice(0, specifier.startsWith('@') ? 2 : 1);
  const found = entryOf(join(folder, 'node_modules', ...name), ['.', ...parts].join('/'));
  return found ?? (dirname(folder) === folder ? undefined : packageFrom(dirname(folder), specifier));
}

function fileAt(path: string): string | undefined {
  return ENDINGS.map((ending) => path + ending).find((file) => existsSync(file) && statSync(file).isFile());
}

function entryOf(folder: string, subpath: string): string | undefined {
  const manifest = join(folder, 'package.json');
  const { exports, main = 'index' } = (existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')) : {}) as {
    exports?: unknown;
    main?: string;
  };
  const target = exports ? targetOf(subpathIn(exports, subpath)) : subpath === '.' ? main : subpath;
  return target && (fileAt(join(folder, target)) ?? fileAt(join(folder, target, 'index')));
}

function subpathIn(exports: unknown, subpath: string): unknown {
  const entries = Object.entries(exports as object).filter(([key]) => key.startsWith('.'));
  return new Map<string, unknown>(entries.length > 0 ? entries : [['.', exports]]).get(subpath);
}

function targetOf(target: unknown): string | undefined {
  if (typeof target === 'string') return target;
  return Object.entries(target ?? {})
    .filter(([condition]) => Array.isArray(target) || CONDITIONS.includes(condition))
    .map(([, inner]) => targetOf(inner))
    .find((file) => file !== undefined);
}
