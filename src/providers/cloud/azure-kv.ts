// Azure Key Vault and Managed HSM, through @azure/keyvault-keys. The types below are the part of it that is used.
import * as z from 'zod/mini';
import { encodeBase64Url } from '../../common/base64.js';
import { bigIntToBytes, bytesToBigInt } from '../../common/bytes.js';
import { VERSION } from '../../common/version.js';
import type { StoreEntry } from '../../core/dispatch/key-files.js';
import type { Provider } from '../../core/dispatch/provider.js';
import type { DecryptRequest, OpenRequest, RemoteKey, SignRequest } from '../../kit/signer/definition.js';
import { readSettings, text } from '../schemas.js';
import { signerProvider } from '../signer.js';
import { Clients } from './clients.js';
import { classOf, clientAlone, type SdkClass, sdkFailure, sdkObject } from './sdk.js';
import {
  bytes,
  type Call,
  callService,
  checked,
  CONCURRENCY,
  failure,
  faultOf,
  invalidUri,
  type Service,
  thoseThatOpen,
} from './service.js';

interface Cryptography {
  sign(algorithm: string, digest: Uint8Array, options: object): Promise<unknown>;
  decrypt(input: { algorithm: string; ciphertext: Uint8Array }, options: object): Promise<unknown>;
  unwrapKey(algorithm: string, wrapped: Uint8Array, options: object): Promise<unknown>;
}

interface Client {
  readonly vaultUrl: string;
  getKey(name: string, options: object): Promise<unknown>;
  listPropertiesOfKeys(options: object): AsyncIterable<unknown>;
  listPropertiesOfKeyVersions(name: string, options: object): AsyncIterable<unknown>;
  getCryptographyClient(
    name: string,
    options: { keyVersion: string },
  ): Cryptography & { remoteProvider?: Cryptography };
}

interface State {
  readonly given: Client | undefined;
  readonly own: Clients<Client>;
}

interface Place {
  readonly client: Client;
  readonly host: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
}

const SETTINGS = z
  .partial(z.object({ client: sdkObject<Client>('getCryptographyClient'), credential: sdkObject('getToken') }))
  .check(clientAlone);

const optionalText = z.optional(z.string());
const KEY = z.object({
  key: z.looseObject({ kty: z.string(), crv: z.nullish(z.string()), keyOps: z.nullish(z.array(z.string())) }),
  properties: z.object({ vaultUrl: z.url('a URL'), version: optionalText, enabled: z.optional(z.boolean()) }),
});
const EC_NUMBERS = z.object({ x: bytes, y: bytes });
const RSA_NUMBERS = z.object({ n: bytes, e: bytes });
const ITEMS = z.array(z.object({ name: text, version: optionalText }));
/** The SDK hands an empty plaintext over as it came, as text. */
const OUTCOME = z.object({
  result: z.union(
    [
      bytes,
      z.pipe(
        z.literal(''),
        z.transform(() => new Uint8Array()),
      ),
    ],
    'bytes',
  ),
});
const ERROR = z.object({ details: z.object({ error: z.object({ innerError: z.object({ code: z.string() }) }) }) });

/** The whole of Key Vault's sentence, which names no key. Not every vault sends an inner code with it. */
const KEY_IS_OFF = /^Operation \w+ is not allowed (?:on an? (?:disabled|expired) key|because the 'not before')/;

const AZURE: Service = {
  name: 'azure-kv',
  read: (thrown) => ({ ...faultOf(thrown), detail: ERROR.safeParse(thrown).data?.details.error.innerError.code }),
  classify({ name = '', statusCode, detail = '', message }, verb) {
    if (statusCode === 403) {
      if (/^Key(?:Disabled|Expired|NotYetValid)$/.test(detail) || KEY_IS_OFF.test(message)) return 'disabled';
      if (/^ForbiddenBy(?:Firewall|Connection)$/.test(detail)) return 'unauthenticated';
    }
    if (statusCode === 400 && verb === 'decrypt with') return 'undecryptable';
    return /Authentication|CredentialUnavailable/.test(name) ? 'unauthenticated' : undefined;
  },
};

