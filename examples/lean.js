// A provider with P-256 and PEM, and nothing else. `npm run bench -- size` prints what this weighs in a bundle.
import { derFiles, ecOn, p256, pemFiles, random, sha256 } from 'evpkit/algorithms';
import { defaultContext, PKey } from 'evpkit/core';
import { combineAlgorithms, defineProvider } from 'evpkit/provider';

const algorithms = combineAlgorithms(ecOn(p256), sha256, random, derFiles, pemFiles);
defaultContext.load(defineProvider({ name: 'lean', algorithms }));

const message = new TextEncoder().encode('hello');
const key = PKey.generate('EC', { group: 'P-256' });
const signature = key.sign(message);

const publicKey = PKey.decode(key.encode({ format: 'pem', structure: 'spki' }));
console.log('verified:', publicKey.verify(message, signature));
console.log('read back:', PKey.decode(key.encode({ format: 'pem' })).equals(key));
