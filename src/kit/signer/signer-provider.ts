import { EvpError } from '../../common/errors.js';
import { defineProvider } from '../../core/define-provider.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import type { LibContext } from '../../core/lib-context.js';
import { parseDefinition } from '../../core/property-syntax.js';
import type { Provider, ProviderConfig } from '../../core/provider.js';
import { KeyMgmt, Signature } from '../../evp/methods.js';
import type { SignerDefinition } from './definition.js';
import { signerKeyManagement } from './keymgmt.js';
import { HASHES_FIRST, SignerKey } from './signer-key.js';
import { type SignerPolicy, Signing } from './signing.js';

/** The providers that a signer builds on. Public halves live apart, so the check of a signature never falls to the signer itself. */
export interface Locals {
  plain(): LibContext;
  approved(): Promise<LibContext>;
  readonly approveSigning: SignerPolicy['approveSigning'];
}

export function signerOver(locals: Locals, definition: SignerDefinition): Provider<ProviderConfig> {
  const { name = '', version, properties, scheme, open } = Object(definition) as Partial<SignerDefinition>;
  if (typeof scheme !== 'string' || !/^[a-z][a-z0-9+.-]{1,63}$/i.test(scheme) || typeof open !== 'function') {
    throw new EvpError(
      'ERR_INVALID_PROVIDER',
      'A signer needs an open function, and a scheme such as "kms" with no colon',
    );
  }
  return defineProvider({
    name,
    version,
    properties,
    init: (_core, config) => config,
    algorithms: (config) => signerAlgorithms(locals, definition, config),
  });
}

function signerAlgorithms(locals: Locals, definition: SignerDefinition, config: ProviderConfig): Algorithms {
  const properties = parseDefinition(definition.properties ?? '');
  const isFips = properties.get('fips') === 'yes';
  const ownNames = new Set(['provider', ...properties.keys()].filter((name) => name !== 'fips'));
  const policy: SignerPolicy = {
    digestQuery: [...ownNames].map((name) => `-${name}`).join(','),
    approveSigning: isFips ? locals.approveSigning : () => undefined,
  };
  return combineAlgorithms(keyAlgorithms(locals.plain(), policy), {
    store: [
      {
        names: definition.scheme,
        dispatch: {
          async openAsync(uri, { passphrase }, { signal }) {
            const remote = await definition.open(uri, { signal, config, passphrase });
            const key = await SignerKey.from(remote, isFips ? await locals.approved() : locals.plain());
            return { type: key.local.type, reference: key };
          },
        },
      },
    ],
  });
}

/** The default provider's signing key types, under the same names and with the same parameters. */
function keyAlgorithms(context: LibContext, policy: SignerPolicy): Algorithms {
  const options = { context };
  const models = KeyMgmt.list(options).filter(({ name }) => name in HASHES_FIRST);
  return combineAlgorithms(
    ...Signature.list(options).map((method) => {
      const served = models.filter((model) => method.isA(model.operationName('signature')));
      const signing = new Signing(method.settableParams(), policy);
      return {
        keymgmt: served.map((model) => ({
          names: model.names.join(':'),
          dispatch: signerKeyManagement(model, signing),
        })),
        signature: served.length > 0 ? [{ names: method.names.join(':'), dispatch: signing.dispatch }] : [],
      };
    }),
  );
}
