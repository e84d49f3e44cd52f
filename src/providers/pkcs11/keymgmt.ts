import { randomBytes } from 'node:crypto';
import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import { EcPoint } from '../../ec/group.js';
import { EcKey } from '../../ec/key.js';
import { EcdsaSignature } from '../../ec/signature.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { BackedKey } from '../backed/backed-key.js';
import { cannot } from '../backed/decline.js';
import { ecKeyOf, ecKeyType, planEcKey } from '../backed/ec.js';
import type { Generation } from '../backed/key-type.js';
import { backedKeyManagement } from '../backed/keymgmt.js';
import type { Access } from './access.js';
import { copyToToken, generateOnToken, PKCS11_PARAMS } from './create.js';
import { PKCS11 } from './failures.js';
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
    return andThen(generateOnToken(access, group, generation.params), ({ object, publicKey }) =>
      keyFor(type.import([...settings, ...publicKey], core)).seal(object),
    );
  };
  const validate = (key: TokenKey, selection: Selection, checkType: 'full' | 'quick', core: Core): Work<void> => {
    base.validate(key, selection, checkType, core);
    const object = key.isSealed && (selection & KeyPart.keypair) === KeyPart.keypair ? key.handles.private : undefined;
    return andThen(object ? isPair(object, ecKeyOf(key.portable)) : ready(true), (matches) => {
      if (!matches) throw new EvpError('ERR_INVALID_KEY', "The token's private key does not match its public key");
    });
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
      key.require('private');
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

/** Puts the private key to a use that the public key can check. */
function isPair(object: PrivateObject, publicKey: EcKey): Work<boolean> {
  const { group } = publicKey;
  if (object.canSign) {
    const digest = randomBytes(32);
    return andThen(object.sign(group, digest), (raw) => publicKey.verify(digest, EcdsaSignature.fromP1363(group, raw)));
  }
  const other = EcKey.generate(group);
  const pointOf = (key: EcKey): EcPoint => EcPoint.fromBytes(group, key.publicKeyBytes());
  return andThen(object.derive(pointOf(other)), (secret) => equalBytes(secret, other.deriveSecret(pointOf(publicKey))));
}
