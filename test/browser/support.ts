import { generateKeyPairSync, type KeyObject } from 'node:crypto';

export const message = new TextEncoder().encode('sample');

export const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

export const pem = (key: KeyObject) =>
  key.export({ format: 'pem', type: key.type === 'private' ? 'pkcs8' : 'spki' }) as string;

const pairs = new Map();

/** A key pair from node:crypto. Each kind is made once, and `label` asks for another of the kind. */
export function nodeKeys(type, options = {}, label = '') {
  const id = JSON.stringify([type, options, label]);
  if (!pairs.has(id)) pairs.set(id, generateKeyPairSync(type, options));
  return pairs.get(id);
}

export const P256 = { namedCurve: 'P-256' };
export const RSA = { modulusLength: 2048 };
