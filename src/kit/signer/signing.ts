import { decodePair, encodePair, type SignatureFormat } from '../../codec/dss-signature.js';
import { bitLength, copyBytes, isBytes, joinParts } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { kindOf } from '../../common/text.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { Digest } from '../../evp/methods.js';
import type { PKey } from '../../evp/pkey.js';
import { convertParams, findByKey } from '../../params/convert.js';
import type { Param } from '../../params/param.js';
import type { ParamDescriptor } from '../../params/types.js';
import type { RemoteKey } from './definition.js';
import { HASHES_FIRST, type SignerKey } from './signer-key.js';

/** What the provider's properties mean for the work that is done locally. */
export interface SignerPolicy {
  /** Lifts the clauses that only this provider meets, so that another's digest can be fetched. */
  readonly digestQuery: string;
  /** Throws to refuse a signature. `digest` may be just a length. */
  approveSigning(key: PKey, digest: DigestMethod | number | undefined): void;
}

/** The remote signer answered, with something that its public key does not verify. */
export class WrongSignature extends Error {}

type Use = 'sign' | 'verify';
type Values = Partial<Record<string, Param['value']>>;

/** A key with the parameters of one call. `digest` is there if the call or the key names one. */
interface Job {
  readonly key: SignerKey;
  readonly values: Values;
  readonly digest: DigestMethod | undefined;
}

interface Stream {
  update(data: Uint8Array): void;
  sign(core: Core): Promise<Uint8Array>;
  verify(signature: Uint8Array): boolean;
}

/** The parameter that holds the order of the group, for the types whose signature is a pair (r, s). */
const ORDER: Partial<Record<string, string>> = { EC: 'order', DSA: 'q' };

/** One signature algorithm: hashed and verified here, and signed elsewhere. */
export class Signing {
  readonly #descriptors: readonly ParamDescriptor[];
  readonly #policy: SignerPolicy;

  constructor(descriptors: readonly ParamDescriptor[], policy: SignerPolicy) {
    this.#descriptors = descriptors;
    this.#policy = policy;
  }

