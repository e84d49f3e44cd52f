import { DssJob } from '../backed/dss.js';
import { halfFor } from '../backed/signatures.js';
import type { PlatformDigests } from '../backed/support.js';
import { keyObjectOf, NODE } from './key.js';
import type { Planner } from './signature.js';

/** DSA or ECDSA, in the group whose order `orderOf` finds in a portable key. */
export function dssPlanner(digests: PlatformDigests, orderOf: (portable: unknown) => bigint): Planner {
  return (use, key, params, core) => {
    const job = new DssJob(NODE, use, key, orderOf(key.portable), params);
    const { properties, 'low-s': lowS, 'signature-format': format = 'der' } = job.values;
    const digest = digests.nameOf(job.digest(core), properties);
    const object = keyObjectOf(key, halfFor(use), core);
    // OpenSSL reads and writes strict DER itself, so the usual call converts nothing.
    if (format === 'der' && !lowS) return { digest, input: { key: object } };
    return { digest, input: { key: object, dsaEncoding: 'ieee-p1363' }, form: job };
  };
}
