import { wrongType } from '../common/arguments.js';
import { EvpError } from '../common/errors.js';
import type { Commitment } from './ecdsa.js';
import type { EcGroup } from './group.js';

/** A nonce's share of a signature, computed ahead: the `kinv` and `r` of `ECDSA_sign_setup`. It signs once. */
export class SigningSetup {
  /** The r of the signature to come. */
  readonly r: bigint;
  readonly #group: EcGroup;
  #commitment: Commitment | undefined;

  /** @internal */
  constructor(group: EcGroup, commitment: Commitment) {
    this.r = commitment.r;
    this.#group = group;
    this.#commitment = commitment;
  }

  /** Takes the values out of a setup that a caller passed. @internal */
  static useUp(setup: unknown, group: EcGroup): Commitment {
    if (typeof setup !== 'object' || setup === null || !(#group in setup))
      throw wrongType('setup', 'a SigningSetup', setup);
    if (!setup.#group.equals(group))
      throw new EvpError('ERR_INVALID_KEY', 'The precomputed values are for a different curve');
    const commitment = setup.#commitment;
    setup.#commitment = undefined;
    if (commitment) return commitment;
    throw new EvpError(
      'ERR_INVALID_STATE',
      'These precomputed values are used up: a second signature with them would reveal the key',
    );
  }
}
