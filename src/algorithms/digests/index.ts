import * as legacy from '@noble/hashes/legacy.js';
import * as sha2 from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import type { CHash, Hash } from '@noble/hashes/utils.js';
import { joinParts } from '../../common/bytes.js';
import { type Algorithm, type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import type { DigestDispatch } from '../../core/dispatch/primitives.js';
import { KNOWN_HASHES } from '../../core/methods/known-hashes.js';
import { Param } from '../../params/param.js';
import { Sha512 } from './sha512.js';

const NIST_HASH = '2.16.840.1.101.3.4.2';

function sizes(size: number, blockSize: number): Param[] {
  return [Param.integer('size', size), Param.integer('blocksize', blockSize)];
}

function digest<State extends Hash<State>>(
  names: string,
  hash: CHash<State>,
  quicker?: Pick<DigestDispatch<State>, 'newctx' | 'digest'>,
): Algorithm<DigestDispatch<State>> {
  const dispatch: DigestDispatch<State> = {
    getParams: () => sizes(hash.outputLen, hash.blockLen),
    newctx: () => hash.create(),
    update: (state, data) => void state.update(data),
    final: (state) => state.digest(),
    dupctx: (state) => state.clone(),
    digest: (data) => hash(data),
    ...quicker,
  };
  KNOWN_HASHES.set(dispatch, hash);
  return { names, dispatch };
}

/** SHA-1. */
export const sha1: Algorithms = { digest: [digest('SHA1:SHA-1:SSL3-SHA1:1.3.14.3.2.26', legacy.sha1)] };

/** SHA-256, which signatures use unless told otherwise. */
export const sha256: Algorithms = { digest: [digest(`SHA2-256:SHA-256:SHA256:${NIST_HASH}.1`, sha2.sha256)] };

/** SHA-384. */
export const sha384: Algorithms = { digest: [digest(`SHA2-384:SHA-384:SHA384:${NIST_HASH}.2`, sha2.sha384)] };

/** SHA-512. */
export const sha512: Algorithms = {
  digest: [
    digest(`SHA2-512:SHA-512:SHA512:${NIST_HASH}.3`, sha2.sha512, {
      newctx: () => new Sha512(),
      digest: Sha512.digest,
    }),
  ],
};

/** The digests of FIPS 180-4 and FIPS 202: SHA-1, SHA-2 and SHA-3. */
export const nistDigests: Algorithms = combineAlgorithms(
  sha1,
  { digest: [digest(`SHA2-224:SHA-224:SHA224:${NIST_HASH}.4`, sha2.sha224)] },
  sha256,
  sha384,
  sha512,
  {
    digest: [
      digest(`SHA2-512/224:SHA-512/224:SHA512-224:${NIST_HASH}.5`, sha2.sha512_224),
      digest(`SHA2-512/256:SHA-512/256:SHA512-256:${NIST_HASH}.6`, sha2.sha512_256),
      digest(`SHA3-224:${NIST_HASH}.7`, sha3_224),
      digest(`SHA3-256:${NIST_HASH}.8`, sha3_256),
      digest(`SHA3-384:${NIST_HASH}.9`, sha3_384),
      digest(`SHA3-512:${NIST_HASH}.10`, sha3_512),
    ],
  },
);

interface HashState {
  update(data: Uint8Array): unknown;
  digest(): Uint8Array;
  clone(): HashState;
}

/** The two digests side by side, as TLS had them before 1.2. */
const md5Sha1: DigestDispatch<HashState[]> = {
  getParams: () => sizes(legacy.md5.outputLen + legacy.sha1.outputLen, legacy.md5.blockLen),
  newctx: () => [legacy.md5.create(), legacy.sha1.create()],
  update: (states, data) => states.forEach((state) => state.update(data)),
  final: (states) => joinParts(states.map((state) => state.digest())),
  dupctx: (states) => states.map((state) => state.clone()),
};

/** Digests that old key files and signatures still call for: MD5, MD5-SHA1 and RIPEMD-160. */
export const olderDigests: Algorithms = {
  digest: [
    digest('MD5:SSL3-MD5:1.2.840.113549.2.5', legacy.md5),
    { names: 'MD5-SHA1', dispatch: md5Sha1 },
    digest('RIPEMD-160:RIPEMD160:RIPEMD:RMD160:1.3.36.3.2.1', legacy.ripemd160),
  ],
};
