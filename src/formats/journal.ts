// What lets a container be stopped at a slow call and started again: see async-kdfs.ts.
import { copyBytes, equalBytes, isBytes, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { runAsync, type Task } from '../common/task.js';
import type { CipherMethod, Core, KdfMethod, Primitives, RandMethod } from '../core/dispatch/core.js';
import { FetchedCipher } from '../core/methods/cipher.js';
import { mapParamValues } from '../params/convert.js';
import type { Param } from '../params/param.js';
import type { Params } from '../params/types.js';

/** More bytes than any one key has. A list of certificates may have many times as many. */
const LONGEST_KEY = 16_384;

/** Returns what a call returned, or throws what it threw. */
type Outcome<Value> = () => Value;

function outcomeOf<Value>(call: () => Value): Outcome<Value> {
  try {
    const value = call();
    return () => value;
  } catch (error) {
    return failed(error);
  }
}

function settled<Value>(promise: Promise<Value>): Promise<Outcome<Value>> {
  return promise.then((value) => () => value, failed);
}

function failed(error: unknown): Outcome<never> {
  return () => {
    throw error;
  };
}

/** `target`, with other values for some members. Its own methods still get it as `this`, for their private fields. */
function overriding<Target extends object>(target: Target, members: Partial<Target>): Target {
  return new Proxy(target, {
    get(_, name) {
      const value: unknown = (members as Target)[name as keyof Target] ?? target[name as keyof Target];
      return typeof value === 'function' ? (value.bind(target) as unknown) : value;
    },
  });
}

/** A call: its name and, for a KDF, its inputs. */
type Question = readonly unknown[];

function entriesOf(params: Params): [string, unknown][] {
  return Array.isArray(params) ? params.map(({ key, value }: Param) => [key, value]) : Object.entries(params);
}

function isSame(left: unknown, right: unknown): boolean {
  return isBytes(left) && isBytes(right) ? equalBytes(left, right) : left === right;
}

/** The calls that a container has made to its request, to KDFs and for random bytes. Each is really made only once. */
export class Journal {
  readonly core: Core;
  readonly #entries: { readonly question: Question; outcome: Outcome<unknown> }[] = [];
  readonly #secrets: Uint8Array[] = [];
  #position = 0;
  #mayStop = true;
  #pending: (() => Promise<Uint8Array>) | undefined;

  constructor(core: Core) {
    const fetch = <Op extends keyof Primitives>(operation: Op, name: string, properties?: string): Primitives[Op] => {
      const method = core.fetch(operation, name, properties);
      if (operation === 'kdf') return this.#kdf(method as KdfMethod, core.signal) as Primitives[Op];
      if (method instanceof FetchedCipher) return this.#cipher(method, core.signal) as CipherMethod as Primitives[Op];
      return operation === 'rand' ? (this.#rand(method as RandMethod) as Primitives[Op]) : method;
    };
    this.core = overriding(core, { fetch });
  }

  request<Request extends object>(request: Request): Request {
    const members = Object.entries(request).map(([name, member]: [string, unknown]) => {
      if (typeof member !== 'function') return [name, member];
      const call = member.bind(request) as (...args: unknown[]) => unknown;
      if (name === 'passphrase') return [name, () => this.#bytesOnce([name], call as () => Uint8Array)];
      return [name, (...args: unknown[]) => this.#once([name], () => call(...args))];
    });
    return Object.fromEntries(members) as Request;
  }

  /** Runs the container from its start. There is no outcome if it stopped at a KDF, whatever it caught or threw. */
  async run<Result>(work: Task<Result>, mayStop: boolean): Promise<Outcome<Result> | undefined> {
    this.#position = 0;
    this.#mayStop = mayStop;
    const outcome = await settled(runAsync(work, this.core.signal));
    return this.#pending ? undefined : outcome;
  }

  /** Does the derivation that the container stopped at. A failure is the container's to handle. */
  async derive(): Promise<void> {
    const work = (this.#pending as () => Promise<Uint8Array>)().then((secret) => (this.#secrets.push(secret), secret));
    this.#entries[this.#entries.length - 1].outcome = await settled(work);
    this.#pending = undefined;
  }

  wipe(): void {
    this.#secrets.forEach((secret) => wipe(secret));
  }

  #once<Value>(question: Question, call: () => Value): Value {
    if (this.#pending) throw stopped();
    if (this.#position === this.#entries.length) {
      this.#entries.push({ question: question.map((part) => this.#keep(part)), outcome: outcomeOf(call) });
    }
    const entry = this.#entries[this.#position++];
    // An old answer to a new salt would write a file that nobody can open.
    if (question.length !== entry.question.length || question.some((part, i) => !isSame(part, entry.question[i]))) {
      throw new TypeError('it did not make the same calls when it was started again');
    }
    return entry.outcome() as Value;
  }

  /** Each run gets bytes of its own, to wipe or to hand on. */
  #bytesOnce(question: Question, call: () => Uint8Array): Uint8Array {
    return copyBytes(this.#once(question, () => this.#keep(call()) as Uint8Array));
  }

  /** A copy, since stopping a container runs its `finally` blocks, which may wipe the original. */
  #keep(value: unknown): unknown {
    if (!isBytes(value)) return value;
    const copy = copyBytes(value);
    this.#secrets.push(copy);
    return copy;
  }

  #keepParams(params: Params): Params {
    return mapParamValues(params, (value) => this.#keep(value));
  }

  #kdf(kdf: KdfMethod, signal: AbortSignal | undefined): KdfMethod {
    const derive = (length: number, params: Params = {}): Uint8Array => {
      return this.#bytesOnce([kdf.name, length, ...entriesOf(params).flat()], () => {
        if (!this.#mayStop) return kdf.derive(length, params);
        const kept = this.#keepParams(params);
        this.#pending = () => kdf.deriveAsync(length, kept, { signal });
        throw stopped();
      });
    };
    return overriding(kdf, { derive });
  }

  /** A long decryption stops the container as a KDF does. */
  #cipher(cipher: FetchedCipher, signal: AbortSignal | undefined): FetchedCipher {
    const decrypt = (key: Uint8Array, iv: Uint8Array, data: Uint8Array, params: Params = {}): Uint8Array => {
      if (data.length <= LONGEST_KEY) return cipher.decrypt(key, iv, data, params);
      return this.#bytesOnce([cipher.name, key, iv, data, ...entriesOf(params).flat()], () => {
        if (!this.#mayStop) return cipher.decrypt(key, iv, data, params);
        const [keptKey, keptIv, keptData] = [key, iv, data].map((bytes) => this.#keep(bytes) as Uint8Array);
        const work = cipher.decryptInPieces(keptKey, keptIv, keptData, this.#keepParams(params));
        this.#pending = () => runAsync(work, signal);
        throw stopped();
      });
    };
    return overriding(cipher, { decrypt });
  }

  #rand(rand: RandMethod): RandMethod {
    return overriding(rand, {
      generate: (length) => this.#bytesOnce(['generate', length], () => rand.generate(length)),
    });
  }
}

function stopped(): EvpError {
  return new EvpError('ERR_ASYNC_ONLY', 'The container starts again when its KDF has finished');
}
