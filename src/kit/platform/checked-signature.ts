import type { SignatureUse } from '../../algorithms/shared/policy.js';
import { concatBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { feed, isLong } from '../../core/dispatch/feed.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Mode } from '../../core/fetch/invoke.js';
import type { Param } from '../../params/param.js';
import { KeyPart } from '../../params/selection.js';
import { BackedKey } from '../backed/backed-key.js';
import { cannot, refusal, unlessDeclined } from '../backed/decline.js';
import { type WrongSignature, type SignatureJob, verifyMessage } from '../backed/signatures.js';
import { type Answer, callPlatform } from './platform-call.js';
import { TrackRecord } from './track-record.js';

/** The arguments that every signature function has. */
export interface SignatureCall<Handle> {
  readonly key: BackedKey<Handle>;
  readonly params: readonly Param[];
  readonly core: Core;
}

/** Reads the caller's parameters, and declines those that the platform cannot be asked for. */
export type Planner<Handle, Job> = (
  use: SignatureUse,
  key: BackedKey<Handle>,
  params: readonly Param[],
  core: Core,
) => Job;

/** One of a platform's ways to sign and verify. Two ways may run different code, so each has its own record. */
export interface SignatureApi<Job> {
  readonly provider: string;
  /** Such as `crypto.subtle`. */
  readonly name: string;
  /** Whether its answers are promises. The shared code then pauses too, as it hashes a long message. */
  readonly isAsync?: boolean;
  sign(job: Job, message: Uint8Array): Answer<Uint8Array>;
  verify(job: Job, message: Uint8Array, signature: Uint8Array): Answer<boolean>;
}

/** A platform's signatures, held to those of the shared implementation. */
export class CheckedSignature<Handle, Job extends SignatureJob> {
  readonly #api: SignatureApi<Job>;
  readonly #plan: Planner<Handle, Job>;
  readonly #shared: SignatureDispatch;
  /** Most calls are like the one before, and finding a record by its name costs a twentieth of an RSA verification. */
  readonly #last: Partial<Record<SignatureUse, { scheme: string; isEmpty: boolean; record: TrackRecord }>> = {};

  constructor(api: SignatureApi<Job>, plan: Planner<Handle, Job>, shared: SignatureDispatch) {
    this.#api = api;
    this.#plan = plan;
    this.#shared = shared;
  }

  /** The shared code verifies the first signatures of each scheme before they are given out. */
  *sign(call: SignatureCall<Handle>, message: Uint8Array): Task<Uint8Array> {
    const job = this.#plan('sign', call.key, call.params, call.core);
    const record = this.#recordOf('sign', job, message);
    const signature = yield* this.#signed(call, job, message);
    if (record.isTrusted && !job.isPairUnchecked) return signature;
    const isRight = yield* this.#isRight(call, job, message, signature);
    // A damaged key must not count against the platform.
    if (!isRight && job.isPairUnchecked)
      call.key.type.manager.validate(call.key.portable, KeyPart.keypair, 'full', call.core);
    record.note(isRight);
    return signature;
  }

  /** A job that is known to come out right, for a signature that can be neither checked nor declined once it has begun. */
  *provenJob(call: SignatureCall<Handle>): Task<Job> {
    const job = this.#plan('sign', call.key, call.params, call.core);
    // The signature is thrown away.
    const message = Uint8Array.of(0);
    const record = this.#recordOf('sign', job, message);
    while (!record.isTrusted)
      record.note(yield* this.#isRight(call, job, message, yield* this.#signed(call, job, message)));
    return job;
  }

  /**
   * The platform's "true" is believed once it has accepted a right signature of the scheme and refused each wrong.
   * Its "false" never is: platforms differ in which unusual keys and signatures they refuse.
   */
  *verify(call: SignatureCall<Handle>, message: Uint8Array, signature: Uint8Array): Task<boolean> {
    const job = this.#plan('verify', call.key, call.params, call.core);
    const record = this.#recordOf('verify', job, message);
    const isAccepted = yield* this.#accepts(job, message, signature);
    if (isAccepted && record.isTrusted) return true;
    if (!(yield* this.#verifyInPieces(call, message, signature))) return false;
    if (!isAccepted && !job.isPartial) throw cannot(this.#api.provider, `verify this signature by ${job.scheme}`);
    // A stranger's key can be made to fit two messages, so a failure here must not count against the platform for good.
    if (isAccepted && (yield* this.#refusesWrongOnes(call, job, message, signature))) record.note(true);
    return true;
  }

  /** The verdict of the shared implementation. */
  verifyPortably({ key, params, core }: SignatureCall<Handle>, message: Uint8Array, signature: Uint8Array): boolean {
    return verifyMessage(this.#shared, key.portable, message, signature, params, core);
  }

  *#verifyInPieces(call: SignatureCall<Handle>, message: Uint8Array, signature: Uint8Array): Task<boolean> {
    const { key, params, core } = call;
    const mode = this.#mode(core);
    if (!isLong(mode, message) || !(this.#shared.digestVerifyAsync ?? this.#shared.digestVerifyInit))
      return this.verifyPortably(call, message, signature);
    if (this.#shared.digestVerifyAsync)
      return (yield this.#shared.digestVerifyAsync(key.portable, message, signature, params, core)) as boolean;
    const shared = this.#shared as Required<SignatureDispatch>;
    const stream = shared.digestVerifyInit(key.portable, params, core);
    yield* feed(mode, message, (piece) => shared.digestVerifyUpdate(stream, piece));
    return shared.digestVerifyFinal(stream, signature, core);
  }

  #mode({ signal }: Core): Mode {
    return { isAsync: this.#api.isAsync ?? false, signal };
  }

  #recordOf(use: SignatureUse, { scheme, checks }: Job, message: Uint8Array): TrackRecord {
    const isEmpty = message.length === 0;
    const last = this.#last[use];
    if (last?.scheme === scheme && last.isEmpty === isEmpty) return last.record.unlessFailed();
    const { provider, name } = this.#api;
    const work = `${use} ${isEmpty ? 'an empty message ' : ''}by ${scheme} through ${name}`;
    const record = TrackRecord.of(provider, work, use === 'sign' ? checks : 1);
    this.#last[use] = { scheme, isEmpty, record };
    return record;
  }

  *#signed({ core }: SignatureCall<Handle>, job: Job, message: Uint8Array): Task<Uint8Array> {
    const raw = yield* callPlatform(this.#api.provider, () => this.#api.sign(job, message));
    const hash = job.formDigest?.create();
    if (hash) yield* feed(this.#mode(core), message, (piece) => hash.update(piece));
    try {
      return job.form ? job.form.fromRaw(raw, hash?.final()) : raw;
    } catch (cause) {
      throw refusal(this.#api.provider, cause);
    }
  }

  #isRight(
    call: SignatureCall<Handle>,
    { exactly = [] }: Job,
    message: Uint8Array,
    signature: Uint8Array,
  ): Task<boolean> {
    return this.#verifyInPieces({ ...call, params: [...exactly, ...call.params] }, message, signature);
  }

  *#accepts(job: Job, message: Uint8Array, signature: Uint8Array): Task<boolean> {
    const isPlain = job.isPlain?.(signature) ?? false;
    if (isPlain && (yield* this.#verdict(job, message, signature))) return true;
    const raw = job.form ? job.form.toRaw(signature) : signature;
    return raw !== undefined && !(isPlain && raw === signature) && (yield* this.#verdict(job, message, raw));
  }

  /** Some platforms throw where others say "false". */
  *#verdict(job: Job, message: Uint8Array, raw: Uint8Array): Task<boolean> {
    return (
      (yield* unlessDeclined(callPlatform(this.#api.provider, () => this.#api.verify(job, message, raw)))) === true
    );
  }

  *#refusesWrongOnes(call: SignatureCall<Handle>, job: Job, message: Uint8Array, signature: Uint8Array): Task<boolean> {
    const wrongSignatures: WrongSignature[] = [
      { message: concatBytes(message, Uint8Array.of(0)) },
      ...(job.wrongSignatures?.(signature) ?? []),
    ];
    for (const wrong of wrongSignatures) {
      const other = this.#jobFor(wrong, call);
      if (other && (yield* this.#accepts(other, wrong.message ?? message, wrong.signature ?? signature))) return false;
    }
    return true;
  }

  /** `undefined` if the wrong is refused before the platform is asked. */
  #jobFor(
    { portable, params: changes = [] }: WrongSignature,
    { key, params, core }: SignatureCall<Handle>,
  ): Job | undefined {
    try {
      const holder = portable === undefined ? key : new BackedKey<Handle>(key.type, portable);
      return this.#plan('verify', holder, [...changes, ...params], core);
    } catch (error) {
      if (error instanceof EvpError) return undefined;
      throw error;
    }
  }
}
