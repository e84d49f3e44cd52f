import { isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { enforceLimit } from '../../common/limits.js';
import { utf16ToText } from '../../common/unicode.js';
import type { Core } from '../../core/dispatch/core.js';
import type { DecoderDispatch, KeySource, ReadRequest } from '../../core/dispatch/key-files.js';
import { parseSequence, readAlgorithm } from '../../encoding/algorithm-identifier.js';
import { berToDer } from '../../encoding/ber.js';
import { isPkcs12 } from '../../encoding/der-outline.js';
import { DerReader } from '../../encoding/der-reader.js';
import { CONSTRUCTED, constructedTag, primitiveTag, Tag } from '../../encoding/der-tags.js';
import { element } from '../../encoding/der-writer.js';
import { Certificates, type Chain } from '../certificates.js';
import { unlessDamaged } from '../damage.js';
import { decryptPkcs8 } from '../encryption/encrypted-keys.js';
import { readScheme } from '../encryption/pbe.js';
import { decrypt, type Password } from '../encryption/scheme.js';
import { isDecline } from '../find-codec.js';
import { readPkcs8, writePkcs8 } from '../key-info.js';
import { described, isListing, listing, reportOthers } from '../listing.js';
import { readMacData, verifyMac } from './pkcs12-mac.js';
import {
  CERT_BAG,
  DATA,
  ENCRYPTED_DATA,
  FRIENDLY_NAME,
  JAVA_TRUSTED,
  KEY_BAG,
  SAFE_CONTENTS_BAG,
  SHROUDED_KEY_BAG,
} from './pkcs12-oids.js';
import { Passwords } from './pkcs12-passwords.js';

/** A bag has up to four. */
const MOST_ATTRIBUTES = 8;

/** Each encrypted safe costs a key derivation, however few its rounds. Real files have one or two. */
const MOST_ENCRYPTED_SAFES = 64;

/** More than 4 MiB of real certificates come to. Empty bags would come to half a million, and take seconds. */
const MOST_ITEMS = 16_384;

/** A ContentInfo, SafeBag or CertBag: SEQUENCE { type OBJECT IDENTIFIER, value [0] EXPLICIT ANY, … } */
interface Typed {
  readonly type: string;
  /** One whole DER element. */
  readonly value: Uint8Array;
  readonly attributes: Uint8Array | undefined;
}

type ListReader = (der: Uint8Array, what: string) => Typed[];

/**
 * Reads the private keys of a PKCS#12 file, or without any its certificates (RFC 7292).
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
    const passwords = new Passwords(verified, request);
    const keyOf = (bag: Typed): KeySource => ({ data: contentsOf(bag, passwords, core), input: 'der' });
    const safes = safesOf(content, passwords, core);
    if (isListing(request)) {
      const bags = everyKey(safes, request);
      const chainOf = chainsIn(safes, core);
      return listing(
        bags.map((bag) => ({ name: friendlyName(bag), read: () => described(keyOf(bag), undefined, chainOf(bag)) })),
        request,
      );
    }
    const bag = firstKey(safes, request);
    // The key comes first, so that the certificates get only what it leaves of the KDF budget, and never a prompt.
    const key = keyOf(bag);
    const readable =
      passwords.isKnown || request.hasPassphrase ? safes : safes.filter(({ isEncrypted }) => !isEncrypted);
    return described(
      key,
      unlessDamaged(() => friendlyName(bag)),
      chainsIn(readable, core)(bag),
    );
  },
};

interface Safe {
  readonly isEncrypted: boolean;
  /** Does its work once. */
  open(): Typed[];
}

const isKey = ({ type }: Typed): boolean => type === KEY_BAG || type === SHROUDED_KEY_BAG;
const isCertificate = ({ type }: Typed): boolean => type === CERT_BAG;

function noKey(): EvpError {
  return new EvpError('ERR_DECODE_FAILED', 'Expected a key or a certificate in the PKCS#12 file, found neither');
}

function safesOf(content: Uint8Array, passwords: Passwords, core: Core): Safe[] {
  const readList = listReader();
  const readBags = (ber: Uint8Array): Typed[] => readSafe(ber, readList);
  const safes = readList(berToDer(content).der, 'a ContentInfo').flatMap((safe): Safe[] => {
    if (safe.type === DATA) return [{ isEncrypted: false, open: once(() => readBags(octetsOf(safe))) }];
    if (safe.type !== ENCRYPTED_DATA) return [];
    return [
      {
        isEncrypted: true,
        open: once(() =>
          passwords.unlock((password, request) => decryptSafe(safe.value, readBags, password, request, core)),
        ),
      },
    ];
  });
  const { length } = safes.filter(({ isEncrypted }) => isEncrypted);
  enforceLimit('number of encrypted safes in the PKCS#12 file', length, MOST_ENCRYPTED_SAFES);
  return safes;
}

function once(open: () => Typed[]): () => Typed[] {
  let bags: Typed[] | undefined;
  return () => (bags ??= open());
}

