import { createSign, type KeyObject, type Sign, sign, type SignKeyObjectInput, verify } from 'node:crypto';
import { promisify } from 'node:util';
import { copyBytes, joinParts } from '../../common/bytes.js';
import { runAsync, runSync } from '../../common/task.js';
import type { DigestStream } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { paired } from '../../core/dispatch/twins.js';
import { unlessDeclined } from '../../kit/backed/decline.js';
import type { SignatureJob } from '../../kit/backed/signatures.js';
import {
  CheckedSignature,
  type Planner,
  type SignatureApi,
  type SignatureCall,
} from '../../kit/platform/checked-signature.js';
import { NODE, type NodeKey, plain } from './key.js';

/** One signature or verification, in node:crypto's terms. */
export interface Job<Digest extends string | null = string> extends SignatureJob {
  readonly digest: Digest;
  /** The bare key where that will do, since not every platform takes a `KeyObject` among options. */
  readonly input: KeyObject | SignKeyObjectInput;
}

/** Reads the caller's parameters, and declines those that node:crypto cannot honour. */
export type NodePlanner<Digest extends string | null = string> = Planner<KeyObject, Job<Digest>>;

const atOnce: SignatureApi<Job<string | null>> = {
  provider: NODE,
  name: 'node:crypto',
  sign: ({ digest, input }, message) => plain(sign(digest, message, input)),
  verify: ({ digest, input }, message, signature) => verify(digest, message, input, signature),
};

// Made once, since `promisify` costs a tenth as much as a signature.
const signLater = promisify(sign);
const verifyLater = promisify(verify);

const onThreadPool: SignatureApi<Job<string | null>> = {
  provider: NODE,
  name: "node:crypto's callbacks",
  isAsync: true,
  sign: ({ digest, input }, message) => signLater(digest, message, input).then(plain),
  verify: ({ digest, input }, message, signature) => verifyLater(digest, message, input, signature),
};

const streamed: SignatureApi<Job> = {
  ...atOnce,
  name: "node:crypto's streams",
  sign: ({ digest, input }, message) => plain(createSign(digest).update(message).sign(input)),
};

/** Signatures of whole messages. node:crypto has no way to sign a ready digest. */
export function messageSignature(
  shared: SignatureDispatch,
  plan: NodePlanner<string | null>,
): SignatureDispatch<NodeKey> {
  const [now, later] = [atOnce, onThreadPool].map((api) => new CheckedSignature(api, plan, shared));
  return paired<SignatureDispatch<NodeKey>>({
    settableCtxParams: () => shared.settableCtxParams?.() ?? [],
    digestSign: (key, message, params, core) => runSync(now.sign({ key, params, core }, message)),
    digestSignAsync: (key, message, params, core) => runAsync(later.sign({ key, params, core }, message)),
    digestVerify: (key, message, signature, params, core) =>
      runSync(now.verify({ key, params, core }, message, signature)),
    digestVerifyAsync: (key, message, signature, params, core) =>
      runAsync(later.verify({ key, params, core }, message, signature)),
  });
}

/** The most of a message that a verifier keeps. Hashing this much takes about as long as a portable verification. */
const LONGEST_KEPT = 1 << 16;

interface Signing {
  readonly job: Job;
  readonly hash: Sign;
  readonly formHash: DigestStream | undefined;
}

/** Node's "false" can be checked only while the message is at hand. A longer one goes on to the shared code. */
interface Verifying {
  readonly call: SignatureCall<KeyObject>;
  readonly pieces: Uint8Array[];
  length: number;
  portable?: unknown;
}

/** The same, and streams too, for a scheme that hashes the message first. */
export function hashedSignature(dispatch: SignatureDispatch, plan: NodePlanner): SignatureDispatch<NodeKey> {
  const shared = dispatch as Required<SignatureDispatch>;
  const [whole, inPieces] = [atOnce, streamed].map((api) => new CheckedSignature<KeyObject, Job>(api, plan, shared));
  return {
    ...messageSignature(shared, plan),
    digestSignInit(key, params, core): Signing {
      const job = runSync(inPieces.provenJob({ key, params, core }));
      return { job, hash: createSign(job.digest), formHash: job.formDigest?.create() };
    },
    digestSignUpdate({ hash, formHash }: Signing, data) {
      hash.update(data);
      formHash?.update(data);
    },
    digestSignFinal({ job: { input, form }, hash, formHash }: Signing) {
      const raw = plain(hash.sign(input));
      return form ? form.fromRaw(raw, formHash?.final()) : raw;
    },

    digestVerifyInit(key, params, core): Verifying {
      plan('verify', key, params, core);
      return { call: { key, params, core }, pieces: [], length: 0 };
    },
    digestVerifyUpdate(stream: Verifying, data) {
      const { call, pieces } = stream;
      stream.length += data.length;
      if (stream.length <= LONGEST_KEPT) return void pieces.push(copyBytes(data));
      stream.portable ??= shared.digestVerifyInit(call.key.portable, call.params, call.core);
      for (const piece of [...pieces.splice(0), data]) shared.digestVerifyUpdate(stream.portable, piece);
    },
    digestVerifyFinal({ call, pieces, portable }: Verifying, signature, core) {
      if (portable !== undefined) return shared.digestVerifyFinal(portable, signature, core);
      const message = joinParts(pieces);
      // It is too late to decline.
      return (
        runSync(unlessDeclined(whole.verify(call, message, signature))) ??
        whole.verifyPortably(call, message, signature)
      );
    },
  };
}
