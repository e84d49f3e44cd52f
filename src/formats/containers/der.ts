import { isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { DecoderDispatch, KeySource, ReadRequest } from '../../core/dispatch/key-files.js';
import { isPkcs12, outline, startsLikeDer } from '../../encoding/der-outline.js';
import { DerReader } from '../../encoding/der-reader.js';
import { inBlock, isDamage } from '../damage.js';
import { firstTaker, isDecline } from '../find-codec.js';
import { labelled, type Structure, structures } from './structures.js';

/** Reads any DER structure that holds a key, by its label or else by its shape. */
export const derDecoder: DecoderDispatch = {
  decode({ data, input, label }, request) {
    if (!isBytes(data) || (input === undefined && !startsLikeDer(data))) return undefined;
    if (isPkcs12(data)) return { data, input: 'pkcs12' };
    if (label !== undefined && !startsLikeDer(data) && labelled(label, request).length === 0)
      throw new EvpError('ERR_DECODE_FAILED', `Expected a key, but no decoder reads a block labelled ${quote(label)}`);
    return inBlock(label, () => read(firstElement(data, label, request), label, request));
  },
};

/** Drops what an editor or a C string adds to a file, and what OpenSSL adds to a trusted certificate. */
export function firstElement(data: Uint8Array, label: string | undefined, request: ReadRequest): Uint8Array {
  const element = new DerReader(data).element('the structure');
  if (label === 'TRUSTED CERTIFICATE') return element;
  const rest = data.subarray(element.length);
  if (rest.length === 0 || rest.some((byte) => !'\0\t\n\r\x1a '.includes(String.fromCharCode(byte)))) return data;
  request.repair('trailing-bytes', 'white space or zeros follow its DER');
  return element;
}

function read(der: Uint8Array, label: string | undefined, request: ReadRequest): KeySource {
  const shape = outline(der);
  const readAs = (structure: Structure): KeySource => structure.read(der, request, label);
  const named = label === undefined ? [] : labelled(label, request);
  if (named.some((structure) => structure.shape?.test(shape) ?? true)) return firstTaker(named, readAs) as KeySource;

  const fitting = structures(request).filter((structure) => structure.shape?.test(shape));
  if (fitting.length === 0) {
    // The structure that was promised can best say what is wrong.
    if (named.length > 0) return readAs(named[0]);
    throw new EvpError('ERR_DECODE_FAILED', `Expected a key, but the DER holds a structure of the shape ${shape}`);
  }
  if (label !== undefined) request.repair('label', `its label ${quote(label)} names the wrong structure`);
  return likeliest(fitting, readAs);
}

function likeliest(fitting: readonly Structure[], read: (structure: Structure) => KeySource): KeySource {
  let failure: EvpError | undefined;
  const testedFirst = [...fitting].sort(
    (left, right) => Number('isPlausible' in right) - Number('isPlausible' in left),
  );
  for (const structure of testedFirst) {
    try {
      const source = read(structure);
      if (!('params' in source) || (structure.isPlausible?.(source.params) ?? true)) return source;
    } catch (error) {
      if (!isDamage(error) && !isDecline(error)) throw error;
      failure ??= error;
    }
  }
  const names = [...new Set(fitting.map(({ labels }) => labels[0]))].join(' or ');
  throw (
    failure ??
    new EvpError(
      'ERR_DECODE_FAILED',
      `Bad DER at byte 0: it has the shape of ${names}, but not the values. A PEM label would settle it`,
    )
  );
}
