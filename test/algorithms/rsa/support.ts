import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { PKey } from 'evpkit';
import { utf8 } from '../../support/values.js';

export const MESSAGE = utf8('attack at dawn');

const pems = new Map();

/** A key that node:crypto made, as each side holds it. */
export function keyPair(modulusLength = 2048, options = {}) {
  if (!pems.has(modulusLength)) {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength });
    pems.set(modulusLength, privateKey.export({ type: 'pkcs8', format: 'pem' }));
  }
  const pem = pems.get(modulusLength);
  return { ours: PKey.decode(pem, options), theirs: createPrivateKey(pem), pem };
}
