import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { Core } from '../../core/dispatch/core.js';
import { randomSource } from '../../core/methods/random-source.js';
import { KeyPart } from '../../params/selection.js';
import { requireParam } from '../../params/table.js';
import {
  approved,
  givenPublicKey,
  halfOf,
  mismatchedHalves,
  type RawKey,
  type RawKeyType,
  sized,
} from '../shared/raw-keys.js';
import type { EcxType } from './curves.js';
import { MontgomerySuite } from './dhkem-suite.js';
import type { EddsaScheme } from './eddsa-schemes.js';
import { Eddsa } from './eddsa.js';
import type { MontgomeryCurve } from './montgomery.js';
import { EDWARDS_PARAMS, MONTGOMERY_PARAMS } from './params.js';
import type { EddsaPolicy } from './policy.js';

/** What key management needs of a curve. */
interface Arithmetic {
  readonly type: EcxType;
  publicKey(priv: Uint8Array, core: Core): Uint8Array;
  checkPublicKey(pub: Uint8Array, isQuick: boolean): void;
}

interface Pair {
  priv: Uint8Array;
  pub: Uint8Array;
}

/** The public keys that are known to belong to the private key beside them. A key's halves never change in place. */
const proven = new WeakSet<Uint8Array>();

function keyPair({ publicKey }: Arithmetic, priv: Uint8Array, core: Core): Pair {
  const pub = publicKey(priv, core);
  proven.add(pub);
  return { priv, pub };
}

/** Both halves of `key`. As in OpenSSL, a key may be imported with halves that disagree; this throws if they do. */
function provenPair({ name }: EcxType, key: RawKey, publicKey: (priv: Uint8Array) => Uint8Array): Pair {
  const [priv, pub] = [halfOf(key, 'priv', `${name} key`), halfOf(key, 'pub', `${name} key`)];
  if (!proven.has(pub) && !equalBytes(pub, publicKey(priv))) throw mismatchedHalves(name);
  proven.add(pub);
  return { priv, pub };
}

function sharedFunctions(curve: Arithmetic): Pick<RawKeyType, 'import' | 'changed' | 'validate'> {
  const { name, keyLength } = curve.type;
  const sizedPublic = (pub: Uint8Array | undefined): Uint8Array | undefined =>
    sized(pub, keyLength, `${name} public key`);
  return {
    import(params, core) {
      const values = MONTGOMERY_PARAMS.read(params);
      const pub = sizedPublic(givenPublicKey(values));
      const priv = sized(values.priv, keyLength, `${name} private key`);
      if (pub) return { pub, priv };
      return keyPair(curve, requireParam(priv, 'priv', `Without "pub", an ${name} key`), core);
    },
    // As in OpenSSL, the private key goes with the public key that it belonged to.
    changed: (_key, params) => ({ pub: sizedPublic(givenPublicKey(MONTGOMERY_PARAMS.read(params))) }),
    validate(key, selection, isQuick, core) {
      // Any bytes of the right length are a private key.
      if (selection & KeyPart.privateKey) halfOf(key, 'priv', `${name} key`);
      if (!(selection & KeyPart.publicKey)) return;
      if (selection & KeyPart.privateKey) provenPair(curve.type, key, (priv) => curve.publicKey(priv, core));
      else curve.checkPublicKey(halfOf(key, 'pub', `${name} key`), isQuick);
    },
  };
}

/** EVP_KEYMGMT-X25519(7). */
export function montgomeryKeys(curve: MontgomeryCurve): RawKeyType {
  const { name, keyLength, bits, securityBits } = curve.type;
  const arithmetic: Arithmetic = {
    type: curve.type,
    publicKey: (priv) => curve.publicKey(priv),
    // Every string is a public key, but one of small order gives no secret with any private key.
    checkPublicKey(pub, isQuick) {
      if (!isQuick) curve.sharedSecret(new Uint8Array(keyLength), pub);
    },
  };
  return {
    ...sharedFunctions(arithmetic),
    params: MONTGOMERY_PARAMS,
    constants: { bits, 'security-bits': securityBits, 'max-size': keyLength },
    generate(params, core) {
      const { group = name, 'dhkem-ikm': ikm } = MONTGOMERY_PARAMS.read(params);
      if (group.toUpperCase() !== name) {
        throw new EvpError('ERR_INVALID_PARAM', `An ${name} key cannot be in the group ${quote(group)}`);
      }
      const priv = ikm
        ? new MontgomerySuite(curve, core).derivePrivateKey(ikm, 'dhkem-ikm')
        : randomSource(core)(keyLength);
      return keyPair(arithmetic, curve.clamp(priv), core);
    },
  };
}

function edwardsArithmetic(scheme: EddsaScheme): Arithmetic {
  return {
    type: scheme.type,
    publicKey: (priv, core) => new Eddsa(scheme, core).publicKey(priv),
    // SP 800-186, D.1.3: the partial and the full validation.
    checkPublicKey(pub, isQuick) {
      const invalid = (reason: string): EvpError =>
        new EvpError('ERR_INVALID_KEY', `The ${scheme.type.name} public key ${reason}`);
      const { points } = scheme.group.arithmetic();
      if (!points.isCanonical(pub)) throw invalid('is not the canonical encoding of a point on the curve');
      if (!isQuick && !points.hasPrimeOrder(pub)) throw invalid('is on the curve, but has the wrong order');
    },
  };
}

/** The halves to sign with. Throws `ERR_INVALID_KEY` unless there are both, and they agree. */
export function signingPair(scheme: EddsaScheme, key: RawKey, core: Core): Pair {
  return provenPair(scheme.type, key, (priv) => new Eddsa(scheme, core).publicKey(priv));
}

/** The same, to exchange keys with. */
export function exchangePair(curve: MontgomeryCurve, key: RawKey): Pair {
  return provenPair(curve.type, key, (priv) => curve.publicKey(priv));
}

/** EVP_KEYMGMT-ED25519(7), under a policy. */
export function edwardsKeys(scheme: EddsaScheme, policy: EddsaPolicy): RawKeyType {
  const { keyLength, bits, securityBits } = scheme.type;
  const arithmetic = edwardsArithmetic(scheme);
  return {
    ...sharedFunctions(arithmetic),
    params: EDWARDS_PARAMS.extend(policy.keyParams),
    constants: {
      bits,
      'security-bits': securityBits,
      'max-size': 2 * keyLength,
      'mandatory-digest': '',
      ...policy.keyValues,
    },
    generate(_params, core) {
      const key = keyPair(arithmetic, randomSource(core)(keyLength), core);
      return approved(key, () => policy.approveNewKey(scheme, key.priv, key.pub, core));
    },
  };
}
