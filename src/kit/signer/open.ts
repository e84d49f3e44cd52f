// From what `open` returned to a key object. Its faults are plain errors, which the library reports as the provider's.
import { isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { kindOf, messageOf } from '../../common/text.js';
import type { LibContext } from '../../core/lib-context.js';
import { PKey } from '../../evp/pkey.js';
import type { Param } from '../../params/param.js';
import { KeyPart, Selection } from '../../params/selection.js';
import { BackedKey } from '../backed/backed-key.js';
import type { KeyType } from '../backed/key-type.js';
import type { RemoteKey } from './definition.js';
import type { Remote, RemoteFunction, SignerKey } from './remote.js';

/** What a key of each type can be asked. */
export const FUNCTIONS: Readonly<Record<string, readonly RemoteFunction[]>> = {
  EC: ['signDigest', 'signMessage', 'derive'],
  RSA: ['signDigest', 'signMessage', 'decrypt'],
  'RSA-PSS': ['signDigest', 'signMessage'],
  DSA: ['signDigest', 'signMessage'],
  ED25519: ['signMessage'],
  ED448: ['signMessage'],
  'ML-DSA-44': ['signMessage'],
  'ML-DSA-65': ['signMessage'],
  'ML-DSA-87': ['signMessage'],
  X25519: ['derive'],
  X448: ['derive'],
};

const LISTS = ['digests', 'paddings', 'oaepDigests', 'honours'] as const;

export async function signerKey(remote: Remote, types: readonly KeyType[]): Promise<SignerKey> {
  const { name, data } = await publicHalf(checked(remote.key).publicKey, remote.publicOps.context);
  const type = types.find((each) => each.name === name);
  if (!type) throw new TypeError(`open returned a ${name} key, which a remote signer cannot hold`);
  if (!FUNCTIONS[name].some((each) => remote.can(each))) {
    throw new TypeError(`this ${name} key needs a ${FUNCTIONS[name].join(' or ')} function`);
  }
  const key: SignerKey = new BackedKey(type, type.import(data, remote.publicOps.core));
  key.handles.public = remote;
  remote.service.takesPeers ||= remote.can('derive');
  return key.seal(remote);
}

function checked(given: RemoteKey): RemoteKey {
  const key = Object(given) as Partial<RemoteKey>;
  if (!key.publicKey) throw new TypeError(`open returned ${kindOf(given)} with no publicKey`);
  if (!['der', 'ieee-p1363'].includes(key.signatureFormat ?? 'der')) {
    throw new TypeError('the signatureFormat must be "der" or "ieee-p1363"');
  }
  const isNames = (list: unknown): boolean => Array.isArray(list) && list.every((item) => typeof item === 'string');
  const odd = LISTS.find((name) => !isNames(key[name] ?? []));
  if (odd) throw new TypeError(`the key's ${odd} must be an array of strings`);
  return given;
}

/** Read by the local provider, whose policy may refuse it. */
async function publicHalf(
  given: RemoteKey['publicKey'],
  context: LibContext,
): Promise<{ name: string; data: Param[] }> {
  const options = { context, selection: Selection.publicKey };
  let key: PKey | undefined;
  try {
    // Not `instanceof`: the key may come from another copy of evpkit.
    key =
      typeof given === 'object' && !isBytes(given) && 'toDataAsync' in given
        ? PKey.fromData(given.type, await given.toDataAsync(Selection.publicKey), options)
        : PKey.decode(given, options);
    if (!key.has(KeyPart.publicKey)) throw new Error('it holds parameters alone');
    return { name: key.type, data: key.toData(Selection.publicKey) };
  } catch (cause) {
    if (cause instanceof EvpError && cause.code === 'ERR_NOT_APPROVED') throw cause;
    throw new Error(`the publicKey that open returned is unusable: ${messageOf(cause)}`, { cause });
  } finally {
    key?.free();
  }
}
