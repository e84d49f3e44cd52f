// The @revoked marker of known_hosts: sshd(8).
import { decodeBase64, encodeBase64 } from '../../common/base64.js';
import { EvpError } from '../../common/errors.js';
import type { ReadRequest } from '../../core/dispatch/key-files.js';
import { readSshBlob, type SshPublicKey } from '../ssh-keys.js';

/** A key's place in a file. */
export interface KeyLine {
  readonly keyType: string;
  /** Its base64, and what follows that on further lines. */
  readonly lines: string;
  readonly index: number;
  readonly isRevoked: boolean;
}

const digitsOf = ({ lines }: KeyLine): string => lines.split(/[=\n]/, 1)[0];
const isCertificate = ({ keyType }: KeyLine): boolean => keyType.includes('-cert-');

/**
 * A key marked as revoked is never accepted, whatever other line has it too, and whichever of the two is a certificate.
 * Nor is a certificate that it has issued.
 */
export function unrevoked(keys: readonly KeyLine[], request: ReadRequest): (key: KeyLine) => boolean {
  const marked = keys.filter(({ isRevoked }) => isRevoked);
  if (marked.length === 0) return () => true;
  const read = (blob: Uint8Array | undefined): SshPublicKey[] => {
    try {
      return blob ? [readSshBlob(blob, request)] : [];
    } catch (error) {
      // Reading the line reports this, if the line is wanted.
      if (error instanceof EvpError) return [];
      throw error;
    }
  };
  const keyOf = (line: KeyLine): SshPublicKey[] => read(decodeBase64(digitsOf(line)));
  const idOf = ({ fields }: SshPublicKey): string => encodeBase64(fields);
  const revokedLines = new Set(marked.map(digitsOf));
  let revokedKeys: Set<string> | undefined;
  const isRevoked = (key: SshPublicKey): boolean =>
    (revokedKeys ??= new Set(marked.flatMap(keyOf).map(idOf))).has(idOf(key));
  const marksCertificate = marked.some(isCertificate);
  return (line) => {
    if (revokedLines.has(digitsOf(line))) return false;
    if (!marksCertificate && !isCertificate(line)) return true;
    return !keyOf(line).some((key) => [key, ...read(key.issuer)].some(isRevoked));
  };
}
