import type { CurveFamily } from '../equation.js';

/** A named curve's published values. */
export interface EcCurve {
  /** OpenSSL's short name. */
  readonly name: string;
  readonly nistName?: string;
  /** The name in SEC 2, where that is not `name`. */
  readonly secgName?: string;
  readonly oid?: string;
  /** @internal */
  readonly family: CurveFamily;
  /** The prime, or the reduction polynomial with a bit for each term. */
  readonly p: bigint;
  readonly a: bigint;
  readonly b: bigint;
  /** The generator. */
  readonly x: bigint;
  readonly y: bigint;
  readonly order: bigint;
  readonly cofactor: bigint;
  /** In hex. */
  readonly seed?: string;
}
