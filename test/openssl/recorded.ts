import { createHash, createPrivateKey, createPublicKey } from 'node:crypto';
import * as names from 'evpkit/openssl';
import { utf8 } from '../support/values.js';

/** The functions that have returned at least once. */
export const completed = new Set();

function recording(name, body) {
  return (...args) => {
    const result = body(...args);
    completed.add(name);
    return result;
  };
}

/** The C names, with each call noted in `completed`. */
export const c = Object.fromEntries(
  Object.entries(names).map(([name, value]) => [name, typeof value === 'function' ? recording(name, value) : value]),
);

export const MESSAGE = utf8('a message to sign');
export const DIGEST = createHash('sha256').update(MESSAGE).digest();

export const nodePublic = (pkey) => createPublicKey(pkey.encode({ format: 'pem', structure: 'spki' }));
export const nodePrivate = (pkey) => createPrivateKey(pkey.encode({ format: 'pem' }));

export function newEcKey(nid = c.NID_X9_62_prime256v1) {
  const key = c.EC_KEY_new_by_curve_name(nid);
  c.EC_KEY_generate_key(key);
  return key;
}

/** A context for `pkey`, made ready by `init`. */
export function ready(init, pkey, ...args) {
  const ctx = c.EVP_PKEY_CTX_new_from_pkey(null, pkey, null);
  init(ctx, ...args);
  return ctx;
}

export function fromData(type, selection, params, libctx = null) {
  const ctx = c.EVP_PKEY_CTX_new_from_name(libctx, type, null);
  c.EVP_PKEY_fromdata_init(ctx);
  return c.EVP_PKEY_fromdata(ctx, selection, params);
}
