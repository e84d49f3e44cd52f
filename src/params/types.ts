import type { Selection } from './selection.js';

/** The JavaScript value that each parameter type holds. */
export interface ParamValues {
  integer: number;
  'unsigned-integer': bigint;
  'utf8-string': string;
  'octet-string': Uint8Array;
}

/** The `data_type` of an `OSSL_PARAM`. */
export type ParamType = keyof ParamValues;

/** What a record may give for each type. Bytes are big-endian; a boolean suits a 0-or-1 flag only. */
export interface ParamInputs {
  integer: number | bigint | boolean;
  'unsigned-integer': bigint | number | boolean | Uint8Array;
  'utf8-string': string;
  'octet-string': Uint8Array;
}

/** One named, typed value: `OSSL_PARAM`. */
export type TypedParam<Type extends ParamType = ParamType> = {
  [T in Type]: { readonly key: string; readonly type: T; readonly value: ParamValues[T] };
}[Type];

/** The name, type and range of a parameter: a descriptor `OSSL_PARAM`. */
export interface ParamDescriptor {
  readonly key: string;
  readonly type: ParamType;
  readonly description?: string;
  /** The smallest integer allowed. */
  readonly min?: number;
  /** The largest integer allowed. */
  readonly max?: number;
  /** The strings allowed, matched in any letter case. */
  readonly values?: readonly string[];
  /** For a string: an integer is taken too, and read as its decimal digits. */
  readonly orInteger?: boolean;
}

/** Where a parameter applies. The parameters of an operation, such as a signature, are `set`. */
export type ParamUse = 'get' | 'set' | 'import' | 'export' | 'generate';

/** All that is said of a parameter, in the one place that declares it. */
export interface ParamDeclaration extends Omit<ParamDescriptor, 'key'> {
  /** By default `['set']`. */
  readonly uses?: readonly ParamUse[];
  /** The `KeyPart` that selects it for import and export; by default, any does. */
  readonly part?: Selection;
}

/** Declarations by parameter name. */
export type ParamDeclarations = Readonly<Record<string, ParamDeclaration>>;

/** Parameters by name, for descriptors to convert. An `undefined` value counts as absent. */
export type ParamRecord = Readonly<Record<string, ParamInputs[ParamType] | undefined>>;

/** Parameters as callers pass them. */
export type Params = readonly TypedParam[] | ParamRecord;
