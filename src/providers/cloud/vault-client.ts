// Requests to the Transit engine of Vault or OpenBao, over `fetch`.
import * as z from 'zod/mini';
import { EvpError } from '../../common/errors.js';
import { nodeProcess } from '../../common/node-process.js';
import { messageOf } from '../../common/text.js';
import type { ProviderConfig } from '../../core/dispatch/provider.js';
import { httpUrl, readSettings, text } from '../schemas.js';
import { type Failure, faultOf, type Service } from './service.js';

/** `fetch` would quote a header's value in refusing it. A token from a file may end in a newline. */
const header = text.check(z.trim(), z.regex(/^[!-~]+$/, 'printable ASCII with no spaces'));

const SETTINGS = z.partial(
  z.object({
    address: httpUrl,
    token: z.union([header, z.custom<() => unknown>((value) => typeof value === 'function')], 'text or a function'),
    mount: text.check(z.regex(/^\/?[\w-][\w.@+-]*(?:\/[\w-][\w.@+-]*)*\/?$/, 'a path such as transit')),
    namespace: header,
  }),
);

export type Settings = z.output<typeof SETTINGS>;

const ERRORS = z.catch(z.object({ errors: z.array(z.string()) }), { errors: [] });

/**
 * Transit has no error codes, and its status for these is 400 or 500. Each is the start of one of its fixed sentences
 * (`sdk/helper/keysutil/policy.go` in OpenBao), none of which names a key.
 */
const FAILURES: readonly (readonly [RegExp, Failure])[] = [
  [/^(?:(?:signing|encryption) key not found|no such key version|invalid ciphertext: version is too new)/, 'missing'],
  [/^requested version for signing is higher/, 'missing'],
  [/^(?:refusing to use soft-deleted key|ciphertext or signature version is disallowed)/, 'disabled'],
  [/^requested version for signing is less/, 'disabled'],
  [
    /^(?:requested version for signing does not contain a private|cannot decrypt ciphertext, key version)/,
    'unsupported',
  ],
  [/^failed to RSA decrypt the ciphertext/, 'undecryptable'],
];

const MOST_REDIRECTS = 3;

export const VAULT: Service = {
  name: 'vault-transit',
  read: faultOf,
  classify({ name, statusCode, message }) {
    if (name === 'TokenError' || (statusCode === 403 && message.includes('invalid token'))) return 'unauthenticated';
    if (name === 'NetworkError') return 'unreachable';
    return FAILURES.find(([pattern]) => pattern.test(message))?.[1];
  },
};

export function vaultSettings(config: ProviderConfig): Settings {
  return readSettings(VAULT.name, SETTINGS, config);
}

/** The variables of the two commands, and cosign's for the mount. Those beside another server's address are not read. */
function environment(given: Settings): ProviderConfig {
  const env = nodeProcess()?.env ?? {};
  const address = [given.address, env.VAULT_ADDR, env.BAO_ADDR].find(Boolean);
  const prefixesAt = (url = ''): string[] =>
    ['VAULT', 'BAO'].filter((prefix) => withoutSlash(env[`${prefix}_ADDR`] ?? '') === withoutSlash(url));
  const prefixes = [...prefixesAt(address), ...prefixesAt()];
  const [token, namespace] = ['TOKEN', 'NAMESPACE'].map((name) =>
    prefixes.map((prefix) => env[`${prefix}_${name}`]).find(Boolean),
  );
  return { address, token, namespace, mount: [env.TRANSIT_SECRET_ENGINE_PATH].find(Boolean) };
}

const withoutSlash = (url: string): string => url.replace(/\/+$/, '');

const fault = (message: string, members: object): Error => Object.assign(new Error(message), members);

/** One Transit engine, and the token for it. */
export class VaultClient {
  readonly #settings: Settings;
  readonly #base: string;

  /** The environment gives what `given` leaves out. */
  constructor(given: Settings) {
    this.#settings = vaultSettings({ ...environment(given), ...given });
    const { address, mount = 'transit' } = this.#settings;
    if (address === undefined) {
      throw new EvpError(
        'ERR_INVALID_CONFIG',
        'There is no Vault to ask: neither VAULT_ADDR nor BAO_ADDR is set. Set one, or give the provider the setting "address"',
      );
    }
    this.#base = `${withoutSlash(address)}/v1/${mount.replace(/^\/|\/$/g, '')}/`;
  }

  /** The same, with the token as it is now for all its requests. */
  async withOneToken(): Promise<VaultClient> {
    return new VaultClient({ ...this.#settings, token: await this.#token() });
  }

  /** The JSON of the reply, for use in `callService`. With a `body`, the request is a POST. */
  async request(path: string, signal: AbortSignal | undefined, body?: object): Promise<unknown> {
    const [{ namespace }, token] = [this.#settings, await this.#token()];
    const { status, content } = await exchange(new URL(path, this.#base), {
      method: body ? 'POST' : 'GET',
      body: body ? JSON.stringify(body) : null,
      signal: signal ?? null,
      headers: {
        // Vault Agent can be set to refuse a request that lacks this.
        'x-vault-request': 'true',
        ...(body && { 'content-type': 'application/json' }),
        ...(token && { 'x-vault-token': token }),
        ...(namespace && { 'x-vault-namespace': namespace }),
      },
    });
    const reply = parseJson(content);
    if (status === 200) return reply;
    // Go joins errors as "2 errors occurred:", with each on a line of its own after a star.
    const reasons = ERRORS.parse(reply).errors.flatMap((error) => error.match(/(?<=^\t\* ).+/gm) ?? error);
    // That is how it says that a list is empty. A mount that is not there has a reason.
    if (status === 404 && path.endsWith('?list=true') && reply !== undefined && reasons.length === 0)
      return { data: { keys: [] } };
    const reason = reasons.join('; ') || `HTTP status ${status}`;
    throw fault(token ? reason.replaceAll(token, '[token]') : reason, { statusCode: status });
  }

  async #token(): Promise<string | undefined> {
    const { token } = this.#settings;
    if (typeof token !== 'function') return token;
    let renewed: unknown;
    try {
      renewed = await token();
    } catch (error) {
      throw fault(`the function for "token" failed: ${messageOf(error)}`, { name: 'TokenError' });
    }
    return readSettings(VAULT.name, z.object({ token: header }), { token: renewed }).token;
  }
}

/** `fetch` would take the token along to any host, so redirects are followed here, and only within the origin. */
async function exchange(first: URL, init: RequestInit): Promise<{ status: number; content: string }> {
  for (let url = first, redirects = 0; ; redirects++) {
    let response: Response, content: string;
    try {
      response = await fetch(url, { ...init, redirect: 'manual' });
      content = await response.text();
    } catch (error) {
      // Node says "fetch failed", and has the reason as the cause.
      const { message, code } = faultOf((error as Error).cause ?? error);
      throw fault(message, { name: 'NetworkError', code });
    }
    const { status, headers } = response;
    const location = [307, 308].includes(status) ? headers.get('location') : null;
    if (location === null) return { status, content };
    url = new URL(location, url);
    if (url.origin !== first.origin) {
      throw new Error(
        `it redirects to ${url.origin}, and the token is only for "address". Give the active node's address`,
      );
    }
    if (redirects === MOST_REDIRECTS) throw new Error('it redirects too often');
  }
}

/** The parser's message would quote the text, which may be a plaintext. */
function parseJson(content: string): unknown {
  try {
    return JSON.parse(content);
  } catch {
    return undefined;
  }
}
