import type { Core } from '../../core/dispatch/core.js';
import { largestDerSize } from '../../codec/dss-signature.js';
import { bigIntToBytes, bitLength, bytesToBigInt } from '../../common/bytes.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import type { ParamSources } from '../../params/table.js';
import type { ParamDeclarations } from '../../params/types.js';
import { DSS_DEFAULT_DIGEST } from '../shared/dss-params.js';
import { Domain, enforceSizeLimit, invalidKey } from './domain.js';
import { type FfcKey, withPrivateKey } from './key.js';
import { DH_PARAMS, type FfcType, type FfcValues } from './params.js';
import type { FfcPolicy } from './policy.js';

export function importKey(
  type: FfcType,
  policy: FfcPolicy,
  selection: Selection,
  params: readonly Param[],
  core: Core,
): FfcKey {
  const values = DH_PARAMS.read(params);
  const domain = new Domain(type, values);
  policy.approveDomain(domain, 'import', params, core);
  const pub = selection & KeyPart.publicKey ? readPublicKey(values) : undefined;
  if (selection & KeyPart.privateKey && values.priv !== undefined) return withPrivateKey(domain, values.priv, pub);
  return { domain, pub };
}

/** The public key, in whichever of its two forms it is given. */
export function readPublicKey({ pub, 'encoded-pub-key': encoded }: FfcValues): bigint | undefined {
  const value = encoded ? bytesToBigInt(encoded) : pub;
  enforceSizeLimit('the public key', bitLength(value ?? 0n));
  if (value === (pub ?? value)) return value;
  throw invalidKey('The public key is given in two forms, and they are different numbers');
}

/** Every value that `getParams` can give. `export` gives some of them. */
export function gettableSources(key: FfcKey): ParamSources<ParamDeclarations> {
  const { domain, priv } = key;
  return {
    ...domain.values,
    pub: () => key.pub,
    priv,
    bits: domain.bits,
    'security-bits': domain.securityBits,
    'max-size': () => (domain.type === 'DSA' && domain.q ? largestDerSize(domain.q) : domain.byteLength),
    'default-digest': DSS_DEFAULT_DIGEST,
    'encoded-pub-key': () =>
      key.pub === undefined ? undefined : bigIntToBytes(domain.inRange(key.pub, 'public key'), domain.byteLength),
  };
}
