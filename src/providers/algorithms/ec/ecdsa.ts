import { decodePair, encodePair } from '../../../codec/dss-signature.js';
import { EvpError } from '../../../common/errors.js';
import type { Core, DigestMethod, DigestStream } from '../../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../../core/dispatch/key-operations.js';
import type { EcKey } from '../../../ec/key.js';
import { EcdsaSignature } from '../../../ec/signature.js';
import type { Param } from '../../../params/param.js';
import { type DeclaredValues, declareParams, FLAG } from '../../../params/table.js';
import { checkDigestLength, DSS_PARAMS } from '../dss-params.js';
import { hmac } from '../hmac.js';
import { randomSource } from '../random.js';
import { DEFAULT_DIGEST } from './import-export.js';
import { contentsOf, type EcKeyData } from './key-data.js';
import type { EcPolicy } from './policy.js';

/** EVP_SIGNATURE-ECDSA(7), and two parameters of our own. */
export const ECDSA_PARAMS = declareParams({
  ...DSS_PARAMS,
  'low-s': { ...FLAG, description: '1 signs with the lower of the two values of s, and verifies only that.' },
});

/** The length of SHA-1, the shortest digest that ECDSA is defined with. */
const SHORTEST_DIGEST = 20;

type Use = 'sign' | 'verify';

/** A key and parameters that the policy has approved. */
interface Job {
  readonly key: EcKey;
  readonly values: DeclaredValues<typeof ECDSA_PARAMS.declarations>;
  /** Absent for a ready digest whose maker the caller has not named. */
  readonly method: DigestMethod | undefined;
}

interface Stream extends Job {
  readonly hash: DigestStream;
}

export function ecdsaSignature(policy: EcPolicy): SignatureDispatch<EcKeyData, Stream> {
  const table = ECDSA_PARAMS.extend(policy.operationParams);
  return {
    settableCtxParams: () => table.list(),
    sign: (data, digest, params, core) => sign(digestJob(policy, 'sign', data, digest, params, core), digest, core),
    verify: (data, digest, signature, params, core) =>
      verify(digestJob(policy, 'verify', data, digest, params, core), digest, signature),

    digestSignInit: (data, params, core) => messageJob(policy, 'sign', data, params, core),
    digestSignUpdate: ({ hash }, data) => void hash.update(data),
    digestSignFinal: (stream, core) => sign(stream, stream.hash.final(), core),

    digestVerifyInit: (data, params, core) => messageJob(policy, 'verify', data, params, core),
    digestVerifyUpdate: ({ hash }, data) => void hash.update(data),
    digestVerifyFinal: (stream, signature) => verify(stream, stream.hash.final(), signature),
  };
}

function approvedKey(policy: EcPolicy, use: Use, data: EcKeyData, params: readonly Param[]): EcKey {
  const { key } = contentsOf(data);
  policy.approveGroup(key.group, use, params);
  if (use === 'sign' ? key.hasPrivateKey : key.hasPublicKey) return key;
  throw new EvpError(
    'ERR_INVALID_KEY',
    `To ${use} takes a ${use === 'sign' ? 'private' : 'public'} key, and this EC key has none`,
  );
}

function approvedDigest(
  policy: EcPolicy,
  use: Use,
  { digest = DEFAULT_DIGEST, properties }: Job['values'],
  core: Core,
): DigestMethod {
  const method = core.fetch('digest', digest, properties);
  if (method.size < SHORTEST_DIGEST)
    throw new EvpError('ERR_INVALID_PARAM', `The digest ${method.name} is too short for ECDSA. Use SHA-2 or SHA-3`);
  policy.approveDigest(method, use);
  return method;
}

function messageJob(policy: EcPolicy, use: Use, data: EcKeyData, params: readonly Param[], core: Core): Stream {
  const key = approvedKey(policy, use, data, params);
  const values = ECDSA_PARAMS.read(params);
  const method = approvedDigest(policy, use, values, core);
  return { key, values, method, hash: method.create() };
}

function digestJob(
  policy: EcPolicy,
  use: Use,
  data: EcKeyData,
  digest: Uint8Array,
  params: readonly Param[],
  core: Core,
): Job {
  const key = approvedKey(policy, use, data, params);
  const values = ECDSA_PARAMS.read(params);
  const needsMethod = values.digest !== undefined || (use === 'sign' && values['nonce-type'] === 1);
  const method = needsMethod ? approvedDigest(policy, use, values, core) : undefined;
  if (method) checkDigestLength(method, digest);
  else policy.approveDigest(digest.length, use);
  return { key, values, method };
}

function widthOf(key: EcKey): number {
  return (key.group.orderBits + 7) >> 3;
}

function sign({ key, values, method }: Job, digest: Uint8Array, core: Core): Uint8Array {
  const signature = key.sign(
    digest,
    method && values['nonce-type'] === 1
      ? { deterministic: (secret, ...parts) => hmac(method, secret, ...parts) }
      : { random: randomSource(core) },
  );
  return encodePair(
    values['low-s'] ? signature.withLowS(key.group) : signature,
    values['signature-format'] ?? 'der',
    widthOf(key),
  );
}

function verify({ key, values }: Job, digest: Uint8Array, bytes: Uint8Array): boolean {
  const pair = decodePair(bytes, values['signature-format'] ?? 'der', widthOf(key));
  if (!pair) return false;
  const signature = new EcdsaSignature(pair.r, pair.s);
  return (!values['low-s'] || signature.hasLowS(key.group)) && key.verify(digest, signature);
}
