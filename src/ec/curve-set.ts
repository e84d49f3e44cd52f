import { expectBigInt, expectBytes, expectChoice, expectString } from '../common/arguments.js';
import { equalBytes, isBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { nearest, quote } from '../common/text.js';
import type { Curve } from './curve.js';
import type { EcCurve } from './curves/constants.js';
import { FIELD_TYPES } from './equation.js';
import { type CurveParameters, explicitCurve } from './explicit-curve.js';
import { EcGroup } from './group.js';
import { NamedCurve } from './named-curve.js';

/** The curves that a provider or an entry point has, and their groups. */
export class CurveSet {
  readonly entries: readonly NamedCurve[];
  readonly #isOpen: boolean;
  readonly #Group: typeof EcGroup;
  readonly #groups = new Map<NamedCurve, EcGroup>();
  #byName: Map<string, NamedCurve> | undefined;

  /** An open set also takes explicit curves that match none of its own. Any other declines what it lacks. */
  constructor(curves: readonly EcCurve[], isOpen = false, Group: typeof EcGroup = EcGroup) {
    this.entries = curves.map((constants) => new NamedCurve(constants));
    this.#isOpen = isOpen;
    this.#Group = Group;
  }

  /** The curve with this OpenSSL, SECG or NIST name, in any letter case, or this OID. */
  find(name: string): NamedCurve | undefined {
    this.#byName ??= new Map(this.entries.flatMap((entry) => entry.names.map((alias) => [alias.toLowerCase(), entry])));
    return this.#byName.get(name.toLowerCase());
  }

  fromName(name: string): EcGroup {
    const named = this.find(expectString(name, 'curve name'));
    if (!named) throw this.#isOpen ? this.#unknown(name) : this.#lacking(quote(name));
    let group = this.#groups.get(named);
    if (!group) this.#groups.set(named, (group = this.#Group.create(named.curve, named, named.seed)));
    return group;
  }

  fromParameters(parameters: CurveParameters): EcGroup {
    const {
      fieldType,
      p,
      a,
      b,
      generator,
      order,
      cofactor = 0n,
      seed,
    } = Object(parameters) as Partial<CurveParameters>;
    expectChoice(fieldType, FIELD_TYPES, 'field type');
    const coordinates = isBytes(generator)
      ? {}
      : { 'x of the generator': generator?.x, 'y of the generator': generator?.y };
    for (const [name, value] of Object.entries({ p, a, b, order, cofactor, ...coordinates }))
      expectBigInt(value, `value ${name}`);
    const family = this.entries.find(({ constants }) => constants.family.fieldType === fieldType)?.constants.family;
    if (!family) throw this.#lacking('that these parameters give');
    const curve = explicitCurve(family, parameters);
    const named = this.#recognise(curve, seed === undefined ? undefined : expectBytes(seed, 'seed'));
    if (!named && !this.#isOpen) throw this.#lacking('that these parameters give');
    return this.#Group.create(named?.curve ?? curve, named, seed);
  }

  /** The named curve whose every value matches. As in libcrypto, a seed counts only if both sides have one. */
  #recognise(curve: Curve, seed: Uint8Array | undefined): NamedCurve | undefined {
    return this.entries.find(
      (entry) =>
        entry.constants.order === curve.range.order &&
        entry.curve.identity === curve.identity &&
        (curve.cofactor === 0n || curve.cofactor === entry.constants.cofactor) &&
        (!seed || equalBytes(seed, entry.seed ?? seed)),
    );
  }

  #unknown(name: string): EvpError {
    const closest = nearest(
      name,
      this.entries.flatMap((entry) => entry.names),
    );
    return new EvpError('ERR_INVALID_PARAM', `Unknown curve ${quote(name)}. The nearest known one is "${closest}"`);
  }

  #lacking(which: string): EvpError {
    const names = this.entries.map(({ constants }) => constants.nistName ?? constants.name).join(', ');
    return new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The curve ${which} is not among this provider's: ${names}`);
  }
}
