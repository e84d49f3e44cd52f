// Keys in the Transit engine of Vault or OpenBao.
import * as z from 'zod/mini';
import { decodeBase64, encodeBase64, encodeBase64Url } from '../../common/base64.js';
import { isBytes } from '../../common/bytes.js';
import { VERSION } from '../../common/version.js';
import type { StoreEntry } from '../../core/dispatch/key-files.js';
import type { Provider } from '../../core/dispatch/provider.js';
import { cannot } from '../../kit/backed/decline.js';
import type { OpenRequest, RemoteKey, SignRequest } from '../../kit/signer/definition.js';
import { text } from '../schemas.js';
import { signerProvider } from '../signer.js';
import { type Call, callService, checked, CONCURRENCY, failure, invalidUri, thoseThatOpen } from './service.js';
import { type Settings, VAULT, VaultClient, vaultSettings } from './vault-client.js';

/** A name is as Transit's routes have it. One in the form of a token is a slip, which would end up in logs. */
const NAME = String.raw`(?!hv[sbr]\.[\w-]{24}|[sbr]\.[a-z0-9]{24})\w(?:[\w.-]*\w)?`;
const URI = new RegExp(String.raw`^(hashivault|openbao):(?:\/\/(?:(${NAME})(?:\/([1-9]\d{0,8}))?)?\/?)?$`, 'i');
const FORM = 'hashivault://NAME or openbao://NAME, and optionally /VERSION. The host and the token are settings';

/** Bytes in base64, after `prefix`. */
const base64 = (prefix = /^/): z.ZodMiniType<Uint8Array> =>
  z.pipe(
    z.pipe(
      z.string(),
      z.transform((value): unknown => decodeBase64(value.replace(prefix, ''))),
    ),
    z.custom<Uint8Array>(isBytes, 'base64') as z.ZodMiniType<Uint8Array>,
  );
const reply = <Shape extends z.core.$ZodShape>(data: Shape): z.ZodMiniObject<{ data: z.ZodMiniObject<Shape> }> =>
  z.object({ data: z.object(data) });

const KEY = reply({
  type: z.string(),
  latest_version: z.int(),
  min_available_version: z._default(z.int(), 0),
  derived: z.optional(z.boolean()),
  soft_deleted: z.optional(z.boolean()),
  // By version. Their shape depends on the type, and a symmetric key may have none.
  keys: z.optional(z.unknown()),
});
const PUBLIC_KEYS = reply({ keys: z.record(z.string(), z.object({ public_key: text })) });
const ED25519_KEY = z.object({ public_key: base64() });
const NAMES = reply({ keys: z.array(text) });
const SIGNATURE = reply({ signature: base64(/^vault:v\d+:/) });
const PLAINTEXT = reply({ plaintext: base64() });

/** By Transit's name for a type, up to the first hyphen. */
const TYPES: ReadonlyMap<string, string> = new Map([
  ['ecdsa', 'EC'],
  ['ed25519', 'ED25519'],
  ['rsa', 'RSA'],
]);

/** In lower case, these are Transit's names too. */
const DIGESTS = [
  'SHA2-256',
  'SHA2-384',
  'SHA2-512',
  'SHA2-224',
  'SHA1',
  'SHA3-256',
  'SHA3-384',
  'SHA3-512',
  'SHA3-224',
];

interface Place {
  readonly scheme: string;
  readonly name: string | undefined;
  readonly version: number | undefined;
}

/** A key with all its versions that are still in use. */
interface Key {
  readonly type: string;
  /** The one that the URI names, or else the latest. */
  readonly version: number;
  readonly versions: Readonly<Record<string, { public_key: string }>>;
}

function parse(uri: string): Place {
  const match: (string | undefined)[] = URI.exec(uri) ?? [];
  const [, scheme, name, version] = match;
  if (!scheme) throw invalidUri(VAULT, FORM);
  return { scheme: scheme.toLowerCase(), name, version: version === undefined ? undefined : Number(version) };
}

async function readKey(
  client: VaultClient,
  name: string,
  wanted: number | undefined,
  signal: Call['signal'],
): Promise<Key> {
  const call: Call = { service: VAULT, verb: 'open', subject: wanted ? `${name}/${wanted}` : name, signal };
  const { data } = await callService(call, KEY, () => client.request(`keys/${encodeURIComponent(name)}`, signal));
  const type = TYPES.get(data.type.split('-')[0]);
  if (!type) throw failure(call, 'unsupported', `it is ${data.type}, and not EC, RSA or Ed25519`);
  if (data.derived) throw failure(call, 'unsupported', 'it is derived, so each context has another public key');
  if (data.soft_deleted) throw failure(call, 'disabled', 'it is soft-deleted');
  const [version, versions] = [wanted ?? data.latest_version, checked(call, PUBLIC_KEYS, { data }).data.keys];
  if (version in versions) return { type, version, versions };
  if (version > data.latest_version || version < data.min_available_version) throw failure(call, 'missing');
  throw failure(call, 'disabled', 'it is older than min_decryption_version');
}