/** Gives the key of each bag its chain. A safe that does not open costs the file its certificates, and not its key. */
function chainsIn(safes: readonly Safe[], core: Core): (bag: Typed) => Chain {
  let failure: EvpError | undefined;
  const bags = safes.flatMap((safe) => {
    try {
      return safe.open();
    } catch (error) {
      if (!(error instanceof EvpError)) throw error;
      failure ??= error;
      return [];
    }
  });
  const indices = new Map(bags.filter(isCertificate).map((bag, index) => [bag, index]));
  const all = Certificates.of([...indices.keys()].map((bag) => unlessDamaged(() => certificateOf(bag))));
  const entries = bags.filter((bag) => isKey(bag) || unlessDamaged(() => attribute(bag, JAVA_TRUSTED)));
  return (bag) => {
    const index = indices.get(bag);
    const chain = index === undefined ? all.chainFor(entries.length === 1) : all.chainAt(index);
    return failure ? withWarning(chain, failure.message, core) : chain;
  };
}

/** Only a caller who asks for the certificates has lost anything. */
function withWarning(chain: Chain, reason: string, core: Core): Chain {
  return (isOwn) => {
    core.warn(
      'WARN_UNREAD_CERTIFICATES',
      `The certificates of a PKCS#12 file were left out of its key's metadata. ${reason}`,
    );
    return chain(isOwn);
  };
}

function firstKey(safes: readonly Safe[], request: ReadRequest): Typed {
  const [keys, certificates]: Typed[][] = [[], []];
  for (const safe of [...safes].sort((left, right) => Number(left.isEncrypted) - Number(right.isEncrypted))) {
    // The key is nearly always in a plain safe. The certificates' safe, often under RC2, is then no obstacle.
    if (safe.isEncrypted && keys.length > 0) break;
    try {
      for (const bag of safe.open()) (isKey(bag) ? keys : isCertificate(bag) ? certificates : []).push(bag);
    } catch (error) {
      // After the first key, a safe is read only to tell of others.
      if (keys.length === 0 || !(error instanceof EvpError)) throw error;
      break;
    }
  }
  const bags = keys.length > 0 ? keys : certificates;
  if (bags.length === 0) throw noKey();
  if (bags.length > 1) reportOthers(request);
  return bags[0];
}

/** The private keys and the certificates that Java lists beside them, or without a private key all the certificates. */
function everyKey(safes: readonly Safe[], request: ReadRequest): Typed[] {
  let refusal: EvpError | undefined;
  const bags = safes.flatMap((safe) => {
    try {
      return safe.open();
    } catch (error) {
      if (!isDecline(error)) throw error;
      refusal ??= error;
      return [];
    }
  });
  const hasKey = bags.some(isKey);
  if (refusal && !hasKey) throw refusal;
  if (refusal) request.repair('unread-keys', `a part was left out. ${refusal.message}`);
  const listed = bags.filter((bag) => isKey(bag) || (isCertificate(bag) && (!hasKey || attribute(bag, JAVA_TRUSTED))));
  if (listed.length === 0) throw noKey();
  return listed;
}

function certificateOf(bag: Typed): Uint8Array {
  return octetsOf(readTyped(new DerReader(bag.value), 'the CertBag'));
}

function contentsOf(bag: Typed, passwords: Passwords, core: Core): Uint8Array {
  if (isCertificate(bag)) return certificateOf(bag);
  const ber =
    bag.type === KEY_BAG
      ? bag.value
      : passwords.unlock((password, request) => decryptPkcs8(bag.value, password, request, core));
  // Windows gives every key attributes, so here they are no repair.
  return writePkcs8(readPkcs8(berToDer(ber).der));
}

/** bagAttributes SET OF SEQUENCE { attrId OBJECT IDENTIFIER, attrValues SET } */
function attribute({ attributes }: Typed, oid: string): DerReader | undefined {
  const list = new DerReader(
    attributes ? new DerReader(attributes).contents(Tag.set, 'the attributes') : new Uint8Array(0),
  );
  for (let count = 0; list.peek() !== undefined && count < MOST_ATTRIBUTES; count++) {
    const fields = new DerReader(list.contents(Tag.sequence, 'an attribute'));
    if (fields.oid('the type of an attribute') === oid) return new DerReader(fields.contents(Tag.set, 'its values'));
  }
  return undefined;
}

function friendlyName(bag: Typed): string | undefined {
  const name = attribute(bag, FRIENDLY_NAME)?.contents(Tag.bmpString, 'the friendly name');
  return name && utf16ToText(name, 'utf-16be').replace(/\0$/, '');
}

function readTyped(reader: DerReader, what: string): Typed {
  return reader.sequence(what, (fields) => {
    const type = fields.oid(`the type of ${what}`);
    const value = fields.nested(constructedTag(0), `the value of ${what}`, (inner) => inner.element(what));
    const attributes = fields.optionalElement(`the attributes of ${what}`);
    fields.skipRest(`the attributes of ${what}`);
    return { type, value, attributes };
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
