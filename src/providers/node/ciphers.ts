// Ciphers that key files may name and the shared code lacks. Node supplies the block cipher, and the modes are shared.
import { createCipheriv, createDecipheriv, getCiphers } from 'node:crypto';
import { hexToBytes } from '@noble/hashes/utils.js';
import type { BlockCipher, Direction, Transform } from '../../algorithms/ciphers/block-cipher.js';
import { cipherAlgorithm, type CipherSpec, inMode } from '../../algorithms/ciphers/cipher-algorithm.js';
import { CBC, CFB, CFB1, CFB8, CTR, ECB, OFB } from '../../algorithms/ciphers/modes.js';
import { equalBytes } from '../../common/bytes.js';
import { runSync } from '../../common/task.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { callPlatform } from '../../kit/platform/platform-call.js';
import { TrackRecord } from '../../kit/platform/track-record.js';
import { NODE, plain } from './key.js';

const BLOCK_BYTES = 16;
const MODES = { CBC, ECB, OFB, CFB, CFB1, CFB8, CTR };

/** A cipher at one key length. */
interface Variant {
  readonly name: string;
  readonly bits: number;
  /** What OpenSSL makes of a block of zeros under a key of zeros. */
  readonly answer: string;
  /** Its modes, each with its other names. */
  readonly modes: Partial<Record<keyof typeof MODES, string>>;
}

/** RFC 3713. RFC 3657 has the OIDs of CBC, and the others are NTT's. */
function camellia(bits: number, index: number, answer: string): Variant {
  const oid = (mode: number): string => `0.3.4401.5.3.1.9.${20 * index + mode}`;
  const cbc = `CAMELLIA${bits}:1.2.392.200011.61.1.1.1.${2 + index}`;
  const modes = { CBC: cbc, ECB: oid(1), OFB: oid(3), CFB: oid(4), CFB1: '', CFB8: '', CTR: oid(9) };
  return { name: `CAMELLIA-${bits}`, bits, answer, modes };
}

/** RFC 5794, with the OIDs of its appendix B. */
function aria(bits: number, index: number, answer: string): Variant {
  const oid = (mode: number): string => `1.2.410.200046.1.1.${5 * index + mode}`;
  const modes = {
    CBC: `ARIA${bits}:${oid(2)}`,
    ECB: oid(1),
    OFB: oid(4),
    CFB: oid(3),
    CFB1: '',
    CFB8: '',
    CTR: oid(5),
  };
  return { name: `ARIA-${bits}`, bits, answer, modes };
}

/** GB/T 32907. */
function sm4(answer: string): Variant {
  const oid = (mode: number): string => `1.2.156.10197.1.104.${mode}`;
  const modes = {
    CBC: `SM4:${oid(2)}`,
    ECB: oid(1),
    OFB: `SM4-OFB128:${oid(3)}`,
    CFB: `SM4-CFB128:${oid(4)}`,
    CTR: oid(7),
  };
  return { name: 'SM4', bits: 128, answer, modes };
}

const VARIANTS = [
  camellia(128, 0, '3d028025b156327c17f762c1f2cbca71'),
  camellia(192, 1, '56e1e129ca5c02c7f9ac6afdef86adc3'),
  camellia(256, 2, '396154111adefc500cf6e5c99038bc17'),
  aria(128, 0, '4b40a63c7f0171ee3cdda4363fbfae75'),
  aria(192, 1, 'd5526b5e6a1e3df23ad8ecaf20f281d0'),
  aria(256, 2, 'c20857dd9106ddde286ec59fa98d77cc'),
  sm4('9f1f7bff6f5511384d9430531e538fd3'),
];

const nodeNameOf = ({ name }: Variant): string => `${name.toLowerCase()}-ecb`;

function blockCipher(variant: Variant): BlockCipher {
  const keyed = (key: Uint8Array, direction: Direction): Transform => {
    const create = direction === 'encrypt' ? createCipheriv : createDecipheriv;
    const cipher = create(nodeNameOf(variant), key, null).setAutoPadding(false);
    return (block) => plain(cipher.update(block));
  };
  const agrees = (): boolean => {
    const [key, zeros] = [new Uint8Array(variant.bits / 8), new Uint8Array(BLOCK_BYTES)];
    const answer = hexToBytes(variant.answer);
    return equalBytes(keyed(key, 'encrypt')(zeros), answer) && equalBytes(keyed(key, 'decrypt')(answer), zeros);
  };
  return {
    blockSize: BLOCK_BYTES,
    create(key, direction) {
      runSync(TrackRecord.of(NODE, `use ${variant.name}`).establish(() => callPlatform(NODE, agrees)));
      return keyed(key, direction);
    },
  };
}

function specsOf(variant: Variant): CipherSpec[] {
  const cipher = blockCipher(variant);
  return Object.entries(variant.modes).map(([mode, aliases]) => {
    const names = `${variant.name}-${mode}${aliases && `:${aliases}`}`;
    return inMode(names, cipher, variant.bits / 8, MODES[mode as keyof typeof MODES]);
  });
}

/** Camellia, ARIA and SM4, as far as this build of Node has them. */
export function nodeCiphers(): Algorithms {
  const known = new Set(getCiphers());
  const offered = VARIANTS.filter((variant) => known.has(nodeNameOf(variant)));
  return { cipher: offered.flatMap(specsOf).map(cipherAlgorithm) };
}
