// Google Cloud KMS, through @google-cloud/kms. The types below are the part of it that is used.
import { digestInfo } from '../../algorithms/rsa/padding/pkcs1.js';
import { wipe } from '../../common/bytes.js';
import { throwIfAborted } from '../../common/errors.js';
import { messageOf } from '../../common/text.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { VERSION } from '../../common/version.js';
import type { StoreEntry } from '../../core/dispatch/key-files.js';
import type { Provider } from '../../core/provider.js';
import type { OpenRequest, RemoteKey, SignRequest } from '../../kit/signer/definition.js';
import { signerProvider } from '../signer.js';
import { Clients } from './clients.js';
import { classOf, type SdkClass, sdkFailure } from './sdk.js';
import { crc32c } from './crc32c.js';
import {
  ask,
  checkSettings,
  CONCURRENCY,
  failure,
  type Fault,
  faultOf,
  invalidUri,
  type Service,
  type Verb,
  type Verdict,
} from './service.js';

/** An int64, which is text over gRPC and may be a `Long` over REST. */
type Checksum = { value?: unknown } | null | undefined;
type Method<Answer> = (request: object) => Promise<[Answer]>;

interface Client {
  initialize?(): Promise<unknown>;
  close(): Promise<void>;
  getPublicKey: Method<{ name: string; algorithm: string; pem: string; pemCrc32c: Checksum }>;
  asymmetricSign: Method<{
    name: string;
    signature: Uint8Array;
    signatureCrc32c: Checksum;
    verifiedDigestCrc32c: boolean;
    verifiedDataCrc32c: boolean;
  }>;
  asymmetricDecrypt: Method<{ plaintext: Uint8Array; plaintextCrc32c: Checksum; verifiedCiphertextCrc32c: boolean }>;
  listCryptoKeys: Method<{ name: string; purpose: string }[]>;
  listCryptoKeyVersions: Method<{ name: string; state: string; algorithm: string }[]>;
}

interface State {
  readonly given: Client | undefined;
  readonly own: Clients<Client>;
}

/** gRPC's status codes, by number. */
const STATUSES: Readonly<Partial<Record<string, string>>> = {
  3: 'INVALID_ARGUMENT',
  4: 'DEADLINE_EXCEEDED',
  5: 'NOT_FOUND',
  7: 'PERMISSION_DENIED',
  8: 'RESOURCE_EXHAUSTED',
  9: 'FAILED_PRECONDITION',
  14: 'UNAVAILABLE',
  16: 'UNAUTHENTICATED',
};

const VERDICTS: Readonly<Partial<Record<string, Verdict>>> = {
  DEADLINE_EXCEEDED: 'ERR_IO',
  NOT_FOUND: 'ERR_NOT_FOUND',
  PERMISSION_DENIED: 'ERR_ACCESS_DENIED',
  RESOURCE_EXHAUSTED: 'ERR_THROTTLED',
  UNAVAILABLE: 'ERR_IO',
  UNAUTHENTICATED: 'ERR_ACCESS_DENIED',
};
const BAD_CHECKSUM = /checksum|crc32c/i;

/** With the status by name. Over REST the SDK may leave the service's JSON unread, as its message. */
function read(thrown: unknown): Fault {
  const fault = faultOf(thrown);
  try {
    const { error } = JSON.parse(fault.message) as { error: { status: string } };
    return { code: error.status, message: messageOf(error) };
  } catch {
    return { ...fault, code: STATUSES[String(fault.code)] ?? String(fault.code) };
  }
}

const GCP: Service = {
  name: 'gcp-kms',
  settings: { client: { method: 'asymmetricSign' } },
  read,
  judge({ code, message }, verb) {
    // These two codes each cover several faults, which only the text tells apart.
    if (code === 'INVALID_ARGUMENT' && verb === 'decrypt with' && !BAD_CHECKSUM.test(message))
      return 'ERR_DECRYPT_FAILED';
    if (code === 'FAILED_PRECONDITION' && /purpose/i.test(message)) return 'ERR_UNSUPPORTED_ALGORITHM';
    if (code === 'FAILED_PRECONDITION' && /not enabled|disabled|destroy|state/i.test(message))
      return 'ERR_KEY_DISABLED';
    return /could not load the default credentials/i.test(message) ? 'ERR_ACCESS_DENIED' : VERDICTS[String(code)];
  },
};

