// The README's story: a key from its parts, the same key under a policy, a provider of our own, and one function for all.
import { generateKeyPairSync, sign } from 'node:crypto';
import { defaultContext, PKey, Selection } from 'evpkit';
import { signJwt } from 'evpkit/jws';
import { signerProvider } from 'evpkit/provider';
import fips from 'evpkit/providers/fips';
import node from 'evpkit/providers/node';
import webcrypto from 'evpkit/providers/webcrypto';

const show = (label, value) => console.log(`   ${label.padEnd(20)} ${value}`);
const message = new TextEncoder().encode('hello');

console.log('1. A key from its parts, and its parts back');
// The example key of RFC 6979, A.2.5.
const priv = 0xc9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721n;
const key = PKey.fromData('EC', { group: 'P-256', priv });
const publicParts = key.toData(Selection.publicKey);
show('provider', key.provider.name);
show("getBnParam('qx')", key.getBnParam('qx').toString(16));
show('toData(publicKey)', publicParts.map((param) => param.key).join(', '));

console.log('\n2. The same key under fips=yes');
defaultContext.load(fips);
const policy = { properties: 'fips=yes' };
const approved = PKey.fromData('EC', key.toData(), policy);
show('provider', approved.provider.name);
show('verified', PKey.fromData('EC', publicParts).verify(message, approved.sign(message, {}, policy)));
try {
  PKey.fromData('EC', { group: 'secp256k1', priv }, policy).sign(message, {}, policy);
} catch (error) {
  show('on secp256k1', error.code);
}

console.log('\n3. A provider of our own');
const service = generateKeyPairSync('ed25519'); // It stands in for a signing service.
const acme = signerProvider({
  name: 'acme',
  scheme: 'acme',
  open: async () => ({
    publicKey: service.publicKey.export({ type: 'spki', format: 'der' }),
    signMessage: async (data) => sign(null, data, service.privateKey),
  }),
});
defaultContext.load(acme);
const remote = await PKey.open('acme:release');
show('provider', remote.provider.name);
show('verified', remote.verify(message, await remote.signAsync(message)));

console.log('\n4. One function for every back end');
const issue = (signer) => signJwt(signer, { sub: 'build' });

defaultContext.load(node);
defaultContext.load(webcrypto);
const inNode = await PKey.fromDataAsync('EC', key.toData(), { properties: 'provider=node' });
const inWebCrypto = await PKey.fromDataAsync('EC', key.toData(), { properties: 'provider=webcrypto' });

let signedBy;
defaultContext.onOperation = ({ operation, provider }) => {
  if (operation === 'sign') signedBy = provider;
};
for (const signer of [key, approved, inNode, inWebCrypto, remote]) {
  const jwt = await issue(signer);
  show(`a JWT from ${signedBy}`, `${jwt.slice(0, 24)}…${jwt.slice(-24)}`);
  signer.free();
}

console.log('\nNext: docs/guide/keys.md');
