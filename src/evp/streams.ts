import { expectBytes } from '../common/arguments.js';
import { type Bytes, copyBytes, joinParts } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { warnOfOptions } from '../common/option-names.js';
import { immediate, type Task } from '../common/task.js';
import type { Implementation } from '../core/fetch/implementation.js';
import { invoke } from '../core/fetch/invoke.js';
import type { Params } from '../params/types.js';
import { type KeyJob, withKey } from './candidates.js';
import type { KeyState } from './key-state.js';
import { observe, type Work } from './observe.js';
import { privateJob, publicJob, sign, SIGN_FUNCTIONS, take, verify, VERIFY_FUNCTIONS } from './operations.js';
import { TAKES } from './option-table.js';
import { type Abortable, type Call, perform, performAsync } from './options.js';

/** A signature over a message that comes in pieces. It can be finished once. */
export interface Signer {
  /** `EVP_DigestSignUpdate` */
  update(data: Uint8Array): this;
  /** `EVP_DigestSignFinal` */
  sign(): Bytes;
  signAsync(options?: Abortable): Promise<Bytes>;
}

/** A verification of a message that comes in pieces. It can be finished once. */
export interface Verifier {
  /** `EVP_DigestVerifyUpdate` */
  update(data: Uint8Array): this;
  /** `EVP_DigestVerifyFinal` */
  verify(signature: Uint8Array): boolean;
  verifyAsync(signature: Uint8Array, options?: Abortable): Promise<boolean>;
}

/** A stream that a provider has opened. */
interface Opened extends Work {
  readonly method: Implementation<'signature'>;
  readonly stream: unknown;
}

/** How a stream began. */
interface Start {
  readonly opened: Opened | undefined;
  readonly params: Params;
  /** Of the key before any wait, which is the one that the provider got. */
  readonly revision: number;
}

/** What signing and verifying share. Where the provider takes whole messages only, the pieces are kept. */
class MessageStream {
  readonly #call: Call;
  readonly #key: KeyState;
  readonly #revision: number;
  readonly #opened: Opened | undefined;
  readonly #update: 'digestSignUpdate' | 'digestVerifyUpdate';
  #pieces: Uint8Array[] | undefined = [];

  constructor(
    call: Call,
    key: KeyState,
    { opened, revision }: Start,
    update: 'digestSignUpdate' | 'digestVerifyUpdate',
  ) {
    this.#call = call;
    this.#key = key;
    this.#revision = revision;
    this.#opened = opened;
    this.#update = update;
  }

  update(data: Uint8Array): void {
    const pieces = this.#assertOpen();
    const piece = expectBytes(data, 'data');
    // An update that does not return may have taken in any part of the piece, so it ends the stream.
    this.#pieces = undefined;
    if (this.#opened) this.#opened.method.dispatch[this.#update]?.(this.#opened.stream, piece);
    else pieces.push(copyBytes(piece));
    this.#pieces = pieces;
  }

  /** `stray` is what a caller put where the async form has its options. */
  finish<Result>(ending: Ending<Result>, stray: unknown): Result {
    const { context, properties } = this.#call;
    warnOfOptions(stray, [], context.onWarning);
    return perform(TAKES.fetch, { properties }, context, (call) => this.#finish(call, ending));
  }

  async finishAsync<Result>(ending: Ending<Result>, options: Abortable | undefined): Promise<Result> {
    const { context, properties } = this.#call;
    warnOfOptions(options, ['signal'], context.onWarning);
    return performAsync(TAKES.fetch, { properties, signal: options?.signal }, context, (call) =>
      this.#finish(call, ending),
    );
  }

  *#finish<Result>(call: Call, { operation, streamed, whole }: Ending<Result>): Task<Result> {
    const pieces = this.#assertOpen();
    this.#pieces = undefined;
    const held = this.#key.retainAll();
    try {
      const opened = this.#opened;
      if (!opened) return yield* whole(call, joinParts(pieces));
      return yield* observe(call, operation, (note) => {
        note?.(opened);
        return streamed(call, opened);
      });
    } catch (error) {
      // Nothing was used up, so the caller can take the advice and call the async form.
      if (error instanceof EvpError && error.code === 'ERR_ASYNC_ONLY') this.#pieces = pieces;
      throw error;
    } finally {
      for (const object of held) object.release();
    }
  }

  #assertOpen(): Uint8Array[] {
    const { name } = this.#key.home.manager;
    if (!this.#pieces) throw new EvpError('ERR_INVALID_STATE', 'This stream has ended. Create another');
    if (this.#key.revision === this.#revision) return this.#pieces;
    throw new EvpError('ERR_INVALID_STATE', `The ${name} key has changed since this stream began. Create another`);
  }
}

/** How to get the result, from a provider's stream or from the whole message. */
interface Ending<Result> {
  readonly operation: 'sign' | 'verify';
  readonly streamed: (call: Call, opened: Opened) => Task<Result>;
  readonly whole: (call: Call, message: Uint8Array) => Task<Result>;
}

function open(call: Call, job: KeyJob<'signature'>, init: 'digestSignInit' | 'digestVerifyInit'): Task<Start> {
  const { revision } = job.key;
  return withKey(
    call,
    { opens: init === 'digestSignInit' ? 'sign' : 'verify' },
    job,
    ({ method, manager, key, params, core }) =>
      immediate(() => {
        const stream = method.dispatch[init]?.(key, params, core);
        return {
          opened: stream === undefined ? undefined : { method, manager, key, params, stream },
          params,
          revision,
        };
      }),
  );
}

export function* createSigner(call: Call, key: KeyState, input: Params | undefined): Task<Signer> {
  const start = yield* open(call, privateJob('signature', SIGN_FUNCTIONS, key, input), 'digestSignInit');
  const message = new MessageStream(call, key, start, 'digestSignUpdate');
  const ending: Ending<Bytes> = {
    operation: 'sign',
    streamed: (last, { method, stream }) => invoke(last, method, 'digestSignFinal', stream, method.owner.core(last)),
    whole: (last, data) => sign(last, key, data, start.params),
  };
  const signer: Signer = {
    update(data) {
      message.update(data);
      return signer;
    },
    sign: (stray?: unknown) => message.finish(ending, stray),
    signAsync: (options) => message.finishAsync(ending, options),
  };
  return signer;
}

export function* createVerifier(call: Call, key: KeyState, input: Params | undefined): Task<Verifier> {
  const start = yield* open(call, publicJob('signature', VERIFY_FUNCTIONS, key, input), 'digestVerifyInit');
  const message = new MessageStream(call, key, start, 'digestVerifyUpdate');
  const ending = (signature: Uint8Array): Ending<boolean> => ({
    operation: 'verify',
    streamed: (last, { method, stream }) =>
      invoke(last, method, 'digestVerifyFinal', stream, take(last, signature, 'signature'), method.owner.core(last)),
    whole: (last, data) => verify(last, key, data, signature, start.params),
  });
  const verifier: Verifier = {
    update(data) {
      message.update(data);
      return verifier;
    },
    verify: (signature, stray?: unknown) => message.finish(ending(signature), stray),
    verifyAsync: (signature, options) => message.finishAsync(ending(signature), options),
  };
  return verifier;
}
