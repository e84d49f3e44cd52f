// The pair (r, s) of DSA and ECDSA, in its two encodings.
import { bigIntToBytes, type Bytes, bytesToBigInt, concatBytes } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { DerReader } from './der-reader.js';
import * as der from './der-writer.js';

export interface SignaturePair {
  readonly r: bigint;
  readonly s: bigint;
}

export const SIGNATURE_FORMATS = ['der', 'ieee-p1363'] as const;
export type SignatureFormat = (typeof SIGNATURE_FORMATS)[number];

/*
 * Dss-Sig-Value ::= SEQUENCE { r INTEGER, s INTEGER }   -- RFC 3279, 2.2.2
 */
export function pairToDer({ r, s }: SignaturePair): Uint8Array {
  return der.sequence(der.integer(r), der.integer(s));
}

export function pairFromDer(bytes: Uint8Array): SignaturePair {
  return DerReader.parse(bytes, 'the signature', (outer) =>
    outer.sequence('the signature', (pair) => ({ r: pair.integer('r'), s: pair.integer('s') })),
  );
}

/** IEEE 1363, E.3.1: r and then s, each in `width` bytes. */
export function pairToP1363({ r, s }: SignaturePair, width: number): Uint8Array {
  return concatBytes(bigIntToBytes(r, width), bigIntToBytes(s, width));
}

export function pairFromP1363(bytes: Uint8Array, width: number): SignaturePair {
  if (bytes.length !== 2 * width) {
    throw new EvpError(
      'ERR_DECODE_FAILED',
      `An IEEE P1363 signature in this group has ${2 * width} bytes, not ${bytes.length}`,
    );
  }
  return { r: bytesToBigInt(bytes.subarray(0, width)), s: bytesToBigInt(bytes.subarray(width)) };
}

/** A DER signature in the form of IEEE 1363, with no detour through `BigInt`. `undefined` if it is none that fits. */
export function derToP1363(bytes: Uint8Array, width: number): Bytes | undefined {
  try {
    const [r, s] = DerReader.parse(bytes, 'the signature', (outer) =>
      outer.sequence('the signature', (pair) => [pair.unsignedBytes('r'), pair.unsignedBytes('s')]),
    );
    if (r.length > width || s.length > width) return undefined;
    const plain = new Uint8Array(2 * width);
    plain.set(r, width - r.length);
    plain.set(s, 2 * width - s.length);
    return plain;
  } catch (error) {
    if (error instanceof EvpError) return undefined;
    throw error;
  }
}

export function encodePair(pair: SignaturePair, format: SignatureFormat, width: number): Uint8Array {
  return format === 'der' ? pairToDer(pair) : pairToP1363(pair, width);
}

/** For verifiers, to whom a malformed signature is just a wrong one: `undefined` if it does not parse. */
export function decodePair(bytes: Uint8Array, format: SignatureFormat, width: number): SignaturePair | undefined {
  // Three headers and two sign bytes come to far less, so a stranger's megabytes are never converted.
  if (bytes.length > 2 * width + 16) return undefined;
  try {
    return format === 'der' ? pairFromDer(bytes) : pairFromP1363(bytes, width);
  } catch (error) {
    if (error instanceof EvpError) return undefined;
    throw error;
  }
}

/** The most bytes that a DER signature takes in a group of this order, counted as libcrypto does. */
export function largestDerSize(order: bigint): number {
  return pairToDer({ r: order, s: order }).length;
}
