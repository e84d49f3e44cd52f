import { pbkdf2, pbkdf2Sync, scrypt, type ScryptOptions, scryptSync } from 'node:crypto';
import { promisify } from 'node:util';
import type { Pbkdf2Job } from '../../algorithms/kdfs/pbkdf2.js';
import type { HashFinder } from '../../algorithms/kdfs/rounds.js';
import type { ScryptJob } from '../../algorithms/kdfs/scrypt-mixing.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { PlatformDigests } from '../../kit/backed/support.js';
import { backedKdfs } from '../../kit/platform/kdfs.js';
import { NODE, plain } from './key.js';

type ScryptArguments = [pass: Uint8Array, salt: Uint8Array, length: number, options: ScryptOptions];

/** The shared limit has been checked by now, so `maxmem` only has to be enough. */
function scryptArguments({ pass, salt, n, r, p, length }: ScryptJob): ScryptArguments {
  return [pass, salt, length, { N: n, r, p, maxmem: 256 * r * (n + p + 2) }];
}

export function nodeKdfs(digests: PlatformDigests, hashOf: HashFinder): Algorithms {
  const pbkdf2Arguments = ({ pass, salt, iter, length, digest }: Pbkdf2Job): Parameters<typeof pbkdf2Sync> => [
    pass,
    salt,
    iter,
    length,
    digests.nameOf(digest, undefined),
  ];
  return backedKdfs(NODE, {
    pbkdf2: {
      now: (job) => plain(pbkdf2Sync(...pbkdf2Arguments(job))),
      later: (job) => promisify(pbkdf2)(...pbkdf2Arguments(job)).then(plain),
    },
    scrypt: {
      now: (job) => plain(scryptSync(...scryptArguments(job))),
      later: (job) =>
        promisify<Uint8Array, Uint8Array, number, ScryptOptions, Buffer>(scrypt)(...scryptArguments(job)).then(plain),
    },
    hashOf,
  });
}
