// An ECDSA signature as its caller asked for it, whichever provider computed r and s.
import { bytesToBigInt, concatBytes, equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { noncePoint } from '../../ec/ecdsa.js';
import { EcGroup, EcPoint } from '../../ec/group.js';
import type { EcKey } from '../../ec/key.js';
import { EcdsaSignature } from '../../ec/signature.js';
import {
  decodePair,
  encodePair,
  pairToP1363,
  SIGNATURE_FORMATS,
  type SignaturePair,
} from '../../encoding/dss-signature.js';

export const ECDSA_FORMATS = [...SIGNATURE_FORMATS, 'recoverable'] as const;

/** The parameters that choose the form. */
export interface EcdsaForm {
  readonly 'signature-format'?: (typeof ECDSA_FORMATS)[number];
  readonly 'low-s'?: number;
}

/** Throws `ERR_INVALID_PARAM` for a form that the curve cannot have. With a cofactor, an id of two bits is too small. */
export function checkForm(group: EcGroup, form: EcdsaForm): void {
  if (form['signature-format'] !== 'recoverable' || group.cofactor === 1n) return;
  const message = `A recoverable signature needs a curve of cofactor 1, which ${group.toString()} is not`;
  throw new EvpError('ERR_INVALID_PARAM', message);
}

/** r, the lower s and the recovery id, or `undefined` if the pair does not verify. */
function recoverable({ group, publicKey }: EcKey, digest: Uint8Array, pair: SignaturePair): Uint8Array | undefined {
  const curve = EcGroup.curveOf(group);
  const low = new EcdsaSignature(pair.r, pair.s).withLowS(group);
  const point = EcPoint.affineOf(publicKey, group, 'public key');
  const R = point && noncePoint(curve, point, digest, low);
  if (!R) return undefined;
  // SEC 1 v2, 4.1.6 finds R from r by trying x = r + jn, and each y. The id is 2j plus the parity of y.
  const id = (bytesToBigInt(R.x) === low.r ? 0 : 2) | (R.y[R.y.length - 1] & 1);
  return concatBytes(pairToP1363(low, curve.range.byteLength), Uint8Array.of(id));
}

/** Throws `ERR_PROVIDER_FAILED` for a pair that has no recovery id, since it is not this key's signature of `digest`. */
export function toRecoverable(key: EcKey, digest: Uint8Array, pair: SignaturePair): Uint8Array {
  const signature = recoverable(key, digest, pair);
  if (signature) return signature;
  throw new EvpError('ERR_PROVIDER_FAILED', "The new signature does not verify under the key's public half");
}

export function writeSignature(key: EcKey, digest: Uint8Array, signature: EcdsaSignature, form: EcdsaForm): Uint8Array {
  const { 'signature-format': format = 'der', 'low-s': isLow } = form;
  if (format === 'recoverable') return toRecoverable(key, digest, signature);
  return encodePair(isLow ? signature.withLowS(key.group) : signature, format, widthOf(key));
}

export function verifySignature(key: EcKey, digest: Uint8Array, bytes: Uint8Array, form: EcdsaForm): boolean {
  const { 'signature-format': format = 'der', 'low-s': isLow } = form;
  if (format === 'recoverable') {
    const pair = decodePair(bytes.subarray(0, -1), 'ieee-p1363', widthOf(key));
    // A pair has one recoverable form, so the comparison checks the id and the low s.
    const expected = pair && pair.s < key.group.order && recoverable(key, digest, pair);
    return expected ? equalBytes(expected, bytes) : false;
  }
  const pair = decodePair(bytes, format, widthOf(key));
  if (!pair) return false;
  const signature = new EcdsaSignature(pair.r, pair.s);
  return (!isLow || signature.hasLowS(key.group)) && key.verify(digest, signature);
}

function widthOf(key: EcKey): number {
  return (key.group.orderBits + 7) >> 3;
}
