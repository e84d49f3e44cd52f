// C's numbers for how points and groups are written.
import type { GroupEncoding, PointFormat } from '../entries/ec.js';
import * as C from './constants/numbers.js';
import { nameOf } from './conventions.js';

export const FORMS: Readonly<Record<PointFormat, number>> = {
  compressed: C.POINT_CONVERSION_COMPRESSED,
  uncompressed: C.POINT_CONVERSION_UNCOMPRESSED,
  hybrid: C.POINT_CONVERSION_HYBRID,
};

export const ASN1_FLAGS: Readonly<Record<GroupEncoding, number>> = {
  explicit: C.OPENSSL_EC_EXPLICIT_CURVE,
  named_curve: C.OPENSSL_EC_NAMED_CURVE,
};

export function formatOf(form: number): PointFormat {
  return nameOf(FORMS, form, 'a POINT_CONVERSION_* form');
}

export function encodingOf(flag: number): GroupEncoding {
  return nameOf(ASN1_FLAGS, flag, 'OPENSSL_EC_NAMED_CURVE or OPENSSL_EC_EXPLICIT_CURVE');
}
