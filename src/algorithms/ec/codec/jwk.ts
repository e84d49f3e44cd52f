import { EvpError } from '../../../common/errors.js';
import { quote } from '../../../common/text.js';
import type { CurveSet } from '../../../ec/curve-set.js';
import { jwkHas, jwkInteger, jwkOptionalInteger, jwkString, toJwkMember } from '../../../formats/jwk-members.js';
import type { JwkForm } from '../../../formats/key-codec.js';
import { EC_PARAMS } from '../params.js';
import { EcView } from './view.js';

/** IANA's JSON Web Key Elliptic Curve registry. */
const REGISTERED = ['P-256', 'P-384', 'P-521', 'secp256k1'];

/** RFC 7518, section 6.2. Any built-in curve is read, and the registered ones are written. */
export const jwkForm = (curves: CurveSet): JwkForm => ({
  marks: { kty: 'EC' },
  read(jwk) {
    const crv = jwkString(jwk, 'crv');
    if (!curves.find(crv))
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The JWK is on the unknown curve ${quote(crv)}`);
    const priv = jwkOptionalInteger(jwk, 'd');
    const hasPoint = priv === undefined || jwkHas(jwk, 'x') || jwkHas(jwk, 'y');
    const point = hasPoint ? { qx: jwkInteger(jwk, 'x'), qy: jwkInteger(jwk, 'y') } : {};
    return EC_PARAMS.write({ group: crv, ...point, priv });
  },
  write(params) {
    const { group, point, scalar } = new EcView(curves, params);
    const crv = REGISTERED.find((name) => name === group.nistName || name === group.name);
    if (!crv) {
      throw new EvpError(
        'ERR_UNSUPPORTED_ALGORITHM',
        `JWK has names for ${REGISTERED.join(', ')} alone, not for ${group.toString()}. Use PEM or DER`,
      );
    }
    const { x, y } = point.toAffine();
    const width = Math.ceil(group.degree / 8);
    return { crv, x: toJwkMember(x, width), y: toJwkMember(y, width), d: toJwkMember(scalar) };
  },
});
