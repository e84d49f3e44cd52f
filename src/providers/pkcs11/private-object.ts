import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Mode } from '../../core/fetch/invoke.js';
import type { IdentifiedKey } from '../../formats/key-info.js';
import type { BackedKey } from '../../kit/backed/backed-key.js';
import {
  type Attributes,
  CKA,
  CKK,
  CKM,
  CKO,
  type Handle,
  type Mechanism,
  type MechanismName,
  template,
} from './cryptoki.js';
import {
  answered,
  ANYTHING,
  CallFailure,
  declined,
  hasMeaning,
  OBJECT_LOST,
  tokenFailure,
  unless,
} from './failures.js';
import { type KeyKind, type Usage, USAGES } from './key-kinds.js';
import { attributesOf, destroy, expecting, relativesOf, type TokenObject, uriOf } from './objects.js';
import { contentsOf, isSameKey, publicHalfOf } from './public-half.js';
import { type Batch, type Exclusion, type Step, step } from './steps.js';
import type { Token } from './token.js';
import type { Pkcs11Uri } from './uri.js';

export type TokenKey = BackedKey<PrivateObject>;

/** A mechanism, and its parameter if it has one. */
export interface Method extends Pick<Mechanism, 'parameter'> {
  readonly name: MechanismName;
}

export interface Ciphertext {
  readonly method: Method;
  readonly bytes: Uint8Array;
}

/** The steps of an operation. `login` is empty unless the key wants the PIN at each use. */
type Operation<Result> = (session: Handle, mechanism: Mechanism, key: Handle, login: Step[]) => Batch<Result>;

/** A private key on a token. It is found again when its handle lapses. */
export class PrivateObject {
  readonly uri: Pkcs11Uri;
  readonly usages: readonly Usage[];
  /** What the token showed as its public half, if anything. */
  publicKey: IdentifiedKey | undefined;
  /** Whether the object has been seen to belong to the key's public half. */
  isProven = false;
  /** A temporary object is deleted when its last user releases it. */
  isTemporary = false;
  readonly #token: Token;
  readonly #wantsPin: boolean;
  #object: TokenObject;
  /** The token's epoch when the handle was found. */
  #epoch: number | undefined;
  #users = 1;

  private constructor(token: Token, object: TokenObject, kind: KeyKind, flags: Attributes, epoch: number | undefined) {
    this.uri = uriOf(token, object);
    // Where a token does not say, it is left to refuse.
    this.usages = kind.usages.filter((usage) => flags[usage]?.[0] !== 0);
    this.#token = token;
    this.#wantsPin = Boolean(flags.alwaysAuthenticate?.[0]);
    this.#object = object;
    this.#epoch = epoch;
  }

  static *of(mode: Mode, token: Token, object: TokenObject, kind: KeyKind): Task<PrivateObject> {
    const epoch = object.sessions === token.sessions ? token.epoch : undefined;
    const flags = yield* attributesOf(mode, object, [...USAGES, 'alwaysAuthenticate']);
    return new PrivateObject(token, object, kind, flags, epoch);
  }

  /** Whether a use that nobody asked for could trouble a person. */
  get mayNeedTouch(): boolean {
    return this.#wantsPin || this.#token.isRemovable;
  }

  /** Tells the token that the application holds this key, until its last user releases it. */
  opened(): this {
    this.#token.remember(this);
    this.#object.sessions.keep(this, this.isTemporary);
    return this;
  }

  retain(): void {
    this.#users++;
  }

