import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core, DigestMethod, DigestStream } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { sliced } from '../../core/dispatch/twins.js';
import { randomSource } from '../../core/methods/random-source.js';
import type { Param } from '../../params/param.js';
import { checkDigestLength } from '../shared/dss-params.js';
import type { SignatureUse } from '../shared/policy.js';
import { DEFAULT_DIGEST, keyOf, type RsaKeyData } from './key-data.js';
import type { RsaKey } from './key.js';
import { encodePkcs1Signature } from './padding/pkcs1.js';
import { encodePss, longestSalt, verifyPss } from './padding/pss.js';
import { encodeX931, smallerSign, x931Block } from './padding/x931.js';
import type { RsaPolicy } from './policy.js';
import {
  type PssSettings,
  readPadding,
  readPssSettings,
  RSA_SIGNATURE_PARAMS,
  type SignaturePadding,
} from './signature-params.js';

const SHA1_SIZE = 20;

/** A key and parameters that the policy has approved. */
export interface SignatureJob {
  readonly key: RsaKey;
  readonly padding: SignaturePadding;
  /** Absent for a ready digest whose maker the caller has not named. */
  readonly method: DigestMethod | undefined;
  readonly pss: PssSettings | undefined;
  readonly core: Core;
}

interface Stream extends SignatureJob {
  readonly hash: DigestStream;
}

/** EVP_SIGNATURE-RSA(7), under a policy. */
export function rsaSignature(policy: RsaPolicy): SignatureDispatch<RsaKeyData, Stream> {
  const table = RSA_SIGNATURE_PARAMS.extend(policy.operationParams);
  const start = (use: SignatureUse, data: RsaKeyData, params: readonly Param[], core: Core): Stream => {
    const { key, padding, method, pss } = prepareSignature(policy, use, data, params, core);
    return { key, padding, method, pss, core, hash: (method as DigestMethod).create() };
  };
  const update = ({ hash }: Stream, data: Uint8Array): void => void hash.update(data);
  return {
    settableCtxParams: () => table.list(),
    ...sliced('sign', (data: RsaKeyData, digest: Uint8Array, params: readonly Param[], core: Core) =>
      sign(prepareSignature(policy, 'sign', data, params, core, digest), digest, core),
    ),
    verify: (data, digest, signature, params, core) =>
      verifySignature(policy, prepareSignature(policy, 'verify', data, params, core, digest), digest, signature),
    verifyRecover(data, signature, params, core) {
      const digest = claimedDigest(data, signature, params, core);
      const job = prepareSignature(policy, 'verify', data, params, core, digest);
      return verifySignature(policy, job, digest, signature) ? digest : undefined;
    },

    digestSignInit: (data, params, core) => start('sign', data, params, core),
    digestSignUpdate: update,
    ...sliced('digestSignFinal', (stream: Stream, core: Core) => sign(stream, stream.hash.final(), core)),

    digestVerifyInit: (data, params, core) => start('verify', data, params, core),
    digestVerifyUpdate: update,
    digestVerifyFinal: (stream, signature) => verifySignature(policy, stream, stream.hash.final(), signature),
  };
}

/** The digest meant when none is named. A message always has one. For a ready digest, libcrypto assumes SHA-1 in PSS. */
function assumedDigest(padding: SignaturePadding, ready: Uint8Array | undefined): string | undefined {
  if (ready && padding !== 'pss') return undefined;
  return ready?.length === SHA1_SIZE ? 'SHA1' : DEFAULT_DIGEST;
}

/** Reads the parameters. `ready` is the digest, if the caller gave one and not a message. */
export function prepareSignature(
  policy: RsaPolicy,
  use: SignatureUse,
  data: RsaKeyData,
  params: readonly Param[],
  core: Core,
  ready?: Uint8Array,
): SignatureJob {
  if (use === 'sign') keyOf(data).requirePrivateKey(use);
  return approvedSignature(policy, use, data, params, core, ready);
}

