// Export and import: provider-keymgmt(7), "Key Object Import, Export and Duplication Functions".
import { offers } from '../../core/dispatch/contracts.js';
import { PKey } from '../../evp/pkey.js';
import { convertParams, equalParams, findByKey } from '../../params/convert.js';
import type { Param } from '../../params/param.js';
import { KeyPart, Selection } from '../../params/selection.js';
import type { ParamDescriptor } from '../../params/types.js';
import { demand, skip, synchronously, unlessDeclined, unlessRefused } from './audit.js';
import type { Bench } from './bench.js';
import { importKnown, knownTo, type Sample } from './samples.js';

const SELECTIONS = ['parameters', 'publicKey', 'keypair'] as const;
const SECRET_NAME = /^(?:priv|d|rsa-(?:factor|exponent|coefficient)\d+)$/;

export async function checkKeyData(bench: Bench, sample: Sample): Promise<void> {
  const { dispatch } = sample.manager;
  if (offers(dispatch, 'export')) await checkExport(bench, sample);
  if (offers(dispatch, 'export') && offers(dispatch, 'import')) await checkRoundTrips(bench, sample);
  if (bench.theirManager(sample.key.type)) await checkTransfers(bench, sample);
}

/** Demands that each of `params` is as the descriptors of `list` say. */
export function demandDeclared(params: readonly Param[], descriptors: readonly ParamDescriptor[], list: string): void {
  for (const { key, type } of params) {
    const declared = findByKey(descriptors, key)?.type;
    demand(declared !== undefined, `it gave "${key}", which ${list} does not list`);
    demand(declared === type, `it gave "${key}" as ${type}, and ${list} says ${declared}`);
  }
  convertParams(params, descriptors);
}

export function demandSame(left: readonly Param[], right: readonly Param[], when: string): void {
  const isIn = (params: readonly Param[], param: Param): boolean => params.some((other) => equalParams(param, other));
  const odd = [...left, ...right].find((param) => !isIn(left, param) || !isIn(right, param));
  demand(!odd, `"${odd?.key ?? ''}" differs ${when}`);
}

/** A MAC key has no public half, and may say either that it has one or that it has none. */
export function isSecretOnly({ manager }: Sample): boolean {
  const count = (selection: Selection): number | undefined => manager.dispatch.exportTypes?.(selection).length;
  return count(Selection.publicKey) === 0 || (count(KeyPart.publicKey) === 0 && count(KeyPart.privateKey) !== 0);
}

async function checkExport(bench: Bench, { label, manager, key }: Sample): Promise<void> {
  const subject = `keymgmt ${label}`;
  for (const name of SELECTIONS) {
    await bench.check(subject, `export what it declares for Selection.${name}`, async () => {
      const data = await key.toDataAsync(Selection[name]);
      demandDeclared(data, manager.dispatch.exportTypes?.(Selection[name]) ?? [], 'exportTypes');
      const secret = name === 'keypair' ? undefined : data.find((param) => SECRET_NAME.test(param.key));
      demand(!secret, `it gave away the private "${secret?.key ?? ''}"`);
      const readable = knownTo(key.gettableParams(), data);
      const got = key.getParams(readable.map((param) => param.key));
      demandSame(knownTo(got, readable), got, 'between export and getParams');
    });
  }
  await bench.check(subject, 'export a private key or throw ERR_NOT_EXPORTABLE', async () => {
    if (!key.has(KeyPart.privateKey)) skip('the key is public');
    const [all, open] = [await unlessDeclined(() => key.toDataAsync()), await key.toDataAsync(Selection.publicKey)];
    demand(all === undefined || all.length > open.length, 'it gave the same with the private key selected as without');
    const secrets = all ? [] : key.gettableParams().filter((descriptor) => SECRET_NAME.test(descriptor.key));
    const leaked = await unlessDeclined(() => key.getParams(secrets.map((descriptor) => descriptor.key)));
    demand(!leaked?.length, 'getParams gives away what export withholds');
  });
  await bench.check(subject, 'export alike in sync and async calls', async () => {
    const data = synchronously(() => key.toData(Selection.publicKey));
    demandSame(data, await key.toDataAsync(Selection.publicKey), 'between the two');
  });
}

