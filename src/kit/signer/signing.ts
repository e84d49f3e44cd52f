// Signatures that are hashed and verified here, and made elsewhere.
import { copyBytes, joinParts } from '../../common/bytes.js';
import { systemRandom } from '../../common/random.js';
import type { Core, DigestMethod } from '../../core/dispatch/core.js';
import { withDigest } from '../../core/dispatch/feed.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import type { Param } from '../../params/param.js';
import type { ParamDescriptor } from '../../params/types.js';
import { defaultDigest, operationDefaults } from './defaults.js';
import { asyncOnly, Remote, type SignerKey } from './remote.js';
import type { Service } from './service.js';
import { type How, RemoteSignature } from './signature.js';

interface Stream {
  update(data: Uint8Array): void;
  sign(core: Core): Promise<Uint8Array>;
  verify(signature: Uint8Array): boolean;
}

export function remoteSigning(
  service: Service,
  descriptors: readonly ParamDescriptor[],
): SignatureDispatch<SignerKey, Stream> {
  const forDigest = (key: SignerKey, params: readonly Param[], core: Core): RemoteSignature =>
    new RemoteSignature(key, Remote.of(key, service), params, core);
  return {
    settableCtxParams: () => descriptors,
    signAsync: (key, digest, params, core) =>
      forDigest(key, params, core).prepare('signDigest', digest.length)(digest, core),
    verify: (key, digest, signature, params, core) =>
      forDigest(key, params, core).verify('signDigest', digest, signature),

    digestSign(key, _message, params, core) {
      const remote = Remote.of(key, service);
      const { job, how } = begin('sign', key, remote, params, core);
      // The async form would be no help with a call that must fail anyway.
      job.prepare(how);
      throw asyncOnly(remote, 'sign');
    },
    digestSignAsync: (key, message, params, core) => signWhole(key, Remote.of(key, service), message, params, core),
    digestSignInit: (key, params, core) => start('sign', key, Remote.of(key, service), params, core),
    digestSignUpdate: (stream, data) => stream.update(data),
    digestSignFinalAsync: (stream, core) => stream.sign(core),

    digestVerifyInit: (key, params, core) => start('verify', key, Remote.of(key, service), params, core),
    digestVerifyUpdate: (stream, data) => stream.update(data),
    digestVerifyFinal: (stream, signature) => stream.verify(signature),
  };
}

/** Throws `WrongAnswer` unless the key signs. The message is random, so that the signature is of no use to anybody. */
export async function proveSigning(key: SignerKey, remote: Remote, core: Core): Promise<void> {
  await signWhole(key, remote, systemRandom(32), operationDefaults(key, 'signature', []), core);
}

/** The job for a message, and the digest to hash it with. There is none if the signer must see it whole. */
function begin(
  use: 'sign' | 'verify',
  key: SignerKey,
  remote: Remote,
  params: readonly Param[],
  core: Core,
): { job: RemoteSignature; how: How; digest: DigestMethod | undefined } {
  const usual = defaultDigest(key);
  const job = new RemoteSignature(key, remote, params, core, usual);
  const digest = usual && (use === 'verify' || remote.can('signDigest')) ? job.digest : undefined;
  return { job, how: digest ? 'signDigest' : 'signMessage', digest };
}

/** Unlike a stream, this keeps no state of a hash while it waits. */
function signWhole(
  key: SignerKey,
  remote: Remote,
  message: Uint8Array,
  params: readonly Param[],
  core: Core,
): Promise<Uint8Array> {
  const { job, how, digest } = begin('sign', key, remote, params, core);
  const sign = job.prepare(how);
  return Promise.resolve(digest ? withDigest(digest, message, core, (data) => sign(data, core)) : sign(message, core));
}

function start(use: 'sign' | 'verify', key: SignerKey, remote: Remote, params: readonly Param[], core: Core): Stream {
  const { job, how, digest } = begin(use, key, remote, params, core);
  // What must be declined is declined now, while another provider can still be asked.
  const sign = use === 'sign' ? job.prepare(how) : undefined;
  const hash = digest?.create();
  const pieces: Uint8Array[] = [];
  const end = (): Uint8Array => hash?.final() ?? joinParts(pieces.splice(0));
  return {
    update(data) {
      if (hash) hash.update(data);
      else pieces.push(copyBytes(data));
    },
    sign: (last) => (sign ?? job.prepare(how))(end(), last),
    verify: (signature) => job.verify(how, end(), signature),
  };
}
