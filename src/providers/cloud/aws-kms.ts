// AWS Key Management Service, through @aws-sdk/client-kms. The types below are the part of it that is used.
import * as z from 'zod/mini';
import { EvpError } from '../../common/errors.js';
import { VERSION } from '../../common/version.js';
import type { StoreEntry } from '../../core/dispatch/key-files.js';
import type { Provider } from '../../core/dispatch/provider.js';
import { readSpki } from '../../formats/key-info.js';
import type { OpenRequest, RemoteKey } from '../../kit/signer/definition.js';
import { httpUrl, readSettings, text } from '../schemas.js';
import { signerProvider } from '../signer.js';
import { Clients } from './clients.js';
import { classOf, clientAlone, type SdkClass, sdkFailure, sdkObject } from './sdk.js';
import {
  bytes,
  type Call,
  callService,
  CONCURRENCY,
  type Failure,
  failure,
  faultOf,
  invalidUri,
  type Service,
  thoseThatOpen,
} from './service.js';

const optionalText = z.optional(z.string());
const algorithms = z._default(z.array(z.string()), []);
const page = { Truncated: z.optional(z.boolean()), NextMarker: optionalText };
const continued = z.refine<{ Truncated?: boolean | undefined; NextMarker?: string | undefined }>(
  ({ Truncated, NextMarker }) => !Truncated || Boolean(NextMarker),
  { path: ['NextMarker'], error: 'some text' },
);

/** By request. */
const REPLIES = {
  GetPublicKey: z.object({
    KeyId: text,
    PublicKey: bytes,
    KeySpec: optionalText,
    KeyUsage: z.string(),
    SigningAlgorithms: algorithms,
    EncryptionAlgorithms: algorithms,
  }),
  Sign: z.object({ Signature: bytes }),
  Decrypt: z.object({ Plaintext: bytes }),
  DeriveSharedSecret: z.object({ SharedSecret: bytes }),
  ListKeys: z.object({ ...page, Keys: z._default(z.array(z.object({ KeyId: text })), []) }).check(continued),
  ListAliases: z
    .object({
      ...page,
      Aliases: z._default(z.array(z.object({ AliasName: text, TargetKeyId: optionalText })), []),
    })
    .check(continued),
};

type Answers = { [Name in keyof typeof REPLIES]: z.output<(typeof REPLIES)[Name]> };
type Send = (input: object, options: object) => Promise<unknown>;
type Client = { send: Send; destroy(): void } & Partial<Record<Uncapitalize<keyof Answers>, Send>>;

interface State {
  readonly given: Client | undefined;
  readonly own: Clients<Client>;
}

const hostLabel = text.check(z.regex(/^[a-z\d-]+$/i, 'a name such as eu-west-1'));
const SETTINGS = z
  .partial(z.object({ client: sdkObject<Client>('send'), region: hostLabel, endpoint: httpUrl }))
  .check(clientAlone);

/** By the name of the exception. */
const FAILURES: readonly (readonly [RegExp, Failure])[] = [
  [/^(?:NotFound|InvalidArn)/, 'missing'],
  [/^(?:AccessDenied|NotAuthorized)/, 'forbidden'],
  [/^(?:UnrecognizedClient|InvalidClientTokenId|ExpiredToken|RequestExpired)/, 'unauthenticated'],
  [
    /^(?:InvalidSignature|IncompleteSignature|MissingAuthenticationToken|(?:Credentials|Token)Provider)/,
    'unauthenticated',
  ],
  [/^(?:Disabled|KMSInvalidState)/, 'disabled'],
  [/^(?:Throttling|LimitExceeded)/, 'throttled'],
  [/^(?:UnsupportedOperation|InvalidKeyUsage)/, 'unsupported'],
  [/^(?:InvalidCiphertext|IncorrectKey)/, 'undecryptable'],
  [/^(?:DependencyTimeout|KeyUnavailable|ServiceUnavailable|TimeoutError)/, 'unreachable'],
];

