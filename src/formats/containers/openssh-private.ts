// OpenSSH's PROTOCOL.key.
import { concatBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit } from '../../common/limits.js';
import { quote } from '../../common/text.js';
import { utf8ToBytes } from '../../common/unicode.js';
import { wiping } from '../../common/wiping.js';
import type { Core } from '../../core/dispatch/core.js';
import type { KeyParamsSource, ReadRequest, WriteRequest } from '../../core/dispatch/key-files.js';
import { randomSource } from '../../core/methods/random-source.js';
import { SshReader } from '../../encoding/ssh-reader.js';
import { writeSsh } from '../../encoding/ssh-writer.js';
import { equalParams, findByKey } from '../../params/convert.js';
import { isDamage } from '../damage.js';
import { sshCipher, underBcrypt } from '../encryption/openssh-ciphers.js';
import { badPassphrase } from '../encryption/scheme.js';
import { isDecline } from '../find-codec.js';
import { readKeyType, readSshBlob, readSshKey, refuseFido, type SshPublicKey } from '../ssh-keys.js';

const MAGIC = 'openssh-key-v1\0';
const PLAIN_BLOCK = 8;
const SALT_BYTES = 16;

/** Several times the largest key. It bounds the time that triple DES takes. */
const LARGEST_ENCRYPTED = 64 * 1024;

export interface CommentedKey {
  readonly key: KeyParamsSource;
  readonly comment: string;
}

export function isOpensshPrivate(data: Uint8Array): boolean {
  return data[0] === MAGIC.charCodeAt(0) && String.fromCharCode(...data.subarray(0, MAGIC.length)) === MAGIC;
}

export function isPlainOpenssh(data: Uint8Array): boolean {
  return isOpensshPrivate(data) && new SshReader(data, MAGIC.length).text('the cipher') === 'none';
}

/** The name is shown in errors, and damage could make it reach into the secret. */
function readName(file: SshReader, what: string): string {
  const name = file.text(what);
  if (/^[\w@.-]{1,64}$/.test(name)) return name;
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    `The OpenSSH key is damaged, or ${what} has a name that is not known`,
  );
}

export function readOpensshPrivate(data: Uint8Array, request: ReadRequest, core: Core): CommentedKey {
  const file = new SshReader(data, MAGIC.length);
  const cipherName = readName(file, 'the cipher');
  const cipher = cipherName === 'none' ? undefined : sshCipher(cipherName);
  const kdf = cipher ? readName(file, 'the KDF') : file.text('the KDF');
  if (!cipher && kdf !== 'none') throw file.failure('expected no KDF, since there is no cipher');
  if (cipher && kdf !== 'bcrypt')
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The OpenSSH key needs the KDF ${quote(kdf)}, not bcrypt`);
  const options = new SshReader(file.bytes('the KDF options'));
  if (file.uint32('the number of keys') !== 1) throw file.failure('expected exactly one key');
  const stated = readSshBlob(file.bytes('the public key'), request);
  refuseFido(stated);
  const [body, tag] = [file.bytes('the private key'), file.rest()];
  if (tag.length !== (cipher?.tagLength ?? 0))
    throw file.failure(
      `expected the end of the file, found ${tag.length > (cipher?.tagLength ?? 0) ? 'more' : 'less'}`,
    );
  if (!cipher) return readSection(body, stated, request);

  const [salt, rounds] = [options.bytes('the salt'), options.uint32('the number of rounds')];
  if (salt.length === 0 || rounds === 0 || options.rest().length > 0)
    throw file.failure('expected a salt and a number of rounds as the KDF options');
  if (body.length === 0 || body.length % cipher.blockSize !== 0)
    throw file.failure(`expected whole blocks of ${cipher.name}`);
  enforceLimit('size of the encrypted OpenSSH key, in bytes,', body.length, LARGEST_ENCRYPTED);
  const section = underBcrypt('decrypt', concatBytes(body, tag), { cipher, salt, rounds }, request, core);
  try {
    const { key, comment } = readSection(section, stated, request);
    // Without a tag, a changed bit of the ciphertext may change nothing but the private key.
    return { key: { ...key, needsCheck: cipher.tagLength === 0 }, comment };
  } catch (error) {
    throw isDamage(error) || isDecline(error) ? badPassphrase() : error;
  } finally {
    wipe(section);
  }
}

function readSection(section: Uint8Array, stated: SshPublicKey, request: ReadRequest): CommentedKey {
  const reader = new SshReader(section);
  if (reader.uint32('the check number') !== reader.uint32('the check number'))
    throw reader.failure('the check numbers differ');
  const keyType = readKeyType(reader);
  const key = readSshKey(keyType, request, (form) => form.readPrivate(reader, keyType));
  const comment = reader.text('the comment');
  if (reader.rest().some((byte, index) => byte !== ((index + 1) & 0xff)))
    throw reader.failure('expected the padding 1, 2, 3…');
  const agrees = stated.key.params.every((param) => equalParams(param, findByKey(key.params, param.key) ?? param));
  if (stated.key.type !== key.type || !agrees) throw reader.failure('the public key is not that of the private key');
  return { key, comment };
}

/** `secret` is the key type's name, the private fields and the comment. */
export function writeOpensshPrivate(
  blob: Uint8Array,
  secret: Uint8Array,
  rounds: number,
  request: WriteRequest,
  core: Core,
): Uint8Array {
  const cipher = request.isEncrypted ? sshCipher(request.cipher ?? 'aes256-ctr') : undefined;
  const random = randomSource(core);
  const check = random(4);
  const missing = -(2 * check.length + secret.length) & ((cipher?.blockSize ?? PLAIN_BLOCK) - 1);
  const padding = Uint8Array.from({ length: missing }, (_, index) => index + 1);
  return wiping([concatBytes(check, check, secret, padding)], (section) => {
    const scheme = cipher && { cipher, salt: random(SALT_BYTES), rounds };
    const header = scheme ? [scheme.cipher.name, 'bcrypt', writeSsh(scheme.salt, rounds)] : ['none', 'none', ''];
    const body = scheme ? underBcrypt('encrypt', section, scheme, request, core) : section;
    // The length leaves out the tag.
    return concatBytes(utf8ToBytes(MAGIC), writeSsh(...header, 1, blob, section.length), body);
  });
}
