import { expectBytes } from '../common/arguments.js';
import { type Bytes, copyBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { CONTRACTS, offers } from '../core/dispatch/contracts.js';
import type { ProviderHandle } from '../core/dispatch/core.js';
import { feed } from '../core/dispatch/feed.js';
import type { Encapsulation } from '../core/dispatch/key-operations.js';
import type { KeyOperation } from '../core/dispatch/keymgmt.js';
import { invoke } from '../core/fetch/invoke.js';
import { Selection } from '../params/selection.js';
import type { Params } from '../params/types.js';
import { type KeyJob, withKey } from './candidates.js';
import type { KeyState } from './key-state.js';
import type { Call } from './options.js';

type Input = Params | undefined;

/** The caller's bytes. An async call copies them, since the caller runs on and may reuse the buffer. */
export function take(call: Call, bytes: Uint8Array, what: string): Uint8Array {
  const local = expectBytes(bytes, what);
  return call.isAsync ? copyBytes(local) : local;
}

/** A job that needs the private half. */
export function privateJob<Op extends KeyOperation>(
  operation: Op,
  functions: readonly string[],
  key: KeyState,
  params: Input,
  other?: KeyState,
): KeyJob<Op> {
  return {
    operation,
    functions,
    key,
    params,
    selection: Selection.keypair,
    other: other && sameType(key, other, other.publicSelection),
  };
}

/** A job for which only the public half has to move, so it works on keys that cannot be exported. */
export function publicJob<Op extends KeyOperation>(
  operation: Op,
  functions: readonly string[],
  key: KeyState,
  params: Input,
  other?: KeyState,
): KeyJob<Op> {
  return {
    operation,
    functions,
    key,
    params,
    selection: key.publicSelection,
    other: other && sameType(key, other, Selection.keypair),
  };
}

function sameType(key: KeyState, other: KeyState, selection: Selection): KeyJob<KeyOperation>['other'] {
  if (key.manager.isSameAlgorithm(other.manager)) return { key: other, selection };
  throw new EvpError(
    'ERR_INVALID_KEY',
    `The peer key has type ${other.manager.name}, and this key has type ${key.manager.name}`,
  );
}

/** A signature table may take a message whole or as a stream. */
export const SIGN_FUNCTIONS = ['digestSign', 'digestSignInit'];
export const VERIFY_FUNCTIONS = ['digestVerify', 'digestVerifyInit'];

function* after<Result>(first: Task<void>, second: Task<Result>): Task<Result> {
  yield* first;
  return yield* second;
}

export function sign(call: Call, key: KeyState, message: Uint8Array, params: Input): Task<Bytes> {
  const data = take(call, message, 'message');
  return withKey(call, 'sign', privateJob('signature', SIGN_FUNCTIONS, key, params), (to) => {
    const { method } = to;
    if (offers(method.dispatch, 'digestSign'))
      return invoke(call, method, 'digestSign', to.key, data, to.params, to.core);
    const stream = method.dispatch.digestSignInit?.(to.key, to.params, to.core);
    return after(
      feed(call, data, (piece) => method.dispatch.digestSignUpdate?.(stream, piece)),
      invoke(call, method, 'digestSignFinal', stream, to.core),
    );
  });
}

export function verify(
  call: Call,
  key: KeyState,
  message: Uint8Array,
  signature: Uint8Array,
  params: Input,
): Task<boolean> {
  const [data, claim] = [take(call, message, 'message'), take(call, signature, 'signature')];
  return withKey(call, 'verify', publicJob('signature', VERIFY_FUNCTIONS, key, params), (to) => {
    const { method } = to;
    if (offers(method.dispatch, 'digestVerify'))
      return invoke(call, method, 'digestVerify', to.key, data, claim, to.params, to.core);
    const stream = method.dispatch.digestVerifyInit?.(to.key, to.params, to.core);
    return after(
      feed(call, data, (piece) => method.dispatch.digestVerifyUpdate?.(stream, piece)),
      invoke(call, method, 'digestVerifyFinal', stream, claim, to.core),
    );
  });
}

export function signDigest(call: Call, key: KeyState, digest: Uint8Array, params: Input): Task<Bytes> {
  const data = take(call, digest, 'digest');
  return withKey(call, 'signDigest', privateJob('signature', ['sign'], key, params), (to) =>
    invoke(call, to.method, 'sign', to.key, data, to.params, to.core),
  );
}

export function verifyDigest(
  call: Call,
  key: KeyState,
  digest: Uint8Array,
  signature: Uint8Array,
  params: Input,
): Task<boolean> {
  const [data, claim] = [take(call, digest, 'digest'), take(call, signature, 'signature')];
  return withKey(call, 'verifyDigest', publicJob('signature', ['verify'], key, params), (to) =>
    invoke(call, to.method, 'verify', to.key, data, claim, to.params, to.core),
  );
}

export function verifyRecover(
  call: Call,
  key: KeyState,
  signature: Uint8Array,
  params: Input,
): Task<Bytes | undefined> {
  const claim = take(call, signature, 'signature');
  return withKey(call, 'verifyRecover', publicJob('signature', ['verifyRecover'], key, params), (to) =>
    invoke(call, to.method, 'verifyRecover', to.key, claim, to.params, to.core),
  );
}

export function derive(call: Call, key: KeyState, peer: KeyState, params: Input): Task<Bytes> {
  return withKey(call, 'derive', privateJob('keyexch', ['derive'], key, params, peer), (to) =>
    invoke(call, to.method, 'derive', to.key, to.other, to.params, to.core),
  );
}

export function encapsulate(
  call: Call,
  key: KeyState,
  params: Input,
  sender: KeyState | undefined,
): Task<Encapsulation> {
  return withKey(
    call,
    'encapsulate',
    publicJob('kem', [sender ? 'authEncapsulate' : 'encapsulate'], key, params, sender),
    (to) =>
      sender
        ? invoke(call, to.method, 'authEncapsulate', to.key, to.other, to.params, to.core)
        : invoke(call, to.method, 'encapsulate', to.key, to.params, to.core),
  );
}

export function decapsulate(
  call: Call,
  key: KeyState,
  ciphertext: Uint8Array,
  params: Input,
  sender: KeyState | undefined,
): Task<Bytes> {
  const data = take(call, ciphertext, 'ciphertext');
  return withKey(
    call,
    'decapsulate',
    privateJob('kem', [sender ? 'authDecapsulate' : 'decapsulate'], key, params, sender),
    (to) =>
      sender
        ? invoke(call, to.method, 'authDecapsulate', to.key, to.other, data, to.params, to.core)
        : invoke(call, to.method, 'decapsulate', to.key, data, to.params, to.core),
  );
}

export function encrypt(call: Call, key: KeyState, plaintext: Uint8Array, params: Input): Task<Bytes> {
  const data = take(call, plaintext, 'plaintext');
  return withKey(call, 'encrypt', publicJob('asymCipher', ['encrypt'], key, params), (to) =>
    invoke(call, to.method, 'encrypt', to.key, data, to.params, to.core),
  );
}

export function decrypt(call: Call, key: KeyState, ciphertext: Uint8Array, params: Input): Task<Bytes> {
  const data = take(call, ciphertext, 'ciphertext');
  return withKey(call, 'decrypt', privateJob('asymCipher', ['decrypt'], key, params), (to) =>
    invoke(call, to.method, 'decrypt', to.key, data, to.params, to.core),
  );
}

export function toReference(call: Call, key: KeyState): Task<unknown> {
  const job = { operation: 'keymgmt', functions: ['reference'], key, selection: Selection.keypair } as const;
  return withKey(call, undefined, job, (to) => invoke(call, to.method, 'reference', to.key, to.core));
}

/** The provider that would be given the work: the best one that can get the selected parts of the key. */
export function providerFor(
  call: Call,
  key: KeyState,
  operation: KeyOperation | 'keymgmt',
  selection: Selection,
): Task<ProviderHandle> {
  const job = { operation, functions: Object.keys(CONTRACTS[operation].functions), key, selection };
  // eslint-disable-next-line require-yield -- the key has arrived, and nothing is left to wait for
  return withKey(call, undefined, job, function* ({ method }) {
    return method.owner.handle;
  });
}
