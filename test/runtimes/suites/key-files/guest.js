// The files that each release wrote, in every type, format and encryption, open whole on another machine.
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import legacy from 'evpkit/providers/legacy';
import { contentsOf } from '../../../released/contents.js';

const context = new LibContext({ providers: [defaultProvider, legacy] });

export function run({ input: records, check }) {
  for (const { passphrase, keys } of records) {
    for (const { contents, files } of keys) {
      for (const { title, der, input = Buffer.from(der, 'base64') } of files) {
        try {
          const read = contentsOf(PKey.decode(input, { context, passphrase }));
          check(title, Object.fromEntries(Object.keys(contents).map((name) => [name, read[name]])), contents);
        } catch (error) {
          check(title, String(error), 'a key');
        }
      }
    }
  }
}