async function checkRoundTrips(bench: Bench, sample: Sample): Promise<void> {
  const { label, manager, key } = sample;
  const subject = `keymgmt ${label}`;
  const importData = async (data: readonly Param[], selection?: Selection): Promise<PKey> =>
    bench.keep(await PKey.fromDataAsync(manager.name, data, { ...bench.ours, selection }));

  for (const name of isSecretOnly(sample) ? (['keypair'] as const) : (['publicKey', 'keypair'] as const)) {
    await bench.check(subject, `import its own export of Selection.${name}`, async () => {
      const data = await key.toDataAsync(Selection[name]);
      const copy = await importData(data);
      const isPrivate = name === 'keypair' && key.has(KeyPart.privateKey);
      demand(copy.has(KeyPart.privateKey) === isPrivate, `the copy has ${isPrivate ? 'no' : 'a'} private key`);
      demand(await copy.equalsAsync(key), 'the copy does not equal the key');
      demandSame(data, await copy.toDataAsync(Selection[name]), 'in the copy');
    });
  }
  if (isSecretOnly(sample)) return;
  await bench.check(subject, 'import no more than the selection', async () => {
    const copy = await importData(await key.toDataAsync(), Selection.publicKey);
    demand(!copy.has(KeyPart.privateKey), 'Selection.publicKey took in the private key');
  });
  await bench.check(subject, 'refuse a public key that is cut short', async () => {
    const [data, domain] = [await key.toDataAsync(Selection.publicKey), await key.toDataAsync(Selection.parameters)];
    const victim = data.find((param) => param.type === 'octet-string' && !findByKey(domain, param.key));
    if (victim?.type !== 'octet-string') skip('its public key is no octet string');
    const damaged = data.map((param) => (param === victim ? { ...victim, value: victim.value.slice(0, -1) } : param));
    demand(!(await passesForValid(bench, sample, damaged)), `it took a short "${victim.key}" for valid`);
  });
  if (offers(manager.dispatch, 'validate')) await checkMismatch(bench, sample);
}

function checkMismatch(bench: Bench, sample: Sample): Promise<void> {
  const { label, key, other } = sample;
  return bench.check(`keymgmt ${label}`, 'refuse halves that are no pair', async () => {
    if (!other || !key.has(KeyPart.privateKey)) skip('that takes two keys');
    const stranger = await other.toDataAsync(Selection.publicKey);
    const mixed = (await key.toDataAsync()).map((param) => findByKey(stranger, param.key) ?? param);
    const taken = await passesForValid(bench, sample, mixed);
    // A provider may derive the public half, and pass over the one given.
    demand(!taken || (await taken.equalsAsync(key)), 'both import and validate accepted them');
  });
}

/** The key, if it is imported and passes what validation there is. */
function passesForValid(bench: Bench, { manager }: Sample, data: readonly Param[]): Promise<PKey | undefined> {
  return unlessRefused(async () => {
    const key = await importKnown(bench, manager, data);
    if (offers(manager.dispatch, 'validate')) await key.checkAsync(undefined, { ...bench.ours, quick: true });
    return key;
  });
}

async function checkTransfers(bench: Bench, sample: Sample): Promise<void> {
  const { label, manager, key, foreign } = sample;
  const subject = `keymgmt ${label}`;
  const part = isSecretOnly(sample) ? KeyPart.privateKey : KeyPart.publicKey;
  await bench.check(subject, 'export a key that the default provider finds valid, and as large', async () => {
    const data = (await unlessDeclined(() => key.toDataAsync())) ?? (await key.toDataAsync(Selection.publicKey));
    const known = knownTo(bench.theirManager(key.type)?.importTypes() ?? [], data);
    const copy = PKey.fromData(key.type, known, bench.theirs);
    demand(copy.has(part), 'the default provider found no key under the names that it knows');
    await unlessDeclined(() => copy.check(undefined, { quick: true }));
    for (const size of ['bits', 'securityBits'] as const) {
      demand([0, copy[size]].includes(key[size]), `${size} is ${key[size]}, and there it is ${copy[size]}`);
    }
  });
  if (!foreign || !offers(manager.dispatch, 'import')) return;
  await bench.check(subject, 'import a key of the default provider', async () => {
    const copy = await importKnown(bench, manager, foreign.toData(part | KeyPart.allParameters));
    demand(copy.has(part) && (await foreign.equalsAsync(copy)), 'the copy does not equal the key');
  });
}
