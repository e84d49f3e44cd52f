// One piece of application code. A property query decides who does the work.
import assert from 'node:assert/strict';
import { LibContext, PKey, Selection } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';

const context = new LibContext({ providers: [defaultProvider, fips, node, webcrypto] });
const message = new TextEncoder().encode('Hello, providers');

async function application(group, properties) {
  const key = await PKey.generateAsync('EC', { group }, { context, properties });
  const signature = await key.signAsync(message);
  // The public half crosses to the default context as plain parameters.
  assert.ok(PKey.fromData('EC', key.toData(Selection.publicKey)).verify(message, signature));
  return `signed by ${key.provider.name}, and verified`;
}

for (const [group, query] of [
  ['P-256', ''],
  ['P-256', 'fips=yes'],
  ['P-256', 'provider=node'],
  ['P-256', 'provider=webcrypto'],
  ['secp256k1', '?provider=webcrypto'],
]) {
  console.log(group.padEnd(10), `"${query}"`.padEnd(22), await application(group, query));
}

await assert.rejects(application('secp256k1', 'fips=yes'), (error) => {
  console.log('secp256k1 ', '"fips=yes"'.padEnd(22), `${error.code}: ${error.message}`);
  return error.code === 'ERR_NOT_APPROVED';
});
