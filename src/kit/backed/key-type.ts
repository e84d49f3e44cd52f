import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyMgmtDispatch } from '../../core/dispatch/keymgmt.js';
import { firstName } from '../../core/dispatch/names.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { KeyCodec } from '../../formats/key-codec.js';
import { type IdentifiedKey, readPkcs8, readSpki, writePkcs8, writeSpki } from '../../formats/key-info.js';
import type { Param } from '../../params/param.js';
import { Selection } from '../../params/selection.js';

type Having<Type, Names extends keyof Type> = Type & Required<Pick<Type, Names>>;

/** The functions that every shared key manager has. */
type SharedManager = Having<
  KeyMgmtDispatch,
  | 'new'
  | 'genInit'
  | 'genSettableParams'
  | 'gen'
  | 'genCleanup'
  | 'getParams'
  | 'gettableParams'
  | 'match'
  | 'validate'
  | 'import'
  | 'importTypes'
  | 'export'
  | 'exportTypes'
  | 'dup'
>;

/** One half of a key pair. */
export type Half = 'private' | 'public';

/** What a generation has been told. `template` is a key object of the shared manager. */
export interface Generation {
  readonly selection: Selection;
  readonly params: readonly Param[];
  template?: unknown;
}

/** Where a key type needs more than its shared manager. */
export interface KeyTraits {
  /** Overrides a key's own settings, so that platforms get the one encoding that they all read. */
  readonly plainForm?: readonly Param[];
  /** Throws `ERR_INVALID_KEY` if the halves disagree. Absent if import has made sure of that. */
  readonly assertPair?: (portable: unknown, core: Core) => void;
}

/** A key type's shared key manager, with the DER that carries its keys to a platform and back. */
export class KeyType {
  readonly name: string;
  /** All its names, for an entry in a provider's table. */
  readonly names: string;
  /** @internal */
  readonly manager: SharedManager;
  readonly #codec: Having<KeyCodec, 'oids' | 'pkcs8' | 'spki'>;
  /** @internal */
  readonly traits: KeyTraits;

  /** @internal */
  constructor(name: string, { keymgmt = [], decoder = [] }: Algorithms, traits: KeyTraits = {}) {
    const isNamed = ({ names }: { names: string }): boolean => firstName(names) === name;
    const [{ names, dispatch }] = keymgmt.filter(isNamed);
    this.name = name;
    this.names = names;
    this.manager = dispatch as SharedManager;
    this.#codec = decoder.find(isNamed)?.dispatch.codec?.() as Having<KeyCodec, 'oids' | 'pkcs8' | 'spki'>;
    this.traits = traits;
  }

  /** A new key object of the shared manager. Of two parameters with one name, the first counts. */
  import(params: readonly Param[], core: Core): unknown {
    const portable = this.manager.new(core);
    this.manager.import(portable, Selection.keypair, params, core);
    return portable;
  }

  /** The domain parameters and settings that a generation asks for, with no key. */
  parametersFor(generation: Generation, core: Core): unknown {
    return this.generate({ ...generation, selection: Selection.parameters }, core);
  }

  /** Generates with the shared manager. */
  generate({ selection, params, template }: Generation, core: Core): unknown {
    const { manager } = this;
    const state = manager.genInit(selection, manager.genSetParams ? [] : params, core);
    try {
      if (template !== undefined) manager.genSetTemplate?.(state, template);
      manager.genSetParams?.(state, params);
      return manager.gen(state, () => undefined, core);
    } finally {
      manager.genCleanup(state);
    }
  }

  /** PKCS#8 for the private half, and SubjectPublicKeyInfo for the public one. */
  toDer(portable: unknown, half: Half, core: Core): Uint8Array {
    const { oids, pkcs8, spki } = this.#codec;
    const selection = half === 'private' ? Selection.keypair : Selection.publicKey;
    const params = [...(this.traits.plainForm ?? []), ...this.manager.export(portable, selection, core)];
    return half === 'private'
      ? writePkcs8({ oid: oids[0], ...pkcs8.write(params) })
      : writeSpki({ oid: oids[0], ...spki.write(params) });
  }

  /** The reverse of `toDer`, as parameters for `import`. */
  readDer(der: Uint8Array, half: Half): Param[] {
    const { oids, pkcs8, spki } = this.#codec;
    const info: IdentifiedKey = half === 'private' ? readPkcs8(der) : readSpki(der);
    if (oids.includes(info.oid)) return (half === 'private' ? pkcs8 : spki).read(info);
    throw new EvpError('ERR_INVALID_KEY', `The key has the algorithm ${info.oid}, which is not ${this.name}`);
  }
}

/** The key that a back end is asked for. */
export interface KeyOrder {
  /** Such as "of 3072 bits". Absent if the type leaves no choice. */
  readonly kind?: string;
  /** Whether a key object of the shared manager is such a key. Absent if its import sees to that. */
  readonly isMetBy?: (portable: unknown) => boolean;
}
