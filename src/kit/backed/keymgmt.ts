import { EvpError } from '../../common/errors.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import type { Param } from '../../params/param.js';
import { KeyPart, type Selection } from '../../params/selection.js';
import { declareParams, type ParamSources, type ParamTable } from '../../params/table.js';
import type { ParamDeclarations } from '../../params/types.js';
import { BackedKey } from './backed-key.js';
import type { Generation, KeyType } from './key-type.js';

/** What a provider adds to the shared key manager. */
export interface Backing<Handle> {
  readonly provider: string;
  /** The provider's own parameters, and the values of the gettable ones. */
  readonly params?: ParamTable;
  describe?(key: BackedKey<Handle>): ParamSources<ParamDeclarations>;
  /** Throws `ERR_UNSUPPORTED_ALGORITHM` for a key that the back end has no use for. */
  accept?(portable: unknown): void;
  /** For private handles that must be counted. */
  retain?(handle: Handle): void;
  release?(handle: Handle): void;
}

type Dispatch<Handle> = KeyMgmtDispatch<BackedKey<Handle>, Generation>;

/** A key manager that lacks only `gen`, and has an `import` for its provider to build on. */
export type BackedManager<Handle> = Dispatch<Handle> &
  Required<Pick<Dispatch<Handle>, 'import' | 'importAsync' | 'validate'>>;

/** Key management for a back end that holds or uses keys of a built-in type. Add `gen` or `genAsync` to it. */
export function backedKeyManagement<Handle>(type: KeyType, backing: Backing<Handle>): BackedManager<Handle> {
  const { manager } = type;
  const own = backing.params ?? declareParams({});
  return {
    new: (core) => new BackedKey(type, manager.new(core)),
    free(key) {
      manager.free(key.portable);
      dropHandles(key, backing);
    },

    genInit: (selection, params) => ({ selection, params }),
    ...(manager.genSetTemplate && {
      genSetTemplate: (generation, template) => void (generation.template = template.portable),
    }),
    genSettableParams: () => [...manager.genSettableParams(), ...own.list('generate')],
    genCleanup: (generation) => void (generation.template = undefined),

    getParams(key, names) {
      // A list of names gets those that have a value, but whoever asks for a secret alone should hear why it has none.
      if (key.isSealed && names.length === 1 && isSecret(type, names[0])) throw notExportable(backing);
      return [...manager.getParams(key.portable, names), ...own.write(backing.describe?.(key) ?? {}, names)];
    },
    gettableParams: () => [...manager.gettableParams(), ...own.list('get')],
    setParams: (key, params) => setParams(key, params, backing),
    settableParams: () => manager.settableParams?.() ?? [],

    has: (key, selection) => key.has(selection),
    match,
    validate: (key, selection, checkType, core) =>
      manager.validate(key.portable, key.portablePart(selection), checkType, core),
    async validateAsync(key, selection, checkType, core) {
      const args = [key.portable, key.portablePart(selection), checkType, core] as const;
      if (manager.validateAsync) await manager.validateAsync(...args);
      else manager.validate(...args);
    },
    queryOperationName: (operation) => manager.queryOperationName?.(operation),

    import(key, selection, params, core) {
      manager.import(key.portable, selection, params, core);
      backing.accept?.(key.portable);
    },
    async importAsync(key, selection, params, core) {
      if (manager.importAsync) await manager.importAsync(key.portable, selection, params, core);
      else manager.import(key.portable, selection, params, core);
      backing.accept?.(key.portable);
    },
    importTypes: (selection) => [...manager.importTypes(selection), ...own.list('import', selection)],
    export(key, selection, core) {
      if (!key.isSealed || !(selection & KeyPart.privateKey)) return manager.export(key.portable, selection, core);
      throw notExportable(backing);
    },
    exportTypes: (selection) => manager.exportTypes(selection),

    dup(key, selection) {
      const handle = key.isSealed && selection & KeyPart.privateKey ? key.handles.private : undefined;
      const copy = new BackedKey<Handle>(
        type,
        manager.dup(key.portable, handle === undefined ? selection : KeyPart.all),
      );
      copy.isPair = key.isPair && (selection & KeyPart.keypair) === KeyPart.keypair;
      if (handle === undefined) return copy;
      backing.retain?.(handle);
      return copy.seal(handle);
    },
  };
}

function isSecret({ manager }: KeyType, name: string): boolean {
  const isIn = (selection: Selection): boolean => manager.exportTypes(selection).some(({ key }) => key === name);
  return isIn(KeyPart.all) && !isIn(KeyPart.all & ~KeyPart.privateKey);
}

function notExportable({ provider }: Pick<Backing<unknown>, 'provider'>): EvpError {
  return new EvpError('ERR_NOT_EXPORTABLE', `This private key may not leave the provider "${provider}"`);
}

function dropHandles<Handle>(key: BackedKey<Handle>, backing: Backing<Handle>): void {
  const handle = key.handles.private;
  key.handles = {};
  if (handle !== undefined) backing.release?.(handle);
}

function setParams<Handle>(key: BackedKey<Handle>, params: readonly Param[], backing: Backing<Handle>): void {
  const changesKey = params.some((param) => param.key === 'encoded-pub-key');
  if (changesKey && key.isSealed) {
    throw new EvpError(
      'ERR_INVALID_PARAM',
      'A private key that cannot be exported keeps its public key. Set the new one on dup(Selection.parameters)',
    );
  }
  key.type.manager.setParams?.(key.portable, params);
  if (!changesKey) return;
  key.isPair = false;
  dropHandles(key, backing);
}

/** A sealed private half is known by its public half. */
function match<Handle>(left: BackedKey<Handle>, right: BackedKey<Handle>, selection: Selection): boolean {
  const { manager } = left.type;
  if (!(selection & KeyPart.privateKey) || !(left.isSealed || right.isSealed))
    return manager.match(left.portable, right.portable, selection);
  return (
    ((selection & KeyPart.publicKey) !== 0 || (left.has(KeyPart.privateKey) && right.has(KeyPart.privateKey))) &&
    manager.match(left.portable, right.portable, (selection & ~KeyPart.privateKey) | KeyPart.publicKey)
  );
}
