import { md5, ripemd160, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import type { CHash, Hash } from '@noble/hashes/utils.js';
import { joinParts } from '../../common/bytes.js';
import type { Algorithm, Algorithms } from '../../core/dispatch/operations.js';
import type { DigestDispatch } from '../../core/dispatch/primitives.js';
import { Param } from '../../params/param.js';

const NIST_HASH = '2.16.840.1.101.3.4.2';

function sizes(size: number, blockSize: number): Param[] {
  return [Param.integer('size', size), Param.integer('blocksize', blockSize)];
}

function digest<State extends Hash<State>>(names: string, hash: CHash<State>): Algorithm<DigestDispatch<State>> {
  return {
    names,
    dispatch: {
      getParams: () => sizes(hash.outputLen, hash.blockLen),
      newctx: () => hash.create(),
      update: (state, data) => void state.update(data),
      final: (state) => state.digest(),
      dupctx: (state) => state.clone(),
      digest: (data) => hash(data),
    },
  };
}

/** The digests of FIPS 180-4 and FIPS 202. */
export const nistDigests: Algorithms = {
  digest: [
    digest('SHA1:SHA-1:SSL3-SHA1:1.3.14.3.2.26', sha1),
    digest(`SHA2-224:SHA-224:SHA224:${NIST_HASH}.4`, sha224),
    digest(`SHA2-256:SHA-256:SHA256:${NIST_HASH}.1`, sha256),
    digest(`SHA2-384:SHA-384:SHA384:${NIST_HASH}.2`, sha384),
    digest(`SHA2-512:SHA-512:SHA512:${NIST_HASH}.3`, sha512),
    digest(`SHA2-512/224:SHA-512/224:SHA512-224:${NIST_HASH}.5`, sha512_224),
    digest(`SHA2-512/256:SHA-512/256:SHA512-256:${NIST_HASH}.6`, sha512_256),
    digest(`SHA3-224:${NIST_HASH}.7`, sha3_224),
    digest(`SHA3-256:${NIST_HASH}.8`, sha3_256),
    digest(`SHA3-384:${NIST_HASH}.9`, sha3_384),
    digest(`SHA3-512:${NIST_HASH}.10`, sha3_512),
  ],
};

interface HashState {
  update(data: Uint8Array): unknown;
  digest(): Uint8Array;
  clone(): HashState;
}

/** The two digests side by side, as TLS had them before 1.2. */
const md5Sha1: DigestDispatch<HashState[]> = {
  getParams: () => sizes(md5.outputLen + sha1.outputLen, md5.blockLen),
  newctx: () => [md5.create(), sha1.create()],
  update: (states, data) => states.forEach((state) => state.update(data)),
  final: (states) => joinParts(states.map((state) => state.digest())),
  dupctx: (states) => states.map((state) => state.clone()),
};

/** Digests that old key files and signatures still call for. */
export const olderDigests: Algorithms = {
  digest: [
    digest('MD5:SSL3-MD5:1.2.840.113549.2.5', md5),
    { names: 'MD5-SHA1', dispatch: md5Sha1 },
    digest('RIPEMD-160:RIPEMD160:RIPEMD:RMD160:1.3.36.3.2.1', ripemd160),
  ],
};