const URI =
  /^gcpkms:\/\/(projects\/\w[\w.:-]*\/locations\/[\w-]+\/keyRings\/[\w-]+)(?:(\/cryptoKeys\/[\w-]+)(?:\/(?:cryptoKeyVersions|versions)\/(\d+))?)?\/?$/;
const FORM = 'gcpkms://projects/PROJECT/locations/LOCATION/keyRings/RING/cryptoKeys/KEY/versions/N';

/** The algorithms that are served. A key version has one, which fixes its use, its padding and its digest. */
const ALGORITHM =
  /^(?:EC_SIGN_(?:ED25519|(?:P256|P384|SECP256K1)_SHA\d+)|RSA_(?:SIGN_(?:PSS|PKCS1|RAW_PKCS1)|DECRYPT_OAEP)_\d+(?:_SHA\d+)?)$/;

/** Google's guidelines on data integrity ask for a limited number of tries. */
const TRIES = 3;

const checksum = (data: Uint8Array): Checksum => ({ value: crc32c(data) });
const matches = (data: Uint8Array, sum: Checksum): boolean => !!sum && Number(sum.value ?? 0) === crc32c(data);
/** A project goes by its id or by its number, so that part of a name may differ. */
const isSame = (left: string, right: string): boolean => left.endsWith(right.slice(right.indexOf('/locations/')));

function typeOf(algorithm: string): string {
  return algorithm.endsWith('ED25519') ? 'ED25519' : algorithm.split('_')[0];
}

function parse(uri: string): { ring: string; key: string | undefined; version: string | undefined } {
  const match: (string | undefined)[] = URI.exec(uri.replace(/^gcpkms/i, 'gcpkms')) ?? [];
  const [, ring, key, version] = match;
  if (!ring) throw invalidUri(GCP, FORM);
  return { ring, key: key && ring + key, version: version && `${ring}${key ?? ''}/cryptoKeyVersions/${version}` };
}

/** The SDK's methods start a client by themselves, but a failure to do so then ends the process as unhandled. */
async function started(client: Client): Promise<Client> {
  await ask(GCP, 'open', 'a client', undefined, async () => client.initialize?.());
  return client;
}

const clientOf = ({ given, own }: State): Promise<Client> => (given ? started(given) : own.at());

/** Repeats a request until `request` finds that it and its answer both came through whole. */
function intact<Result>(
  verb: Verb,
  name: string,
  signal: AbortSignal | undefined,
  request: () => Promise<Result | false>,
): Promise<Result> {
  return ask(GCP, verb, name, signal, async () => {
    for (let tries = 0; tries < TRIES; tries++) {
      throwIfAborted(signal);
      const result = await request().catch((error: unknown) => {
        const { code, message } = read(error);
        if (code === 'INVALID_ARGUMENT' && BAD_CHECKSUM.test(message)) return false as const;
        throw error;
      });
      if (result !== false) return result;
    }
    const reason = `it was corrupted in transit: the CRC32C checksum or the key's name was wrong ${TRIES} times`;
    throw failure(GCP, verb, name, 'ERR_PROVIDER_FAILED', reason);
  });
}

