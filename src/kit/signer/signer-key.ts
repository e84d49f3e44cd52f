import { isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { kindOf, messageOf } from '../../common/text.js';
import type { LibContext } from '../../core/lib-context.js';
import { PKey } from '../../evp/pkey.js';
import { KeyPart, Selection } from '../../params/selection.js';
import type { RemoteKey } from './definition.js';

/** The key types that a remote signer may hold, and whether each signs a digest of the message. */
export const HASHES_FIRST: Readonly<Partial<Record<string, boolean>>> = {
  EC: true,
  RSA: true,
  'RSA-PSS': true,
  DSA: true,
  ED25519: false,
  ED448: false,
};

/** A signer provider's key object. */
export class SignerKey {
  /** The public half, which does all the work but signing. */
  readonly local: PKey;
  /** Absent from a copy of the public half. */
  readonly remote: RemoteKey | undefined;

  constructor(local: PKey, remote: RemoteKey | undefined) {
    this.local = local;
    this.remote = remote;
  }

  /** Checks what `open` returned. Its faults are plain errors, which the library reports as the provider's. */
  static async from(remote: RemoteKey, context: LibContext): Promise<SignerKey> {
    const { publicKey, signDigest, signMessage, signatureFormat = 'der' } = Object(remote) as Partial<RemoteKey>;
    if (!publicKey) throw new TypeError(`open returned ${kindOf(remote)} with no publicKey`);
    if (!['der', 'ieee-p1363'].includes(signatureFormat)) {
      throw new TypeError('the signatureFormat must be "der" or "ieee-p1363"');
    }
    const local = await publicHalf(publicKey, context);
    const hashesFirst = HASHES_FIRST[local.type];
    if (hashesFirst === undefined) throw new TypeError(`open returned a ${local.type} key, which cannot sign`);
    if (typeof signMessage === 'function' || (hashesFirst && typeof signDigest === 'function')) {
      return new SignerKey(local, remote);
    }
    throw new TypeError(`this ${local.type} key needs a ${hashesFirst ? 'signDigest' : 'signMessage'} function`);
  }
}

async function publicHalf(given: RemoteKey['publicKey'], context: LibContext): Promise<PKey> {
  try {
    // Not `instanceof`: the key may come from another copy of evpkit.
    if (typeof given === 'object' && !isBytes(given) && 'toDataAsync' in given) {
      const data = await given.toDataAsync(Selection.publicKey);
      return PKey.fromData(given.type, data, { context, selection: Selection.publicKey });
    }
    const key = PKey.decode(given, { context, selection: Selection.publicKey });
    try {
      if (!key.has(KeyPart.publicKey)) throw new Error('it holds parameters alone');
      return key.dup(Selection.publicKey);
    } finally {
      key.free();
    }
  } catch (cause) {
    if (cause instanceof EvpError && cause.code === 'ERR_NOT_APPROVED') throw cause;
    throw new Error(`the publicKey that open returned is unusable: ${messageOf(cause)}`, { cause });
  }
}
