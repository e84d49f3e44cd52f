// The signature operation of DSA and ECDSA, which differ only in the group that they compute in.
import { EvpError } from '../../common/errors.js';
import type { RandomSource } from '../../common/random.js';
import type { Core, DigestMethod, DigestStream } from '../../core/dispatch/core.js';
import { withDigest } from '../../core/dispatch/feed.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { twins } from '../../core/dispatch/twins.js';
import { hedgeSource } from '../../core/methods/random-source.js';
import type { Hmac } from '../../math/nonces.js';
import type { Param } from '../../params/param.js';
import type { DeclaredValues } from '../../params/table.js';
import type { ParamDescriptor } from '../../params/types.js';
import { checkDigestLength, DSS_DEFAULT_DIGEST, type DSS_PARAMS } from './dss-params.js';
import { computeHmac } from './hmac.js';
import type { SignatureUse } from './policy.js';

/** The length of SHA-1, the shortest digest that the two are defined with. */
const SHORTEST_DIGEST = 20;

/** The parameters that are read here. Each scheme writes its own signatures. */
type DssValues = Omit<DeclaredValues<typeof DSS_PARAMS>, 'signature-format'>;

/** RFC 6979 under this HMAC, or else the key and the digest mixed with this randomness. */
export type NonceChoice = { readonly deterministic: Hmac } | { readonly random: RandomSource };

/** One of the two schemes, under a policy. `Data` is the provider's key object, and `Key` what signs and verifies. */
export interface DssScheme<Data, Key, Values extends DssValues> {
  readonly name: string;
  readonly params: { list(): readonly ParamDescriptor[]; read(params: readonly Param[]): Values };
  /** Throws unless the key can serve `use`, and the policy allows it to. */
  approvedKey(data: Data, use: SignatureUse, params: readonly Param[], values: Values, core: Core): Key;
  /** `digest` is the method, or the length of a digest whose method the caller did not name. */
  approveDigest(digest: DigestMethod | number, use: SignatureUse): void;
  sign(key: Key, digest: Uint8Array, nonces: NonceChoice, values: Values): Uint8Array;
  verify(key: Key, digest: Uint8Array, signature: Uint8Array, values: Values): boolean;
}

/** A key and parameters that the policy has approved. */
interface Job<Key, Values> {
  readonly key: Key;
  readonly values: Values;
  /** Absent for a ready digest whose maker the caller has not named. */
  readonly method: DigestMethod | undefined;
}

interface MessageJob<Key, Values> extends Job<Key, Values> {
  readonly method: DigestMethod;
}

export interface DssStream<Key, Values> extends Job<Key, Values> {
  readonly hash: DigestStream;
}

export function dssSignature<Data, Key, Values extends DssValues>(
  scheme: DssScheme<Data, Key, Values>,
): SignatureDispatch<Data, DssStream<Key, Values>> {
  return {
    settableCtxParams: () => scheme.params.list(),
    sign: (data, digest, params, core) =>
      sign(scheme, digestJob(scheme, 'sign', data, digest, params, core), digest, core),
    verify(data, digest, signature, params, core) {
      const { key, values } = digestJob(scheme, 'verify', data, digest, params, core);
      return scheme.verify(key, digest, signature, values);
    },

    // The library could make this of the three below, at two more calls for every signature.
    ...twins<'digestSign', [Data, Uint8Array, readonly Param[], Core], Uint8Array>(
      'digestSign',
      (data, message, params, core) => {
        const job = messageJob(scheme, 'sign', data, params, core);
        return sign(scheme, job, job.method.digest(message), core);
      },
      (data, message, params, core) => {
        const job = messageJob(scheme, 'sign', data, params, core);
        return withDigest(job.method, message, core, (digest) => sign(scheme, job, digest, core));
      },
    ),
    digestSignInit: (data, params, core) => streamOf(messageJob(scheme, 'sign', data, params, core)),
    digestSignUpdate: ({ hash }, data) => void hash.update(data),
    digestSignFinal: (stream, core) => sign(scheme, stream, stream.hash.final(), core),

    digestVerifyInit: (data, params, core) => streamOf(messageJob(scheme, 'verify', data, params, core)),
    digestVerifyUpdate: ({ hash }, data) => void hash.update(data),
    digestVerifyFinal: ({ key, values, hash }, signature) => scheme.verify(key, hash.final(), signature, values),
  };
}

function approvedDigest<Data, Key, Values extends DssValues>(
  scheme: DssScheme<Data, Key, Values>,
  use: SignatureUse,
  { digest = DSS_DEFAULT_DIGEST, properties }: DssValues,
  core: Core,
): DigestMethod {
  const method = core.fetch('digest', digest, properties);
  if (method.size < SHORTEST_DIGEST) {
    throw new EvpError(
      'ERR_INVALID_PARAM',
      `The digest ${method.name} is too short for ${scheme.name}. Use SHA-2 or SHA-3`,
    );
  }
  scheme.approveDigest(method, use);
  return method;
}

function messageJob<Data, Key, Values extends DssValues>(
  scheme: DssScheme<Data, Key, Values>,
  use: SignatureUse,
  data: Data,
  params: readonly Param[],
  core: Core,
): MessageJob<Key, Values> {
  const values = scheme.params.read(params);
  const key = scheme.approvedKey(data, use, params, values, core);
  const method = approvedDigest(scheme, use, values, core);
  return { key, values, method };
}

function streamOf<Key, Values>({ key, values, method }: MessageJob<Key, Values>): DssStream<Key, Values> {
  return { key, values, method, hash: method.create() };
}

function digestJob<Data, Key, Values extends DssValues>(
  scheme: DssScheme<Data, Key, Values>,
  use: SignatureUse,
  data: Data,
  digest: Uint8Array,
  params: readonly Param[],
  core: Core,
): Job<Key, Values> {
  const values = scheme.params.read(params);
  const key = scheme.approvedKey(data, use, params, values, core);
  const needsMethod = values.digest !== undefined || (use === 'sign' && values['nonce-type'] === 1);
  const method = needsMethod ? approvedDigest(scheme, use, values, core) : undefined;
  if (method) checkDigestLength(method, digest);
  else scheme.approveDigest(digest.length, use);
  return { key, values, method };
}

function sign<Data, Key, Values extends DssValues>(
  scheme: DssScheme<Data, Key, Values>,
  { key, values, method }: Job<Key, Values>,
  digest: Uint8Array,
  core: Core,
): Uint8Array {
  const nonces = method && values['nonce-type'] === 1 ? deterministicUnder(method) : { random: hedgeSource(core) };
  return scheme.sign(key, digest, nonces, values);
}

/** The nonces of RFC 6979 for a digest that `method` made. */
export function deterministicUnder(method: DigestMethod): NonceChoice {
  return { deterministic: (secret, ...parts) => computeHmac(method, secret, ...parts) };
}

/** The refusal of a key that lacks the half that `use` needs. */
export function missingHalf(type: string, use: SignatureUse): EvpError {
  const half = use === 'sign' ? 'private' : 'public';
  return new EvpError('ERR_INVALID_KEY', `To ${use} takes a ${half} key, and this ${type} key has none`);
}
