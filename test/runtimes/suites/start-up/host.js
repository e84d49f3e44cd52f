import assert from 'node:assert/strict';
import * as node from 'node:crypto';

export function prepare() {
  const message = Buffer.from('sample');
  const describe = (type, options) => {
    const { privateKey } = node.generateKeyPairSync(type, options);
    return {
      file: privateKey.export({ format: 'pem', type: 'pkcs8' }),
      signature: node.sign('sha256', message, privateKey),
    };
  };
  const keys = Object.fromEntries([
    ...['P-256', 'P-384', 'P-521'].map((namedCurve) => [namedCurve, describe('ec', { namedCurve })]),
    ...[640, 1280, 2048, 3072].map((modulusLength) => [`RSA-${modulusLength}`, describe('rsa', { modulusLength })]),
  ]);
  return { message, keys };
}

export function verify(signatures, { message, keys }) {
  for (const [name, signature] of signatures)
    assert.ok(node.verify('sha256', message, keys[name].file, signature), `The signature by ${name} is wrong`);
}
