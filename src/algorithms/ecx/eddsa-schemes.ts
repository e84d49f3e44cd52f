// Where Ed25519 and Ed448 differ. RFC 8032 leaves a verifier some choices, and these are OpenSSL's.
import { shake256 } from '@noble/hashes/sha3.js';
import type { Core } from '../../core/dispatch/core.js';
import type { EdwardsPoints, SignatureEquation } from '../../ec/ecx/edwards-points.js';
import { clamp25519, clamp448, type EcxType, ED25519, ED448, EDWARDS25519, EDWARDS448 } from './curves.js';
import { EdwardsGroup } from './edwards.js';

/** One of the variants in RFC 8032, section 5. */
export interface EddsaInstance {
  readonly name: string;
  /** What dom2 or dom4 starts with. Plain Ed25519 has no such prefix, and so no context. */
  readonly domain?: string;
  readonly needsContext?: boolean;
  readonly isPrehashed?: boolean;
}

export interface HashStream {
  update(data: Uint8Array): unknown;
  final(): Uint8Array;
}

export interface EddsaScheme {
  readonly type: EcxType;
  readonly group: EdwardsGroup;
  /** The first is the default. */
  readonly instances: readonly EddsaInstance[];
  clamp(scalar: Uint8Array): Uint8Array;
  /** H, which gives twice the length of a key. The first 64 bytes are PH. */
  createHash(core: Core): HashStream;
  /** H of one short input, where that is quicker. */
  readonly hash?: (input: Uint8Array, core: Core) => Uint8Array;
  accepts(points: EdwardsPoints, equation: SignatureEquation): boolean;
}

const DOM2 = 'SigEd25519 no Ed25519 collisions';
const DOM4 = 'SigEd448';

export const ed25519: EddsaScheme = {
  type: ED25519,
  group: new EdwardsGroup(EDWARDS25519, 'lenient'),
  instances: [
    { name: 'Ed25519' },
    { name: 'Ed25519ctx', domain: DOM2, needsContext: true },
    { name: 'Ed25519ph', domain: DOM2, isPrehashed: true },
  ],
  clamp: clamp25519,
  createHash: (core) => core.fetch('digest', 'SHA512').create(),
  hash: (input, core) => core.fetch('digest', 'SHA512').digest(input),
  accepts: (points, equation) => points.holdsExactly(equation),
};

export const ed448: EddsaScheme = {
  type: ED448,
  // OpenSSL finds x through an inverse square root, which the two points with x = 0 do not have.
  group: new EdwardsGroup(EDWARDS448, 'nonzero x'),
  instances: [
    { name: 'Ed448', domain: DOM4 },
    { name: 'Ed448ph', domain: DOM4, isPrehashed: true },
  ],
  clamp: clamp448,
  // A fetched digest has one fixed length, so SHAKE256 cannot be one.
  createHash() {
    const sponge = shake256.create({ dkLen: 2 * ED448.keyLength });
    return { update: (data) => sponge.update(data), final: () => sponge.digest() };
  },
  // OpenSSL works on an isogenous curve, and the map to it sends the small subgroup to the identity.
  accepts: (points, equation) => points.holdsTimesFour(equation),
};

export const EDDSA_SCHEMES = [ed25519, ed448] as const;
