// Azure Key Vault and Managed HSM, through @azure/keyvault-keys. The types below are the part of it that is used.
import { encodeBase64Url } from '../../common/base64.js';
import { bigIntToBytes, bytesToBigInt } from '../../common/bytes.js';
import { VERSION } from '../../common/version.js';
import type { StoreEntry } from '../../core/dispatch/key-files.js';
import type { Provider } from '../../core/provider.js';
import type { DecryptRequest, OpenRequest, RemoteKey, SignRequest } from '../../kit/signer/definition.js';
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
  type Verdict,
} from './service.js';

interface Properties {
  readonly name: string;
  readonly vaultUrl: string;
  readonly version?: string;
  readonly enabled?: boolean;
}

type Jwk = Record<'n' | 'e' | 'x' | 'y', Uint8Array> & { kty: string; crv?: string; keyOps?: string[] };
type Outcome = Promise<{ result: Uint8Array }>;

interface Client {
  readonly vaultUrl: string;
  getKey(name: string, options: object): Promise<{ key: Jwk; properties: Properties }>;
  listPropertiesOfKeys(options: object): AsyncIterable<Properties>;
  listPropertiesOfKeyVersions(name: string, options: object): AsyncIterable<Properties>;
  getCryptographyClient(
    name: string,
    options: { keyVersion: string },
  ): {
    sign(algorithm: string, digest: Uint8Array, options: object): Outcome;
    decrypt(input: { algorithm: string; ciphertext: Uint8Array }, options: object): Outcome;
    unwrapKey(algorithm: string, wrapped: Uint8Array, options: object): Outcome;
  };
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

/** By HTTP status. */
const VERDICTS: Readonly<Partial<Record<number, Verdict>>> = {
  401: 'ERR_ACCESS_DENIED',
  403: 'ERR_ACCESS_DENIED',
  404: 'ERR_NOT_FOUND',
  429: 'ERR_THROTTLED',
  503: 'ERR_IO',
};

const AZURE: Service = {
  name: 'azure-kv',
  settings: { client: { method: 'getCryptographyClient' }, credential: { method: 'getToken' } },
  judge({ name = '', statusCode, message }, verb) {
    // A disabled key is a 403 like any other. The SDK checks a key's dates itself, and then there is no status.
    const isOff = /(?:disabled|expired) key|key is disabled|^Key \S+ (?:expired at|can't be used before)/i;
    if ((statusCode ?? 403) === 403 && isOff.test(message)) return 'ERR_KEY_DISABLED';
    if (statusCode === 400 && verb === 'decrypt with') return 'ERR_DECRYPT_FAILED';
    if (/Authentication|CredentialUnavailable/.test(name)) return 'ERR_ACCESS_DENIED';
    return VERDICTS[statusCode ?? 0];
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
const jwkNumber = (bytes: Uint8Array, width?: number): string =>
  encodeBase64Url(bigIntToBytes(bytesToBigInt(bytes), width));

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
  const { key: jwk, properties } = await ask(AZURE, 'open', wanted, abortSignal, () =>
    client.getKey(name, { version: place.version, abortSignal }),
  );
  if (VAULT_HOST.test(host)) requireVault(properties.vaultUrl, host);
  if (properties.enabled === false) throw failure(AZURE, 'open', wanted, 'ERR_KEY_DISABLED');
  // A name alone means the newest version, which rotation changes. Every later request names this one.
  const keyVersion = properties.version ?? place.version;
  if (!keyVersion) throw failure(AZURE, 'open', wanted, 'ERR_PROVIDER_FAILED', 'the answer names no version');
  const subject = `${wanted}/${keyVersion}`;
  const remote = client.getCryptographyClient(name, { keyVersion });

  const may = (operation: string): boolean => jwk.keyOps?.includes(operation) ?? true;
  const sign = (algorithm: string, hash: Uint8Array, { signal }: SignRequest): Promise<Uint8Array> =>
    ask(
      AZURE,
      'sign with',
      subject,
      signal,
      async () => (await remote.sign(algorithm, hash, { abortSignal: signal })).result,
    );
  const decrypt = (ciphertext: Uint8Array, { digest, signal }: DecryptRequest): Promise<Uint8Array> =>
    ask(AZURE, 'decrypt with', subject, signal, async () => {
      const [algorithm, options] = [digest === 'SHA1' ? 'RSA-OAEP' : 'RSA-OAEP-256', { abortSignal: signal }];
      // The two requests differ only in the permission that they take.
      const outcome = may('decrypt')
        ? remote.decrypt({ algorithm, ciphertext }, options)
        : remote.unwrapKey(algorithm, ciphertext, options);
      // The SDK hands an empty plaintext over as it came, as text.
      const { result } = await outcome;
      return result.length > 0 ? result : new Uint8Array();
    });

  const type = jwk.kty.replace(/-HSM$/, '');
  const key = { uri: `azurekms://${subject}`, type, honours: [] };
  const curve = CURVES[jwk.crv ?? ''];
  if (type === 'EC' && curve && may('sign')) {
    return {
      ...key,
      publicKey: { kty: type, crv: curve.crv, x: jwkNumber(jwk.x, curve.width), y: jwkNumber(jwk.y, curve.width) },
      digests: [`SHA${curve.algorithm.slice(2, 5)}`],
      signatureFormat: 'ieee-p1363',
      signDigest: (hash, request) => sign(curve.algorithm, hash, request),
    };
  }
  if (type === 'RSA' && ['sign', 'decrypt', 'unwrapKey'].some(may)) {
    const signDigest = (hash: Uint8Array, request: SignRequest): Promise<Uint8Array> =>
      sign(`${request.padding === 'pss' ? 'PS' : 'RS'}${8 * hash.length}`, hash, request);
    return {
      ...key,
      publicKey: { kty: type, n: jwkNumber(jwk.n), e: jwkNumber(jwk.e) },
      digests: ['SHA256', 'SHA384', 'SHA512'],
      paddings: ['pkcs1', 'pss'],
      oaepDigests: ['SHA1', 'SHA256'],
      ...(may('sign') && { signDigest }),
      ...((may('decrypt') || may('unwrapKey')) && { decrypt }),
    };
  }
  throw failure(AZURE, 'open', wanted, 'ERR_UNSUPPORTED_ALGORITHM', 'it is no EC or RSA key that may sign or decrypt');
}

async function list(uri: string, { signal }: OpenRequest, state: State): Promise<StoreEntry[]> {
  const place = await locate(uri, state);
  const { client, host, name } = place;
  const entry = async (each: Place): Promise<StoreEntry> => {
    const key = await openKey(each, signal);
    return { uri: key.uri, name: each.name, type: key.type };
  };
  if (place.version) return [await entry(place)];
  const places: Place[] = [];
  await ask(AZURE, 'list', name ? `${host}/${name}` : host, signal, async () => {
    const options = { abortSignal: signal };
    const all = name ? client.listPropertiesOfKeyVersions(name, options) : client.listPropertiesOfKeys(options);
    for await (const item of all) places.push({ ...place, name: item.name, version: item.version });
  });
  return thoseThatOpen(places, entry);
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
    const settings = checkSettings(AZURE, config);
    let { credential } = settings;
    const own = new Clients(async (host) => {
      const Keys = await clientClass();
      credential ??= new (await credentialClass())();
      return new Keys(`https://${host}`, credential);
    });
    return { given: settings.client as Client | undefined, own };
  },
  open: async (uri, { signal }, state) => openKey(await locate(uri, state), signal),
  list,
});

export default azureKv;
