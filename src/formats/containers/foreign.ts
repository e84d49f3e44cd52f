// Healthy files that no built-in decoder reads. Calling them damaged would send their owners looking for a fault.
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { startsLikeCose } from '../../codec/cbor.js';
import { startsLikeDer } from '../../codec/der-outline.js';
import { Tag } from '../../codec/der-tags.js';
import { decodeText } from '../../codec/pasted-text.js';
import { decodeBase64 } from '../../common/base64.js';
import { isBytes, localBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { utf8ToText } from '../../common/unicode.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';

/** Enough for the marks of any of these formats, and for the whole of a bare key. */
const SNIFFED_BYTES = 2048;

const convert = (what: string, how: string): string => `${what}, which cannot be read. Convert it with: ${how}`;
const keytool = (type: string): string =>
  `keytool -importkeystore -srckeystore FILE -srcstoretype ${type} -destkeystore NEW.p12 -deststoretype PKCS12`;

const SSH_COM = convert('an ssh.com (SSH2) private key', 'puttygen FILE -O private-openssh-new -o NEW');
const JWE = convert('a JWE, such as an encrypted JWK', 'compactDecrypt or generalDecrypt of the package jose');

/** By their first bytes, in hex. */
const BINARY: readonly (readonly [RegExp, string])[] = [
  [/^feedfeed0000000[12]/, convert('a Java keystore (JKS)', keytool('JKS'))],
  [/^cececece0000000[12]/, convert('a Java keystore (JCEKS)', keytool('JCEKS'))],
  [/^1ef1b5b000000000/, convert('a Microsoft PVK file', 'openssl pkey -inform PVK -in FILE -out NEW.pem')],
  [
    /^07020000.{8}(?:525341|445353)32/,
    convert('a Microsoft private key blob (MSBLOB)', 'openssl pkey -inform MSBLOB -in FILE -out NEW.pem'),
  ],
  [
    /^06020000.{8}(?:525341|445353)31/,
    convert('a Microsoft public key blob (MSBLOB)', 'openssl pkey -pubin -inform MSBLOB -in FILE -out NEW.pem'),
  ],
  [/^3f6ff9eb0000/, SSH_COM],
];

const TEXT: readonly (readonly [RegExp, string])[] = [
  [/^-{3,5} ?BEGIN SSH2 ENCRYPTED PRIVATE KEY/, SSH_COM],
  [
    /^(?:<[^<>]{1,200}>\s{0,80}){0,4}<(?:\w{1,16}:)?(?:RSA|DSA|ECDSA|EC)KeyValue\b/,
    convert(
      'a .NET XML key',
      'FromXmlString and then ExportPkcs8PrivateKeyPem or ExportSubjectPublicKeyInfoPem, in .NET',
    ),
  ],
  [/^\{(?=[^]*"ciphertext"\s{0,80}:)(?=[^]*"(?:protected|recipients|unprotected)"\s{0,80}:)/, JWE],
];

const SCALAR_SIZES = [32, 48, 56, 57, 66];

/** Names what it recognises in an error, which is heard only if no other decoder reads the input. */
export const foreignDecoder: DecoderDispatch = {
  decode({ data }) {
    const isJwe = !isBytes(data) && 'ciphertext' in data && 'iv' in data && 'tag' in data;
    const finding = isBytes(data) ? identify(localBytes(data)) : isJwe && JWE;
    if (finding) throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The input is ${finding}`);
    return undefined;
  },
};

function identify(data: Uint8Array): string | undefined {
  const head = bytesToHex(data.subarray(0, 12));
  const marked = BINARY.find(([pattern]) => pattern.test(head));
  if (marked) return marked[1];
  if (startsLikeDer(data) && !/^0x?[\da-f]{5}/i.test(utf8ToText(data.subarray(0, 8)))) return undefined;
  const text = decodeText(data.subarray(0, SNIFFED_BYTES))
    .trim()
    .replace(/^["']|["']$/g, '');
  if (isCompactJwe(text)) return JWE;
  const hex = /^(?:0x)?((?:[\da-f]{2}:?){32,133})$/i.exec(text)?.[1].replaceAll(':', '');
  return TEXT.find(([pattern]) => pattern.test(text))?.[1] ?? bareKey(hex ? hexToBytes(hex) : data);
}

/** RFC 7516, section 9: the header of a JWE has `enc`, and that of a JWS has not. */
function isCompactJwe(text: string): boolean {
  const header = /^(eyJ[\w-]+)\.[\w-]*\.[\w-]/.exec(text)?.[1];
  return header !== undefined && utf8ToText(decodeBase64(header) ?? new Uint8Array(0)).includes('"enc"');
}

/** Nothing marks these but their size, so text, zeros and the start of another format are left out. */
function bareKey(bytes: Uint8Array): string | undefined {
  const { length, 0: form } = bytes;
  const width = form === 4 ? (length - 1) / 2 : form === 2 || form === 3 ? length - 1 : 0;
  if ([32, 48, 66].includes(width)) {
    return `the size of a bare EC point, which does not name its curve. Read it with: PKey.fromData('EC', { group, pub })`;
  }
  if (!SCALAR_SIZES.includes(length) || startsLikeDer(bytes) || startsLikeCose(bytes)) return undefined;
  // The PKCS#8 of an Ed25519 key has 48 bytes too, and is still known when its first byte is damaged.
  if (bytes[1] === length - 2 && bytes[2] === Tag.integer) return undefined;
  const isText = !/[\ufffd\0-\b]/.test(decodeText(bytes).replaceAll('\0', ''));
  if (isText || /^(?:\0\0\0.(?:ssh|ecdsa|sk)-|openssh-key)/s.test(utf8ToText(bytes))) return undefined;
  return (
    `the size of a bare scalar or raw key (${length} bytes), which does not name its type. Read it with: ` +
    `PKey.fromData('EC', { group, priv }), PKey.fromRawPrivateKey or PKey.fromRawPublicKey`
  );
}
