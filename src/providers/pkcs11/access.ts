import { basename } from 'node:path';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import { quotePath } from '../../common/text.js';
import type { StoreRequest } from '../../core/dispatch/key-files.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { cannot } from '../../kit/backed/decline.js';
import type { Settings } from './config.js';
import { PKCS11 } from './failures.js';
import { Module } from './module.js';
import { type Pin, type PinOffer, pinOf } from './pin.js';
import type { Slot } from './slot.js';
import type { Token } from './token.js';
import { formatUri, picks, type Pkcs11Uri, showUri, TOKEN_ATTRIBUTES, type TokenFacts, type Warn } from './uri.js';

/** p11-kit's module, which offers the tokens of every module that is registered with it. */
const PROXY = process.platform === 'darwin' ? 'p11-kit-proxy.dylib' : 'p11-kit-proxy.so';

/** A token, and the PINs that are meant for it. */
export interface Reach {
  readonly token: Token;
  readonly pins: PinOffer;
}

/** One loading of the provider: its settings, and the modules that it has used. */
export class Access {
  readonly warn: Warn;
  readonly #settings: Settings;
  readonly #modules = new Set<Module>();

  constructor(settings: Settings, warn: Warn) {
    this.warn = warn;
    this.#settings = settings;
  }

  /** Whether the settings or the environment say where keys go. */
  get hasHome(): boolean {
    return this.#namedModule({}) !== undefined || namesToken(this.#settings);
  }

  /** The one token that `uri` picks, with the settings standing in for what it leaves out. */
  *reach(mode: Mode, uri: Pkcs11Uri, request?: StoreRequest): Task<Reach> {
    const all = yield* this.reachAll(mode, uri, request);
    if (all.length === 1) return all[0];
    const choice = listOf(all.map(({ token }) => token));
    throw new EvpError('ERR_INVALID_URI', `The URI is ambiguous. Say which token it means: ${choice}`);
  }

  /** Every token that `uri` picks, of which there is at least one. A PIN is never on offer to several. */
  *reachAll(mode: Mode, uri: Pkcs11Uri, request?: StoreRequest): Task<Reach[]> {
    const settings = this.#settings;
    const path = this.#modulePath(uri);
    const isUsual = path === Module.identify(settings['module-path'] ?? path);
    const module = Module.acquire(path, this);
    this.#modules.add(module);
    const choice = namesToken(uri) || !isUsual ? uri : settings;
    // The system's trusted certificates are in every proxy, and would make every URI ambiguous.
    const isWanted = (facts: TokenFacts): boolean =>
      namesToken(choice) ? picks(choice, facts) : facts.model !== 'p11-kit-trust';
    let slots: Slot[];
    try {
      if (!(yield* module.open(mode, isUsual ? settings['init-args'] : undefined)))
        this.warn('The setting "init-args" has no effect, since another thread or other code started the module');
      slots = yield* module.slots(mode, isWanted);
    } catch (error) {
      if (path !== PROXY || (error as EvpError).code !== 'ERR_NOT_FOUND') throw error;
      const wayOut = 'Give "module-path" in the URI or when you load it, or install p11-kit';
      throw cannot(PKCS11, `reach a token without a module. ${wayOut}`, error);
    }
    const picked = slots.filter(({ facts }) => isWanted(facts));
    if (picked.length === 0) {
      const has = `${path === PROXY ? "p11-kit's proxy" : 'The module'} has ${listOf(slots) || 'none'}`;
      const wayOut = path === PROXY ? '. Name another module with "module-path"' : '';
      throw new EvpError('ERR_NOT_FOUND', `No token matches ${showUri(choice)}. ${has}${wayOut}`);
    }
    return picked.map((slot) => {
      // The configured PIN would use up one of another token's tries.
      const fallback = isUsual && picks(settings, slot.facts) ? settings : {};
      return {
        token: module.tokenIn(slot),
        pins: picked.length === 1 ? offerOf(uri, fallback, request) : offerOf({}, {}),
      };
    });
  }

  close(): void {
    for (const module of this.#modules) module.release(this);
  }

  #namedModule(uri: Pkcs11Uri): string | undefined {
    return (uri['module-path'] ?? this.#settings['module-path'] ?? process.env.PKCS11_PROVIDER_MODULE) || undefined;
  }

  #modulePath(uri: Pkcs11Uri): string {
    const path = this.#namedModule(uri) ?? PROXY;
    const name = uri['module-name'] ?? (uri['module-path'] ? undefined : this.#settings['module-name']);
    if (name === undefined || basename(path).toLowerCase().includes(name.toLowerCase())) return Module.identify(path);
    throw new EvpError(
      'ERR_NOT_FOUND',
      `The module ${quotePath(path)} does not have that "module-name". Give its "module-path"`,
    );
  }
}

function namesToken(uri: Pkcs11Uri): boolean {
  return TOKEN_ATTRIBUTES.some((name) => uri[name] !== undefined);
}

function listOf(tokens: readonly Pick<Slot, 'facts'>[]): string {
  return tokens.map(({ facts: { token, serial } }) => formatUri({ token, serial })).join(' and ');
}

function offerOf(uri: Pkcs11Uri, settings: Pkcs11Uri, request?: StoreRequest): PinOffer {
  // A retry must not read a pipe again, or ask again.
  const stored = once(() => pinOf(uri) ?? (request?.hasPassphrase ? passphraseOf(request) : pinOf(settings)));
  const asked = once(() => (request && !request.hasPassphrase ? passphraseOf(request) : undefined));
  const option = request ? ', the passphrase option' : '';
  return {
    stored,
    asked,
    places: `"pin-source" or "pin-value" in the URI${option}, or "pin" when you load the provider`,
  };
}

function once<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => (made ??= [make()])[0];
}

function passphraseOf(request: StoreRequest): Pin | undefined {
  try {
    return { value: Buffer.from(request.passphrase()).toString() };
  } catch (error) {
    if (error instanceof EvpError && error.code === 'ERR_PASSPHRASE_REQUIRED') return undefined;
    throw error;
  }
}
