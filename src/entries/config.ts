export type { Environment } from '../config/config-file.js';
export { type ConfigOptions, loadConfig } from '../config/load-config.js';
export { type ResolveOptions, resolveProvider } from '../config/resolve-provider.js';
