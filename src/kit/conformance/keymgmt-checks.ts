// The rest of provider-keymgmt(7): has, parameters, match, dup and validate.
import { offers } from '../../core/dispatch/contracts.js';
import type { PKey } from '../../evp/pkey.js';
import type { Param } from '../../params/param.js';
import { KeyPart, Selection } from '../../params/selection.js';
import type { ParamDescriptor } from '../../params/types.js';
import { demand, skip, unlessDeclined, unlessRefused } from './audit.js';
import type { Bench } from './bench.js';
import { checkKeyData, demandDeclared, demandSame, isSecretOnly } from './key-data-checks.js';
import { knownTo, type Sample } from './samples.js';

const PARTS = [KeyPart.privateKey, KeyPart.publicKey, KeyPart.domainParameters, KeyPart.otherParameters];

export async function checkKeyManagement(bench: Bench, sample: Sample): Promise<void> {
  const { label, manager, key, other } = sample;
  const subject = `keymgmt ${label}`;

  await bench.check(subject, 'answer has for every selection', () => {
    demand(key.has(0), 'has is false for an empty selection');
    demand(key.has(KeyPart.privateKey) || key.has(KeyPart.publicKey), 'the key has neither half');
    demand(key.has(KeyPart.allParameters), 'it lacks its parameters. A part that the type lacks counts as held');
    for (const selection of PARTS.flatMap((left) => PARTS.map((right) => left | right))) {
      const expected = PARTS.every((part) => !(part & selection) || key.has(part));
      demand(key.has(selection) === expected, `its answer for 0x${selection.toString(16)} is not that for each part`);
    }
  });
  await bench.check(subject, 'give the parameters that it declares', async () => {
    const values = await readAll(key);
    demandDeclared(values, key.gettableParams(), 'gettableParams');
    demand(values.length > 0 || key.gettableParams().length === 0, 'getParams gave none of them');
  });
  await bench.check(subject, 'tell a key from another', async () => {
    if (!other) skip('that takes two keys');
    demand(!(await key.equalsAsync(other)), 'two keys are equal: match is wrong, or gen gives the same each time');
  });
  if (offers(manager.dispatch, 'validate')) {
    await bench.check(subject, 'find its own key valid', async () => {
      await key.checkAsync(undefined, { ...bench.ours, quick: true });
      if (!isSecretOnly(sample)) await key.checkAsync('public', bench.ours);
    });
  }
  await checkKeyData(bench, sample);
  if (manager.dispatch.dup) await checkDup(bench, sample);
  if (manager.dispatch.dup && manager.dispatch.setParams) await checkSetParams(bench, sample);
}

/** One by one, since a provider may withhold some. */
async function readAll(key: PKey): Promise<Param[]> {
  const values: Param[] = [];
  for (const descriptor of key.gettableParams()) {
    values.push(...((await unlessDeclined(() => key.getParams([descriptor.key]))) ?? []));
  }
  return values;
}

/** All that can be seen of a key. */
async function snapshot(key: PKey): Promise<Param[]> {
  const data = await unlessDeclined(() => key.toDataAsync());
  return [...(await readAll(key)), ...(data ?? [])];
}

async function checkDup(bench: Bench, sample: Sample): Promise<void> {
  const { label, key } = sample;
  await bench.check(`keymgmt ${label}`, 'duplicate the selected parts', async () => {
    const copy = bench.keep(key.dup());
    demand(copy.has(KeyPart.privateKey) === key.has(KeyPart.privateKey), 'the copy lost the private key');
    demandSame(await snapshot(key), await snapshot(copy), 'in the copy');
    if (isSecretOnly(sample)) return;
    const half = bench.keep(key.dup(Selection.publicKey));
    demand(!half.has(KeyPart.privateKey), 'a copy of the public key has the private key');
    demand(half.has(KeyPart.publicKey), 'a copy of the public key has no public key');
    demand((await unlessDeclined(() => half.equalsAsync(key))) !== false, 'a copy of the public key is not equal');
  });
  await bench.check(`keymgmt ${label}`, 'keep a key whole when its duplicate is freed', async () => {
    const before = await snapshot(key);
    key.dup().free();
    demandSame(before, await snapshot(key), 'afterwards');
  });
}

function choicesOf({ values, min, max }: ParamDescriptor): readonly (string | number)[] {
  return values ?? (min === 0 && max === 1 ? [0, 1] : []);
}

function checkSetParams(bench: Bench, { label, key }: Sample): Promise<void> {
  return bench.check(`keymgmt ${label}`, 'set a parameter, or throw and change nothing', async () => {
    const readable = key
      .settableParams()
      .filter(({ key: name }) => key.gettableParams().some((each) => each.key === name));
    const before = await readAll(key);
    for (const descriptor of readable) {
      for (const value of choicesOf(descriptor)) {
        const copy = bench.keep(key.dup());
        const isSet = await unlessRefused(() => {
          copy.setParams({ [descriptor.key]: value });
          return true;
        });
        const after = await readAll(copy);
        if (!isSet) demandSame(before, after, `after "${descriptor.key}" was refused`);
        else
          demand(
            String(knownTo([descriptor], after).at(0)?.value) === String(value),
            `"${descriptor.key}" did not change`,
          );
        demandSame(before, await readAll(key), 'in the key whose duplicate was changed');
      }
    }
  });
}
