import { Digest, EvpError, LibContext, PKey, Selection } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import legacy from 'evpkit/providers/legacy';
import { formsOf } from './convert.js';
import { hex } from './hex.js';

// The legacy provider opens files that were encrypted with DES or RC2.
const context = new LibContext({ providers: [defaultProvider, legacy] });

const CHECKS = {
  private: ['parameters', 'public', 'private', 'pairwise'],
  public: ['parameters', 'public'],
  parameters: ['parameters'],
};

/** A new private key, as PEM. */
export function generate(type, params) {
  return PKey.generate(type, params, { context }).encode({ format: 'pem' });
}

/** The keys in `input`, and the repairs that it needed. */
export function read(input, passphrase) {
  const attempt = (decode) => {
    const repairs = [];
    return { keys: decode({ context, passphrase, onRepair: (repair) => repairs.push(repair) }), repairs };
  };
  const one = () => attempt((options) => [{ key: PKey.decode(input, options) }]);
  try {
    const all = attempt((options) => PKey.decodeAll(input, options));
    // A key that is commented out or revoked is in no list, and a single read says what is the matter with it.
    return all.keys.length > 0 ? all : one();
  } catch (error) {
    if (error.code === 'ERR_PASSPHRASE_REQUIRED') throw error;
    const { keys, repairs } = one();
    return { keys, repairs: [...repairs, { name: 'unread-keys', message: error.message }] };
  }
}

/** All that the page shows of one of those keys: by default the first private one, or else the first. */
export function describe({ keys, repairs }, chosen) {
  const choices = keys.map(({ key, name }) => ({ type: key.type, part: partOf(key), name }));
  const index =
    chosen ??
    Math.max(
      0,
      choices.findIndex(({ part }) => part === 'private'),
    );
  const { key } = keys[index];
  const { type, part, name } = choices[index];
  const { bits, securityBits } = key;
  const report = { type, part, name, bits, securityBits, repairs, checks: CHECKS[part], choices, index };
  return {
    ...report,
    metadata: metadataOf(key),
    params: paramsOf(key),
    fingerprints: fingerprintsOf(key),
    ...formsOf(key),
  };
}

/** With each certificate's fingerprint in its place. */
function metadataOf(key) {
  const { certificates = [], ...rest } = key.metadata;
  const sha256 = Digest.fetch('SHA256', { context });
  return { ...rest, certificates: certificates.map((der) => hex(sha256.digest(der))) };
}

function fingerprintsOf(key) {
  return ['ssh', 'jwk', 'spki'].flatMap((kind) => {
    try {
      return [{ kind, text: key.fingerprint(kind) }];
    } catch (error) {
      if (error instanceof EvpError) return [];
      throw error;
    }
  });
}

/** Rejects with the reason if the key fails. The async call lets other jobs through while it tests a prime. */
export function check(key, kind) {
  return key.checkAsync(kind);
}

function partOf(key) {
  if (key.has(Selection.privateKey)) return 'private';
  return key.has(Selection.publicKey) ? 'public' : 'parameters';
}

function paramsOf(key) {
  const descriptions = new Map(key.gettableParams().map((descriptor) => [descriptor.key, descriptor.description]));
  const names = [...descriptions.keys()];
  const namesIn = (params) => new Set(params.map((param) => param.key));
  // Whatever the public half lacks is private, so no list of names can miss a secret.
  const publicNames = namesIn(key.dup(Selection.publicKey).getParams(names));
  const mainNames = namesIn(key.toData().filter(({ type }) => type !== 'integer'));
  return key.getParams(names).map(({ key: name, value }) => ({
    name,
    text: textOf(value),
    description: descriptions.get(name) ?? '',
    isPrivate: !publicNames.has(name),
    isMain: mainNames.has(name),
  }));
}

function textOf(value) {
  if (value instanceof Uint8Array) return hex(value);
  return typeof value === 'bigint' && value >= 2 ** 32 ? `0x${value.toString(16)}` : String(value);
}
