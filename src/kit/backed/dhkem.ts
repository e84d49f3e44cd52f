// DHKEM for a private key that cannot be exported. RFC 9180 asks nothing of it but DH, which is its provider's `derive`.
import { type KemParties, kemParties } from '../../algorithms/dhkem/index.js';
import { DHKEM_PARAMS } from '../../algorithms/shared/dhkem-params.js';
import type { KemSteps } from '../../algorithms/shared/dhkem-suite.js';
import { wipe } from '../../common/bytes.js';
import { runAsync, runSync, type Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Encapsulation, KemDispatch, KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { Param } from '../../params/param.js';
import { Selection } from '../../params/selection.js';
import type { ParamDescriptor } from '../../params/types.js';
import { BackedKey } from './backed-key.js';
import { cannot } from './decline.js';

/** What a provider brings. */
export interface KemBacking<Handle> {
  readonly provider: string;
  readonly exchange: KeyExchangeDispatch<BackedKey<Handle>>;
  /** The provider's own parameters, which `exchange` gets. */
  readonly params?: readonly ParamDescriptor[];
  /** Where HKDF is fetched from, if not from the call's own core. */
  localCore?(key: BackedKey<Handle>, core: Core): Core;
}

/** One call. `holder` is the key whose private half takes part. */
interface KemCall<Handle, Result> {
  readonly holder: BackedKey<Handle>;
  readonly steps: KemSteps<Result>;
  readonly params: readonly Param[];
  readonly core: Core;
}

/** A KEM table for EC, X25519 or X448. It declines a key that can be exported, which the shared code serves. */
export function backedDhkem<Handle>(backing: KemBacking<Handle>): KemDispatch<BackedKey<Handle>> {
  type Key = BackedKey<Handle>;
  const { provider, exchange } = backing;

  function plan(holder: Key, recipient: Key, sender: Key | undefined, core: Core): KemParties {
    if (!holder.isSealed) throw cannot(provider, 'do DHKEM, except with a private key that cannot be exported');
    const local = backing.localCore?.(holder, core) ?? core;
    return kemParties(holder.type.name, recipient.portable, sender?.portable, local);
  }
  const sending = (
    key: Key,
    sender: Key | undefined,
    params: readonly Param[],
    core: Core,
  ): KemCall<Handle, Encapsulation> => {
    const holder = sender ?? key;
    const [suite, pkR, pkS] = plan(holder, key, sender, core);
    return { holder, steps: suite.encapsulation(pkR, pkS, DHKEM_PARAMS.read(params).ikme), params, core };
  };
  const receiving = (
    key: Key,
    sender: Key | undefined,
    enc: Uint8Array,
    params: readonly Param[],
    core: Core,
  ): KemCall<Handle, Uint8Array> => {
    const [suite, pkR, pkS] = plan(key, key, sender, core);
    return { holder: key, steps: suite.decapsulation(enc, pkR, pkS), params, core };
  };

  function* run<Result>({ holder, steps, params, core }: KemCall<Handle, Result>, isAsync: boolean): Task<Result> {
    const { type, portable } = holder;
    const { derive, deriveAsync } = exchange as Required<typeof exchange>;
    const domain = type.manager.export(portable, Selection.parameters, core);
    const shares: Uint8Array[] = [];
    try {
      for (const pub of steps.peers) {
        const peer: Key = new BackedKey(type, type.import([Param.octetString('pub', pub), ...domain], core));
        shares.push(
          isAsync
            ? ((yield deriveAsync(holder, peer, params, core)) as Uint8Array)
            : derive(holder, peer, params, core),
        );
      }
      return steps.finish(shares);
    } finally {
      wipe(...shares);
    }
  }
  const now = <Result>(call: KemCall<Handle, Result>): Result => runSync(run(call, false));
  const later = <Result>(call: KemCall<Handle, Result>): Promise<Result> => runAsync(run(call, true));

  return {
    settableCtxParams: () => [...DHKEM_PARAMS.list(), ...(backing.params ?? [])],
    encapsulate: (key, ...rest) => now(sending(key, undefined, ...rest)),
    authEncapsulateAsync: (...args) => later(sending(...args)),
    decapsulateAsync: (key, ...rest) => later(receiving(key, undefined, ...rest)),
    authDecapsulateAsync: (...args) => later(receiving(...args)),
    ...(exchange.derive && {
      authEncapsulate: (...args) => now(sending(...args)),
      decapsulate: (key, ...rest) => now(receiving(key, undefined, ...rest)),
      authDecapsulate: (...args) => now(receiving(...args)),
    }),
  };
}
