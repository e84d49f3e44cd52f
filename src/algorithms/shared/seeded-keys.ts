// Key management for the types whose two halves follow from a seed, as OpenSSL 3.5 has it for ML-KEM and ML-DSA.
import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import { RAW_FILE_PARAMS } from '../../formats/raw-key-codec.js';
import { KeyPart } from '../../params/selection.js';
import { requireParam } from '../../params/table.js';
import { KEY_SIZE_PARAMS } from './key-params.js';
import {
  approved,
  ENCODED_PUBLIC,
  givenPublicKey,
  halfOf,
  mismatchedHalves,
  RAW_PRIVATE,
  RAW_PUBLIC,
  type RawKeyType,
  sized,
} from './raw-keys.js';

/** What sets one such key type apart. Each check throws `ERR_INVALID_KEY`. */
export interface SeededKeyType extends Pick<RawKeyType, 'params' | 'constants'> {
  readonly name: string;
  readonly seedLength: number;
  expand(seed: Uint8Array): { secretKey: Uint8Array; publicKey: Uint8Array };
  /** Returns the public key of a private one that came without its seed. */
  checkPrivateKey(priv: Uint8Array): Uint8Array;
  /** Returns `pub`. */
  checkPublicKey(pub: Uint8Array): Uint8Array;
  /** Throws to refuse a generated key. */
  approveNewKey?(priv: Uint8Array, pub: Uint8Array, core: Core): void;
}

/** The declarations that every such type has, from their descriptions. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the declarations are their own type
export function seededKeyParams(described: { seed: string; priv: string; pub: string }) {
  return {
    ...KEY_SIZE_PARAMS,
    seed: { ...RAW_PRIVATE, uses: ['get', 'import', 'export', 'generate'], description: described.seed },
    priv: { ...RAW_PRIVATE, description: described.priv },
    pub: { ...RAW_PUBLIC, description: described.pub },
  } as const;
}

const VALUES = RAW_FILE_PARAMS.extend({ 'encoded-pub-key': ENCODED_PUBLIC });

/** What `rawKeyManagement` needs for such a type. As in OpenSSL, a key is checked in full as it is imported. */
export function seededKeys(type: SeededKeyType): RawKeyType {
  const { name, seedLength } = type;
  const owner = `${name} key`;
  const expand = (seed: Uint8Array): { seed: Uint8Array; priv: Uint8Array; pub: Uint8Array } => {
    const { secretKey, publicKey } = type.expand(sized(seed, seedLength, `${name} seed`));
    return { seed, priv: secretKey, pub: publicKey };
  };
  const checkPrivateKey = (priv: Uint8Array): Uint8Array => {
    if (priv.length !== seedLength) return type.checkPrivateKey(priv);
    throw new EvpError(
      'ERR_INVALID_KEY',
      `The ${name} private key is as short as a seed. Give a seed as the parameter "seed"`,
    );
  };
  return {
    params: type.params,
    constants: type.constants,

    import(params) {
      const values = VALUES.read(params);
      const { seed, priv } = values;
      const pub = givenPublicKey(values);
      const key = seed ? expand(seed) : priv && { priv, pub: checkPrivateKey(priv) };
      if (!key) return { pub: type.checkPublicKey(requireParam(pub, 'pub', `Without "seed" or "priv", an ${owner}`)) };
      return approved(key, () => {
        if (priv && !equalBytes(priv, key.priv)) {
          throw new EvpError('ERR_INVALID_KEY', `The ${name} private key is not the one that its seed gives`);
        }
        if (pub && !equalBytes(pub, key.pub)) throw mismatchedHalves(name);
      });
    },

    generate(params, core) {
      const { seed } = VALUES.read(params);
      const key = expand(
        sized(seed, seedLength, 'parameter "seed"', 'ERR_INVALID_PARAM') ?? randomSource(core)(seedLength),
      );
      return approved(key, () => type.approveNewKey?.(key.priv, key.pub, core));
    },

    changed(key, params) {
      if (key.pub) {
        const message = `An ${owner} cannot change. Set the public key on an empty one from generateParameters`;
        throw new EvpError('ERR_INVALID_STATE', message);
      }
      const pub = givenPublicKey(VALUES.read(params));
      return { pub: pub && type.checkPublicKey(pub) };
    },

    validate(key, selection) {
      if (selection & KeyPart.privateKey) checkPrivateKey(halfOf(key, 'priv', owner));
      else if (selection & KeyPart.publicKey) type.checkPublicKey(halfOf(key, 'pub', owner));
    },
  };
}
