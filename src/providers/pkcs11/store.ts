import { randomBytes } from 'node:crypto';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeySource, StoreDispatch } from '../../core/dispatch/key-files.js';
import { EcGroup } from '../../ec/built-in-curves.js';
import { cannot } from '../../kit/backed/decline.js';
import { recoverPublicKey } from '../../kit/backed/ec.js';
import type { Param } from '../../params/param.js';
import { KeyPart } from '../../params/selection.js';
import type { Access, Reach } from './access.js';
import { CKK, CKO, type Handle, template } from './cryptoki.js';
import { PKCS11 } from './failures.js';
import { attributeOf, findObjects, namesOf, publicParams } from './objects.js';
import { PrivateObject } from './private-object.js';
import type { Token } from './token.js';
import { formatUri, parseUri, type Pkcs11Uri } from './uri.js';

type ObjectType = 'private' | 'public' | 'cert';

/** What the store hands to the key manager's `load`. */
export class FoundKey {
  readonly object: PrivateObject;
  readonly publicParams: readonly Param[];

  constructor(object: PrivateObject, params: readonly Param[]) {
    this.object = object;
    this.publicParams = params;
  }
}

export function tokenStore(access: Access): StoreDispatch {
  return {
    async openAsync(text, request, core) {
      const uri = parseUri(text);
      const types = typesFor(uri, (request.selection & KeyPart.privateKey) !== 0);
      const reach = access.reach(uri, request);
      for (const type of types) {
        const source = await open(reach, uri, type, core);
        if (source) return source;
      }
      const wanted = formatUri({ ...uri, token: reach.token.facts.token });
      throw new EvpError('ERR_NOT_FOUND', `No key matches ${wanted}. Check its "object" and "id"`);
    },
  };
}

function typesFor({ type }: Pkcs11Uri, prefersPrivate: boolean): ObjectType[] {
  if (type === undefined) return prefersPrivate ? ['private', 'public', 'cert'] : ['public', 'cert', 'private'];
  if (type === 'private' || type === 'public' || type === 'cert') return [type];
  throw new EvpError('ERR_INVALID_URI', 'The "type" in the pkcs11: URI must be private, public or cert');
}

async function open(reach: Reach, uri: Pkcs11Uri, type: ObjectType, core: Core): Promise<KeySource | undefined> {
  const { token } = reach;
  const pin = reach.login(type === 'private');
  const found = findObjects(token, template({ class: CKO[type], id: uri.id, label: uri.object }));
  if (found.length === 0) return undefined;
  if (found.length > 1) {
    const list = found.map((object) => formatUri(namesOf(token, object))).join(' and ');
    throw new EvpError('ERR_INVALID_URI', `The URI is ambiguous. Say which key it means: ${list}`);
  }
  const [handle] = found;
  if (type === 'cert') return { data: attributeOf(token, handle, 'value') ?? new Uint8Array(), input: 'der' };

  const curve = curveOf(token, handle);
  if (type === 'public') return { type: 'EC', params: publicParams(curve, attributeOf(token, handle, 'ecPoint')) };
  const object = new PrivateObject(token, handle, pin, false);
  const point =
    attributeOf(token, handle, 'ecPoint') ??
    pointOfTwin(token, object.uri, curve) ??
    (await recoveredPoint(object, EcGroup.fromDer(curve), core));
  return { type: 'EC', reference: new FoundKey(object, publicParams(curve, point)) };
}

function curveOf(token: Token, handle: Handle): Uint8Array {
  // The type is a CK_ULONG in the host's byte order, and this one fits in a byte.
  const isEc = attributeOf(token, handle, 'keyType')?.reduce((sum, byte) => sum + byte) === CKK.ec;
  const curve = isEc ? attributeOf(token, handle, 'ecParams') : undefined;
  if (curve) return curve;
  throw cannot(PKCS11, 'use this key, which is not an EC key');
}

/** By convention, the two halves of a key have the same `CKA_ID`. */
function pointOfTwin(token: Token, { id, object }: Pkcs11Uri, ecParams: Uint8Array): Uint8Array | undefined {
  if (!id && !object) return undefined;
  const twins = findObjects(token, template({ class: CKO.public, keyType: CKK.ec, ecParams, id, label: object }));
  return twins.length === 1 ? attributeOf(token, twins[0], 'ecPoint') : undefined;
}

async function recoveredPoint(object: PrivateObject, group: EcGroup, core: Core): Promise<Uint8Array> {
  if (!object.canSign) {
    throw new EvpError(
      'ERR_NOT_FOUND',
      'The token has no public key for this private key. Store one with the same id and label',
    );
  }
  const digest = randomBytes(32);
  const sign = (): Promise<Uint8Array> => object.sign(group, digest).runAsync(core);
  return recoverPublicKey(group, digest, [await sign(), await sign()]).toBytes();
}