/** The same, for a key whose private half may be elsewhere. */
export function approvedSignature(
  policy: RsaPolicy,
  use: SignatureUse,
  data: RsaKeyData,
  params: readonly Param[],
  core: Core,
  ready?: Uint8Array,
): SignatureJob {
  const key = keyOf(data);
  policy.approveKey(key, use, params, core);
  const values = RSA_SIGNATURE_PARAMS.read(params);
  const padding = readPadding(data, values);
  policy.approvePadding(padding, use);

  const name = values.digest ?? data.restrictions?.digest ?? assumedDigest(padding, ready);
  if (name === undefined) {
    policy.approveDigest(ready?.length ?? 0, use);
    return { key, padding, method: undefined, pss: undefined, core };
  }
  if (padding === 'none')
    throw new EvpError(
      'ERR_INVALID_PARAM',
      'With "pad-mode" "none" there is no digest. Pass a whole block as a ready digest',
    );
  const method = core.fetch('digest', name, values.properties);
  policy.approveDigest(method, use);
  const pss = padding === 'pss' ? readPssSettings(key, data.restrictions, method, values, core) : undefined;
  if (pss && use === 'sign') policy.approveSalt(pss.saltLength, method, use, core);
  if (ready) checkDigestLength(method, ready);
  return { key, padding, method, pss, core };
}

/** The bytes where a right signature has its digest. They prove nothing until the whole block has been verified. */
function claimedDigest(data: RsaKeyData, signature: Uint8Array, params: readonly Param[], core: Core): Uint8Array {
  const [key, values] = [keyOf(data), RSA_SIGNATURE_PARAMS.read(params)];
  const padding = readPadding(data, values);
  if (padding === 'pss')
    throw new EvpError('ERR_INVALID_PARAM', 'A PSS signature holds no digest to recover. Use verify');
  const size = values.digest === undefined ? undefined : core.fetch('digest', values.digest, values.properties).size;
  const block = key.contains(signature) ? key.publicOperation(signature) : new Uint8Array(key.byteLength);
  if (padding === 'none') return block;
  if (size === undefined) return block.slice(block.indexOf(0, 2) + 1);
  const end = block.length - (padding === 'x931' ? 2 : 0);
  const claim = new Uint8Array(size);
  claim.set((padding === 'x931' ? x931Block(block, key.n) : block).subarray(Math.max(0, end - size), end));
  return claim;
}

/** The block of a padding that has no salt, or `undefined` if the digest does not fit. */
function fixedBlock({ key, padding, method }: SignatureJob, digest: Uint8Array): Uint8Array | undefined {
  if (padding === 'pkcs1') return encodePkcs1Signature(key.byteLength, method, digest);
  const block = padding === 'x931' ? encodeX931(key.byteLength, method, digest) : digest;
  return block && key.contains(block) ? block : undefined;
}

function saltedBlock(pss: PssSettings, digest: Uint8Array, core: Core): Uint8Array | undefined {
  if (pss.saltLength > longestSalt(pss.modulusBits, pss.method)) return undefined;
  return encodePss(pss, digest, randomSource(core)(pss.saltLength));
}

function* sign(job: SignatureJob, digest: Uint8Array, core: Core): Task<Uint8Array> {
  const { key, padding, pss } = job;
  const block = pss ? saltedBlock(pss, digest, core) : fixedBlock(job, digest);
  if (!block) {
    throw new EvpError(
      'ERR_INVALID_PARAM',
      padding === 'none'
        ? `Without padding, the input must be a number below n in ${key.byteLength} bytes`
        : `A key of ${key.bits} bits has no room for a digest of ${digest.length} bytes` +
            `${pss ? ` and a salt of ${pss.saltLength}` : ''} in "${padding}" padding. Use a larger key`,
    );
  }
  const signature = yield* key.privateTask(block, randomSource(core));
  return padding === 'x931' ? smallerSign(signature, key.n) : signature;
}

export function verifySignature(
  policy: RsaPolicy,
  job: SignatureJob,
  digest: Uint8Array,
  signature: Uint8Array,
): boolean {
  const { key, padding, pss } = job;
  const expected = pss ? undefined : fixedBlock(job, digest);
  if (!key.contains(signature)) return false;
  const block = key.publicOperation(signature);
  if (pss) {
    const saltLength = verifyPss(pss, digest, block);
    if (saltLength === undefined || !pss.acceptsSalt(saltLength)) return false;
    // Only a right signature shows the length of its salt.
    policy.approveSalt(saltLength, pss.method, 'verify', job.core);
    return true;
  }
  if (!expected) return false;
  return padding === 'x931'
    ? equalBytes(smallerSign(block, key.n), smallerSign(expected, key.n))
    : equalBytes(block, expected);
}
