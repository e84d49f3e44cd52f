import { createHash, getHashes, type Hash } from 'node:crypto';
import type { Algorithm, Algorithms } from '../../core/dispatch/operations.js';
import type { DigestDispatch } from '../../core/dispatch/primitives.js';
import { PlatformDigests, portableDigests } from '../backed/support.js';
import { NODE, plain } from './key.js';

/** The shared digests that this build of Node has, run by Node, and what it calls them. */
export function nodeDigests(): { algorithms: Algorithms; digests: PlatformDigests } {
  const known = new Set(getHashes());
  const found = (portableDigests().digest ?? []).flatMap((shared) => {
    const aliases = shared.names.split(':');
    const name = aliases.map((alias) => alias.toLowerCase()).find((alias) => known.has(alias));
    return name === undefined ? [] : { shared, first: aliases[0], name };
  });
  return {
    algorithms: { digest: found.map(({ shared, name }) => runByNode(shared, name)) },
    digests: new PlatformDigests(
      NODE,
      found.map(({ first, name }) => [first, name]),
    ),
  };
}

function runByNode({ names, dispatch }: Algorithm<DigestDispatch>, name: string): Algorithm<DigestDispatch<Hash>> {
  const sizes = dispatch.getParams();
  return {
    names,
    dispatch: {
      getParams: () => sizes,
      newctx: () => createHash(name),
      update: (hash, data) => void hash.update(data),
      final: (hash) => plain(hash.digest()),
      dupctx: (hash) => hash.copy(),
    },
  };
}
