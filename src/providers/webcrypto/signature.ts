import type { Core } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Param } from '../../params/param.js';
import type { ParamTable } from '../../params/table.js';
import type { SignatureUse } from '../algorithms/policy.js';
import type { SignatureForm } from '../backed/signatures.js';
import { PlatformDigests } from '../backed/support.js';
import { cryptoKeyOf, type ImportAlgorithm, source, WEBCRYPTO, type WebKey, withSubtle } from './key.js';

export const DIGEST_NAMES = { 'SHA2-256': 'SHA-256', 'SHA2-384': 'SHA-384', 'SHA2-512': 'SHA-512', SHA1: 'SHA-1' };

export const digests = new PlatformDigests(WEBCRYPTO, Object.entries(DIGEST_NAMES));

/** One signature or verification, in WebCrypto's terms. */
export interface Job {
  readonly purpose: ImportAlgorithm;
  /** What `sign` and `verify` take besides the algorithm's name. */
  readonly options?: object;
  /** Absent if WebCrypto's signatures are the caller's. */
  readonly form?: SignatureForm;
  /** Has the last word on a signature that WebCrypto does not accept. */
  readonly orElse?: (message: Uint8Array, signature: Uint8Array) => boolean;
}

/** Reads the caller's parameters, and declines those that WebCrypto cannot honour. */
export type Planner = (use: SignatureUse, key: WebKey, params: readonly Param[], core: Core) => Job;

/** Signatures of whole messages. WebCrypto has no streams, and no way to sign a ready digest. */
export function webSignature(table: ParamTable, plan: Planner): SignatureDispatch<WebKey> {
  return {
    settableCtxParams: () => table.list(),
    async digestSignAsync(key, message, params, core) {
      const { purpose, options, form } = plan('sign', key, params, core);
      const cryptoKey = await cryptoKeyOf(key, 'private', purpose, core);
      const algorithm = { name: purpose.name, ...options };
      const raw = new Uint8Array(await withSubtle((subtle) => subtle.sign(algorithm, cryptoKey, source(message))));
      return form ? form.fromRaw(raw) : raw;
    },
    async digestVerifyAsync(key, message, signature, params, core) {
      const { purpose, options, form, orElse } = plan('verify', key, params, core);
      const raw = form ? form.toRaw(signature) : signature;
      if (!raw) return false;
      const cryptoKey = await cryptoKeyOf(key, 'public', purpose, core);
      const algorithm = { name: purpose.name, ...options };
      const isValid = await withSubtle((subtle) => subtle.verify(algorithm, cryptoKey, source(raw), source(message)));
      return isValid || (orElse?.(message, raw) ?? false);
    },
  };
}
