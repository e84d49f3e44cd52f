import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import { generating, sliced } from '../../core/dispatch/twins.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import type { ParamTable } from '../../params/table.js';
import { generateKey } from './generate.js';
import { exportedValues, gettableValues, importKey } from './import-export.js';
import type { RsaKeyData } from './key-data.js';
import { RsaKey } from './key.js';
import { RSA_PARAMS, RSA_PSS_PARAMS } from './params.js';
import type { RsaPolicy } from './policy.js';
import { validateKey } from './validate.js';

interface RsaGeneration {
  params: readonly Param[];
}

/** EVP_KEYMGMT-RSA(7) for one of the two types, under a policy. */
export function rsaKeyManagement(
  type: RsaKeyData['type'],
  policy: RsaPolicy,
): KeyMgmtDispatch<RsaKeyData, RsaGeneration> {
  const table: ParamTable = (type === 'RSA' ? RSA_PARAMS : RSA_PSS_PARAMS).extend(policy.keyParams);
  return {
    new: () => ({ type }),
    free: ({ key }) => key?.free(),

    genInit(selection, params) {
      if (selection & KeyPart.keypair) return { params };
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `${type} has no parameters to generate. Generate a key`);
    },
    genSetParams: (generation, params) => void (generation.params = [...params, ...generation.params]),
    genSettableParams: () => table.list('generate'),
    ...generating(({ params }: RsaGeneration, core) => generateKey(policy, type, params, core)),
    genCleanup: (generation) => void (generation.params = []),

    getParams: (data, names) =>
      table.write({ ...gettableValues(data, names), ...(data.key && policy.describe(data.key)) }, names),
    gettableParams: () => table.list('get'),

    has,
    match: (left, right, selection) => !(selection & KeyPart.keypair) || match(left, right, selection),
    ...sliced('validate', (data: RsaKeyData, selection: Selection, checkType: string, core: Core) =>
      validateKey(policy, data, selection, checkType === 'quick', core),
    ),
    // An RSA-PSS key only signs.
    queryOperationName: (operation) => (operation === 'signature' ? 'RSA' : undefined),

    ...sliced('import', importKey),
    importTypes: (selection) => table.list('import', selection),
    ...sliced<'export', [RsaKeyData, Selection, Core], Param[]>('export', function* (data, selection) {
      if (data.key && selection & KeyPart.privateKey) yield* data.key.findFactors();
      return table.write(exportedValues(data, selection), table.list('export', selection));
    }),
    exportTypes: (selection) => table.list('export', selection),

    dup({ key, restrictions }, selection) {
      const numbers = selection & KeyPart.keypair ? key?.numbers((selection & KeyPart.privateKey) !== 0) : undefined;
      return { type, key: numbers && new RsaKey(numbers), restrictions };
    },
  };
}

function has({ key }: RsaKeyData, selection: Selection): boolean {
  if (!(selection & KeyPart.keypair)) return true;
  return key !== undefined && (!(selection & KeyPart.privateKey) || key.hasPrivateKey);
}

/** n and e settle the private half too, although one key has several values of d. Restrictions do not count. */
function match(left: RsaKeyData, right: RsaKeyData, selection: Selection): boolean {
  const half = selection & KeyPart.publicKey || KeyPart.privateKey;
  return has(left, half) && has(right, half) && left.key?.n === right.key?.n && left.key?.e === right.key?.e;
}
