import type { Pbkdf2Job } from '../../algorithms/kdfs/pbkdf2.js';
import { copyBytes } from '../../common/bytes.js';
import { nodeProcess } from '../../common/node-process.js';
import { wiping } from '../../common/wiping.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { cannot } from '../../kit/backed/decline.js';
import { backedKdfs } from '../../kit/platform/kdfs.js';
import { source, WEBCRYPTO, withSubtle } from './key.js';
import { digests } from './signature.js';

function derive({ digest, pass, salt, iter, length }: Pbkdf2Job): Promise<Uint8Array> {
  const algorithm = { name: 'PBKDF2', hash: digests.nameOf(digest, undefined), salt: source(salt), iterations: iter };
  return withSubtle(async (subtle) => {
    const key = await subtle.importKey('raw', source(pass), 'PBKDF2', false, ['deriveBits']);
    return new Uint8Array(await subtle.deriveBits(algorithm, key, 8 * length));
  });
}

/** `crypto.subtle` has no synchronous form. Most runtimes outside browsers have one in node:crypto. */
function deriveAtOnce({ digest, pass, salt, iter, length }: Pbkdf2Job): Uint8Array {
  const platform = nodeProcess()?.getBuiltinModule?.('node:crypto');
  if (!platform) throw cannot(WEBCRYPTO, 'run PBKDF2 in a synchronous call');
  const secret = platform.pbkdf2Sync(
    pass,
    salt,
    iter,
    length,
    digests.nameOf(digest, undefined).replace('SHA-', 'sha'),
  );
  return wiping([secret], () => copyBytes(secret));
}

/** The platform's PBKDF2. */
export function webKdfs(): Algorithms {
  return backedKdfs(WEBCRYPTO, { pbkdf2: { now: deriveAtOnce, later: derive } });
}
