import { ECDH_PARAMS } from '../../algorithms/ec/ecdh.js';
import { ecdsaSignature } from '../../algorithms/ec/ecdsa.js';
import { wholeEc } from '../../algorithms/ec/index.js';
import { checkDigestLength } from '../../algorithms/shared/dss-params.js';
import type { Core, DigestStream } from '../../core/dispatch/core.js';
import type { KeyExchangeDispatch, SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { DssJob } from '../../kit/backed/dss.js';
import { checkEcdh, ecKeyOf } from '../../kit/backed/ec.js';
import type { Param } from '../../params/param.js';
import type { Access } from './access.js';
import { copyToToken } from './create.js';
import { PKCS11 } from './failures.js';
import { checkExchange, checkSignature } from './pair.js';
import type { PrivateObject, TokenKey } from './private-object.js';
import { after, andThen, type Work } from './work.js';

/** A key that came from software goes to the token when it is first used, as a temporary object. */
function objectOf(access: Access, key: TokenKey): PrivateObject {
  return (key.handles.private ??= copyToToken(access, ecKeyOf(key.portable), []));
}

function jobFor(key: TokenKey, params: readonly Param[]): DssJob {
  return new DssJob(PKCS11, 'sign', key, ecKeyOf(key.portable).group.order, params);
}

/** Hashes here, so that only a digest travels to the token. */
interface Signing {
  readonly hash: DigestStream;
  readonly sign: (digest: Uint8Array) => Work<Uint8Array>;
}

export function tokenEcdsa(access: Access): SignatureDispatch<TokenKey> {
  // Verifying takes no secret, so the shared code does it with the public half.
  const shared = ecdsaSignature(wholeEc) as Required<SignatureDispatch>;
  const signer = (key: TokenKey, job: DssJob): Signing['sign'] => {
    const [object, { group }] = [objectOf(access, key), ecKeyOf(key.portable)];
    return (digest) =>
      andThen(object.sign(group, digest), (raw) => {
        if (key.isSealed && !key.isPair) checkSignature(key, digest, raw);
        return job.fromRaw(raw);
      });
  };
  const signDigest = (key: TokenKey, digest: Uint8Array, params: readonly Param[], core: Core): Work<Uint8Array> => {
    const job = jobFor(key, params);
    if (job.values.digest !== undefined) checkDigestLength(job.digest(core), digest);
    return signer(key, job)(digest);
  };
  return {
    settableCtxParams: shared.settableCtxParams,
    sign: (key, digest, params, core) => signDigest(key, digest, params, core).run(),
    signAsync: (key, digest, params, core) => signDigest(key, digest, params, core).runAsync(core),
    digestSignInit(key, params, core): Signing {
      const job = jobFor(key, params);
      return { hash: job.digest(core).create(), sign: signer(key, job) };
    },
    digestSignUpdate: ({ hash }: Signing, data) => void hash.update(data),
    digestSignFinal: ({ hash, sign }: Signing) => sign(hash.final()).run(),
    digestSignFinalAsync: ({ hash, sign }: Signing, core) => sign(hash.final()).runAsync(core),

    verify: (key, digest, signature, params, core) => shared.verify(key.portable, digest, signature, params, core),
    digestVerifyInit: (key, params, core) => shared.digestVerifyInit(key.portable, params, core),
    digestVerifyUpdate: shared.digestVerifyUpdate,
    digestVerifyFinal: shared.digestVerifyFinal,
  };
}

export function tokenEcdh(access: Access): KeyExchangeDispatch<TokenKey> {
  const derive = (key: TokenKey, peer: TokenKey, params: readonly Param[], core: Core): Work<Uint8Array> => {
    const { point, finish } = checkEcdh(PKCS11, key, peer, params, core);
    const object = objectOf(access, key);
    const derivation = andThen(object.derive(point), finish);
    return key.isSealed && !key.isPair ? after(checkExchange(key, object), derivation) : derivation;
  };
  return {
    settableCtxParams: () => ECDH_PARAMS.list(),
    derive: (key, peer, params, core) => derive(key, peer, params, core).run(),
    deriveAsync: (key, peer, params, core) => derive(key, peer, params, core).runAsync(core),
  };
}
