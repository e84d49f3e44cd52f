import type { KeyMgmtDispatch, KeyOperation } from '../../core/dispatch/keymgmt.js';
import type { EcKey } from '../../ec/key.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { type EcGeneration, generateKey } from './generate.js';
import { basisSources, explicitSources } from './group-params.js';
import { exportKey, importKey, keySources } from './import-export.js';
import { applySettings, contentsOf, type EcContents, type EcKeyData, type EcValues } from './key-data.js';
import { EC_PARAMS } from './params.js';
import type { EcPolicy } from './policy.js';
import { validateKey } from './validate.js';

const EC_OPERATION_NAMES: Partial<Record<KeyOperation, string>> = { signature: 'ECDSA', keyexch: 'ECDH' };

/** EVP_KEYMGMT-EC(7), under a policy. */
export function ecKeyManagement(policy: EcPolicy): KeyMgmtDispatch<EcKeyData, EcGeneration> {
  const table = EC_PARAMS.extend(policy.keyParams);
  return {
    new: () => ({}),
    free: ({ contents }) => contents?.key.free(),

    genInit: (selection, params) => ({ selection, params }),
    genSetTemplate: (generation, template) => void (generation.template = contentsOf(template)),
    genSetParams: (generation, params) => void (generation.params = [...params, ...generation.params]),
    genSettableParams: () => table.list('generate'),
    gen: (generation, _onProgress, core) => ({ contents: generateKey(policy, generation, core) }),
    genCleanup: (generation) => void (generation.params = []),

    getParams({ contents }, names) {
      if (!contents) return [];
      const sources = keySources(contents);
      if (names.every((name) => name in sources)) return table.write(sources, names);
      const { group, pointFormat } = contents.key;
      return table.write(
        { ...sources, ...explicitSources(group, pointFormat), ...basisSources(group), ...policy.describe(group) },
        names,
      );
    },
    gettableParams: () => table.list('get'),
    setParams(data, params) {
      const previous = contentsOf(data);
      data.contents = changed(previous, EC_PARAMS.read(params));
      previous.key.free();
    },
    settableParams: () => table.list('set'),

    has: ({ contents }, selection) =>
      contents ? has(contents.key, selection) : (selection & ~KeyPart.otherParameters) === 0,
    match: ({ contents: left }, { contents: right }, selection) =>
      !!left && !!right && match(left.key, right.key, selection),
    validate: (data, selection, checkType) => validateKey(policy, contentsOf(data), selection, checkType === 'quick'),
    queryOperationName: (operation) => EC_OPERATION_NAMES[operation],

    import: (data, selection, params) => void (data.contents = importKey(policy, selection, params)),
    importTypes: (selection) => table.list('import', selection),
    export: (data, selection) => exportKey(contentsOf(data), selection),
    exportTypes: (selection) => table.list('export', selection),

    dup({ contents }, selection) {
      if (!contents) return {};
      const [privateKey, publicKey] = [KeyPart.privateKey, KeyPart.publicKey].map((part) => (selection & part) !== 0);
      return { contents: { ...contents, key: contents.key.dup({ privateKey, publicKey }) } };
    },
  };
}

function has(key: EcKey, selection: Selection): boolean {
  return (
    (!(selection & KeyPart.privateKey) || key.hasPrivateKey) && (!(selection & KeyPart.publicKey) || key.hasPublicKey)
  );
}

function match(left: EcKey, right: EcKey, selection: Selection): boolean {
  if (selection & ~KeyPart.otherParameters && !left.group.equals(right.group)) return false;
  if (selection & KeyPart.publicKey)
    return right.publicKey !== undefined && left.publicKey?.equals(right.publicKey) === true;
  return !(selection & KeyPart.privateKey) || left.hasSamePrivateKey(right);
}

/** A copy with the changes made, so that the key itself is untouched if one of them fails. */
function changed(contents: EcContents, values: EcValues): EcContents {
  const { group } = contents.key;
  const key = contents.key.dup({ group: values.seed ? group.withSeed(values.seed) : group });
  try {
    if (values['encoded-pub-key']) key.setPublicKey(values['encoded-pub-key']);
    return applySettings({ ...contents, key }, values);
  } catch (error) {
    key.free();
    throw error;
  }
}
