import { insistOnWebAssembly } from '../common/engine-demand.js';
import { EvpError } from '../common/errors.js';
import type { Core } from '../core/dispatch/core.js';
import type { EnclosingCore } from '../core/dispatch/enclosure.js';
import type { ProviderConfig } from '../core/dispatch/provider.js';
import { engineName } from '../math/fallback.js';
import { Param } from '../params/param.js';

/** For a provider's `init`: with `engine: 'webassembly'`, a call that would fall back to `BigInt` fails instead. */
export function applyEngineSetting(core: Core, { engine }: ProviderConfig): undefined {
  if (engine === undefined) return;
  if (engine !== 'webassembly')
    throw new EvpError('ERR_INVALID_CONFIG', 'The setting "engine" must be "webassembly", or be left out');
  (core as EnclosingCore).encloseCalls(insistOnWebAssembly);
}

/** For a provider's `getParams`: whether its arithmetic runs as `webassembly`, or any of it as `bigint`. */
export function engineParams(): Param[] {
  return [Param.utf8String('engine', engineName())];
}
