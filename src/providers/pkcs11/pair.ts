// A token's private object and its public one are joined by their names alone, so only a use can show that they belong together.
import { randomBytes } from 'node:crypto';
import { equalBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { EcPoint } from '../../ec/group.js';
import { EcKey } from '../../ec/key.js';
import { EcdsaSignature } from '../../ec/signature.js';
import { ecKeyOf } from '../../kit/backed/ec.js';
import type { PrivateObject, TokenKey } from './private-object.js';
import { andThen, type Work } from './work.js';

function conclude(key: TokenKey, isPair: boolean): void {
  key.isPair = isPair;
  if (!isPair) throw new EvpError('ERR_INVALID_KEY', "The token's private key does not match its public key");
}

/** Throws `ERR_INVALID_KEY` unless the key's public half verifies the token's IEEE P1363 signature. */
export function checkSignature(key: TokenKey, digest: Uint8Array, raw: Uint8Array): void {
  const publicKey = ecKeyOf(key.portable);
  conclude(key, publicKey.verify(digest, EcdsaSignature.fromP1363(publicKey.group, raw)));
}

/** The same, by a key exchange with a throwaway peer. */
export function checkExchange(key: TokenKey, object: PrivateObject): Work<void> {
  const publicKey = ecKeyOf(key.portable);
  const other = new EcKey(publicKey.group).generate();
  const pointOf = (half: EcKey): EcPoint => EcPoint.fromBytes(publicKey.group, half.publicKeyBytes());
  return andThen(object.derive(pointOf(other)), (secret) =>
    conclude(key, equalBytes(secret, other.deriveSecret(pointOf(publicKey)))),
  );
}

/** The same, by whichever use the key allows. */
export function checkPair(key: TokenKey, object: PrivateObject): Work<void> {
  if (!object.canSign) return checkExchange(key, object);
  const digest = randomBytes(32);
  return andThen(object.sign(ecKeyOf(key.portable).group, digest), (raw) => checkSignature(key, digest, raw));
}
