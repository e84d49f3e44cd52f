import { DSS_CHECKS, DssJob } from '../../kit/backed/dss.js';
import { halfFor, type SignatureForm } from '../../kit/backed/signatures.js';
import type { PlatformDigests } from '../../kit/backed/support.js';
import { keyObjectOf, NODE } from './key.js';
import { isPlainDer } from './plain-der.js';
import type { NodePlanner } from './signature.js';

/** The group that a key signs in. */
export interface DssGroup {
  /** Such as "ECDSA on secp521r1". */
  readonly scheme: string;
  readonly order: bigint;
}

/** DSA or ECDSA, in the group that `groupOf` finds in a portable key. */
export function dssPlanner(digests: PlatformDigests, groupOf: (portable: unknown) => DssGroup): NodePlanner {
  return (use, key, params, core) => {
    const group = groupOf(key.portable);
    const job = new DssJob(NODE, use, key, group.order, params);
    const { properties, 'low-s': lowS, 'signature-format': format = 'der' } = job.values;
    const digest = digests.nameOf(job.digest(core), properties);
    const object = keyObjectOf(key, halfFor(use), core);
    const scheme = `${group.scheme} with ${digest}`;
    if (use === 'verify') {
      // A stranger's signature is always looked at here, since platforms differ in how strictly they read DER.
      const form: SignatureForm = { fromRaw: (raw) => raw, toRaw: (signature) => job.toRaw(signature, 'der') };
      const isPlain = (signature: Uint8Array): boolean =>
        format === 'der' && !lowS && isPlainDer(signature, group.order);
      return { scheme, digest, input: object, form, isPlain, isPartial: format === 'recoverable' };
    }
    // The usual call converts nothing.
    if (format === 'der' && !lowS) return { scheme: `${scheme} in DER`, checks: DSS_CHECKS, digest, input: object };
    return { ...job.onPlatform(core), scheme, digest, input: { key: object, dsaEncoding: 'ieee-p1363' } };
  };
}
