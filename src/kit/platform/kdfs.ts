// The passphrase KDFs on a platform. A KDF cannot be declined once it has been fetched, so the shared code stands in
// wherever the platform refuses or has been wrong.
import { type Pbkdf2Job, pbkdf2Algorithm, portablePbkdf2, readPbkdf2 } from '../../algorithms/kdfs/pbkdf2.js';
import { pkcs12KdfOver } from '../../algorithms/kdfs/pkcs12-kdf.js';
import type { HashFinder } from '../../algorithms/kdfs/rounds.js';
import { portableScrypt, type ScryptJob } from '../../algorithms/kdfs/scrypt-mixing.js';
import { readScrypt, scryptAlgorithm } from '../../algorithms/kdfs/scrypt.js';
import { equalBytes } from '../../common/bytes.js';
import { runAsync, runSync, type Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Algorithm, Algorithms } from '../../core/dispatch/operations.js';
import type { KdfDispatch } from '../../core/dispatch/primitives.js';
import { twins } from '../../core/dispatch/twins.js';
import type { Param } from '../../params/param.js';
import { cannot, unlessDeclined } from '../backed/decline.js';
import { type Answer, callPlatform } from './platform-call.js';
import { TrackRecord } from './track-record.js';

/** A platform's two ways to run one KDF. Either may throw. */
export interface KdfApi<Job> {
  readonly now?: (job: Job) => Uint8Array;
  readonly later?: (job: Job) => Promise<Uint8Array>;
}

/** The KDFs that a platform has. */
export interface PlatformKdfs {
  readonly pbkdf2: KdfApi<Pbkdf2Job>;
  readonly scrypt?: KdfApi<ScryptJob>;
  /** Knows the provider's own digests too, if they are not the shared ones. */
  readonly hashOf?: HashFinder;
}

interface Job {
  readonly pass: Uint8Array;
  readonly salt: Uint8Array;
  readonly length: number;
}

/** What the checks need to know of one KDF. */
interface Kind<Work extends Job> {
  readonly shared: Algorithm<KdfDispatch>;
  read(length: number, params: readonly Param[], core: Core): Work;
  /** What the platform is asked for, or `undefined` if it is not the platform's to do. */
  scheme(job: Work): string | undefined;
  /** Costs so low that the shared code can repeat the work. */
  readonly cheap: Partial<Work>;
  portably(job: Work): Task<Uint8Array>;
}

/** Platforms have gone wrong on an empty input, and on a passphrase that HMAC must first hash. */
function sampleLike({ length }: Uint8Array): Uint8Array {
  const size = length > 128 ? 129 : length > 64 ? 65 : length > 0 ? 17 : 0;
  return Uint8Array.from({ length: size }, (_, index) => 47 * index);
}

function backed<Work extends Job>(
  provider: string,
  kind: Kind<Work>,
  { now, later }: KdfApi<Work>,
): Algorithm<KdfDispatch> {
  function* checked(job: Work, form: string, run: (job: Work) => Answer<Uint8Array>): Task<Uint8Array | undefined> {
    const scheme = kind.scheme(job);
    if (scheme === undefined) return undefined;
    const trial = { ...job, ...kind.cheap, pass: sampleLike(job.pass), salt: sampleLike(job.salt), length: 70 };
    const work = `run ${scheme} ${form} on inputs like ${trial.pass.length} and ${trial.salt.length} bytes`;
    yield* TrackRecord.of(provider, work).establish(function* () {
      return equalBytes(yield* callPlatform(provider, () => run(trial)), runSync(kind.portably(trial)));
    });
    const output = yield* callPlatform(provider, () => run(job));
    if (output.length === job.length) return output;
    throw cannot(provider, `${work}: this platform gave another length`);
  }
  const forms = twins<'derive', [number, readonly Param[], Core], Uint8Array>(
    'derive',
    (length, params, core) => {
      const job = kind.read(length, params, core);
      return (now && runSync(unlessDeclined(checked(job, 'at once', now)))) ?? runSync(kind.portably(job));
    },
    async (length, params, core) => {
      const job = kind.read(length, params, core);
      const output = later && (await runAsync(unlessDeclined(checked(job, 'in the background', later))));
      return output ?? runAsync(kind.portably(job), core.signal);
    },
  );
  return { ...kind.shared, dispatch: { ...kind.shared.dispatch, ...forms } };
}

/** The passphrase KDFs of a provider, for `supportAlgorithms`. The platform runs those that it has. */
export function backedKdfs(provider: string, { pbkdf2, scrypt = {}, hashOf }: PlatformKdfs): Algorithms {
  const policy = { pkcs5: 1, refusal: 'ERR_INVALID_PARAM' } as const;
  const pbkdf2Kind: Kind<Pbkdf2Job> = {
    shared: pbkdf2Algorithm(policy),
    read: (length, params, core) => readPbkdf2(policy, length, params, core),
    // The platform does its own hashing, so another provider's digest rules it out. Its counts are 32-bit integers.
    scheme: ({ digest, iter, length }) =>
      digest.provider.name === provider && Math.max(iter, 8 * length) < 2 ** 31
        ? `PBKDF2 with ${digest.name}`
        : undefined,
    cheap: { iter: 3 },
    portably: (job) => portablePbkdf2(job, hashOf),
  };
  const scryptKind: Kind<ScryptJob> = {
    shared: scryptAlgorithm,
    read: readScrypt,
    scheme: () => 'scrypt',
    cheap: { n: 4, r: 3, p: 2 },
    portably: portableScrypt,
  };
  const kdf = [backed(provider, pbkdf2Kind, pbkdf2), backed(provider, scryptKind, scrypt), pkcs12KdfOver(hashOf)];
  return { kdf };
}
