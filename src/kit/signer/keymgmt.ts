import { EvpError } from '../../common/errors.js';
import { systemRandom } from '../../common/random.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import type { KeyMgmt } from '../../evp/methods.js';
import { KeyPart, Selection } from '../../params/selection.js';
import { SignerKey } from './signer-key.js';
import { type Signing, WrongSignature } from './signing.js';

/** Keys that are `model`'s in all but their private half. */
export function signerKeyManagement(model: KeyMgmt, signing: Signing): KeyMgmtDispatch<SignerKey> {
  return {
    load(reference) {
      if (reference instanceof SignerKey) return reference;
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', "A signer's keys come from PKey.open alone");
    },
    free: ({ local }) => local.free(),
    has: ({ local, remote }, selection) =>
      (remote !== undefined || !(selection & KeyPart.privateKey)) && local.has(selection & ~KeyPart.privateKey),
    dup: ({ local, remote }, selection) =>
      selection & KeyPart.privateKey
        ? new SignerKey(local.dup(), remote)
        : new SignerKey(local.dup(selection), undefined),

    getParams: ({ local }, names) => local.getParams(names),
    gettableParams: () => model.gettableParams(),
    queryOperationName: (operation) => model.operationName(operation),

    export({ local, remote }, selection) {
      if (!remote || !(selection & KeyPart.privateKey)) return local.toData(selection);
      throw new EvpError('ERR_NOT_EXPORTABLE', 'The private key stays with its remote signer');
    },
    exportTypes: (selection) => model.exportTypes(selection & Selection.publicKey),

    validate(key, selection, checkType) {
      if (selection & KeyPart.privateKey) {
        throw new EvpError('ERR_ASYNC_ONLY', 'Only the remote signer can vouch for the private key. Use checkAsync');
      }
      validateLocally(key, selection, checkType);
    },
    async validateAsync(key, selection, checkType, core) {
      validateLocally(key, selection, checkType);
      if (!(selection & KeyPart.privateKey)) return;
      // Random, so that the signature is of no use to anybody.
      const stream = signing.start('sign', key, [], core);
      stream.update(systemRandom(32));
      await stream.sign(core).catch((error: unknown) => {
        throw error instanceof WrongSignature
          ? new EvpError('ERR_INVALID_KEY', `The pair fails: ${error.message}`)
          : error;
      });
    },
  };
}

function validateLocally({ local }: SignerKey, selection: Selection, checkType: 'full' | 'quick'): void {
  const options = { quick: checkType === 'quick' };
  if (selection & KeyPart.allParameters) local.check('parameters', options);
  if (selection & KeyPart.publicKey) local.check('public', options);
}