const AWS: Service = {
  name: 'aws-kms',
  read: (thrown) => ({
    ...faultOf(thrown),
    statusCode: (Object(thrown) as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode,
  }),
  classify: ({ name = '', statusCode }) =>
    FAILURES.find(([pattern]) => pattern.test(name))?.[1] ??
    // KMS names what it refuses of one key. A bare status of these is a proxy's, and about every key.
    (statusCode === 403 ? 'unauthenticated' : statusCode === 404 ? 'other' : undefined),
};

/** By the OID in the public key. */
const TYPES: Readonly<Partial<Record<string, string>>> = {
  '1.2.840.10045.2.1': 'EC',
  '1.2.840.113549.1.1.1': 'RSA',
  '1.3.101.112': 'ED25519',
};

// An ARN's region becomes part of a host name. This form leaves out such as "s3-us-west-2", where "kms" is a bucket.
const KEY_URI =
  /^awskms:\/\/\/((?:arn:aws[a-z-]*:kms:([a-z]{2,4}(?:-[a-z]+)+-\d+):\d+:(?=key\/|alias\/)(?:key\/)?)?(?:alias\/[\w:/-]+|[\w-]+))$/i;

/** What the Sign request takes as a whole message. */
const LONGEST_MESSAGE = 4096;

const FAMILIES = { pkcs1: 'RSASSA_PKCS1_V1_5', pss: 'RSASSA_PSS' } as const;

/** `SHA2-256` as `SHA_256`, which ends the name of an algorithm. */
const suffixOf = (digest = ''): string => digest.replace(/^SHA(?:2-)?/, 'SHA_');
const digestsOf = (algorithms: readonly string[]): string[] => [
  ...new Set(algorithms.flatMap((algorithm) => /SHA_\d+$/.exec(algorithm)?.[0].replace('_', '') ?? [])),
];

async function sdkClass<Instance>(name: string): Promise<SdkClass<Instance>> {
  try {
    return classOf(await import('@aws-sdk/client-kms' as string), name);
  } catch (cause) {
    throw sdkFailure(AWS.name, '@aws-sdk/client-kms', cause);
  }
}

function send<Name extends keyof Answers>(
  client: Client,
  call: Call,
  name: Name,
  input: object,
): Promise<Answers[Name]> {
  return callService(call, REPLIES[name], async () => {
    const options = { abortSignal: call.signal };
    // The class `KMS` has a method for each request, and `KMSClient` takes a command object.
    const method = client[(name[0].toLowerCase() + name.slice(1)) as Uncapitalize<Name>];
    if (method) return method.call(client, input, options);
    const Command = await sdkClass<object>(`${name}Command`);
    return client.send(new Command(input), options);
  }) as Promise<Answers[Name]>;
}

/** The public key has the last word, since a reply may lack `KeySpec` or have a new one. SM2 shares the OID of EC. */
function typeOf(call: Call, { KeySpec, PublicKey }: Answers['GetPublicKey']): string | undefined {
  if (KeySpec !== undefined && !/^(?:ECC|RSA)_/.test(KeySpec)) return undefined;
  try {
    return TYPES[readSpki(PublicKey).oid];
  } catch {
    throw failure(call, 'other', 'the reply is malformed: its "PublicKey" is no SubjectPublicKeyInfo');
  }
}

async function openKey(client: Client, id: string, signal: AbortSignal | undefined): Promise<RemoteKey & StoreEntry> {
  const opening: Call = { service: AWS, verb: 'open', subject: id, signal };
  const found = await send(client, opening, 'GetPublicKey', { KeyId: id });
  // An alias may move to another key. The answer has the ARN of this one, which every later request names.
  const { KeyId, KeySpec = 'of another type', KeyUsage, SigningAlgorithms, EncryptionAlgorithms } = found;
  const call = <Name extends keyof Answers>(
    verb: Call['verb'],
    name: Name,
    input: object,
    abort?: AbortSignal,
  ): Promise<Answers[Name]> => send(client, { service: AWS, verb, subject: KeyId, signal: abort }, name, input);
  const sign = async (
    Message: Uint8Array,
    MessageType: string,
    SigningAlgorithm: string,
    abort?: AbortSignal,
  ): Promise<Uint8Array> =>
    (await call('sign with', 'Sign', { KeyId, Message, MessageType, SigningAlgorithm }, abort)).Signature;

  const type = typeOf(opening, found);
  const key = { uri: `awskms:///${KeyId}`, type, publicKey: found.PublicKey, honours: [], oaepDigests: [] };
  switch (type && KeyUsage) {
    case 'SIGN_VERIFY':
      if (type === 'ED25519') {
        return {
          ...key,
          signMessage(message, request) {
            if (message.length <= LONGEST_MESSAGE) return sign(message, 'RAW', 'ED25519_SHA_512', request.signal);
            const limit = `AWS KMS signs at most ${LONGEST_MESSAGE} bytes with Ed25519`;
            throw new EvpError('ERR_LIMIT_EXCEEDED', `${limit}, and the message has ${message.length}`);
          },
        };
      }
      return {
        ...key,
        digests: digestsOf(SigningAlgorithms),
        paddings: (['pkcs1', 'pss'] as const).filter((name) => SigningAlgorithms.join().includes(FAMILIES[name])),
        signDigest(hash, request) {
          const family = type === 'EC' ? 'ECDSA' : FAMILIES[request.padding as keyof typeof FAMILIES];
          return sign(hash, 'DIGEST', `${family}_${suffixOf(request.digest)}`, request.signal);
        },
      };
    case 'ENCRYPT_DECRYPT':
      return {
        ...key,
        oaepDigests: digestsOf(EncryptionAlgorithms),
        async decrypt(CiphertextBlob, request) {
          const input = { KeyId, CiphertextBlob, EncryptionAlgorithm: `RSAES_OAEP_${suffixOf(request.digest)}` };
          return (await call('decrypt with', 'Decrypt', input, request.signal)).Plaintext;
        },
      };
    case 'KEY_AGREEMENT':
      return {
        ...key,
        async derive({ spki }, request) {
          const input = { KeyId, KeyAgreementAlgorithm: 'ECDH', PublicKey: spki };
          return (await call('derive with', 'DeriveSharedSecret', input, request.signal)).SharedSecret;
        },
      };
    default:
      throw failure(
        opening,
        'unsupported',
        type ? `it is for ${KeyUsage}` : `it is ${KeySpec}, and not EC, RSA or Ed25519`,
      );
  }
}

async function open(uri: string, { signal }: OpenRequest, state: State): Promise<RemoteKey & StoreEntry> {
  const [, id, region] = KEY_URI.exec(uri) ?? [];
  if (!id)
    throw invalidUri(AWS, 'awskms:/// and then a key id, alias/NAME or an ARN. A host is the setting "endpoint"');
  return openKey(state.given ?? (await state.own.at(region)), id, signal);
}

async function list(uri: string, request: OpenRequest, state: State): Promise<StoreEntry[]> {
  if (!/^awskms:\/{0,3}$/i.test(uri)) {
    const key = await open(uri, request, state);
    return [{ uri: key.uri, name: /alias\/.*/.exec(uri)?.[0], type: key.type }];
  }
  const client = state.given ?? (await state.own.at());
  const call: Call = { service: AWS, verb: 'list', subject: 'the keys', signal: request.signal };
  const pages = async <Name extends 'ListKeys' | 'ListAliases'>(name: Name): Promise<Answers[Name][]> => {
    const all: Answers[Name][] = [];
    do {
      all.push(await send(client, call, name, { Marker: all.at(-1)?.NextMarker }));
    } while (all.at(-1)?.Truncated);
    return all;
  };
  const keys = (await pages('ListKeys')).flatMap(({ Keys }) => Keys);
  // Aliases take a permission of their own, and the keys are worth listing without them.
  const aliases = (await thoseThatOpen(['ListAliases'] as const, pages)).flat().flatMap(({ Aliases }) => Aliases);
  const names = new Map(aliases.map(({ TargetKeyId, AliasName }) => [TargetKeyId, AliasName]));
  return thoseThatOpen(keys, async ({ KeyId }) => {
    const key = await openKey(client, KeyId, request.signal);
    return { uri: key.uri, name: names.get(KeyId), type: key.type };
  });
}

/** Keys in AWS KMS, at `awskms:///` and then a key id, `alias/NAME` or an ARN. Settings: `client`, or `region` and `endpoint`. */
const awsKms: Provider = signerProvider<State>({
  name: AWS.name,
  scheme: 'awskms',
  version: VERSION,
  concurrency: CONCURRENCY,
  init(_core, config) {
    const { client, ...settings } = readSettings(AWS.name, SETTINGS, config);
    const own = new Clients(async (region) => {
      const Kms = await sdkClass<Client>('KMS');
      const call: Call = { service: AWS, verb: 'open', subject: 'a client' };
      return callService(call, z.custom<Client>(), () => new Kms({ ...settings, ...(region && { region }) }));
    });
    return { given: client, own };
  },
  teardown: ({ own }) => own.closeAll((client) => client.destroy()),
  open,
  list,
});

export default awsKms;
