import { bytesToHex } from '@noble/hashes/utils.js';
import { bigIntToBytes, concatBytes } from '../common/bytes.js';

const BYTES_PER_LINE = 15;
const MACHINE_WORD = 1n << 64n;

/** `label` on a line, and below it `bytes` as OpenSSL's dumps show them. Nothing if `bytes` is absent. */
export function dumpBytes(label: string, bytes: Uint8Array | undefined): string {
  if (!bytes) return '';
  const lines: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_PER_LINE) {
    lines.push(`    ${bytesToHex(bytes.subarray(start, start + BYTES_PER_LINE)).replace(/..(?!$)/g, '$&:')}`);
  }
  return `${label}\n${lines.join(':\n')}\n`;
}

/** An integer as OpenSSL's dumps show it: beside `label` if it fits 64 bits, else below. Nothing if it is absent. */
export function dumpInteger(label: string, value: bigint | undefined): string {
  if (value === undefined) return '';
  if (value === 0n) return `${label} 0\n`;
  if (value < MACHINE_WORD) return `${label} ${value} (0x${value.toString(16)})\n`;
  const bytes = bigIntToBytes(value);
  return dumpBytes(label, bytes[0] & 0x80 ? concatBytes(Uint8Array.of(0), bytes) : bytes);
}
