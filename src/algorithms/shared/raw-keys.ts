// What the key types whose halves are plain octet strings have in common.
import { copyBytes, equalBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import type { ParamTable } from '../../params/table.js';
import type { ParamRecord } from '../../params/types.js';

/** The provider's key object. Each field is the value of the parameter of that name. */
export interface RawKey {
  pub?: Uint8Array | undefined;
  priv?: Uint8Array | undefined;
  /** What `priv` was expanded from. */
  seed?: Uint8Array | undefined;
  /** The settings of a MAC key. */
  cipher?: string | undefined;
  properties?: string | undefined;
}

/** What sets one such key type apart. Each function throws `ERR_INVALID_KEY` or a parameter error to refuse. */
export interface RawKeyType {
  readonly params: ParamTable;
  /** The gettable values that every key of the type shares. */
  readonly constants: ParamRecord;
  /** The gettable values that a policy gives one key. */
  describe?(key: RawKey): ParamRecord;
  import(params: readonly Param[], core: Core): RawKey;
  generate(params: readonly Param[], core: Core): RawKey;
  /** The key that takes the place of `key` once `params` are set. It shares no secret's memory with `key`. */
  changed(key: RawKey, params: readonly Param[]): RawKey;
  validate(key: RawKey, selection: Selection, isQuick: boolean, core: Core): void;
}

interface Generation {
  readonly selection: Selection;
  params: readonly Param[];
}

/** The declaration of `pub`, less its description. */
export const RAW_PUBLIC = { type: 'octet-string', part: KeyPart.publicKey, uses: ['get', 'import', 'export'] } as const;

/** The declaration of `priv`, less its description. */
export const RAW_PRIVATE = { ...RAW_PUBLIC, part: KeyPart.privateKey } as const;

/** The declaration of `encoded-pub-key`. */
export const ENCODED_PUBLIC = {
  ...RAW_PUBLIC,
  uses: ['get', 'set', 'import'],
  description: 'The same bytes as `pub`, as a key exchange sends them.',
} as const;

/** The key manager of a type whose keys are byte strings with no domain parameters, such as X25519. */
export function rawKeyManagement(type: RawKeyType): KeyMgmtDispatch<RawKey, Generation> {
  const table = type.params;
  return {
    new: () => ({}),
    free: wipeKey,

    // There are no domain parameters: to generate them gives an empty key, and a template has nothing to pass on.
    genInit: (selection, params) => ({ selection, params }),
    genSetTemplate: () => undefined,
    genSetParams: (generation, params) => void (generation.params = [...params, ...generation.params]),
    genSettableParams: () => table.list('generate'),
    gen: ({ selection, params }, _onProgress, core) => (selection & KeyPart.keypair ? type.generate(params, core) : {}),
    genCleanup: (generation) => void (generation.params = []),

    getParams: (key, names) =>
      table.write({ ...type.constants, ...type.describe?.(key), ...key, 'encoded-pub-key': key.pub }, names),
    gettableParams: () => table.list('get'),
    setParams(key, params) {
      // The old secret is wiped last, so that a call which is cut short leaves no key of zeros.
      const previous = { ...key };
      Object.assign(key, { priv: undefined, seed: undefined, pub: undefined, ...type.changed(key, params) });
      wipeKey(previous);
    },
    settableParams: () => table.list('set'),

    has: (key, selection) =>
      (!(selection & KeyPart.privateKey) || key.priv !== undefined) &&
      (!(selection & KeyPart.publicKey) || key.pub !== undefined),
    match,
    validate: (key, selection, checkType, core) => type.validate(key, selection, checkType === 'quick', core),

    import(key, selection, params, core) {
      if (selection & KeyPart.keypair) Object.assign(key, type.import(params, core));
    },
    importTypes: (selection) => table.list('import', selection),
    export: (key, selection) => table.write({ ...key }, table.list('export', selection)),
    exportTypes: (selection) => table.list('export', selection),

    dup(key, selection) {
      const secret = (bytes: Uint8Array | undefined): Uint8Array | undefined =>
        selection & KeyPart.privateKey ? bytes && copyBytes(bytes) : undefined;
      const priv = secret(key.priv);
      return { ...key, priv, seed: secret(key.seed), pub: priv || selection & KeyPart.publicKey ? key.pub : undefined };
    },
  };
}

/** Returns a new key if `approve` returns, and wipes it if that throws. */
export function approved(key: RawKey, approve: () => void): RawKey {
  try {
    approve();
    return key;
  } catch (error) {
    wipeKey(key);
    throw error;
  }
}

const expansions = new WeakMap<Uint8Array, readonly Uint8Array[]>();

/** The secrets that `expand` derives from a key's private half. They are kept for as long as it is, and wiped with it. */
export function expansionOf(priv: Uint8Array, expand: () => readonly Uint8Array[]): readonly Uint8Array[] {
  let secrets = expansions.get(priv);
  if (!secrets) expansions.set(priv, (secrets = expand()));
  return secrets;
}

function wipeKey({ priv, seed }: RawKey): void {
  wipe(priv, seed);
  if (!priv) return;
  wipe(...(expansions.get(priv) ?? []));
  expansions.delete(priv);
}

function match(left: RawKey, right: RawKey, selection: Selection): boolean {
  if (!(selection & KeyPart.keypair)) return true;
  const half = selection & KeyPart.publicKey && left.pub && right.pub ? 'pub' : 'priv';
  const [ours, theirs] = [left[half], right[half]];
  return ours !== undefined && theirs !== undefined && equalBytes(ours, theirs) && left.cipher === right.cipher;
}

/** One half of `key`, which `owner` names in the error if it is missing, as in "ED25519 key". */
export function halfOf(key: RawKey, half: 'pub' | 'priv', owner: string): Uint8Array {
  const bytes = key[half];
  if (bytes) return bytes;
  const wanted = half === 'pub' ? 'public' : 'private';
  throw new EvpError('ERR_INVALID_KEY', `This needs a ${wanted} key, and the ${owner} has none`);
}

/** Returns `bytes` if it is absent or has `length` bytes, and throws `code` if not. */
export function sized<Bytes extends Uint8Array | undefined>(
  bytes: Bytes,
  length: number,
  what: string,
  code: 'ERR_INVALID_KEY' | 'ERR_INVALID_PARAM' | 'ERR_INVALID_ARGUMENT' = 'ERR_INVALID_KEY',
): Bytes {
  if (bytes === undefined || bytes.length === length) return bytes;
  throw new EvpError(code, `The ${what} must have ${length} bytes, not ${bytes.length}`);
}

/** The public key, under whichever of its two names it is given. */
export function givenPublicKey(values: { pub?: Uint8Array; 'encoded-pub-key'?: Uint8Array }): Uint8Array | undefined {
  const { pub, 'encoded-pub-key': encoded } = values;
  if (!pub || !encoded || equalBytes(pub, encoded)) return pub ?? encoded;
  throw new EvpError('ERR_INVALID_KEY', 'The public key is given as "pub" and as "encoded-pub-key", and they differ');
}

export function mismatchedHalves(type: string): EvpError {
  return new EvpError('ERR_INVALID_KEY', `The ${type} private key does not match the public key`);
}