async function open(uri: string, { signal }: OpenRequest, state: State): Promise<RemoteKey> {
  const { version: name } = parse(uri);
  if (!name) throw invalidUri(GCP, `${FORM}. An asymmetric key has no primary version, and PKey.list gives them all`);
  const client = await clientOf(state);
  const { algorithm, pem } = await intact('open', name, signal, async () => {
    const [answer] = await client.getPublicKey({ name });
    return isSame(answer.name, name) && matches(utf8ToBytes(answer.pem), answer.pemCrc32c) && answer;
  });
  if (!ALGORITHM.test(algorithm)) {
    throw failure(GCP, 'open', name, 'ERR_UNSUPPORTED_ALGORITHM', `it is ${algorithm}, and not EC, RSA or Ed25519`);
  }

  const sign = (field: string | undefined, data: Uint8Array, request: SignRequest): Promise<Uint8Array> =>
    intact('sign with', name, request.signal, async () => {
      const input = field
        ? { digest: { [field]: data }, digestCrc32c: checksum(data) }
        : { data, dataCrc32c: checksum(data) };
      const [answer] = await client.asymmetricSign({ name, ...input });
      const arrived = field ? answer.verifiedDigestCrc32c : answer.verifiedDataCrc32c;
      return (
        arrived && isSame(answer.name, name) && matches(answer.signature, answer.signatureCrc32c) && answer.signature
      );
    });

  const key = { publicKey: pem, honours: [] };
  if (typeOf(algorithm) === 'ED25519')
    return { ...key, signMessage: (data, request) => sign(undefined, data, request) };
  const digest = /SHA\d+$/.exec(algorithm)?.[0];
  if (digest === undefined) {
    // RSA_SIGN_RAW_PKCS1 only pads, so the DigestInfo is made here.
    return {
      ...key,
      digests: ['SHA256', 'SHA384', 'SHA512', 'SHA224', 'SHA1'],
      paddings: ['pkcs1'],
      signDigest: (hash, request) => sign(undefined, digestInfo([request.digest ?? ''], hash), request),
    };
  }
  if (algorithm.includes('_SIGN_')) {
    return {
      ...key,
      digests: [digest],
      paddings: [algorithm.includes('_PSS_') ? 'pss' : 'pkcs1'],
      signDigest: (hash, request) => sign(digest.toLowerCase(), hash, request),
    };
  }
  return {
    ...key,
    oaepDigests: [digest],
    decrypt: (ciphertext, request) =>
      intact('decrypt with', name, request.signal, async () => {
        const [answer] = await client.asymmetricDecrypt({ name, ciphertext, ciphertextCrc32c: checksum(ciphertext) });
        // Over REST an empty plaintext is left out.
        const plaintext = answer.plaintext.length > 0 ? answer.plaintext : new Uint8Array();
        if (answer.verifiedCiphertextCrc32c && matches(plaintext, answer.plaintextCrc32c)) return plaintext;
        wipe(plaintext);
        return false;
      }),
  };
}

async function list(uri: string, { signal }: OpenRequest, state: State): Promise<StoreEntry[]> {
  const { ring, key, version } = parse(uri);
  const client = await clientOf(state);
  const inRing = async (): Promise<string[]> => {
    const [all] = await ask(GCP, 'list', ring, signal, () => client.listCryptoKeys({ parent: ring }));
    return all.filter(({ purpose }) => purpose.startsWith('ASYMMETRIC_')).map(({ name }) => name);
  };
  const entries: StoreEntry[] = [];
  for (const parent of key ? [key] : await inRing()) {
    const [versions] = await ask(GCP, 'list', parent, signal, () => client.listCryptoKeyVersions({ parent }));
    for (const { name, state: status, algorithm } of versions) {
      if (status !== 'ENABLED' || !ALGORITHM.test(algorithm) || (version && !isSame(name, version))) continue;
      entries.push({ uri: `gcpkms://${name}`, name: parent.split('/').at(-1), type: typeOf(algorithm), algorithm });
    }
  }
  return entries;
}

async function clientClass(): Promise<SdkClass<Client>> {
  try {
    return classOf(await import('@google-cloud/kms' as string), 'KeyManagementServiceClient');
  } catch (cause) {
    throw sdkFailure(GCP.name, '@google-cloud/kms', cause);
  }
}

/** Key versions in Google Cloud KMS, at `gcpkms://projects/…/cryptoKeys/KEY/versions/N`. Its setting is `client`. */
const gcpKms: Provider = signerProvider<State>({
  name: GCP.name,
  scheme: 'gcpkms',
  version: VERSION,
  concurrency: CONCURRENCY,
  init: (_core, config) => ({
    given: checkSettings(GCP, config).client as Client | undefined,
    own: new Clients(async () => {
      const Kms = await clientClass();
      return started(new Kms());
    }),
  }),
  teardown: ({ own }) => own.closeAll((client) => client.close()),
  open,
  list,
});

export default gcpKms;
