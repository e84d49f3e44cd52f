import type { KeyCodec } from '../../../formats/key-codec.js';
import { dhCodecs } from './dh.js';
import { dsaCodec } from './dsa.js';

export const ffcCodecs: readonly KeyCodec[] = [dsaCodec, ...dhCodecs];
