// SLH-DSA both ways with OpenSSL 3.5, and both post-quantum signatures on the node provider. Run it with Node 24.
import assert from 'node:assert/strict';
import * as node from 'node:crypto';
import { LibContext, PKey } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import nodeProvider, { fromKeyObject, toKeyObject } from 'evpkit/providers/node';

const [message, context] = [Buffer.from('message'), Buffer.from('context')];
const bound = { 'context-string': context };
const SETS = ['SHA2', 'SHAKE'].flatMap((hash) =>
  ['128s', '128f', '192s', '192f', '256s', '256f'].map((size) => `SLH-DSA-${hash}-${size}`),
);

const verdictsOf = (key, signature) => [key.verify(message, signature, bound), key.verify(message, signature)];
const nodesVerdictsOf = (key, signature) =>
  [{ key, context }, key].map((given) => node.verify(null, message, given, signature));

for (const type of SETS) {
  const { privateKey, publicKey } = node.generateKeyPairSync(type.toLowerCase());
  const pem = privateKey.export({ format: 'pem', type: 'pkcs8' });
  const key = PKey.decode(pem);
  assert.equal(key.type, type);
  assert.equal(key.encode({ format: 'pem' }), pem);
  assert.equal(key.encode({ format: 'pem', structure: 'spki' }), publicKey.export({ format: 'pem', type: 'spki' }));
  assert.deepEqual(key.encode({ format: 'jwk' }), privateKey.export({ format: 'jwk' }));
  assert.ok(PKey.decode(privateKey.export({ format: 'jwk' })).equals(key));
  key.check();
  const theirs = node.sign(null, message, { key: privateKey, context });
  assert.equal(key.getIntParam('max-size'), theirs.length);
  assert.deepEqual(verdictsOf(key, theirs), [true, false]);
  assert.deepEqual(nodesVerdictsOf(publicKey, key.sign(message, bound)), [true, false]);
}

const alone = { context: new LibContext({ providers: [nodeProvider] }) };
const first = { context: new LibContext({ providers: [nodeProvider, defaultProvider] }) };
for (const type of ['ML-DSA-44', 'ML-DSA-65', 'ML-DSA-87', ...SETS.filter((set) => set.endsWith('128f'))]) {
  const key = await PKey.generateAsync(type, {}, alone);
  const pem = key.encode({ format: 'pem' });
  const portable = PKey.decode(pem);
  assert.ok(fromKeyObject(toKeyObject(portable)).equals(portable));
  for (const signature of [
    key.sign(message, bound),
    await key.signAsync(message, bound),
    portable.sign(message, bound),
  ]) {
    assert.deepEqual(verdictsOf(portable, signature), [true, false]);
    assert.deepEqual(verdictsOf(key, signature), [true, false]);
    assert.equal(await key.verifyAsync(message, signature.subarray(1), bound), false);
  }
  const long = new Uint8Array(1 << 18);
  assert.ok(await key.verifyAsync(long, await key.signAsync(long)));

  // What node:crypto cannot be asked goes to the next provider.
  const fixed = { deterministic: 1 };
  assert.throws(() => key.sign(message, fixed), { code: 'ERR_UNSUPPORTED_ALGORITHM' });
  const preferring = PKey.decode(pem, first);
  assert.deepEqual(preferring.sign(message, fixed), portable.sign(message, fixed));
  assert.throws(() => preferring.sign(message, { digest: 'SHA256' }), { code: 'ERR_INVALID_PARAM' });

  if (type.startsWith('SLH')) {
    const priv = key.getOctetStringParam('priv');
    priv[0] ^= 1;
    await assert.rejects(PKey.fromData(type, { priv }, alone).signAsync(message), { code: 'ERR_INVALID_KEY' });
    assert.ok(portable.verify(message, key.sign(message)));
  }
}
console.log(
  `SLH-DSA crosses both ways with OpenSSL ${process.versions.openssl}, and the node provider has it and ML-DSA`,
);
