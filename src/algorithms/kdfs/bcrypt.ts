import { sha512 } from '@noble/hashes/sha2.js';
import { concatBytes, localBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { counterBytes } from '../../core/methods/digest-blocks.js';
import type { Param } from '../../params/param.js';
import { declareParams, requireParam } from '../../params/table.js';
import { slicedKdf } from '../shared/sliced-kdf.js';
import { bcryptHash } from './bcrypt-hash.js';
import { checkOutputLength, PASSPHRASE_DECLARATIONS } from './kdf-params.js';

const NAME = 'BCRYPT-PBKDF';
const BLOCK = 32;

const BCRYPT_PARAMS = declareParams({
  ...PASSPHRASE_DECLARATIONS,
  rounds: { type: 'integer', min: 1, description: 'The number of rounds. By default 16.' },
});

/** PBKDF2's loop, with the blocks interleaved. */
function* derive(length: number, params: readonly Param[]): Task<Uint8Array> {
  const { rounds = 16, ...values } = BCRYPT_PARAMS.read(params);
  const [pass, salt] = [requireParam(values.pass, 'pass', NAME), requireParam(values.salt, 'salt', NAME)];
  checkOutputLength(NAME, length, BLOCK * BLOCK);
  if (pass.length === 0 || salt.length === 0)
    throw new EvpError('ERR_INVALID_PARAM', `${NAME} takes no empty passphrase or salt`);
  const blocks = Math.ceil(length / BLOCK);
  const seeds = Array.from({ length: blocks }, (_, block) => concatBytes(salt, counterBytes(block + 1)));
  const [secret, hash, output] = [sha512(localBytes(pass)), new Uint8Array(BLOCK), new Uint8Array(length)];
  try {
    for (const [block, seed] of seeds.entries()) {
      for (let round = 0; round < rounds; round++) {
        bcryptHash(secret, sha512(round === 0 ? seed : hash), hash);
        for (let i = 0; i * blocks + block < length; i++) output[i * blocks + block] ^= hash[i];
        yield;
      }
    }
    return output;
  } finally {
    wipe(secret, hash);
  }
}

/** OpenBSD's bcrypt_pbkdf(3). Its SHA-512 is part of the algorithm, and is not fetched. */
export const bcryptAlgorithm: Algorithm<KdfDispatch> = {
  names: NAME,
  dispatch: { settableCtxParams: () => BCRYPT_PARAMS.list(), ...slicedKdf(derive) },
};
