// A context in which only approved algorithms can be fetched, and one call that opts out.
import assert from 'node:assert/strict';
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';

const context = new LibContext({ providers: [defaultProvider, fips], properties: 'fips=yes' });
console.log(String(context.explain('keymgmt', 'EC')));

assert.equal(PKey.generate('EC', { group: 'P-384' }, { context }).provider.name, 'fips');
assert.throws(() => PKey.generate('EC', { group: 'secp256k1' }, { context }), { code: 'ERR_NOT_APPROVED' });

const exception = PKey.generate('EC', { group: 'secp256k1' }, { context, properties: '-fips' });
console.log(`With "-fips", secp256k1 comes from the ${exception.provider.name} provider`);
