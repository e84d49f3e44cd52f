// What every back end needs around its bare ECDSA and ECDH.
import { ECDH_PARAMS } from '../../algorithms/ec/ecdh.js';
import { ecdsaSignature } from '../../algorithms/ec/ecdsa.js';
import { ec, wholeEc } from '../../algorithms/ec/index.js';
import { contentsOf, type EcKeyData } from '../../algorithms/ec/key-data.js';
import { applyKdf, wantsKdf } from '../../algorithms/shared/exchange-kdf.js';
import { bytesToBigInt } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { type EcGroup, EcPoint } from '../../ec/group.js';
import { EcKey, inSubgroup } from '../../ec/key.js';
import { EcdsaSignature } from '../../ec/signature.js';
import { mod, modInverse } from '../../math/integers.js';
import { Param } from '../../params/param.js';
import { Selection } from '../../params/selection.js';
import type { BackedKey } from './backed-key.js';
import { cannot, honourOnly } from './decline.js';
import type { ExchangeJob } from './exchange.js';
import { type Generation, type KeyOrder, KeyType } from './key-type.js';

export function ecKeyType(): KeyType {
  return new KeyType('EC', ec, {
    plainForm: [
      Param.utf8String('encoding', 'named_curve'),
      Param.utf8String('point-format', 'uncompressed'),
      Param.integer('include-public', 1),
    ],
    assertPair: (portable) => ecKeyOf(portable).assertPair(),
  });
}

/** The portable key behind a key object of the shared EC manager. */
export function ecKeyOf(portable: unknown): EcKey {
  return contentsOf(portable as EcKeyData).key;
}

/** The curve that a generation asks for, and the parameters that give a new key that curve and its settings. */
export function planEcKey(
  provider: string,
  type: KeyType,
  generation: Generation,
  core: Core,
): { group: EcGroup; settings: readonly Param[]; order: KeyOrder } {
  const { manager } = type;
  honourOnly(
    provider,
    generation.params,
    manager.importTypes(Selection.parameters).map(({ key }) => key),
  );
  const portable = type.parametersFor(generation, core);
  const { group } = ecKeyOf(portable);
  return {
    group,
    settings: manager.export(portable, Selection.parameters, core),
    order: { kind: `on ${group.toString()}` },
  };
}

/** The shared ECDSA, which platforms are held to. */
export function sharedEcdsa(): SignatureDispatch {
  return ecdsaSignature(wholeEc);
}

/** Checks both keys of a plain ECDH, and declines a cofactor that would change the secret. `finish` runs any KDF. */
export function checkEcdh(
  provider: string,
  key: BackedKey<unknown>,
  peer: BackedKey<unknown>,
  params: readonly Param[],
  core: Core,
): ExchangeJob & { point: EcPoint } {
  key.require('private');
  const { group, cofactorEcdh } = ecKeyOf(key.portable);
  const point = ecKeyOf(peer.portable).publicKey;
  if (!point) throw new EvpError('ERR_INVALID_KEY', 'The peer has no public key');
  if (!point.group.equals(group)) {
    throw new EvpError('ERR_INVALID_KEY', `The peer key is on ${point.group.toString()}, not on ${group.toString()}`);
  }
  const values = ECDH_PARAMS.read(params);
  if (values['validate-peer'] === 0 && !point.isInSubgroup) throw cannot(provider, 'take a peer outside the subgroup');
  inSubgroup(point, 'peer key');
  const mode = values['ecdh-cofactor-mode'] ?? -1;
  if (group.cofactor !== 1n && (mode === -1 ? cofactorEcdh : mode === 1)) throw cannot(provider, 'do cofactor ECDH');
  return {
    point,
    scheme: `ECDH on ${group.toString()}`,
    length: Math.ceil(group.degree / 8),
    portably: (own, other) => ecKeyOf(own).deriveSecret(ecKeyOf(other).publicKey as EcPoint, { cofactor: false }),
    finish: (secret) => (wantsKdf(values) ? applyKdf(secret, values, { info: values['kdf-ukm'] }, core) : secret),
  };
}

/**
 * The public key behind two IEEE P1363 signatures of one digest, for a private key that came without it.
 * The first gives a few candidates (SEC 1 v2, 4.1.6), and the second tells them apart.
 */
export function recoverPublicKey(group: EcGroup, digest: Uint8Array, signatures: readonly Uint8Array[]): EcPoint {
  const [{ r, s }, witness] = signatures.map((raw) => EcdsaSignature.fromP1363(group, raw));
  const n = group.order;
  const e = bytesToBigInt(digest) >> BigInt(Math.max(0, 8 * digest.length - group.orderBits));
  const inverse = modInverse(r, n);
  for (let x = r; x < 1n << BigInt(group.degree); x += n) {
    for (const R of pointsAt(group, x)) {
      const Q = R.multiply(mod(s * inverse, n)).add(group.generator.multiply(mod(-e * inverse, n)));
      if (!Q.isInfinity && Q.isInSubgroup && new EcKey(group).setPublicKey(Q).verify(digest, witness)) return Q;
    }
  }
  throw new EvpError('ERR_INVALID_KEY', `The key's signatures fit no public key on ${group.toString()}`);
}

function pointsAt(group: EcGroup, x: bigint): EcPoint[] {
  try {
    const point = EcPoint.fromCompressed(group, x, 0);
    return [point, point.negate()];
  } catch (error) {
    if (error instanceof EvpError) return [];
    throw error;
  }
}
