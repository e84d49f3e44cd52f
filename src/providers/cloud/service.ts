// What the providers of key services share: how a request is made, and how its failure is reported.
import * as z from 'zod/mini';
import { isBytes } from '../../common/bytes.js';
import { abortError, type ErrorCode, EvpError, throwIfAborted } from '../../common/errors.js';
import { publicLength } from '../../common/secrets.js';
import { onAbort } from '../../common/signals.js';
import { messageOf } from '../../common/text.js';
import { readReply } from '../schemas.js';

/** Calls under way at once. The rest wait as little more than their arguments, where an SDK would build each request. */
export const CONCURRENCY = 64;

/** Bytes in a reply. */
export const bytes = z.custom<Uint8Array>(isBytes, 'bytes');

const FAILURES = {
  missing: ['ERR_NOT_FOUND', 'it was not found'],
  forbidden: ['ERR_ACCESS_DENIED', 'access is denied'],
  unauthenticated: ['ERR_ACCESS_DENIED', 'access is denied'],
  disabled: ['ERR_KEY_DISABLED', 'the key is disabled or unavailable'],
  throttled: ['ERR_THROTTLED', 'the request was throttled'],
  unsupported: ['ERR_UNSUPPORTED_ALGORITHM', 'the key is not for this use'],
  undecryptable: ['ERR_DECRYPT_FAILED', 'the ciphertext does not decrypt'],
  unreachable: ['ERR_IO', 'the service is out of reach'],
  other: ['ERR_PROVIDER_FAILED', 'the request failed'],
} as const satisfies Record<string, readonly [ErrorCode, string]>;

/** A kind of failure. `forbidden` is about one key, and `unauthenticated` about every request of this caller. */
export type Failure = keyof typeof FAILURES;

/** What an HTTP status means where the service says nothing more exact. */
const BY_STATUS: Readonly<Partial<Record<number, Failure>>> = {
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'missing',
  408: 'unreachable',
  429: 'throttled',
  502: 'unreachable',
  503: 'unreachable',
  504: 'unreachable',
};

/** The codes of Node, of its `fetch`, and of Azure's SDK. */
const NETWORK_FAULT =
  /^(?:E(?:CONN|NOTFOUND|AI_AGAIN|TIMEDOUT|PIPE|HOSTUNREACH|NETUNREACH)|UND_ERR_(?:SOCKET|\w+_TIMEOUT)|REQUEST_SEND_ERROR)/;
const LONGEST_REASON = 400;
/** AWS's ids are random, and no secret. */
const KEY_ID = /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|mrk-[\da-f]{32})$/;

/** The errors that concern one key, and say nothing of the next. */
const ofOneKey = new WeakSet<EvpError>();

/** What a service or its SDK said of a failure. */
export interface Fault {
  readonly name?: string | undefined;
  readonly code?: string | number | undefined;
  /** The HTTP status. */
  readonly statusCode?: number | undefined;
  /** A more exact code, where the service has one. */
  readonly detail?: string | undefined;
  readonly message: string;
}

/** One vendor's service. */
export interface Service {
  /** The provider's name. */
  readonly name: string;
  /** Finds what `faultOf` does not in an error of the SDK. */
  read(thrown: unknown): Fault;
  /** Never goes by text that may hold a key's name. `undefined` leaves it to the HTTP status. */
  classify(fault: Fault, verb: Call['verb']): Failure | undefined;
}

/** One thing that is asked of a service. */
export interface Call {
  readonly service: Service;
  readonly verb: 'open' | 'list' | 'sign with' | 'decrypt with' | 'derive with';
  /** Follows the verb in a message. */
  readonly subject: string;
  readonly signal?: AbortSignal | undefined;
}

export function faultOf(thrown: unknown): Fault {
  const { name, code, statusCode } = Object(thrown) as Fault;
  return { name, code, statusCode, message: messageOf(thrown) };
}

