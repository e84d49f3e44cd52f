import { sha256 } from '@noble/hashes/sha2.js';
import { expectBigInt, wrongType } from '../common/arguments.js';
import { BoundedCache } from '../common/bounded-cache.js';
import { bigIntToBytes, bytesToBigInt, wipe } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import type { Commitment } from './ecdsa.js';
import { EcGroup } from './group.js';

/** A `SigningSetup` as two numbers. Whoever learns `kinv` and the signature learns the private key. */
export interface SetupValues {
  /** The inverse of the nonce k, modulo the order. */
  readonly kinv: bigint;
  /** The x of k times the generator, modulo the order. */
  readonly r: bigint;
}

// Numbers can be copied and cannot be wiped, so the only way to refuse a second use is to remember the first.
const REMEMBERED_SETUPS = 65_536;
const spent = new BoundedCache<bigint, { isSpent: boolean }>(2 * REMEMBERED_SETUPS);

/** A nonce's share of a signature, computed ahead: the `kinv` and `r` of `ECDSA_sign_setup`. It signs once. */
export class SigningSetup {
  /** The r of the signature to come. */
  readonly r: bigint;
  readonly #group: EcGroup;
  readonly #isFromValues: boolean;
  #commitment: Commitment | undefined;

  private constructor(group: EcGroup, commitment: Commitment, isFromValues: boolean) {
    this.r = commitment.r;
    this.#group = group;
    this.#commitment = commitment;
    this.#isFromValues = isFromValues;
  }

  /** For a commitment to a fresh nonce. @internal */
  static wrap(group: EcGroup, commitment: Commitment): SigningSetup {
    return new SigningSetup(group, commitment, false);
  }

  /**
   * From numbers, as `ECDSA_do_sign_ex` takes them. Throws `ERR_INVALID_ARGUMENT` for one outside [1, n - 1].
   * Signing throws `ERR_INVALID_STATE` if either was in one of the last 65,536 such setups that this process used.
   */
  static fromValues(group: EcGroup, values: SetupValues): SigningSetup {
    const { order, byteLength } = EcGroup.curveOf(group).range;
    const [kinv, r] = (['kinv', 'r'] as const).map((name) => {
      const value = expectBigInt((Object(values) as Partial<SetupValues>)[name], `value ${name}`);
      if (value > 0n && value < order) return value;
      throw new EvpError('ERR_INVALID_ARGUMENT', `The value ${name} must be from 1 to the group's order less 1`);
    });
    return new SigningSetup(group, { r, inverseK: bigIntToBytes(kinv, byteLength) }, true);
  }

  /** Takes the values out of a setup that a caller passed. @internal */
  static useUp(setup: unknown, group: EcGroup): Commitment {
    if (typeof setup !== 'object' || setup === null || !(#group in setup))
      throw wrongType('setup', 'a SigningSetup', setup);
    if (!setup.#group.equals(group))
      throw new EvpError('ERR_INVALID_KEY', 'The precomputed values are for a different curve');
    const commitment = setup.#take();
    if (setup.#isFromValues) spend(commitment);
    return commitment;
  }

  /** Hands the values out, which uses this object up. `BigInt` is not constant-time and cannot be wiped. */
  toValues(): SetupValues {
    const { r, inverseK } = this.#take();
    const kinv = bytesToBigInt(inverseK);
    wipe(inverseK);
    return { kinv, r };
  }

  #take(): Commitment {
    const commitment = this.#commitment;
    this.#commitment = undefined;
    if (commitment) return commitment;
    throw usedUp();
  }
}

/** The same r is the same nonce or its opposite, and the same inverse under another r gives the key away too. */
function spend({ r, inverseK }: Commitment): void {
  const marks = [r, -bytesToBigInt(sha256(inverseK))].map((value) => spent.get(value, () => ({ isSpent: false })));
  if (marks.some(({ isSpent }) => isSpent)) {
    wipe(inverseK);
    throw usedUp();
  }
  for (const mark of marks) mark.isSpent = true;
}

function usedUp(): EvpError {
  return new EvpError(
    'ERR_INVALID_STATE',
    'These precomputed values are used up: a second signature with them would reveal the key. Make new ones',
  );
}
