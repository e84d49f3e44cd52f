import { expect, test } from '@jest/globals';
import { KeyMgmt, LibContext } from 'evpkit';
import { checkProvider } from 'evpkit/provider/testing';
import base from 'evpkit/providers/base';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import legacy from 'evpkit/providers/legacy';

test.each([defaultProvider, fips, base, legacy])('$name passes, on every key type', async (provider) => {
  const { passed, skipped } = await checkProvider(provider);
  expect(passed.length).toBeGreaterThan(10);
  for (const { name } of KeyMgmt.list({ context: new LibContext({ providers: [provider] }) })) {
    const isLeftOut = name.startsWith('SLH-DSA') && name !== 'SLH-DSA-SHA2-128f';
    expect(isLeftOut ? skipped : passed).toContainEqual(
      expect.stringMatching(`^keymgmt ${name}( .*)? must make a key`),
    );
  }
});
