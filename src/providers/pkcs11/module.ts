import { existsSync, realpathSync } from 'node:fs';
import { endianness } from 'node:os';
import { bytesToBigInt } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { messageOf, quote } from '../../common/text.js';
import { attempt, binding, CKF, returnValueOf, unpadded } from './cryptoki.js';
import { tokenFailure } from './failures.js';
import { type Slot, Token } from './token.js';
import { formatUri, picks, type Pkcs11Uri } from './uri.js';

/** A vendor's library. A process initialises it once, so every context shares this, until the last lets go. */
export class Module {
  static readonly #loaded = new Map<string, Module>();
  readonly #path: string;
  readonly #api = new (binding().PKCS11)();
  readonly #tokens = new Map<string, Token>();
  readonly #users = new Set<object>();
  /** Other code in the process may have initialised the library, and then it is not ours to finalise. */
  #isOurs = false;

  private constructor(path: string) {
    this.#path = path;
    try {
      this.#api.load(path);
    } catch (cause) {
      const code = existsSync(path) ? 'ERR_PROVIDER_FAILED' : 'ERR_NOT_FOUND';
      throw new EvpError(code, `Cannot load the PKCS #11 module ${quote(path)}: ${messageOf(cause)}`, { cause });
    }
  }

  /** One name for a library, whichever link leads to it. A bare name is for the system to find. */
  static identify(path: string): string {
    return /[/\\]/.test(path) && existsSync(path) ? realpathSync(path) : path;
  }

  static acquire(path: string, user: object): Module {
    const module = Module.#loaded.get(path) ?? new Module(path);
    Module.#loaded.set(path, module);
    module.#users.add(user);
    return module;
  }

  release(user: object): void {
    this.#users.delete(user);
    if (this.#users.size > 0) return;
    Module.#loaded.delete(this.#path);
    for (const token of this.#tokens.values()) token.close();
    if (this.#isOurs) attempt(() => this.#api.C_Finalize());
  }

  /** The one token that `uri` picks. A PIN must never be tried on several. */
  token(uri: Pkcs11Uri, initArguments: string | undefined): Token {
    this.#initialise(initArguments);
    const slots = this.#slots();
    const picked = slots.filter(({ facts }) => picks(uri, facts));
    if (picked.length === 1) return this.#sessionsWith(picked[0]);
    const list = (some: readonly Slot[]): string =>
      some.map(({ facts: { token, serial } }) => formatUri({ token, serial })).join(' and ');
    if (picked.length > 1) {
      throw new EvpError('ERR_INVALID_URI', `The URI is ambiguous. Say which token it means: ${list(picked)}`);
    }
    throw new EvpError('ERR_NOT_FOUND', `No token matches ${formatUri(uri)}. The module has ${list(slots) || 'none'}`);
  }

  #initialise(initArguments: string | undefined): void {
    // pkcs11js drops the last character of the arguments.
    const extra = initArguments === undefined ? {} : { libraryParameters: `${initArguments} ` };
    try {
      this.#api.C_Initialize({ flags: CKF.osLockingOk, ...extra });
      this.#isOurs = true;
    } catch (cause) {
      if (returnValueOf(cause) === 'CKR_CRYPTOKI_ALREADY_INITIALIZED') return;
      const message = `The PKCS #11 module ${quote(this.#path)} did not start (${messageOf(cause)}). Check its own settings`;
      throw new EvpError('ERR_PROVIDER_FAILED', message, { cause });
    }
    // Sessions from before the library was last finalised are void, and their handles are about to be reused.
    for (const token of this.#tokens.values()) token.isAlive();
  }

  #slots(): Slot[] {
    const api = this.#api;
    const library = api.C_GetInfo();
    return api.C_GetSlotList(true).flatMap((handle) => {
      // One slot with an unreadable card must not hide the others.
      const [slot, info] = [attempt(() => api.C_GetSlotInfo(handle)), attempt(() => api.C_GetTokenInfo(handle))];
      if (!slot || !info || !(info.flags & CKF.tokenInitialized)) return [];
      const facts = {
        token: unpadded(info.label),
        manufacturer: unpadded(info.manufacturerID),
        model: unpadded(info.model),
        serial: unpadded(info.serialNumber),
        'slot-id': String(bytesToBigInt(endianness() === 'LE' ? handle.toReversed() : handle)),
        'slot-description': unpadded(slot.slotDescription),
        'slot-manufacturer': unpadded(slot.manufacturerID),
        'library-manufacturer': unpadded(library.manufacturerID),
        'library-description': unpadded(library.libraryDescription),
        'library-version': `${library.libraryVersion.major}.${library.libraryVersion.minor}`,
      };
      return { handle, info, facts };
    });
  }

  #sessionsWith(slot: Slot): Token {
    const id = formatUri(slot.facts);
    let token = this.#tokens.get(id);
    try {
      if (!token?.isAlive()) this.#tokens.set(id, (token = new Token(this.#api, slot)));
      return token;
    } catch (error) {
      throw tokenFailure(slot.facts.token, error);
    }
  }
}
