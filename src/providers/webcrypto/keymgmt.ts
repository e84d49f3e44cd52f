import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import { cannot } from '../../kit/backed/decline.js';
import type { Generation } from '../../kit/backed/key-type.js';
import { backedKeyManagement } from '../../kit/backed/keymgmt.js';
import type { Param } from '../../params/param.js';
import { KeyPart } from '../../params/selection.js';
import { declareParams, FLAG } from '../../params/table.js';
import { copiesFor, generateKey } from './generate.js';
import { cryptoKeyOf, type CryptoKeys, idOf, importHalf, type Purpose, WEBCRYPTO, type WebKey } from './key.js';
import { type CryptoKeyHalves, loadKey } from './load.js';
import type { WebKeyType } from './web-key-type.js';

const WEBCRYPTO_PARAMS = declareParams({
  'webcrypto.extractable': {
    ...FLAG,
    uses: ['get', 'import', 'generate'],
    description: '0 makes a private key that can be used but never exported; by default 1.',
  },
});

type Wanted = { readonly [Part in keyof Purpose]?: string | undefined };

/** What `toReference` gives: the halves for the key's usual purpose, and the way to those for another. */
export interface WebReference extends CryptoKeyHalves {
  readonly publicKey: CryptoKey;
  halvesFor(purpose: Wanted): Promise<WebReference>;
}

function isExtractable(params: readonly Param[]): boolean {
  return WEBCRYPTO_PARAMS.read(params)['webcrypto.extractable'] !== 0;
}

export function webKeyManagement(kind: WebKeyType): Algorithm<KeyMgmtDispatch<WebKey, Generation>> {
  const { type } = kind;
  const base = backedKeyManagement<CryptoKeys>(type, {
    provider: WEBCRYPTO,
    params: WEBCRYPTO_PARAMS,
    describe: (key) => ({ 'webcrypto.extractable': !key.isSealed }),
    accept: (portable) => void kind.purposes(portable),
  });
  const dispatch: KeyMgmtDispatch<WebKey, Generation> = {
    ...base,
    async genAsync(generation, _onProgress, core) {
      if (generation.selection & KeyPart.keypair)
        return generateKey(kind, generation, isExtractable(generation.params), core);
      const portable = type.parametersFor(generation, core);
      kind.purposes(portable);
      return new BackedKey(type, portable);
    },
    import(key, selection, params, core) {
      base.import(key, selection, params, core);
      if (isExtractable(params) || !key.has(KeyPart.privateKey)) return;
      throw new EvpError('ERR_ASYNC_ONLY', 'Making a key that is not extractable takes PKey.fromDataAsync');
    },
    async importAsync(key, selection, params, core) {
      await base.importAsync(key, selection, params, core);
      if (isExtractable(params) || !key.has(KeyPart.privateKey)) return;
      // Once the key is sealed, nothing can check its halves against each other.
      base.validate(key, KeyPart.keypair, 'quick', core);
      const purposes = kind.purposes(key.portable);
      key.seal(await copiesFor(purposes, (purpose) => importHalf(key, 'private', purpose, false, core)));
    },
    loadAsync: (reference, core) => loadKey(kind, reference, core),
    referenceAsync: (key, core) => referenceFor(kind, key, {}, core),
  };
  return { names: type.names, description: `${type.name} keys in WebCrypto`, dispatch };
}

async function referenceFor(kind: WebKeyType, key: WebKey, wanted: Wanted, core: Core): Promise<WebReference> {
  const fits = (given: string | undefined, actual: string | undefined): boolean =>
    given === undefined || actual === undefined || given.toLowerCase() === actual.toLowerCase();
  const all = kind.purposes(key.portable);
  const fitting = all.filter(({ name, hash }) => fits(wanted.name, name) && fits(wanted.hash, hash));
  const purpose = fitting.find((each) => key.isSealed && key.handles.private?.has(idOf(each))) ?? fitting.at(0);
  if (!purpose) throw cannot(WEBCRYPTO, `make that CryptoKey. This key is for ${all.map(idOf).join(', ')}`);
  return {
    privateKey: key.has(KeyPart.privateKey) ? await cryptoKeyOf(key, 'private', purpose, core) : undefined,
    publicKey: await cryptoKeyOf(key, 'public', purpose, core),
    halvesFor: (other) => referenceFor(kind, key, other, core),
  };
}
