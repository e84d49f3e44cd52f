import { randomBytes } from 'node:crypto';
import { ed25519 } from '../../algorithms/ecx/eddsa-schemes.js';
import { copyBytes } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { planEddsa, sharedEddsa } from '../../kit/backed/ecx.js';
import type { Param } from '../../params/param.js';
import { PKCS11 } from './failures.js';
import type { Runner, Use } from './operations.js';
import { conclude } from './pair.js';
import type { PrivateObject, TokenKey } from './private-object.js';

const shared = (): Required<SignatureDispatch> => sharedEddsa(ed25519) as Required<SignatureDispatch>;

/** The whole message travels to the token. */
function* checkedSignature(
  mode: Mode,
  key: TokenKey,
  object: PrivateObject,
  message: Uint8Array,
  core: Core,
): Task<Uint8Array> {
  const signature = yield* object.sign(mode, { name: 'EDDSA' }, message, 64);
  if (!object.isProven) conclude(object, shared().digestVerify(key.portable, message, signature, [], core));
  return signature;
}

export function checkEd25519Pair(mode: Mode, key: TokenKey, object: PrivateObject, core: Core): Task<unknown> {
  return checkedSignature(mode, key, object, randomBytes(32), core);
}

export function tokenEd25519(runner: Runner): SignatureDispatch<TokenKey> {
  const { settableCtxParams, digestVerify } = shared();
  const plan = (key: TokenKey, message: Uint8Array, params: readonly Param[], core: Core): Use<Uint8Array> => {
    key.require('private');
    planEddsa(PKCS11, ed25519, params, core);
    // An empty array may have no address, and modules refuse a null pointer.
    const input = message.length > 0 ? copyBytes(message) : new Uint8Array(new ArrayBuffer(1), 0, 0);
    return (mode, object) => checkedSignature(mode, key, object, input, core);
  };
  return {
    settableCtxParams,
    digestSign: (key, message, params, core) => runner.now(key, core, plan(key, message, params, core)),
    digestSignAsync: (key, message, params, core) => runner.later(key, core, plan(key, message, params, core)),
    digestVerify: (key, message, signature, params, core) =>
      digestVerify(key.portable, message, signature, params, core),
  };
}
