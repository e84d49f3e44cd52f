import type { Pbkdf2Job } from '../../algorithms/kdfs/pbkdf2.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { backedKdfs } from '../../kit/backed/kdfs.js';
import { source, WEBCRYPTO, withSubtle } from './key.js';
import { digests } from './signature.js';

function derive({ digest, pass, salt, iter, length }: Pbkdf2Job): Promise<Uint8Array> {
  const algorithm = { name: 'PBKDF2', hash: digests.nameOf(digest, undefined), salt: source(salt), iterations: iter };
  return withSubtle(async (subtle) => {
    const key = await subtle.importKey('raw', source(pass), 'PBKDF2', false, ['deriveBits']);
    return new Uint8Array(await subtle.deriveBits(algorithm, key, 8 * length));
  });
}

/** `crypto.subtle` has PBKDF2, for async calls. */
export function webKdfs(): Algorithms {
  return backedKdfs(WEBCRYPTO, { pbkdf2: { later: derive } });
}
