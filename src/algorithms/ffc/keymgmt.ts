import { wipe } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import { generating, sliced } from '../../core/dispatch/twins.js';
import { findByKey } from '../../params/convert.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { ParamTable } from '../../params/table.js';
import type { ParamDeclarations } from '../../params/types.js';
import { type FfcGeneration, generateKey } from './generate.js';
import { gettableSources, importKey, readPublicKey } from './import-export.js';
import { copyKey, type FfcKey, type FfcKeyData, haveSamePrivateKey, keyOf, publicHalf } from './key.js';
import { DH_PARAMS, FFC_TABLES, type FfcType } from './params.js';
import type { FfcPolicy } from './policy.js';
import { validateKey } from './validate.js';

/** EVP_KEYMGMT-DSA(7), -DH(7) or -DHX(7), under a policy. */
export function ffcKeyManagement(type: FfcType, policy: FfcPolicy): KeyMgmtDispatch<FfcKeyData, FfcGeneration> {
  const table = new ParamTable<ParamDeclarations>({ ...FFC_TABLES[type].declarations, ...policy.keyParams });
  const partsOf = ({ parts = [] }: FfcKeyData, selection: Selection): Param[] =>
    parts.filter(({ key }) => findByKey(table.list('export', selection), key));
  return {
    new: () => ({}),
    free: ({ key }) => wipe(key?.priv),

    genInit: (selection, params) => ({ type, selection, params }),
    genSetTemplate: (generation, template) => void (generation.template = keyOf(template).domain),
    genSetParams: (generation, params) => void (generation.params = [...params, ...generation.params]),
    genSettableParams: () => table.list('generate'),
    ...generating(function* (generation: FfcGeneration, core) {
      return { key: yield* generateKey(policy, generation, core) };
    }),
    genCleanup: (generation) => void (generation.params = []),

    getParams({ key, parts = [] }, names) {
      if (!key) return parts.filter((param) => names.includes(param.key));
      return table.write({ ...gettableSources(key), ...policy.describe(key) }, names);
    },
    gettableParams: () => table.list('get'),
    setParams(data, params) {
      const key = keyOf(data);
      const pub = readPublicKey(DH_PARAMS.read(params));
      if (pub !== undefined)
        data.key = {
          domain: key.domain,
          priv: key.priv,
          derived: key.derived,
          pub: key.domain.inRange(pub, 'public key'),
        };
    },
    settableParams: () => table.list('set'),

    has: (data, selection) => (selection & ~held(data)) === 0,
    match: ({ key: left }, { key: right }, selection) => !!left && !!right && match(left, right, selection),
    ...sliced('validate', (data: FfcKeyData, selection: Selection, checkType: string, core: Core) =>
      validateKey(policy, keyOf(data), selection, checkType === 'quick', core),
    ),
    queryOperationName: (operation) => (type === 'DHX' && operation === 'keyexch' ? 'DH' : undefined),

    import: (data, selection, params, core) => importKey(type, policy, data, selection, params, core),
    importTypes: (selection) => table.list('import', selection),
    ...sliced<'export', [FfcKeyData, Selection, Core], Param[]>('export', function* (data, selection) {
      const { key } = data;
      if (!key) return partsOf(data, selection);
      if (selection & KeyPart.publicKey) yield* publicHalf(key);
      return table.write(gettableSources(key), table.list('export', selection));
    }),
    exportTypes: (selection) => table.list('export', selection),

    dup: (data, selection) =>
      data.key
        ? {
            key: copyKey(data.key, (selection & KeyPart.publicKey) !== 0, (selection & KeyPart.privateKey) !== 0),
          }
        : { parts: partsOf(data, selection) },
  };
}

function held({ key, parts = [] }: FfcKeyData): Selection {
  const hasPrivateKey = key ? key.priv : findByKey(parts, 'priv');
  const hasPublicKey = key ? key.derivesPublicKey === true || key.pub !== undefined : findByKey(parts, 'pub');
  const parameters = key ? KeyPart.allParameters : KeyPart.otherParameters;
  return parameters | (hasPrivateKey ? KeyPart.privateKey : 0) | (hasPublicKey ? KeyPart.publicKey : 0);
}

function match(left: FfcKey, right: FfcKey, selection: Selection): boolean {
  if (selection & ~KeyPart.otherParameters && !left.domain.equals(right.domain)) return false;
  if (selection & KeyPart.publicKey) return left.pub !== undefined && left.pub === right.pub;
  return !(selection & KeyPart.privateKey) || haveSamePrivateKey(left, right);
}
