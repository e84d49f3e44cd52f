import { randomBytes } from 'node:crypto';
import { ECDH_PARAMS } from '../../algorithms/ec/ecdh.js';
import { checkDigestLength } from '../../algorithms/shared/dss-params.js';
import { copyBytes } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyExchangeDispatch, SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { EcGroup } from '../../ec/built-in-curves.js';
import { EcPoint } from '../../ec/group.js';
import { EcdsaSignature } from '../../ec/signature.js';
import type { IdentifiedKey } from '../../formats/key-info.js';
import { DssJob } from '../../kit/backed/dss.js';
import { checkEcdh, ecKeyOf, recoverPublicKey, sharedEcdsa } from '../../kit/backed/ec.js';
import { derivesRightly } from '../../kit/backed/exchange.js';
import type { Param } from '../../params/param.js';
import { binding } from './binding.js';
import { CKD_NULL } from './cryptoki.js';
import { PKCS11 } from './failures.js';
import { EC } from './key-kinds.js';
import { type DigestPlanner, digestSignature, type Runner, type Use } from './operations.js';
import { conclude } from './pair.js';
import type { PrivateObject, TokenKey } from './private-object.js';

/** An IEEE P1363 signature. */
function rawSignature(mode: Mode, object: PrivateObject, group: EcGroup, digest: Uint8Array): Task<Uint8Array> {
  const width = Math.ceil(group.orderBits / 8);
  // ECDSA uses the leftmost bits alone, and some tokens refuse more.
  return object.sign(mode, { name: 'ECDSA' }, copyBytes(digest.subarray(0, width)), 2 * width);
}

function* checkedSignature(mode: Mode, key: TokenKey, object: PrivateObject, digest: Uint8Array): Task<Uint8Array> {
  const publicKey = ecKeyOf(key.portable);
  const raw = yield* rawSignature(mode, object, publicKey.group, digest);
  if (!object.isProven) conclude(object, publicKey.verify(digest, EcdsaSignature.fromP1363(publicKey.group, raw)));
  return raw;
}

/** With no KDF, which gives the shared x. */
function sharedSecret(mode: Mode, object: PrivateObject, peer: EcPoint): Task<Uint8Array> {
  const parameter = { type: binding().CK_PARAMS_EC_DH, kdf: CKD_NULL, publicData: peer.toBytes() };
  return object.derive(mode, { name: 'ECDH1_DERIVE', parameter }, Math.ceil(peer.group.degree / 8));
}

function* checkExchange(mode: Mode, key: TokenKey, object: PrivateObject, core: Core): Task<void> {
  const pointOf = (portable: unknown): EcPoint => ecKeyOf(portable).publicKey as EcPoint;
  const onToken = (peer: unknown): Task<Uint8Array> => sharedSecret(mode, object, pointOf(peer));
  const portably = (peer: unknown): Uint8Array =>
    ecKeyOf(peer).deriveSecret(pointOf(key.portable), { cofactor: false });
  conclude(object, yield* derivesRightly(key, core, onToken, portably));
}

export function checkEcPair(mode: Mode, key: TokenKey, object: PrivateObject, core: Core): Task<unknown> {
  return object.usages.includes('sign')
    ? checkedSignature(mode, key, object, randomBytes(32))
    : checkExchange(mode, key, object, core);
}

/** The last resort, for a private key that has neither a public object nor a certificate. It takes two signatures. */
export function* recoveredPublicKey(mode: Mode, object: PrivateObject, ecParams: Uint8Array): Task<IdentifiedKey> {
  const [group, digest] = [EcGroup.fromDer(ecParams), randomBytes(32)];
  const sign = (): Task<Uint8Array> => rawSignature(mode, object, group, digest);
  return {
    oid: EC.oid,
    parameters: ecParams,
    key: recoverPublicKey(group, digest, [yield* sign(), yield* sign()]).toBytes(),
  };
}

export function tokenEcdsa(runner: Runner): SignatureDispatch<TokenKey> {
  const plan: DigestPlanner = (key, params, core, ready) => {
    const job = new DssJob(PKCS11, 'sign', key, ecKeyOf(key.portable).group.order, params);
    if (ready && job.values.digest !== undefined) checkDigestLength(job.digest(core), ready);
    return {
      method: () => job.digest(core),
      sign: (digest) =>
        function* (mode, object) {
          return job.fromRaw(yield* checkedSignature(mode, key, object, digest), digest);
        },
    };
  };
  return digestSignature(runner, plan, sharedEcdsa());
}

export function tokenEcdh(runner: Runner): KeyExchangeDispatch<TokenKey> {
  const plan = (key: TokenKey, peer: TokenKey, params: readonly Param[], core: Core): Use<Uint8Array> => {
    const { point, finish } = checkEcdh(PKCS11, key, peer, params, core);
    return function* (mode, object) {
      if (!object.isProven && !object.mayNeedTouch) yield* checkExchange(mode, key, object, core);
      return finish(yield* sharedSecret(mode, object, point));
    };
  };
  return {
    settableCtxParams: () => ECDH_PARAMS.list(),
    derive: (key, peer, params, core) => runner.now(key, core, plan(key, peer, params, core)),
    deriveAsync: (key, peer, params, core) => runner.later(key, core, plan(key, peer, params, core)),
  };
}
