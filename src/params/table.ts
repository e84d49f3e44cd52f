import { EvpError } from '../common/errors.js';
import { convertValue } from './convert.js';
import type { Param } from './param.js';
import { KeyPart, type Selection } from './selection.js';
import type {
  ParamDeclaration,
  ParamDeclarations,
  ParamDescriptor,
  ParamInputs,
  ParamUse,
  ParamValues,
} from './types.js';

/** The value that a provider reads for a declaration. */
export type DeclaredValue<D extends ParamDeclaration> = D extends { readonly values: readonly (infer Value)[] }
  ? Value
  : ParamValues[D['type']];

/** The values that a provider reads, by name. */
export type DeclaredValues<D extends ParamDeclarations> = { -readonly [Key in keyof D]?: DeclaredValue<D[Key]> };

/** The values that a provider writes, by name. A function is called only if its value is wanted. */
export type ParamSources<D extends ParamDeclarations> = {
  readonly [Key in keyof D]?: ParamInputs[D[Key]['type']] | undefined | (() => ParamInputs[D[Key]['type']] | undefined);
};

/** A set of parameters, each declared once. Descriptor lists, record types and docs derive from it. */
export class ParamTable<D extends ParamDeclarations = ParamDeclarations> {
  readonly declarations: D;
  readonly #descriptors = new Map<string, ParamDescriptor>();
  readonly #lists = new Map<string, readonly ParamDescriptor[]>();

  constructor(declarations: D) {
    this.declarations = declarations;
    for (const [key, { uses: _uses, part: _part, ...descriptor }] of Object.entries(declarations)) {
      this.#descriptors.set(key, Object.freeze({ key, ...descriptor }));
    }
  }

  /** The descriptors for one use, within `selection`: what `gettableParams` and its kin return. */
  list(use: ParamUse = 'set', selection: Selection = KeyPart.all): readonly ParamDescriptor[] {
    const id = `${use}${selection}`;
    let list = this.#lists.get(id);
    if (!list) {
      list = Object.freeze(
        [...this.#descriptors.values()].filter(({ key }) => {
          const { uses = ['set'], part = KeyPart.all } = this.declarations[key];
          return uses.includes(use) && (part & selection) !== 0;
        }),
      );
      this.#lists.set(id, list);
    }
    return list;
  }

  /** The declared values among `params`, typed and checked. Other names are passed over. */
  read(params: readonly Param[]): DeclaredValues<D> {
    const values: Record<string, unknown> = {};
    for (const { key, value } of params) {
      const descriptor = this.#descriptors.get(key);
      if (descriptor) values[key] ??= convertValue(descriptor, value).value;
    }
    return values as DeclaredValues<D>;
  }

  /** Parameters for those `sources` that have a value; if `wanted` is given, for those it names alone. */
  write(sources: ParamSources<D>, wanted: readonly (string | ParamDescriptor)[] = Object.keys(sources)): Param[] {
    const params: Param[] = [];
    for (const item of wanted) {
      const descriptor = this.#descriptors.get(typeof item === 'string' ? item : item.key);
      if (!descriptor) continue;
      const source: ParamSources<ParamDeclarations>[string] = sources[descriptor.key];
      const value = typeof source === 'function' ? source() : source;
      if (value !== undefined) params.push(convertValue(descriptor, value));
    }
    return params;
  }

  /** A table with further declarations. */
  extend<const More extends ParamDeclarations>(more: More): ParamTable<D & More> {
    return new ParamTable({ ...this.declarations, ...more });
  }
}

/** Declares the parameters of a key type or an operation. */
export function declareParams<const D extends ParamDeclarations>(declarations: D): ParamTable<D> {
  return new ParamTable(declarations);
}

/** Returns `value`, or throws `ERR_MISSING_PARAM` saying that `purpose` needs `key`. */
export function requireParam<Value>(value: Value | undefined, key: string, purpose: string): Value {
  if (value !== undefined) return value;
  throw new EvpError('ERR_MISSING_PARAM', `${purpose} needs the parameter "${key}"`);
}

/** The type and range of a parameter that is 0 or 1, to spread into its declaration. */
export const FLAG = Object.freeze({ type: 'integer', min: 0, max: 1 } as const);
