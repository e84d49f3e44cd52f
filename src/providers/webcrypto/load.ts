import { wrongType } from '../../common/arguments.js';
import { equalBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import type { Half } from '../../kit/backed/key-type.js';
import type { Param } from '../../params/param.js';
import { cryptoKeyOf, idOf, type ImportAlgorithm, kindOf, type WebKey, withSubtle } from './key.js';
import type { WebKeyType } from './web-key-type.js';

/** The halves of a key, of which at least one is present. */
export interface CryptoKeyHalves {
  readonly privateKey?: CryptoKey | undefined;
  readonly publicKey?: CryptoKey | undefined;
}

function isHalf(value: unknown, half: Half): value is CryptoKey {
  return Object.prototype.toString.call(value) === '[object CryptoKey]' && (value as CryptoKey).type === half;
}

/** The half that says most about a `CryptoKey` or a pair of them, and the public half if there is one. */
export function halvesOf(value: unknown): { main: CryptoKey; publicKey: CryptoKey | undefined } {
  if (isHalf(value, 'private')) return { main: value, publicKey: undefined };
  if (isHalf(value, 'public')) return { main: value, publicKey: value };
  const { privateKey, publicKey } = Object(value) as Record<string, unknown>;
  if (isHalf(publicKey, 'public') && privateKey === undefined) return { main: publicKey, publicKey };
  if (isHalf(publicKey, 'public') && isHalf(privateKey, 'private')) return { main: privateKey, publicKey };
  throw wrongType('key', 'a private or public CryptoKey, or a CryptoKeyPair', value);
}

/** PKCS#8 or SubjectPublicKeyInfo. */
export async function exportDer(cryptoKey: CryptoKey): Promise<Uint8Array> {
  if (!cryptoKey.extractable) {
    throw new EvpError('ERR_NOT_EXPORTABLE', 'The public CryptoKey is not extractable. Import it as extractable');
  }
  const format = cryptoKey.type === 'private' ? 'pkcs8' : 'spki';
  return new Uint8Array(await withSubtle((subtle) => subtle.exportKey(format, cryptoKey)));
}

export async function fromExtractable(
  { type }: WebKeyType,
  cryptoKey: CryptoKey,
  core: Core,
  settings: readonly Param[] = [],
): Promise<WebKey> {
  const der = await exportDer(cryptoKey);
  try {
    return new BackedKey(type, type.import([...settings, ...type.readDer(der, cryptoKey.type as Half)], core));
  } finally {
    wipe(der);
  }
}

export async function loadKey(kind: WebKeyType, reference: unknown, core: Core): Promise<WebKey> {
  const { main, publicKey } = halvesOf(reference);
  if (main.extractable || main === publicKey) return fromExtractable(kind, main, core);

  const key = publicKey ? await fromExtractable(kind, publicKey, core) : await recovered(kind, main, core);
  const { name, hash } = main.algorithm as Partial<RsaHashedKeyAlgorithm> & KeyAlgorithm;
  const id = idOf({ name, hash: hash?.name });
  const purpose = kind.purposes(key.portable).find((each) => idOf(each) === id);
  if (!purpose || !(await isPair(main, await cryptoKeyOf(key, 'public', purpose, core), purpose)))
    throw new EvpError('ERR_INVALID_KEY', 'The private CryptoKey does not match the public one');
  return key.seal(new Map([[id, Promise.resolve(main)]]));
}

async function recovered(kind: WebKeyType, privateKey: CryptoKey, core: Core): Promise<WebKey> {
  const params = await kind.recover?.(privateKey);
  if (params) return new BackedKey(kind.type, kind.type.import(params, core));
  throw new EvpError(
    'ERR_NOT_EXPORTABLE',
    `This ${privateKey.algorithm.name} CryptoKey is not extractable, so its public key is unknown. Pass { privateKey, publicKey }`,
  );
}

/** Puts the two halves to their use, since nothing else can show that they belong together. */
function isPair(privateKey: CryptoKey, publicKey: CryptoKey, purpose: ImportAlgorithm): Promise<boolean> {
  const probe = Uint8Array.of(1);
  const same = (left: ArrayBuffer, right: ArrayBuffer): boolean =>
    equalBytes(new Uint8Array(left), new Uint8Array(right));
  const test = async (subtle: SubtleCrypto): Promise<boolean> => {
    const { name } = purpose;
    switch (kindOf(purpose)) {
      case 'signature': {
        const algorithm = { name, hash: 'SHA-256', saltLength: 0 };
        return subtle.verify(algorithm, publicKey, await subtle.sign(algorithm, privateKey, probe), probe);
      }
      case 'exchange': {
        const other = (await subtle.generateKey(purpose, false, ['deriveBits'])) as CryptoKeyPair;
        return same(
          await subtle.deriveBits({ name, public: other.publicKey }, privateKey, 256),
          await subtle.deriveBits({ name, public: publicKey }, other.privateKey, 256),
        );
      }
      case 'cipher':
        return subtle.decrypt(name, privateKey, await subtle.encrypt(name, publicKey, probe)).then(
          (plaintext) => same(plaintext, probe.buffer),
          () => false,
        );
    }
  };
  const needed = ({ signature: 'sign', exchange: 'deriveBits', cipher: 'decrypt' } as const)[kindOf(purpose)];
  if (privateKey.usages.includes(needed)) return withSubtle(test);
  throw new EvpError('ERR_INVALID_KEY', `The CryptoKey is not extractable, and lacks the usage "${needed}"`);
}
