// ECDH, X25519 and X448 whose private key is elsewhere.
import { MONTGOMERY_CURVES } from '../../algorithms/ecx/montgomery.js';
import { halfOf, type RawKey } from '../../algorithms/shared/raw-keys.js';
import { wipe } from '../../common/bytes.js';
import { immediate, runAsync, runSync } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KemDispatch, KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import { readSpki } from '../../formats/key-info.js';
import { Param } from '../../params/param.js';
import type { ParamDescriptor } from '../../params/types.js';
import { cannot } from '../backed/decline.js';
import { backedDhkem } from '../backed/dhkem.js';
import { checkEcdh } from '../backed/ec.js';
import { reduced } from '../backed/ecx.js';
import { derivesRightly, withThrowawayPeer } from '../backed/exchange.js';
import { asyncOnly, Remote, type SignerKey, WrongAnswer } from './remote.js';
import type { Service } from './service.js';

export function remoteExchange(
  service: Service,
  descriptors: readonly ParamDescriptor[],
): KeyExchangeDispatch<SignerKey> {
  const remoteOf = (key: SignerKey): Remote => {
    const remote = Remote.of(key, service);
    if (remote.can('derive')) return remote;
    throw cannot(service.name, 'derive with this key');
  };
  return {
    settableCtxParams: () => descriptors,
    derive(key) {
      throw asyncOnly(remoteOf(key), 'derive');
    },
    deriveAsync: (key, peer, params, core) => derive(key, remoteOf(key), peer, params, core),
  };
}

/** DHKEM, whose every DH is the remote key's `derive`. */
export function remoteKem(service: Service): KemDispatch<SignerKey> {
  const { deriveAsync } = remoteExchange(service, []) as Required<KeyExchangeDispatch<SignerKey>>;
  return backedDhkem({
    provider: service.name,
    exchange: { deriveAsync },
    params: service.params.list(),
    localCore: (key, core) => Remote.of(key, service).localCore(core),
  });
}

/** Throws `WrongAnswer` unless the key agrees with a throwaway peer, whose side is computed here. */
export async function proveExchange(
  key: SignerKey,
  remote: Remote,
  core: Core,
  params: readonly Param[] = [],
): Promise<void> {
  const { publicOps } = remote;
  const plain = [Param.integer('ecdh-cofactor-mode', 0), ...params.filter(({ key: name }) => name === 'key-check')];
  const trial = derivesRightly(
    key,
    publicOps.core,
    function* (other) {
      return (yield deriveRemotely(key, remote, other, params, core)) as Uint8Array;
    },
    (other) => publicOps.table('keyexch', key.type.name).derive(other, key.portable, plain, publicOps.core),
  );
  remote.derivesRightly = await runAsync(trial);
  if (!remote.derivesRightly) throw new WrongAnswer('derive does not give the bare secret of its public key');
}

async function derive(
  key: SignerKey,
  remote: Remote,
  peer: SignerKey,
  params: readonly Param[],
  core: Core,
): Promise<Uint8Array> {
  key.require('private');
  const [{ type }, local] = [key, remote.localCore(core)];
  const ecdh = type.name === 'EC' ? checkEcdh(remote.service.name, key, peer, params, local) : undefined;
  // A dry run throws for a peer of small order, a KDF that lacks a parameter, and what the policy forbids.
  const exchange = remote.publicOps.table('keyexch', type.name);
  runSync(
    withThrowawayPeer(key, remote.publicOps.core, (own) =>
      immediate(() => wipe(exchange.derive(own, peer.portable, params, local))),
    ),
  );
  if (!remote.derivesRightly) await proveExchange(key, remote, core, params);

  const curve = MONTGOMERY_CURVES.find((each) => each.type.name === type.name);
  const plain = curve ? { pub: reduced(curve, halfOf(peer.portable as RawKey, 'pub', 'peer')) } : peer.portable;
  const secret = await deriveRemotely(key, remote, plain, params, core);
  const length = ecdh?.length ?? curve?.type.keyLength;
  if (secret.length === length) return ecdh ? ecdh.finish(secret) : secret;
  wipe(secret);
  throw new WrongAnswer(`derive returned ${secret.length} bytes, not ${length}. It must keep leading zeros`);
}

function deriveRemotely(
  { type }: SignerKey,
  remote: Remote,
  peer: unknown,
  params: readonly Param[],
  core: Core,
): Promise<Uint8Array> {
  const spki = type.toDer(peer, 'public', remote.publicOps.core);
  const request = { signal: core.signal, params: remote.service.ownValues(params) };
  return remote.call('derive', core, (key) => key.derive({ spki, raw: readSpki(spki).key.slice() }, request));
}
