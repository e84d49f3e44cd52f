import type { ProviderConfig } from '../core/dispatch/provider.js';
import { listedForms } from '../formats/seeded-key-codec.js';

/** The settings of a provider that has the built-in encoders. Each is the default of the encoding parameter of its name. */
export const FILE_SETTINGS: readonly string[] = ['ml-dsa.output_formats', 'ml-kem.output_formats'];

/** For such a provider's `init`, so that a bad list fails the load and not the first key that is written. */
export function checkFileSettings(config: ProviderConfig): undefined {
  for (const name of FILE_SETTINGS)
    if (config[name] !== undefined) listedForms(name, config[name], 'ERR_INVALID_CONFIG');
}
