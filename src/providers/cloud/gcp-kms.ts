// Google Cloud KMS, through @google-cloud/kms. The types below are the part of it that is used.
import * as z from 'zod/mini';
import { digestInfo } from '../../algorithms/rsa/padding/pkcs1.js';
import { wipe } from '../../common/bytes.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { VERSION } from '../../common/version.js';
import type { StoreEntry } from '../../core/dispatch/key-files.js';
import type { Provider } from '../../core/dispatch/provider.js';
import type { OpenRequest, RemoteKey, SignRequest } from '../../kit/signer/definition.js';
import { readSettings } from '../schemas.js';
import { signerProvider } from '../signer.js';
import { Clients } from './clients.js';
import { crc32c } from './crc32c.js';
import { classOf, type SdkClass, sdkFailure, sdkObject } from './sdk.js';
import {
  bytes,
  type Call,
  callService,
  CONCURRENCY,
  type Failure,
  failure,
  type Fault,
  faultOf,
  invalidUri,
  type Service,
} from './service.js';

type Method = (request: object) => Promise<[unknown]>;
type Client = { initialize?(): Promise<unknown>; close(): Promise<void> } & Record<keyof typeof REPLIES, Method>;

interface State {
  readonly given: Client | undefined;
  readonly own: Clients<Client>;
}

const SETTINGS = z.partial(z.object({ client: sdkObject<Client>('asymmetricSign') }));

/** An int64, which is text over gRPC and may be a `Long` over REST. */
const crc = z.nullish(z.object({ value: z.optional(z.unknown()) }));
/** Proto3's enums are open: an SDK gives a value that is newer than itself as a number. */
const enumeration = z.union([z.string(), z.number()], 'a name or a number');
/** Version 4.0 of the SDK lacks this one of the algorithms that are served. */
const algorithmName = z.pipe(
  enumeration,
  z.transform((value) => (value === 40 ? 'EC_SIGN_ED25519' : String(value))),
);
/** Over REST, empty bytes are left out, and the SDK puts an empty array in their place. */
const bytesOrNone = z.union(
  [
    bytes,
    z.pipe(
      z.tuple([]),
      z.transform(() => new Uint8Array()),
    ),
  ],
  'bytes',
);

/** By method. */
const REPLIES = {
  getPublicKey: z.object({ name: z.string(), algorithm: algorithmName, pem: z.string(), pemCrc32c: crc }),
  asymmetricSign: z.object({
    name: z.string(),
    signature: bytes,
    signatureCrc32c: crc,
    verifiedDigestCrc32c: z.optional(z.boolean()),
    verifiedDataCrc32c: z.optional(z.boolean()),
  }),
  asymmetricDecrypt: z.object({
    plaintext: bytesOrNone,
    plaintextCrc32c: crc,
    verifiedCiphertextCrc32c: z.optional(z.boolean()),
  }),
  listCryptoKeys: z.array(z.object({ name: z.string(), purpose: enumeration })),
  listCryptoKeyVersions: z.array(z.object({ name: z.string(), state: enumeration, algorithm: algorithmName })),
};

type Answers = { [Name in keyof typeof REPLIES]: z.output<(typeof REPLIES)[Name]> };
type Checksum = z.output<typeof crc>;

/** gRPC's status codes by number, with the failure of those that have only one. */
const STATUSES: Readonly<Partial<Record<string, readonly [name: string, failure?: Failure]>>> = {
  3: ['INVALID_ARGUMENT'],
  4: ['DEADLINE_EXCEEDED', 'unreachable'],
  5: ['NOT_FOUND', 'missing'],
  7: ['PERMISSION_DENIED', 'forbidden'],
  8: ['RESOURCE_EXHAUSTED', 'throttled'],
  9: ['FAILED_PRECONDITION'],
  14: ['UNAVAILABLE', 'unreachable'],
  16: ['UNAUTHENTICATED', 'unauthenticated'],
};

/** Of a `google.rpc.Status`. A `PreconditionFailure` among them names the state of a key, as in `KEY_DISABLED`. */
const DETAILS = z.catch(z.array(z.object({ violations: z.optional(z.array(z.object({ type: z.string() }))) })), []);
const REST_ERROR = z.object({ error: z.object({ status: z.string(), message: z.string(), details: DETAILS }) });

const violationIn = (details: z.output<typeof DETAILS>): string | undefined =>
  details.flatMap(({ violations = [] }) => violations).at(0)?.type;

/** With the status by name. Over REST the SDK may leave the service's JSON unread, as its message. */
function read(thrown: unknown): Fault {
  const fault = faultOf(thrown);
  try {
    const { status, message, details } = REST_ERROR.parse(JSON.parse(fault.message)).error;
    return { code: status, message, detail: violationIn(details) };
  } catch {
    const { statusDetails } = Object(thrown) as { statusDetails?: unknown };
    const code = STATUSES[String(fault.code)]?.[0] ?? fault.code;
    // A body that is not Google's, such as a proxy's, leaves the HTTP status as the code.
    const statusCode = typeof code === 'number' ? code : undefined;
    return { ...fault, code, statusCode, detail: violationIn(DETAILS.parse(statusDetails)) };
  }
}

/** For the faults that no field tells apart. The names of resources are taken out first. */
const says = ({ message }: Fault, words: RegExp): boolean => words.test(message.replace(/projects\/\S+/g, ''));
const isBadChecksum = (fault: Fault): boolean => fault.code === 'INVALID_ARGUMENT' && says(fault, /checksum|crc32c/i);