/** The only hosts that a URI may send a token to: Azure's own, in its public, Chinese and US government clouds. */
const VAULT_HOST = /^[a-z0-9][a-z0-9-]*\.(?:vault|managedhsm)\.(?:azure\.net|azure\.cn|usgovcloudapi\.net)$/;
const URI = /^azurekms:\/\/([^/]+)(?:\/([a-z0-9-]+)(?:\/([a-z0-9]+))?)?\/?$/i;
const FORM = 'azurekms://VAULT.vault.azure.net/NAME, and optionally /VERSION';

/** By Azure's name for the curve. Each signs with one digest. */
const CURVES: Readonly<Partial<Record<string, { crv: string; width: number; algorithm: string }>>> = {
  'P-256': { crv: 'P-256', width: 32, algorithm: 'ES256' },
  'P-256K': { crv: 'secp256k1', width: 32, algorithm: 'ES256K' },
  'P-384': { crv: 'P-384', width: 48, algorithm: 'ES384' },
  'P-521': { crv: 'P-521', width: 66, algorithm: 'ES512' },
};

/** A JWK has its numbers at a fixed width or at the least one, and Azure's may have neither. */
const jwkNumber = (number: Uint8Array, width?: number): string =>
  encodeBase64Url(bigIntToBytes(bytesToBigInt(number), width));

/** Throws if `url` is in Azure, and is another vault than the URI's. Any other host is a proxy of the caller's. */
function requireVault(url: string, host: string): void {
  const actual = new URL(url).hostname;
  if (actual !== host && VAULT_HOST.test(actual)) throw invalidUri(AZURE, `only ${actual}, which its client is for`);
}

async function locate(uri: string, { given, own }: State): Promise<Place> {
  const [, authority = '', name, version]: (string | undefined)[] = URI.exec(uri) ?? [];
  const host = authority.toLowerCase();
  if (!VAULT_HOST.test(host) && !(given && host === new URL(given.vaultUrl).host)) {
    throw invalidUri(AZURE, `${FORM}. For a host outside Azure, give a "client"`);
  }
  if (given) requireVault(given.vaultUrl, host);
  return { client: given ?? (await own.at(host)), host, name, version };
}

async function openKey(place: Place, abortSignal: AbortSignal | undefined): Promise<RemoteKey & StoreEntry> {
  const { client, host, name } = place;
  if (name === undefined) throw invalidUri(AZURE, FORM);
  const wanted = `${host}/${name}`;
  const opening: Call = { service: AZURE, verb: 'open', subject: wanted, signal: abortSignal };
  const { key: jwk, properties } = await callService(opening, KEY, () =>
    client.getKey(name, { version: place.version, abortSignal }),
  );
  if (VAULT_HOST.test(host)) requireVault(properties.vaultUrl, host);
  if (properties.enabled === false) throw failure(opening, 'disabled');
  // A name alone means the newest version, which rotation changes. Every later request names this one.
  const keyVersion = properties.version ?? place.version;
  if (!keyVersion) throw failure(opening, 'other', 'the reply is malformed: its "kid" names no version');
  const subject = `${wanted}/${keyVersion}`;
  // The SDK's client fetches the key again, and refuses an expired one, with which the service would still decrypt.
  // No option stops that. So requests go to the part of it that only sends them, as long as the SDK has that part.
  const cryptography = client.getCryptographyClient(name, { keyVersion });
  const remote = cryptography.remoteProvider ?? cryptography;

  const may = (operation: string): boolean => jwk.keyOps?.includes(operation) ?? true;
  const operate = async (
    verb: Call['verb'],
    signal: Call['signal'],
    request: (options: object) => unknown,
  ): Promise<Uint8Array> =>
    (await callService({ service: AZURE, verb, subject, signal }, OUTCOME, () => request({ abortSignal: signal })))
      .result;
  const sign = (algorithm: string, hash: Uint8Array, { signal }: SignRequest): Promise<Uint8Array> =>
    operate('sign with', signal, (options) => remote.sign(algorithm, hash, options));
  const decrypt = (ciphertext: Uint8Array, { digest, signal }: DecryptRequest): Promise<Uint8Array> => {
    const algorithm = digest === 'SHA1' ? 'RSA-OAEP' : 'RSA-OAEP-256';
    // The two requests differ only in the permission that they take.
    return operate('decrypt with', signal, (options) =>
      may('decrypt')
        ? remote.decrypt({ algorithm, ciphertext }, options)
        : remote.unwrapKey(algorithm, ciphertext, options),
    );
  };

  const type = jwk.kty.replace(/-HSM$/, '');
  const key = { uri: `azurekms://${subject}`, type, honours: [], oaepDigests: [] };
  const curve = CURVES[jwk.crv ?? ''];
  if (type === 'EC' && curve && may('sign')) {
    const { x, y } = checked(opening, EC_NUMBERS, jwk);
    return {
      ...key,
      publicKey: { kty: type, crv: curve.crv, x: jwkNumber(x, curve.width), y: jwkNumber(y, curve.width) },
      digests: [`SHA${curve.algorithm.slice(2, 5)}`],
      signatureFormat: 'ieee-p1363',
      signDigest: (hash, request) => sign(curve.algorithm, hash, request),
    };
  }
  if (type === 'RSA' && ['sign', 'decrypt', 'unwrapKey'].some(may)) {
    const { n, e } = checked(opening, RSA_NUMBERS, jwk);
    const signDigest = (hash: Uint8Array, request: SignRequest): Promise<Uint8Array> =>
      sign(`${request.padding === 'pss' ? 'PS' : 'RS'}${8 * hash.length}`, hash, request);
    return {
      ...key,
      publicKey: { kty: type, n: jwkNumber(n), e: jwkNumber(e) },
      digests: ['SHA256', 'SHA384', 'SHA512'],
      paddings: ['pkcs1', 'pss'],
      ...(may('sign') && { signDigest }),
      ...((may('decrypt') || may('unwrapKey')) && { decrypt, oaepDigests: ['SHA1', 'SHA256'] }),
    };
  }
  throw failure(opening, 'unsupported', 'it is no EC or RSA key that may sign or decrypt');
}

