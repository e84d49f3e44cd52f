// Calling the functions of an OSSL_DISPATCH array.
import { EvpError } from '../../common/errors.js';
import { kindOf, quote } from '../../common/text.js';
import type { Param, ParamDescriptor } from '../../index.js';
import { isNull, isYes, succeeded } from '../conventions.js';
import { itemsOf, type OSSL_PARAM, type ParamList, paramOf, withFields } from '../param-lists.js';

/** A function and its `OSSL_FUNC_*` number, as C's structure or as a pair. An array of them ends at the number 0. */
export type OSSL_DISPATCH =
  | { readonly function_id: number; readonly function: ((...args: never[]) => unknown) | null }
  | readonly [function_id: number, function: ((...args: never[]) => unknown) | null];

/** Ends an `OSSL_DISPATCH` array, which needs no such end. */
export const OSSL_DISPATCH_END: OSSL_DISPATCH = Object.freeze({ function_id: 0, function: null });

/** The number of a C function, and how to make a member of a dispatch table from that. */
export type Adapter<Member> = readonly [id: number, make: (id: number) => Member];

type Adapters<Dispatch> = { readonly [Name in keyof Dispatch]?: Adapter<NonNullable<Dispatch[Name]>> };

/** A provider's array of functions, with a way to call each kind of them. */
export class Table {
  readonly provctx: unknown;
  readonly #provider: string;
  readonly #what: string;
  readonly #functions = new Map<number, (...args: unknown[]) => unknown>();

  constructor(provider: string, provctx: unknown, what: string, entries: unknown) {
    this.provctx = provctx;
    this.#provider = provider;
    this.#what = what;
    if (!Array.isArray(entries)) throw this.malformed(`is ${kindOf(entries)}, not an OSSL_DISPATCH array`);
    for (const [index, entry] of (entries as unknown[]).entries()) {
      const fields = Object(entry) as Record<string, unknown>;
      const [id, body] = Array.isArray(entry) ? (entry as unknown[]) : [fields.function_id, fields.function];
      if (id === 0) break;
      if (typeof id !== 'number' || typeof body !== 'function')
        throw this.malformed(`lacks a function_id or a function at index ${index}`);
      // As in C, the first of two entries for one number counts.
      if (!this.#functions.has(id)) this.#functions.set(id, body as () => unknown);
    }
  }

  malformed(fault: string): EvpError {
    return new EvpError('ERR_INVALID_PROVIDER', `The ${this.#what} of the provider ${quote(this.#provider)} ${fault}`);
  }

  has(id: number): boolean {
    return this.#functions.has(id);
  }

  /** Throws `ERR_INVALID_PROVIDER` unless there is each of these functions. */
  require(ids: Readonly<Record<string, number>>): void {
    const missing = Object.keys(ids).filter((name) => !this.has(ids[name]));
    if (missing.length > 0) throw this.malformed(`lacks ${missing.join(' and ')}`);
  }

  /** A dispatch table with a member for each C function that is there. */
  adapt<Dispatch>(adapters: Adapters<Dispatch>): Dispatch {
    const all = Object.entries(adapters as Record<string, Adapter<unknown>>);
    return Object.fromEntries(
      all.filter(([, [id]]) => this.has(id)).map(([name, [id, make]]) => [name, make(id)]),
    ) as Dispatch;
  }

  /** Calls the function, if there is one. */
  call(id: number, ...args: unknown[]): unknown {
    return this.#functions.get(id)?.(...args);
  }

  /** Calls a function that gives a status. */
  run(id: number, ...args: unknown[]): void {
    if (!this.has(id)) throw this.malformed(`lacks the function number ${id}, which this operation needs`);
    const result = this.call(id, ...args);
    if (!succeeded(result)) throw failure(id, result);
  }

  /** Calls a function that gives yes or no. */
  test(id: number, ...args: unknown[]): boolean {
    const answer = this.call(id, ...args);
    if (isYes(answer) || answer === 0 || answer === false) return isYes(answer);
    throw failure(id, answer);
  }

  /** Calls a function that gives an object, or `NULL` or 0 if it fails. The library checks the object's type. */
  get(id: number, ...args: unknown[]): never {
    const result = this.call(id, ...args);
    if (isNull(result) || result === 0 || result === false) throw failure(id, result);
    return result as never;
  }

  /** Calls a function that gives descriptors. */
  list(id: number, ...args: unknown[]): ParamDescriptor[] {
    return itemsOf(this.call(id, ...args) as ParamList);
  }

  /** Calls a `get_params`, which may fill the requests that come last in its arguments, or return an array. */
  getParams(id: number, wanted: readonly ParamDescriptor[], ...args: unknown[]): Param[] {
    const requests = wanted.map(({ key, type }) => withFields({ key, type }));
    const result = this.call(id, ...args, requests);
    if (!Array.isArray(result) && !succeeded(result)) throw failure(id, result);
    return valuesOf(Array.isArray(result) ? result : requests);
  }
}

/** The library turns this into `ERR_PROVIDER_FAILED`, with the names of the provider and the function. */
function failure(id: number, result: unknown): Error {
  return new Error(`its function number ${id} returned ${typeof result === 'number' ? result : kindOf(result)}`);
}

/** The parameters in a provider's array that have a value. */
export function valuesOf(list: ParamList): Param[] {
  return itemsOf(list).flatMap((item) => ('value' in item ? paramOf(item, item.value) : []));
}

/** Parameters as a C provider gets them. */
export function toC(params: readonly Param[]): OSSL_PARAM[] {
  return params.map(withFields);
}
