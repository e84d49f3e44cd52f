// EC_GROUP, EC_POINT and ECDSA_SIG. Wherever C has one of them const, the object of evpkit/ec will do as well.
import { EvpError } from '../common/errors.js';
import { EcdsaSignature, EcGroup, EcPoint, type GroupEncoding, type PointFormat } from '../entries/ec.js';
import { expectType } from './conventions.js';
import { Handle } from './handle.js';

/** What an `EC_GROUP` holds. */
export interface GroupContent {
  readonly group: EcGroup;
  /** If not, only the equation of `group` means anything. */
  readonly hasGenerator: boolean;
  readonly encoding: GroupEncoding;
  readonly pointFormat: PointFormat;
}

/** An `EcGroup`, with how it is to be written. */
export class EC_GROUP extends Handle<GroupContent> {
  /** @internal */
  constructor(group: EcGroup, settings?: Partial<GroupContent>, isConst = false) {
    const encoding = group.oid ? 'named_curve' : 'explicit';
    super('EC_GROUP', { group, hasGenerator: true, encoding, pointFormat: 'uncompressed', ...settings }, isConst);
  }

  /** The group as it is now. Throws `ERR_INVALID_STATE` while it has no generator. */
  get value(): EcGroup {
    if (this.content.hasGenerator) return this.content.group;
    throw new EvpError('ERR_INVALID_STATE', 'This EC_GROUP has no generator yet. Call EC_GROUP_set_generator first');
  }
}

/** A place for an `EcPoint`. */
export class EC_POINT extends Handle<{ readonly point: EcPoint }> {
  /** @internal */
  constructor(point: EcPoint, isConst = false) {
    super('EC_POINT', { point }, isConst);
  }

  /** The point as it is now. */
  get value(): EcPoint {
    return this.content.point;
  }
}

/** A place for an `EcdsaSignature`. */
export class ECDSA_SIG extends Handle<{ readonly signature: EcdsaSignature | undefined }> {
  /** @internal */
  constructor(signature?: EcdsaSignature) {
    super('ECDSA_SIG', { signature }, false);
  }

  /** The signature as it is now. Throws `ERR_INVALID_STATE` while it is empty. */
  get value(): EcdsaSignature {
    if (this.content.signature) return this.content.signature;
    throw new EvpError('ERR_INVALID_STATE', 'This ECDSA_SIG is empty. Call ECDSA_SIG_set0 first');
  }
}

/** `const EC_GROUP *` */
export type ConstGroup = EC_GROUP | EcGroup;
/** `const EC_POINT *` */
export type ConstPoint = EC_POINT | EcPoint;
/** `const ECDSA_SIG *` */
export type ConstSignature = ECDSA_SIG | EcdsaSignature;

export function groupHandle(group: ConstGroup): EC_GROUP {
  return group instanceof EcGroup ? new EC_GROUP(group, {}, true) : expectType(group, EC_GROUP, 'EC_GROUP');
}

export function signatureHandle(sig: ConstSignature): ECDSA_SIG {
  return sig instanceof EcdsaSignature ? new ECDSA_SIG(sig) : expectType(sig, ECDSA_SIG, 'ECDSA_SIG');
}

/** The group, for work that needs no generator. */
export function equationOf(group: ConstGroup): EcGroup {
  return groupHandle(group).content.group;
}

export function pointOf(point: ConstPoint): EcPoint {
  return point instanceof EcPoint ? point : expectType(point, EC_POINT, 'EC_POINT').value;
}

/** The point as one of `group`. Throws `ERR_INVALID_KEY` if it is on another curve. */
export function pointIn(group: ConstGroup, given: ConstPoint): EcPoint {
  const [ours, point] = [equationOf(group), pointOf(given)];
  const theirs = point.group;
  if (ours.equals(theirs)) return point;
  // A point outlives a change of its group's generator.
  if ((['fieldType', 'p', 'a', 'b'] as const).every((name) => ours[name] === theirs[name]))
    return EcPoint.fromBytes(ours, point.toBytes());
  throw new EvpError(
    'ERR_INVALID_KEY',
    `The point is on a different curve: ${theirs.toString()}, not ${ours.toString()}`,
  );
}
