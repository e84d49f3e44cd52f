import { EvpError } from '../common/errors.js';
import type { Task } from '../core/task.js';
import { equalParams, findByKey } from '../params/convert.js';
import { KeyPart } from '../params/selection.js';
import type { KeyState } from './key-state.js';
import type { Call } from './options.js';

/** `EVP_PKEY_eq`: compares the public halves, or failing those the private ones, or the parameters alone. */
export function* keysEqual(call: Call, left: KeyState, right: KeyState): Task<boolean> {
  const halves = [KeyPart.publicKey, KeyPart.privateKey];
  const shared = halves.find((half) => left.home.has(half) && right.home.has(half));
  if (shared === undefined && halves.some((half) => left.home.has(half) || right.home.has(half))) return false;
  return yield* match(call, left, right, KeyPart.allParameters | (shared ?? 0));
}

/** Whether the selected parts agree. Keys of two providers meet in whichever can take the other's. */
export function* match(call: Call, left: KeyState, right: KeyState, selection: number): Task<boolean> {
  if (!left.keep(call).manager.isSameAlgorithm(right.keep(call).manager)) return false;
  for (const [host, guest] of [
    [left, right],
    [right, left],
  ]) {
    const { manager } = host;
    if (!manager.dispatch.match) continue;
    let visitor;
    try {
      visitor = yield* guest.objectIn(call, manager, selection);
    } catch (error) {
      if (error instanceof EvpError && error.code !== 'ERR_ABORTED') continue;
      throw error;
    }
    try {
      return manager.dispatch.match(host.keep(call).data, visitor.data, selection);
    } finally {
      visitor.release();
    }
  }
  return yield* exportsMatch(call, left, right, selection);
}

function* exportsMatch(call: Call, left: KeyState, right: KeyState, selection: number): Task<boolean> {
  const parts = selection & ~KeyPart.otherParameters;
  const ours = yield* left.keep(call).export(call, parts);
  const theirs = yield* right.keep(call).export(call, parts);
  return (
    ours.length === theirs.length &&
    ours.every((param) => {
      const counterpart = findByKey(theirs, param.key);
      return counterpart !== undefined && equalParams(param, counterpart);
    })
  );
}
