import type { CHash } from '@noble/hashes/utils.js';

/** The hash behind each built-in digest's table. A table that somebody has wrapped or copied is not among them. */
export const KNOWN_HASHES: WeakMap<object, CHash> = new WeakMap();
