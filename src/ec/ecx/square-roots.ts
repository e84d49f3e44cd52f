// The powers that give the square root of a fraction: RFC 8032, 5.1.3 and 5.2.3.

/** Sets the running power y to y^(2^squarings) times `factor`, which is x or the power last kept. */
export type Link = readonly [squarings: number, factor: 'x' | 'kept'] | 'keep';

/** For w = uv, u * w^e is a root of u/v if there is one, or else of -u/v. */
export interface Root {
  /** From x to x^e. */
  readonly chain: readonly Link[];
  /** If -1 is a square, a root of it. */
  readonly ofMinusOne?: bigint;
}

/** From x to x^(2^count - 1). */
function ones(count: number): Link[] {
  if (count === 1) return [];
  return count % 2 === 1 ? [...ones(count - 1), [1, 'x']] : [...ones(count / 2), 'keep', [count / 2, 'kept']];
}

/** e = (p - 5) / 8 = 2^252 - 3 */
export const ROOT_25519: Root = {
  chain: [...ones(250), [2, 'x']],
  ofMinusOne: 0x2b8324804fc1df0b2b4d00993dfbd7a72f431806ad2fe478c4ee1b274a0ea0b0n,
};

/** e = (p - 3) / 4 = 2^446 - 2^222 - 1 */
export const ROOT_448: Root = { chain: [...ones(222), 'keep', [1, 'x'], [223, 'kept']] };
