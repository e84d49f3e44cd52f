/**
 * Salsa20/8 (RFC 7914, section 3) of the exclusive-or of two blocks of 16 words. Each is an array and a place in it.
 * The words are in variables and the rotations are written out, since a compiler inlines only so many calls.
 */
// prettier-ignore
export function salsaOfSum(out: Int32Array, o: number, a: Int32Array, i: number, b: Int32Array, j: number): void {
  const y0 = a[i] ^ b[j], y1 = a[i + 1] ^ b[j + 1], y2 = a[i + 2] ^ b[j + 2], y3 = a[i + 3] ^ b[j + 3];
  const y4 = a[i + 4] ^ b[j + 4], y5 = a[i + 5] ^ b[j + 5], y6 = a[i + 6] ^ b[j + 6], y7 = a[i + 7] ^ b[j + 7];
  const y8 = a[i + 8] ^ b[j + 8], y9 = a[i + 9] ^ b[j + 9], y10 = a[i + 10] ^ b[j + 10], y11 = a[i + 11] ^ b[j + 11];
  const y12 = a[i + 12] ^ b[j + 12], y13 = a[i + 13] ^ b[j + 13], y14 = a[i + 14] ^ b[j + 14], y15 = a[i + 15] ^ b[j + 15];
  let x0 = y0, x1 = y1, x2 = y2, x3 = y3, x4 = y4, x5 = y5, x6 = y6, x7 = y7;
  let x8 = y8, x9 = y9, x10 = y10, x11 = y11, x12 = y12, x13 = y13, x14 = y14, x15 = y15;
  for (let round = 0, t; round < 8; round += 2) {
    // Columns.
    t = (x0 + x12) | 0; x4 ^= (t << 7) | (t >>> 25);
    t = (x4 + x0) | 0; x8 ^= (t << 9) | (t >>> 23);
    t = (x8 + x4) | 0; x12 ^= (t << 13) | (t >>> 19);
    t = (x12 + x8) | 0; x0 ^= (t << 18) | (t >>> 14);
    t = (x5 + x1) | 0; x9 ^= (t << 7) | (t >>> 25);
    t = (x9 + x5) | 0; x13 ^= (t << 9) | (t >>> 23);
    t = (x13 + x9) | 0; x1 ^= (t << 13) | (t >>> 19);
    t = (x1 + x13) | 0; x5 ^= (t << 18) | (t >>> 14);
    t = (x10 + x6) | 0; x14 ^= (t << 7) | (t >>> 25);
    t = (x14 + x10) | 0; x2 ^= (t << 9) | (t >>> 23);
    t = (x2 + x14) | 0; x6 ^= (t << 13) | (t >>> 19);
    t = (x6 + x2) | 0; x10 ^= (t << 18) | (t >>> 14);
    t = (x15 + x11) | 0; x3 ^= (t << 7) | (t >>> 25);
    t = (x3 + x15) | 0; x7 ^= (t << 9) | (t >>> 23);
    t = (x7 + x3) | 0; x11 ^= (t << 13) | (t >>> 19);
    t = (x11 + x7) | 0; x15 ^= (t << 18) | (t >>> 14);
    // Rows.
    t = (x0 + x3) | 0; x1 ^= (t << 7) | (t >>> 25);
    t = (x1 + x0) | 0; x2 ^= (t << 9) | (t >>> 23);
    t = (x2 + x1) | 0; x3 ^= (t << 13) | (t >>> 19);
    t = (x3 + x2) | 0; x0 ^= (t << 18) | (t >>> 14);
    t = (x5 + x4) | 0; x6 ^= (t << 7) | (t >>> 25);
    t = (x6 + x5) | 0; x7 ^= (t << 9) | (t >>> 23);
    t = (x7 + x6) | 0; x4 ^= (t << 13) | (t >>> 19);
    t = (x4 + x7) | 0; x5 ^= (t << 18) | (t >>> 14);
    t = (x10 + x9) | 0; x11 ^= (t << 7) | (t >>> 25);
    t = (x11 + x10) | 0; x8 ^= (t << 9) | (t >>> 23);
    t = (x8 + x11) | 0; x9 ^= (t << 13) | (t >>> 19);
    t = (x9 + x8) | 0; x10 ^= (t << 18) | (t >>> 14);
    t = (x15 + x14) | 0; x12 ^= (t << 7) | (t >>> 25);
    t = (x12 + x15) | 0; x13 ^= (t << 9) | (t >>> 23);
    t = (x13 + x12) | 0; x14 ^= (t << 13) | (t >>> 19);
    t = (x14 + x13) | 0; x15 ^= (t << 18) | (t >>> 14);
  }
  out[o] = (x0 + y0) | 0; out[o + 1] = (x1 + y1) | 0; out[o + 2] = (x2 + y2) | 0; out[o + 3] = (x3 + y3) | 0;
  out[o + 4] = (x4 + y4) | 0; out[o + 5] = (x5 + y5) | 0; out[o + 6] = (x6 + y6) | 0; out[o + 7] = (x7 + y7) | 0;
  out[o + 8] = (x8 + y8) | 0; out[o + 9] = (x9 + y9) | 0; out[o + 10] = (x10 + y10) | 0; out[o + 11] = (x11 + y11) | 0;
  out[o + 12] = (x12 + y12) | 0; out[o + 13] = (x13 + y13) | 0; out[o + 14] = (x14 + y14) | 0; out[o + 15] = (x15 + y15) | 0;
}
