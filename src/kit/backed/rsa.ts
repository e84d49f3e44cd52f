// What every platform needs around its RSA keys, and its PKCS#1 v1.5 and PSS signatures, each with one digest.
import { FEWEST_BITS } from '../../algorithms/rsa/generate.js';
import { rsa } from '../../algorithms/rsa/index.js';
import { keyOf, type RsaKeyData } from '../../algorithms/rsa/key-data.js';
import type { RsaKey } from '../../algorithms/rsa/key.js';
import { RSA_PARAMS } from '../../algorithms/rsa/params.js';
import { unrestrictedRsa } from '../../algorithms/rsa/policy.js';
import { rsaSignature } from '../../algorithms/rsa/signature.js';
import { wipe } from '../../common/bytes.js';
import { LIMITS } from '../../common/limits.js';
import type { Core } from '../../core/dispatch/core.js';
import type { SignatureDispatch } from '../../core/dispatch/key-operations.js';
import { randomSource } from '../../core/methods/random-source.js';
import type { Param } from '../../params/param.js';
import { cannot, honourOnly } from './decline.js';
import { type KeyOrder, KeyType } from './key-type.js';

export function rsaKeyType(name: string): KeyType {
  return new KeyType(name, rsa, {
    assertPair(portable, core) {
      if (!isConsistent(keyOf(portable as RsaKeyData))) assertWorks(keyOf(portable as RsaKeyData), core);
    },
  });
}

/** Whether the CRT values undo e (RFC 8017, 3.2). It takes no power, so it is far cheaper than a trial. */
function isConsistent(key: RsaKey): boolean {
  const { e, factors = [] } = key.numbers(true);
  const [p, q] = factors;
  const undoesE = factors.every(({ prime, exponent = 0n }) => (e * exponent) % (prime - 1n) === 1n);
  return factors.length === 2 && undoesE && (q.prime * (q.coefficient ?? 0n)) % p.prime === 1n;
}

/** The shared code checks each of its results, and throws `ERR_INVALID_KEY` for a wrong one. */
function assertWorks(key: RsaKey, core: Core): void {
  wipe(key.privateOperation(new Uint8Array(key.byteLength).fill(2, 1), randomSource(core)));
}

/** The shared RSA signatures, which platforms are held to. */
export function sharedRsaSignature(): Required<SignatureDispatch> {
  return rsaSignature(unrestrictedRsa) as Required<SignatureDispatch>;
}

/** The size and exponent of a new key. `others` are parameters that the caller honours itself. */
export function planRsaKey(
  provider: string,
  params: readonly Param[],
  others: readonly string[] = [],
): { bits: number; e: bigint; order: KeyOrder } {
  honourOnly(provider, params, ['bits', 'e', 'primes', ...others]);
  const { bits = 2048, e = 65_537n, primes = 2 } = RSA_PARAMS.read(params);
  const isUsualSize = bits % 8 === 0 && bits >= FEWEST_BITS && bits <= LIMITS.rsaModulusBits;
  const isMetBy = (portable: unknown): boolean => {
    const key = keyOf(portable as RsaKeyData);
    return key.bits === bits && key.e === e && key.primeCount <= 2;
  };
  if (isUsualSize && primes === 2 && (e === 3n || e === 65_537n))
    return { bits, e, order: { kind: `of ${bits} bits with e = ${e}`, isMetBy } };
  throw cannot(
    provider,
    `make that key. It has two primes, e = 3 or 65537, and whole bytes from ${FEWEST_BITS} to ${LIMITS.rsaModulusBits} bits`,
  );
}
