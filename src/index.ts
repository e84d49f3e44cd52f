import { loadDefaultProvider } from './interop/default-context.js';

loadDefaultProvider();

// By name, so that `declare module 'evpkit'` reaches the interface itself.
export type { KeyTypes } from './core/key-types.js';
export * from './entries/core.js';
