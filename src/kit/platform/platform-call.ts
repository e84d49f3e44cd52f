import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import { refusal } from '../backed/decline.js';

/** What a platform gives: at once in a synchronous call, and perhaps later in an async one. */
export type Answer<Value> = Value | Promise<Value>;

function isPromise<Value>(answer: Answer<Value>): answer is Promise<Value> {
  return typeof (answer as Partial<Promise<Value>> | undefined)?.then === 'function';
}

/** Calls the platform. Each words its refusals in its own way, so whatever it throws declines the work. */
export function* callPlatform<Value>(provider: string, call: () => Answer<Value>): Task<Value> {
  try {
    const answer = call();
    return isPromise(answer) ? ((yield answer) as Value) : answer;
  } catch (error) {
    throw error instanceof EvpError ? error : refusal(provider, error);
  }
}