async function list(uri: string, { signal }: OpenRequest, state: State): Promise<StoreEntry[]> {
  const place = await locate(uri, state);
  const { client, host, name } = place;
  const entry = async (each: Place): Promise<StoreEntry> => {
    const key = await openKey(each, signal);
    return { uri: key.uri, name: each.name, type: key.type };
  };
  if (place.version) return [await entry(place)];
  const call: Call = { service: AZURE, verb: 'list', subject: name ? `${host}/${name}` : host, signal };
  const items = await callService(call, ITEMS, async () => {
    const [options, all] = [{ abortSignal: signal }, [] as unknown[]];
    const pages = name ? client.listPropertiesOfKeyVersions(name, options) : client.listPropertiesOfKeys(options);
    for await (const item of pages) all.push(item);
    return all;
  });
  return thoseThatOpen(items, (item) => entry({ ...place, name: item.name, version: item.version }));
}

async function clientClass(): Promise<SdkClass<Client>> {
  try {
    return classOf(await import('@azure/keyvault-keys' as string), 'KeyClient');
  } catch (cause) {
    throw sdkFailure(AZURE.name, '@azure/keyvault-keys', cause);
  }
}

async function credentialClass(): Promise<SdkClass<unknown>> {
  try {
    return classOf(await import('@azure/identity' as string), 'DefaultAzureCredential');
  } catch (cause) {
    throw sdkFailure(AZURE.name, '@azure/identity', cause);
  }
}

/** Keys in Azure Key Vault, at `azurekms://VAULT.vault.azure.net/NAME` and optionally `/VERSION`. Settings: `credential`, or `client`. */
const azureKv: Provider = signerProvider<State>({
  name: AZURE.name,
  scheme: 'azurekms',
  version: VERSION,
  concurrency: CONCURRENCY,
  init(_core, config) {
    const settings = readSettings(AZURE.name, SETTINGS, config);
    let { credential } = settings;
    const own = new Clients(async (host) => {
      const Keys = await clientClass();
      credential ??= new (await credentialClass())();
      return new Keys(`https://${host}`, credential);
    });
    return { given: settings.client, own };
  },
  open: async (uri, { signal }, state) => openKey(await locate(uri, state), signal),
  list,
});

export default azureKv;
