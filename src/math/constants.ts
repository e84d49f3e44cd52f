// The digits that standards take from e and π. To compute them costs less than to ship them.

/** Bits beyond those wanted, which absorb the rounding of every term of a series. */
const GUARD_BITS = 32;

/** ⌊e · 2^bits⌋, as the sum of 1/k!. */
export function euler(bits: number): bigint {
  let sum = 0n;
  for (let term = 1n << BigInt(bits + GUARD_BITS), k = 1n; term > 0n; term /= k++) sum += term;
  return sum >> BigInt(GUARD_BITS);
}

/** ⌊π · 2^bits⌋, by Machin's formula. */
export function pi(bits: number): bigint {
  const one = 1n << BigInt(bits + GUARD_BITS);
  const arccot = (x: bigint): bigint => {
    let sum = 0n;
    for (let power = one / x, k = 1n; power !== 0n; power /= -x * x, k += 2n) sum += power / k;
    return sum;
  };
  return (16n * arccot(5n) - 4n * arccot(239n)) >> BigInt(GUARD_BITS);
}
