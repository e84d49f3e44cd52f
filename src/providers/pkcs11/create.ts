// Putting new keys on a token.
import { randomBytes } from 'node:crypto';
import { octetString } from '../../codec/der-writer.js';
import { wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { EcGroup } from '../../ec/group.js';
import type { EcKey } from '../../ec/key.js';
import type { Param } from '../../params/param.js';
import { declareParams } from '../../params/table.js';
import type { Access } from './access.js';
import { CKK, CKM, CKO, type Template, template } from './cryptoki.js';
import { attributeOf, findObjects, publicParams } from './objects.js';
import { PrivateObject } from './private-object.js';
import type { Token } from './token.js';
import { formatUri, parseUri } from './uri.js';
import { andThen, type Work, workOn } from './work.js';

const USES = ['get', 'import', 'generate'] as const;

export const PKCS11_PARAMS = declareParams({
  'pkcs11.label': {
    type: 'utf8-string',
    uses: USES,
    description: "The key's `CKA_LABEL`. A new key with a label or an id stays on the token; any other is temporary.",
  },
  'pkcs11.id': { type: 'octet-string', uses: USES, description: "The key's `CKA_ID`; by default random." },
  'pkcs11.uri': {
    type: 'utf8-string',
    uses: USES,
    description: 'Where the key is, or is to go: its module, token, PIN, label and id. When read, it holds no PIN.',
  },
});

/** Where a new key goes, and the attributes of its halves. */
interface Place {
  readonly token: Token;
  readonly pin: string | undefined;
  readonly isTemporary: boolean;
  readonly publicKey: Template;
  readonly privateKey: Template;
}

function placeFor(access: Access, params: readonly Param[]): Place {
  const values = PKCS11_PARAMS.read(params);
  const uri = parseUri(values['pkcs11.uri'] ?? 'pkcs11:');
  const { 'pkcs11.label': label = uri.object, 'pkcs11.id': id = uri.id } = values;
  const reach = access.reach(uri);
  const { token } = reach;
  const pin = reach.login(true);
  const isTemporary = label === undefined && id === undefined;
  if (!isTemporary && findObjects(token, template({ class: CKO.private, label, id })).length > 0) {
    const taken = formatUri({ token: token.facts.token, object: label, id });
    throw new EvpError('ERR_INVALID_PARAM', `There is a key at ${taken} already. Choose another label or id`);
  }
  const shared = { keyType: CKK.ec, token: !isTemporary, label, id: id ?? randomBytes(16) };
  const guarded = { private: true, sensitive: true, extractable: false };
  return {
    token,
    pin,
    isTemporary,
    publicKey: template({ ...shared, class: CKO.public, private: false, verify: true }),
    privateKey: template({ ...shared, class: CKO.private, ...guarded, sign: true, derive: true }),
  };
}

/** Has the token generate a key. */
export function generateOnToken(
  access: Access,
  group: EcGroup,
  params: readonly Param[],
): Work<{ object: PrivateObject; publicKey: Param[] }> {
  const { token, pin, isTemporary, publicKey, privateKey } = placeFor(access, params);
  const ecParams = group.toDer();
  const curved = [...publicKey, ...template({ ecParams })];
  const mechanism = { mechanism: CKM.ecKeyPairGen };
  const generation = workOn(
    token,
    (session) => token.api.C_GenerateKeyPair(session, mechanism, curved, privateKey),
    (session) => token.api.C_GenerateKeyPairAsync(session, mechanism, curved, privateKey),
  );
  return andThen(generation, (pair) => {
    const point = attributeOf(token, pair.publicKey, 'ecPoint');
    if (isTemporary) token.destroy(pair.publicKey);
    const object = new PrivateObject(token, pair.privateKey, pin, isTemporary);
    return { object, publicKey: publicParams(ecParams, point) };
  });
}

/** Copies a private key to the token, and its public half too if it is to stay. */
export function copyToToken(access: Access, key: EcKey, params: readonly Param[]): PrivateObject {
  key.assertPair();
  const { token, pin, isTemporary, publicKey, privateKey } = placeFor(access, params);
  const create = (attributes: Template, more: Template): Buffer =>
    token.run((session) => token.api.C_CreateObject(session, [...attributes, ...more]));
  const [ecParams, value] = [key.group.toDer(), key.privateKeyBytes()];
  let handle: Buffer | undefined;
  try {
    handle = create(privateKey, template({ ecParams, value }));
    const ecPoint = octetString(key.publicKeyBytes('uncompressed'));
    if (!isTemporary) create(publicKey, template({ ecParams, ecPoint }));
    return new PrivateObject(token, handle, pin, isTemporary);
  } catch (error) {
    if (handle) token.destroy(handle);
    throw error;
  } finally {
    wipe(value);
  }
}
