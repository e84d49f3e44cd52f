import { wiping } from '../../common/wiping.js';
import {
  concatBytes,
  EvpError,
  halfOf,
  type Param,
  randomSource,
  type RawKey,
  type SignatureDispatch,
  sized,
} from '../shared/toolkit.js';
import { checkRoot } from './keymgmt.js';
import { SLH_DSA_SIGNATURE_PARAMS } from './params.js';
import type { SlhDsaVariant } from './variants.js';

const LONGEST_CONTEXT = 255;

/** The M' of FIPS 205, algorithm 22, step 8. */
function encoded(name: string, message: Uint8Array, params: readonly Param[]): Uint8Array {
  const values = SLH_DSA_SIGNATURE_PARAMS.read(params);
  const { 'context-string': context = new Uint8Array(), 'message-encoding': encoding = 1 } = values;
  let fault: string | undefined;
  if (values.digest) fault = `${name} has its own hash. Leave "digest" out`;
  else if (context.length > LONGEST_CONTEXT) fault = `The "context-string" has over ${LONGEST_CONTEXT} bytes`;
  // OpenSSL drops the context here, and so gives a signature that is not bound to it.
  else if (!encoding && context.length > 0) fault = 'With "message-encoding" 0, leave "context-string" out';
  if (fault) throw new EvpError('ERR_INVALID_PARAM', fault);
  return encoding ? concatBytes(Uint8Array.of(0, context.length), context, message) : message;
}

/** Pure SLH-DSA. Signing reads the message twice, so there are no streams. */
export function slhDsaSignature(variant: SlhDsaVariant): SignatureDispatch<RawKey> {
  const { name, dsa, n, signatureLength } = variant;
  const owner = `${name} key`;
  return {
    settableCtxParams: () => SLH_DSA_SIGNATURE_PARAMS.list(),

    digestSign(key, message, params, core) {
      const [priv, input] = [halfOf(key, 'priv', owner), encoded(name, message, params)];
      const { 'test-entropy': given, deterministic } = SLH_DSA_SIGNATURE_PARAMS.read(params);
      // Algorithm 19, step 2.
      const random =
        sized(given, n, 'parameter "test-entropy"', 'ERR_INVALID_PARAM') ??
        (deterministic === 1 ? priv.slice(2 * n, 3 * n) : randomSource(core)(n));
      const signature = wiping([random], (extraEntropy) => dsa.internal.sign(input, priv, { extraEntropy }));
      // A damaged key signs without complaint. Verifying finds that out for a small part of the cost of signing.
      if (dsa.internal.verify(signature, input, halfOf(key, 'pub', owner))) return signature;
      checkRoot(variant, priv);
      throw new EvpError('ERR_PROVIDER_FAILED', `The new ${name} signature does not verify`);
    },

    digestVerify(key, message, signature, params) {
      const [pub, input] = [halfOf(key, 'pub', owner), encoded(name, message, params)];
      return signature.length === signatureLength && dsa.internal.verify(signature, input, pub);
    },
  };
}
