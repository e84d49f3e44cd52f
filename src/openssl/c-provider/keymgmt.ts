// provider-keymgmt(7). Where that page and core_dispatch.h disagree on the order of arguments, the header is right.
import { EvpError } from '../../common/errors.js';
import {
  type KeyMgmtDispatch,
  type KeyOperation,
  Param,
  type ParamDescriptor,
  type Progress,
} from '../../entries/provider.js';
import * as F from '../constants/dispatch.js';
import {
  OSSL_KEYMGMT_SELECT_KEYPAIR,
  OSSL_KEYMGMT_VALIDATE_FULL_CHECK,
  OSSL_KEYMGMT_VALIDATE_QUICK_CHECK,
} from '../constants/numbers.js';
import type { ParamList } from '../param-lists.js';
import { type Adapter, type Table, toC, valuesOf } from './table.js';

const OPERATION_IDS: Record<KeyOperation, number> = {
  signature: F.OSSL_OP_SIGNATURE,
  keyexch: F.OSSL_OP_KEYEXCH,
  kem: F.OSSL_OP_KEM,
  asymCipher: F.OSSL_OP_ASYM_CIPHER,
};

const CHECK_TYPES = { full: OSSL_KEYMGMT_VALIDATE_FULL_CHECK, quick: OSSL_KEYMGMT_VALIDATE_QUICK_CHECK };

/** Each function is there if its C twin is, so the library's own rules judge the table. */
export function keymgmtFrom(table: Table): KeyMgmtDispatch {
  const { provctx } = table;
  // From OpenSSL 3.2, a form that gets the provider's context wins over the plain one.
  const types = (plain: number, extended: number): Adapter<(selection: number) => ParamDescriptor[]> =>
    table.has(extended)
      ? [extended, (id) => (selection) => table.list(id, provctx, selection)]
      : [plain, (id) => (selection) => table.list(id, selection)];
  return table.adapt<KeyMgmtDispatch>({
    new: [F.OSSL_FUNC_KEYMGMT_NEW, (id) => () => table.get(id, provctx)],
    free: [F.OSSL_FUNC_KEYMGMT_FREE, (id) => (key) => void table.call(id, key)],

    genInit: [
      F.OSSL_FUNC_KEYMGMT_GEN_INIT,
      (id) => (selection, params) => table.get(id, provctx, generated(selection), toC(params)),
    ],
    genSetTemplate: [
      F.OSSL_FUNC_KEYMGMT_GEN_SET_TEMPLATE,
      (id) => (genctx, template) => table.run(id, genctx, template),
    ],
    genSetParams: [F.OSSL_FUNC_KEYMGMT_GEN_SET_PARAMS, (id) => (genctx, params) => table.run(id, genctx, toC(params))],
    genSettableParams: [F.OSSL_FUNC_KEYMGMT_GEN_SETTABLE_PARAMS, (id) => () => table.list(id, null, provctx)],
    gen: [F.OSSL_FUNC_KEYMGMT_GEN, (id) => (genctx, onProgress) => table.get(id, genctx, reporter(onProgress), null)],
    genCleanup: [F.OSSL_FUNC_KEYMGMT_GEN_CLEANUP, (id) => (genctx) => void table.call(id, genctx)],
    load: [F.OSSL_FUNC_KEYMGMT_LOAD, (id) => (reference) => table.get(id, reference)],

    getParams: [
      F.OSSL_FUNC_KEYMGMT_GET_PARAMS,
      (id) => (key, names) => table.getParams(id, gettable(table, names), key),
    ],
    gettableParams: [F.OSSL_FUNC_KEYMGMT_GETTABLE_PARAMS, (id) => () => table.list(id, provctx)],
    setParams: [F.OSSL_FUNC_KEYMGMT_SET_PARAMS, (id) => (key, params) => table.run(id, key, toC(params))],
    settableParams: [F.OSSL_FUNC_KEYMGMT_SETTABLE_PARAMS, (id) => () => table.list(id, provctx)],

    has: [F.OSSL_FUNC_KEYMGMT_HAS, (id) => (key, selection) => table.test(id, key, selection)],
    match: [F.OSSL_FUNC_KEYMGMT_MATCH, (id) => (left, right, selection) => table.test(id, left, right, selection)],
    validate: [
      F.OSSL_FUNC_KEYMGMT_VALIDATE,
      (id) => (key, selection, checkType) => {
        if (!table.test(id, key, selection, CHECK_TYPES[checkType]))
          throw new EvpError('ERR_INVALID_KEY', "The key failed its provider's validation");
      },
    ],
    queryOperationName: [
      F.OSSL_FUNC_KEYMGMT_QUERY_OPERATION_NAME,
      (id) => (operation) => (table.call(id, OPERATION_IDS[operation]) as string | null) ?? undefined,
    ],

    import: [
      F.OSSL_FUNC_KEYMGMT_IMPORT,
      (id) => (key, selection, params) => table.run(id, key, selection, toC(params)),
    ],
    importTypes: types(F.OSSL_FUNC_KEYMGMT_IMPORT_TYPES, F.OSSL_FUNC_KEYMGMT_IMPORT_TYPES_EX),
    export: [
      F.OSSL_FUNC_KEYMGMT_EXPORT,
      (id) => (key, selection) => {
        const exported: Param[] = [];
        const param_cb = (params: ParamList): 1 => (exported.push(...valuesOf(params)), 1);
        table.run(id, key, selection, param_cb, null);
        return exported;
      },
    ],
    exportTypes: types(F.OSSL_FUNC_KEYMGMT_EXPORT_TYPES, F.OSSL_FUNC_KEYMGMT_EXPORT_TYPES_EX),
    dup: [F.OSSL_FUNC_KEYMGMT_DUP, (id) => (key, selection) => table.get(id, key, selection)],
  });
}

function gettable(table: Table, names: readonly string[]): ParamDescriptor[] {
  return table.list(F.OSSL_FUNC_KEYMGMT_GETTABLE_PARAMS, table.provctx).filter(({ key }) => names.includes(key));
}

/** The `OSSL_CALLBACK` of a generation. */
function reporter(onProgress: (progress: Progress) => void): (params: ParamList) => 1 {
  return (params) => {
    const number = (key: string): number => Number(Param.locate(valuesOf(params), key)?.value ?? 0);
    onProgress({ potential: number('potential'), iteration: number('iteration') });
    return 1;
  };
}

/** For a key pair, libcrypto passes the bits of its two halves and not those of its parameters. */
function generated(selection: number): number {
  return selection & OSSL_KEYMGMT_SELECT_KEYPAIR || selection;
}
