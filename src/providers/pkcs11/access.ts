import { basename } from 'node:path';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { ReadRequest } from '../../core/dispatch/key-files.js';
import { cannot } from '../../kit/backed/decline.js';
import type { Settings } from './config.js';
import { PKCS11 } from './failures.js';
import { Module } from './module.js';
import { pinOf } from './pin.js';
import type { Token } from './token.js';
import { picks, type Pkcs11Uri, TOKEN_ATTRIBUTES } from './uri.js';

/** A token, and the way to log in to it. */
export interface Reach {
  readonly token: Token;
  /** Returns the PIN. Without `isNeeded`, it logs in only if a PIN is at hand. */
  login(isNeeded: boolean): string | undefined;
}

/** One loading of the provider: its settings, and the modules that it has used. */
export class Access {
  readonly #settings: Settings;
  readonly #modules = new Set<Module>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** The token that `uri` picks, with the settings standing in for what it leaves out. */
  reach(uri: Pkcs11Uri, request?: ReadRequest): Reach {
    const settings = this.#settings;
    const path = this.#modulePath(uri);
    const isUsual = path === Module.identify(settings['module-path'] ?? path);
    const module = Module.acquire(path, this);
    this.#modules.add(module);
    const namesToken = TOKEN_ATTRIBUTES.some((name) => uri[name] !== undefined);
    const token = module.token(namesToken || !isUsual ? uri : settings, isUsual ? settings['init-args'] : undefined);
    // The configured PIN would use up one of another token's tries.
    const fallback = isUsual && picks(settings, token.facts) ? settings : {};
    return {
      token,
      login(isNeeded) {
        let pin = pinOf(uri) ?? (request?.hasPassphrase ? ask(token, request) : pinOf(fallback));
        if (isNeeded && token.needsLogin) pin ??= ask(token, request);
        if (pin !== undefined) token.login(pin);
        return pin;
      },
    };
  }

  close(): void {
    for (const module of this.#modules) module.release(this);
  }

  #modulePath(uri: Pkcs11Uri): string {
    const path = uri['module-path'] ?? this.#settings['module-path'] ?? process.env.PKCS11_PROVIDER_MODULE;
    if (!path) {
      throw cannot(PKCS11, 'reach a token without a module. Give "module-path" in the URI, or when you load it');
    }
    const name = uri['module-name'];
    if (name === undefined || basename(path).toLowerCase().includes(name.toLowerCase())) return Module.identify(path);
    throw new EvpError('ERR_NOT_FOUND', `The module ${quote(path)} is not ${quote(name)}. Give its "module-path"`);
  }
}

function ask(token: Token, request: ReadRequest | undefined): string {
  try {
    if (request) return Buffer.from(request.passphrase()).toString();
  } catch (error) {
    if (!(error instanceof EvpError) || error.code !== 'ERR_PASSPHRASE_REQUIRED') throw error;
  }
  const places = `"pin-source" or "pin-value" in the URI${request ? ', the passphrase option' : ''}`;
  throw new EvpError(
    'ERR_PASSPHRASE_REQUIRED',
    `The token ${quote(token.facts.token)} needs a PIN. Give ${places}, or "pin" when you load the provider`,
  );
}
