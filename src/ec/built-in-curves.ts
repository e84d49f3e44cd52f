import { expectBytes } from '../common/arguments.js';
import { DerReader } from '../encoding/der-reader.js';
import { CurveSet } from './curve-set.js';
import { ALL_CURVES } from './curves/all.js';
import type { CurveParameters } from './explicit-curve.js';
import { EcGroup as BaseEcGroup } from './group.js';
import { readEcParameters } from './parameters-der.js';

class EcGroup extends BaseEcGroup {
  /** OpenSSL's names of the built-in curves: `EC_get_builtin_curves`. */
  static names(): string[] {
    return ALL_CURVES.map(({ name }) => name);
  }

  /** `EC_GROUP_new_by_curve_name`, by an OpenSSL, SECG or NIST name in any letter case, or an OID. Throws `ERR_INVALID_PARAM`. */
  static fromName(name: string): BaseEcGroup {
    return BUILT_IN_CURVES.fromName(name);
  }

  /** `EC_GROUP_new_from_params`. The group has a `name` if every value matches a built-in curve. Throws `ERR_INVALID_PARAM`. */
  static fromParameters(parameters: CurveParameters): BaseEcGroup {
    return BUILT_IN_CURVES.fromParameters(parameters);
  }

  /** `d2i_ECPKParameters`. Throws `ERR_DECODE_FAILED` or `ERR_INVALID_PARAM`. */
  static fromDer(bytes: Uint8Array): BaseEcGroup {
    const parameters = DerReader.parse(expectBytes(bytes, 'DER'), 'the EC parameters', readEcParameters);
    return typeof parameters === 'string' ? EcGroup.fromName(parameters) : EcGroup.fromParameters(parameters);
  }
}

// The subclass adds only ways to make a group, so a group has one type whichever class made it.
/** A curve with a generator: `EC_GROUP`. It never changes. */
const PublicEcGroup: typeof BaseEcGroup & Omit<typeof EcGroup, 'prototype'> = EcGroup;
type PublicEcGroup = BaseEcGroup;
export { PublicEcGroup as EcGroup };

/** Every named curve, and any explicit one. @internal */
export const BUILT_IN_CURVES = new CurveSet(ALL_CURVES, true, EcGroup);
