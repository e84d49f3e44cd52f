import { ecCodec } from '../algorithms/ec/codec/index.js';
import { ecxCodecs } from '../algorithms/ecx/codec/index.js';
import { ffcCodecs } from '../algorithms/ffc/codec/index.js';
import { mlKemCodecs } from '../algorithms/ml-kem/codec/index.js';
import { rsaCodecs } from '../algorithms/rsa/codec/index.js';
import type { KeyCodec } from './key-codec.js';

/** Every key type that has a file format. */
export const KEY_CODECS: readonly KeyCodec[] = [ecCodec, ...rsaCodecs, ...ffcCodecs, ...ecxCodecs, ...mlKemCodecs];
