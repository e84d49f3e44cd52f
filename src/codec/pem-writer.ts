import { base64 } from '@scure/base';

/** A PEM block as OpenSSL writes it: lines of 64 characters, each ended by LF. */
export function writePem(label: string, bytes: Uint8Array, headers: readonly string[] = []): string {
  const lines = base64.encode(bytes).match(/.{1,64}/g) ?? [];
  const preamble = headers.length > 0 ? [...headers, ''] : [];
  return [`-----BEGIN ${label}-----`, ...preamble, ...lines, `-----END ${label}-----`, ''].join('\n');
}
