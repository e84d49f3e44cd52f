import { prepareCipher, rsaCipher } from '../../algorithms/rsa/cipher.js';
import type { RsaKeyData } from '../../algorithms/rsa/key-data.js';
import type { RsaKey } from '../../algorithms/rsa/key.js';
import { decodeOaep, encodeOaep, type OaepScheme } from '../../algorithms/rsa/padding/oaep.js';
import { unrestrictedRsa } from '../../algorithms/rsa/policy.js';
import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { systemRandom } from '../../common/random.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { AsymCipherDispatch } from '../../core/dispatch/key-operations.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { cannot, unlessDeclined } from '../../kit/backed/decline.js';
import type { Param } from '../../params/param.js';
import { binding } from './binding.js';
import { CKZ_DATA_SPECIFIED } from './cryptoki.js';
import { PKCS11 } from './failures.js';
import type { Runner, Use } from './operations.js';
import { conclude } from './pair.js';
import { type Ciphertext, mayBeBadPadding, type Method, type PrivateObject, type TokenKey } from './private-object.js';
import { digestFields, widened } from './rsa-forms.js';

interface Job {
  readonly key: RsaKey;
  readonly oaep: OaepScheme;
}

/** One way to decrypt. It gives no plaintext if the ciphertext is bad. */
type Way = (
  mode: Mode,
  object: PrivateObject,
  job: Job,
  ciphertext: Uint8Array,
) => Task<{ plaintext?: Uint8Array | undefined }>;

function oaepMethod(oaep: OaepScheme): Method {
  const label = oaep.label.length > 0 && { sourceData: oaep.label };
  const parameter = { type: binding().CK_PARAMS_RSA_OAEP, ...digestFields(oaep), source: CKZ_DATA_SPECIFIED, ...label };
  return { name: 'RSA_PKCS_OAEP', parameter };
}

function* byOaep(mode: Mode, object: PrivateObject, { key, oaep }: Job, bytes: Uint8Array): ReturnType<Way> {
  // The sample has no label, which a token may ignore.
  const bare = { ...oaep, label: new Uint8Array() };
  const sample = (): Ciphertext => ({ method: oaepMethod(bare), bytes: sampleFor({ key, oaep: bare }) });
  return { plaintext: yield* object.decryptPadded(mode, { method: oaepMethod(oaep), bytes }, sample) };
}

/** The token does bare RSA, and the padding comes off here. */
function* byBareRsa(mode: Mode, object: PrivateObject, { key, oaep }: Job, ciphertext: Uint8Array): ReturnType<Way> {
  const block = widened(
    yield* object.decrypt(mode, { method: { name: 'RSA_X_509' }, bytes: ciphertext }),
    key.byteLength,
  );
  const plaintext = decodeOaep(oaep, block);
  wipe(block);
  return { plaintext };
}

/** A token that takes the label must be seen to heed it. SoftHSM 2.6 does not. */
function* byLabelledOaep(mode: Mode, object: PrivateObject, job: Job, ciphertext: Uint8Array): ReturnType<Way> {
  if (!heedsLabels.has(object) && !object.mayNeedTouch) {
    if (!(yield* byOaep(mode, object, job, sampleFor(job))).plaintext)
      throw cannot(PKCS11, 'use an OAEP label, which this token ignores');
    heedsLabels.add(object);
  }
  return yield* byOaep(mode, object, job, ciphertext);
}

const heedsLabels = new WeakSet<PrivateObject>();

function sampleFor({ key, oaep }: Job): Uint8Array {
  return key.publicOperation(encodeOaep(oaep, key.byteLength, new Uint8Array(), systemRandom(oaep.method.size)));
}

function* decrypt(mode: Mode, object: PrivateObject, job: Job, ciphertext: Uint8Array): ReturnType<Way> {
  const { label, method, maskMethod } = job.oaep;
  const byToken = label.length > 0 ? byLabelledOaep : byOaep;
  // Tokens take what they then ignore: SoftHSM a label, and a TPM a second digest for the mask.
  const isUsual = label.length === 0 && method.isA(maskMethod.name);
  const [first, second]: Way[] = isUsual ? [byToken, byBareRsa] : [byBareRsa, byToken];
  return (
    (yield* unlessDeclined(first(mode, object, job, ciphertext))) ?? (yield* second(mode, object, job, ciphertext))
  );
}

function jobFor(backed: TokenKey, params: readonly Param[], core: Core): Job {
  backed.require('private');
  // To prepare for decrypting would take the private numbers, and the settings are the same.
  const { key, padding, oaep } = prepareCipher(unrestrictedRsa, 'encrypt', backed.portable as RsaKeyData, params, core);
  if (oaep) return { key, oaep };
  throw cannot(PKCS11, `decrypt with the padding "${padding}". Use OAEP`);
}

export function* checkByDecrypting(mode: Mode, key: TokenKey, object: PrivateObject, core: Core): Task<void> {
  const job = jobFor(key, [], core);
  let plaintext: Uint8Array | undefined;
  try {
    ({ plaintext } = yield* decrypt(mode, object, job, sampleFor(job)));
  } catch (error) {
    if (!(error instanceof EvpError && mayBeBadPadding(error.cause))) throw error;
  }
  conclude(object, plaintext !== undefined);
}

/** Encrypting takes no secret, so the shared code does it. */
export function tokenRsaCipher(runner: Runner): AsymCipherDispatch<TokenKey> {
  const shared = rsaCipher(unrestrictedRsa) as Required<AsymCipherDispatch>;
  const plan = (key: TokenKey, ciphertext: Uint8Array, params: readonly Param[], core: Core): Use<Uint8Array> => {
    const [job, input] = [jobFor(key, params, core), copyBytes(ciphertext)];
    return function* (mode, object) {
      const { plaintext } = job.key.contains(input) ? yield* decrypt(mode, object, job, input) : {};
      if (plaintext) return plaintext;
      throw new EvpError('ERR_DECRYPT_FAILED', 'The ciphertext is damaged, or is for another key, digest or label');
    };
  };
  return {
    settableCtxParams: shared.settableCtxParams,
    encrypt: (key, plaintext, params, core) => shared.encrypt(key.portable, plaintext, params, core),
    decrypt: (key, ciphertext, params, core) => runner.now(key, core, plan(key, ciphertext, params, core)),
    decryptAsync: (key, ciphertext, params, core) => runner.later(key, core, plan(key, ciphertext, params, core)),
  };
}
