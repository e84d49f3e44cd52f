import type { Dispatches, Operation } from './operations.js';
import { type ResultCheck, RESULTS } from './results.js';

type SyncName<Dispatch> = Exclude<keyof Dispatch & string, `${string}Async`>;

/** The rules for one operation's table. Wherever a rule names a function, its async twin will do. */
export interface Contract<Name extends string = string> {
  /** Every function, with what it returns. */
  readonly functions: Readonly<Record<Name, ResultCheck>>;
  /** The functions that may have an async twin. */
  readonly slow?: readonly Name[];
  /** At least one function of each list must be present. */
  readonly mandatory: readonly (readonly Name[])[];
  /** The functions of each list are present together or not at all. */
  readonly together?: readonly (readonly Name[])[];
  /** The first function of each pair needs the second. */
  readonly needs?: readonly (readonly [Name, Name])[];
}

const { boolean, bytes, descriptors, encapsulation, encoding, name, nothing, object, params, source, sourceIfAny } =
  RESULTS;

export const CONTRACTS: { readonly [Op in Operation]: Contract<SyncName<Dispatches[Op]>> } = {
  keymgmt: {
    functions: {
      new: object,
      free: nothing,
      genInit: object,
      genSetTemplate: nothing,
      genSetParams: nothing,
      genSettableParams: descriptors,
      gen: object,
      genCleanup: nothing,
      load: object,
      reference: object,
      getParams: params,
      gettableParams: descriptors,
      setParams: nothing,
      settableParams: descriptors,
      has: boolean,
      match: boolean,
      validate: nothing,
      queryOperationName: name,
      operationDefaults: params,
      import: nothing,
      importTypes: descriptors,
      export: params,
      exportTypes: descriptors,
      dup: object,
    },
    slow: ['gen', 'load', 'reference', 'validate', 'import', 'export'],
    mandatory: [['new', 'gen', 'load'], ['free'], ['has']],
    together: [
      ['gen', 'genInit', 'genCleanup'],
      ['getParams', 'gettableParams'],
      ['setParams', 'settableParams'],
      ['import', 'importTypes'],
      ['export', 'exportTypes'],
    ],
    needs: [
      ['genSetParams', 'genSettableParams'],
      ['genSettableParams', 'gen'],
      ['genSetTemplate', 'gen'],
      ['import', 'new'],
    ],
  },
  signature: {
    functions: {
      settableCtxParams: descriptors,
      sign: bytes,
      verify: boolean,
      verifyRecover: RESULTS.bytesIfAny,
      digestSign: bytes,
      digestVerify: boolean,
      digestSignInit: object,
      digestSignUpdate: nothing,
      digestSignFinal: bytes,
      digestVerifyInit: object,
      digestVerifyUpdate: nothing,
      digestVerifyFinal: boolean,
    },
    slow: ['sign', 'verify', 'verifyRecover', 'digestSign', 'digestVerify', 'digestSignFinal', 'digestVerifyFinal'],
    mandatory: [['sign', 'verify', 'digestSign', 'digestVerify', 'digestSignInit', 'digestVerifyInit']],
    together: [
      ['digestSignInit', 'digestSignUpdate', 'digestSignFinal'],
      ['digestVerifyInit', 'digestVerifyUpdate', 'digestVerifyFinal'],
    ],
  },
  keyexch: { functions: { settableCtxParams: descriptors, derive: bytes }, slow: ['derive'], mandatory: [['derive']] },
  kem: {
    functions: {
      settableCtxParams: descriptors,
      encapsulate: encapsulation,
      decapsulate: bytes,
      authEncapsulate: encapsulation,
      authDecapsulate: bytes,
    },
    slow: ['encapsulate', 'decapsulate', 'authEncapsulate', 'authDecapsulate'],
    mandatory: [['encapsulate', 'decapsulate']],
  },
  asymCipher: {
    functions: { settableCtxParams: descriptors, encrypt: bytes, decrypt: bytes },
    slow: ['encrypt', 'decrypt'],
    mandatory: [['encrypt', 'decrypt']],
  },
  digest: {
    functions: { getParams: params, newctx: object, update: nothing, final: bytes, dupctx: object, digest: bytes },
    mandatory: [['getParams'], ['newctx'], ['update'], ['final']],
  },
  cipher: {
    functions: {
      settableCtxParams: descriptors,
      getParams: params,
      encryptInit: object,
      decryptInit: object,
      update: bytes,
      final: bytes,
    },
    mandatory: [['getParams'], ['encryptInit'], ['decryptInit'], ['update'], ['final']],
  },
  mac: {
    functions: { settableCtxParams: descriptors, init: object, update: nothing, final: bytes },
    mandatory: [['init'], ['update'], ['final']],
  },
  kdf: { functions: { settableCtxParams: descriptors, derive: bytes }, slow: ['derive'], mandatory: [['derive']] },
  rand: { functions: { generate: bytes }, mandatory: [['generate']] },
  encoder: {
    functions: { doesSelection: boolean, encode: encoding },
    slow: ['encode'],
    mandatory: [['doesSelection'], ['encode']],
  },
  decoder: { functions: { decode: sourceIfAny, codec: object }, slow: ['decode'], mandatory: [['decode']] },
  store: {
    functions: { open: source, list: RESULTS.entries, delete: nothing },
    slow: ['open', 'list', 'delete'],
    mandatory: [['open']],
  },
};

export const OPERATIONS = Object.keys(CONTRACTS) as readonly Operation[];

const twins = new Map<string, string>();

/** The name of a function's async twin. It is kept, because a property is slow to find by a string that is new. */
export function twinOf(name: string): string {
  let twin = twins.get(name);
  if (twin === undefined) twins.set(name, (twin = `${name}Async`));
  return twin;
}

/** For each twin that does the same work as a plain function, that function. */
export const PLAIN_FUNCTIONS = new WeakMap<object, object>();

/** The async twin that a table has of `name`. Whoever removes or replaces its plain function in a copy means it to go too. */
export function twinIn<Call extends object>(table: Partial<Record<string, Call>>, name: string): Call | undefined {
  const twin = table[twinOf(name)];
  const plain = twin && PLAIN_FUNCTIONS.get(twin);
  return plain && plain !== table[name] ? undefined : twin;
}

/** Whether a table has the function `name` or its async twin. */
export function offers(dispatch: object, name: string): boolean {
  const functions = dispatch as Partial<Record<string, object>>;
  return (functions[name] ?? twinIn(functions, name)) !== undefined;
}
