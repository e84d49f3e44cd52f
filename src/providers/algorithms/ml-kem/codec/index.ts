import type { KeyCodec } from '../../key-files/key-codec.js';

export const mlKemCodecs: readonly KeyCodec[] = [];