function rsaOptions({ padding, saltLength }: SignRequest): object {
  if (padding !== 'pss') return { signature_algorithm: 'pkcs1v15' };
  // Go takes 0 to mean as long as possible.
  if (saltLength === 0) throw cannot(VAULT.name, 'sign with an empty salt');
  return { signature_algorithm: 'pss', salt_length: String(saltLength) };
}

async function open(uri: string, request: OpenRequest, settings: Settings): Promise<RemoteKey> {
  const { name, version: wanted } = parse(uri);
  if (!name) throw invalidUri(VAULT, FORM);
  const client = new VaultClient(settings);
  // A name alone means the latest version, which rotation changes. Every later request names this one.
  const { type, version, versions } = await readKey(client, name, wanted, request.signal);
  const callTo = (verb: Call['verb'], signal?: AbortSignal): Call => ({
    service: VAULT,
    verb,
    subject: `${name}/${version}`,
    signal,
  });
  const sign = async (input: Uint8Array, { signal }: SignRequest, options?: object): Promise<Uint8Array> => {
    const body = { input: encodeBase64(input), key_version: version, ...options };
    return (
      await callService(callTo('sign with', signal), SIGNATURE, () => client.request(`sign/${name}`, signal, body))
    ).data.signature;
  };

  if (type === 'ED25519') {
    const x = encodeBase64Url(checked(callTo('open'), ED25519_KEY, versions[version]).public_key);
    return { publicKey: { kty: 'OKP', crv: 'Ed25519', x }, honours: [], signMessage: sign };
  }
  const key: RemoteKey = {
    publicKey: versions[version].public_key,
    digests: DIGESTS,
    paddings: ['pkcs1', 'pss'],
    honours: ['saltlen'],
    oaepDigests: [],
    signDigest: (hash, signing) =>
      sign(hash, signing, {
        prehashed: true,
        hash_algorithm: signing.digest?.toLowerCase(),
        ...(type === 'RSA' && rsaOptions(signing)),
      }),
  };
  if (type === 'EC') return key;
  return {
    ...key,
    oaepDigests: ['SHA256'],
    async decrypt(ciphertext, { signal }) {
      const body = { ciphertext: `vault:v${version}:${encodeBase64(ciphertext)}` };
      return (
        await callService(callTo('decrypt with', signal), PLAINTEXT, () =>
          client.request(`decrypt/${name}`, signal, body),
        )
      ).data.plaintext;
    },
  };
}

async function list(uri: string, { signal }: OpenRequest, settings: Settings): Promise<StoreEntry[]> {
  const { scheme, name, version } = parse(uri);
  const call: Call = { service: VAULT, verb: 'list', subject: name ?? 'the keys', signal };
  const client = await callService(call, z.custom<VaultClient>(), () => new VaultClient(settings).withOneToken());
  const entry = (keyName: string, { type }: Key, number: number | string): StoreEntry => ({
    uri: `${scheme}://${keyName}/${number}`,
    name: keyName,
    type,
  });
  if (name) {
    const key = await readKey(client, name, version, signal);
    return (version ? [version] : Object.keys(key.versions)).map((number) => entry(name, key, number));
  }
  const listNames = async (): Promise<string[]> =>
    (await callService(call, NAMES, () => client.request('keys?list=true', signal))).data.keys;
  const names = await listNames();
  const entries = await thoseThatOpen(names, async (each) => {
    const key = await readKey(client, each, undefined, signal);
    return entry(each, key, key.version);
  });
  // A token that has expired can get the same answer as one that may not read a key. It cannot list again.
  if (entries.length < names.length) await listNames();
  return entries;
}

/**
 * Keys in the Transit engine of Vault or OpenBao, at `hashivault://NAME` or `openbao://NAME` and optionally `/VERSION`.
 * Settings: `address`, `token`, `mount` and `namespace`.
 */
const vaultTransit: Provider = signerProvider<Settings>({
  name: VAULT.name,
  scheme: 'hashivault',
  aliases: ['openbao'],
  version: VERSION,
  concurrency: CONCURRENCY,
  init: (_core, config) => vaultSettings(config),
  open,
  list,
});

export default vaultTransit;
