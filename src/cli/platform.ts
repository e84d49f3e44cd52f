// What the command borrows from the `node` provider without being asked. Keys stay with the providers that are loaded.
import { existsSync, statSync } from 'node:fs';
import type { LibContext } from '../index.js';
import type { Arguments } from './arguments.js';

/** Portable code hashes this much in the time that the provider takes to load. */
const BYTES_WORTH_LOADING = 1024 * 1024;

/** A pipe or a device may hold any amount. */
function sizeOf(path: string): number {
  const status = existsSync(path) ? statSync(path) : undefined;
  return status?.isFile() ? status.size : Infinity;
}

/** Loads the `node` provider's ciphers and digests alone. Loaded last, they lose every tie. */
async function borrow(context: LibContext): Promise<void> {
  const { default: node } = await import('../entries/node.js');
  const { cipher = [], digest = [] } =
    typeof node.algorithms === 'function' ? node.algorithms(undefined) : node.algorithms;
  context.load({ ...node, algorithms: { cipher, digest } });
}

/** Adds the ciphers that only the platform has, unless a config file decides what is loaded. Says whether it did. */
export async function offerPlatformCiphers(args: Arguments, context: LibContext): Promise<boolean> {
  if (args.given('config') || context.providers.some(({ name }) => name === 'node')) return false;
  await borrow(context);
  return true;
}

/** Has the platform do all hashing from now on, unless an option says who should, or the files are small. */
export async function preferPlatformDigests(args: Arguments, context: LibContext): Promise<void> {
  if (args.given('provider', 'provparam', 'propquery', 'config')) return;
  const { operands } = args;
  if (operands.length > 0 && operands.reduce((sum, path) => sum + sizeOf(path), 0) < BYTES_WORTH_LOADING) return;
  await borrow(context);
  context.setDefaultProperties('?provider=node');
}
