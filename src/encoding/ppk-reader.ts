// The text of PuTTY's private key files: the PuTTY manual, appendix C.
import { hexToBytes } from '@noble/hashes/utils.js';
import { decodeBase64 } from '../common/base64.js';
import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { type Mender, textFailure } from './pasted-text.js';

export const PPK_MARK = 'PuTTY-User-Key-File-';

/** Several times the largest key. */
const LONGEST = 32_768;

export interface Argon2Settings {
  readonly flavour: string;
  readonly memory: number;
  readonly passes: number;
  readonly lanes: number;
  readonly salt: Uint8Array;
}

/** The fields of one key. Nothing has been checked against the MAC. */
export interface Ppk {
  readonly version: 2 | 3;
  readonly keyType: string;
  readonly encryption: string;
  readonly comment: string;
  readonly publicBlob: Uint8Array;
  readonly argon2: Argon2Settings | undefined;
  readonly privateBlob: Uint8Array;
  readonly mac: Uint8Array;
}

/** Reads the key whose mark stands at `start`. White space is free, since the MAC shows whether the reading is right. */
export function readPpk(text: string, start: number, repair: Mender): Ppk {
  const record = text.slice(start, start + LONGEST);
  let position = 0;
  const fail = (reason: string): EvpError => textFailure('PuTTY key', text, start + position, reason);
  const take = (what: string, pattern: string): string => {
    while (/\s/.test(record.charAt(position))) position++;
    const match = new RegExp(pattern, 'y').exec(record.slice(position));
    if (!match) throw fail(`expected ${what}`);
    position += match[0].length;
    return match[1];
  };
  const header = (name: string, value: string): string => take(`the header ${name}`, `${name}:\\s{0,80}(${value})`);
  const hex = (name: string): Uint8Array => hexToBytes(header(name, '(?:[\\da-fA-F]{2}){1,128}'));
  const count = (name: string): number => Number(header(name, '[1-9]\\d{0,9}'));
  const blob = (name: string): Uint8Array => {
    count(name);
    const digits = take(`base64 after ${name}`, '([\\w+/=\\s]*)(?=Key-Derivation:|Private-(?:Lines|MAC):)');
    const bytes = decodeBase64(digits.replace(/\s+/g, ''));
    if (bytes?.length) return bytes;
    throw fail(`expected whole base64 after ${name}`);
  };

  const version = Number(take('the version', `${PPK_MARK}(\\d{1,3}):`));
  if (version !== 2 && version !== 3) {
    const wayOut = 'Convert it with: puttygen FILE -O private-openssh-new -o NEW';
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `PuTTY keys of version ${version} cannot be read. ${wayOut}`);
  }
  const keyType = take('the key type', '([\\w@.-]{1,64}?)(?=\\s|Encryption:)');
  const encryption = header('Encryption', '[\\w@.-]{1,64}?(?=\\s|Comment:)');
  if (encryption !== 'none' && encryption !== 'aes256-cbc')
    throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The PuTTY key needs the unknown cipher ${quote(encryption)}`);
  const comment = take('the header Comment', 'Comment: ?([^]*?)(?=Public-Lines:)').replace(/\n$/, '');
  const publicBlob = blob('Public-Lines');
  const argon2 =
    version === 3 && encryption !== 'none'
      ? {
          flavour: header('Key-Derivation', '[\\w-]{1,32}?(?=\\s|Argon2-Memory:)'),
          memory: count('Argon2-Memory'),
          passes: count('Argon2-Passes'),
          lanes: count('Argon2-Parallelism'),
          salt: hex('Argon2-Salt'),
        }
      : undefined;
  const privateBlob = blob('Private-Lines');
  const mac = hexToBytes(header('Private-MAC', `[\\da-fA-F]{${version === 3 ? 64 : 40}}`));

  const lines = record.slice(0, position).split('\n');
  if (lines.length < 8) repair('one-line', 'it has lost line breaks');
  else if (!lines.every((line) => /^(?:Comment:.*|[\w-]+: \S+|[\w+/=]+)$/.test(line)))
    repair('whitespace', 'its lines are indented, empty or end in spaces');
  const around = text.slice(0, start) + text.slice(start + position);
  if (!around.includes(PPK_MARK) && /\S/.test(around)) repair('surrounding-text', 'it has other text around it');
  return { version, keyType, encryption, comment, publicBlob, argon2, privateBlob, mac };
}
