import { EvpError } from '../common/errors.js';
import type { Core } from '../core/dispatch/core.js';
import type { Provider, ProviderConfig } from '../core/dispatch/provider.js';
import { LibContext } from '../core/lib-context.js';
import type { SignerDefinition } from '../kit/signer/definition.js';
import { PublicKeyOperations } from '../kit/signer/public-key-operations.js';
import { type LocalProviders, signerOver } from '../kit/signer/signer-provider.js';
import baseProvider from './base.js';
import defaultProvider from './default.js';
import fips from './fips/index.js';
import { approveRemoteSigning } from './fips/remote-signing.js';
import { isPedantic } from './fips/strictness.js';

let plain: PublicKeyOperations | undefined;
/** By the setting `pedantic`. */
const approved: (PublicKeyOperations | undefined)[] = [];

const localProviders: LocalProviders = {
  plain: () => (plain ??= new PublicKeyOperations(new LibContext({ providers: [defaultProvider] }))),
  approved(core, query) {
    const pedantic = Number(hasPedanticFips(core, query));
    return (approved[pedantic] ??= new PublicKeyOperations(fipsContext(pedantic)));
  },
  approveSigning: approveRemoteSigning,
};

function fipsContext(pedantic: number): LibContext {
  const context = new LibContext();
  context.load(fips, { pedantic });
  context.load(baseProvider);
  return context;
}

/** The context's fips provider is the one that serves an approved digest, whatever it is named. */
function hasPedanticFips(core: Core, query: string): boolean {
  try {
    return isPedantic(core.fetch('digest', 'SHA256', query).provider);
  } catch (error) {
    if (error instanceof EvpError && error.code === 'ERR_UNSUPPORTED_ALGORITHM') return false;
    throw error;
  }
}

/**
 * A whole provider for a cloud KMS or any remote signer, from a public key and one callback. It hashes locally,
 * converts signature formats, and verifies each signature before it returns it. Its keys may also decrypt and derive.
 * Throws `ERR_INVALID_PROVIDER`.
 */
export function signerProvider<State = void>(definition: SignerDefinition<State>): Provider<ProviderConfig> {
  return signerOver(localProviders, definition);
}
