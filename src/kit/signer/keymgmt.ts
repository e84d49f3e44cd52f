import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { BackedKey } from '../backed/backed-key.js';
import { cannot } from '../backed/decline.js';
import type { KeyType } from '../backed/key-type.js';
import { backedKeyManagement } from '../backed/keymgmt.js';
import { proveDecryption, requireRecoverable } from './decryption.js';
import { defaultDigest, operationDefaults } from './defaults.js';
import { proveExchange } from './exchange.js';
import { Remote, type SignerKey, WrongAnswer } from './remote.js';
import type { Service } from './service.js';
import { proveSigning } from './signing.js';

/** Backed keys that come from the provider's store alone. With `exchanges`, a public key may also move in. */
export function signerKeyManagement(type: KeyType, service: Service, exchanges: boolean): KeyMgmtDispatch<SignerKey> {
  const backed = backedKeyManagement<Remote>(type, {
    provider: service.name,
    params: service.params,
    describe: (key) => key.handles.public?.key.params ?? {},
    retain: (remote) => remote.retain(),
    release: (remote) => remote.release(),
  }) as Required<KeyMgmtDispatch<SignerKey>>;
  const { free, has, match, gettableParams, queryOperationName, exportTypes } = backed;

  const validateLocally = (key: SignerKey, selection: Selection, checkType: 'full' | 'quick'): Remote => {
    const remote = Remote.of(key, service);
    const { publicOps } = remote;
    publicOps
      .table('keymgmt', type.name)
      .validate(key.portable, key.portablePart(selection), checkType, publicOps.core);
    return remote;
  };
  const peers: Partial<KeyMgmtDispatch<SignerKey>> = {
    new: backed.new,
    importTypes: (selection) => type.manager.importTypes(selection),
    import(key, selection, params, core) {
      if (!service.takesPeers || (selection & KeyPart.keypair) !== KeyPart.publicKey)
        throw cannot(service.name, "import any key but a peer's. Its own come from PKey.open");
      backed.import(key, selection, params, core);
    },
  };

  return {
    ...{ free, has, match, gettableParams, queryOperationName, exportTypes },
    ...(exchanges && peers),
    export: backed.export,
    operationDefaults(key, operation, given, use) {
      const defaults = operationDefaults(key, operation, given);
      requireRecoverable(key, use, [...given, ...defaults]);
      return defaults;
    },
    load(reference) {
      if (reference instanceof BackedKey && reference.type === type) return reference as SignerKey;
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', "A signer's keys come from PKey.open alone");
    },
    dup(key, selection) {
      const copy = backed.dup(key, selection);
      // A copy of the public half keeps the defaults, so it verifies what the key signs.
      copy.handles.public = key.handles.public;
      return copy;
    },
    getParams: (key, names) =>
      backed
        .getParams(key, names)
        .map((param) =>
          param.key === 'default-digest' ? Param.utf8String(param.key, defaultDigest(key) ?? '') : param,
        ),

    validate(key, selection, checkType) {
      if (selection & KeyPart.privateKey) {
        throw new EvpError('ERR_ASYNC_ONLY', 'Only the remote signer can vouch for the private key. Use checkAsync');
      }
      validateLocally(key, selection, checkType);
    },
    async validateAsync(key, selection, checkType, core) {
      const remote = validateLocally(key, selection, checkType);
      if (selection & KeyPart.privateKey) await provePair(key, remote, core);
    },
  };
}

/** Has the remote key do one thing that its public half can check. */
async function provePair(key: SignerKey, remote: Remote, core: Core): Promise<void> {
  const { name } = key.type;
  const signs = !name.startsWith('X') && (remote.can('signDigest') || remote.can('signMessage'));
  const prove = signs ? proveSigning : name === 'RSA' ? proveDecryption : proveExchange;
  try {
    await prove(key, remote, core);
  } catch (error) {
    throw error instanceof WrongAnswer ? new EvpError('ERR_INVALID_KEY', `The pair fails: ${error.message}`) : error;
  }
}
