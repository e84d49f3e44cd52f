import { EvpError } from '../../common/errors.js';
import { enforceLimit, LIMITS } from '../../common/limits.js';
import { runSync } from '../../common/task.js';
import { liveText } from '../../encoding/comments.js';
import { startsLikeDer } from '../../encoding/der-outline.js';
import { DerReader } from '../../encoding/der-reader.js';
import { readText, unescape } from '../../encoding/pasted-text.js';
import { findPemBlocks, type PemBlock, readPemBlock } from '../../encoding/pem-reader.js';
import { Certificates, leadingCertificates } from '../certificates.js';
import { inBlock, unlessDamaged } from '../damage.js';
import { CERTIFICATE, readCertificate } from '../key-info.js';

const unheard = (): void => undefined;

export function isCertificateBlock({ begin }: PemBlock): boolean {
  return CERTIFICATE.labels.includes(begin.label);
}

/** Without what OpenSSL puts after a trusted certificate. */
function certificateAt(text: string, block: PemBlock): Uint8Array {
  return new DerReader(readPemBlock(text, block, unheard).bytes).element('the Certificate');
}

/** Those of `blocks`, by the same indices. */
export function certificatesAmong(text: string, blocks: readonly PemBlock[]): Certificates {
  // A slice would keep the whole text alive, and with it the private key. What is joined is a copy.
  return fromTexts(blocks.map(({ begin, end = begin }) => [text.slice(begin.start, end.end), ''].join('\n')));
}

function fromTexts(texts: readonly string[]): Certificates {
  return new Certificates(() => texts.map((text) => unlessDamaged(() => certificateAt(text, findPemBlocks(text)[0]))));
}

/** The certificates that a caller gave: any number, in DER or PEM. Throws `ERR_DECODE_FAILED`. */
export function certificatesIn(file: Uint8Array): Uint8Array[] {
  enforceLimit('size of the certificates, in bytes,', file.length, LIMITS.fileBytes);
  if (startsLikeDer(file)) {
    const { certificates, rest } = leadingCertificates(file);
    return rest.length > 0 ? [...certificates, checked(rest)] : certificates;
  }
  const text = runSync(liveText(unescape(runSync(readText(file, unheard)), unheard), unheard));
  const blocks = findPemBlocks(text).filter(isCertificateBlock);
  if (blocks.length > 0)
    return blocks.map((block) => inBlock(block.begin.label, () => checked(certificateAt(text, block))));
  throw new EvpError(
    'ERR_DECODE_FAILED',
    'Expected the contents of PEM or DER certificates in the certificates option',
  );
}

function checked(der: Uint8Array): Uint8Array {
  readCertificate(der);
  return der;
}