const GCP: Service = {
  name: 'gcp-kms',
  read,
  classify(fault, verb) {
    const { code, detail = '' } = fault;
    if (code === 'INVALID_ARGUMENT' && verb === 'decrypt with') return 'undecryptable';
    if (code === 'FAILED_PRECONDITION') {
      if (/^KEY_(?:DISABLED|DESTROY)/.test(detail) || says(fault, /is not enabled|current state/)) return 'disabled';
      if (says(fault, /purpose/i)) return 'unsupported';
    }
    if (says(fault, /could not load the default credentials|\binvalid_grant\b/i)) return 'unauthenticated';
    return Object.values(STATUSES).find((status) => status?.[0] === code)?.[1];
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
  await callService({ service: GCP, verb: 'open', subject: 'a client' }, z.unknown(), () => client.initialize?.());
  return client;
}

const clientOf = ({ given, own }: State): Promise<Client> => (given ? started(given) : own.at());

/** Repeats a request until `isWhole` finds that it and its answer both came through whole. */
async function intact<Name extends keyof Answers>(
  client: Client,
  call: Call,
  name: Name,
  input: object,
  isWhole: (answer: Answers[Name]) => boolean | undefined,
): Promise<Answers[Name]> {
  for (let tries = 0; tries < TRIES; tries++) {
    const answer = (await callService(call, z.nullable(REPLIES[name]), () =>
      client[name]({ name: call.subject, ...input }).then(
        ([reply]) => reply,
        (error: unknown) => {
          if (isBadChecksum(read(error))) return null;
          throw error;
        },
      ),
    )) as Answers[Name] | null;
    if (answer && isWhole(answer)) return answer;
  }
  const reason = `it was corrupted in transit: the CRC32C checksum or the key's name was wrong ${TRIES} times`;
  throw failure(call, 'other', reason);
}

async function open(uri: string, request: OpenRequest, state: State): Promise<RemoteKey> {
  const { version: name } = parse(uri);
  if (!name) throw invalidUri(GCP, `${FORM}. An asymmetric key has no primary version, and PKey.list gives them all`);
  const client = await clientOf(state);
  const callTo = (verb: Call['verb'], { signal }: Pick<Call, 'signal'>): Call => ({
    service: GCP,
    verb,
    subject: name,
    signal,
  });
  const opening = callTo('open', request);
  const { algorithm, pem } = await intact(
    client,
    opening,
    'getPublicKey',
    {},
    (answer) => isSame(answer.name, name) && matches(utf8ToBytes(answer.pem), answer.pemCrc32c),
  );
  if (!ALGORITHM.test(algorithm)) {
    throw failure(opening, 'unsupported', `its algorithm is ${algorithm}, and not EC, RSA or Ed25519`);
  }

  const sign = async (field: string | undefined, data: Uint8Array, signing: SignRequest): Promise<Uint8Array> => {
    const input = field
      ? { digest: { [field]: data }, digestCrc32c: checksum(data) }
      : { data, dataCrc32c: checksum(data) };
    const { signature } = await intact(client, callTo('sign with', signing), 'asymmetricSign', input, (answer) => {
      const arrived = field ? answer.verifiedDigestCrc32c : answer.verifiedDataCrc32c;
      return arrived && isSame(answer.name, name) && matches(answer.signature, answer.signatureCrc32c);
    });
    return signature;
  };

  const key = { publicKey: pem, honours: [], oaepDigests: [] };
  if (typeOf(algorithm) === 'ED25519')
    return { ...key, signMessage: (data, signing) => sign(undefined, data, signing) };
  const digest = /SHA\d+$/.exec(algorithm)?.[0];
  if (digest === undefined) {
    // RSA_SIGN_RAW_PKCS1 only pads, so the DigestInfo is made here.
    return {
      ...key,
      digests: ['SHA256', 'SHA384', 'SHA512', 'SHA224', 'SHA1'],
      paddings: ['pkcs1'],
      signDigest: (hash, signing) => sign(undefined, digestInfo([signing.digest ?? ''], hash), signing),
    };
  }
  if (algorithm.includes('_SIGN_')) {
    return {
      ...key,
      digests: [digest],
      paddings: [algorithm.includes('_PSS_') ? 'pss' : 'pkcs1'],
      signDigest: (hash, signing) => sign(digest.toLowerCase(), hash, signing),
    };
  }
  return {
    ...key,
    oaepDigests: [digest],
    async decrypt(ciphertext, decrypting) {
      const [call, input] = [
        callTo('decrypt with', decrypting),
        { ciphertext, ciphertextCrc32c: checksum(ciphertext) },
      ];
      const { plaintext } = await intact(client, call, 'asymmetricDecrypt', input, (answer) => {
        if (answer.verifiedCiphertextCrc32c && matches(answer.plaintext, answer.plaintextCrc32c)) return true;
        wipe(answer.plaintext);
        return false;
      });
      return plaintext;
    },
  };
}

async function list(uri: string, { signal }: OpenRequest, state: State): Promise<StoreEntry[]> {
  const { ring, key, version } = parse(uri);
  const client = await clientOf(state);
  const itemsOf = <Name extends 'listCryptoKeys' | 'listCryptoKeyVersions'>(
    name: Name,
    parent: string,
  ): Promise<Answers[Name]> =>
    callService(
      { service: GCP, verb: 'list', subject: parent, signal },
      REPLIES[name],
      async () => (await client[name]({ parent }))[0],
    ) as Promise<Answers[Name]>;
  const inRing = async (): Promise<string[]> =>
    (await itemsOf('listCryptoKeys', ring))
      .filter(({ purpose }) => String(purpose).startsWith('ASYMMETRIC_'))
      .map(({ name }) => name);
  const entries: StoreEntry[] = [];
  for (const parent of key ? [key] : await inRing()) {
    for (const { name, state: status, algorithm } of await itemsOf('listCryptoKeyVersions', parent)) {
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
    given: readSettings(GCP.name, SETTINGS, config).client,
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
