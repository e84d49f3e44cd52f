// What the cloud providers share: their settings and the wording of their failures.
import { type ErrorCode, EvpError, throwIfAborted } from '../../common/errors.js';
import { kindOf, messageOf, nearest, quote } from '../../common/text.js';
import type { ProviderConfig } from '../../core/provider.js';

/** Calls under way at once. The rest wait as little more than their arguments, where an SDK would build each request. */
export const CONCURRENCY = 64;

const LONGEST_REASON = 400;
const NETWORK_FAULT = /^E(?:CONN|NOTFOUND|AI_AGAIN|TIMEDOUT|PIPE|HOSTUNREACH|NETUNREACH)/;

const VERDICTS = {
  ERR_NOT_FOUND: 'it was not found',
  ERR_ACCESS_DENIED: 'access is denied',
  ERR_KEY_DISABLED: 'the key is disabled or unavailable',
  ERR_THROTTLED: 'the request was throttled',
  ERR_UNSUPPORTED_ALGORITHM: 'the key is not for this use',
  ERR_DECRYPT_FAILED: 'the ciphertext does not decrypt',
  ERR_IO: 'the service is out of reach',
  ERR_PROVIDER_FAILED: 'the request failed',
} satisfies Partial<Record<ErrorCode, string>>;

export type Verdict = keyof typeof VERDICTS;
export type Verb = 'open' | 'list' | 'sign with' | 'decrypt with' | 'derive with';

/** The members of the SDKs' errors that tell them apart. */
export interface Fault {
  readonly name?: string;
  readonly code?: string | number;
  readonly statusCode?: number;
  readonly message: string;
}

/** One vendor's service. */
export interface Service {
  /** The provider's name. */
  readonly name: string;
  /** The settings: text, or an object that has the method named here. An SDK's `client` stands alone. */
  readonly settings: Readonly<Record<string, 'text' | { readonly method: string }>>;
  /** For an SDK whose errors have more than one form. */
  readonly read?: (error: unknown) => Fault;
  judge(fault: Fault, verb: Verb): Verdict | undefined;
}

/** Throws `ERR_INVALID_CONFIG` for a setting that is unknown, of the wrong type, or idle beside a `client`. */
export function checkSettings({ name: provider, settings }: Service, config: ProviderConfig): ProviderConfig {
  const invalid = (reason: string): EvpError =>
    new EvpError('ERR_INVALID_CONFIG', `The settings of the provider "${provider}" ${reason}`);
  const given = Object.entries(config).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(settings, name)) {
      throw invalid(`have no ${quote(name)}. The nearest is "${nearest(name, Object.keys(settings)) ?? ''}"`);
    }
    const kind = settings[name];
    if (kind === 'text') {
      if (typeof value !== 'string' || value === '') throw invalid(`must have some text for "${name}"`);
    } else if (typeof (Object(value) as ProviderConfig)[kind.method] !== 'function') {
      throw invalid(`must have the SDK's object for "${name}", with its ${kind.method} method, not ${kindOf(value)}`);
    }
    if (name !== 'client' && config.client) throw invalid(`give both "client" and "${name}", which would be ignored`);
  }
  return Object.fromEntries(given);
}

export function faultOf(error: unknown): Fault {
  const { name, code, statusCode } = Object(error) as Fault;
  return { name, code, statusCode, message: messageOf(error) } as Fault;
}

/** Makes a request about `subject`, and turns whatever the SDK throws into an `EvpError`. */
export async function ask<Result>(
  service: Service,
  verb: Verb,
  subject: string,
  signal: AbortSignal | undefined,
  request: () => Promise<Result>,
): Promise<Result> {
  throwIfAborted(signal);
  try {
    return await request();
  } catch (cause) {
    throwIfAborted(signal);
    if (cause instanceof EvpError) throw cause;
    const fault = (service.read ?? faultOf)(cause);
    const { name, code } = fault;
    const verdict = service.judge(fault, verb) ?? (NETWORK_FAULT.test(String(code)) ? 'ERR_IO' : 'ERR_PROVIDER_FAILED');
    // Why a ciphertext is bad is for nobody to know.
    if (verdict === 'ERR_DECRYPT_FAILED') throw failure(service, verb, subject, verdict);
    // The first line alone: after it, AWS may quote the request with its session token.
    const line = fault.message.split(/\p{Cc}/u, 1)[0].slice(0, LONGEST_REASON);
    throw failure(service, verb, subject, verdict, name?.endsWith('Exception') ? `${name}: ${line}` : line, { cause });
  }
}

export function failure(
  { name }: Service,
  verb: Verb,
  subject: string,
  verdict: Verdict,
  reason?: string,
  options?: { cause: unknown },
): EvpError {
  const message = `The provider "${name}" could not ${verb} ${subject}: ${VERDICTS[verdict]}`;
  return new EvpError(verdict, reason ? `${message} (${reason})` : message, options);
}

/** It does not quote the URI, which may hold a password. */
export function invalidUri({ name }: Service, form: string): EvpError {
  return new EvpError('ERR_INVALID_URI', `The provider "${name}" takes ${form}`);
}

const BATCH = 8;
const NOT_FOR_US: readonly ErrorCode[] = [
  'ERR_NOT_FOUND',
  'ERR_ACCESS_DENIED',
  'ERR_KEY_DISABLED',
  'ERR_UNSUPPORTED_ALGORITHM',
];

/** What `open` gives for each item that opens, for a service whose list does not say which those are. */
export async function thoseThatOpen<Item, Opened>(
  items: readonly Item[],
  open: (item: Item) => Promise<Opened>,
): Promise<Opened[]> {
  const attempt = (item: Item): Promise<Opened[]> =>
    open(item).then(
      (opened) => [opened],
      (error: unknown) => {
        if (error instanceof EvpError && NOT_FOR_US.includes(error.code)) return [];
        throw error;
      },
    );
  const opened: Opened[] = [];
  for (let start = 0; start < items.length; start += BATCH) {
    opened.push(...(await Promise.all(items.slice(start, start + BATCH).map(attempt))).flat());
  }
  return opened;
}
