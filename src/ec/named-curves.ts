import { hexToBytes } from '@noble/hashes/utils.js';
import { bigIntToBytes, equalBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { nearest, quote } from '../common/text.js';
import { Curve } from './curve.js';
import { OTHER_BINARY_CURVES } from './curves/binary-other.js';
import { SECG_BINARY_CURVES } from './curves/binary-secg.js';
import { BRAINPOOL_CURVES } from './curves/brainpool.js';
import type { CurveConstants } from './curves/constants.js';
import { PRIME_CURVES } from './curves/prime.js';
import { createEquation, type FieldType } from './equation.js';

/** An entry in the table of curves. Nothing is computed until it is used. */
export class NamedCurve {
  readonly constants: CurveConstants;
  readonly #fieldType: FieldType;
  #curve: Curve | undefined;

  constructor(fieldType: FieldType, constants: CurveConstants) {
    this.constants = constants;
    this.#fieldType = fieldType;
  }

  get names(): string[] {
    const { name, nistName, secgName, oid } = this.constants;
    return [name, nistName, secgName, oid].filter((alias) => alias !== undefined);
  }

  get seed(): Uint8Array | undefined {
    return this.constants.seed === undefined ? undefined : hexToBytes(this.constants.seed);
  }

  get curve(): Curve {
    if (!this.#curve) {
      const { p, a, b, x, y, order, cofactor } = this.constants;
      const equation = createEquation(this.#fieldType, p, a, b);
      const width = equation.field.byteLength;
      this.#curve = new Curve(
        equation,
        { x: bigIntToBytes(x, width), y: bigIntToBytes(y, width) },
        order,
        cofactor,
        true,
      );
    }
    return this.#curve;
  }
}

/** Where two names stand for one curve, the better known comes first. */
export const NAMED_CURVES: readonly NamedCurve[] = [
  ...[...PRIME_CURVES, ...BRAINPOOL_CURVES].map((constants) => new NamedCurve('prime-field', constants)),
  ...[...SECG_BINARY_CURVES, ...OTHER_BINARY_CURVES].map(
    (constants) => new NamedCurve('characteristic-two-field', constants),
  ),
];

let byName: Map<string, NamedCurve> | undefined;

/** The curve with this OpenSSL, SECG or NIST name, in any letter case, or this OID. */
export function findCurve(name: string): NamedCurve | undefined {
  byName ??= new Map(NAMED_CURVES.flatMap((entry) => entry.names.map((alias) => [alias.toLowerCase(), entry])));
  return byName.get(name.toLowerCase());
}

export function unknownCurve(name: string): EvpError {
  const closest = nearest(
    name,
    NAMED_CURVES.flatMap((entry) => entry.names),
  );
  return new EvpError('ERR_INVALID_PARAM', `Unknown curve ${quote(name)}. The nearest known one is "${closest}"`);
}

/** The named curve whose every value matches. As in libcrypto, a seed counts only if both sides have one. */
export function recognise(curve: Curve, seed: Uint8Array | undefined): NamedCurve | undefined {
  return NAMED_CURVES.find(
    (entry) =>
      entry.constants.order === curve.range.order &&
      entry.curve.identity === curve.identity &&
      (curve.cofactor === 0n || curve.cofactor === entry.constants.cofactor) &&
      (!seed || equalBytes(seed, entry.seed ?? seed)),
  );
}
