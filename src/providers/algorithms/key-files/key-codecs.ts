import { ecCodec } from '../ec/codec/index.js';
import { ecxCodecs } from '../ecx/codec/index.js';
import { ffcCodecs } from '../ffc/codec/index.js';
import { mlKemCodecs } from '../ml-kem/codec/index.js';
import { rsaCodecs } from '../rsa/codec/index.js';
import type { KeyCodec } from './key-codec.js';

/** Every key type that has a file format. */
export const KEY_CODECS: readonly KeyCodec[] = [ecCodec, ...rsaCodecs, ...ffcCodecs, ...ecxCodecs, ...mlKemCodecs];
