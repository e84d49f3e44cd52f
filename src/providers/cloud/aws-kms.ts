// AWS Key Management Service, through @aws-sdk/client-kms. The types below are the part of it that is used.
import { EvpError } from '../../common/errors.js';
import { VERSION } from '../../common/version.js';
import type { StoreEntry } from '../../core/dispatch/key-files.js';
import type { Provider } from '../../core/provider.js';
import type { OpenRequest, RemoteKey } from '../../kit/signer/definition.js';
import { signerProvider } from '../signer.js';
import { Clients } from './clients.js';
import { classOf, type SdkClass, sdkFailure } from './sdk.js';
import {
  ask,
  checkSettings,
  CONCURRENCY,
  failure,
  invalidUri,
  type Service,
  thoseThatOpen,
  type Verb,
  type Verdict,
} from './service.js';

interface Page {
  readonly Truncated?: boolean;
  readonly NextMarker?: string;
}

interface Answers {
  GetPublicKey: {
    KeyId: string;
    PublicKey: Uint8Array;
    KeySpec?: string;
    KeyUsage?: string;
    SigningAlgorithms?: string[];
    EncryptionAlgorithms?: string[];
  };
  Sign: { Signature: Uint8Array };
  Decrypt: { Plaintext?: Uint8Array };
  DeriveSharedSecret: { SharedSecret: Uint8Array };
  ListKeys: Page & { Keys?: { KeyId: string }[] };
  ListAliases: Page & { Aliases?: { AliasName: string; TargetKeyId?: string }[] };
}

type Send = (input: object, options: object) => Promise<unknown>;
type Client = { send: Send; destroy(): void } & Partial<Record<Uncapitalize<keyof Answers>, Send>>;

interface State {
  readonly given: Client | undefined;
  readonly own: Clients<Client>;
}

const VERDICTS: readonly (readonly [RegExp, Verdict])[] = [
  [/^(?:NotFound|InvalidArn)/, 'ERR_NOT_FOUND'],
  [/^(?:AccessDenied|NotAuthorized|UnrecognizedClient|InvalidClientTokenId|ExpiredToken)/, 'ERR_ACCESS_DENIED'],
  [/^(?:InvalidSignature|IncompleteSignature|MissingAuthenticationToken|CredentialsProvider)/, 'ERR_ACCESS_DENIED'],
  [/^(?:Disabled|KMSInvalidState)/, 'ERR_KEY_DISABLED'],
  [/^(?:Throttling|LimitExceeded)/, 'ERR_THROTTLED'],
  [/^(?:UnsupportedOperation|InvalidKeyUsage)/, 'ERR_UNSUPPORTED_ALGORITHM'],
  [/^(?:InvalidCiphertext|IncorrectKey)/, 'ERR_DECRYPT_FAILED'],
  [/^(?:DependencyTimeout|KeyUnavailable|ServiceUnavailable|TimeoutError)/, 'ERR_IO'],
];

const AWS: Service = {
  name: 'aws-kms',
  settings: { client: { method: 'send' }, region: 'text', endpoint: 'text' },
  judge: ({ name = '' }) => VERDICTS.find(([pattern]) => pattern.test(name))?.[1],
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

type Caller = <Name extends keyof Answers>(
  verb: Verb,
  name: Name,
  input: object,
  signal: AbortSignal | undefined,
) => Promise<Answers[Name]>;

/** Sends requests about one subject. */
function caller(client: Client, subject: string): Caller {
  return <Name extends keyof Answers>(verb: Verb, name: Name, input: object, signal: AbortSignal | undefined) =>
    ask(AWS, verb, subject, signal, async () => {
      const options = { abortSignal: signal };
      // The class `KMS` has a method for each request, and `KMSClient` takes a command object.
      const method = client[(name[0].toLowerCase() + name.slice(1)) as Uncapitalize<Name>];
      if (method) return method.call(client, input, options);
      const Command = await sdkClass<object>(`${name}Command`);
      return client.send(new Command(input), options);
    }) as Promise<Answers[Name]>;
}

async function openKey(client: Client, id: string, signal: AbortSignal | undefined): Promise<RemoteKey & StoreEntry> {
  const found = await caller(client, id)('open', 'GetPublicKey', { KeyId: id }, signal);
  // An alias may move to another key. The answer has the ARN of this one, which every later request names.
  const { KeyId, KeySpec = '', KeyUsage, SigningAlgorithms = [], EncryptionAlgorithms = [] } = found;
  const call = caller(client, KeyId);
  const sign = async (
    Message: Uint8Array,
    MessageType: string,
    SigningAlgorithm: string,
    abort?: AbortSignal,
  ): Promise<Uint8Array> =>
    (await call('sign with', 'Sign', { KeyId, Message, MessageType, SigningAlgorithm }, abort)).Signature;

  const type = KeySpec === 'ECC_NIST_EDWARDS25519' ? 'ED25519' : /^(?:EC(?=C_)|RSA)/.exec(KeySpec)?.[0];
  const key = { uri: `awskms:///${KeyId}`, type, publicKey: found.PublicKey, honours: [] };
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
          return (await call('decrypt with', 'Decrypt', input, request.signal)).Plaintext ?? new Uint8Array();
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
      throw failure(AWS, 'open', id, 'ERR_UNSUPPORTED_ALGORITHM', `it is ${KeySpec}, and not EC, RSA or Ed25519`);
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
  const pages = async <Name extends 'ListKeys' | 'ListAliases'>(name: Name): Promise<Answers[Name][]> => {
    const all: Answers[Name][] = [];
    do {
      all.push(await caller(client, 'the keys')('list', name, { Marker: all.at(-1)?.NextMarker }, request.signal));
    } while (all.at(-1)?.Truncated && all.at(-1)?.NextMarker);
    return all;
  };
  const keys = (await pages('ListKeys')).flatMap(({ Keys = [] }) => Keys);
  // Aliases take a permission of their own, and the keys are worth listing without them.
  const aliases = (await thoseThatOpen(['ListAliases'] as const, pages)).flat().flatMap(({ Aliases = [] }) => Aliases);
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
    const { client, ...settings } = checkSettings(AWS, config);
    const own = new Clients(async (region) => {
      const Kms = await sdkClass<Client>('KMS');
      return ask(AWS, 'open', 'a client', undefined, () =>
        Promise.resolve(new Kms({ ...settings, ...(region && { region }) })),
      );
    });
    return { given: client as Client | undefined, own };
  },
  teardown: ({ own }) => own.closeAll((client) => client.destroy()),
  open,
  list,
});

export default awsKms;
