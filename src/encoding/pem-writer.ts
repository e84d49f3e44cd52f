import { encodeBase64 } from '../common/base64.js';

/** A PEM block as OpenSSL writes it: lines of 64 characters, each ended by LF. */
export function writePem(label: string, bytes: Uint8Array, headers: readonly string[] = []): string {
  const lines = encodeBase64(bytes).match(/.{1,64}/g) ?? [];
  const preamble = headers.length > 0 ? [...headers, ''] : [];
  return [`-----BEGIN ${label}-----`, ...preamble, ...lines, `-----END ${label}-----`, ''].join('\n');
}
