const WIDTH = 16;

/** Lines of offset, hex and text, as `BIO_dump` writes them. */
export function hexdump(bytes: Uint8Array): string {
  let dump = '';
  for (let offset = 0; offset < bytes.length; offset += WIDTH) {
    const row = Buffer.from(bytes.subarray(offset, offset + WIDTH));
    const hex = Array.from(row, (byte, index) => byte.toString(16).padStart(2, '0') + (index === 7 ? '-' : ' '));
    const text = row.toString('latin1').replace(/[^ -~]/g, '.');
    dump += `${offset.toString(16).padStart(4, '0')} - ${hex.join('').padEnd(3 * WIDTH)}  ${text}\n`;
  }
  return dump;
}