  get dispatch(): SignatureDispatch<SignerKey, Stream> {
    return {
      settableCtxParams: () => this.#descriptors,
      signAsync: (key, digest, params, core) => {
        const job = this.#job(key, params, core);
        this.#approve(job, job.digest ?? digest.length);
        return signRemotely(job, 'signDigest', digest, core);
      },
      verify: (key, digest, signature, params, core) =>
        key.local.verifyDigest(digest, signature, this.#job(key, params, core).values),

      digestSignInit: (key, params, core) => this.start('sign', key, params, core),
      digestSignUpdate: (stream, data) => stream.update(data),
      digestSignFinalAsync: (stream, core) => stream.sign(core),

      digestVerifyInit: (key, params, core) => this.start('verify', key, params, core),
      digestVerifyUpdate: (stream, data) => stream.update(data),
      digestVerifyFinal: (stream, signature) => stream.verify(signature),
    };
  }

  /** Starts on a message. It is kept only if the signer must see it whole. */
  start(use: Use, key: SignerKey, params: readonly Param[], core: Core): Stream {
    const hashesFirst = HASHES_FIRST[key.local.type];
    const job = this.#job(key, params, core, hashesFirst ? usualDigest(key.local) : undefined);
    if (use === 'sign') this.#approve(job, job.digest);
    const hash = hashesFirst && (use === 'verify' || key.remote?.signDigest) ? job.digest?.create() : undefined;
    if (hash) {
      return {
        update: (data) => void hash.update(data),
        sign: (last) => signRemotely(job, 'signDigest', hash.final(), last),
        verify: (signature) => key.local.verifyDigest(hash.final(), signature, job.values),
      };
    }
    const pieces: Uint8Array[] = [];
    return {
      update: (data) => void pieces.push(copyBytes(data)),
      sign: (last) => signRemotely(job, 'signMessage', joinParts(pieces), last),
      verify: (signature) => key.local.verify(joinParts(pieces), signature, job.values),
    };
  }

  #job(key: SignerKey, params: readonly Param[], core: Core, usual?: string): Job {
    const all = [...convertParams(key.remote?.defaults, this.#descriptors), ...params];
    const {
      digest: name = usual,
      properties,
      ...values
    }: Values = Object.fromEntries(all.map((param) => [param.key, param.value]));
    if (typeof name !== 'string') return { key, values, digest: undefined };
    const digest =
      typeof properties === 'string' ? core.fetch('digest', name, properties) : this.#digest(name, key, core);
    return { key, values: { ...values, digest: digest.name }, digest };
  }

  /** The context's digest. If it has none, the signer does its own hashing, where it also checks signatures. */
  #digest(name: string, { local }: SignerKey, core: Core): DigestMethod {
    try {
      return core.fetch('digest', name, this.#policy.digestQuery);
    } catch (error) {
      if (!(error instanceof EvpError) || error.code !== 'ERR_UNSUPPORTED_ALGORITHM') throw error;
      const own = Digest.list({ context: local.context }).find((digest) => digest.isA(name));
      if (own) return own;
      throw error;
    }
  }

  #approve({ key, values }: Job, digest: DigestMethod | number | undefined): void {
    if (!key.remote) throw new EvpError('ERR_INVALID_KEY', 'To sign takes a private key, and this copy has none');
    if (values['nonce-type'] === 1) {
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', 'A remote signer picks its own nonce, so "nonce-type" must be 0');
    }
    this.#policy.approveSigning(key.local, digest);
  }
}

/** A key that is bound to a digest, as an RSA-PSS key may be, says so. */
function usualDigest(key: PKey): string {
  const names = ['mandatory-digest', 'default-digest'].filter((name) => findByKey(key.gettableParams(), name));
  return String(key.getParams(names).at(0)?.value ?? 'SHA256');
}

async function signRemotely(
  { key: { local, remote }, values, digest }: Job,
  how: 'signDigest' | 'signMessage',
  data: Uint8Array,
  { signal }: Core,
): Promise<Uint8Array> {
  if (!remote?.[how]) throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The signer has no ${how} function`);
  const verifies = (signature: Uint8Array): boolean =>
    how === 'signDigest' ? local.verifyDigest(data, signature, values) : local.verify(data, signature, values);
  // A dry run throws for bad parameters, before the signer is troubled.
  verifies(new Uint8Array());

  const { digest: _digest, 'signature-format': _format, 'low-s': _lowS, 'nonce-type': _nonce, ...params } = values;
  const answer: unknown = await remote[how](copyBytes(data), { signal, digest: digest?.name, params });
  if (!isBytes(answer)) throw new TypeError(`${how} returned ${kindOf(answer)}, not a Uint8Array`);
  const signature = inCallersForm(answer, local, remote, values);
  if (verifies(signature)) return signature;
  throw new WrongSignature(
    "the signer's signature does not verify under its public key. It used another key, digest or padding",
  );
}

function inCallersForm(answer: Uint8Array, local: PKey, remote: RemoteKey, values: Values): Uint8Array {
  const orderName = ORDER[local.type];
  if (orderName === undefined) return copyBytes(answer);
  const order = local.getBnParam(orderName);
  const width = (bitLength(order) + 7) >> 3;
  const format = remote.signatureFormat ?? 'der';
  const pair = decodePair(answer, format, width);
  if (!pair || [pair.r, pair.s].some((half) => half < 1n || half >= order)) {
    throw new WrongSignature(`the signer's answer is no ${format} signature for this key. Check its signatureFormat`);
  }
  const s = values['low-s'] === 1 && 2n * pair.s > order ? order - pair.s : pair.s;
  return encodePair({ r: pair.r, s }, (values['signature-format'] ?? 'der') as SignatureFormat, width);
}
