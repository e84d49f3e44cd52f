import { spkiForm } from '../../algorithms/ec/codec/der.js';
import { DerReader } from '../../codec/der-reader.js';
import { EvpError } from '../../common/errors.js';
import { BUILT_IN_CURVES, EcGroup } from '../../ec/built-in-curves.js';
import type { Param } from '../../params/param.js';
import { CKA, type Handle, returnValueOf, type Template } from './cryptoki.js';
import type { Token } from './token.js';

/** Enough to show what an ambiguous URI matches. */
const MOST_FOUND = 8;

export function findObjects(token: Token, wanted: Template): Handle[] {
  const { api } = token;
  return token.run((session) => {
    api.C_FindObjectsInit(session, wanted);
    try {
      // A token may give fewer than it was asked for, and still have more.
      const found: Handle[] = [];
      for (let more = true; more && found.length < MOST_FOUND;) {
        const batch = api.C_FindObjects(session, MOST_FOUND);
        found.push(...batch);
        more = batch.length > 0;
      }
      return found;
    } finally {
      api.C_FindObjectsFinal(session);
    }
  });
}

/** `undefined` if the object has no such attribute, or an empty one. */
export function attributeOf(token: Token, object: Handle, name: keyof typeof CKA): Buffer | undefined {
  return token.run((session) => {
    try {
      const [{ value }] = token.api.C_GetAttributeValue(session, object, [{ type: CKA[name] }]);
      return value?.length ? value : undefined;
    } catch (error) {
      if (returnValueOf(error) === 'CKR_ATTRIBUTE_TYPE_INVALID') return undefined;
      throw error;
    }
  });
}

export function flagOf(token: Token, object: Handle, name: keyof typeof CKA): boolean {
  return Boolean(attributeOf(token, object, name)?.[0]);
}

/** What a URI knows an object by. */
export function namesOf(token: Token, handle: Handle): { id: Buffer | undefined; object: string | undefined } {
  return { id: attributeOf(token, handle, 'id'), object: attributeOf(token, handle, 'label')?.toString() };
}

/** The parameters of a public key, from `CKA_EC_PARAMS` and `CKA_EC_POINT`. */
export function publicParams(curve: Uint8Array, point: Uint8Array | undefined): Param[] {
  if (!point) throw new EvpError('ERR_INVALID_KEY', "The token's public key has no CKA_EC_POINT");
  // The standard wraps the point in an OCTET STRING, and some tokens do not. Both start with 04.
  const width = Math.ceil(EcGroup.fromDer(curve).degree / 8);
  const isBare = point.length === 1 + 2 * width || point.length === 1 + width;
  const key = isBare ? point : DerReader.parse(point, 'CKA_EC_POINT', (reader) => reader.octetString('the point'));
  return spkiForm(BUILT_IN_CURVES).read({ parameters: curve, key });
}
