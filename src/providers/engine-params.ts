import { engineName } from '../math/engine.js';
import { Param } from '../params/param.js';

/** For a provider's `getParams`: whether its arithmetic runs as `webassembly` or `bigint`. */
export function engineParams(): Param[] {
  return [Param.utf8String('engine', engineName())];
}
