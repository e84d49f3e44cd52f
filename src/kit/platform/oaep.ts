// What every platform needs around its RSA-OAEP, which has one digest.
import { RSA_CIPHER_PARAMS, rsaCipher } from '../../algorithms/rsa/cipher.js';
import { keyOf, type RsaKeyData } from '../../algorithms/rsa/key-data.js';
import { oaepOverhead } from '../../algorithms/rsa/padding/oaep.js';
import { unrestrictedRsa } from '../../algorithms/rsa/policy.js';
import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { AsymCipherDispatch } from '../../core/dispatch/key-operations.js';
import type { Param } from '../../params/param.js';
import { BackedKey } from '../backed/backed-key.js';
import { cannot, unlessDeclined } from '../backed/decline.js';
import type { PlatformDigests } from '../backed/support.js';
import { type Answer, callPlatform } from './platform-call.js';
import { checkSameMask, describeRsa } from './rsa.js';
import { standInRsa } from './stand-in-rsa.js';
import { TrackRecord } from './track-record.js';

export type CipherUse = 'encrypt' | 'decrypt';

/** One encryption or decryption, in a platform's terms. */
export interface OaepJob<Handle> {
  readonly use: CipherUse;
  readonly key: BackedKey<Handle>;
  readonly hash: string;
  readonly label: Uint8Array;
  readonly core: Core;
}

/** A platform's OAEP. */
export interface OaepApi<Handle> {
  readonly digests: PlatformDigests;
  /** Marks a platform's second way to do it, which may run other code and so has a record of its own. */
  readonly form?: string;
  run(job: OaepJob<Handle>, input: Uint8Array): Answer<Uint8Array>;
}

/** A job as the platform and the shared code each take it, and the longest plaintext. */
interface Plan<Handle> {
  readonly job: OaepJob<Handle>;
  readonly params: readonly Param[];
  readonly room: number;
}

/** Encrypts or decrypts on the platform, once it has passed a trial with this digest and this kind of label. */
export function* checkedOaep<Handle>(
  api: OaepApi<Handle>,
  use: CipherUse,
  key: BackedKey<Handle>,
  input: Uint8Array,
  params: readonly Param[],
  core: Core,
): Task<Uint8Array> {
  const { provider } = api.digests;
  const plan = planOaep(api.digests, use, key, params, core);
  const [{ job, room }, rsa] = [plan, keyOf(key.portable as RsaKeyData)];
  if (use === 'encrypt' && input.length > room)
    throw new EvpError('ERR_INVALID_ARGUMENT', `The plaintext has ${input.length} bytes, and at most ${room} fit`);
  const scheme = `OAEP with ${job.hash} and ${job.label.length > 0 ? 'a' : 'no'} label${api.form ? ` ${api.form}` : ''}`;
  const run = (): Task<Uint8Array> => callPlatform(provider, () => api.run(job, input));

  if (use === 'encrypt') {
    yield* TrackRecord.of(provider, `encrypt by ${scheme}`).establish(() => encryptsRightly(api, trialOf(plan)));
    const ciphertext = yield* run();
    if (ciphertext.length === rsa.byteLength) return ciphertext;
    throw cannot(provider, `encrypt by ${scheme}: this platform gave a ciphertext of another length`);
  }
  const record = TrackRecord.of(provider, `decrypt by ${scheme} under ${describeRsa(rsa, true)}`);
  yield* record.establish(() => decryptsRightly(api, trialOf(plan)));
  const plaintext = rsa.contains(input) ? yield* unlessDeclined(run()) : undefined;
  if (plaintext) return plaintext;
  // It has no cause, because telling one fault of OAEP from another helps an attacker (RFC 8017, 7.1.2).
  throw new EvpError('ERR_DECRYPT_FAILED', 'The ciphertext is damaged, or is for another key, digest or label');
}

function planOaep<Handle>(
  digests: PlatformDigests,
  use: CipherUse,
  key: BackedKey<Handle>,
  params: readonly Param[],
  core: Core,
): Plan<Handle> {
  key.requireUsable(use === 'decrypt' ? 'private' : 'public', core);
  const { bits, byteLength } = keyOf(key.portable as RsaKeyData);
  const values = RSA_CIPHER_PARAMS.read(params);
  const { 'pad-mode': padding = 'oaep', digest = 'SHA1', 'oaep-label': label = new Uint8Array() } = values;
  if (padding !== 'oaep') throw cannot(digests.provider, `use the padding "${padding}"`);
  const method = core.fetch('digest', digest, values['digest-props']);
  const maskMethod = core.fetch('digest', values['mgf1-digest'] ?? digest, values['mgf1-properties']);
  checkSameMask(digests, method, maskMethod, values['mgf1-properties']);
  const room = byteLength - oaepOverhead({ method });
  if (room < 0) throw cannot(digests.provider, `fit OAEP with ${method.name} in a key of ${bits} bits`);
  return { job: { use, key, hash: digests.nameOf(method, values['digest-props']), label, core }, params, room };
}

/** The same plan with any label replaced by one that is no text, since some platforms take a label for a string. */
function trialOf<Handle>(plan: Plan<Handle>): Plan<Handle> {
  if (plan.job.label.length === 0) return plan;
  const label = Uint8Array.of(0xff, 0, 0x80);
  return { ...plan, job: { ...plan.job, label }, params: labelled(label, plan.params) };
}

function labelled(label: Uint8Array, params: readonly Param[]): Param[] {
  return [...RSA_CIPHER_PARAMS.write({ 'oaep-label': label }), ...params];
}

/** Plaintexts that are easily got wrong: none, and one with zeros at both ends. */
function samples(room: number): Uint8Array[] {
  return [new Uint8Array(), Uint8Array.of(0, 1, 0).subarray(0, room)];
}

function sharedCipher(): Required<AsymCipherDispatch> {
  return rsaCipher(unrestrictedRsa) as Required<AsymCipherDispatch>;
}

/** Only a private key can check a ciphertext, so the trial is under the stand-in. */
function* encryptsRightly<Handle>(api: OaepApi<Handle>, { job, params }: Plan<Handle>): Task<boolean> {
  const key = new BackedKey<Handle>(job.key.type, { type: 'RSA', key: standInRsa() });
  for (const plaintext of samples(Infinity)) {
    const ciphertext = yield* callPlatform(api.digests.provider, () => api.run({ ...job, key }, plaintext));
    try {
      if (!equalBytes(sharedCipher().decrypt(key.portable, ciphertext, params, job.core), plaintext)) return false;
    } catch (error) {
      if (error instanceof EvpError && error.code === 'ERR_DECRYPT_FAILED') return false;
      throw error;
    }
  }
  return true;
}

/** After this trial under the caller's own key, a refusal can only mean a bad ciphertext. */
function* decryptsRightly<Handle>(api: OaepApi<Handle>, { job, params, room }: Plan<Handle>): Task<boolean> {
  const roundTrip = (plaintext: Uint8Array, settings: readonly Param[]): Task<Uint8Array> => {
    const ciphertext = sharedCipher().encrypt(job.key.portable, plaintext, settings, job.core);
    return callPlatform(api.digests.provider, () => api.run(job, ciphertext));
  };
  for (const plaintext of samples(room)) if (!equalBytes(yield* roundTrip(plaintext, params), plaintext)) return false;
  return (yield* unlessDeclined(roundTrip(new Uint8Array(), labelled(Uint8Array.of(1), params)))) === undefined;
}
