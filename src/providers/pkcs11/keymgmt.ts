import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import { cannot } from '../../kit/backed/decline.js';
import type { Generation } from '../../kit/backed/key-type.js';
import { backedKeyManagement } from '../../kit/backed/keymgmt.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import type { Access } from './access.js';
import { copyToToken, generateOnToken } from './create.js';
import { PKCS11 } from './failures.js';
import type { KeyKind } from './key-kinds.js';
import { FoundKey } from './open.js';
import { asksForToken, PKCS11_PARAMS } from './placement.js';
import type { PrivateObject, TokenKey } from './private-object.js';
import { formatUri } from './uri.js';
import { later, now } from './work.js';

/** Has the token use a key once, and throws `ERR_INVALID_KEY` if the result does not fit the public half. */
export type PairCheck = (mode: Mode, key: TokenKey, object: PrivateObject, core: Core) => Task<unknown>;

export function tokenKeyManagement(
  access: Access,
  kind: KeyKind,
  checkPair: PairCheck,
): Algorithm<KeyMgmtDispatch<TokenKey, Generation>> {
  const type = kind.type();
  const base = backedKeyManagement<PrivateObject>(type, {
    provider: PKCS11,
    params: PKCS11_PARAMS,
    describe({ isSealed, handles: { private: object } }) {
      if (!isSealed || !object) return {};
      const { uri, usages } = object;
      return {
        'pkcs11.label': uri.object,
        'pkcs11.id': uri.id,
        'pkcs11.uri': formatUri(uri),
        'pkcs11.usage': usages.join(),
      };
    },
    retain: (object) => object.retain(),
    release: (object) => object.release(),
  });

  function* generate(mode: Mode, generation: Generation, core: Core): Task<TokenKey> {
    if (!(generation.selection & KeyPart.keypair)) return new BackedKey(type, type.parametersFor(generation, core));
    return yield* generateOnToken(mode, access, kind, type, generation, core);
  }
  function* validate(mode: Mode, key: TokenKey, selection: Selection, core: Core): Task<void> {
    const object = key.isSealed && (selection & KeyPart.keypair) === KeyPart.keypair ? key.handles.private : undefined;
    if (!object) return;
    object.isProven = false;
    yield* checkPair(mode, key, object, core);
  }
  function* place(mode: Mode, key: TokenKey, params: readonly Param[], core: Core): Task<void> {
    if (!asksForToken(params)) return;
    key.requireUsable('private', core);
    base.validate(key, KeyPart.keypair, 'quick', core);
    key.seal(yield* copyToToken(mode, access, kind, key, params, core));
  }

  const dispatch: KeyMgmtDispatch<TokenKey, Generation> = {
    ...base,
    gen: (generation, _onProgress, core) => now((mode) => generate(mode, generation, core)),
    genAsync: (generation, _onProgress, core) => later(core, (mode) => generate(mode, generation, core)),
    validate(key, selection, checkType, core) {
      base.validate(key, selection, checkType, core);
      now((mode) => validate(mode, key, selection, core));
    },
    async validateAsync(key, selection, checkType, core) {
      await base.validateAsync?.(key, selection, checkType, core);
      await later(core, (mode) => validate(mode, key, selection, core));
    },
    import(key, selection, params, core) {
      base.import(key, selection, params, core);
      now((mode) => place(mode, key, params, core));
    },
    async importAsync(key, selection, params, core) {
      await base.importAsync(key, selection, params, core);
      await later(core, (mode) => place(mode, key, params, core));
    },
    load(reference, core) {
      if (!(reference instanceof FoundKey) || reference.kind !== kind)
        throw cannot(PKCS11, 'load that reference. Open a pkcs11: URI');
      return new BackedKey<PrivateObject>(type, type.import(reference.publicParams, core)).seal(
        reference.object.opened(),
      );
    },
  };
  return { names: type.names, description: `${kind.name} keys on a PKCS #11 token`, dispatch };
}
