import { sha3_256 } from '@noble/hashes/sha3.js';
import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { mismatchedHalves, sized } from '../shared/raw-keys.js';
import { MESSAGE_LENGTH, type MlKemVariant } from './variants.js';

const Q = 3329;

/** Whether every 12-bit coefficient is below q. It takes no branch on them. */
function isReduced(vector: Uint8Array): boolean {
  let excess = 0;
  for (let i = 0; i < vector.length; i += 3) {
    const pair = vector[i] | (vector[i + 1] << 8) | (vector[i + 2] << 16);
    excess |= (Q - 1 - (pair & 0xfff)) | (Q - 1 - (pair >> 12));
  }
  return excess >= 0;
}

function checkVector({ name, vectorLength }: MlKemVariant, key: Uint8Array, half: string): void {
  if (isReduced(key.subarray(0, vectorLength))) return;
  throw new EvpError('ERR_INVALID_KEY', `The ${name} ${half} key is damaged: it has a coefficient of ${Q} or more`);
}

/** FIPS 203, section 7.2: the type check and the modulus check. Returns `ek`. */
export function checkPublicKey(variant: MlKemVariant, ek: Uint8Array): Uint8Array {
  checkVector(variant, sized(ek, variant.publicLength, `${variant.name} public key`), 'public');
  return ek;
}

/** Section 7.3, and the pairwise test of section 7.1. Returns the public key that `dk` holds. */
export function checkPrivateKey(variant: MlKemVariant, dk: Uint8Array): Uint8Array {
  const { name, kem, vectorLength, publicLength, privateLength } = variant;
  checkVector(variant, sized(dk, privateLength, `${name} private key`), 'private');
  const ek = checkPublicKey(variant, kem.getPublicKey(dk));
  if (!equalBytes(sha3_256(ek), dk.subarray(vectorLength + publicLength, -32))) {
    throw new EvpError('ERR_INVALID_KEY', `The ${name} private key is damaged: the hash of its public key is wrong`);
  }
  // Decapsulation never fails, so a key whose parts disagree would only ever give wrong secrets.
  const { cipherText, sharedSecret } = kem.encapsulate(ek, new Uint8Array(MESSAGE_LENGTH));
  if (!equalBytes(kem.decapsulate(cipherText, dk), sharedSecret)) throw mismatchedHalves(name);
  return ek;
}
