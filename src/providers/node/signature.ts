import { createSign, createVerify, type Sign, sign, type SignKeyObjectInput, type Verify, verify } from 'node:crypto';
import { promisify } from 'node:util';
import type { Core } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Param } from '../../params/param.js';
import type { ParamTable } from '../../params/table.js';
import type { SignatureUse } from '../algorithms/policy.js';
import type { SignatureForm } from '../backed/signatures.js';
import { type NodeKey, plain } from './key.js';

/** One signature or verification, in node:crypto's terms. */
export interface Job<Digest extends string | null = string> {
  readonly digest: Digest;
  readonly input: SignKeyObjectInput;
  /** Absent if node:crypto's signatures are the caller's. */
  readonly form?: SignatureForm;
}

/** Reads the caller's parameters, and declines those that node:crypto cannot honour. */
export type Planner<Digest extends string | null = string> = (
  use: SignatureUse,
  key: NodeKey,
  params: readonly Param[],
  core: Core,
) => Job<Digest>;

interface Stream {
  readonly job: Job;
  readonly hash: Sign | Verify;
}

const signAsync = promisify(sign);
const verifyAsync = promisify(verify);

function finished({ form }: Job<string | null>, signature: Buffer): Uint8Array {
  return form ? form.fromRaw(plain(signature)) : plain(signature);
}

function prepared({ form }: Job<string | null>, signature: Uint8Array): Uint8Array | undefined {
  return form ? form.toRaw(signature) : signature;
}

/** Signatures of whole messages. node:crypto has no way to sign a ready digest. */
export function messageSignature(table: ParamTable, plan: Planner<string | null>): SignatureDispatch<NodeKey, Stream> {
  return {
    settableCtxParams: () => table.list(),
    digestSign(key, message, params, core) {
      const job = plan('sign', key, params, core);
      return finished(job, sign(job.digest, message, job.input));
    },
    async digestSignAsync(key, message, params, core) {
      const job = plan('sign', key, params, core);
      return finished(job, await signAsync(job.digest, message, job.input));
    },
    digestVerify(key, message, signature, params, core) {
      const job = plan('verify', key, params, core);
      const claim = prepared(job, signature);
      return claim !== undefined && verify(job.digest, message, job.input, claim);
    },
    async digestVerifyAsync(key, message, signature, params, core) {
      const job = plan('verify', key, params, core);
      const claim = prepared(job, signature);
      return claim !== undefined && (await verifyAsync(job.digest, message, job.input, claim));
    },
  };
}

/** The same, and streams too, for a scheme that hashes the message first. */
export function hashedSignature(table: ParamTable, plan: Planner): SignatureDispatch<NodeKey, Stream> {
  const update = ({ hash }: Stream, data: Uint8Array): void => void hash.update(data);
  return {
    ...messageSignature(table, plan),
    digestSignInit(key, params, core) {
      const job = plan('sign', key, params, core);
      return { job, hash: createSign(job.digest) };
    },
    digestSignUpdate: update,
    digestSignFinal: ({ job, hash }) => finished(job, (hash as Sign).sign(job.input)),
    digestVerifyInit(key, params, core) {
      const job = plan('verify', key, params, core);
      return { job, hash: createVerify(job.digest) };
    },
    digestVerifyUpdate: update,
    digestVerifyFinal({ job, hash }, signature) {
      const claim = prepared(job, signature);
      return claim !== undefined && (hash as Verify).verify(job.input, claim);
    },
  };
}
