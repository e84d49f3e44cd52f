import { createPrivateKey, createPublicKey } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';
import { LibContext } from 'evpkit';
import defaultProvider from 'evpkit/providers/default';
import legacy from 'evpkit/providers/legacy';

export const withLegacy = { context: new LibContext({ providers: [defaultProvider, legacy] }) };

/** The P-256 key of RFC 6979, A.2.5. */
export const JWK = {
  kty: 'EC',
  crv: 'P-256',
  x: Buffer.from('60fed4ba255a9d31c961eb74c6356d68c049b8923b61fa6ce669622e60f29fb6', 'hex').toString('base64url'),
  y: Buffer.from('7903fe1008b8bc99a41ae9e95628bc64f2f1b20c2d7e9f5177a3c294d4462299', 'hex').toString('base64url'),
  d: Buffer.from('c9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721', 'hex').toString('base64url'),
};

/** That key, for node:crypto to write. */
export const nodeKey = createPrivateKey({ key: JWK, format: 'jwk' });
export const PKCS8 = nodeKey.export({ type: 'pkcs8', format: 'pem' }) as string;
export const PKCS8_DER = nodeKey.export({ type: 'pkcs8', format: 'der' });
export const SEC1 = nodeKey.export({ type: 'sec1', format: 'pem' }) as string;
export const SPKI = createPublicKey(nodeKey).export({ type: 'spki', format: 'pem' }) as string;
export const PARAMETERS = '-----BEGIN EC PARAMETERS-----\nBggqhkjOPQMBBw==\n-----END EC PARAMETERS-----\n';

export const pem = (key) => key.encode({ format: 'pem' });

/** Paths in a folder that is removed after the suite. */
export function scratch() {
  let folder;
  afterAll(() => folder && rmSync(folder, { recursive: true }));
  return (name = '') => join((folder ??= mkdtempSync(join(tmpdir(), 'evpkit-'))), name);
}
