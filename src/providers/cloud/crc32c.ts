/** Castagnoli's polynomial, reflected. */
const POLYNOMIAL = 0x82f63b78;

/** CRC32C (RFC 3720, B.4). Bit by bit, with no table or branch, since the data is short and may be a secret. */
export function crc32c(data: Uint8Array): number {
  let crc = -1;
  for (const byte of data) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (POLYNOMIAL & -(crc & 1));
  }
  return ~crc >>> 0;
}
