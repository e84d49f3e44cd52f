// The certificates that stand beside keys in a file, and which of them go with which key. Nothing here verifies one.
import { encodeBase64 } from '../common/base64.js';
import { copyBytes } from '../common/bytes.js';
import { enforceLimit } from '../common/limits.js';
import type { KeySource, ReadRequest, SourceMetadata } from '../core/dispatch/key-files.js';
import { DerReader } from '../encoding/der-reader.js';
import { unlessDamaged } from './damage.js';
import { readCertificate, readCertificateKey } from './key-info.js';
import { isListing, listing, MOST_KEYS, reportOthers } from './listing.js';

export type Chain = NonNullable<SourceMetadata['chain']>;

/** Far more than any real path has. It bounds the work for each key of a file. */
const LONGEST_PATH = 64;

/** Each key is compared with each certificate, which takes a decoding. */
const MOST_COMPARISONS = 65_536;

interface Entry {
  readonly der: Uint8Array;
  readonly issuer: string;
  readonly subject: string;
}

function entryOf(der: Uint8Array): Entry {
  const { issuer, subject } = readCertificate(der);
  return { der, issuer: encodeBase64(issuer), subject: encodeBase64(subject) };
}

/** The certificates of one file. They are read when a key's metadata is, and a damaged one is left out. */
export class Certificates {
  readonly #read: () => readonly (Uint8Array | undefined)[];
  #entries: readonly (Entry | undefined)[] | undefined;
  #bySubject: ReadonlyMap<string | undefined, Entry | undefined> | undefined;
  #keysAsked = 0;

  /** A key keeps `read` for as long as it lives, so that must hold nothing secret. */
  constructor(read: () => readonly (Uint8Array | undefined)[]) {
    this.#read = read;
  }

  /** Copies them, since the bytes around them may be secret or be wiped. */
  static of(certificates: readonly (Uint8Array | undefined)[]): Certificates {
    const copies = certificates.map((der) => der && copyBytes(der));
    return new Certificates(() => copies);
  }

  /** For the key that was taken from the certificate at `index`: that one, and its issuers. */
  chainAt(index: number): Chain {
    return () => this.#path(this.#all()[index]).map(({ der }) => der);
  }

  /** For a key that stands beside them. The only key of a file has all the other certificates after its issuers. */
  chainFor(isOnlyKey: boolean): Chain {
    let turn: number | undefined;
    return (isOwn) => {
      turn ??= ++this.#keysAsked;
      enforceLimit(
        "number of the file's keys to compare, times that of its certificates,",
        turn * this.#all().length,
        MOST_COMPARISONS,
        'Decode one key by its name',
      );
      const path = this.#path(this.#all().find((entry) => entry && isOwn(entry.der)));
      const rest = isOnlyKey && path.length > 0 ? this.#all().flatMap((entry) => entry ?? []) : [];
      return [...new Map([...path, ...rest].map(({ der }) => [encodeBase64(der), der])).values()];
    };
  }

  #all(): readonly (Entry | undefined)[] {
    return (this.#entries ??= this.#read().map((der) => der && unlessDamaged(() => entryOf(der))));
  }

  /** From a certificate to the one whose subject is its issuer, and so on. */
  #path(first: Entry | undefined): Entry[] {
    // Reversed, so that the first of a name wins.
    this.#bySubject ??= new Map(
      this.#all()
        .map((entry) => [entry?.subject, entry] as const)
        .reverse(),
    );
    const path: Entry[] = [];
    for (let next = first; next && path.length < LONGEST_PATH;) {
      const { issuer } = next;
      path.push(next);
      if (path.some(({ subject }) => subject === issuer)) break;
      next = this.#bySubject.get(issuer);
    }
    return path;
  }
}

/** The keys of a file that is a list of certificates. */
export function keysOfCertificates(certificates: readonly Uint8Array[], request: ReadRequest): KeySource {
  const all = Certificates.of(certificates);
  const members = certificates.map((der, index) => ({
    read: () => ({ data: readCertificateKey(der), input: 'der', metadata: { chain: all.chainAt(index) } }),
  }));
  if (isListing(request)) return listing(members, request);
  if (members.length > 1) reportOthers(request);
  return members[0].read();
}

/** The DER certificates that stand one after another at the start of `data`, and what follows them. */
export function leadingCertificates(data: Uint8Array): { certificates: Uint8Array[]; rest: Uint8Array } {
  const certificates: Uint8Array[] = [];
  for (let rest = data; ;) {
    const next = unlessDamaged(() => entryOf(new DerReader(rest).element('the Certificate')).der);
    if (!next) return { certificates, rest };
    enforceLimit('number of certificates in the file', certificates.push(next), MOST_KEYS);
    rest = rest.subarray(next.length);
  }
}
