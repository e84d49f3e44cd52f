import { defaultContext, type FetchOptions } from '../evp/options.js';
import defaultProvider from '../providers/default.js';

let wasLoaded = false;

/** Puts the default provider into the default context, once. One that the application unloads stays out. */
export function loadDefaultProvider(): void {
  if (wasLoaded) return;
  wasLoaded = true;
  if (!defaultContext.providers.some(({ name }) => name === defaultProvider.name)) defaultContext.load(defaultProvider);
}

/** For what makes a `PKey` in a program that need not have imported `evpkit`. Returns `options`. */
export function withDefaultProvider<Options extends FetchOptions | undefined>(options: Options): Options {
  if ((options?.context ?? defaultContext) === defaultContext) loadDefaultProvider();
  return options;
}
