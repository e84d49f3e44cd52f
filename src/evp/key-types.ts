import type { KeyOperation } from '../core/dispatch/keymgmt.js';
import type { KeyTypes } from '../core/key-types.js';
import type { Param } from '../params/param.js';
import type { ParamTable } from '../params/table.js';
import type { ParamDeclaration, ParamInputs, ParamRecord, ParamType, ParamUse } from '../params/types.js';

/** A key type's name. The known ones are suggested, and any other is allowed. */
export type KeyTypeName = Extract<keyof KeyTypes, string> | (string & {});

/** The declarations of a known key type for one operation; `undefined` if there are none. */
export type DeclarationsOf<Type extends keyof KeyTypes, Op extends string> =
  KeyTypes[Type] extends Record<Op, ParamTable<infer Declarations>> ? Declarations : undefined;

/** The names among `D` that have a use and a type. */
export type NamesFor<D, Use extends ParamUse, Type extends ParamType = ParamType> = {
  [Key in keyof D & string]: D[Key] extends { readonly type: Type }
    ? Use extends (D[Key] extends { readonly uses: readonly (infer Uses)[] } ? Uses : 'set')
      ? Key
      : never
    : never;
}[keyof D & string];

/** A name with a dot, such as `pkcs11.label`, belongs to one provider and is checked at run time alone. */
export type ProviderParamName = `${string}.${string}`;

/** The record that the declarations `D` allow for one use. */
export type RecordFor<D, Use extends ParamUse> = {
  readonly [Key in NamesFor<D, Use>]?:
    | (D[Key] extends ParamDeclaration ? ParamInputs[D[Key]['type']] : never)
    | (D[Key] extends { readonly orInteger: true } ? number : never)
    | undefined;
} & Readonly<Record<ProviderParamName, ParamRecord[string]>>;

// The next four index by the key type. A conditional type would make PKey<'EC'> unassignable to PKey.

/** The record that each key type takes for one use of an operation. */
export type RecordsByType<Op extends string, Use extends ParamUse> = {
  [Type in keyof KeyTypes]: DeclarationsOf<Type, Op> extends undefined
    ? ParamRecord
    : RecordFor<DeclarationsOf<Type, Op>, Use>;
} & Record<string, ParamRecord>;

/** The names of each key type's gettable parameters of one type. */
export type GettableByType<Value extends ParamType> = {
  [Type in keyof KeyTypes]: NamesFor<DeclarationsOf<Type, 'keymgmt'>, 'get', Value> | ProviderParamName;
} & Record<string, string>;

/** The parameters of a call on a key type: an array, or a record whose names are checked if the type is known. */
export type KeyParams<Type extends string, Op extends KeyOperation | 'keymgmt', Use extends ParamUse = 'set'> =
  readonly Param[] | RecordsByType<Op, Use>[Uppercase<Type>];

/** The name of a key's gettable parameter that has the type `Value`. */
export type GettableName<
  Type extends string,
  Value extends ParamType = ParamType,
> = GettableByType<Value>[Uppercase<Type>];