/** Makes a request and checks its reply. Whatever goes wrong becomes an `EvpError`. */
export async function callService<Schema extends z.ZodMiniType>(
  call: Call,
  schema: Schema,
  request: () => unknown,
): Promise<z.output<Schema>> {
  const { signal } = call;
  throwIfAborted(signal);
  let stop: (() => void) | undefined;
  let reply: unknown;
  try {
    // An SDK may ignore the signal, as Google's does. An aborted call must give up its place in the queue all the same.
    reply = await new Promise((resolve, reject) => {
      stop = signal && onAbort(signal, () => reject(abortError(signal)));
      Promise.resolve(request()).then(resolve, reject);
    });
  } catch (thrown) {
    throwIfAborted(signal);
    throw thrown instanceof EvpError ? thrown : reported(call, thrown);
  } finally {
    stop?.();
  }
  return checked(call, schema, reply);
}

/** What `schema` makes of a reply, or of a part of one. */
export function checked<Schema extends z.ZodMiniType>(call: Call, schema: Schema, reply: unknown): z.output<Schema> {
  return readReply(schema, reply, (reason) => failure(call, 'other', reason));
}

function reported(call: Call, thrown: unknown): EvpError {
  const fault = call.service.read(thrown);
  const kind =
    call.service.classify(fault, call.verb) ??
    BY_STATUS[fault.statusCode ?? 0] ??
    (NETWORK_FAULT.test(String(fault.code)) ? 'unreachable' : 'other');
  // Why a ciphertext is bad is for nobody to know.
  if (kind === 'undecryptable') return failure(call, kind);
  // The first line alone: after it, AWS may quote the request with its session token.
  const line = concealed(call, fault.message.split(/\p{Cc}/u, 1)[0]).slice(0, LONGEST_REASON);
  const reason = fault.name?.endsWith('Exception') ? `${fault.name}: ${line}` : line;
  return failure(call, kind, reason, { cause: copyOf(thrown, line) });
}

/** Until a key has opened, its name may be a secret that was given by mistake, and a service's reason may repeat it. */
function concealed({ verb, subject }: Call, text: string): string {
  if (verb !== 'open' && verb !== 'list') return text;
  const parts = subject.match(/[\w.-]{8,}/g) ?? [];
  const hidden = parts.filter(
    (part) => !KEY_ID.test(part) && publicLength(part.slice(0, LONGEST_REASON)) < part.length,
  );
  return hidden.reduce((rest, part) => rest.replaceAll(part, '...'), text);
}

/** An SDK's error may hold the whole request, credentials and all. The copy has what programs tell errors apart by. */
function copyOf(thrown: unknown, message: string): Error {
  const members = ['name', 'code', 'statusCode', '$fault', '$metadata']
    .map((name) => [name, (Object(thrown) as Record<string, unknown>)[name]] as const)
    .filter(([, value]) => value !== undefined);
  const copy = Object.assign(new Error(message), Object.fromEntries(members));
  return thrown instanceof Error
    ? (Object.setPrototypeOf(copy, Object.getPrototypeOf(thrown) as object) as Error)
    : copy;
}

export function failure(call: Call, kind: Failure, reason?: string, options?: { cause: unknown }): EvpError {
  const [code, words] = FAILURES[kind];
  const message = `The provider "${call.service.name}" could not ${call.verb} ${concealed(call, call.subject)}: ${words}`;
  const error = new EvpError(code, reason ? `${message} (${reason})` : message, options);
  if (['missing', 'forbidden', 'disabled', 'unsupported'].includes(kind)) ofOneKey.add(error);
  return error;
}

/** It does not quote the URI, which may hold a password. */
export function invalidUri({ name }: Service, form: string): EvpError {
  return new EvpError('ERR_INVALID_URI', `The provider "${name}" takes ${form}`);
}

const BATCH = 8;

/** What `open` gives for each item that opens, for a service whose list does not say which those are. */
export async function thoseThatOpen<Item, Opened>(
  items: readonly Item[],
  open: (item: Item) => Promise<Opened>,
): Promise<Opened[]> {
  const attempt = (item: Item): Promise<Opened[]> =>
    open(item).then(
      (opened) => [opened],
      (error: unknown) => {
        if (ofOneKey.has(error as EvpError)) return [];
        throw error;
      },
    );
  const opened: Opened[] = [];
  for (let start = 0; start < items.length; start += BATCH) {
    opened.push(...(await Promise.all(items.slice(start, start + BATCH).map(attempt))).flat());
  }
  return opened;
}
