import { type ErrorCode, EvpError, quietly } from '../common/errors.js';
import type { Task } from '../common/task.js';
import type { Implementation } from '../core/fetch/implementation.js';
import type { OperationEvent } from '../core/operation-event.js';
import { findByKey } from '../params/convert.js';
import type { Param } from '../params/param.js';
import type { KeyManager } from './key-object.js';
import type { Call } from './options.js';

/** Work as a provider is given it. A generation has no key until it ends. */
export interface Work {
  readonly method: Implementation;
  readonly manager: KeyManager;
  readonly key: unknown;
  readonly params: readonly Param[];
}

/** Takes down who is given the work. The key must be alive. */
export type Note = (work: Work) => void;

type Name = OperationEvent['operation'];

/** What `onOperation` calls a job. The opening of a stream is told only if it fails, since the stream's end is told. */
export type Subject = Name | { readonly opens: Name };

/** Tells the context's `onOperation` how a task ends. Without that hook it is the task itself, which gets no `note`. */
export function observe<Result>(
  call: Call,
  subject: Subject | undefined,
  task: (note?: Note) => Task<Result>,
): Task<Result> {
  const hook = call.context.onOperation;
  return hook && subject ? observed(hook, subject, task) : task();
}

function* observed<Result>(
  hook: (event: OperationEvent) => unknown,
  subject: Subject,
  task: (note: Note) => Task<Result>,
): Task<Result> {
  const operation = typeof subject === 'string' ? subject : subject.opens;
  let event: OperationEvent | undefined;
  const tell = (error?: ErrorCode): void => {
    if (!event) return;
    const told = { ...event, ...(error && { error }) };
    if (told.approved && error === 'ERR_NOT_APPROVED') told.approved = false;
    // The work is done, and no failure of the hook, sync or async, may undo it.
    new Promise((resolve) => resolve(hook(told))).catch(() => undefined);
  };
  try {
    const result = yield* task((work) => {
      const { name, owner, definition } = work.method;
      const approval = definition.get('fips') === 'yes' && { approved: isApproved(operation, work) };
      event = { operation, algorithm: name, keyType: work.manager.name, provider: owner.name, ...approval };
    });
    if (operation === subject) tell();
    return result;
  } catch (error) {
    if (error instanceof EvpError) tell(error.code);
    throw error;
  }
}

/** These work on what is already protected, which a key that is no longer approved may still do. */
const LEGACY_USES: readonly Name[] = ['check', 'verify', 'verifyDigest', 'verifyRecover', 'decapsulate', 'decrypt'];

/** As in OpenSSL, a parameter such as `key-check` lifts a rule when it is 0. A key that passes needs no such favour. */
function isApproved(operation: Name, { manager, key, params }: Work): boolean {
  let indicator: unknown;
  quietly(() => {
    if (key === undefined) return;
    indicator = findByKey(manager.dispatch.getParams?.(key, ['fips-indicator']) ?? [], 'fips-indicator')?.value;
  });
  if (indicator === 0 && !LEGACY_USES.includes(operation)) return false;
  const waived = params.filter((param) => param.value === 0 && param.key.endsWith('-check'));
  return waived.every((param) => param.key === 'key-check' && indicator === 1);
}
