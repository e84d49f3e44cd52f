import { EvpError } from '../../common/errors.js';
import { defineProvider } from '../../core/define-provider.js';
import { type Algorithms, combineAlgorithms } from '../../core/dispatch/operations.js';
import { LibContext } from '../../core/lib-context.js';
import { parseDefinition } from '../../core/property-syntax.js';
import type { Provider, ProviderConfig } from '../../core/provider.js';
import { KeyMgmt, Signature } from '../../evp/methods.js';
import baseProvider from '../../providers/base.js';
import defaultProvider from '../../providers/default.js';
import { approveSignatureDigest, approveStrength } from '../../providers/fips/policy.js';
import type { SignerDefinition } from './definition.js';
import { signerKeyManagement } from './keymgmt.js';
import { HASHES_FIRST, SignerKey } from './signer-key.js';
import { type SignerPolicy, Signing } from './signing.js';

// Public halves live in contexts of their own, so the check of a signature never falls to the signer itself.
let plainContext: LibContext | undefined;
let fipsContext: LibContext | undefined;

function plain(): LibContext {
  return (plainContext ??= new LibContext({ providers: [defaultProvider] }));
}

async function approved(): Promise<LibContext> {
  const { default: fips } = await import('../../providers/fips/index.js');
  return (fipsContext ??= new LibContext({ providers: [fips, baseProvider] }));
}

/**
 * A whole provider for a cloud KMS or any remote signer, from a public key and one callback. It hashes locally,
 * converts signature formats, and verifies each signature before it returns it. Throws `ERR_INVALID_PROVIDER`.
 */
export function signerProvider(definition: SignerDefinition): Provider<ProviderConfig> {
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
    algorithms: (config) => signerAlgorithms(definition, config),
  });
}

function signerAlgorithms(definition: SignerDefinition, config: ProviderConfig): Algorithms {
  const properties = parseDefinition(definition.properties ?? '');
  const isFips = properties.get('fips') === 'yes';
  const ownNames = new Set(['provider', ...properties.keys()].filter((name) => name !== 'fips'));
  const policy: SignerPolicy = {
    digestQuery: [...ownNames].map((name) => `-${name}`).join(','),
    approveSigning(key, digest) {
      if (!isFips) return;
      approveStrength(`This ${key.type} key`, key.securityBits, []);
      if (digest !== undefined) approveSignatureDigest(digest, 'sign');
    },
  };
  return combineAlgorithms(keyAlgorithms(policy), {
    store: [
      {
        names: definition.scheme,
        dispatch: {
          async openAsync(uri, { passphrase }, { signal }) {
            const remote = await definition.open(uri, { signal, config, passphrase });
            const key = await SignerKey.from(remote, isFips ? await approved() : plain());
            return { type: key.local.type, reference: key };
          },
        },
      },
    ],
  });
}

/** The default provider's signing key types, under the same names and with the same parameters. */
function keyAlgorithms(policy: SignerPolicy): Algorithms {
  const options = { context: plain() };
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
