// SSH's key blobs, which OpenSSH's and PuTTY's files share.
import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import type { KeyParamsSource, ReadRequest } from '../core/dispatch/key-files.js';
import { SshReader } from '../encoding/ssh-reader.js';
import type { Param } from '../params/param.js';
import { readKey } from './find-codec.js';
import type { KeyCodec, OpensshForm } from './key-codec.js';

const CERTIFICATE = '-cert-v01@openssh.com';

/** The public key in a blob, which may be that of a certificate or of a FIDO key. */
export interface SshPublicKey {
  readonly key: KeyParamsSource;
  /** The name of the plain key, such as `ssh-ed25519`. */
  readonly keyType: string;
  /** The plain key's fields, after that name. */
  readonly fields: Uint8Array;
  readonly isFido: boolean;
  /** The blob of the key that a certificate says has signed it. */
  readonly issuer: Uint8Array | undefined;
}

export function readKeyType(reader: SshReader): string {
  const keyType = reader.text('the key type');
  // The name is shown in errors, and damage could make it reach into the secret.
  if (/^[\w@.-]{1,64}$/.test(keyType)) return keyType;
  throw reader.failure('expected the name of a key type');
}

/** What `read` finds with the codec that has `keyType`. */
export function readSshKey(
  keyType: string,
  request: ReadRequest,
  read: (form: OpensshForm) => Param[],
): KeyParamsSource {
  return readKey(
    request,
    ({ openssh }) => (openssh?.keyTypes.includes(keyType) ? read(openssh) : undefined),
    () => `No loaded decoder reads OpenSSH keys of the type ${quote(keyType)}`,
  );
}

/** RFC 4253, section 6.6, and OpenSSH's PROTOCOL.certkeys and PROTOCOL.u2f. */
export function readSshBlob(blob: Uint8Array, request: ReadRequest): SshPublicKey {
  const reader = new SshReader(blob);
  const name = readKeyType(reader);
  // A codec may claim such a name for itself.
  const isClaimed = request.codecs?.some(({ codec }) => (codec as KeyCodec).openssh?.keyTypes.includes(name));
  const isCertificate = !isClaimed && name.endsWith(CERTIFICATE);
  const certified = isCertificate ? name.slice(0, -CERTIFICATE.length) : name;
  const isFido = !isClaimed && name.startsWith('sk-') && name.endsWith('@openssh.com');
  const keyType = isFido ? certified.slice('sk-'.length).replace('@openssh.com', '') : certified;
  if (isCertificate) reader.bytes('the nonce');
  const start = reader.offset;
  const key = readSshKey(keyType, request, (form) => form.readPublic(reader, keyType));
  const fields = blob.subarray(start, reader.offset);
  if (isFido) reader.bytes('the application');
  const issuer = isCertificate ? readIssuer(reader) : undefined;
  if (reader.rest().length > 0) throw reader.failure('expected the end of the public key, found more');
  return { key, keyType, fields, isFido, issuer };
}

/** Reads the rest of a certificate. Only the framing is checked, and not the signature, dates or principals. */
function readIssuer(reader: SshReader): Uint8Array {
  for (const what of ['the serial number', 'the serial number', 'the type']) reader.uint32(what);
  for (const what of ['the key id', 'the principals']) reader.bytes(what);
  for (let half = 0; half < 4; half++) reader.uint32('the dates');
  for (const what of ['the options', 'the extensions', 'the reserved field']) reader.bytes(what);
  const issuer = reader.bytes("the issuer's key");
  reader.bytes('the signature');
  return issuer;
}

/** The private file of a FIDO key holds a handle, which only its authenticator can use. */
export function refuseFido({ isFido }: SshPublicKey): void {
  if (!isFido) return;
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    'This is a FIDO key, whose private half never leaves its authenticator. Read its public half from the .pub file',
  );
}
