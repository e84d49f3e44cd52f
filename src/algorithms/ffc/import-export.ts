import { bigIntToBytes, bitLength, bytesToBigInt } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import { largestDerSize } from '../../encoding/dss-signature.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import type { ParamSources } from '../../params/table.js';
import type { ParamDeclarations } from '../../params/types.js';
import { DSS_DEFAULT_DIGEST } from '../shared/dss-params.js';
import { Domain, enforceSizeLimit, invalidKey } from './domain.js';
import { type FfcKey, type FfcKeyData, withPrivateKey } from './key.js';
import { findGroup } from './named-groups.js';
import { DH_PARAMS, type FfcType, type FfcValues } from './params.js';
import type { FfcPolicy } from './policy.js';

/** Fills an empty key, or completes one that lacks its domain. */
export function importKey(
  type: FfcType,
  policy: FfcPolicy,
  data: FfcKeyData,
  selection: Selection,
  params: readonly Param[],
  core: Core,
): void {
  const values = DH_PARAMS.read(params);
  const kept = DH_PARAMS.read(data.parts ?? []);
  const priv = selection & KeyPart.privateKey ? values.priv : kept.priv;
  const pub = selection & KeyPart.keypair ? readPublicKey(values) : kept.pub;
  if (values['allow-no-domain'] && !hasDomain(type, values)) {
    data.parts = DH_PARAMS.write({ ...values, priv, pub }, DH_PARAMS.list('export'));
    return;
  }
  if (kept.p !== undefined && kept.g !== undefined && (kept.p !== values.p || kept.g !== values.g))
    throw invalidKey('The key has another p or g already');
  const domain = new Domain(type, { priv_len: kept.priv_len ?? 0, ...values });
  policy.approveDomain(domain, 'import', params, core);
  data.key = priv === undefined ? { domain, pub } : withPrivateKey(domain, priv, pub);
  data.parts = undefined;
}

function hasDomain(type: FfcType, { group, p, q, g, 'validate-g': needsG }: FfcValues): boolean {
  if (group !== undefined) return true;
  if (p === undefined || (g === undefined && needsG !== 0)) return false;
  return q !== undefined || type === 'DH' || (type === 'DHX' && findGroup(p, q, g) !== undefined);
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
