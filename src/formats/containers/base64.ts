import { hexToBytes } from '@noble/hashes/utils.js';
import { decodeBase64 } from '../../common/base64.js';
import { isBytes } from '../../common/bytes.js';
import type { DecoderDispatch } from '../../core/dispatch/key-files.js';
import { replaceCharacters, unescape, unquote } from '../../encoding/pasted-text.js';
import { pausingDecoder } from '../pausing-decoder.js';
import { textOf, unwrappedTextOf } from '../source-text.js';

/** What may stand before the digits: a data URL's header, or the name of a variable. */
const PREFIX = /^(?:data:[\w/+.;=-]{0,80},|(?:export )?[A-Za-z_][\w.-]{0,80}(?: ?= ?(?=[^\s=])|: ))/;

/** DER in hex, plain or as `openssl asn1parse` and hex editors space it. */
const HEX_DER = /^(?:0x)?((?:30|06)[0-9a-f:]{6,})$/i;

/** Takes base64 or hex off whatever it holds: DER that has lost its PEM lines, or a whole file. */
export const base64Decoder: DecoderDispatch = pausingDecoder(function* (source, { repair }) {
  if (!isBytes(source.data)) return undefined;
  const unwrap = (live: string): string => unquote(unescape(live, repair), repair);
  const text = (yield* unwrappedTextOf(source, yield* textOf(source, repair), unwrap, repair)).trim();
  yield;
  const value = text.replace(PREFIX, '');
  if (value !== text) repair('surrounding-text', 'it has other text around it');
  const digits = replaceCharacters(unquote(value, repair), /\s+/g, '');

  const hex = replaceCharacters(HEX_DER.exec(digits)?.[1] ?? '', /:/g, '');
  if (hex && hex.length % 2 === 0) {
    repair('hex', 'it is written in hex');
    return { data: hexToBytes(hex) };
  }
  yield;
  const bytes = decodeBase64(digits);
  if (!bytes?.length) return undefined;
  repair('base64', 'it is bare base64, or is wrapped in base64');
  return { data: bytes };
});