  release(): void {
    if (--this.#users > 0) return;
    this.#token.forget(this);
    this.#object.sessions.keep(this, false);
    if (this.isTemporary) this.#token.tidy((mode) => unless(ANYTHING, destroy(mode, this.#object)));
  }

  /** `length` is that of the signature. */
  *sign(mode: Mode, method: Method, input: Uint8Array, length: number): Task<Uint8Array> {
    const operation: Operation<Uint8Array> = (session, mechanism, key, login) => [
      step('C_SignInit', session, mechanism, key),
      ...login,
      step('C_Sign', session, input, new Uint8Array(length)),
    ];
    return copyBytes(yield* this.#use(mode, 'sign', () => this.#try(mode, method, operation)));
  }

  decrypt(mode: Mode, ciphertext: Ciphertext): Task<Uint8Array> {
    return this.#use(mode, 'decrypt', () => this.#decrypt(mode, ciphertext));
  }

  /**
   * `undefined` if the padding is bad. Tokens have the same words for that as for a fault of their own, so the verdict
   * stands only if the token then decrypts a `sample`, and refuses the ciphertext again. Every such word is treated
   * alike, since to tell one fault of the padding from another helps an attacker (RFC 8017, 7.1.2).
   */
  decryptPadded(mode: Mode, ciphertext: Ciphertext, sample: () => Ciphertext): Task<Uint8Array | undefined> {
    return this.#use(mode, 'decrypt', () => this.#decryptPadded(mode, ciphertext, sample));
  }

  *derive(mode: Mode, method: Method, valueLength: number): Task<Uint8Array> {
    const value = yield* this.#use(mode, 'derive', () => this.#derive(mode, method, valueLength));
    if (value?.length === valueLength) return moved(value);
    wipe(value);
    throw new EvpError('ERR_PROVIDER_FAILED', `The token did not give a shared secret of ${valueLength} bytes`);
  }

  *#decrypt(mode: Mode, { method, bytes }: Ciphertext): Task<Uint8Array> {
    const plaintext = yield* this.#try(mode, method, (session, mechanism, key, login) => [
      step('C_DecryptInit', session, mechanism, key),
      ...login,
      step('C_Decrypt', session, bytes, new Uint8Array(bytes.length)),
    ]);
    return moved(plaintext);
  }

  *#decryptPadded(mode: Mode, ciphertext: Ciphertext, sample: () => Ciphertext): Task<Uint8Array | undefined> {
    const { epoch } = this.#token;
    for (let isChecked = false; ; isChecked = true) {
      try {
        return yield* this.#decrypt(mode, ciphertext);
      } catch (error) {
        if (!mayBeBadPadding(error)) throw error;
        if (isChecked) return undefined;
      }
      if (this.mayNeedTouch) break;
      yield* this.#decrypt(mode, sample());
    }
    yield* this.#token.expectUnchanged(mode, epoch);
    return undefined;
  }

  *#derive(mode: Mode, method: Method, valueLength: number): Task<Uint8Array | undefined> {
    const readable = { token: false, sensitive: false, extractable: true };
    const secret = template({ class: CKO.secret, keyType: CKK.genericSecret, valueLength, ...readable });
    const plain: Operation<Uint8Array | undefined> = (session, mechanism, key, login) => [
      ...login,
      step('C_DeriveKey', session, mechanism, key, secret),
      step('takeValue', session, CKA.value),
    ];
    // Yubico's module has one object for every derived secret, so two exchanges at once would swap their results.
    const excludes = this.#token.isRemovable ? 'process' : undefined;
    try {
      return yield* this.#try(mode, method, plain, excludes);
    } catch (error) {
      if (!answered(error, /USER_TYPE_INVALID/)) throw error;
    }
    // It also takes the PIN for one use only inside a signature or a decryption. This signature is never made.
    const inSignature: typeof plain = (session, mechanism, key, login) => [
      step('C_SignInit', session, { mechanism: CKM.ECDSA }, key),
      ...plain(session, mechanism, key, login),
    ];
    return yield* this.#try(mode, method, inSignature, excludes);
  }

  #use<Result>(mode: Mode, usage: Usage, work: () => Task<Result>): Task<Result> {
    // Not every token holds a key to its usage. But Yubico's module calls CKA_DERIVE false for keys that do derive.
    if (this.usages.includes(usage) || (usage === 'derive' && this.#token.isRemovable))
      return this.#token.recovering(mode, work, true);
    throw declined(
      this.#token.facts.token,
      `does not allow this use of the key, whose CKA_${usage.toUpperCase()} is false`,
    );
  }

  *#try<Result>(
    mode: Mode,
    { name, parameter }: Method,
    operation: Operation<Result>,
    excludes?: Exclusion,
  ): Task<Result> {
    const token = this.#token;
    yield* token.require(mode, name);
    if (this.#epoch !== token.epoch) yield* this.#findAgain(mode);
    const object = this.#object;
    const batch = (session: Handle, ...login: Step[]): Batch<Result> => [
      expecting(session, object),
      ...operation(session, { mechanism: CKM[name], parameter }, object.handle, login),
    ];
    try {
      return yield* this.#wantsPin
        ? token.runWithPin(mode, batch, excludes)
        : object.sessions.run(mode, batch, excludes);
    } catch (error) {
      if (answered(error, OBJECT_LOST)) this.#epoch = undefined;
      // SoftHSM's word for a digest that it lacks.
      if (answered(error, /ARGUMENTS_BAD/) && error.step?.endsWith('Init'))
        throw declined(token.facts.token, `lacks these parameters of CKM_${name}`, error);
      throw error;
    }
  }

  /** Another key may have taken the names meanwhile, so the public half must be the same, and the pair is proven anew. */
  *#findAgain(mode: Mode): Task<void> {
    const [token, old] = [this.#token, this.#object];
    const { epoch } = token;
    const all = yield* relativesOf(mode, token, old, 'private');
    const found = all.length > 1 ? all.filter(({ label }) => label === old.label) : all;
    const contents = found.length === 1 ? yield* contentsOf(mode, found[0]) : undefined;
    const publicKey = contents && (yield* publicHalfOf(mode, token, found[0], contents));
    if (!contents || (publicKey && this.publicKey && !isSameKey(publicKey, this.publicKey))) {
      const loss = new CallFailure({ message: 'CKR_OBJECT_HANDLE_INVALID' });
      // It is worth another search only if the token changed during this one.
      throw epoch === token.epoch ? tokenFailure(token.facts.token, loss) : loss;
    }
    [this.#object, this.#epoch] = [found[0], epoch];
    this.isProven &&= this.isTemporary;
  }
}

export function mayBeBadPadding(error: unknown): boolean {
  return answered(error) && error.step === 'C_Decrypt' && !hasMeaning(error);
}

/** A copy of a secret, which is wiped where it was. */
function moved(secret: Uint8Array): Uint8Array {
  const copy = copyBytes(secret);
  wipe(secret);
  return copy;
}
