import { parseSequence, readAlgorithm } from '../../codec/algorithm-identifier.js';
import { berToDer } from '../../codec/ber.js';
import { isPkcs12 } from '../../codec/der-outline.js';
import { DerReader } from '../../codec/der-reader.js';
import { CONSTRUCTED, constructedTag, primitiveTag, Tag } from '../../codec/der-tags.js';
import { element } from '../../codec/der-writer.js';
import { isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit } from '../../common/limits.js';
import type { Core } from '../../core/dispatch/core.js';
import type { DecoderDispatch, ReadRequest } from '../../core/dispatch/key-files.js';
import { decryptPkcs8 } from '../encryption/encrypted-keys.js';
import { readScheme } from '../encryption/pbe.js';
import { decrypt, type Password } from '../encryption/scheme.js';
import { readPkcs8, writePkcs8 } from '../key-info.js';
import { readMacData, verifyMac } from './pkcs12-mac.js';

const DATA = '1.2.840.113549.1.7.1';
const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
const KEY_BAG = '1.2.840.113549.1.12.10.1.1';
const SHROUDED_KEY_BAG = '1.2.840.113549.1.12.10.1.2';
const CERT_BAG = '1.2.840.113549.1.12.10.1.3';
const SAFE_CONTENTS_BAG = '1.2.840.113549.1.12.10.1.6';

/** Each encrypted safe costs a key derivation, however few its rounds. Real files have one or two. */
const MOST_ENCRYPTED_SAFES = 64;

/** More than 4 MiB of real certificates come to. Empty bags would come to half a million, and take seconds. */
const MOST_ITEMS = 16_384;

/** A ContentInfo, SafeBag or CertBag: SEQUENCE { type OBJECT IDENTIFIER, value [0] EXPLICIT ANY, … } */
interface Typed {
  readonly type: string;
  /** One whole DER element. */
  readonly value: Uint8Array;
}

type ListReader = (der: Uint8Array, what: string) => Typed[];

/**
 * Reads the first private key of a PKCS#12 file, or without one the first certificate (RFC 7292).
 *
 * PFX ::= SEQUENCE { version INTEGER (3), authSafe ContentInfo, macData MacData OPTIONAL }
 */
export const pkcs12Decoder: DecoderDispatch = {
  decode({ data }, request, core) {
    if (!isBytes(data) || !isPkcs12(data)) return undefined;
    const { der, rest } = berToDer(data);
    if (rest.length > 0) request.repair('trailing-bytes', 'other bytes follow its PKCS#12');
    const { authSafe, macData } = parseSequence(der, 'the PFX', (fields) => {
      fields.smallInteger('the version');
      return {
        authSafe: readTyped(fields, 'the authSafe'),
        macData: fields.peek() === undefined ? undefined : readMacData(fields),
      };
    });
    if (authSafe.type !== DATA) {
      throw new EvpError(
        'ERR_UNSUPPORTED_ALGORITHM',
        'Only PKCS#12 files that a passphrase protects can be read, not signed ones',
      );
    }
    const content = octetsOf(authSafe);
    const verified = macData && verifyMac(macData, content, request, core);
    if (!verified) request.repair('missing-mac', 'it is PKCS#12 without a MAC');
    const password = (): Password => verified ?? { bytes: request.passphrase() };
    return { data: findKey(content, password, request, core), input: 'der' };
  },
};

