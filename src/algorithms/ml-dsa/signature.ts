import {
  concatBytes,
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
const MU_LENGTH = 64;
const RND_LENGTH = 32;

/** What Sign_internal and Verify_internal take: the M' of FIPS 204, algorithm 2, step 10, or else μ. */
function formatted(
  name: string,
  message: Uint8Array,
  params: readonly Param[],
): { input: Uint8Array; externalMu: boolean } {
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
  if (mu !== 1 && encoding !== 0)
    return { input: concatBytes(Uint8Array.of(0, context.length), context, message), externalMu: false };
  // OpenSSL passes over it, and so gives a signature that is not bound to it.
  if (context.length > 0)
    throw invalid('With "mu" 1 or "message-encoding" 0 the message holds its context. Leave "context-string" out');
  return {
    input: mu === 1 ? sized(message, MU_LENGTH, 'value of μ', 'ERR_INVALID_PARAM') : message,
    externalMu: mu === 1,
  };
}

/** Pure ML-DSA. As in OpenSSL, there is no form that signs a digest. */
export function mlDsaSignature({ name, dsa, signatureLength }: MlDsaVariant): SignatureDispatch<RawKey> {
  const owner = `${name} key`;
  return {
    settableCtxParams: () => ML_DSA_SIGNATURE_PARAMS.list(),
    digestSign(key, message, params, core) {
      const { input, externalMu } = formatted(name, message, params);
      const { 'test-entropy': given, deterministic } = ML_DSA_SIGNATURE_PARAMS.read(params);
      const rnd =
        sized(given, RND_LENGTH, 'parameter "test-entropy"', 'ERR_INVALID_PARAM') ??
        (deterministic === 1 ? new Uint8Array(RND_LENGTH) : randomSource(core)(RND_LENGTH));
      try {
        return dsa.internal.sign(input, halfOf(key, 'priv', owner), { extraEntropy: rnd, externalMu });
      } finally {
        wipe(rnd);
      }
    },
    digestVerify(key, message, signature, params) {
      const { input, externalMu } = formatted(name, message, params);
      const pub = halfOf(key, 'pub', owner);
      return signature.length === signatureLength && dsa.internal.verify(signature, input, pub, { externalMu });
    },
  };
}
