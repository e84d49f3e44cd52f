// OSSL_LIB_CTX(3) and OSSL_PROVIDER(3). An OSSL_LIB_CTX is a LibContext, and an OSSL_PROVIDER a ProviderHandle.
import { expectString, wrongType } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { defineProvider } from '../entries/provider.js';
import {
  defaultContext,
  type FetchOptions,
  LibContext,
  type Param,
  type Provider,
  type ProviderHandle,
} from '../index.js';
import base from '../providers/base.js';
import defaultProvider from '../providers/default.js';
import fips from '../providers/fips/index.js';
import legacy from '../providers/legacy.js';
import { type OSSL_provider_init_fn, providerFromInit } from './c-provider/provider.js';
import {
  type Answer,
  expectCallback,
  expectInt,
  expectType,
  isNull,
  queued,
  status,
  succeeded,
} from './conventions.js';
import { itemsOf, type ParamList } from './param-lists.js';
import { clausesOf } from './queries.js';
import { ignore } from './ignored.js';

const BUILT_IN: readonly Provider[] = [defaultProvider, base, fips, legacy];

/** What `OSSL_PROVIDER_add_builtin` has made known to each context. */
const added = new WeakMap<LibContext, Map<string, Provider>>();
/** The providers that `OSSL_PROVIDER_load` has returned. One that was loaded by other means is never unloaded here. */
const loadings = new WeakMap<
  ProviderHandle,
  { readonly context: LibContext; readonly isOurs: boolean; holders: number }
>();
/** New contexts that get the default provider if they are used before any is loaded, as in C. */
const awaitingFallback = new WeakSet<LibContext>();
/** The providers whose loading does not count for that. */
const retainingFallback = new WeakSet<ProviderHandle>();

function contextOf(libctx: LibContext | null): LibContext {
  return isNull(libctx) ? defaultContext : expectType(libctx, LibContext, 'OSSL_LIB_CTX');
}

function inUse(libctx: LibContext | null): LibContext {
  const context = contextOf(libctx);
  if (!awaitingFallback.delete(context) || findLoaded(context, defaultProvider.name)) return context;
  if (context.providers.every((provider) => retainingFallback.has(provider))) context.load(defaultProvider);
  return context;
}

/** C's `libctx` and `propq` as options. With no `libctx`, a key uses its own context. @internal */
export function optionsOf(libctx: LibContext | null, propq: string | null): FetchOptions {
  return {
    context: isNull(libctx) ? undefined : inUse(libctx),
    properties: isNull(propq) ? undefined : expectString(propq, 'property query'),
  };
}

function findLoaded(context: LibContext, name: string): ProviderHandle | undefined {
  const wanted = expectString(name, 'provider name').toLowerCase();
  return context.providers.find((provider) => provider.name.toLowerCase() === wanted);
}

function findKnown(context: LibContext, name: string): Provider {
  const known = [...(added.get(context)?.values() ?? []), ...BUILT_IN];
  const provider = known.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (provider) return provider;
  throw new EvpError(
    'ERR_NOT_FOUND',
    `No provider is named ${quote(name)}. Add it with OSSL_PROVIDER_add_builtin, or load one of ` +
      known.map((each) => each.name).join(', '),
  );
}

function isOn(flag: Answer): boolean {
  return typeof flag === 'boolean' ? flag : expectInt(flag, 'flag') !== 0;
}

function load(libctx: LibContext | null, name: string, params: ParamList, retainsFallback: boolean): ProviderHandle {
  const context = contextOf(libctx);
  const present = findLoaded(context, name);
  const settings = (itemsOf(params) as Param[]).map(({ key, value }) => [key, value] as const);
  if (present && settings.length > 0) ignore({ context }, 'list of settings', 'the provider is loaded already');
  const handle = present ?? context.load(findKnown(context, name), Object.fromEntries(settings));
  if (retainsFallback) retainingFallback.add(handle);
  else awaitingFallback.delete(context);
  const loading = loadings.get(handle) ?? { context, isOurs: !present, holders: 0 };
  loading.holders++;
  loadings.set(handle, loading);
  return handle;
}

function expectProvider(prov: ProviderHandle): ProviderHandle {
  if (typeof (Object(prov) as Partial<ProviderHandle>).selfTest === 'function') return prov;
  throw wrongType('argument', 'an OSSL_PROVIDER', prov);
}

