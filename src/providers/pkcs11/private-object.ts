import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Mode, Task } from '../../core/task.js';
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
import { answered, ANYTHING, CallFailure, declined, OBJECT_LOST, tokenFailure, unless } from './failures.js';
import { type KeyKind, type Usage, USAGES } from './key-kinds.js';
import { attributesOf, destroy, expecting, relativesOf, type TokenObject, uriOf } from './objects.js';
import { contentsOf, isSameKey, publicHalfOf } from './public-half.js';
import { type Batch, type Step, step } from './steps.js';
import type { Token } from './token.js';
import type { Pkcs11Uri } from './uri.js';

export type TokenKey = BackedKey<PrivateObject>;

/** A mechanism, and its parameter if it has one. */
export interface Method extends Pick<Mechanism, 'parameter'> {
  readonly name: MechanismName;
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

  private constructor(token: Token, object: TokenObject, kind: KeyKind, flags: Attributes, epoch: number) {
    this.uri = uriOf(token, object);
    // Where a token does not say, it is left to refuse.
    this.usages = kind.usages.filter((usage) => flags[usage]?.[0] !== 0);
    this.#token = token;
    this.#wantsPin = Boolean(flags.alwaysAuthenticate?.[0]);
    this.#object = object;
    this.#epoch = epoch;
  }

  static *of(mode: Mode, token: Token, object: TokenObject, kind: KeyKind): Task<PrivateObject> {
    const { epoch } = token;
    const flags = yield* attributesOf(mode, token, object.handle, [...USAGES, 'alwaysAuthenticate']);
    return new PrivateObject(token, object, kind, flags, epoch);
  }

  /** Whether a use that nobody asked for could trouble a person. */
  get mayNeedTouch(): boolean {
    return this.#wantsPin || this.#token.isRemovable;
  }

  retain(): void {
    this.#users++;
  }

  release(): void {
    if (--this.#users > 0 || !this.isTemporary) return;
    this.#token.tidy((mode) => unless(ANYTHING, destroy(mode, this.#token, this.#object)));
  }

  /** `length` is that of the signature. */
  *sign(mode: Mode, method: Method, input: Uint8Array, length: number): Task<Uint8Array> {
    const signature = yield* this.#use(mode, 'sign', method, (session, mechanism, key, login) => [
      step('C_SignInit', session, mechanism, key),
      ...login,
      step('C_Sign', session, input, new Uint8Array(length)),
    ]);
    return copyBytes(signature);
  }

  *decrypt(mode: Mode, method: Method, input: Uint8Array): Task<Uint8Array> {
    const plaintext = yield* this.#use(mode, 'decrypt', method, (session, mechanism, key, login) => [
      step('C_DecryptInit', session, mechanism, key),
      ...login,
      step('C_Decrypt', session, input, new Uint8Array(input.length)),
    ]);
    return moved(plaintext);
  }

  *derive(mode: Mode, method: Method, valueLength: number): Task<Uint8Array> {
    const readable = { token: false, sensitive: false, extractable: true };
    const secret = template({ class: CKO.secret, keyType: CKK.genericSecret, valueLength, ...readable });
    const value = yield* this.#use(mode, 'derive', method, (session, mechanism, key, login) => [
      ...login,
      step('C_DeriveKey', session, mechanism, key, secret),
      step('takeValue', session, CKA.value),
    ]);
    if (value?.length === valueLength) return moved(value);
    wipe(value);
    throw new EvpError('ERR_PROVIDER_FAILED', `The token did not give a shared secret of ${valueLength} bytes`);
  }

  #use<Result>(mode: Mode, usage: Usage, method: Method, operation: Operation<Result>): Task<Result> {
    // Not every token holds a key to its usage. But Yubico's module calls CKA_DERIVE false for keys that do derive.
    if (this.usages.includes(usage) || (usage === 'derive' && this.#token.isRemovable))
      return this.#token.recovering(mode, () => this.#try(mode, method, operation), true);
    throw declined(
      this.#token.facts.token,
      `does not allow this use of the key, whose CKA_${usage.toUpperCase()} is false`,
    );
  }

  *#try<Result>(mode: Mode, { name, parameter }: Method, operation: Operation<Result>): Task<Result> {
    const token = this.#token;
    yield* token.require(mode, name);
    if (this.#epoch !== token.epoch) yield* this.#findAgain(mode);
    const object = this.#object;
    const batch = (session: Handle, ...login: Step[]): Batch<Result> => [
      expecting(session, object),
      ...operation(session, { mechanism: CKM[name], parameter }, object.handle, login),
    ];
    try {
      return yield* this.#wantsPin ? token.runWithPin(mode, batch) : token.run(mode, batch);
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
    const contents = found.length === 1 ? yield* contentsOf(mode, token, found[0]) : undefined;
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

/** A copy of a secret, which is wiped where it was. */
function moved(secret: Uint8Array): Uint8Array {
  const copy = copyBytes(secret);
  wipe(secret);
  return copy;
}
