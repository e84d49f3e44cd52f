import type { KeyCodec } from '../../key-files/key-codec.js';
import { dhCodecs } from './dh.js';
import { dsaCodec } from './dsa.js';

export const ffcCodecs: readonly KeyCodec[] = [dsaCodec, ...dhCodecs];
