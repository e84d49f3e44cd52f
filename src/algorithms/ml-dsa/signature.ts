import { shake256 } from '@noble/hashes/sha3.js';
import {
  EvpError,
  halfOf,
  type Param,
  randomSource,
  type RawKey,
  type SignatureDispatch,
  sized,
  wipe,
} from '../shared/toolkit.js';
import { ML_DSA_SIGNATURE_PARAMS } from './params.js';
import type { MlDsaVariant } from './variants.js';

const LONGEST_CONTEXT = 255;
const HASH_LENGTH = 64;
const RND_LENGTH = 32;

/** The value μ of FIPS 204, algorithm 7, step 6, as its message comes in. */
interface Representative {
  update(piece: Uint8Array): unknown;
  digest(): Uint8Array;
}

interface Stream {
  readonly key: RawKey;
  readonly params: readonly Param[];
  readonly mu: Representative;
}

/** `tr` is the hash of the public key. */
function representative(name: string, tr: Uint8Array, params: readonly Param[]): Representative {
  const invalid = (reason: string): EvpError => new EvpError('ERR_INVALID_PARAM', reason);
  const {
    'context-string': context = new Uint8Array(),
    'message-encoding': encoding,
    mu,
    digest,
  } = ML_DSA_SIGNATURE_PARAMS.read(params);
  if (digest) throw invalid(`${name} has its own hash. Leave "digest" out`);
  if (context.length > LONGEST_CONTEXT) {
    throw invalid(`The "context-string" may have ${LONGEST_CONTEXT} bytes at most, not ${context.length}`);
  }
  const sponge = shake256.create({ dkLen: HASH_LENGTH }).update(tr);
  // The M' of algorithm 2, step 10.
  if (mu !== 1 && encoding !== 0) return sponge.update(Uint8Array.of(0, context.length)).update(context);
  // OpenSSL passes over it, and so gives a signature that is not bound to it.
  if (context.length > 0)
    throw invalid('With "mu" 1 or "message-encoding" 0 the message holds its context. Leave "context-string" out');
  return mu === 1 ? givenRepresentative() : sponge;
}

/** The message is μ itself. */
function givenRepresentative(): Representative {
  const mu = new Uint8Array(HASH_LENGTH);
  let length = 0;
  return {
    update(piece) {
      if (length + piece.length <= HASH_LENGTH) mu.set(piece, length);
      length += piece.length;
    },
    digest() {
      if (length === HASH_LENGTH) return mu;
      throw new EvpError('ERR_INVALID_PARAM', `The value of μ must have ${HASH_LENGTH} bytes, not ${length}`);
    },
  };
}

/** Pure ML-DSA. As in OpenSSL, there is no form that signs a digest. */
export function mlDsaSignature({ name, dsa, signatureLength }: MlDsaVariant): SignatureDispatch<RawKey, Stream> {
  const owner = `${name} key`;
  const update = ({ mu }: Stream, piece: Uint8Array): void => void mu.update(piece);
  return {
    settableCtxParams: () => ML_DSA_SIGNATURE_PARAMS.list(),

    digestSignInit(key, params) {
      // Algorithm 24: a private key holds ρ, K and then tr.
      const tr = halfOf(key, 'priv', owner).subarray(64, 64 + HASH_LENGTH);
      return { key, params, mu: representative(name, tr, params) };
    },
    digestSignUpdate: update,
    digestSignFinal({ key, params, mu }, core) {
      const { 'test-entropy': given, deterministic } = ML_DSA_SIGNATURE_PARAMS.read(params);
      const rnd =
        sized(given, RND_LENGTH, 'parameter "test-entropy"', 'ERR_INVALID_PARAM') ??
        (deterministic === 1 ? new Uint8Array(RND_LENGTH) : randomSource(core)(RND_LENGTH));
      try {
        return dsa.internal.sign(mu.digest(), halfOf(key, 'priv', owner), { extraEntropy: rnd, externalMu: true });
      } finally {
        wipe(rnd);
      }
    },

    digestVerifyInit(key, params) {
      const pub = halfOf(key, 'pub', owner);
      return { key: { pub }, params, mu: representative(name, shake256(pub, { dkLen: HASH_LENGTH }), params) };
    },
    digestVerifyUpdate: update,
    digestVerifyFinal({ key, mu }, signature) {
      const [input, pub] = [mu.digest(), halfOf(key, 'pub', owner)];
      return signature.length === signatureLength && dsa.internal.verify(signature, input, pub, { externalMu: true });
    },
  };
}
