// ML-DSA's files and signatures, both ways with OpenSSL 3.5, and its JWTs with jose. Run it with Node 24.
import assert from 'node:assert/strict';
import * as node from 'node:crypto';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { defaultContext, PKey } from 'evpkit';
import { signJwt, toJwkSet } from 'evpkit/jws';
import { signerProvider } from 'evpkit/provider';

const [message, context, passphrase] = [Buffer.from('message'), Buffer.from('context'), 'open'];

for (const type of ['ML-DSA-44', 'ML-DSA-65', 'ML-DSA-87']) {
  const { privateKey, publicKey } = node.generateKeyPairSync(type.toLowerCase());
  const key = PKey.decode(privateKey.export({ format: 'pem', type: 'pkcs8', cipher: 'aes-128-cbc', passphrase }), {
    passphrase,
  });
  assert.equal(key.encode({ format: 'pem', structure: 'spki' }), publicKey.export({ format: 'pem', type: 'spki' }));
  assert.deepEqual(key.encode({ format: 'jwk' }), privateKey.export({ format: 'jwk' }));
  assert.ok(PKey.decode(privateKey.export({ format: 'jwk' })).equals(key));

  for (const form of ['seed-priv', 'seed-only', 'priv-only']) {
    const pem = key.encode({ format: 'pem', passphrase, params: { 'ml-dsa.output_formats': form, 'kdf-iter': 1000 } });
    const theirs = node.createPrivateKey({ key: pem, passphrase });
    assert.ok(PKey.decode(theirs.export({ format: 'der', type: 'pkcs8' })).equals(key));
    const signature = node.sign(null, message, { key: theirs, context });
    assert.deepEqual(
      [key.verify(message, signature, { 'context-string': context }), key.verify(message, signature)],
      [true, false],
    );
  }
  const signature = key.sign(message, { 'context-string': context });
  assert.deepEqual(
    [{ key: publicKey, context }, publicKey].map((given) => node.verify(null, message, given, signature)),
    [true, false],
  );

  const signMessage = (data) => node.sign(null, data, privateKey);
  defaultContext.load(signerProvider({ name: type, scheme: type, open: () => ({ publicKey: key, signMessage }) }));
  for (const signer of [key, await PKey.open(`${type}:`)]) {
    const token = await signJwt(signer, {}, { kid: signer.fingerprint('jwk') });
    assert.equal((await jwtVerify(token, createLocalJWKSet(toJwkSet([signer])))).protectedHeader.alg, type);
  }
}
console.log(`ML-DSA crosses both ways with OpenSSL ${process.versions.openssl}`);
