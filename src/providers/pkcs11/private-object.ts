import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { EcGroup, EcPoint } from '../../ec/group.js';
import type { BackedKey } from '../../kit/backed/backed-key.js';
import { attempt, binding, CKD_NULL, CKK, CKM, CKO, CKU, type Handle, template } from './cryptoki.js';
import { attributeOf, flagOf, namesOf } from './objects.js';
import type { Token } from './token.js';
import type { Pkcs11Uri } from './uri.js';
import { andThen, type Work, workOn } from './work.js';

export type TokenKey = BackedKey<PrivateObject>;

/** pkcs11js gives a worker thread the address of its input, and does not keep that from the collector. */
const inFlight = new Set<Buffer>();

async function holding<Result>(input: Buffer, call: () => Promise<Result>): Promise<Result> {
  inFlight.add(input);
  try {
    return await call();
  } finally {
    inFlight.delete(input);
  }
}

/** An EC private key on a token. */
export class PrivateObject {
  readonly uri: Pkcs11Uri;
  readonly canSign: boolean;
  readonly #token: Token;
  readonly #handle: Handle;
  readonly #isTemporary: boolean;
  /** Kept only for a key that wants it before each signature. */
  readonly #pin: string | undefined;
  #users = 1;

  /** A temporary object is deleted when its last user releases it. */
  constructor(token: Token, handle: Handle, pin: string | undefined, isTemporary: boolean) {
    this.uri = { token: token.facts.token, serial: token.facts.serial, ...namesOf(token, handle), type: 'private' };
    this.canSign = flagOf(token, handle, 'sign');
    this.#token = token;
    this.#handle = handle;
    this.#isTemporary = isTemporary;
    this.#pin = flagOf(token, handle, 'alwaysAuthenticate') ? pin : undefined;
  }

  retain(): void {
    this.#users++;
  }

  release(): void {
    if (--this.#users === 0 && this.#isTemporary) this.#token.destroy(this.#handle);
  }

  /** `CKM_ECDSA`, which gives an IEEE P1363 signature. */
  sign(group: EcGroup, digest: Uint8Array): Work<Uint8Array> {
    const { api } = this.#token;
    const width = Math.ceil(group.orderBits / 8);
    // ECDSA uses the leftmost bits alone, and some tokens refuse more.
    const [input, output] = [Buffer.from(digest.subarray(0, width)), Buffer.alloc(2 * width)];
    const started = (session: Handle): Handle => {
      api.C_SignInit(session, { mechanism: CKM.ecdsa }, this.#handle);
      try {
        if (this.#pin !== undefined) this.#token.present(session, CKU.contextSpecific, this.#pin);
      } catch (error) {
        // Only a call to C_Sign ends the operation, and frees the session for the next.
        attempt(() => api.C_Sign(session, input, output));
        throw error;
      }
      return session;
    };
    return workOn<Uint8Array>(
      this.#token,
      (session) => api.C_Sign(started(session), input, output),
      (session) => holding(input, () => api.C_SignAsync(started(session), input, output)),
    );
  }

  /** `CKM_ECDH1_DERIVE` with no KDF, which gives the shared x. */
  derive(peer: EcPoint): Work<Uint8Array> {
    const token = this.#token;
    const valueLength = Math.ceil(peer.group.degree / 8);
    const publicData = Buffer.from(peer.toBytes());
    const parameter = { type: binding().CK_PARAMS_EC_DH, kdf: CKD_NULL, publicData };
    const readable = { token: false, sensitive: false, extractable: true };
    const args = [
      { mechanism: CKM.ecdh1Derive, parameter },
      this.#handle,
      template({ class: CKO.secret, keyType: CKK.genericSecret, valueLength, ...readable }),
    ] as const;
    const derivation = workOn(
      token,
      (session) => token.api.C_DeriveKey(session, ...args),
      (session) => holding(publicData, () => token.api.C_DeriveKeyAsync(session, ...args)),
    );
    return andThen(derivation, (object) => {
      let value: Buffer | undefined;
      try {
        value = attributeOf(token, object, 'value');
        if (value?.length === valueLength) return copyBytes(value);
        throw new EvpError('ERR_PROVIDER_FAILED', `The token did not give a shared secret of ${valueLength} bytes`);
      } finally {
        wipe(value);
        token.destroy(object);
      }
    });
  }
}
