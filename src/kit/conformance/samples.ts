import { offers } from '../../core/dispatch/contracts.js';
import type { Passphrase } from '../../core/dispatch/key-files.js';
import type { KeyOperation } from '../../core/dispatch/keymgmt.js';
import type { Implementation } from '../../core/fetch/implementation.js';
import { PKey } from '../../evp/pkey.js';
import { findByKey } from '../../params/convert.js';
import type { Param } from '../../params/param.js';
import { Selection } from '../../params/selection.js';
import type { ParamDescriptor, ParamRecord, Params } from '../../params/types.js';
import { guessing, skip, unlessDeclined, unlessRefused } from './audit.js';
import type { Bench } from './bench.js';
import { type Recipe, recipesFor, referenceKey, tooSlow } from './recipes.js';

/** A key to check with: one to generate, to import or to open. A string is a URI. */
export type TestKey =
  | string
  | ((
      | { readonly type: string; readonly generate: Params }
      | { readonly type: string; readonly data: Params }
      | { readonly uri: string; readonly passphrase?: Passphrase | undefined }
    ) & {
      /** Parameters for every call of an operation with this key. */
      readonly params?: Readonly<Partial<Record<KeyOperation, ParamRecord>>> | undefined;
    });

/** A key of the provider under test, and others to set beside it. */
export interface Sample {
  readonly label: string;
  readonly manager: Implementation<'keymgmt'>;
  readonly key: PKey;
  /** A different key with the same parameters, from either provider. */
  readonly other: PKey | undefined;
  /** A different key with the same parameters from the default provider, if that knows the type. */
  readonly foreign: PKey | undefined;
  readonly params: Readonly<Partial<Record<KeyOperation, ParamRecord>>>;
}

const ADVICE = '. Say how to make a key in the keys option';

/** The caller's keys, and for each type that they leave out, keys that the kit makes itself. */
export async function gatherSamples(bench: Bench, keys: readonly TestKey[]): Promise<Sample[]> {
  const samples: (Sample | undefined)[] = [];
  // A URI may hold a PIN, so a key goes by its number.
  for (const [index, given] of keys.entries()) {
    samples.push(await givenSample(bench, typeof given === 'string' ? { uri: given } : given, `keys[${index}]`));
  }
  const covered = new Set(samples.map((sample) => sample?.manager));
  const slow = tooSlow(bench.offered('keymgmt').map(({ name }) => name));
  for (const manager of bench.offered('keymgmt').filter((each) => !covered.has(each))) {
    if (slow.includes(manager.name)) {
      await bench.check(`keymgmt ${manager.name}`, 'make a key', () => skip(`its checks take minutes${ADVICE}`));
      continue;
    }
    for (const recipe of recipesFor(bench.theirManager(manager.name)?.name ?? manager.name)) {
      samples.push(await madeSample(bench, manager, recipe));
    }
  }
  return samples.filter((sample) => sample !== undefined);
}

function givenSample(bench: Bench, given: Exclude<TestKey, string>, name: string): Promise<Sample | undefined> {
  const make = (): Promise<PKey> => {
    if ('uri' in given) return PKey.open(given.uri, { context: bench.context, passphrase: given.passphrase });
    if ('data' in given) return PKey.fromDataAsync(given.type, given.data, bench.ours);
    return PKey.generateAsync(given.type, given.generate, bench.ours);
  };
  return bench.check(name, 'give a key', async () => {
    // The caller says that this key can be had, so to decline it is a breach too.
    const key = bench.keep(
      await make().catch((error: unknown) => Promise.reject(new Error(`it threw ${String(error)}`))),
    );
    const manager = bench.offered('keymgmt').find((each) => each.owner.handle === key.provider && each.isA(key.type));
    // A store may leave its keys to another provider.
    if (!manager) return undefined;
    const foreign = await foreignKey(bench, key, recipesFor(key.type)[0]);
    const second = 'generate' in given && !foreign ? bench.keep(await make()) : undefined;
    const other = second && !(await second.equalsAsync(key)) ? second : foreign;
    return { label: `${key.type} (${name})`, manager, key, other, foreign, params: given.params ?? {} };
  });
}

function madeSample(bench: Bench, manager: Implementation<'keymgmt'>, recipe: Recipe): Promise<Sample | undefined> {
  const { name, dispatch } = manager;
  const label = recipe.label ? `${name} (${recipe.label})` : name;
  const generate = async (): Promise<PKey> => {
    const template = recipe.template?.(bench.theirs);
    return bench.keep(await PKey.generateAsync(name, recipe.params?.(), { ...bench.ours, template }));
  };
  const imported = async (): Promise<PKey> => {
    if (!offers(dispatch, 'import') || !bench.theirManager(name)) skip(`no key can be generated or imported${ADVICE}`);
    const source = referenceKey(name, bench.theirs, recipe);
    const take = (selection: Selection): Promise<PKey> => importKnown(bench, manager, source.toData(selection));
    return (await unlessDeclined(() => take(Selection.keypair))) ?? take(Selection.publicKey);
  };
  return bench.check(`keymgmt ${label}`, 'make a key', async () => {
    const generated = await guessing(() => unlessDeclined(generate), ADVICE);
    const key = generated ?? (await guessing(imported, ADVICE));
    const foreign = await foreignKey(bench, key, recipe);
    const other = generated && !recipe.fixture ? await generate() : foreign;
    return { label, manager, key, other, foreign, params: {} };
  });
}

async function foreignKey(bench: Bench, key: PKey, recipe: Recipe): Promise<PKey | undefined> {
  const manager = bench.theirManager(key.type);
  if (!manager) return undefined;
  if (recipe.fixture) return PKey.fromData(key.type, recipe.fixture(1), bench.theirs);
  const hasDomain = findByKey(manager.importTypes(Selection.parameters), 'p') !== undefined;
  const template = hasDomain ? key : undefined;
  return unlessRefused(() =>
    PKey.generateAsync(key.type, template ? {} : recipe.params?.(), { ...bench.theirs, template }),
  );
}

/** Those of `params` that `descriptors` name. */
export function knownTo(descriptors: readonly ParamDescriptor[], params: readonly Param[]): Param[] {
  return params.filter(({ key }) => findByKey(descriptors, key));
}

/** Imports into the provider under test as the library does when it moves a key. */
export async function importKnown(
  bench: Bench,
  { name, dispatch }: Implementation<'keymgmt'>,
  params: readonly Param[],
): Promise<PKey> {
  const known = knownTo(dispatch.importTypes?.(Selection.keypair) ?? [], params);
  return bench.keep(await PKey.fromDataAsync(name, known, bench.ours));
}
