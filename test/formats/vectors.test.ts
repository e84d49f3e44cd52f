import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { EvpError, PKey, Selection } from 'evpkit';
import { dataPath, describeWith, readData, TEST_DATA } from '../support/outside.js';
import { expectError } from '../support/values.js';
import { withLegacy } from './support.js';

describeWith([TEST_DATA], 'published key files', () => {
  const entries = JSON.parse(readData('vectors/keys/index.json'));

  test.each(entries)('$file', ({ file, passphrase, private: isPrivate, type, spkiSha256 }) => {
    const bytes = readFileSync(dataPath('vectors/keys', file));
    const decode = (given) => PKey.decode(bytes, { ...withLegacy, passphrase: given ?? undefined });
    const key = decode(passphrase);
    const params = type === 'EC' ? { encoding: 'named_curve', 'point-format': 'uncompressed' } : undefined;
    const spki = key.encode({ format: 'der', structure: 'spki', params });
    expect([key.type, key.has(Selection.privateKey)]).toEqual([type, isPrivate]);
    expect(createHash('sha256').update(spki).digest('hex')).toBe(spkiSha256);
    if (passphrase) {
      expectError(() => decode(undefined), 'ERR_PASSPHRASE_REQUIRED');
      expectError(() => decode('not that one'), 'ERR_BAD_PASSPHRASE');
    }
  });
});

describeWith([TEST_DATA], "OpenSSL's EC parameter files", () => {
  const filesIn = (folder) => {
    const path = `vectors/params/15-test_ecparam_data/${folder}`;
    return readdirSync(dataPath(path)).map((name) => ({ name, text: readData(path, name) }));
  };
  const checked = (text) => {
    const key = PKey.decode(text);
    key.check('parameters');
    return key;
  };

  test.each(filesIn('valid'))('valid/$name passes, and is written back as it was', ({ text }) => {
    expect(checked(text).encode({ format: 'pem' })).toBe(text);
  });

  test.each(filesIn('noncanon'))('noncanon/$name passes, and is written otherwise', ({ text }) => {
    expect(checked(text).encode({ format: 'pem' })).not.toBe(text);
  });

  test.each(filesIn('invalid'))('invalid/$name fails', ({ text }) => {
    expect(() => checked(text)).toThrow(EvpError);
  });
});
