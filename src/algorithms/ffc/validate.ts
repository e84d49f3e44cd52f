// The checks of SP 800-56A rev. 3, 5.6.2.
import { bitLength, bytesToBigInt } from '../../common/bytes.js';
import type { Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import { splitTwos } from '../../math/integers.js';
import { powPublicInSlices } from '../../math/mod-exp.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { checkDomain } from './check-domain.js';
import { type Domain, invalidKey } from './domain.js';
import { assertPair, derivePublicKey, type FfcKey, publicHalf } from './key.js';
import type { FfcPolicy } from './policy.js';

export function* validateKey(
  policy: FfcPolicy,
  key: FfcKey,
  selection: Selection,
  isQuick: boolean,
  core: Core,
): Task<void> {
  const { domain, priv } = key;
  if (selection & KeyPart.domainParameters) yield* checkDomain(policy, domain, isQuick, core);
  const pub = selection & KeyPart.publicKey ? yield* publicHalf(key) : undefined;
  if (selection & KeyPart.publicKey) {
    if (pub === undefined) throw invalidKey(`The ${domain.type} key has no public key`);
    // 5.6.2.3.2: the range alone will do in a safe-prime group.
    if (isQuick && domain.group?.isSafe) domain.inRange(pub, 'public key');
    else yield* checkPublicKey(domain, pub, 'public key');
  }
  if (!(selection & KeyPart.privateKey)) return;
  if (!priv) throw invalidKey(`The ${domain.type} key has no private key`);
  checkPrivateKey(domain, bytesToBigInt(priv));
  // A check believes nothing that is remembered, so it passes the halves alone.
  if (selection & KeyPart.publicKey) assertPair({ domain, pub, priv, derived: yield* derivePublicKey(domain, priv) });
}

/** 5.6.2.3.1. Without a q, the range is all that can be checked. */
export function* checkPublicKey(domain: Domain, pub: bigint, what: string): Task<void> {
  const { p, q, group, modulus } = domain;
  domain.inRange(pub, what);
  // In a safe-prime group the subgroup is the squares, and they are far cheaper to tell than by a power.
  if (q === undefined || (group?.isSafe ? isSquare(pub, p) : (yield* powPublicInSlices(pub, q, modulus)) === 1n))
    return;
  throw invalidKey(`The ${what} is not in the subgroup of order q`);
}

/** 5.6.2.1.2. */
function checkPrivateKey({ q, bits, privateLength }: Domain, x: bigint): void {
  if (q !== undefined && x >= q) throw invalidKey('The private key is out of range: it must be below q');
  const most = privateLength ?? bits - 1;
  if (bitLength(x) > most) throw invalidKey(`The private key has more than the ${most} bits that its group allows`);
}

/** Whether `value`, in [1, prime - 1], is a square: the Jacobi symbol, by quadratic reciprocity. */
function isSquare(value: bigint, prime: bigint): boolean {
  let isPositive = true;
  for (let [a, n] = [value, prime]; a !== 0n;) {
    const { odd, twos } = (a & 1n) === 1n ? { odd: a, twos: 0 } : splitTwos(a);
    const low = Number(n & 7n);
    if (twos % 2 === 1 && (low === 3 || low === 5)) isPositive = !isPositive;
    if (low % 4 === 3 && (odd & 3n) === 3n) isPositive = !isPositive;
    [a, n] = [n % odd, odd];
  }
  return isPositive;
}
