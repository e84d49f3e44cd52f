import { outline, startsLikeDer } from '../../codec/der-outline.js';
import { DerReader } from '../../codec/der-reader.js';
import { isBytes } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { quote } from '../../common/text.js';
import type { Core } from '../../core/dispatch/core.js';
import type { DecoderDispatch, KeySource, ReadRequest } from '../../core/dispatch/key-files.js';
import { isPkcs12 } from './pkcs12.js';
import { labelled, type Structure, structures } from './structures.js';

/** Reads any DER structure that holds a key, by its label or else by its shape. */
export const derDecoder: DecoderDispatch = {
  decode({ data, input, label }, request, core) {
    if (!isBytes(data) || (input === undefined && !startsLikeDer(data))) return undefined;
    if (isPkcs12(data)) return { data, input: 'pkcs12' };
    try {
      return read(firstElement(data, label, request), label, request, core);
    } catch (error) {
      if (label === undefined || !isDamage(error)) throw error;
      throw new EvpError(error.code, `${error.message}, in the block ${quote(label)}`);
    }
  },
};

function isDamage(error: unknown): error is EvpError {
  return error instanceof EvpError && error.code === 'ERR_DECODE_FAILED';
}

/** Drops what an editor or a C string adds to a file, and what OpenSSL adds to a trusted certificate. */
function firstElement(data: Uint8Array, label: string | undefined, request: ReadRequest): Uint8Array {
  const element = new DerReader(data).element('the structure');
  if (label === 'TRUSTED CERTIFICATE') return element;
  const rest = data.subarray(element.length);
  if (rest.length === 0 || rest.some((byte) => !'\0\t\n\r\x1a '.includes(String.fromCharCode(byte)))) return data;
  request.repair('trailing-bytes', 'white space or zeros follow its DER');
  return element;
}

function read(der: Uint8Array, label: string | undefined, request: ReadRequest, core: Core): KeySource {
  const shape = outline(der);
  const named = label === undefined ? undefined : labelled(label);
  if (named && (named.shape?.test(shape) ?? true)) return named.read(der, request, core);

  const fitting = structures().filter((structure) => structure.shape?.test(shape));
  if (fitting.length === 0) {
    // The structure that was promised can best say what is wrong.
    if (named) return named.read(der, request, core);
    throw new EvpError(
      'ERR_DECODE_FAILED',
      `Bad DER at byte 0: expected a key, found a structure of the shape ${shape}`,
    );
  }
  if (label !== undefined) request.repair('label', `its label ${quote(label)} names the wrong structure`);
  return likeliest(fitting, (structure) => structure.read(der, request, core));
}

function likeliest(fitting: readonly Structure[], read: (structure: Structure) => KeySource): KeySource {
  let failure: EvpError | undefined;
  const testedFirst = fitting.toSorted((left, right) => Number('isPlausible' in right) - Number('isPlausible' in left));
  for (const structure of testedFirst) {
    try {
      const source = read(structure);
      if (!('params' in source) || (structure.isPlausible?.(source.params) ?? true)) return source;
    } catch (error) {
      if (!isDamage(error)) throw error;
      failure ??= error;
    }
  }
  const names = fitting.map(({ labels }) => labels[0]).join(' or ');
  throw (
    failure ??
    new EvpError(
      'ERR_DECODE_FAILED',
      `Bad DER at byte 0: it has the shape of ${names}, but not the values. A PEM label would settle it`,
    )
  );
}
