import { bigIntToBytes, bitLength, bytesToBigInt } from '../../common/bytes.js';
import { encodePair } from '../../encoding/dss-signature.js';
import { SshReader } from '../../encoding/ssh-reader.js';

/** One way in which an agent signs. */
export interface SshAlgorithm {
  /** By its first name. Absent for EdDSA. */
  readonly digest?: string;
  /** What the agent calls the signature, if not as it calls the key. */
  readonly name?: string;
  /** What asks for it. */
  readonly flags?: number;
}

/** A type of SSH key whose signatures are ordinary ones. */
export interface KeyKind {
  readonly type: string;
  /** How many fields follow the name in a public key. */
  readonly fieldCount: number;
  readonly algorithms: readonly SshAlgorithm[];
  /** The signature as evpkit has it. */
  convert(signature: Uint8Array, fields: readonly Uint8Array[]): Uint8Array;
}

/** RFC 5656, 3.1.2 and 6.2.1: the curve fixes the digest, and r and s are mpints. */
function ecdsa(digest: string): KeyKind {
  const convert = (signature: Uint8Array): Uint8Array => {
    const reader = new SshReader(signature);
    return encodePair({ r: reader.integer('r'), s: reader.integer('s') }, 'der', 0);
  };
  return { type: 'EC', fieldCount: 2, algorithms: [{ digest }], convert };
}

/** A security key (`sk-…`) signs a structure of its own around the message, so it is not here. */
export const KEY_KINDS: ReadonlyMap<string, KeyKind> = new Map([
  ['ssh-ed25519', { type: 'ED25519', fieldCount: 1, algorithms: [{}], convert: (signature) => signature }],
  ['ecdsa-sha2-nistp256', ecdsa('SHA2-256')],
  ['ecdsa-sha2-nistp384', ecdsa('SHA2-384')],
  ['ecdsa-sha2-nistp521', ecdsa('SHA2-512')],
  [
    'ssh-rsa',
    {
      type: 'RSA',
      fieldCount: 2,
      // RFC 8332.
      algorithms: [
        { digest: 'SHA2-256', name: 'rsa-sha2-256', flags: 2 },
        { digest: 'SHA2-512', name: 'rsa-sha2-512', flags: 4 },
      ],
      // Some agents drop leading zeros (RFC 8332, section 3).
      convert(signature, [, n]) {
        const length = (bitLength(bytesToBigInt(n)) + 7) >> 3;
        return signature.length < length ? bigIntToBytes(bytesToBigInt(signature), length) : signature;
      },
    },
  ],
]);
