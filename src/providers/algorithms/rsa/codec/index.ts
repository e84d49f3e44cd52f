import type { KeyCodec } from '../../key-files/key-codec.js';

export const rsaCodecs: readonly KeyCodec[] = [];
