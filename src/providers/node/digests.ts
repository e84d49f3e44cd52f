import { createHash, getHashes, type Hash } from 'node:crypto';
import { builtInHash, type HashFinder } from '../../algorithms/kdfs/rounds.js';
import { equalBytes } from '../../common/bytes.js';
import { isStackOverflow } from '../../common/errors.js';
import type { Algorithm, Algorithms } from '../../core/dispatch/operations.js';
import type { DigestDispatch } from '../../core/dispatch/primitives.js';
import { KNOWN_HASHES } from '../../core/methods/known-hashes.js';
import { PlatformDigests, portableDigests } from '../../kit/backed/support.js';
import { NODE, plain } from './key.js';

/** The shared digests that this build of Node has, run by Node, and what it calls them. */
export function nodeDigests(): { algorithms: Algorithms; digests: PlatformDigests; hashOf: HashFinder } {
  const known = new Set(getHashes());
  const found = (portableDigests().digest ?? []).flatMap((shared) => {
    const aliases = shared.names.split(':');
    const name = aliases.map((alias) => alias.toLowerCase()).find((alias) => known.has(alias));
    return name === undefined ? [] : { shared, first: aliases[0], name };
  });
  const digest = found.map(({ shared, name }) => runByNode(shared, name));
  // For the loops that node:crypto lacks. A call to it for each round would cost many times the hashing.
  const hashes = new Map(
    digest.map(({ dispatch }, i) => [dispatch as object, KNOWN_HASHES.get(found[i].shared.dispatch)]),
  );
  return {
    algorithms: { digest },
    hashOf: (method) => builtInHash(method, hashes) ?? builtInHash(method),
    digests: new PlatformDigests(
      NODE,
      found.map(({ first, name }) => [first, name]),
    ),
  };
}

/** A digest cannot be declined once it has been fetched, so the shared code stands in for one that Node gets wrong. */
function runByNode({ names, dispatch: shared }: Algorithm<DigestDispatch>, name: string): Algorithm<DigestDispatch> {
  const sizes = shared.getParams();
  const native: DigestDispatch<Hash> = {
    getParams: () => sizes,
    newctx: () => createHash(name),
    update: (hash, data) => void hash.update(data),
    final: (hash) => plain(hash.digest()),
    dupctx: (hash) => hash.copy(),
  };
  let chosen: DigestDispatch | undefined;
  const best = (): DigestDispatch => (chosen ??= agrees(native, shared) ? native : shared);
  return {
    names,
    dispatch: {
      getParams: () => sizes,
      newctx: () => best().newctx(),
      update: (state, data) => best().update(state, data),
      final: (state) => best().final(state),
      dupctx: (state) => best().dupctx?.(state),
    },
  };
}

function agrees(native: DigestDispatch, shared: DigestDispatch): boolean {
  const sample = (digest: DigestDispatch): Uint8Array => {
    const state = digest.newctx();
    digest.update(state, Uint8Array.of(1));
    return digest.final(digest.dupctx?.(state));
  };
  try {
    return equalBytes(sample(native), sample(shared));
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return false;
  }
}