/** `new LibContext({ providers })`. As in C, it gets `default` if it is used before any provider is loaded. */
export const OSSL_LIB_CTX_new = (): LibContext => {
  const context = new LibContext();
  awaitingFallback.add(context);
  return context;
};

/** `context.unload(name)` for each provider. The default context is never freed. */
export const OSSL_LIB_CTX_free = queued((ctx: LibContext | null): void => {
  const context = contextOf(ctx);
  if (context === defaultContext) return;
  awaitingFallback.delete(context);
  for (const { name } of context.providers.reverse()) context.unload(name);
});

/** `context.setDefaultProperties(query)` */
export const EVP_set_default_properties = status((libctx: LibContext | null, propq: string | null) =>
  contextOf(libctx).setDefaultProperties(propq ?? ''),
);

/** `context.setDefaultProperties('fips=yes')`. It keeps the other clauses. Load `fips` first. */
export const EVP_default_properties_enable_fips = status((libctx: LibContext | null, enable: Answer) => {
  const context = contextOf(libctx);
  const clauses = clausesOf(context.defaultProperties).set('fips', isOn(enable) ? 'fips=yes' : '-fips');
  context.setDefaultProperties([...clauses.values()].join());
});

/** `context.defaultProperties` */
export const EVP_default_properties_is_fips_enabled = queued((libctx: LibContext | null): boolean =>
  /^fips(=yes)?$/.test(clausesOf(contextOf(libctx).defaultProperties).get('fips') ?? ''),
);

/** `defineProvider(definition)`. It takes C's `OSSL_provider_init`, or any provider object. */
export const OSSL_PROVIDER_add_builtin = status(
  (libctx: LibContext | null, name: string, init_fn: OSSL_provider_init_fn | Provider) => {
    const context = contextOf(libctx);
    expectString(name, 'provider name');
    const provider =
      typeof init_fn === 'function' ? providerFromInit(name, init_fn) : { ...defineProvider(init_fn), name };
    added.set(
      context,
      (added.get(context) ?? new Map<string, Provider>()).set(name.toLowerCase(), defineProvider(provider)),
    );
  },
);

/** `context.load(provider)`. Loading it again gives the same provider, with one more holder. */
export const OSSL_PROVIDER_load = queued((libctx: LibContext | null, name: string): ProviderHandle =>
  load(libctx, name, null, false),
);

/** `context.load(provider, settings)` */
export const OSSL_PROVIDER_load_ex = queued(
  (libctx: LibContext | null, name: string, params: ParamList): ProviderHandle => load(libctx, name, params, false),
);

/** `context.load(provider)`. With `retain_fallbacks`, a new context still gets `default` when it is first used. */
export const OSSL_PROVIDER_try_load = queued(
  (libctx: LibContext | null, name: string, retain_fallbacks: Answer): ProviderHandle =>
    load(libctx, name, null, isOn(retain_fallbacks)),
);

/** `context.unload(name)`, when the last holder goes. */
export const OSSL_PROVIDER_unload = status((prov: ProviderHandle) => {
  const loading = loadings.get(expectProvider(prov));
  if (!loading?.holders || !loading.context.providers.includes(prov)) {
    throw new EvpError(
      'ERR_INVALID_STATE',
      `The provider "${prov.name}" is unloaded already, or did not come from OSSL_PROVIDER_load`,
    );
  }
  if (--loading.holders === 0 && loading.isOurs) loading.context.unload(prov.name);
});

/** `context.providers` */
export const OSSL_PROVIDER_available = queued(
  (libctx: LibContext | null, name: string): boolean => findLoaded(inUse(libctx), name) !== undefined,
);

/** `context.providers`. It stops, and is `false`, when the callback returns 0. */
export const OSSL_PROVIDER_do_all = queued(
  <Data>(ctx: LibContext | null, cb: (provider: ProviderHandle, cbdata: Data) => unknown, cbdata: Data): boolean => {
    expectCallback(cb);
    return inUse(ctx).providers.every((provider) => succeeded(cb(provider, cbdata)));
  },
);

/** `provider.name` */
export const OSSL_PROVIDER_get0_name = queued((prov: ProviderHandle): string => expectProvider(prov).name);

/** `provider.selfTest()` */
export const OSSL_PROVIDER_self_test = status((prov: ProviderHandle) => expectProvider(prov).selfTest());
