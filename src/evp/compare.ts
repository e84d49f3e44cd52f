import { EvpError } from '../common/errors.js';
import type { Task } from '../common/task.js';
import { equalParams, findByKey } from '../params/convert.js';
import type { Param } from '../params/param.js';
import { KeyPart } from '../params/selection.js';
import type { KeyManager } from './key-object.js';
import type { KeyState } from './key-state.js';
import type { Call } from './options.js';

/** `EVP_PKEY_eq`: compares the public halves, or failing those the private ones, or the parameters alone. */
export function* keysEqual(call: Call, left: KeyState, right: KeyState): Task<boolean> {
  const halves = [KeyPart.publicKey, KeyPart.privateKey];
  const [ours, theirs] = [left.keep(call), right.keep(call)];
  const shared = halves.find((half) => ours.has(half) && theirs.has(half));
  if (shared === undefined && halves.some((half) => ours.has(half) || theirs.has(half))) return false;
  return yield* match(call, left, right, KeyPart.allParameters | (shared ?? 0));
}

/** Whether the selected parts agree. Keys of two providers meet in whichever can take the other's. */
export function* match(call: Call, left: KeyState, right: KeyState, selection: number): Task<boolean> {
  if (!left.keep(call).manager.isSameAlgorithm(right.keep(call).manager)) return false;
  if (left === right) return true;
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

/** Exports that differ are an answer. Exports that agree are one only if they show what is being compared. */
function* exportsMatch(call: Call, left: KeyState, right: KeyState, selection: number): Task<boolean> {
  const parts = selection & ~KeyPart.otherParameters;
  const ours = yield* left.keep(call).export(call, parts);
  const theirs = yield* right.keep(call).export(call, parts);
  const agree =
    ours.length === theirs.length &&
    ours.every((param) => {
      const counterpart = findByKey(theirs, param.key);
      return counterpart !== undefined && equalParams(param, counterpart);
    });
  if (!agree) return false;
  const { manager } = left;
  if (parts & KeyPart.keypair ? yield* showsHalf(call, left, ours) : ours.length > 0 || hasNoDomain(manager))
    return true;
  throw new EvpError(
    'ERR_NOT_EXPORTABLE',
    `The keys cannot be compared: the provider "${manager.owner.name}" has no match function that takes both, ` +
      'and exports too little of them',
  );
}

/** Whether `exported` holds more than domain parameters. An export may ignore its selection, so there are other signs too. */
function* showsHalf(call: Call, key: KeyState, exported: readonly Param[]): Task<boolean> {
  const importable = key.manager.dispatch.importTypes?.(KeyPart.all) ?? [];
  if (importable.length > 0 && importable.every(({ key: name }) => findByKey(exported, name))) return true;
  const domain = yield* key.keep(call).export(call, KeyPart.domainParameters);
  return exported.some(({ key: name }) => name === 'pub' || name === 'priv' || !findByKey(domain, name));
}

/** Whether a key manager describes its keys, and no domain parameters among their parts. */
function hasNoDomain({ dispatch }: KeyManager): boolean {
  const count = (selection: number): number =>
    (dispatch.importTypes?.(selection).length ?? 0) + (dispatch.exportTypes?.(selection).length ?? 0);
  return count(KeyPart.all) > 0 && count(KeyPart.domainParameters) === 0;
}
