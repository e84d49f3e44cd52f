import { wipe } from '../../common/bytes.js';
import type { DigestMethod, DigestStream } from '../../core/dispatch/core.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import type { MacDispatch } from '../../core/dispatch/primitives.js';
import { DIGEST_PARAMS, requireDigest } from './digest-params.js';

/** EVP_MAC-HMAC(7). */
export const HMAC_PARAMS = DIGEST_PARAMS;

/** The two hashes of RFC 2104, each having taken in its padded key. */
export interface HmacState {
  readonly inner: DigestStream;
  readonly outer: DigestStream;
}

/** RFC 2104, section 2, over a digest of any provider. */
function startHmac(digest: DigestMethod, key: Uint8Array): HmacState {
  const pad = new Uint8Array(digest.blockSize);
  pad.set(key.length > pad.length ? digest.digest(key) : key);
  const start = (mask: number): DigestStream => {
    const masked = pad.map((byte) => byte ^ mask);
    const stream = digest.create().update(masked);
    wipe(masked);
    return stream;
  };
  const state = { inner: start(0x36), outer: start(0x5c) };
  wipe(pad);
  return state;
}

function finishHmac({ inner, outer }: HmacState): Uint8Array {
  return outer.update(inner.final()).final();
}

/** The HMAC of `parts`, joined. */
export function computeHmac(digest: DigestMethod, key: Uint8Array, ...parts: Uint8Array[]): Uint8Array {
  const state = startHmac(digest, key);
  for (const part of parts) state.inner.update(part);
  return finishHmac(state);
}

const dispatch: MacDispatch<HmacState> = {
  settableCtxParams: () => HMAC_PARAMS.list(),
  init: (key, params, core) => startHmac(requireDigest(HMAC_PARAMS.read(params), 'HMAC', core), key),
  update: ({ inner }, data) => void inner.update(data),
  final: finishHmac,
};

/** HMAC, over any digest that is loaded. */
export const hmac: Algorithms = { mac: [{ names: 'HMAC', dispatch }] };
