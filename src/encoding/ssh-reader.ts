import { bytesToBigInt } from '../common/bytes.js';
import { EvpError } from '../common/errors.js';
import { utf8ToText } from '../common/unicode.js';

/**
 * Consumes the data types of SSH (RFC 4251, section 5). Each method takes `what`, the field's name, and throws
 * `ERR_DECODE_FAILED` with that name and the byte offset. The bytes returned are views of the input.
 */
export class SshReader {
  readonly #bytes: Uint8Array;
  #position: number;

  constructor(bytes: Uint8Array, start = 0) {
    this.#bytes = bytes;
    this.#position = start;
  }

  /** The position of the next byte. */
  get offset(): number {
    return this.#position;
  }

  /** The error for a fault in the field just read. */
  failure(reason: string): EvpError {
    return new EvpError('ERR_DECODE_FAILED', `Bad OpenSSH key near byte ${this.#position}: ${reason}`);
  }

  /** A big-endian integer of four bytes. */
  uint32(what: string): number {
    return this.#take(4, what).reduce((value, byte) => value * 256 + byte, 0);
  }

  /** A `string`, as bytes. */
  bytes(what: string): Uint8Array {
    return this.#take(this.uint32(what), what);
  }

  /** A `string`, as text. */
  text(what: string): string {
    return utf8ToText(this.bytes(what));
  }

  /** A non-negative `mpint`. */
  integer(what: string): bigint {
    const bytes = this.bytes(what);
    if (bytes[0] & 0x80) throw this.failure(`${what} is negative`);
    return bytesToBigInt(bytes);
  }

  /** All that is left. */
  rest(): Uint8Array {
    return this.#take(this.#bytes.length - this.#position, 'the rest');
  }

  #take(length: number, what: string): Uint8Array {
    if (length > this.#bytes.length - this.#position) throw this.failure(`${what} is cut short`);
    return this.#bytes.subarray(this.#position, (this.#position += length));
  }
}