function findKey(content: Uint8Array, password: () => Password, request: ReadRequest, core: Core): Uint8Array {
  const readList = listReader();
  const readBags = (ber: Uint8Array): Typed[] => readSafe(ber, readList);
  const safes = readList(berToDer(content).der, 'a ContentInfo');
  // The key is nearly always in a plain safe. The certificates' safe, often under RC2, then stays shut.
  const plain = safes.filter(({ type }) => type === DATA);
  const encrypted = safes.filter(({ type }) => type === ENCRYPTED_DATA);
  enforceLimit('number of encrypted safes in the PKCS#12 file', encrypted.length, MOST_ENCRYPTED_SAFES);
  let certificate: Typed | undefined;
  for (const safe of [...plain, ...encrypted]) {
    const bags =
      safe.type === DATA ? readBags(octetsOf(safe)) : decryptSafe(safe.value, readBags, password, request, core);
    const bag = bags.find(({ type }) => type === KEY_BAG || type === SHROUDED_KEY_BAG);
    // Windows gives every key attributes, so here they are no repair.
    if (bag)
      return withoutAttributes(bag.type === KEY_BAG ? bag.value : decryptPkcs8(bag.value, password, request, core));
    certificate ??= bags.find(({ type }) => type === CERT_BAG);
  }
  if (certificate) return octetsOf(readTyped(new DerReader(certificate.value), 'the CertBag'));
  throw new EvpError('ERR_DECODE_FAILED', 'Expected a key or a certificate in the PKCS#12 file, found neither');
}

function withoutAttributes(der: Uint8Array): Uint8Array {
  return writePkcs8(readPkcs8(der));
}

function readTyped(reader: DerReader, what: string): Typed {
  return reader.sequence(what, (fields) => {
    const type = fields.oid(`the type of ${what}`);
    const value = fields.nested(constructedTag(0), `the value of ${what}`, (inner) => inner.element(what));
    fields.skipRest(`the attributes of ${what}`);
    return { type, value };
  });
}

function octetsOf({ value }: Typed): Uint8Array {
  return new DerReader(value).octetString('the content');
}

/** Reads the lists of one file, and counts the items of them all. */
function listReader(): ListReader {
  let count = 0;
  return (der, what) =>
    parseSequence(der, `the list that holds ${what}`, (reader) => {
      const items: Typed[] = [];
      while (reader.peek() !== undefined) {
        enforceLimit('number of safes and bags in the PKCS#12 file', ++count, MOST_ITEMS);
        items.push(readTyped(reader, what));
      }
      return items;
    });
}

/** SafeContents ::= SEQUENCE OF SafeBag. The limit on DER's depth bounds the recursion. */
function readSafe(ber: Uint8Array, readList: ListReader): Typed[] {
  const flatten = (der: Uint8Array): Typed[] =>
    readList(der, 'a SafeBag').flatMap((bag) => (bag.type === SAFE_CONTENTS_BAG ? flatten(bag.value) : [bag]));
  return flatten(berToDer(ber).der);
}

/**
 * EncryptedData ::= SEQUENCE { version INTEGER, encryptedContentInfo SEQUENCE {
 *   contentType OBJECT IDENTIFIER, algorithm AlgorithmIdentifier, encryptedContent [0] IMPLICIT OCTET STRING }, … }
 */
function decryptSafe(
  der: Uint8Array,
  readBags: (ber: Uint8Array) => Typed[],
  password: () => Password,
  request: ReadRequest,
  core: Core,
): Typed[] {
  const { algorithm, data } = parseSequence(der, 'the EncryptedData', (fields) => {
    fields.smallInteger('the version');
    const info = fields.sequence('the EncryptedContentInfo', (inner) => {
      inner.oid('the content type');
      return { algorithm: readAlgorithm(inner, 'the encryption algorithm'), data: readImplicitOctets(inner) };
    });
    fields.skipRest('the attributes');
    return info;
  });
  return decrypt(readScheme(algorithm, request, core), password, data, readBags);
}

/** BER may send the string in pieces, which under an implicit tag `berToDer` cannot know to join. */
function readImplicitOctets(reader: DerReader): Uint8Array {
  const what = 'the encrypted content';
  if (reader.peek() !== constructedTag(0)) return reader.contents(primitiveTag(0), what);
  const retagged = element(Tag.octetString | CONSTRUCTED, reader.contents(constructedTag(0), what));
  return new DerReader(berToDer(retagged).der).octetString(what);
}
