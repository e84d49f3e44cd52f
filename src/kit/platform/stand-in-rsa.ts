import { RsaKey } from '../../algorithms/rsa/key.js';
import { withCrtValues } from '../../algorithms/rsa/numbers.js';
import { modInverse } from '../../math/integers.js';

let standIn: RsaKey | undefined;

/** A 2048-bit key that is no secret, for trials that need a private half where the caller has only a public one. */
export function standInRsa(): RsaKey {
  if (standIn) return standIn;
  const [p, q, e] = [(7n << 1021n) + 309n, (3n << 1022n) + 1037n, 65_537n];
  const d = modInverse(e, (p - 1n) * (q - 1n));
  return (standIn = new RsaKey({ n: p * q, e, d, factors: withCrtValues(d, [{ prime: p }, { prime: q }]) }));
}
