import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Affine } from '../../ec/arithmetic.js';
import { EcGroup, EcPoint } from '../../ec/group.js';
import { EcdsaSignature } from '../../ec/signature.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { requireParam } from '../../params/table.js';
import { DSS_DEFAULT_DIGEST } from '../shared/dss-params.js';
import { type EcSources, explicitSources, readGroup } from './group-params.js';
import { applySettings, type EcContents, type EcValues, emptyContents } from './key-data.js';
import { EC_PARAMS } from './params.js';
import type { EcPolicy } from './policy.js';

export function importKey(policy: EcPolicy, selection: Selection, params: readonly Param[]): EcContents {
  const values = EC_PARAMS.read(params);
  const { group, isExplicit } = readGroup(policy.curves, values);
  policy.approveGroup(group, 'import', params);
  const contents = applySettings(emptyContents(group, isExplicit, policy.groupCheck), values);
  const point = selection & KeyPart.keypair ? readPoint(group, values) : undefined;
  try {
    if (selection & KeyPart.privateKey && values.priv !== undefined) contents.key.setPrivateKey(values.priv);
    if (point) contents.key.setPublicKey(point);
  } catch (error) {
    contents.key.free();
    throw error;
  }
  return contents;
}

/** The public key, in whichever of its three forms it is given. */
function readPoint(group: EcGroup, { pub, 'encoded-pub-key': encoded, qx, qy }: EcValues): EcPoint | undefined {
  const points = [pub, encoded].flatMap((bytes) => (bytes ? EcPoint.fromBytes(group, bytes) : []));
  if (qx !== undefined || qy !== undefined) {
    points.push(
      EcPoint.fromAffine(
        group,
        requireParam(qx, 'qx', 'A point with "qy"'),
        requireParam(qy, 'qy', 'A point with "qx"'),
      ),
    );
  }
  if (points.slice(1).every((point) => point.equals(points[0]))) return points.at(0);
  throw new EvpError('ERR_INVALID_KEY', 'The public key is given in several forms, and they are different points');
}

/** Every value but those that spell the curve out, which cost more to list. */
export function keySources({ key, groupCheck, decodedFromExplicit, includePublic }: EcContents): EcSources {
  const coordinates = (): Affine => key.publicKey && EcPoint.affineOf(key.publicKey, key.group);
  return {
    group: key.group.name,
    encoding: key.encoding,
    'point-format': key.pointFormat,
    'decoded-from-explicit': decodedFromExplicit,
    'group-check': groupCheck,
    'use-cofactor-flag': key.cofactorEcdh,
    pub: () => key.publicKey?.toBytes(key.pointFormat),
    priv: () => (key.hasPrivateKey ? key.privateKey() : undefined),
    bits: key.group.orderBits,
    'security-bits': () => key.group.securityBits,
    'max-size': () => EcdsaSignature.maxSize(key.group),
    'default-digest': DSS_DEFAULT_DIGEST,
    'include-public': includePublic,
    'encoded-pub-key': () => key.publicKey?.toBytes('uncompressed'),
    qx: () => coordinates()?.x,
    qy: () => coordinates()?.y,
  };
}

export function exportKey(contents: EcContents, selection: Selection): Param[] {
  const { key, includePublic } = contents;
  const sources: EcSources = {
    ...keySources(contents),
    ...(key.group.name ? { seed: unusualSeed(key.group) } : explicitSources(key.group, key.pointFormat)),
    'generator-format': contents.generatorFormat,
    // libcrypto exports this flag only when it is off.
    'include-public': includePublic ? undefined : 0,
  };
  return EC_PARAMS.write(sources, EC_PARAMS.list('export', selection));
}

/** A name says all about a curve, except that a file gave it another seed, or none: that is an empty one. */
function unusualSeed(group: EcGroup): Uint8Array | undefined {
  const [seed, usual] = [group.seed, EcGroup.usualSeedOf(group)].map((which) => which ?? new Uint8Array());
  return equalBytes(seed, usual) ? undefined : seed;
}
