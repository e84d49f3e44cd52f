// What the operations of every key type share.
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core, DigestMethod, DigestStream } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Mode } from '../../core/fetch/invoke.js';
import type { Param } from '../../params/param.js';
import type { Access } from './access.js';
import { copyToToken } from './create.js';
import { answered, OBJECT_LOST } from './failures.js';
import type { KeyKind } from './key-kinds.js';
import type { PrivateObject, TokenKey } from './private-object.js';
import { later, now } from './work.js';

/** Something to do with the private object of a key. */
export type Use<Result> = (mode: Mode, object: PrivateObject) => Task<Result>;

/** Does it, for keys of one kind. */
export interface Runner {
  now<Result>(key: TokenKey, core: Core, use: Use<Result>): Result;
  later<Result>(key: TokenKey, core: Core, use: Use<Result>): Promise<Result>;
}

/** A key that came from software goes to the token when it is first used, as a temporary object. */
export function runnerFor(access: Access, kind: KeyKind): Runner {
  function* run<Result>(mode: Mode, key: TokenKey, core: Core, use: Use<Result>): Task<Result> {
    const known = key.handles.private;
    try {
      if (known) return yield* use(mode, known);
    } catch (error) {
      // A logout or a restart takes temporary objects with it.
      if (key.isSealed || !(error instanceof EvpError && answered(error.cause, OBJECT_LOST))) throw error;
      if (key.handles.private === known) {
        key.handles.private = undefined;
        known?.release();
      }
    }
    const copy = yield* copyToToken(mode, access, kind, key, [], core);
    // Another call may have made one meanwhile.
    if ((key.handles.private ??= copy) !== copy) copy.release();
    return yield* use(mode, key.handles.private);
  }
  return {
    now: (key, core, use) => now((mode) => run(mode, key, core, use)),
    later: (key, core, use) => later(core, (mode) => run(mode, key, core, use)),
  };
}

/** A signature whose parameters have been read. */
export interface DigestPlan {
  /** That of a message. */
  method(): DigestMethod;
  sign(digest: Uint8Array): Use<Uint8Array>;
}

/** `ready` is the caller's digest, if it gave one and not a message. */
export type DigestPlanner = (key: TokenKey, params: readonly Param[], core: Core, ready?: Uint8Array) => DigestPlan;

interface Signing {
  readonly key: TokenKey;
  readonly plan: DigestPlan;
  readonly hash: DigestStream;
}

/** Hashes here, so that only a digest travels to the token. Verifying takes no secret, so the shared code does it. */
export function digestSignature(
  runner: Runner,
  plan: DigestPlanner,
  portable: SignatureDispatch,
): SignatureDispatch<TokenKey> {
  const shared = portable as Required<SignatureDispatch>;
  return {
    settableCtxParams: shared.settableCtxParams,
    sign: (key, digest, params, core) => runner.now(key, core, plan(key, params, core, digest).sign(digest)),
    signAsync: (key, digest, params, core) => runner.later(key, core, plan(key, params, core, digest).sign(digest)),
    digestSignInit(key, params, core): Signing {
      const planned = plan(key, params, core);
      return { key, plan: planned, hash: planned.method().create() };
    },
    digestSignUpdate: ({ hash }: Signing, data) => void hash.update(data),
    digestSignFinal: ({ key, plan: { sign }, hash }: Signing, core) => runner.now(key, core, sign(hash.final())),
    digestSignFinalAsync: ({ key, plan: { sign }, hash }: Signing, core) => runner.later(key, core, sign(hash.final())),

    verify: (key, digest, signature, params, core) => shared.verify(key.portable, digest, signature, params, core),
    ...(portable.verifyRecover && {
      verifyRecover: (key, signature, params, core) => shared.verifyRecover(key.portable, signature, params, core),
    }),
    digestVerifyInit: (key, params, core) => shared.digestVerifyInit(key.portable, params, core),
    digestVerifyUpdate: shared.digestVerifyUpdate,
    digestVerifyFinal: shared.digestVerifyFinal,
  };
}
