// A key's exported parameters, as the writers want them.
import type { Param } from '../../../params/param.js';
import { requireParam } from '../../../params/table.js';
import { readNumbers, type RsaNumbers, withCrtValues } from '../numbers.js';
import { RSA_PSS_PARAMS } from '../params.js';
import { readRestrictions, type Restrictions } from '../restrictions.js';

type FullFactor = Readonly<Record<'prime' | 'exponent' | 'coefficient', bigint>>;

export interface PrivateNumbers extends Readonly<Record<'n' | 'e' | 'd', bigint>> {
  readonly p: Omit<FullFactor, 'coefficient'>;
  readonly q: FullFactor;
  readonly others: readonly FullFactor[];
}

export function numbersOf(params: readonly Param[]): RsaNumbers {
  return readNumbers(RSA_PSS_PARAMS.read(params));
}

/** Another provider's export may lack CRT values, which are then derived. */
export function privateNumbersOf(params: readonly Param[]): PrivateNumbers {
  const { n, e, factors = [], ...rest } = numbersOf(params);
  const purpose = 'An RSA private key file';
  const d = requireParam(rest.d, 'd', purpose);
  requireParam(factors.at(0), 'rsa-factor1', purpose);
  const [p, q, ...others] = withCrtValues(d, factors) as FullFactor[];
  return { n, e, d, p, q, others };
}

export function restrictionsOf(params: readonly Param[]): Restrictions | undefined {
  return readRestrictions(RSA_PSS_PARAMS.read(params));
}
