// The functions that C has for every kind of fetched method.
import {
  defaultContext,
  type Fetcher,
  type LibContext,
  type MethodInfo,
  type ParamDescriptor,
  type ProviderHandle,
} from '../index.js';
import { expectCallback, expectType, isNull, queued, status } from './conventions.js';
import { optionsOf } from './lib-ctx.js';
import { type OSSL_PARAM_DESCRIPTOR, withFields } from './param-lists.js';
import { clausesOf } from './queries.js';

/** One kind of method, and the name of its C type. */
export interface Family<Method> {
  readonly name: string;
  readonly methods: Fetcher<Method>;
}

export function expectMethod<Method>({ name, methods }: Family<Method>, method: Method): Method {
  return expectType(method, methods, name);
}

/** @__NO_SIDE_EFFECTS__ */
export function fetcher<Method>({
  methods,
}: Family<Method>): (ctx: LibContext | null, algorithm: string, properties: string | null) => Method {
  return queued((ctx, algorithm, properties) => methods.fetch(algorithm, optionsOf(ctx, properties)));
}

/** @__NO_SIDE_EFFECTS__ */
export function doAll<Method>({
  methods,
}: Family<Method>): <Arg>(libctx: LibContext | null, fn: (method: Method, arg: Arg) => void, arg: Arg) => void {
  return queued((libctx, fn, arg) => {
    expectCallback(fn);
    const { context = defaultContext } = optionsOf(libctx, null);
    // C lists every implementation, whatever the default properties ask for.
    const properties = [...clausesOf(context.defaultProperties).keys()].map((name) => `-${name}`).join();
    for (const method of methods.list({ context, properties })) fn(method, arg);
  });
}

/** @__NO_SIDE_EFFECTS__ */
export function upRef<Method>(family: Family<Method>): (method: Method) => 1 {
  return status((method) => expectMethod(family, method));
}

/** A method holds nothing but memory, so freeing one only checks its type. @__NO_SIDE_EFFECTS__ */
export function freer<Method>(family: Family<Method>): (method: Method | null) => void {
  return queued((method) => {
    if (!isNull(method)) expectMethod(family, method);
  });
}

/** @__NO_SIDE_EFFECTS__ */
export function providerOf<Method extends MethodInfo>(family: Family<Method>): (method: Method) => ProviderHandle {
  return queued((method) => expectMethod(family, method).provider);
}

/** @__NO_SIDE_EFFECTS__ */
export function isA<Method extends MethodInfo>(family: Family<Method>): (method: Method, name: string) => boolean {
  return queued((method, name) => expectMethod(family, method).isA(name));
}

/** @__NO_SIDE_EFFECTS__ */
export function namer<Method extends MethodInfo>(family: Family<Method>): (method: Method) => string {
  return queued((method) => expectMethod(family, method).name);
}

/** @__NO_SIDE_EFFECTS__ */
export function describer<Method extends MethodInfo>(family: Family<Method>): (method: Method) => string | null {
  return queued((method) => expectMethod(family, method).description ?? null);
}

/** @__NO_SIDE_EFFECTS__ */
export function namesDoAll<Method extends MethodInfo>(
  family: Family<Method>,
): <Data>(method: Method, fn: (name: string, data: Data) => void, data: Data) => 1 {
  return status((method, fn, data) => {
    for (const name of expectMethod(family, method).names) expectCallback(fn)(name, data);
  });
}

/** @__NO_SIDE_EFFECTS__ */
export function settable<Method extends { settableParams(): readonly ParamDescriptor[] }>(
  family: Family<Method>,
): (method: Method) => OSSL_PARAM_DESCRIPTOR[] {
  return queued((method) => expectMethod(family, method).settableParams().map(withFields));
}
