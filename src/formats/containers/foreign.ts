// Healthy files that no built-in decoder reads. Calling them damaged would send their owners looking for a fault.
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { decodeBase64 } from '../../common/base64.js';
import { isBytes, localBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { utf8ToText } from '../../common/unicode.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import { startsLikeCose } from '../../encoding/cbor.js';
import { outline, startsLikeDer, startsWithFields } from '../../encoding/der-outline.js';
import { DerReader } from '../../encoding/der-reader.js';
import { Tag } from '../../encoding/der-tags.js';
import { decodeText } from '../../encoding/pasted-text.js';
import { findPemBlocks } from '../../encoding/pem-reader.js';
import { unlessDamaged } from '../damage.js';

/** Enough for the marks of any of these formats, and for the whole of a bare key. */
const SNIFFED_BYTES = 2048;

const convert = (what: string, how: string): string => `${what}, which cannot be read. Convert it with: ${how}`;
const keytool = (type: string): string =>
  `keytool -importkeystore -srckeystore FILE -srcstoretype ${type} -destkeystore NEW.p12 -deststoretype PKCS12`;

const SSH_COM = convert('an ssh.com (SSH2) private key', 'puttygen FILE -O private-openssh-new -o NEW');
const JWE = convert('a JWE, such as an encrypted JWK', 'compactDecrypt or generalDecrypt of the package jose');
const OPENPGP =
  'OpenPGP data, which cannot be read. For the public part of an authentication key, use: gpg --export-ssh-key ID';
const CRL = 'a certificate revocation list, which holds no key';

/** By their PEM labels. */
const LABELLED: readonly (readonly [RegExp, string])[] = [
  [/^PGP /, OPENPGP],
  [
    /^ENCRYPTED (?:COSIGN|SIGSTORE) PRIVATE KEY$/,
    'a cosign private key, which cannot be read. For its public part, use: cosign public-key --key FILE',
  ],
  [/^TSS2 (?:PRIVATE KEY|KEY BLOB)$/, 'a TSS2 key, which only its own TPM can open'],
  [/^X509 CRL$/, CRL],
  [/^SSH SIGNATURE$/, 'an SSH signature, and no key file'],
  [/^AGE ENCRYPTED FILE$/, convert('a file that age has encrypted', 'age --decrypt')],
  [/^OPENVPN /, 'a symmetric key of OpenVPN, which cannot be read'],
];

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
  // RFC 9580, 4.2 and 5.5.2: the header of a key packet, a version, a time and an algorithm.
  [/^(?:9[48]..|9[59].{4}|c[56](?:[0-9ab].|[cd]...|ff.{8}))0[4-6].{8}(?:01|1[1369a-c])/, OPENPGP],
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
  [/^(?:#.*\n)*(?:AGE-SECRET-KEY-1|age1)\w{58}/, 'a key of age, which cannot be read'],
  [/^untrusted comment: /, 'a file of minisign or signify, which cannot be read'],
  [
    /^\{(?=[^]*"ciphertext"\s{0,80}:)(?=[^]*"kdfparams"\s{0,80}:)/,
    convert('an Ethereum keystore', 'Wallet.fromEncryptedJson of the package ethers'),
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
  if (startsLikeDer(data) && !/^0x?[\da-f]{5}/i.test(utf8ToText(data.subarray(0, 8))))
    return isCrl(data) ? CRL : undefined;
  const text = decodeText(data.subarray(0, SNIFFED_BYTES))
    .trim()
    .replace(/^["']|["']$/g, '');
  if (isCompactJwe(text)) return JWE;
  const block = byLabel(text) && byLabel(decodeText(data));
  if (block) return block;
  const hex = /^(?:0x)?((?:[\da-f]{2}:?){32,133})$/i.exec(text)?.[1].replaceAll(':', '');
  return TEXT.find(([pattern]) => pattern.test(text))?.[1] ?? bareKey(hex ? hexToBytes(hex) : data);
}

/** What the first block is, if every block is foreign. Beside a key of ours, what is wrong with that one matters. */
function byLabel(text: string): string | undefined {
  const findings = findPemBlocks(text).map(({ begin }) => LABELLED.find(([pattern]) => pattern.test(begin.label))?.[1]);
  return findings.includes(undefined) ? undefined : findings[0];
}

/** RFC 5280, section 5.1. After its issuer a CRL has a time, where a certificate has a SEQUENCE of two. */
function isCrl(data: Uint8Array): boolean {
  if (!startsWithFields(data, 2, [Tag.integer, 1, 1]) && !startsWithFields(data, 3, [Tag.oid])) return false;
  const shape = unlessDamaged(() =>
    outline(new DerReader(new DerReader(data).contents(Tag.sequence, 'the CRL')).element('its list')),
  );
  return /^\{(?:int )?seq seq other/.test(shape ?? '');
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
