import { runAsync } from '../../common/task.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { halfFor, type SignatureJob } from '../../kit/backed/signatures.js';
import { PlatformDigests } from '../../kit/backed/support.js';
import { CheckedSignature, type Planner, type SignatureApi } from '../../kit/platform/checked-signature.js';
import {
  cryptoKeyOf,
  type CryptoKeys,
  type ImportAlgorithm,
  source,
  WEBCRYPTO,
  type WebKey,
  withSubtle,
} from './key.js';

export const DIGEST_NAMES = { 'SHA2-256': 'SHA-256', 'SHA2-384': 'SHA-384', 'SHA2-512': 'SHA-512', SHA1: 'SHA-1' };

export const digests = new PlatformDigests(WEBCRYPTO, Object.entries(DIGEST_NAMES));

/** One signature or verification, in WebCrypto's terms. */
export interface Job extends SignatureJob {
  readonly purpose: ImportAlgorithm;
  /** What `sign` and `verify` take besides the algorithm's name. */
  readonly options?: object;
}

/** Reads the caller's parameters, and declines those that WebCrypto cannot honour. */
export type WebPlanner = Planner<CryptoKeys, Job>;

interface KeyedJob extends Job {
  cryptoKey(): Promise<CryptoKey>;
}

const api: SignatureApi<KeyedJob> = {
  provider: WEBCRYPTO,
  name: 'crypto.subtle',
  isAsync: true,
  sign: (job, message) =>
    withSubtle(
      async (subtle) => new Uint8Array(await subtle.sign(algorithmOf(job), await job.cryptoKey(), source(message))),
    ),
  verify: (job, message, signature) =>
    withSubtle(async (subtle) =>
      subtle.verify(algorithmOf(job), await job.cryptoKey(), source(signature), source(message)),
    ),
};

function algorithmOf({ purpose, options }: Job): Algorithm {
  return { name: purpose.name, ...options };
}

/** Signatures of whole messages. WebCrypto has no streams, and no way to sign a ready digest. */
export function webSignature(shared: SignatureDispatch, plan: WebPlanner): SignatureDispatch<WebKey> {
  const keyed: Planner<CryptoKeys, KeyedJob> = (use, key, params, core) => {
    const job = plan(use, key, params, core);
    key.requireUsable(halfFor(use), core);
    return { ...job, cryptoKey: () => cryptoKeyOf(key, halfFor(use), job.purpose, core) };
  };
  const checked = new CheckedSignature(api, keyed, shared);
  return {
    settableCtxParams: () => shared.settableCtxParams?.() ?? [],
    digestSignAsync: (key, message, params, core) => runAsync(checked.sign({ key, params, core }, message)),
    digestVerifyAsync: (key, message, signature, params, core) =>
      runAsync(checked.verify({ key, params, core }, message, signature)),
  };
}
