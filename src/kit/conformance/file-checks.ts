// provider-encoder(7) and provider-decoder(7).
import { systemRandom } from '../../common/random.js';
import { ANY_KEY_TYPE } from '../../core/dispatch/key-files.js';
import type { Implementation } from '../../core/fetch/implementation.js';
import type { EncodeOptions } from '../../evp/encode.js';
import { KeyMgmt } from '../../evp/methods.js';
import { PKey } from '../../evp/pkey.js';
import { KeyPart, Selection } from '../../params/selection.js';
import { demand, skip, unlessRefused } from './audit.js';
import type { Bench } from './bench.js';
import { referenceKey, tooSlow } from './recipes.js';
import type { Sample } from './samples.js';

const EXTENTS = [Selection.keypair, Selection.publicKey, Selection.parameters];

export async function checkFiles(bench: Bench, samples: readonly Sample[]): Promise<void> {
  const keys = new Map<string, PKey>([...samples].reverse().map(({ key }) => [key.type, key]));
  const slow = tooSlow(bench.offered('encoder').map(({ name }) => name));
  const keyOf = (type: string): PKey => {
    if (!keys.has(type) && slow.includes(type)) skip('its key is slow to make');
    const key = keys.get(type) ?? referenceKey(type, bench.theirs);
    keys.set(type, key);
    return key;
  };
  for (const encoder of bench.offered('encoder').filter(({ name }) => name !== ANY_KEY_TYPE)) {
    await bench.check(`encoder ${encoder.name} (${encoder.properties})`, 'write a key that is read back', () => {
      const manager = KeyMgmt.list({ context: bench.context }).find((each) => each.isA(encoder.name));
      return checkEncoder(bench, encoder, keyOf(manager?.name ?? encoder.name));
    });
  }
  for (const decoder of bench.offered('decoder').filter(({ definition }) => definition.get('nested') !== 'yes')) {
    await bench.check(`decoder ${decoder.name}`, 'find no key in noise, and the right one in a file', () =>
      checkDecoder(bench, decoder, keyOf('EC')),
    );
  }
}

async function checkEncoder(
  bench: Bench,
  { dispatch, definition }: Implementation<'encoder'>,
  key: PKey,
): Promise<void> {
  const selection = EXTENTS.find((each) => dispatch.doesSelection(each) && key.has(each));
  if (selection === undefined) skip('it writes no part that the key holds');
  const [format, structure] = ['output', 'structure'].map((name) => definition.get(name)?.toString());
  demand(format !== undefined, 'it has no "output" property to name its format');
  const output = await key.encodeAsync({ ...bench.ourFiles, format, structure, selection } as EncodeOptions);
  if (format === 'text') return;
  if (key.isA('RSA-PSS') && (structure === 'pkcs1' || structure === 'traditional')) {
    skip('PKCS#1 has no place for the type, and OpenSSL does not read it back either');
  }
  // The default provider is the better judge, where it knows the type and the format.
  const read =
    (await unlessRefused(() => PKey.decodeAsync(output, bench.theirs))) ??
    bench.keep(await PKey.decodeAsync(output, { context: bench.context, format }));
  const isPrivate = selection === Selection.keypair;
  demand(read.has(KeyPart.privateKey) === isPrivate, `what was read has ${isPrivate ? 'no' : 'a'} private key`);
  demand(selection === Selection.parameters || (await read.equalsAsync(key)), 'another key was read');
}

async function checkDecoder(bench: Bench, { name: format }: Implementation<'decoder'>, key: PKey): Promise<void> {
  const decode = (input: Uint8Array | string | object): Promise<PKey | undefined> =>
    unlessRefused(async () => bench.keep(await PKey.decodeAsync(input, { ...bench.ourFiles, format })));
  for (const noise of [new Uint8Array(), systemRandom(101), 'no key', { no: 'key' }]) {
    demand(!(await decode(noise)), 'it found one in noise');
  }
  const options = { ...bench.theirs, format, selection: Selection.publicKey };
  const file = await unlessRefused(() => key.encodeAsync(options as EncodeOptions));
  const read = file && (await decode(file));
  demand(!read || (await read.equalsAsync(key)), 'it read another key');
}
