import { expect, test } from '@jest/globals';
import { PKey, Selection } from 'evpkit';
import { describeWith, readData, TEST_DATA } from '../support/outside.js';
import { unhex } from '../support/values.js';

const READERS = { 'octet-string': unhex, 'unsigned-integer': BigInt };
const revive = (params) =>
  params.map(({ key, type, value }) => ({ key, type, value: READERS[type]?.(value) ?? value }));
const sorted = (params) => params.toSorted((left, right) => left.key.localeCompare(right.key));

describeWith([TEST_DATA], "libcrypto's recorded EC parameters", () => {
  const lines = () =>
    readData('recorded/ec-params.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));

  test('each key exports and reports what libcrypto does', () => {
    for (const line of lines()) {
      const key = PKey.fromData('EC', revive(line.keypair));
      for (const [name, selection] of Object.entries({
        keypair: Selection.keypair,
        public: Selection.publicKey,
        parameters: Selection.parameters,
      })) {
        expect(sorted(key.toData(selection))).toEqual(sorted(revive(line[name])));
      }
      const names = key
        .gettableParams()
        .map(({ key }) => key)
        .filter((name) => name !== 'group-check' && name !== 'include-public');
      expect(sorted(key.getParams(names))).toEqual(sorted(revive(line.get)));
      key.check();
    }
    expect(lines()).toHaveLength(3 * 82);
  });

  test('the explicit values of each curve are recognised', () => {
    // Several WTLS names stand for a curve that has an older name.
    for (const { settings, get } of lines().filter((line) => line.settings.encoding === 'explicit')) {
      const explicit = revive(get).filter(({ key }) =>
        ['field-type', 'p', 'a', 'b', 'generator', 'order', 'seed'].includes(key),
      );
      const key = PKey.fromData('EC', explicit);
      expect(key.parametersEqual(PKey.fromData('EC', { group: settings.group }))).toBe(true);
      expect(key.getUtf8StringParam('group')).toMatch(settings.group.includes('wtls') ? /./ : settings.group);
      expect([key.getUtf8StringParam('encoding'), key.getIntParam('decoded-from-explicit')]).toEqual(['explicit', 1]);
    }
  });
});
