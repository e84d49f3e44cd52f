import type { KeyCodec } from '../../key-files/key-codec.js';

export const ffcCodecs: readonly KeyCodec[] = [];
