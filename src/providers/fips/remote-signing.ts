// The policy, for a signature that is made elsewhere. The provider's own `sign` would ask for the private key.
import { contentsOf, type EcKeyData } from '../../algorithms/ec/key-data.js';
import { type FfcKeyData, keyOf } from '../../algorithms/ffc/key.js';
import type { RsaKeyData } from '../../algorithms/rsa/key-data.js';
import { approvedSignature } from '../../algorithms/rsa/signature.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Signing } from '../../kit/signer/service.js';
import { fipsEcPolicy } from './ec.js';
import { fipsFfcPolicy } from './ffc.js';
import { approveSignatureDigest } from './policy.js';
import { fipsRsaPolicy } from './rsa.js';

/** Throws what `sign` would. `core` is the fips provider's. EdDSA and ML-DSA have the same rules as for verifying. */
export function approveRemoteSigning({ type, key, params, digest, readyLength }: Signing, core: Core): void {
  if (type.startsWith('RSA')) {
    const ready = readyLength === undefined ? undefined : new Uint8Array(readyLength);
    approvedSignature(fipsRsaPolicy, 'sign', key as RsaKeyData, params, core, ready);
  } else if (type === 'EC' || type === 'DSA') {
    if (type === 'EC') fipsEcPolicy.approveGroup(contentsOf(key as EcKeyData).key.group, 'sign', params);
    else fipsFfcPolicy.approveDomain(keyOf(key as FfcKeyData).domain, 'sign', params, core);
    approveSignatureDigest(digest ?? readyLength ?? 0, 'sign');
  }
}
