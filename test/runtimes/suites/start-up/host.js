import assert from 'node:assert/strict';
import * as node from 'node:crypto';
import { MACHINES } from '../../machines.js';

export const runsOn = (runtime) => !(runtime in MACHINES);

const digestFor = (name) => (name.toLowerCase() === 'ed25519' ? null : 'sha256');

export function prepare() {
  const message = Buffer.from('sample');
  const describe = (type, options) => {
    const { privateKey, publicKey } = node.generateKeyPairSync(type, options);
    return {
      file: privateKey.export({ format: 'pem', type: 'pkcs8' }),
      ...(type.startsWith('x')
        ? { secret: node.diffieHellman({ privateKey, publicKey }) }
        : { signature: node.sign(digestFor(type), message, privateKey) }),
    };
  };
  const keys = Object.fromEntries([
    ...['P-256', 'P-384', 'P-521'].map((namedCurve) => [namedCurve, describe('ec', { namedCurve })]),
    ...[640, 1280, 2048, 3072].map((modulusLength) => [`RSA-${modulusLength}`, describe('rsa', { modulusLength })]),
    ...['Ed25519', 'X25519', 'X448'].map((name) => [name, describe(name.toLowerCase())]),
  ]);
  return { message, keys };
}

export function verify(signatures, { message, keys }) {
  for (const [name, signature] of signatures)
    assert.ok(node.verify(digestFor(name), message, keys[name].file, signature), `The signature by ${name} is wrong`);
}
