// The rules for MACs and KDFs that are called directly, around the shared implementations.
import { FIPS_OPERATION_PARAMS } from '../../algorithms/shared/key-params.js';
import type { Core } from '../../core/dispatch/core.js';
import type { TakesParams } from '../../core/dispatch/key-operations.js';
import type { Algorithm, Algorithms } from '../../core/dispatch/operations.js';
import type { KdfDispatch, MacDispatch } from '../../core/dispatch/primitives.js';
import { findByKey } from '../../params/convert.js';
import type { Param } from '../../params/param.js';
import { declareParams } from '../../params/table.js';
import type { ParamDescriptor } from '../../params/types.js';
import { MINIMUM_STRENGTH, waivesKeyCheck } from './policy.js';
import { refuseIfPedantic } from './strictness.js';

function withKeyCheck(dispatch: TakesParams): () => readonly ParamDescriptor[] {
  const descriptors = [...(dispatch.settableCtxParams?.() ?? []), ...declareParams(FIPS_OPERATION_PARAMS).list()];
  return () => descriptors;
}

/** SP 800-131A rev. 2, sections 8 and 10. */
function approveKey(names: string, key: Uint8Array, params: readonly Param[], core: Core): void {
  if (8 * key.length >= MINIMUM_STRENGTH || waivesKeyCheck(params)) return;
  refuseIfPedantic(
    core,
    `${names.split(':')[0]} needs a key of at least ${MINIMUM_STRENGTH / 8} bytes. Use a longer one, or set "key-check" to 0`,
  );
}

/** Judges the digest that the parameter `name` gives a KDF, under any of its aliases. */
export function approveKdfDigest(name: string, params: readonly Param[], core: Core): void {
  const digest = findByKey(params, name);
  if (digest?.type === 'utf8-string' && core.fetch('digest', digest.value).isA('SHA1'))
    refuseIfPedantic(core, 'this KDF may not use SHA-1. Use SHA-2 or SHA-3');
}

function checkedMac(algorithm: Algorithm<MacDispatch>): Algorithm<MacDispatch> {
  const { names, dispatch } = algorithm;
  const init: MacDispatch['init'] = (key, params, core) => {
    approveKey(names, key, params, core);
    return dispatch.init(key, params, core);
  };
  return { ...algorithm, dispatch: { ...dispatch, settableCtxParams: withKeyCheck(dispatch), init } };
}

/** A table whose MACs judge the length of their keys. */
export function checkedMacs(table: Algorithms): Algorithms {
  return { ...table, mac: table.mac?.map((algorithm) => checkedMac(algorithm)) ?? [] };
}

/** A KDF that judges the length of its key, and whatever `approveMore` does. */
export function checkedKdf(
  algorithm: Algorithm<KdfDispatch>,
  approveMore?: (params: readonly Param[], core: Core) => void,
): Algorithm<KdfDispatch> {
  const { names, dispatch } = algorithm;
  const derive: KdfDispatch['derive'] = (length, params, core) => {
    const key = findByKey(params, 'secret') ?? findByKey(params, 'key');
    if (key?.type === 'octet-string') approveKey(names, key.value, params, core);
    approveMore?.(params, core);
    return (dispatch as Required<KdfDispatch>).derive(length, params, core);
  };
  return { ...algorithm, dispatch: { settableCtxParams: withKeyCheck(dispatch), derive } };
}
