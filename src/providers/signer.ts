import { LibContext } from '../core/lib-context.js';
import type { Provider, ProviderConfig } from '../core/provider.js';
import type { SignerDefinition } from '../kit/signer/definition.js';
import { type Locals, signerOver } from '../kit/signer/signer-provider.js';
import baseProvider from './base.js';
import defaultProvider from './default.js';
import fips from './fips/index.js';
import { approveSignatureDigest, approveStrength } from './fips/policy.js';

let plainContext: LibContext | undefined;
let fipsContext: LibContext | undefined;

const locals: Locals = {
  plain: () => (plainContext ??= new LibContext({ providers: [defaultProvider] })),
  approved: () => (fipsContext ??= new LibContext({ providers: [fips, baseProvider] })),
  approveSigning(type, securityBits, digest) {
    approveStrength(`This ${type} key`, securityBits, []);
    if (digest !== undefined) approveSignatureDigest(digest, 'sign');
  },
};

/**
 * A whole provider for a cloud KMS or any remote signer, from a public key and one callback. It hashes locally,
 * converts signature formats, and verifies each signature before it returns it. Its keys may also decrypt and derive.
 * Throws `ERR_INVALID_PROVIDER`.
 */
export function signerProvider<State = void>(definition: SignerDefinition<State>): Provider<ProviderConfig> {
  return signerOver(locals, definition);
}
