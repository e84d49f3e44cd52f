import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import { cannot } from '../../kit/backed/decline.js';
import { ecKeyOf, ecKeyType, planEcKey } from '../../kit/backed/ec.js';
import type { Generation } from '../../kit/backed/key-type.js';
import { backedKeyManagement } from '../../kit/backed/keymgmt.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import type { Access } from './access.js';
import { copyToToken, generateOnToken, PKCS11_PARAMS } from './create.js';
import { PKCS11 } from './failures.js';
import { checkPair } from './pair.js';
import type { PrivateObject, TokenKey } from './private-object.js';
import { FoundKey } from './store.js';
import { formatUri } from './uri.js';
import { andThen, ready, type Work } from './work.js';

export function tokenKeyManagement(access: Access): Algorithm<KeyMgmtDispatch<TokenKey, Generation>> {
  const type = ecKeyType();
  // Its async import would pass over the one below.
  const { importAsync: _importAsync, ...base } = backedKeyManagement<PrivateObject>(type, {
    provider: PKCS11,
    params: PKCS11_PARAMS,
    describe({ isSealed, handles }) {
      const uri = isSealed ? handles.private?.uri : undefined;
      return uri ? { 'pkcs11.label': uri.object, 'pkcs11.id': uri.id, 'pkcs11.uri': formatUri(uri) } : {};
    },
    retain: (object) => object.retain(),
    release: (object) => object.release(),
  });
  const keyFor = (portable: unknown): TokenKey => new BackedKey(type, portable);

  const generate = (generation: Generation, core: Core): Work<TokenKey> => {
    if (!(generation.selection & KeyPart.keypair)) return ready(keyFor(type.parametersFor(generation, core)));
    const { group, settings } = planEcKey(PKCS11, type, generation, core);
    return andThen(generateOnToken(access, group, generation.params), ({ object, publicKey }) => {
      const key = keyFor(type.import([...settings, ...publicKey], core));
      key.isPair = true;
      return key.seal(object);
    });
  };
  const validate = (key: TokenKey, selection: Selection, checkType: 'full' | 'quick', core: Core): Work<void> => {
    base.validate(key, selection, checkType, core);
    const object = key.isSealed && (selection & KeyPart.keypair) === KeyPart.keypair ? key.handles.private : undefined;
    return object ? checkPair(key, object) : ready(undefined);
  };

  const dispatch: KeyMgmtDispatch<TokenKey, Generation> = {
    ...base,
    gen: (generation, _onProgress, core) => generate(generation, core).run(),
    genAsync: (generation, _onProgress, core) => generate(generation, core).runAsync(core),
    validate: (key, selection, checkType, core) => validate(key, selection, checkType, core).run(),
    validateAsync: (key, selection, checkType, core) => validate(key, selection, checkType, core).runAsync(core),
    import(key, selection, params, core) {
      base.import(key, selection, params, core);
      if (Object.keys(PKCS11_PARAMS.read(params)).length === 0) return;
      key.requireUsable('private', core);
      base.validate(key, KeyPart.keypair, 'quick', core);
      key.seal(copyToToken(access, ecKeyOf(key.portable), params));
    },
    load(reference, core) {
      if (!(reference instanceof FoundKey)) throw cannot(PKCS11, 'load that reference. Open a pkcs11: URI');
      return keyFor(type.import(reference.publicParams, core)).seal(reference.object);
    },
  };
  return { names: type.names, description: 'EC keys on a PKCS #11 token', dispatch };
}
